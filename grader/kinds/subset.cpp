// Kind subset: the subset construction of a given NFA.
#include "grader/answers/automata/table_writer.hpp"
#include "grader/feedback/counterexamples.hpp"
#include "grader/kinds/constructed_table.hpp"

namespace myhill {
namespace {

class SubsetChecker : public ConstructionChecker {
 public:
  explicit SubsetChecker(const KindSetup& setup)
      : ConstructionChecker(setup), nfa_(*setup.exercise.language.machine) {
    prepare(subset_construction(nfa_));
  }

  [[nodiscard]] std::string answer_template() const override { return template_with("{...}"); }
  [[nodiscard]] Editor editor() const override { return editor_with("{...}"); }
  [[nodiscard]] std::string givens() const override {
    return write_table(nfa_, exercise_.alphabet) + which_rows();
  }

 private:
  [[nodiscard]] Meant meaning_of(std::string_view name, Span place) const override {
    return set_named(nfa_, name, place);
  }
  [[nodiscard]] std::string fault_in(const Meaning& given, const Meaning& expected) const override {
    return set_fault(nfa_, given, expected);
  }

  // The row of one state is the NFA's own, unless ε-moves add to it.
  [[nodiscard]] bool is_copied(const Meaning& row, Symbol symbol,
                               const Meaning& cell) const override {
    return row.size() == 1 &&
           (symbol == epsilon || std::all_of(cell.begin(), cell.end(), [&](State to) {
              return holds(nfa_.nfa.edges, Edge{row[0], symbol, to});
            }));
  }
  [[nodiscard]] std::vector<const Machine*> given_machines() const override { return {&nfa_}; }

  const Machine& nfa_;
};

}  // namespace

std::unique_ptr<const Checker> make_subset_checker(const KindSetup& setup) {
  return std::make_unique<SubsetChecker>(setup);
}

}  // namespace myhill
