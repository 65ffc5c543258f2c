// Submissions in YAML, JSON or JSON Lines.
#pragma once

#include "grader/intake/register/context.hpp"

namespace myhill {

bool is_submission_file(const InputFile& file);
bool is_json_lines(const InputFile& file);

// The first two different values of `student`, as far as can be told without parsing.
std::vector<std::string> stated_students(const InputFile& file);

// Adds the file's submissions to the register. What cannot be read is added with its cause.
void read_submission_file(const InputFile& file, const Owner& owner, const IntakeContext& context);

}  // namespace myhill
