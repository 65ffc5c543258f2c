// The layouts that myhill tries. In each, the student is the name at one level of every path: the
// folder in the call, the first name in it, the second name, and so on.
#pragma once

#include "grader/intake/layout/layout.hpp"
#include "grader/intake/layout/path_readings.hpp"

namespace myhill {

// A layout, and what speaks for it. Only files with answers are counted, if there are any.
struct Candidate {
  Layout layout{};
  std::size_t level = 0;
  std::size_t files = 0, answers = 0;  // that reach a student
  std::size_t listed = 0, with_ids = 0, in_folders = 0,
              dated = 0;     // files, by their student's name
  std::size_t telling = 0;   // the name stands at this level, and is more than "work" or "secA"
  std::size_t at_level = 0;  // the path has so many names
  std::size_t students = 0;
  std::size_t crowded = 0;    // students with two answers to one exercise under different names
  std::size_t repeating = 0;  // with two, under any names
  std::size_t with_several_names = 0, in_several_sections = 0;
  bool has_a_word_in_several_sections = false;
};

Candidate candidate_at(std::size_t level, std::span<const Classified> files,
                       const std::vector<PathReading>& readings, const IntakeContext& context);

}  // namespace myhill
