#pragma once

#include <string_view>

namespace myhill {

// A file of the source tree, or a script or style sheet made from several, that the build copied
// into the program; see grader/embed.cmake. Throws std::out_of_range for any other path.
std::string_view embedded(std::string_view path);

}  // namespace myhill
