// Reads one exercise from its map.
#pragma once

#include "grader/exercise/language_reader.hpp"
#include "grader/kinds/kinds.hpp"
#include "grader/spec/limit_settings.hpp"

namespace myhill {

struct ExerciseContext {
  SpecScope& scope;
  const std::optional<Field>& defaults;
  const LimitSettings& limit_settings;
  std::string_view seed{};
  bool gives_no_feedback = false;  // whatever the spec says
};

std::unique_ptr<Exercise> read_exercise(const Field& spec, const std::string& default_id,
                                        const ExerciseContext& context);

// One reading of it, without rivals.
std::unique_ptr<Exercise> read_one_way(const Field& spec, const std::string& default_id,
                                       const ExerciseContext& context, const Ways& ways);

// Those that an exercise of that kind may have, or of any kind if it is null.
std::vector<std::string> exercise_keys(const Kind* kind, bool has_own_file);

// Checks an assignment's `defaults`, so that a slip there is found even if no exercise uses it.
void check_defaults(const Field& defaults);

}  // namespace myhill
