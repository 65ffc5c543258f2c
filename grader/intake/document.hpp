// Submissions that name their exercises inside one file: YAML, JSON, JSON Lines, or plain text in
// which each answer follows its exercise's id.
#pragma once

#include "grader/intake/matcher.hpp"
#include "grader/intake/tree.hpp"

namespace myhill {

struct IntakeContext {
  const ExerciseMatcher& matcher;
  const Limits& limits;
  Register& class_register;
  unsigned jobs;
};

// Whose a file is, unless it says otherwise.
struct Owner {
  Identity identity;
  bool is_certain = false;  // a platform vouches for it, so the file cannot claim to be another's
};

bool is_document(const InputFile& file);
bool is_json_lines(const InputFile& file);

// Adds the file's submissions to the register. What cannot be read is added with its cause.
void read_document(const InputFile& file, const Owner& owner, const IntakeContext& context);

// The answers in text such as "q1: a*b", or none if no line begins with an exercise's id.
std::vector<Answer> labelled_answers(std::string_view text, const Origin& origin,
                                     const ExerciseMatcher& matcher);

}  // namespace myhill
