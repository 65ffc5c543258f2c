#pragma once

#include <filesystem>

#include "grader/input/json_object.hpp"
#include "grader/input/value.hpp"
#include "grader/spec/grade.hpp"

namespace myhill::test {

inline const Alphabet ab("ab");

// Throws SpecError.
std::unique_ptr<const Exercise> exercise_from(const std::string& yaml);
// A regex exercise over {a, b}, unless `more` is set to other keys.
std::unique_ptr<const Exercise> exercise_for(
    const std::string& language, const std::string& more = "kind: regex, alphabet: [a, b]");

// The messages' texts, a line each.
std::string texts(const Result& result);
const Message* message_with(const Result& result, std::string_view code);
std::string_view verdict(const Exercise& exercise, std::string_view answer);

// A file of the public corpus, which may lie beside the checkout. If it does not, this says that
// the test is skipped and returns nothing.
std::optional<std::filesystem::path> corpus_file(const std::string& name);

// The reference answers of one or more kinds in the TheorieLearn corpus.
struct Reference {
  std::string alphabet;
  std::string text;
};
std::vector<Reference> theorielearn(std::initializer_list<std::string_view> kinds);

// As a 5-tuple with states q0, q1 and so on.
std::string as_tuple(const Nfa& nfa, const Alphabet& alphabet);

}  // namespace myhill::test
