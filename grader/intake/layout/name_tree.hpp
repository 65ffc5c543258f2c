// The names in a class's paths as a tree, and the decision which of them are students' and which
// are sections'. It is made level by level: each name votes by what lies below it, and those that
// cannot tell follow the others. So a few strays decide nothing but their own fate.
#pragma once

#include <map>

#include "grader/intake/layout/path_readings.hpp"

namespace myhill {

struct NameNode {
  enum class Role : std::uint8_t { open, student, section, stray };

  std::string_view name;     // without "hw3" and the like
  std::string_view written;  // empty if it is written in several ways
  NameNode* parent = nullptr;
  std::map<std::string, std::unique_ptr<NameNode>> children{};
  std::size_t example = 0;  // a file below it

  std::uint64_t answered = 0;     // a bit for each exercise, shared if there are over 64
  std::uint32_t own_answers = 0;  // files with answers and no further name
  bool is_folder = false, is_packed = false, is_argument = false, is_plain = false;
  bool is_whole = false;     // a folder, or a file with labelled answers
  bool is_declared = false;  // a document of that name says that it is that student's
  bool is_listed = false, has_listed = false;  // on the roster
  bool is_group = false;                       // listed as one
  bool has_unopened = false, has_document = false, has_class_file = false, has_gap = false;

  Role role = Role::open;
  bool is_one_of_several = false;  // a section with others beside it
  bool may_be_several = false;     // a student with two answers under different names
};

struct Decision {
  std::vector<NameNode*> students;
  std::vector<const NameNode*> guessed_sections;
  const NameNode* torn = nullptr;  // if set, it may as well be either, and nothing is decided
};

Decision decide_roles(NameNode& root);

}  // namespace myhill
