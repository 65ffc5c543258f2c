#include "grader/report/html/typeset.hpp"

#include <fmt/format.h>

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/report/html/parts.hpp"
#include "grader/report/markup.hpp"

namespace myhill::html {
namespace {

using Text = std::string_view;
using Block = Document::Block;

// What a ^ or a _ at the start of the text applies to, and how much of the text that takes.
std::optional<std::pair<Text, std::size_t>> script_at(Text text, bool takes_one_sign) {
  constexpr std::size_t longest_script = 200;
  if (text.size() < 2) return std::nullopt;
  if (text[1] == '{' || text[1] == '(') {
    const char closer = text[1] == '{' ? '}' : ')';
    for (std::size_t at = 2, depth = 1; at < std::min(text.size(), longest_script); ++at) {
      depth += text[at] == text[1] ? 1 : 0;
      if (text[at] == closer && --depth == 0) return {{text.substr(2, at - 2), at + 1}};
    }
    return std::nullopt;
  }
  const std::size_t size = character_at(text, 1).size;
  if (!takes_one_sign || is_space(character_at(text, 1).code)) return std::nullopt;
  return {{text.substr(1, size), size + 1}};
}

class Typesetter {
 public:
  Typesetter(const Document& document, Text source, const Alphabet& alphabet)
      : document_(document), source_(source), alphabet_(alphabet) {}

  [[nodiscard]] bool is_all_notation() const {
    return std::all_of(document_.blocks.begin(), document_.blocks.end(), [&](const Block& block) {
      return is_notation(block) || block.is == Block::Is::comment;
    });
  }

  std::string run() && {
    const std::vector<Block>& blocks = document_.blocks;
    for (auto begin = blocks.begin(), end = begin; begin != blocks.end(); begin = end) {
      const auto goes_on = [&](const Block& block) {
        return is_notation(*begin)
                   ? is_notation(block)
                   : block.continues && !is_notation(block) &&
                         (block.is == begin->is ||
                          (block.is == Block::Is::paragraph && begin->is != Block::Is::display));
      };
      end = std::find_if_not(begin + 1, blocks.end(), goes_on);
      add_group({begin, end});
    }
    return std::move(out_);
  }

 private:
  [[nodiscard]] bool is_notation(const Block& block) const {
    const auto run = document_.run_from(block.span.begin);
    const bool is_styled = run != document_.runs.end() && run->span.begin < block.span.end &&
                           run->style != Document::code;
    const Text line = document_.shown(block.span);
    const bool is_aligned = has(trim(line), "  ") && !has(line, ".  ");
    return block.is == Block::Is::listing ||
           (!is_styled && (block.is == Block::Is::paragraph || block.is == Block::Is::item) &&
            (!has_word(line, alphabet_, 3) || (is_aligned && line.size() < 60)));
  }

  void add_group(std::span<const Block> lines) {
    const Block& first = lines.front();
    if (is_notation(first)) {
      out_ += text_block(document_.shown({first.span.begin, lines.back().span.end}), SIZE_MAX);
      return;
    }
    if (first.is == Block::Is::row) return add_table(lines);
    const Text name = first.is == Block::Is::heading ? "h4" : "p";
    out_ += fmt::format("<{}{}>", name,
                        first.is == Block::Is::comment   ? " class=quiet"
                        : first.is == Block::Is::display ? " class=displayed"
                        : first.is == Block::Is::item    ? " class=listed"
                                                         : "");
    add_number_of(first);
    for (const Block& line : lines) {
      add_line(line.span, line.is == Block::Is::display);
      // A long line was broken only by the width of an editor.
      constexpr std::size_t full_line = 60;
      if (&line != &lines.back())
        out_ += line.is != Block::Is::display && line.span.end - line.span.begin >= full_line
                    ? " "
                    : "<br>";
    }
    out_ += fmt::format("</{}>", name);
  }

  // One that the markup counts out.
  void add_number_of(const Block& block) {
    const auto& openings = document_.openings;
    const auto opening =
        std::partition_point(openings.begin(), openings.end(),
                             [&](const auto& each) { return each.at < block.span.begin; });
    if (block.is != Block::Is::item || block.marker > 0) return;
    const bool has_number =
        opening != openings.end() && opening->at == block.span.begin && !opening->number.empty();
    out_ += has_number ? escape_markup(opening->number) + ". " : "• ";
  }

  void add_table(std::span<const Block> rows) {
    out_ += "<div class=scroll><table>";
    for (const Block& row : rows) {
      out_ += "<tr>";
      if (row.cells.empty()) {
        out_ += "<td colspan=99>";
        add_line(row.span, false);
      }
      for (const Span cell : row.cells) {
        out_ += "<td>";
        add_line(cell, false);
      }
    }
    out_ += "</table></div>";
  }

  void add_line(Span line, bool is_displayed) {
    std::size_t at = line.begin;
    const auto end = document_.runs.end();
    for (auto run = document_.run_from(at); run != end && run->span.begin < line.end; ++run) {
      if ((run->style & Document::math) == 0) continue;
      Span formula{std::max(at, run->span.begin), run->span.end};
      while (run + 1 != end && run[1].span.begin == run->span.end &&
             (run[1].style & Document::math) != 0)
        formula.end = (++run)->span.end;
      formula.end = std::min(formula.end, line.end);
      add_scripts({at, formula.begin}, false, 0);
      const Text tex = tex_of(formula);
      out_ += fmt::format("<span class='math{}'{}>", is_displayed && !tex.empty() ? " display" : "",
                          tex.empty() ? "" : fmt::format(" data-tex='{}'", escape_markup(tex)));
      add_scripts(formula, true, 0);
      out_ += "</span>";
      at = formula.end;
    }
    add_scripts({at, line.end}, false, 0);
  }

  // What stands between its dollars or brackets, if nothing else that is shown does.
  [[nodiscard]] Text tex_of(Span formula) const {
    constexpr std::size_t longest_markup = 40;
    const Span place = document_.text.source_of(formula);
    if (place.end > source_.size() || place.begin >= place.end) return {};
    const std::size_t from = place.begin - std::min(place.begin, longest_markup);
    const Text before = text_in(source_, {from, place.begin});
    const Text after = source_.substr(place.end, longest_markup);
    for (const auto& [opener, closer] :
         {std::pair<Text, Text>("$", "$"), {"\\(", "\\)"}, {"\\[", "\\]"}}) {
      const std::size_t open = before.rfind(opener), close = after.find(closer);
      if (open == Text::npos || close == Text::npos) continue;
      const Span whole{from + open + opener.size(), place.end + close};
      const Text text = document_.text.text();
      const bool is_alone =
          (formula.begin < 2 ||
           document_.text.source_of({formula.begin - 2, formula.begin - 1}).end <= whole.begin) &&
          (formula.end + 2 > text.size() ||
           document_.text.source_of({formula.end + 1, formula.end + 2}).begin >= whole.end);
      if (is_alone) return text_in(source_, whole);
    }
    return {};
  }

  // Recursion is bounded by deepest_script.
  void add_scripts(Span span, bool is_math, unsigned depth) {
    constexpr unsigned deepest_script = 5;
    const Text text = document_.shown(span);
    std::size_t done = 0;
    for (std::size_t at = 0;
         depth < deepest_script && (at = text.find_first_of("^_", at)) != Text::npos; ++at) {
      const auto run = document_.run_from(span.begin + at);
      const bool is_code = run != document_.runs.end() && run->span.begin <= span.begin + at &&
                           (run->style & Document::code) != 0;
      const auto script = script_at(text.substr(at), is_math || text[at] == '^');
      if (!script || is_code || alphabet_.has(static_cast<char32_t>(text[at]))) continue;
      add_styled({span.begin + done, span.begin + at});
      out_ += text[at] == '^' ? "<sup>" : "<sub>";
      add_scripts(span_in(document_.text.text(), script->first), is_math, depth + 1);
      out_ += text[at] == '^' ? "</sup>" : "</sub>";
      done = at + script->second;
      at = done - 1;
    }
    add_styled({span.begin + done, span.end});
  }

  void add_styled(Span span) {
    constexpr std::pair<unsigned, Text> tags[] = {{Document::bold, "b"},
                                                  {Document::italic, "i"},
                                                  {Document::underlined | Document::boxed, "u"},
                                                  {Document::code, "code"}};
    for (auto run = document_.run_from(span.begin);
         run != document_.runs.end() && run->span.begin < span.end; ++run) {
      const Span part{std::max(span.begin, run->span.begin), std::min(span.end, run->span.end)};
      std::string styled = escape_markup(document_.shown(part));
      for (const auto& [style, name] : tags) {
        if ((run->style & style) != 0) styled = tag(name, "", styled);
      }
      out_ += escape_markup(document_.shown({span.begin, part.begin})) + styled;
      span.begin = part.end;
    }
    out_ += escape_markup(document_.shown(span));
  }

  const Document& document_;
  Text source_;
  const Alphabet& alphabet_;
  std::string out_;
};

}  // namespace

std::optional<std::string> typeset(Written text, const Exercise& exercise) {
  if (text.text.size() > longest_work || text.text.find_first_of(" \n$\\") == Text::npos)
    return std::nullopt;
  try {
    const std::optional<Document> read =
        text.document != nullptr
            ? std::nullopt
            : std::optional(read_document(text.text, exercise.alphabet, exercise.limits));
    Typesetter typesetter(read ? *read : *text.document, text.text, exercise.alphabet);
    if (typesetter.is_all_notation()) return std::nullopt;
    return std::move(typesetter).run();
  } catch (const std::runtime_error&) {
    return std::nullopt;
  }
}

}  // namespace myhill::html
