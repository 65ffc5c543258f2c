// What every stage of reading a class works with.
#pragma once

#include "grader/intake/register/register.hpp"
#include "grader/outline/matcher.hpp"

namespace myhill {

struct SheetOptions {
  std::string id_column;
  std::vector<std::string> column_map;  // each is "HEADER=EXERCISE"
  Attempt attempt = Attempt::unset;
};

struct IntakeContext {
  [[nodiscard]] const Assignment& assignment() const { return matcher.assignment(); }

  const ExerciseMatcher& matcher;
  const Roster& roster;
  const SheetOptions& sheet_options;
  Register& class_register;
  unsigned jobs;
};

// Whose a file is, unless it says otherwise.
struct Owner {
  Identity identity;
  bool is_certain = false;  // the file cannot claim to be another's
  std::string source{};     // the folder or file that counts as one submission, if not each file
  Doubts doubts{};          // about every answer in the file, such as another owner's name
};

}  // namespace myhill
