// Kind essay: anything at all, which waits for a person.
#include "grader/kinds/kinds.hpp"

namespace myhill {
namespace {

class EssayChecker : public Checker {
 public:
  [[nodiscard]] Result check(std::string_view) const override {
    return Result::with_message(Verdict::undecided, "essay", "A person marks this answer.");
  }

  [[nodiscard]] std::string answer_template() const override {
    return "Your answer, in your own words.\n";
  }
  [[nodiscard]] Editor editor() const override { return {Editor::Is::prose}; }
  [[nodiscard]] bool takes_as_typed(std::string_view) const override { return true; }
  [[nodiscard]] Marks marks() const override { return Marks::by_a_person; }
};

}  // namespace

std::unique_ptr<const Checker> make_essay_checker(const KindSetup& setup) {
  if (!setup.exercise.mistakes.empty())
    setup.spec.at("mistakes")
        .fail(
            "an essay is marked by a person, so no mistake can be recognised. Notes for the marker "
            "go under \"solutions\".");
  return std::make_unique<EssayChecker>();
}

}  // namespace myhill
