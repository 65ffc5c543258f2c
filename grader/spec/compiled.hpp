// An exercise in the form that a static site carries to a student's browser.
//
// It is the spec without its solutions, and with each regular language built into an automaton, so
// it names no file and holds no key as text. What states the question stays as it was written: a
// set that is not regular, or a language in terms of an arbitrary L. None of it is secret from
// someone who reads the bytes. Under `feedback: none` there is no key in it at all. A spec with
// several readings gives each, with spaces between, and one with variants a line for each.
#pragma once

#include "grader/spec/exercise_reader.hpp"

namespace myhill {

// Reads as read_exercise does, and leaves the compiled form in `compiled`.
std::unique_ptr<Exercise> read_and_compile(const Field& spec, const std::string& default_id,
                                           const ExerciseContext& context, std::string& compiled);

// The host must outlive the exercise. Throws UsageError.
std::unique_ptr<const Exercise> read_compiled(std::string_view compiled, const Host& host);

}  // namespace myhill
