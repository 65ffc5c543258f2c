#include "grader/bundle/bundle.hpp"
#include "grader/cli/command.hpp"
#include "grader/exercise/variants.hpp"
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
void add_typed_answers(Submission& submission, const Assignment& assignment, const Value& data) {
  const Value* typed = data.find("submitted_answers");
  for (std::uint32_t i = 0; typed != nullptr && i < assignment.exercises.size(); ++i) {
    const Value* answer = typed->find(assignment.exercises[i]->id);
    if (answer == nullptr && assignment.exercises.size() == 1) answer = typed->find("answer");
    if (answer != nullptr)
      submission.answers.push_back(
          {i, decode(answer->flattened()).whole(), Origin::of_file(answer->key)});
  }
}

const Value& entry_at(const Value& data, std::initializer_list<std::string_view> path) {
  static const Value nothing;
  const Value* value = &data;
  for (const std::string_view key : path)
    value = value->find(key) != nullptr ? value->find(key) : &nothing;
  return *value;
}

// By the number that the institution gave, or else by their address, as in Gradescope's export.
Identity user_in(const Value& data) {
  const Value& users = entry_at(data, {"users"});
  Identity who;
  for (const Value& user :
       users.is_list() ? users.items : std::vector{entry_at(data, {"options", "user"})}) {
    for (const char* key : {"sid", "uin", "email", "uid"}) {
      const std::string_view id = trim(entry_at(user, {key}).text);
      if (!id.empty() && id != "null") who.aliases.emplace_back(id);
    }
  }
  if (!who.aliases.empty()) who.student = who.aliases[0];
  return who;
}

// Where the platform names nobody, the files may.
void settle_whose(Submission& submission, Identity who, const Assignment& assignment) {
  for (const Answer& answer : submission.answers) {
    if (who.student.empty() && answer.stated_id) who.student = *answer.stated_id;
  }
  for (Answer& answer : submission.answers) {
    if (who.student.empty() && variant_count(*assignment.exercises[answer.exercise]) > 1)
      answer.doubt({"The platform did not say whose answer this is, so its variant is not known."});
  }
  if (!who.student.empty()) submission.who = std::move(who);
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
  const char* data_file = gradescope ? "submission_metadata.json" : "data/data.json";
  const bool needs_data = !gradescope || assignment.varies();
  const Value data =
      needs_data && fs::exists(data_file) ? parse_json(read_text(data_file)) : Value{};
  add_typed_answers(typed, assignment, data);
  ClassInput input = read_one_student(
      assignment,
      fs::exists(folder) ? std::vector<std::string>{folder} : std::vector<std::string>{},
      std::move(typed));
  // PrairieLearn has the variant that its question showed.
  const std::optional<std::size_t> shown =
      parse_natural(entry_at(data, {"params", "variant"}).text);
  if (!shown && assignment.varies()) settle_whose(input.submissions[0], user_in(data), assignment);
  grade_class(assignment, input.submissions, {.student_can_retry = true, .variant = shown},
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
