#include "grader/input/place.hpp"

#include <fmt/compile.h>
#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/input/json_object.hpp"
#include "grader/input/plain_prefix.hpp"

namespace myhill {

Place locate(const Origin& origin, std::string_view text, Span span) {
  constexpr std::size_t margin = 50;
  const std::size_t at = std::min(span.begin, text.size());
  const std::size_t line_begin = text.substr(0, at).rfind('\n') + 1;
  const std::size_t line_end = std::min(text.find('\n', at), text.size());
  const auto lines_before =
      static_cast<std::size_t>(std::count(text.begin(), text.begin() + at, '\n'));
  const std::size_t offset = character_count(text.substr(line_begin, at - line_begin));

  Place place{origin.file ? *origin.file : "answer", origin.line, origin.column};
  if (origin.verbatim) {
    place.line += lines_before;
    place.column = offset + (lines_before == 0 ? origin.column : origin.indent + 1);
    place.label = fmt::format(FMT_COMPILE("{}:{}:{}"), place.file, place.line, place.column);
  } else {
    place.label = fmt::format(FMT_COMPILE("{}:{}:{} (line {}, column {} of the text there)"),
                              place.file, place.line, place.column, lines_before + 1, offset + 1);
  }

  std::size_t from = at - std::min(at - line_begin, margin);
  std::size_t to = std::min(line_end, at + 2 * margin);
  const auto inside_character = [&](std::size_t i) {
    return i < text.size() && (text[i] & 0xC0) == 0x80;
  };
  while (from > 0 && inside_character(from)) --from;
  while (inside_character(to)) ++to;
  const std::string before =
      (from > line_begin ? "…" : "") + replace_all(text.substr(from, at - from), "\t", " ");
  place.source_line =
      before + replace_all(text.substr(at, to - at), "\t", " ") + (to < line_end ? "…" : "");
  const std::size_t width = character_count(text.substr(at, std::clamp(span.end, at, to) - at));
  place.caret = std::string(character_count(before), ' ') + '^' +
                std::string(std::max<std::size_t>(width, 1) - 1, '~');
  return place;
}

std::string printable(std::string_view text) {
  constexpr char32_t control_pictures = 0x2400;
  std::string safe;
  safe.reserve(text.size());
  bool line_is_blank = true;
  for (std::size_t at = 0; at < text.size();) {
    if (const std::size_t plain = line_is_blank ? 0 : plain_prefix<'#'>(text.substr(at));
        plain > 0) {
      safe += text.substr(at, plain);
      at += plain;
      continue;
    }
    const auto [code, size] = character_at(text, at);
    const bool reorders = (code >= 0x202A && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
    if (code < ' ' && code != '\n' && code != '\t') {
      safe += utf8(control_pictures + code);
    } else if ((code >= 0x7F && code < 0xA0) || reorders || code == replacement_character) {
      safe += utf8(replacement_character);
    } else if (code == ':' && line_is_blank && text.substr(at).starts_with("::")) {
      safe += "∶";
    } else if (code == '#' &&
               (text.substr(at).starts_with("##[") || text.substr(at).starts_with("##vso["))) {
      safe += "♯";
    } else {
      safe += text.substr(at, size);
    }
    line_is_blank = code == '\n' || (line_is_blank && is_space(code));
    at += size;
  }
  return safe;
}

std::string one_line(std::string_view text) {
  std::string line;
  for (const char32_t code : characters(text)) {
    const bool is_control = code < ' ' || (code >= 0x7F && code < 0xA0);
    // The marks of direction, and the separators of lines and paragraphs.
    const bool steers = code == 0x61C || code == 0x200E || code == 0x200F ||
                        (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x206F);
    line += is_control || steers ? fmt::format("<U+{:04X}>", static_cast<std::uint32_t>(code))
                                 : utf8(code);
  }
  return line;
}

}  // namespace myhill
