#include "grader/kinds/regex_cells.hpp"

#include <fmt/core.h>

#include "grader/answers/statements.hpp"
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

NodeId RegexCells::mark(const std::string& name, std::string_view text, NodeId expected,
                        NodeId truth) {
  std::vector<NodeId> readings;
  for (const Regex& reading :
       readings_of(answer_, text, {exercise_.alphabet, exercise_.limits, exercise_.options.plus}))
    readings.push_back(builder.adopt(reading));
  for (const NodeId reading : readings) {
    if (!agree(reading, expected) && !agree(reading, truth)) continue;
    // Cells that are empty in truth count for nothing, or a table of ∅ would earn marks.
    if (truth != RegexBuilder::nothing) tally.right(!agree(reading, RegexBuilder::nothing));
    return reading;
  }
  std::string cause;
  agree(readings[0], expected, &cause);
  tally.wrong("wrong-cell", fmt::format("{} is wrong: it {}.", name, cause),
              span_in(answer_, text));
  return readings[0];
}

}  // namespace myhill
