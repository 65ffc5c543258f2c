// A student's names for the parts of a regex may look like words. This tells which words they are.
#pragma once

#include <set>

#include "grader/answers/finding/cut.hpp"

namespace myhill {

class RegexNames {
 public:
  RegexNames(const Cut& cut, Budget& budget);

  [[nodiscard]] bool is_any_a_word() const { return !worded_names_.empty(); }
  // Whether this part may belong to a regex even in a sentence.
  [[nodiscard]] bool is_term(std::size_t at) const {
    return cut_[at].is_formula() || words_of_names_.contains(at);
  }
  // The same, on a line without other words.
  [[nodiscard]] bool is_formal(std::size_t at) const {
    return is_term(at) || (cut_[at].is == Cut::Is::word && worded_names_.contains(cut_[at].text));
  }

 private:
  void note_name(std::size_t block);
  void note_words_of_names(Budget& budget);

  const Cut& cut_;
  std::set<std::string_view> worded_names_;
  std::set<std::size_t> words_of_names_;
};

}  // namespace myhill
