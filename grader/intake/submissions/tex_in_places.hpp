// What it takes to read one place of a LaTeX sheet apart from the rest.
#pragma once

#include <set>

#include "grader/document/tex_macros.hpp"
#include "grader/intake/files/submission.hpp"
#include "grader/intake/files/yaml_entries.hpp"

namespace myhill {

std::string_view before_tex_comment(std::string_view line);
// If there is nothing else, they stay: the student may have typed into the template.
void take_out_tex_comments(std::vector<Line>& lines);

// The macros and TikZ styles that are in force at each place, and stand outside it.
class TexDefinitions {
 public:
  explicit TexDefinitions(std::string_view sheet);

  // Call it for each place, in the sheet's order.
  void move_to(Span place);
  // Gives the answer in that place a document, if it uses any.
  void apply_to(Answer& answer, const Exercise& exercise) const;

 private:
  void note_those_before(std::size_t end, bool are_in_a_place);

  std::string_view sheet_;
  std::vector<TexDefinition> all_;
  std::size_t noted_ = 0, end_of_place_ = 0;
  // LaTeX forgets a macro at the end of its place. A student who never compiled may not know.
  std::string of_earlier_places_, macros_, styles_;
  std::set<std::string, std::less<>> names_;
};

}  // namespace myhill
