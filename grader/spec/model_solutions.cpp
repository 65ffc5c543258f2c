#include "grader/spec/model_solutions.hpp"

#include "core/regex/from_automaton.hpp"
#include "core/support/text.hpp"
#include "grader/answers/automata/table_writer.hpp"
#include "grader/answers/steps/choices.hpp"
#include "grader/kinds/preview.hpp"
#include "grader/spec/grade.hpp"

namespace myhill {
namespace {

constexpr std::size_t longest_worked_regex = 2000;

// The likeliest to meet the exercise's demands of form comes first. Throws LimitReached.
std::vector<std::string> descriptions_of_target(const Exercise& exercise) {
  constexpr State most_states = 40;
  const Alphabet& alphabet = exercise.alphabet;
  if (exercise.language.regex && exercise.traits.may_be_regex)
    return {to_text(*exercise.language.regex, alphabet, longest_worked_regex)};
  std::vector<std::string> texts;
  const std::optional<Dfa>& dfa = exercise.checker->target()->small_dfa();
  if (dfa && dfa->size() <= most_states) {
    if (!exercise.traits.may_be_table) {
      Budget budget(exercise.limits.work / 100);
      RegexBuilder builder;
      const NodeId root = Gnfa(dfa->to_nfa(), builder).finish(budget);
      return {to_text(builder.rooted_at(root), alphabet, longest_worked_regex)};
    }
    if (exercise.traits.is_deterministic)
      texts.push_back(write_table(with_numbered_states(dfa->to_nfa()), alphabet));
    texts.push_back(write_table(without_trap(*dfa), alphabet));
  }
  // An NFA may have to be smaller than any DFA.
  if (const std::optional<Nfa>& key = exercise.language.nfa; key && key->size() <= most_states)
    texts.push_back(write_table(with_numbered_states(*key), alphabet));
  return texts;
}

}  // namespace

std::vector<std::string> model_solutions(const Exercise& exercise) {
  std::vector<std::string> texts;
  texts.reserve(exercise.solutions.size());
  for (const KeyAnswer& solution : exercise.solutions) texts.push_back(solution.text);
  if (!texts.empty()) return texts;
  const Checker& checker = *exercise.checker;
  if (checker.marks() == Checker::Marks::stated) {
    for (const std::size_t option : checker.right_options())
      texts.push_back(option_label(option) + " " + checker.editor().options[option]);
    return {texts.empty() ? "none" : join(texts, "\n")};
  }
  try {
    texts = exercise.traits.describes_target ? descriptions_of_target(exercise)
                                             : std::vector{checker.worked_solution()};
  } catch (const LimitReached&) {
    return {};
  }
  for (const std::string& text : texts) {
    if (grade_by_own_key(exercise, text).verdict == Verdict::correct) return {text};
  }
  return {};
}

}  // namespace myhill
