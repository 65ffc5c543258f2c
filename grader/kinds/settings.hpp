// The settings that only some kinds have, and that an assignment's defaults may give as well.
#pragma once

#include "grader/exercise/exercise.hpp"

namespace myhill {

// Of kinds dfa and nfa.
struct FormSettings {
  explicit FormSettings(const Exercise& exercise);

  bool allows_empty_moves;
  bool minimal;
};

// Of showing that a language is not regular.
enum class Method : std::uint8_t { any, pumping, fooling_set, closure };

// Of kinds nonregular and classify.
struct ArgumentSettings {
  explicit ArgumentSettings(const Settings& settings);

  Method method;
  bool grades_prose;
  bool requires_proof;
  bool requires_split;
};

inline constexpr std::string_view kind_setting_keys =
    "epsilon method prose require_proof require_split";

// Fails on a wrong value, even one that the exercise's kind has no use for.
void check_kind_settings(const Exercise& exercise);

}  // namespace myhill
