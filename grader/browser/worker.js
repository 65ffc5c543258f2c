// Runs in a worker, and answers each request in turn. wrap.cmake has the first message call it.
/* exported answerRequests */

/**
 * @typedef {{allocateUTF8: (text: string) => number, UTF8ToString: (at: number) => string,
 *   _myhill_ask: (at: number) => number, _free: (at: number) => void}} Engine
 */

/** @param {(options: object) => Promise<Engine>} start Emscripten's. @param {string} base64 The WebAssembly. */
function answerRequests(start, base64) {
  const bytes = atob(base64);
  const wasmBinary = new Uint8Array(bytes.length);
  for (let at = 0; at < bytes.length; at += 1) wasmBinary[at] = bytes.charCodeAt(at);
  const engine = start({ wasmBinary });
  onmessage = async ({ data }) => {
    try {
      const { allocateUTF8, UTF8ToString, _myhill_ask, _free } = await engine;
      const request = allocateUTF8(JSON.stringify(data));
      const reply = UTF8ToString(_myhill_ask(request));
      _free(request);
      postMessage(JSON.parse(reply));
    } catch (error) {
      postMessage({ error: `The grader stopped (${error}).`, is_broken: true });
    }
  };
}
