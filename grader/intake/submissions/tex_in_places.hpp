// What it takes to read one place of a LaTeX sheet apart from the rest.
#pragma once

#include <set>

#include "grader/intake/files/submission.hpp"
#include "grader/intake/files/yaml_entries.hpp"

namespace myhill {

std::string_view before_tex_comment(std::string_view line);
// If there is nothing else, they stay: the student may have typed into the template.
void take_out_tex_comments(std::vector<Line>& lines);

// The student's own macros and TikZ styles, which stand outside the place that uses them.
class TexDefinitions {
 public:
  explicit TexDefinitions(std::string_view sheet);

  // Gives the answer a document, if it uses any.
  void apply_to(Answer& answer, const Exercise& exercise) const;

 private:
  std::string source_;
  std::set<std::string, std::less<>> names_;
};

}  // namespace myhill
