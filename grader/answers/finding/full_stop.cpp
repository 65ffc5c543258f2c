#include "grader/answers/finding/full_stop.hpp"

namespace myhill {
namespace {

// As in ".*a" or "(a|.)b", where a dot cannot join two parts.
bool uses_dot_as_symbol(std::string_view text) {
  if (has(text, "\n")) return false;
  for (std::size_t at = text.find('.'); at != std::string_view::npos; at = text.find('.', at + 1)) {
    const char before = at == 0 ? '(' : text[at - 1];
    const char after = at + 1 == text.size() ? ')' : text[at + 1];
    if (holds(std::string_view("(|"), before) || holds(std::string_view("*+?{|)"), after))
      return true;
  }
  return false;
}

}  // namespace

Readings<std::string_view> with_or_without_stop(std::string_view whole, std::string_view text,
                                                bool follows_words, const Alphabet& alphabet) {
  if (text.size() < 2 || !text.ends_with('.') || text.ends_with(follows_words ? "..." : "..") ||
      alphabet.has('.'))
    return one_reading(text);
  const std::string_view cut = trim(text.substr(0, text.size() - 1));
  const bool is_after_closer =
      holds(std::string_view("$`\""), cut.back()) && cut.find(cut.back()) + 1 < cut.size();
  const bool has_other_dots = uses_dot_as_symbol(cut);
  if (is_after_closer || (follows_words && !has_other_dots)) return one_reading(cut);
  const Span place = span_in(whole, text.substr(text.size() - 1));
  if (has_other_dots && !follows_words) {
    return {{text},
            {cut,
             {unlikely_reading("The answer is right only if this dot is a full stop, though "
                               "another stands for any symbol.",
                               place)}}};
  }
  return {
      {cut},
      {text,
       {unlikely_reading(
           "The answer is right only if this full stop stands for any symbol. Write Σ for that.",
           place)}}};
}

}  // namespace myhill
