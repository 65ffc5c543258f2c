#include "grader/exercise/question.hpp"

#include <fmt/format.h>

#include "grader/input/hash.hpp"

namespace myhill {

std::string short_digest(std::string_view text) {
  return fmt::format("{:016x}", stable_hash(text)).substr(0, short_digest_size);
}

std::string digest_of_question(const Exercise& exercise) {
  std::string question =
      fmt::format("{}|{}|{}|{}|{}", exercise.kind, exercise.title, exercise.prompt,
                  exercise.alphabet.show(), exercise.checker->givens());
  std::erase_if(question, [](char c) { return c == ' ' || c == '\n'; });
  return short_digest(question);
}

bool can_be_right_by_luck(const Exercise& exercise) {
  return exercise.checker->marks() == Checker::Marks::stated;
}

Doubt doubt_about_changed_question(const Exercise& exercise) {
  return {.text = "The question has changed since this answer was written.",
          .unless_correct = !can_be_right_by_luck(exercise)};
}

}  // namespace myhill
