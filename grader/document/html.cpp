#include "grader/document/html.hpp"

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/document/html_page.hpp"
#include "grader/document/markdown.hpp"
#include "grader/document/markdown_spans.hpp"
#include "grader/input/page_text.hpp"

namespace myhill {
namespace {

using Text = std::string_view;
using Event = HtmlPage::Event::Is;

// A row with one cell is a box around its lines.
bool has_second_cell(const std::vector<HtmlPage::Event>& events, std::size_t row) {
  int cells = 0;
  for (std::size_t at = row + 1; at < events.size(); ++at) {
    if (events[at].is == Event::table) return false;
    if (events[at].is == Event::row || events[at].is == Event::end_table) break;
    cells += events[at].is == Event::cell ? 1 : 0;
  }
  return cells > 1;
}

// People type formulas, Markdown and whole listings into an editor too.
void write_typed(Text text, bool in_row, DocumentWriter& out) {
  if (!in_row && (out.style & Document::code) != 0 && has(text, "\n"))
    return read_typed_text(text, out);
  SpanReader spans(out, (out.style & ~unsigned{Document::bold}) != 0 ? SpanReader::Knows::formulas
                                                                     : SpanReader::Knows::emphasis);
  for (spans.take_line(text); !text.empty(); spans.take_line(text)) {
    in_row ? out.write(" ", text.substr(0, 1)) : out.end_line();
    text.remove_prefix(1);
  }
}

}  // namespace

bool is_html(std::string_view text) {
  std::string_view opening = trim(text);
  if (!consume(opening, "<")) return false;
  const std::string name =
      lower(opening.substr(0, std::min<std::size_t>(opening.find_first_of(" \n>"), 6)));
  // "<p>" may be the name of a state.
  return lower(opening.substr(0, 13)) == "!doctype html" ||
         (is_listed(name, "html head body meta p div pre span ol ul table h1 h2 h3 h4") &&
          (name != "p" || !has(text, "<q>")));
}

Document read_html(std::string_view html, const Alphabet& symbols, const Limits& limits) {
  using Is = DocumentWriter::Is;
  constexpr std::uint64_t work_for_a_tag = 500;
  Budget(limits.work)
      .spend(work_for_a_tag *
             static_cast<std::uint64_t>(std::count(html.begin(), html.end(), '<')));
  const HtmlPage page = html_page(html, false);
  DocumentWriter out(page.text.text(), symbols, limits);
  bool in_row = false;
  for (std::size_t at = 0; at < page.events.size(); ++at) {
    const auto& [is, span, style] = page.events[at];
    const Text text = text_in(page.text.text(), span);
    out.style = is == Event::cell ? 0 : style & Page::text_styles;
    if (is == Event::text) {
      write_typed(text, in_row, out);
    } else if (is == Event::formula) {
      LatexReader(out).read_formula(text, false);
    } else if (is == Event::picture) {
      out.add_block(Is::picture, text);
    } else if (is == Event::script || is == Event::end_script) {
      out.copy(text);
    } else if (is == Event::row || is == Event::table || is == Event::end_table) {
      is == Event::row ? out.end_line() : out.end_paragraph();
      in_row = is == Event::row && has_second_cell(page.events, at);
    } else if (in_row) {
      is == Event::cell ? out.begin_cell() : out.write(" ", text);
      if (is == Event::cell && style != 0)
        out.doubt("This table has merged cells.", out.size() - 1);
    } else if (is == Event::item || is == Event::heading) {
      out.begin(is == Event::item ? Is::item : Is::heading);
    } else {
      out.end_paragraph();
    }
  }
  Document document = out.finish();
  document.text.trace_back(page.text);
  return document;
}

Page html_to_page(std::string_view html, bool has_banner) {
  const HtmlPage page = html_page(html, has_banner);
  PageText out;
  std::size_t raised = 0;
  bool awaits_item = false;  // a number is written, and its text is to follow on the same line
  for (const auto& [is, span, style] : page.events) {
    const Text text = text_in(page.text.text(), span);
    if (is == Event::script || is == Event::end_script) {
      if (style != Page::raised) continue;
      raised -= is == Event::end_script ? 1 : 0;
      if (raised > 0) out.add(text, Page::raised);
      raised += is == Event::script ? 1 : 0;
    } else if (is == Event::item) {
      out.end_line();
      out.open(style);
      awaits_item = !text.empty();
      if (awaits_item) out.add(std::string(text) + ". ");
    } else if (is == Event::end_line || is == Event::heading) {
      if (!awaits_item) out.end_line();
      if (is == Event::heading) out.open(style);
    } else if (!text.empty()) {
      for (const Text line : split(text, '\n')) {
        if (line.data() != text.data() && !awaits_item) out.end_line();
        const Text shown =
            awaits_item ? line.substr(std::min(line.find_first_not_of(" \t"), line.size())) : line;
        awaits_item &= shown.empty();
        out.add(shown, style | (raised > 0 ? unsigned{Page::raised} : 0U) |
                           (is == Event::formula ? unsigned{Page::math} : 0U));
      }
    }
    if (is == Event::table) out.begin_table();
    if (is == Event::row) out.begin_row();
    if (is == Event::cell) out.begin_cell(static_cast<PageCell::Merged>(style));
    if (is == Event::end_cell) out.end_cell();
    if (is == Event::end_table) out.end_table();
  }
  return out.finish();
}

}  // namespace myhill
