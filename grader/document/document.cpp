#include "grader/document/document.hpp"

#include <utility>

#include "core/notation/text/prose.hpp"
#include "core/notation/text/spellings.hpp"
#include "core/support/text.hpp"
#include "grader/document/html.hpp"
#include "grader/document/latex.hpp"
#include "grader/document/listings.hpp"
#include "grader/document/markdown.hpp"
#include "grader/document/tex_macros.hpp"

namespace myhill {
namespace {

// Markdown has formulas too, so only what stands outside them tells.
bool is_latex(std::string_view text) {
  if (has(text, "\\documentclass") || has(text, "\\begin{document}")) return !has(text, "```");
  if (has(text, "```") || has(text, "**")) return false;
  bool in_formula = false;
  for (std::size_t at = 0; (at = text.find_first_of("$\\", at)) < text.size(); ++at) {
    if (text[at] == '$') {
      in_formula ^= at == 0 || text[at - 1] != '$';
    } else if (const std::string_view name = command_at(text, at++);
               !in_formula && !text.substr(at).starts_with("end{document}") &&
               is_listed(
                   name,
                   "begin end item textbf emph noindent section subsection paragraph node tikz")) {
      return true;
    }
  }
  return false;
}

bool defines_macros(std::string_view text) {
  return has(text, "newcommand") || has(text, "\\def\\") || has(text, "\\iffalse") ||
         has(text, "\\foreach");
}

}  // namespace

std::vector<Document::Run>::const_iterator Document::run_from(std::size_t at) const {
  return std::partition_point(runs.begin(), runs.end(),
                              [&](const Run& run) { return run.span.end <= at; });
}

void Document::copy_with_emphasis(Span part, RewrittenText& to) const {
  for (auto run = run_from(part.begin); run != runs.end() && run->span.end <= part.end; ++run) {
    if (!run->is_emphasis()) continue;
    const std::size_t begin = run->span.begin;
    while (run + 1 != runs.end() && run[1].span.begin == run->span.end && run[1].is_emphasis() &&
           run[1].span.end <= part.end)
      ++run;
    // A key or a whole rule in bold marks nothing.
    const std::string_view name = trim(shown({begin, run->span.end}));
    const std::string_view after = trim(text.text().substr(run->span.end, 2));
    if (name.find_first_of(":=") != std::string_view::npos ||
        split_outside_brackets(name, " ").size() > 2 || after.find_first_of(":=(") == 0)
      continue;
    to.append(text, {part.begin, run->span.end});
    to.write(emphasis_mark, text.source_of({run->span.end - 1, run->span.end}));
    part.begin = run->span.end;
  }
  to.append(text, part);
}

const Document::Opening* Document::opening_at(std::size_t at) const {
  const auto opening = std::partition_point(openings.begin(), openings.end(),
                                            [&](const Opening& each) { return each.at < at; });
  return opening != openings.end() && opening->at == at ? &*opening : nullptr;
}

Document Document::part(const std::vector<Span>& kept) const {
  Document part;
  for (const Span stretch : kept) {
    auto block = std::partition_point(blocks.begin(), blocks.end(), [&](const Block& each) {
      return each.span.end <= stretch.begin;
    });
    for (bool is_first = true; block != blocks.end() && block->span.begin < stretch.end; ++block) {
      const Span span{std::max(block->span.begin, stretch.begin),
                      std::min(block->span.end, stretch.end)};
      if (trim(shown(span)).empty()) continue;
      const std::size_t shift = part.text.text().size() - span.begin;
      const auto moved = [&](Span each) {
        return shifted({std::max(each.begin, span.begin), std::min(each.end, span.end)}, shift);
      };
      Block& copy = part.blocks.emplace_back(span == block->span ? *block : Block{});
      copy.continues &= !std::exchange(is_first, false);
      copy.span = moved(span);
      for (Span& cell : copy.cells) cell = moved(cell);
      for (auto run = run_from(span.begin); run != runs.end() && run->span.begin < span.end; ++run)
        part.runs.push_back({moved(run->span), run->style});
      auto doubt = std::partition_point(doubts.begin(), doubts.end(), [&](const Doubt& each) {
        return each.span.end <= span.begin;
      });
      for (; doubt != doubts.end() && doubt->span.begin < span.end; ++doubt)
        part.doubts.push_back({doubt->text, moved(doubt->span)});
      if (const Opening* opening = opening_at(span.begin);
          opening != nullptr && copy.is == Block::Is::item)
        part.openings.emplace_back(*opening).at += shift;
      part.text.append(text, span);
      part.text.write("\n", text.source_of({span.end, span.end}));
    }
  }
  return part;
}

Document read_document(std::string_view text, const Alphabet& symbols, const Limits& limits) {
  return read_page(text, {}, symbols, limits);
}

Document read_page(std::string_view text, std::u16string_view styles, const Alphabet& symbols,
                   const Limits& limits) {
  if (is_html(text)) return read_html(text, symbols, limits);
  const bool has_tex = has(text, "\\") && !symbols.has('\\') && !is_source_file(text) &&
                       listing_at(trim(text)).empty();
  const bool is_tex = has_tex && is_latex(text);
  if (!is_tex && !(has_tex && (defines_macros(text) || has(text, "tikzpicture")))) {
    DocumentWriter out(text, symbols, limits, styles);
    read_markdown(text, out);
    return out.finish();
  }
  const RewrittenText expanded = expand_tex(text, limits);
  DocumentWriter out(expanded.text(), symbols, limits);
  is_tex ? LatexReader(out).read(expanded.text()) : read_markdown(expanded.text(), out);
  Document document = out.finish();
  document.text.trace_back(expanded);
  for (Document::Opening& opening : document.openings)
    opening.source = expanded.source_of(opening.source);
  document.is_expanded = true;
  return document;
}

RewrittenText plain_notation(std::string_view text, const Alphabet& symbols, const Limits& limits,
                             bool marks_emphasis) {
  RewrittenText plain;
  if (text.find_first_of("\\$`*_~[<&#%/") == std::string_view::npos || symbols.word(text)) {
    plain.copy(text, 0);
    return plain;
  }
  const Document document = read_document(text, symbols, limits);
  for (const Document::Block& block : document.blocks) {
    if (block.is == Document::Block::Is::comment) continue;
    const std::size_t line_end = plain.text().empty() ? 0 : 1;
    const Span line{block.span.begin - line_end, block.span.end};
    marks_emphasis ? document.copy_with_emphasis(line, plain) : plain.append(document.text, line);
  }
  return plain;
}

}  // namespace myhill
