// A spec after it has been read and checked.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/automata/machine.hpp"
#include "core/notation/regex_reader.hpp"
#include "core/sets/set_language.hpp"
#include "grader/answers/automata/description.hpp"
#include "grader/exercise/checker.hpp"
#include "grader/exercise/condition.hpp"
#include "grader/exercise/field.hpp"
#include "grader/exercise/kind_traits.hpp"
#include "grader/exercise/rubric.hpp"
#include "grader/exercise/spec_forks.hpp"
#include "grader/exercise/vary.hpp"

namespace myhill {

enum class FeedbackLevel : std::uint8_t { counterexample, verdict, hint, none };

// What holds across kinds. A setting that one kind has is read by that kind, from Settings.
struct Options {
  [[nodiscard]] bool wants_advice() const {
    return partial_credit || feedback == FeedbackLevel::hint;
  }

  Plus plus = Plus::automatic;
  bool complete = false;
  std::optional<std::uint64_t> max_states;
  bool partial_credit = false;
  FeedbackLevel feedback = FeedbackLevel::counterexample;
};

// An exercise's own keys, and behind them the assignment's defaults.
struct Settings {
  [[nodiscard]] std::optional<Field> find(std::string_view key) const {
    const std::optional<Field> found = own ? own->find(key) : std::nullopt;
    return found || !defaults ? found : defaults->find(key);
  }

  std::optional<Field> own, defaults;
};

// A language, together with the way in which the spec gave it, which some kinds ask about.
struct Language {
  [[nodiscard]] bool contains(const Word& word, Budget& budget) const;
  [[nodiscard]] SetLanguage as_set(Budget& budget) const;

  std::optional<Nfa> nfa;
  std::optional<Machine> machine;
  std::optional<Regex> regex;
  std::optional<SetLanguage> set;
  std::string set_text;
  std::string why_no_automaton;   // if `nfa` is not set
  Condition::Shared condition{};  // only under `feedback: hint`
};

// One of a spec's `solutions` or `mistakes`.
struct KeyAnswer {
  std::string text;
  Origin origin;
  std::string hint;
  std::optional<double> credit;
};

struct KeyWord {
  Word word;
  Origin origin;
};

class PlainAnswers;
class Variants;

struct Exercise {
  [[nodiscard]] ReadOptions read_options() const { return {alphabet, limits, options.plus}; }
  // With those for the reason.
  [[nodiscard]] double all_points() const { return points + reason_points.value_or(0); }
  // The checker's template, and a place for any reason.
  [[nodiscard]] std::string answer_form() const {
    return checker->answer_template() + (reason_points ? "\nReason: ...\n" : "");
  }

  std::string id, title, prompt, kind, topic, difficulty;
  Origin origin;
  std::string file;
  Alphabet alphabet;
  double points = 1;                    // for the answer
  std::optional<double> reason_points;  // that a person gives for the sentences beside it
  bool is_bonus = false;
  Rubric rubric;  // for the reason, if one is asked for
  KindTraits traits;
  Options options;
  Settings settings;
  Limits limits;
  Language language;
  std::vector<KeyAnswer> solutions, mistakes;
  std::vector<KeyWord> accepts, rejects;
  std::vector<SpecWarning> warnings;
  bool is_trivial = false;    // the spec says that its target is empty or holds every word
  bool key_in_doubt = false;  // part of the key was left over, so no answer gets a mark
  std::unique_ptr<const Checker> checker;  // refers back to this exercise, which must not move
  std::shared_ptr<const PlainAnswers> plain_answers;  // see spec/plain_answers.hpp

  Ways ways;                    // in which this reading of the spec took its forks
  std::vector<SpecFork> forks;  // that it met
  // The same exercise under the spec's other readings. A mark must hold under all of them.
  std::vector<std::unique_ptr<const Exercise>> rivals;
  bool only_rescues = false;  // of a rival that does not count against a correct answer

  std::unique_ptr<const Exercise> keyless;  // under `feedback: none`: see spec/keyless.hpp

  // An assignment holds the first variant of an exercise that varies, and that one owns the rest.
  Variant variant;
  const Variants* variants = nullptr;
  std::shared_ptr<const Variants> owned_variants;
};

struct Assignment {
  [[nodiscard]] std::vector<std::string> ids() const;
  // Without those of bonus exercises.
  [[nodiscard]] double points() const;
  // Throws UsageError, suggesting the nearest id.
  [[nodiscard]] const Exercise& exercise(std::string_view id) const;

  [[nodiscard]] bool varies() const;

  std::string title, instructions, seed;
  Limits limits;
  std::vector<std::unique_ptr<const Exercise>> exercises;
  std::vector<std::string> files;  // all that were read, the assignment's own first
};

}  // namespace myhill
