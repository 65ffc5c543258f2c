// The work that a person looks at to give one mark, and a hash by which the mark notices that the
// work has changed. Saved marks depend on it.
//
//   An answer in text                       that text, and the pictures named for its exercise
//   A picture, or text that points to one   also whatever was handed in for no exercise
//   Nothing, or nothing readable            also every picture, as it may be in any of them
#pragma once

#include "grader/grading/marks.hpp"

namespace myhill {

enum class Extent : std::uint8_t { own, unassigned, everything };

Extent extent_of(const Mark& mark);
bool is_within(const Attachment& attachment, Extent extent, std::size_t exercise);

// The first is the one to save. The others are what the same work had in earlier releases.
std::vector<std::string> fingerprints_of(const MarkedStudent& student, std::size_t exercise);

}  // namespace myhill
