#include "grader/input/drawn_box.hpp"

#include "core/support/text.hpp"
#include "grader/input/page_text.hpp"

namespace myhill {
namespace {

std::string with_ascii_borders(std::string_view text) {
  std::string plain;
  for (const char32_t c : characters(text)) {
    const bool is_drawing = c >= 0x2500 && c <= 0x257F;
    plain += !is_drawing                             ? utf8(c)
             : holds(std::u32string_view(U"│┃║"), c) ? "|"
             : holds(std::u32string_view(U"─━═"), c) ? "-"
                                                     : "+";
  }
  return plain;
}

// How many columns a line such as "+---+---+" or "|:--|" rules off. None if it is no rule.
std::size_t ruled_columns(std::string_view line) {
  if (line.find_first_not_of("+|-=_:. ") != std::string_view::npos) return 0;
  std::size_t columns = 0;
  const std::string barred = replace_all(line, "+", "|");
  for (const std::string_view cell : split(barred, '|'))
    columns += cell.find_first_of("-=_") != std::string_view::npos ? 1 : 0;
  return columns;
}

// The last cell keeps any further bars, which are then the answer's own.
void add_ruled_row(PageText& page, std::string_view inside, std::size_t columns) {
  const auto add_cell = [&](std::string_view cell) {
    page.begin_cell();
    consume(cell, " ");
    page.add(replace_all(cell.substr(0, cell.find_last_not_of(' ') + 1), "\\|", "|"));
  };
  page.begin_row();
  for (; columns > 1 && has(inside, "|"); --columns) {
    add_cell(inside.substr(0, inside.find('|')));
    inside.remove_prefix(inside.find('|') + 1);
  }
  add_cell(inside);
}

}  // namespace

std::optional<std::string_view> between_bars(std::string_view line) {
  line = trim(line);
  if (line.size() < 2 || !line.starts_with('|') || !line.ends_with('|')) return std::nullopt;
  return line.substr(1, line.size() - 2);
}

std::optional<std::string> without_drawn_box(std::string_view text) {
  // Every box-drawing character begins with one of these pairs of bytes.
  if (!has(text, "\n") || !(has(text, "|") || has(text, "\xE2\x94") || has(text, "\xE2\x95")))
    return std::nullopt;
  const std::string plain = with_ascii_borders(text);
  const std::vector<std::string_view> lines = split(plain, '\n');
  std::size_t columns = 0;
  for (const std::string_view line : lines) columns = std::max(columns, ruled_columns(trim(line)));
  const auto is_a_row = [](std::string_view line) {
    return ruled_columns(trim(line)) == 0 && between_bars(line);
  };
  if (columns == 0 || std::none_of(lines.begin(), lines.end(), is_a_row)) return std::nullopt;
  PageText page;
  for (const std::string_view line : lines) {
    if (is_a_row(line)) {
      add_ruled_row(page, *between_bars(line), columns);
    } else if (ruled_columns(trim(line)) == 0) {
      page.end_table();
      page.add(line);
      page.end_line();
    }
  }
  std::string unboxed = page.finish().text;
  const std::vector<std::string_view> left = split(unboxed, '\n');
  if (std::any_of(left.begin(), left.end(), is_a_row)) return std::nullopt;
  return unboxed;
}

}  // namespace myhill
