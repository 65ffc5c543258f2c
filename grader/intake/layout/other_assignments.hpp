// Finds the files whose path names another assignment, as hw2/q1.txt does in Homework 3.
#pragma once

#include "grader/intake/layout/layout.hpp"

namespace myhill {

enum class Belongs : std::uint8_t { unsaid, here, elsewhere };

// One for each file. A number that most of the class uses is right, whatever the title says.
std::vector<Belongs> which_assignment(std::span<const Classified> files, const Layout& layout,
                                      const Assignment& assignment);

}  // namespace myhill
