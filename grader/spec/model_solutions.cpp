#include "grader/spec/model_solutions.hpp"

#include "core/regex/from_automaton.hpp"
#include "core/support/text.hpp"
#include "grader/answers/automata/table_writer.hpp"
#include "grader/answers/steps/choices.hpp"

namespace myhill {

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
  if (!exercise.traits.describes_target) return {};
  constexpr std::size_t longest_regex = 2000;
  if (exercise.language.regex && exercise.traits.may_be_regex)
    return {to_text(*exercise.language.regex, exercise.alphabet, longest_regex)};
  constexpr State most_states = 40;
  const std::optional<Dfa>& dfa = checker.target()->small_dfa();
  if (!dfa || dfa->size() > most_states) return {};
  if (exercise.traits.may_be_table)
    return {write_table(with_numbered_states(dfa->to_nfa()), exercise.alphabet)};
  try {
    Budget budget(exercise.limits.work / 100);
    RegexBuilder builder;
    const NodeId root = Gnfa(dfa->to_nfa(), builder).finish(budget);
    return {to_text(builder.rooted_at(root), exercise.alphabet, longest_regex)};
  } catch (const LimitReached&) {
    return {};
  }
}

}  // namespace myhill
