// Builds the language that a spec describes, over one exercise's alphabet.
#pragma once

#include <map>
#include <set>

#include "core/automata/transducer.hpp"
#include "core/pumping/piece_set.hpp"
#include "grader/answers/description.hpp"
#include "grader/exercise/exercise.hpp"
#include "grader/exercise/field.hpp"
#include "grader/exercise/host.hpp"

namespace myhill {

struct NamedLanguages;

// What can blow up gets this fraction of the work limit, so that an author does not wait for it.
inline constexpr std::uint64_t share_for_blowups = 5;

// What the exercises of one assignment share while they are read.
struct SpecScope {
  // Records that the file was read, and warns if its encoding was guessed.
  void note(const HostFile& file);

  const Host& host;
  std::map<std::string, Field> languages;
  std::set<std::string> used_languages;
  std::vector<std::string> files;
  std::vector<SpecWarning> warnings;  // for the exercise that is being read to take

  // For spec/compiled.hpp: each language as it is built, and those that were built elsewhere.
  std::function<void(const Field&, const Alphabet&, const Language&)> on_built;
  std::map<std::string, std::vector<std::pair<Alphabet, Language>>> compiled;
};

class LanguageReader {
 public:
  // The exercise supplies the alphabet, the limits and the meaning of +.
  LanguageReader(SpecScope& scope, const Exercise& exercise)
      : scope_(scope),
        exercise_(exercise),
        alphabet_(exercise.alphabet),
        budget_(exercise.limits.work) {}

  Language read(const Field& field);
  // Fails unless the language has an automaton.
  Language regular(const Field& field);
  // Fails unless the language is written as an automaton that can be shown as a table.
  Machine automaton(const Field& field);

  // In language_operands.cpp, for a language in terms of arbitrary ones. The first call gives the
  // alphabet that each of `names` has there, or nothing if it does not occur.
  std::vector<std::optional<Alphabet>> find_operands(const Field& field,
                                                     const std::vector<std::string>& names);
  // Throws LimitReached, or SpecError for another cause.
  Nfa with_operands(const Field& field, const std::vector<const Dfa*>& values, Budget& budget);

  [[nodiscard]] bool met_doubt() const { return met_doubt_; }

 private:
  [[nodiscard]] std::vector<std::string> known_names() const;
  [[nodiscard]] bool keeps_conditions() const {
    return exercise_.options.feedback == FeedbackLevel::hint && operands_.empty();
  }
  // Errors are placed at `field`.
  Language named(const std::string& name, const Field& field);
  [[nodiscard]] const Language* compiled(const std::string& name, const Field& field) const;
  Language form(const std::string& key, const Field& argument);
  Language derived(const std::string& key, const Field& argument);
  Language written(const std::string& key, const Field& argument);
  Language described(const Description& description, const Origin& origin, std::string_view text);
  Language from_file(const Field& argument);
  Language combination(const std::string& key, const Field& argument);
  Language difference(const std::string& key, const Field& argument);
  Nfa automaton_of(const Field& field) { return regular(field).nfa.value_or(Nfa()); }

  // In language_sets.cpp.
  Language from_set(const Field& argument);
  void warn_of_rounding(const SetLanguage& set, const Field& argument, const NamedLanguages& names);
  Language combined_sets(const std::string& key, const std::vector<Language>& parts,
                         const std::string& why_no_automaton);
  Nfa every_prefix(const Field& argument);

  // In language_images.cpp.
  Nfa translated(const Field& argument, bool is_image);
  Nfa operand_over(Alphabet& alphabet, const Field& argument);

  // In language_operands.cpp.
  struct Operand {
    std::string name;
    std::optional<Alphabet> alphabet{};
    const Dfa* value = nullptr;  // none while they are being found
  };
  const Dfa* operand(const std::string& name, const Field& field);
  [[nodiscard]] bool has_operand_values() const {
    return !operands_.empty() && operands_[0].value != nullptr;
  }
  Language read_once_if_fixed(const Field& field);
  Language read_afresh(const Field& field);

  SpecScope& scope_;
  const Exercise& exercise_;
  Alphabet alphabet_;  // the exercise's, except inside an image or a preimage
  Budget budget_;
  std::vector<std::string> open_names_;
  std::map<std::pair<std::string, std::vector<std::string>>, Language>
      built_;  // by name and alphabet
  std::vector<Operand> operands_;
  Dfa stand_in_;
  std::size_t operand_uses_ = 0;
  // What need not be read again for other operands. The field keeps its address from being reused.
  struct Kept {
    Field field;
    std::optional<Language> language{};
    std::optional<PieceSet> pieces{};
    std::optional<std::pair<Alphabet, Transducer>> translation{};
  };
  Kept& kept(const Field& field);
  std::map<std::pair<const Value*, std::vector<std::string>>, Kept> kept_;
  std::size_t depth_ = 0;
  bool met_doubt_ = false;
};

}  // namespace myhill
