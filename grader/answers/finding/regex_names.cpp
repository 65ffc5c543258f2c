#include "grader/answers/finding/regex_names.hpp"

#include "core/notation/regex_parts.hpp"
#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"

namespace myhill {

RegexNames::RegexNames(const Cut& cut, Budget& budget) : cut_(cut) {
  for (std::size_t block = 0; block < cut.document.blocks.size(); ++block) note_name(block);
  note_words_of_names(budget);
}

// A part may be called by a word, as in "digit -> [0-9]".
void RegexNames::note_name(std::size_t block) {
  const std::size_t at = cut_.first_after_labels(block);
  if (at < cut_.first_of(block + 1) && cut_[at].is == Cut::Is::word) {
    const auto part = as_regex_definition(trim(cut_.line(block, false)), cut_.alphabet);
    if (part && part->name == cut_[at].text) worded_names_.insert(part->name);
  }
}

// Names that are written together, as in "AAA", look like a word.
void RegexNames::note_words_of_names(Budget& budget) {
  std::set<std::string_view, std::greater<>> names(worded_names_.begin(), worded_names_.end());
  for (const Cut::Part& part : cut_.parts) {
    const auto named =
        part.is_formula() ? as_regex_definition(part.text, cut_.alphabet) : std::nullopt;
    if (named && !cut_.alphabet.word(named->name)) names.insert(named->name);
  }
  for (std::size_t at = 0; at < cut_.parts.size() && !names.empty(); ++at) {
    const std::string_view word = cut_[at].text;
    if (cut_[at].is != Cut::Is::word || names.contains(word) || is_everyday_word(word)) continue;
    std::string_view rest = word;
    const auto take = [&](std::string_view name) { return consume(rest, name); };
    do budget.spend(names.size());
    while (std::any_of(names.begin(), names.end(), take));
    if (rest.empty()) words_of_names_.insert(at);
  }
}

}  // namespace myhill
