// Sorts a table's lines into rows, declarations and decoration.
#include "core/notation/regex_parts.hpp"
#include "core/notation/spellings.hpp"
#include "core/notation/table_layout.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

std::optional<Declaration> as_declaration(std::string_view line) {
  const std::size_t sign = line.substr(0, 31).find_first_of(":=");
  if (sign == std::string_view::npos) return std::nullopt;
  const std::string written = state_name(line.substr(0, sign));
  std::string key = loose_name(written);
  for (const std::string_view ending : {"states", "state"}) {
    if (key.size() > ending.size() && key.ends_with(ending)) key.erase(key.size() - ending.size());
  }
  const std::string_view value = trim(line.substr(sign + 1));
  // One-letter names could be states, so they need "=", as in a textbook's 5-tuple.
  const bool equation = line[sign] == '=' && !value.starts_with('>');
  if (read_marks(written).name != written || (!equation && line[sign] == '=')) return std::nullopt;
  using Of = Declaration::Of;
  const bool one_value = split_outside_brackets(value, " \t").size() == 1 || has(value, ",");
  if ((is_one_of(key, {"start", "starting", "initial", "init"}) && one_value) ||
      (equation && is_one_of(written, {"s", "S", "q0", "I"})))
    return Declaration{Of::start, value};
  if (is_one_of(key, {"accept", "accepts", "accepting", "final", "finals"}) ||
      (written == "F" && one_value))
    return Declaration{Of::accepting, value};
  if (key == "states" || (equation && written == "Q")) return Declaration{Of::states, value};
  if (is_one_of(key, {"alphabet", "σ", "sigma", "inputsymbols"}) ||
      (value.empty() && is_one_of(key, {"δ", "delta", "transitions", "table"})))
    return Declaration{Of::ignored, value};
  return std::nullopt;
}

std::string_view without_latex_rules(std::string_view line) {
  for (line = trim(line); line.starts_with('\\'); line = trim(line)) {
    const std::string_view command = command_at(line, 0);
    if (is_one_of(command, {"begin", "end", "cline", "caption", "label"})) {
      line.remove_prefix(1 + command.size());
      while (line.starts_with('{') || line.starts_with('[')) {
        line.remove_prefix(std::min(line.find(line[0] == '{' ? '}' : ']'), line.size() - 1) + 1);
      }
    } else if (is_one_of(command, {"hline", "toprule", "midrule", "bottomrule", "centering"})) {
      line.remove_prefix(1 + command.size());
    } else {
      break;
    }
  }
  return line;
}

bool is_decoration(std::string_view line, const Alphabet& alphabet) {
  if (line.starts_with("//") || (line.starts_with('#') && !alphabet.has('#')) ||
      (line.starts_with('%') && !alphabet.has('%')) || is_one_of(line, {"$$", "\\[", "\\]"})) {
    return true;
  }
  const std::u32string codes = characters(line);
  return std::all_of(codes.begin(), codes.end(), [&](char32_t c) {
    const bool ruled = holds(std::u32string_view(U"-:|+=_,;—"), c) || (c >= U'─' && c <= U'╿');
    return is_space(c) || (ruled && (!alphabet.has(c) || has(line, "---")));
  });
}

}  // namespace

TableLines table_lines(std::string_view text, const Alphabet& alphabet) {
  TableLines lines;
  const bool latex = has(text, "\\\\");
  std::string_view content = inside_code_fence(text);
  // The header's indentation says which column a cell is in.
  while (content.data() > text.data() &&
         holds(std::string_view(" \t"), text[span_in(text, content).begin - 1])) {
    content = text.substr(span_in(text, content).begin - 1, content.size() + 1);
  }
  for (std::string_view rest : split(content, '\n')) {
    while (!rest.empty()) {
      const std::size_t end = std::min(latex ? rest.find("\\\\") : rest.size(), rest.size());
      const std::string_view line =
          latex ? without_latex_rules(rest.substr(0, end)) : rest.substr(0, end);
      rest.remove_prefix(std::min(rest.size(), end + 2));
      if (is_decoration(trim(line), alphabet)) continue;
      if (const auto declaration = as_declaration(trim(line))) {
        lines.declarations.push_back(*declaration);
      } else {
        lines.rows.push_back(line);
      }
    }
  }
  return lines;
}

}  // namespace myhill
