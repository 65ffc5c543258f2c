#include "grader/report/html/tex_source.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"

namespace myhill::html {

using Text = std::string_view;

Text tex_of_formula(const Document& document, Text source, Span formula) {
  constexpr std::size_t longest_markup = 40;
  const Span place = document.text.source_of(formula);
  if (place.end > source.size() || place.begin >= place.end) return {};
  const std::size_t from = place.begin - std::min(place.begin, longest_markup);
  const Text before = text_in(source, {from, place.begin});
  const Text after = source.substr(place.end, longest_markup);
  for (const auto& [opener, closer] :
       {std::pair<Text, Text>("$", "$"), {"\\(", "\\)"}, {"\\[", "\\]"}}) {
    const std::size_t open = before.rfind(opener), close = after.find(closer);
    if (open == Text::npos || close == Text::npos) continue;
    const Span whole{from + open + opener.size(), place.end + close};
    const Text text = document.text.text();
    const bool is_alone =
        (formula.begin < 2 ||
         document.text.source_of({formula.begin - 2, formula.begin - 1}).end <= whole.begin) &&
        (formula.end + 2 > text.size() ||
         document.text.source_of({formula.end + 1, formula.end + 2}).begin >= whole.end);
    if (is_alone) return text_in(source, whole);
  }
  return {};
}

DisplayedTex display_around(Text source, Span place) {
  constexpr std::size_t longest_display = 3000;
  if (place.end > source.size() || place.begin > place.end) return {};
  const std::size_t from = place.begin - std::min(place.begin, longest_display);
  source = source.substr(0, place.end + longest_display);
  const auto between = [&](const std::string& opener, const std::string& closer, Text form) {
    const std::size_t open = text_in(source, {from, place.begin + 1}).rfind(opener);
    const std::size_t begin = open == Text::npos ? source.size() : from + open + opener.size();
    const std::size_t end = source.find(closer, begin);
    if (end == Text::npos || end < place.end) return DisplayedTex{};
    return DisplayedTex{
        fmt::format("\\begin{{{0}}}{1}\\end{{{0}}}", form, text_in(source, {begin, end})), end};
  };
  for (const Text name :
       {"align", "align*", "eqnarray", "eqnarray*", "equation", "equation*", "gather", "gather*"}) {
    DisplayedTex display =
        between(fmt::format("\\begin{{{}}}", name), fmt::format("\\end{{{}}}", name),
                name.starts_with("gather") ? "gathered" : "aligned");
    if (!display.tex.empty()) return display;
  }
  return between("\\[", "\\]", "gathered");
}

}  // namespace myhill::html
