// The marked places of a handout, as `myhill sheet` writes them and as they are read back:
//
//   \begin{answer}{q1}        ```answer q1
//   % the template            # the template
//   \end{answer}              ```
//
// A file that has any is graded from them alone. What stands outside can only keep an untouched
// place from scoring 0, since the answer may have been put beside it.
#pragma once

#include "grader/intake/submissions/sections.hpp"

namespace myhill {

struct PlaceSyntax {
  std::string_view opening, after_id, closing;
  std::string_view comment;             // inside a place
  std::string_view remark, end_remark;  // outside
  std::string_view heading;             // with which each exercise begins
};

inline constexpr PlaceSyntax latex_places{"\\begin{answer}{", "}", "\\end{answer}", "% ", "% ", "",
                                          "\\exercise{"};
inline constexpr PlaceSyntax markdown_places{"```answer ", "", "```", "# ", "<!-- ", " -->", "## "};

// `question` is what has been written of the exercise, from its heading on.
std::string place_for(const Exercise& exercise, const PlaceSyntax& syntax,
                      std::string_view question);
// The line by which the sheet says whose variants it has.
std::string student_remark(std::string_view student, const PlaceSyntax& syntax);

// Nothing if the text has no place for any of the exercises.
std::optional<Sections> split_by_places(std::string_view text, const Origin& origin,
                                        const ExerciseMatcher& matcher);

}  // namespace myhill
