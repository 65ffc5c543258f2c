#include "grader/kinds/regex_cells.hpp"

#include <fmt/format.h>

#include "grader/feedback/counterexamples.hpp"

namespace myhill {

bool RegexCells::agree(NodeId given, NodeId wanted, std::string* cause) {
  if (given == wanted) return true;
  const auto nfa_of = [&](NodeId regex) {
    Nfa nfa = to_nfa(builder.rooted_at(regex), exercise_.alphabet.size(), exercise_.limits);
    budget.spend(8 * nfa.edges.size());
    return nfa;
  };
  const Nfa target = nfa_of(wanted);
  const Difference difference = decide(target, nfa_of(given), budget);
  if (difference.differs() && cause != nullptr)
    *cause = brief_difference(difference, exercise_.alphabet);
  return difference.equal();
}

NodeId RegexCells::mark(const std::string& name, const RegexEntry& given, Wanted wanted) {
  std::vector<NodeId> readings;
  readings.reserve(given.readings.size());
  for (const RegexReading& reading : given.readings)
    readings.push_back(builder.adopt(reading.regex));
  tally.note_content({readings[0]});
  for (std::size_t i = 0; i < readings.size(); ++i) {
    const NodeId reading = readings[i];
    if (!agree(reading, wanted.expected) && !agree(reading, wanted.truth)) continue;
    if (const std::optional<Doubt>& against = given.readings[i].against)
      tally.doubt(*against, show_reading(given.readings[i].regex, exercise_.alphabet));
    tally.right(exercise_.options.partial_credit && !agree(reading, RegexBuilder::nothing) &&
                !agree(reading, wanted.before));
    return reading;
  }
  std::string cause;
  agree(readings[0], wanted.expected, &cause);
  tally.wrong("wrong-cell", fmt::format("{} is wrong: it {}.", name, cause), given.place);
  return readings[0];
}

}  // namespace myhill
