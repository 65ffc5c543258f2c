// The sets that a closure argument may end on without proving them. A set stays known when its
// symbols are renamed, so { 0^n 1^n } also stands for { b^n a^n }.
#pragma once

#include "core/smt/set_comparison.hpp"
#include "grader/exercise/kind_setup.hpp"

namespace myhill {

class KnownSets {
 public:
  enum class Match : std::uint8_t { none, but_for_empty_word, checked, proved };

  // Reads the spec's `known`. `own` is the exercise's language, and must outlive this.
  KnownSets(const KindSetup& setup, const SetLanguage& own);

  [[nodiscard]] Match find(const SetLanguage& set, const Alphabet& alphabet) const;
  // For the student, if the spec lists them.
  [[nodiscard]] std::string show() const;

 private:
  struct Known {
    std::string text;
    std::u32string symbols;
    std::optional<SetLanguage> fixed{};  // if it has no one text; over the exercise's alphabet
  };

  [[nodiscard]] Match compare_renamed(const Known& known, const SetLanguage& set,
                                      const Alphabet& alphabet) const;
  [[nodiscard]] Match compare(const SetLanguage& known, const SetLanguage& set,
                              Symbol symbols) const;

  const Exercise& exercise_;
  const SetLanguage& own_;
  const Host& host_;
  std::vector<Known> sets_;
  bool is_default_;
};

}  // namespace myhill
