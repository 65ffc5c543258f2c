// Loads an assignment from an assignment file, an exercise file or a folder of exercise files.
#pragma once

#include <filesystem>

#include "grader/exercise/exercise.hpp"
#include "grader/spec/limit_settings.hpp"

namespace myhill {

// Throws UsageError, which is a SpecError where the fault has a place. Given `problems`, a broken
// exercise is recorded there and the others are still read.
Assignment load_assignment(const std::filesystem::path& path, const LimitSettings& limits = {},
                           std::vector<SpecError>* problems = nullptr);

struct CompiledAssignment {
  Assignment assignment;
  std::vector<std::string> exercises;  // in the form of spec/compiled.hpp
};

CompiledAssignment compile_assignment(const std::filesystem::path& path, bool gives_no_feedback);

// Loads `FILE` or `FILE#id`, and keeps only the exercise that is meant.
Assignment load_exercise(const std::string& reference, const LimitSettings& limits = {});

}  // namespace myhill
