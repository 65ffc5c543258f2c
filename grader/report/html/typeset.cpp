#include "grader/report/html/typeset.hpp"

#include <fmt/format.h>

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/report/html/parts.hpp"
#include "grader/report/html/tex_source.hpp"
#include "grader/report/markup.hpp"

namespace myhill::html {
namespace {

using Text = std::string_view;
using Block = Document::Block;

// It bounds the recursion.
constexpr unsigned deepest_script = 5;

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

struct Stack {
  Text form;
  std::vector<Text> parts;
  std::size_t size;
};

// "((a)⁄(b))", or "⟦ value if condition; value if condition ⟧" in two columns.
std::optional<Stack> stack_at(Text text) {
  constexpr std::size_t longest_stack = 1000;
  text = text.substr(0, longest_stack);
  Text rest = text;
  if (text.starts_with("((")) {
    const auto above = script_at(rest, false);
    rest.remove_prefix(above ? above->second : 0);
    if (!above || !rest.starts_with("⁄(")) return std::nullopt;
    const auto below = script_at(rest.substr(Text("⁄").size() - 1), false);
    if (!below) return std::nullopt;
    const std::size_t end = span_in(text, below->first).end + 2;
    return end <= text.size() ? std::optional(Stack{"fraction", {above->first, below->first}, end})
                              : std::nullopt;
  }
  const std::size_t end = consume(rest, "⟦") ? rest.find("⟧") : Text::npos;
  if (end == Text::npos) return std::nullopt;
  Stack cases{"cases", {}, span_in(text, rest).begin + end + Text("⟧").size()};
  for (const Text row : split(rest.substr(0, end), ';')) {
    const std::size_t gap = std::min(row.find(" if "), row.size());
    cases.parts.insert(cases.parts.end(),
                       {row.substr(0, gap), row.substr(std::min(gap + 4, row.size()))});
  }
  return cases;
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
    if (block.marker > 0 && trim(line).size() <= block.marker) return false;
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
    if (first.is == Block::Is::display) return add_displays(lines);
    const Text name = first.is == Block::Is::heading ? "h4" : "p";
    out_ += fmt::format("<{}{}>", name,
                        first.is == Block::Is::comment ? " class=quiet"
                        : first.is == Block::Is::item  ? " class=listed"
                                                       : "");
    add_number_of(first);
    for (const Block& line : lines) {
      add_line(line.span);
      // A long line was broken only by the width of an editor.
      constexpr std::size_t full_line = 60;
      if (&line != &lines.back())
        out_ += line.span.end - line.span.begin >= full_line ? " " : "<br>";
    }
    out_ += fmt::format("</{}>", name);
  }

  void add_displays(std::span<const Block> lines) {
    const auto place_of = [&](const Block& line) { return document_.text.source_of(line.span); };
    for (auto line = lines.begin(); line != lines.end();) {
      const DisplayedTex display = display_around(source_, place_of(*line));
      if (display.tex.empty()) {
        out_ += "<p class=displayed>";
        add_line((line++)->span, true);
      } else {
        out_ += fmt::format("<p class='displayed math display' data-tex='{}'>",
                            escape_markup(display.tex));
        for (const auto first = line;
             line != lines.end() && (line == first || place_of(*line).end <= display.end); ++line) {
          out_ += line == first ? "" : "<br>";
          add_formula(line->span, 0);
        }
      }
      out_ += "</p>";
    }
  }

  // One that the markup counts out.
  void add_number_of(const Block& block) {
    if (block.is != Block::Is::item || block.marker > 0) return;
    const Document::Opening* opening = document_.opening_at(block.span.begin);
    const bool has_number = opening != nullptr && !opening->number.empty();
    out_ += has_number ? escape_markup(opening->number) + ". " : "• ";
  }

  void add_table(std::span<const Block> rows) {
    out_ += "<div class=scroll><table>";
    for (const Block& row : rows) {
      out_ += "<tr>";
      if (row.cells.empty()) {
        out_ += "<td colspan=99>";
        add_line(row.span);
      }
      for (const Span cell : row.cells) {
        out_ += "<td>";
        add_line(cell);
      }
    }
    out_ += "</table></div>";
  }

  void add_line(Span line, bool is_displayed = false) {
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
      const Text tex = tex_of_formula(document_, source_, formula);
      out_ += fmt::format("<span class='math{}'{}>", is_displayed && !tex.empty() ? " display" : "",
                          tex.empty() ? "" : fmt::format(" data-tex='{}'", escape_markup(tex)));
      add_formula(formula, 0);
      out_ += "</span>";
      at = formula.end;
    }
    add_scripts({at, line.end}, false, 0);
  }

  // Fractions and cases have their parts one above the other.
  void add_formula(Span span, unsigned depth) {
    const Text text = document_.shown(span);
    const auto add = [&](Text part) {
      add_formula(span_in(document_.text.text(), part), depth + 1);
    };
    std::size_t done = 0;
    for (std::size_t at = 0; at < text.size() && depth < deepest_script; ++at) {
      const std::optional<Stack> stack = stack_at(text.substr(at));
      if (!stack) continue;
      add_scripts({span.begin + done, span.begin + at}, true, depth);
      out_ += fmt::format("<span class={}>", stack->form);
      for (const Text part : stack->parts) {
        out_ += "<span>";
        add(part);
        out_ += "</span>";
      }
      out_ += "</span>";
      done = at + stack->size;
      at = done - 1;
    }
    add_scripts({span.begin + done, span.end}, true, depth);
  }

  void add_scripts(Span span, bool is_math, unsigned depth) {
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
