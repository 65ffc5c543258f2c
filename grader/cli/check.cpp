#include "grader/cli/command.hpp"
#include "grader/exercise/variants.hpp"
#include "grader/input/unopenable.hpp"
#include "grader/intake/register/file_caveats.hpp"
#include "grader/intake/submissions/answer_places.hpp"
#include "grader/intake/submissions/shares.hpp"
#include "grader/report/feedback.hpp"
#include "grader/report/json.hpp"
#include "grader/spec/keyless.hpp"
#include "grader/system/files.hpp"
#include "grader/system/loader.hpp"
#include "grader/system/terminal.hpp"

namespace myhill {
namespace {

int run_check(const Arguments& arguments) {
  const bool from_file = arguments.has("--file");
  if (from_file == arguments.has("ANSWER"))
    throw UsageError("give the answer either as an argument or with --file PATH.");
  const Assignment assignment =
      with_warnings_shown(load_exercise(arguments.text("EXERCISE"), arguments.all("--limit")));
  const Exercise& first = *assignment.exercises[0];
  const std::string path = arguments.text("--file");
  Answer answer{0, "", Origin::of_file(from_file && path != "-" ? path : "answer")};
  std::optional<Result> unread;
  try {
    const Contents decoded = read_contents(
        from_file ? read_bytes(path, first.limits.file_bytes) : arguments.text("ANSWER"),
        first.limits);
    if (!decoded.encoding_fault.empty()) throw Unopenable(decoded.encoding_fault);
    answer = whole_file(decoded, answer.origin, 0, first);
    if (auto places = split_by_places(decoded.text, answer.origin, ExerciseMatcher(assignment)))
      answer = std::move(places->answers.back());
    if (decoded.is_converted) add_caveats_of({decoded, path, {path}}, first, answer);
  } catch (const UsageError&) {
    throw;
  } catch (const std::runtime_error&) {
    unread = result_of_current_exception();
  }
  // A sheet says whose it is.
  const Exercise& exercise = answer.stated_id && !arguments.has("--student")
                                 ? variant_for(first, *answer.stated_id)
                                 : variant_from(arguments, first);
  Result result = unread ? std::move(*unread)
                  : answer.problem
                      ? *answer.problem
                      : result_for_the_student(exercise, answer.written(),
                                               answer.caveats ? *answer.caveats : Caveats{});
  const bool passes = result.verdict == Verdict::correct || result.verdict == Verdict::handed_in;
  std::error_code unknown;
  if (!from_file && result.verdict == Verdict::invalid &&
      std::filesystem::is_regular_file(answer.text, unknown)) {
    warn("the answer is the name of a file. To check what the file holds, put --file before it.");
  }
  const Mark mark{&exercise, &answer, std::make_shared<const Result>(std::move(result))};
  if (arguments.text("--format") == "json") {
    std::string json;
    append_result_json(json, mark, nullptr);
    print(json + "\n");
  } else {
    print(feedback_text(mark, wants_colour()));
  }
  return passes ? 0 : 1;
}

}  // namespace

Command check_command() {
  return {"check",
          "Check one answer",
          {exercise_parameter(),
           {"ANSWER", Takes::one, "The answer itself"},
           {"--file", Takes::one, "Read the answer from a file; - is standard input", "PATH"},
           student_parameter(),
           format_parameter(),
           limit_parameter()},
          run_check};
}

}  // namespace myhill
