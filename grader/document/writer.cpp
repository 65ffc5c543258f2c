#include "grader/document/writer.hpp"

#include <utility>

#include "core/support/text.hpp"
#include "grader/input/page.hpp"

namespace myhill {
namespace {

// A table may mean a state's mark by the same signs, so they stay in the text.
std::size_t marker_size(std::string_view line, const Alphabet& symbols) {
  const std::size_t begin = line.find_first_not_of(" \t");
  const std::size_t end = line.substr(0, begin + 5).find_first_of(" \t", begin);
  if (end == std::string_view::npos) return 0;
  const std::string_view word = line.substr(begin, end - begin);
  const bool is_number = (word.ends_with('.') || word.ends_with(')')) &&
                         parse_natural(word.substr(0, word.size() - 1));
  const bool is_bullet = is_one_of(word, {"-", "*", "+", ">", "•", "–", "◦", "▪"});
  return (is_number || is_bullet) && !symbols.word(word) ? end : 0;
}

}  // namespace

void DocumentWriter::copy(std::string_view part) {
  if (source_styles_.empty()) return copy_alike(part);
  while (!part.empty()) {
    const auto is_lowered = [&](std::size_t at) {
      return (page_style(part.substr(at)) & Page::lowered) != 0;
    };
    std::size_t size = 1;
    while (size < part.size() &&
           (is_lowered(0) ? is_lowered(size) : page_style(part.substr(size)) == page_style(part)))
      ++size;
    // A page's text has q0 for q₀, which is the same name.
    const std::string_view piece = part.substr(0, size);
    const bool needs_braces =
        is_lowered(0) && piece.find_first_not_of("0123456789 ") != std::string_view::npos;
    if (needs_braces) write("_{", piece.substr(0, 1));
    copy_alike(piece);
    if (needs_braces) write("}", piece.substr(size - 1));
    part.remove_prefix(size);
  }
}

void DocumentWriter::copy_alike(std::string_view part) {
  // Only a border is a plain bar in a row.
  const bool has_bars = block_.is == Is::row && is_markup('|') && has(part, "|");
  if (has_bars) return write(part, part);
  const std::size_t begin = size();
  const Span place = span_in(source_, part);
  document_.text.copy(part, place.begin);
  reached_ = place.end;
  add_run(begin, part);
}

void DocumentWriter::write(std::string_view text, std::string_view part) {
  const std::size_t begin = size();
  const Span place = span_in(source_, part);
  const bool has_bars = block_.is == Is::row && is_markup('|') && has(text, "|");
  document_.text.write(has_bars ? replace_all(text, "|", "∣") : std::string(text), place);
  reached_ = place.end;
  add_run(begin, part);
}

void DocumentWriter::add_run(std::size_t begin, std::string_view part) {
  budget.spend(1 + size() - begin);
  const unsigned on_page = page_style(part);
  const std::vector<Document::Opening>& openings = document_.openings;
  if ((on_page & (Page::heading | Page::item)) != 0 &&
      (openings.empty() || openings.back().at < block_.span.begin)) {
    using Opens = Document::Opening::Is;
    open({(on_page & Page::heading) != 0 ? Opens::heading : Opens::item, Page::depth_of(on_page)},
         part.substr(0, 0));
    document_.openings.back().at = block_.span.begin;
  }
  const unsigned all = style | (on_page & Page::text_styles);
  std::vector<Document::Run>& runs = document_.runs;
  if (all == 0 || begin == size()) return;
  if (runs.empty() || runs.back().span.end != begin || runs.back().style != all)
    runs.push_back({{begin, begin}, all});
  runs.back().span.end = size();
}

void DocumentWriter::open(Document::Opening opening, std::string_view part) {
  budget.spend(500);
  opening.at = trim(line()).empty() ? block_.span.begin : size();
  opening.source = span_in(source_, part);
  document_.openings.push_back(std::move(opening));
}

void DocumentWriter::append(const Document& other, std::string_view part) {
  const std::size_t offset = span_in(source_, part).begin;
  const bool is_inline = other.blocks.size() == 1 && other.blocks[0].is == Is::paragraph;
  if (!is_inline) end_paragraph();
  const std::size_t begin = size();
  document_.text.append(other.text, {0, other.text.text().size()}, offset);
  reached_ = offset + part.size();
  for (const Document::Run& run : other.runs)
    document_.runs.push_back({shifted(run.span, begin), run.style | style});
  for (const Doubt& each : other.doubts)
    document_.doubts.push_back({each.text, shifted(each.span, begin)});
  if (is_inline) return drop_closing_spaces();
  for (Document::Block block : other.blocks) {
    block.span = shifted(block.span, begin);
    for (Span& cell : block.cells) cell = shifted(cell, begin);
    document_.blocks.push_back(std::move(block));
  }
  block_.span.begin = size();
}

void DocumentWriter::doubt(std::string text, std::size_t since) {
  document_.doubts.push_back({std::move(text), {since, size()}});
}

void DocumentWriter::drop_closing_spaces() {
  const std::size_t end = block_.span.begin + line().find_last_not_of(" \t\r\n") + 1;
  document_.text.truncate(end);
  std::vector<Document::Run>& runs = document_.runs;
  while (!runs.empty() && runs.back().span.begin >= end) runs.pop_back();
  if (!runs.empty()) runs.back().span.end = std::min(runs.back().span.end, end);
}

void DocumentWriter::add_border(std::string_view before, std::string_view after) {
  drop_closing_spaces();
  if (!block_.cells.empty()) {
    Span& cell = block_.cells.back();
    cell = {std::min(cell.begin, size()), size()};
  }
  const std::string border = std::string(before) + (is_markup('|') ? '|' : '&');
  document_.text.write(border + std::string(after), {reached_, reached_});
}

void DocumentWriter::begin_cell() {
  if (block_.is != Is::row) begin(Is::row);
  add_border(block_.cells.empty() ? "" : " ", " ");
  block_.cells.push_back({size(), size()});
  budget.spend(100);
}

void DocumentWriter::end_line() {
  drop_closing_spaces();
  if (block_.is == Is::row) {
    if (line().find_first_not_of("|& ") == std::string_view::npos) {
      document_.text.truncate(block_.span.begin);
      block_ = {.continues = block_.continues, .span = block_.span};
      return;
    }
    add_border(" ", "");
  }
  // An item's text may begin on the next line.
  if (trim(line()).empty()) return;
  block_.span.end = size();
  if (block_.is == Is::paragraph || block_.is == Is::item)
    block_.marker = marker_size(line(), symbols);
  if (block_.marker > 0) block_.is = Is::item;
  const bool is_row = block_.is == Is::row;
  block_.continues &= is_row ? !document_.blocks.empty() && document_.blocks.back().is == Is::row
                             : block_.is == Is::paragraph || block_.is == Is::display;
  const bool goes_on = is_row || block_.is == Is::paragraph || block_.is == Is::item;
  const Is next = block_.is == Is::display ? Is::display : Is::paragraph;
  // This is what the later stages spend on a line, so that a flood of them stops here.
  constexpr std::uint64_t work_for_a_line = 500;
  budget.spend(work_for_a_line);
  document_.blocks.push_back(std::move(block_));
  document_.text.write("\n", {reached_, reached_});
  block_ = {.is = next, .continues = goes_on || next == Is::display, .span = {size(), size()}};
}

void DocumentWriter::end_paragraph() {
  end_line();
  block_.continues = false;
  if (block_.is != Is::item) block_.is = Is::paragraph;
}

void DocumentWriter::begin(Is is) {
  end_line();
  block_.is = is;
}

void DocumentWriter::add_block(Is is, std::string_view part) {
  begin(is);
  if (is == Is::picture) {
    write(picture_mark, part);
  } else {
    copy(part);
  }
  end_paragraph();
}

Document DocumentWriter::finish() {
  end_line();
  return std::move(document_);
}

}  // namespace myhill
