#include "grader/bundle/instructions.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/exercise/variants.hpp"
#include "grader/report/autograder.hpp"
#include "grader/report/feedback.hpp"
#include "grader/spec/grade.hpp"

namespace myhill {
namespace {

// Such as a proof that can only be checked.
bool has_no_sure_solution(const Exercise& exercise) {
  const auto waits = [&](const KeyAnswer& solution) {
    return grade_answer(exercise, solution.text).verdict == Verdict::undecided;
  };
  return !is_for_staff(exercise) && !exercise.solutions.empty() &&
         std::all_of(exercise.solutions.begin(), exercise.solutions.end(), waits);
}

bool asks_for_a_reason(const Exercise& exercise) { return exercise.reason_points.has_value(); }

bool is_only_read(const Exercise& exercise) { return exercise.keyless && !is_for_staff(exercise); }

bool has_variants(const Exercise& exercise) { return variant_count(exercise) > 1; }

class Checklist {
 public:
  Checklist(const Assignment& assignment, std::string_view platform)
      : assignment_(assignment), text_(fmt::format("On {}, course staff must:\n", platform)) {}

  void add(std::string_view step) {
    text_ += fmt::format("{}. {}\n", ++steps_, replace_all(step, "\n", "\n   "));
  }

  // `step` has a place for the exercises that pass the test, and is left out if none does.
  void add_for(bool (*test)(const Exercise&), std::string_view step, Part part = Part::answer) {
    std::vector<std::string> names;
    for (const auto& exercise : assignment_.exercises) {
      if (test(*exercise))
        names.push_back(
            fmt::format("{} ({})", exercise->id, points_in_words(points_for(part, *exercise))));
    }
    if (!names.empty()) add(replace_all(step, "{}", join(names, ", ")));
  }

  [[nodiscard]] const std::string& text() const { return text_; }

 private:
  const Assignment& assignment_;
  std::string text_;
  std::size_t steps_ = 0;
};

constexpr std::string_view expect_undecided =
    "Expect to mark the right answers to {}:\neven the key's own solutions are undecided.";

}  // namespace

std::string gradescope_instructions(const Assignment& assignment) {
  double points = 0;
  for (const auto& exercise : assignment.exercises)
    points +=
        is_for_staff(*exercise) || exercise->is_bonus || exercise->keyless ? 0 : exercise->points;
  Checklist list(assignment, "Gradescope");
  list.add(fmt::format("Set \"Autograder Points\" to {}.", format_number(points)));
  list.add("Tick \"Enable Manual Grading\" in the assignment's settings.");
  list.add_for(is_for_staff,
               "Under \"Edit Outline\", add a question for each exercise that only a person can "
               "mark:\n{}.");
  list.add_for(is_only_read,
               "Export the submissions and run `myhill grade` to mark {}.\nUnder \"feedback: "
               "none\" the autograder only reads answers, and gives no score.");
  list.add_for(has_variants,
               "Show each student their own variant of {},\nby the student id that Gradescope's "
               "roster has for them.");
  list.add_for(asks_for_a_reason,
               "Under \"Edit Outline\", add a question for the reason in each of:\n{}.",
               Part::reason);
  list.add_for([](const Exercise& exercise) { return exercise.is_bonus; },
               "Let the autograder's score go above its maximum, for the bonus in {}.");
  list.add(
      "Under \"Edit Outline\", add a question of 0 points for undecided answers, and let its\n"
      "score go above that maximum. The autograder's score leaves those answers out.");
  list.add(
      "Before publishing, give their points there to the tests that say \"Not marked yet\", and\n"
      "look at those that could not be read. `myhill grade` on \"Export submissions\" lists both.");
  list.add_for(has_no_sure_solution, expect_undecided);
  list.add_for(has_secret_score,
               "Publish the grades only when nobody can resubmit. Until then students see neither\n"
               "their total nor the score of {}.");
  return list.text();
}

std::string prairielearn_instructions(const Assignment& assignment) {
  Checklist list(assignment, "PrairieLearn");
  list.add("Unpack the zip in the course's root, and add its questions to an assessment.");
  list.add_for(has_variants,
               "On the course's settings page, let questions receive user data. Otherwise the "
               "variants of\n{} are drawn at random, and not by the student's UIN.");
  list.add_for(is_only_read,
               "Mark {} by hand: under \"feedback: none\" they are only read.\nTo have them marked "
               "here, use \"feedback: verdict\" and set \"allowRealTimeGrading\" to false.");
  list.add_for(is_for_staff, "Give manual points to, and mark by hand, {}.");
  list.add_for(asks_for_a_reason, "Give manual points to, and mark by hand, the reason in {}.",
               Part::reason);
  list.add(
      "When the assessment closes, mark by hand each question whose last submission was not\n"
      "gradable, or says \"Not marked yet\": it could not be read, or is undecided.");
  list.add_for(has_no_sure_solution, expect_undecided);
  list.add_for(has_secret_score,
               "Allow one attempt, or set \"allowRealTimeGrading\" to false, for {}:\n"
               "over several attempts, partial scores give the answer away.");
  return list.text();
}

}  // namespace myhill
