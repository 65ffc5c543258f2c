// Reads a file that the student opens. It does not leave their machine.

/** Rejects with an Error whose message can be shown. @param {File} file */
export async function textOfFile(file) {
  // A submission holds many answers.
  if (file.size > (file.name.endsWith(".json") ? 16 : 1) * 256 * 1024) throw new Error(`${file.name} is too large for this page, which takes 256 KiB for an answer.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.replace(/\0+$/, "").includes("\0") || text.startsWith("%PDF-"))
    throw new Error(`${file.name} is not text or a JFLAP file, so your answer was left as it is.`);
  if (text.includes("\uFFFD"))
    throw new Error(`${file.name} is not UTF-8 text, so your answer was left as it is. Save the file as UTF-8.`);
  if (!text.trim()) throw new Error(`${file.name} is empty, so your answer was left as it is.`);
  if (/^\s*(<[?!][^>]*>\s*)*<svg\b/.test(text))
    throw new Error(`${file.name} is only a picture, so your answer was left as it is. To open a drawing again, save it as JFLAP.`);
  return text;
}
