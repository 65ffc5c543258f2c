#include "grader/input/decode.hpp"

#include <fmt/format.h>

#include <cstdint>
#include <cstring>

#include "core/notation/regex_parts.hpp"
#include "core/support/error.hpp"
#include "core/support/text.hpp"
#include "grader/input/unopenable.hpp"

namespace myhill {
namespace {

using namespace std::string_view_literals;

// Without a byte-order mark, UTF-16 shows itself by a zero in every other byte.
const char* utf16_flavour(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF")) return "UTF-16BE";
  const std::string_view sample = bytes.substr(0, 400);
  std::size_t even = 0;
  std::size_t odd = 0;
  for (std::size_t at = 0; at < sample.size(); ++at) {
    if (sample[at] == '\0') ++(at % 2 == 0 ? even : odd);
  }
  if (bytes.size() % 2 != 0 || std::max(even, odd) * 4 <= sample.size() ||
      std::min(even, odd) * 4 > std::max(even, odd))
    return nullptr;
  return odd > even ? "UTF-16LE" : "UTF-16BE";
}

// One stray byte must not turn every ε in a UTF-8 file into two Latin letters. In GBK, though, many
// pairs of bytes are UTF-8 by chance.
bool is_mostly_utf8(std::string_view bytes) {
  std::size_t good = 0;
  std::size_t bad = 0;
  for (std::size_t at = 0; at < bytes.size();) {
    const Character c = character_at(bytes, at);
    if (c.code >= 0x80) ++(c.size > 1 ? good : bad);
    at += c.size;
  }
  return good >= bad && (bad == 1 || good >= 3 * bad);
}

void normalise_line_ends(std::string& text) {
  if (!has(text, "\r")) return;
  text = replace_all(replace_all(text, "\r\r\n", "\n"), "\r\n", "\n");
  std::replace(text.begin(), text.end(), '\r', '\n');
}

}  // namespace

bool is_utf8(std::string_view bytes) {
  for (std::size_t at = 0; at < bytes.size();) {
    std::uint64_t eight = 0;
    if (at + sizeof eight <= bytes.size()) {
      std::memcpy(&eight, bytes.data() + at, sizeof eight);
      if ((eight & 0x8080808080808080ULL) == 0) {
        at += sizeof eight;
        continue;
      }
    }
    const Character c = character_at(bytes, at);
    if (c.code == replacement_character && c.size == 1) return false;
    at += c.size;
  }
  return true;
}

std::string_view binary_format(std::string_view bytes) {
  if (bytes.starts_with("PK\3\4")) {
    if (has(bytes, "word/document.xml")) return "a Word document";
    if (has(bytes, "xl/workbook.xml")) return "an Excel workbook";
    if (has(bytes, "ppt/presentation.xml")) return "a PowerPoint file";
    if (has(bytes.substr(0, 100), "opendocument")) return "an OpenDocument file";
    return "a zip archive";
  }
  const std::initializer_list<std::pair<std::string_view, std::string_view>> signatures = {
      {"%PDF-", "a PDF"},
      {"\x89PNG", "a PNG image"},
      {"\xFF\xD8\xFF", "a JPEG image"},
      {"GIF87a", "a GIF image"},
      {"GIF89a", "a GIF image"},
      {"II*\0"sv, "a TIFF image"},
      {"MM\0*"sv, "a TIFF image"},
      {"\xD0\xCF\x11\xE0", "an old Word or Excel file"},
      {"{\\rtf", "a rich-text (RTF) document"},
      {"Rar!", "a RAR archive"},
      {"7z\xBC\xAF", "a 7-Zip archive"},
      {"\x1F\x8B", "a gzip archive"},
      {"\xAC\xED", "a serialised Java object, as saved by JFLAP 3"}};
  for (const auto& [signature, name] : signatures) {
    if (bytes.starts_with(signature)) return name;
  }
  if (bytes.size() > 12 && (bytes.substr(4, 7) == "ftyphei" || bytes.substr(8, 4) == "WEBP"))
    return "an image";
  return {};
}

std::string valid_utf8(std::string_view bytes) {
  if (is_utf8(bytes)) return std::string(bytes);
  std::string text;
  for (const char32_t code : characters(bytes)) text += utf8(code);
  return text;
}

DecodedText decode(std::string bytes) {
  if (const std::string_view format = binary_format(bytes); !format.empty()) {
    throw Unopenable(fmt::format("this is {}, not text. {}", format,
                                 has(format, "Excel") ? "Save it as \"CSV UTF-8\"."
                                                      : "Hand in plain text or a JFLAP file."));
  }
  DecodedText decoded;
  if (const char* flavour = utf16_flavour(bytes)) {
    decoded.text = to_utf8(bytes, flavour, 2);
  } else if (is_utf8(bytes)) {
    decoded.text = std::move(bytes);
  } else if (is_mostly_utf8(bytes)) {
    decoded.text = valid_utf8(bytes);
  } else {
    decoded.code_page = &guess_code_page(bytes);
    decoded.text = to_utf8(bytes, decoded.code_page->converter);
  }
  std::string& text = decoded.text;
  while (text.starts_with("\xEF\xBB\xBF")) text.erase(0, 3);
  // DOS editors end a file with Ctrl-Z, and some tools pad it with zeros.
  while (text.ends_with('\x1A') || text.ends_with('\0')) text.pop_back();
  if (has(text, "\0"sv)) throw Unopenable("this is binary data, not text.");
  normalise_line_ends(text);
  // A file pasted from a chat keeps its Markdown fence. Its first line stays as blanks, for the
  // line numbers and the offsets.
  if (const std::string_view inside = inside_code_fence(text); inside.size() != trim(text).size()) {
    const std::size_t dropped = character_count(text.substr(0, span_in(text, inside).begin));
    text = std::string(dropped - 1, ' ') + "\n" + std::string(inside);
  }
  return decoded;
}

}  // namespace myhill
