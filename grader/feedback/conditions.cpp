#include "grader/feedback/conditions.hpp"

#include <fmt/format.h>

#include "core/automata/simulator.hpp"
#include "core/support/text.hpp"
#include "grader/feedback/wording.hpp"

namespace myhill {
namespace {

constexpr std::size_t most_facts = 3;

// Every fact is true of the word. One that has no phrase is empty.
struct Assessment {
  bool is_met;
  std::vector<std::string> because{};   // together they settle it
  std::vector<std::string> although{};  // they would point the other way
};

void add(std::vector<std::string>& facts, const std::vector<std::string>& more) {
  for (const std::string& fact : more) {
    if (!holds(facts, fact)) facts.push_back(fact);
  }
}

// Recursion is bounded by the size that `combined` allows.
Assessment assess(const Condition& condition, const Word& word, Budget& budget) {
  using Is = Condition::Is;
  if (condition.is == Is::plain) {
    const bool is_met = accepts(condition.nfa, word, budget);
    return {is_met, {is_met ? condition.phrase.if_met : condition.phrase.if_broken}};
  }
  std::vector<Assessment> parts;
  std::size_t met = 0;
  for (const Condition::Shared& part : condition.parts)
    met += parts.emplace_back(assess(*part, word, budget)).is_met ? 1 : 0;
  if (condition.is == Is::negation) {
    parts[0].is_met = met == 0;
    return parts[0];
  }
  Assessment whole{condition.is == Is::all   ? met == parts.size()
                   : condition.is == Is::any ? met > 0
                                             : met == 1};
  const bool one_settles = condition.is == (whole.is_met ? Is::any : Is::all);
  for (const Assessment& part : parts) {
    if (!one_settles) {
      add(whole.because, part.because);
    } else if (part.is_met != whole.is_met) {
      add(whole.although, part.because);
    } else if (whole.because.empty() || holds(whole.because, "")) {
      whole.because = part.because;
    }
  }
  return whole;
}

}  // namespace

std::string explain_conditions(const Condition& target, const Word& word, const Alphabet& alphabet,
                               Budget& budget) {
  constexpr std::size_t longest_repeated = 12;
  if (target.is == Condition::Is::plain) return {};
  Assessment found = assess(target, word, budget);
  // A part of the reason must not pass for the whole.
  const bool has_more = std::erase(found.because, "") > 0 || found.because.size() > most_facts;
  // What a word of the language does without is of no help.
  if (found.is_met) found.although.clear();
  std::erase(found.although, "");
  std::erase_if(found.although,
                [&](const std::string& fact) { return holds(found.because, fact); });
  if (found.because.empty() && found.although.empty()) return {};
  found.because.resize(std::min(found.because.size(), most_facts - (has_more ? 1 : 0)));
  if (has_more)
    found.because.emplace_back(found.is_met ? "meets the other conditions"
                                            : "breaks another condition");
  found.although.resize(std::min(found.although.size(), most_facts - found.because.size()));
  const std::string subject = word.size() <= longest_repeated ? brief(word, alphabet) : "That word";
  return fmt::format("{} {}{}.", subject,
                     found.although.empty() ? "" : listed(found.although, "and") + ", but ",
                     listed(found.because, "and"));
}

}  // namespace myhill
