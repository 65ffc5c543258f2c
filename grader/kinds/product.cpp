// Kind product: the product of two given DFAs, for their union, intersection or difference.
#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/answers/automata/table_writer.hpp"
#include "grader/kinds/constructed_table.hpp"

namespace myhill {
namespace {

Machine given_dfa(const KindSetup& setup, std::string_view key) {
  const Field field = setup.spec.at(key);
  Machine machine = setup.languages.automaton(field);
  if (const auto fault = nondeterminism(machine, setup.exercise.alphabet))
    field.fail(fmt::format("a product needs DFAs, but {}.", fault->text));
  return machine;
}

class ProductChecker : public ConstructionChecker {
 public:
  explicit ProductChecker(const KindSetup& setup)
      : ConstructionChecker(setup),
        left_(given_dfa(setup, "left")),
        right_(given_dfa(setup, "right")),
        operation_(setup.spec.at("operation").choice(operations_)) {
    prepare(product_construction(left_, right_, static_cast<Operation>(operation_)));
  }

  [[nodiscard]] std::string answer_template() const override { return template_with("(...,...)"); }
  [[nodiscard]] Editor editor() const override { return editor_with("(...,...)"); }

  [[nodiscard]] std::string givens() const override {
    return fmt::format(
        "First DFA:\n{}Second DFA:\n{}Operation: {}\n{}", write_table(left_, exercise_.alphabet),
        write_table(right_, exercise_.alphabet), operations_[operation_], which_rows());
  }

 private:
  [[nodiscard]] Meant meaning_of(std::string_view name, Span place) const override {
    return pair_named(left_, right_, name, place);
  }

  [[nodiscard]] std::vector<const Machine*> given_machines() const override {
    return {&left_, &right_};
  }

  [[nodiscard]] std::string fault_in(const Meaning& given, const Meaning& expected) const override {
    return fmt::format("follow the {} DFA again", given[0] != expected[0] ? "first" : "second");
  }

  const std::vector<std::string> operations_{"union", "intersection", "difference"};
  Machine left_, right_;
  std::size_t operation_;
};

}  // namespace

std::unique_ptr<const Checker> make_product_checker(const KindSetup& setup) {
  return std::make_unique<ProductChecker>(setup);
}

}  // namespace myhill
