// The marked places of a handout, as `myhill sheet` writes them:
//
//   \begin{answer}{q1}        ```answer q1
//   % the template            # the template
//   \end{answer}              ```
#pragma once

#include "grader/exercise/exercise.hpp"

namespace myhill {

struct PlaceSyntax {
  [[nodiscard]] bool is_tex() const { return comment == "% "; }

  std::string_view opening, after_id, closing;
  std::string_view comment;             // inside a place
  std::string_view remark, end_remark;  // outside
  std::string_view heading;             // with which each exercise begins
};

inline constexpr PlaceSyntax latex_places{"\\begin{answer}{", "}", "\\end{answer}", "% ", "% ", "",
                                          "\\exercise{"};
inline constexpr PlaceSyntax markdown_places{"```answer ", "", "```", "# ", "<!-- ", " -->", "## "};

// With which the sheet's own remarks begin.
inline constexpr std::string_view student_words = "This sheet is for the student ";
inline constexpr std::string_view nobody_words =
    "This sheet has the first variant of each exercise";
inline constexpr std::string_view place_words = "Only what is inside the place below is graded. ";
inline constexpr std::string_view last_words = "Written by myhill, ";

// Short hashes in the remark before a place, by which it shows what has changed since.
struct Seal {
  // `before` is the sheet's text since the last place.
  static Seal of(std::string_view before, const Exercise& exercise);
  // Nothing if the text has no such remark. It is cut to what stands before the remark.
  static std::optional<Seal> take_from(std::string_view& before, const PlaceSyntax& syntax);

  std::string outside, question;
};

// Editors and formatters change only the spacing.
std::string without_spacing(std::string_view text);
// Without the signs that would end a place's first line early.
std::string name_in_place(std::string_view id);
std::vector<std::string> template_lines(const Exercise& exercise, const PlaceSyntax& syntax);

// With the remark before it. `sheet` is all that has been written so far.
std::string place_for(const Exercise& exercise, const PlaceSyntax& syntax, std::string_view sheet);
// The line by which the sheet says whose variants it has, if it needs one.
std::string student_remark(std::string_view student, const Assignment& assignment,
                           const PlaceSyntax& syntax);

}  // namespace myhill
