// Sets a text as its writer meant it, whatever markup it is in, with no script and no font.
#pragma once

#include "grader/spec/grade.hpp"

namespace myhill::html {

// Nothing if the text is all notation, which is best shown as it was typed. Each formula in TeX
// carries its source, which the class report's script sets more finely.
std::optional<std::string> typeset(Written text, const Exercise& exercise);

}  // namespace myhill::html
