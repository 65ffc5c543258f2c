#include "grader/bundle/bundle.hpp"
#include "grader/cli/command.hpp"
#include "grader/grading/batch.hpp"
#include "grader/input/decode.hpp"
#include "grader/input/value.hpp"
#include "grader/intake/intake.hpp"
#include "grader/report/autograder.hpp"
#include "grader/report/output.hpp"
#include "grader/system/files.hpp"
#include "grader/system/loader.hpp"
#include "grader/system/z3.hpp"

namespace myhill {
namespace {

namespace fs = std::filesystem;

// Answers typed into ordinary inputs exist only in data.json.
void add_typed_answers(Submission& submission, const Assignment& assignment,
                       const fs::path& data_file) {
  if (!fs::exists(data_file)) return;
  const Value data = parse_json(read_text(data_file));
  const Value* typed = data.find("submitted_answers");
  for (std::uint32_t i = 0; typed != nullptr && i < assignment.exercises.size(); ++i) {
    const Value* answer = typed->find(assignment.exercises[i]->id);
    if (answer == nullptr && assignment.exercises.size() == 1) answer = typed->find("answer");
    if (answer != nullptr)
      submission.answers.push_back(
          {i, decode(answer->flattened()).whole(), Origin::of_file(answer->key)});
  }
}

int run_autograde(const Arguments& arguments) {
  // Half of what a PrairieLearn job is given, so that the student gets "undecided" and no timeout.
  stop_z3_after(std::chrono::seconds(platform_timeout_seconds / 2));
  const bool gradescope = arguments.text("PLATFORM") == "gradescope";
  const fs::path root = fs::absolute(arguments.text("ROOT"));
  const std::string spec = arguments.text("ASSIGNMENT");
  const Assignment assignment = arguments.has("--exercise")
                                    ? load_exercise(spec + "#" + arguments.text("--exercise"))
                                    : load_assignment(spec);
  // From here, messages name the student's files without the platform's folders.
  fs::current_path(root);
  const char* folder = gradescope ? "submission" : "student";
  Submission typed{{"student"}};
  if (!gradescope) add_typed_answers(typed, assignment, "data/data.json");
  const ClassInput input = read_one_student(
      assignment,
      fs::exists(folder) ? std::vector<std::string>{folder} : std::vector<std::string>{},
      std::move(typed));
  grade_class(assignment, input.submissions, {.student_can_retry = true},
              [&](std::span<MarkedStudent> students) {
                fs::create_directories("results");
                write_file_atomically(
                    "results/results.json",
                    gradescope
                        ? gradescope_results(students[0], input.notices)
                        : prairielearn_results(students[0], arguments.has("--single-attempt")));
              });
  return 0;
}

}  // namespace

Command autograde_command() {
  return {"autograde",
          "Grade one submission inside a platform; bundles run this",
          {platform_parameter(),
           assignment_parameter(),
           {"ROOT", Takes::required_one, "The platform's folder: /autograder or /grade"},
           {"--exercise", Takes::one, "Grade only this exercise", "ID"},
           {"--single-attempt", Takes::nothing, "The bundle was made with this option"}},
          run_autograde};
}

}  // namespace myhill
