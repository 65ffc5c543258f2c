#include <fmt/format.h>

#include "grader/cli/command.hpp"
#include "grader/report/feedback.hpp"
#include "grader/system/loader.hpp"

namespace myhill {
namespace {

int run_show(const Arguments& arguments) {
  const Assignment assignment = with_warnings_shown(load_exercise(arguments.text("EXERCISE")));
  const Exercise& exercise = variant_from(arguments, *assignment.exercises[0]);
  std::string text;
  if (!arguments.has("--template")) {
    text = fmt::format("{} ({}, {}{})\n\n", exercise.title, exercise.kind,
                       points_in_words(exercise.all_points()), exercise.is_bonus ? ", bonus" : "");
    if (!exercise.prompt.empty()) text += exercise.prompt + "\n\n";
    if (exercise.alphabet.size() > 0 && !exercise.traits.chooses_own_symbols)
      text += fmt::format("Alphabet: {}\n", exercise.alphabet.show());
    text += exercise.checker->givens() + "\nWrite your answer in this form:\n\n";
  }
  print(printable(text + exercise.answer_form()));
  return 0;
}

}  // namespace

Command show_command() {
  return {"show",
          "Print an exercise's prompt and an answer template",
          {exercise_parameter(),
           student_parameter(),
           {"--template", Takes::nothing, "Print only the template"}},
          run_show};
}

}  // namespace myhill
