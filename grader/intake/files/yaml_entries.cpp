#include "grader/intake/files/yaml_entries.hpp"

#include <optional>

#include "core/support/text.hpp"
#include "grader/input/quoted_latex.hpp"
#include "grader/input/value.hpp"

namespace myhill {
namespace {

// In bytes, and counting the no-break spaces that web editors indent with.
std::size_t indent_of(std::string_view line) {
  return trim(line).empty() ? line.size() : span_in(line, trim(line)).begin;
}

bool is_blank_or_comment(std::string_view line) {
  return trim(line).empty() || trim(line).starts_with('#');
}

std::optional<YamlEntry> as_key_line(const Line& line) {
  const std::string_view text = trim(line.text);
  const bool quoted = text.starts_with('"') || text.starts_with('\'');
  const std::size_t colon = text.find(':', quoted ? text.find(text[0], 1) : 0);
  if (colon == std::string_view::npos || colon == 0 ||
      (!quoted && !is_alphanumeric(character_at(text, 0).code) && !text.starts_with('$')))
    return std::nullopt;
  std::string_view key = trim(text.substr(0, colon));
  if (quoted) key = key.substr(1, key.size() - 2);
  return YamlEntry{std::string(key), line, trim(text.substr(colon + 1)), {}};
}

// After a value that ends on its own line, a key is the next entry even if it is indented wrongly.
bool is_complete(const YamlEntry& entry) {
  const std::string_view rest = entry.rest;
  if (rest.empty() || !entry.block.empty() || holds(std::string_view("|>&#"), rest[0]))
    return false;
  if (rest[0] == '"' || rest[0] == '\'') return rest.size() > 1 && rest.back() == rest[0];
  return rest[0] == '{' || rest[0] == '['
             ? split_outside_brackets(std::string(rest) + '\n', "\n").size() == 2
             : !has(rest, ":");
}

std::optional<std::string> unquoted(std::string_view typed) {
  const char mark = typed[0];
  const std::size_t close = typed.rfind(mark);
  if (close == 0 || !is_blank_or_comment(typed.substr(close + 1))) return std::nullopt;
  const std::string_view inside = typed.substr(1, close - 1);
  if (inside.find_first_of("\\\"'") == std::string_view::npos ||
      (mark == '"' && is_latex_without_escapes(inside)))
    return std::string(inside);
  try {
    const Value value = parse_document(typed);
    return value.is_text() ? value.text : std::string(inside);
  } catch (const std::runtime_error&) {
    return std::string(inside);
  }
}

std::string_view without_comment(std::string_view line) {
  if (trim(line).starts_with('#')) return {};
  return line.substr(0, std::min(line.find(" #"), line.find("\t#")));
}

}  // namespace

std::vector<Line> numbered_lines(std::string_view text) {
  std::vector<Line> lines;
  for (const std::string_view line : split(text, '\n'))
    lines.push_back({line, static_cast<std::uint32_t>(lines.size() + 1)});
  return lines;
}

std::vector<YamlEntry> split_entries(std::span<const Line> lines, std::vector<Line>& strays) {
  std::vector<YamlEntry> entries;
  std::size_t key_indent = 0;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const std::size_t indent = indent_of(lines[i].text);
    std::optional<YamlEntry> entry =
        entries.empty() || indent <= key_indent || is_complete(entries.back())
            ? as_key_line(lines[i])
            : std::nullopt;
    if (entry) {
      key_indent = entries.empty() || entry->rest.empty() || entry->rest.starts_with('|')
                       ? indent
                       : std::max(key_indent, indent);
      entry->block = lines.subspan(i + 1, 0);
      entries.push_back(std::move(*entry));
    } else if (is_blank_or_comment(lines[i].text) &&
               (entries.empty() || indent <= key_indent || trim(lines[i].text).empty())) {
      continue;
    } else if (entries.empty()) {
      strays.push_back(lines[i]);
    } else {
      entries.back().block = {entries.back().block.data(), &lines[i] + 1};
    }
  }
  return entries;
}

EntryText text_of(const YamlEntry& entry, const Origin& file, bool hash_is_symbol) {
  const std::string_view opener = trim(without_comment(entry.rest));
  const bool literal = (opener.starts_with('|') || opener.starts_with('>')) &&
                       opener.find_first_not_of("+-123456789", 1) == std::string_view::npos;
  const bool quoted = entry.rest.starts_with('"') || entry.rest.starts_with('\'');
  const bool starts_below = literal || (opener.empty() && !(hash_is_symbol && entry.block.empty()));
  const auto content = [&](std::string_view line) {
    return literal || quoted || hash_is_symbol || has(line, "\"") || has(line, "'")
               ? line
               : without_comment(line);
  };
  const auto is_outer_comment = [&](const Line& line) {
    return is_blank_or_comment(line.text) && indent_of(line.text) <= indent_of(entry.first.text);
  };
  std::size_t indent = SIZE_MAX;
  for (const Line& line : entry.block) {
    if (!trim(line.text).empty() && !is_outer_comment(line))
      indent = std::min(indent, indent_of(line.text));
  }
  if (indent == SIZE_MAX) indent = 0;

  EntryText result{std::string(starts_below ? "" : content(entry.rest)), file};
  for (const Line& line : entry.block) {
    if (!starts_below || &line != entry.block.data()) result.text += '\n';
    if (!is_outer_comment(line))
      result.text += content(line.text.substr(std::min(indent, line.text.size())));
  }
  Origin& origin = result.origin;
  origin.line = entry.first.number + (starts_below ? 1 : 0);
  origin.indent = static_cast<std::uint32_t>(indent);
  origin.column = static_cast<std::uint32_t>(
      1 + (starts_below ? indent
                        : character_count(entry.first.text.substr(
                              0, span_in(entry.first.text, entry.rest).begin))));
  if (auto inside = quoted ? unquoted(trim(result.text)) : std::nullopt) {
    origin.verbatim = std::string_view(result.text).substr(1).starts_with(*inside);
    origin.column += origin.verbatim ? 1 : 0;
    result.text = std::move(*inside);
  }
  return result;
}

}  // namespace myhill
