#include "grader/feedback/credit.hpp"

#include <fmt/format.h>

#include <cmath>

#include "core/automata/operations.hpp"
#include "core/diagnosis/closeness.hpp"
#include "core/diagnosis/slips.hpp"
#include "core/diagnosis/structure_share.hpp"
#include "core/support/text.hpp"
#include "grader/exercise/checker.hpp"

namespace myhill {
namespace {

constexpr double credit_for_agreement = 0.45;
constexpr unsigned most_slips = 3;
// A few changes turn a small DFA into that of any other exercise.
constexpr std::size_t moves_for_each_slip = 4;

// The margin keeps 0.6 from becoming 55.
int percent_in_steps(double share, int step) {
  return step * static_cast<int>(std::floor(100 * share / step + 1e-6));
}

// Apart from ε, it takes every word or none.
bool is_trivial(const Dfa& dfa) {
  return dfa.size() <= 2 && std::all_of(dfa.table.begin(), dfa.table.end(),
                                        [&](State next) { return next == dfa.size() - 1; });
}

bool shares_a_word(const Nfa& target, const Nfa& answer, Budget& budget) {
  return holds(useful_states(intersect(target, answer, budget), budget), true);
}

// Beyond one, they are counted in the student's own DFA, or else in that of their language.
std::optional<unsigned> slips_in(const Miss& miss, Budget& budget) {
  if (miss.is_one_slip) return 1;
  if (!miss.wanted || !miss.given) return std::nullopt;
  const auto most = static_cast<unsigned>(
      std::min<std::size_t>(most_slips, miss.wanted->table.size() / moves_for_each_slip));
  if (most < 2) return std::nullopt;
  const std::optional<unsigned> slips =
      miss.is_a_dfa
          ? count_slips(*miss.wanted, completed(miss.answer), miss.answer.starts[0], most, budget)
          : count_slips(*miss.wanted, *miss.given, 0, most, budget);
  return slips ? std::optional(std::max(2U, *slips)) : std::nullopt;
}

}  // namespace

void give_credit(Result& result, double credit, std::string_view reason) {
  const int percent = percent_in_steps(std::min(credit, most_partial_credit), 5);
  result.credit = percent / 100.0;
  result.say("partial-credit", fmt::format("Partial credit: {}%, because {}.", percent, reason));
}

void credit_language(Result& result, const Miss& miss, const Target& target, const Limits& limits) {
  if (miss.given && is_trivial(*miss.given))
    return give_credit(result, 0, "an answer that takes every word or none earns nothing");
  std::optional<StructureShare> share;
  if (miss.wanted && miss.given) {
    share = within_limits<StructureShare>(limits, [&](Budget& budget) {
      return measure_structure(*miss.wanted, *miss.given, budget);
    });
  }
  const auto is_disjoint = [&](Budget& budget) {
    return !shares_a_word(target.nfa(), miss.answer, budget);
  };
  if ((!share || share->inside == 0) && within_limits<bool>(limits, is_disjoint).value_or(false))
    return give_credit(result, 0, "your answer takes no word of the language");
  const std::optional<unsigned> slips =
      within_limits<unsigned>(limits, [&](Budget& budget) { return slips_in(miss, budget); });
  // The test words are short, so a mere list of words could pass many.
  const bool is_a_list = share && count_words(*miss.given) && !count_words(*miss.wanted);
  const double agreement = share && !is_a_list ? share->beyond_chance() : 0;
  constexpr const char* distances[] = {"one change", "two changes", "three changes"};
  give_credit(result, (slips ? 1.0 / (1U << *slips) : 0) + credit_for_agreement * agreement,
              fmt::format("your answer is {} from right, and {}",
                          slips ? distances[*slips - 1] : "more than one change",
                          share ? fmt::format("agrees {}% with the language",
                                              percent_in_steps(agreement, 1))
                                : "is too large to measure against the language"));
}

}  // namespace myhill
