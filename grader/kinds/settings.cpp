#include "grader/kinds/settings.hpp"

namespace myhill {
namespace {

bool flag_among(const Settings& settings, std::string_view key, bool otherwise) {
  const std::optional<Field> field = settings.find(key);
  return field ? field->flag() : otherwise;
}

// The first is the default.
std::size_t choice_among(const Settings& settings, std::string_view key,
                         const std::vector<std::string>& choices) {
  const std::optional<Field> field = settings.find(key);
  return field ? field->choice(choices) : 0;
}

}  // namespace

FormSettings::FormSettings(const Exercise& exercise)
    : allows_empty_moves(exercise.kind != "nfa" || flag_among(exercise.settings, "epsilon", true)),
      minimal(!exercise.options.max_states &&
              choice_among(exercise.settings, "max_states", {"none", "minimal"}) == 1) {
  const std::optional<Field>& own = exercise.settings.own;
  if (minimal && exercise.kind != "dfa" && own && own->find("max_states"))
    own->at("max_states").fail("\"minimal\" applies to kind \"dfa\" only. Give a number here.");
}

ArgumentSettings::ArgumentSettings(const Settings& settings)
    : method(static_cast<Method>(
          choice_among(settings, "method", {"any", "pumping", "fooling-set", "closure"}))),
      grades_prose(choice_among(settings, "prose", {"review", "grade"}) == 1),
      requires_proof(flag_among(settings, "require_proof", true)),
      requires_split(flag_among(settings, "require_split", false)) {}

void check_kind_settings(const Exercise& exercise) {
  flag_among(exercise.settings, "epsilon", true);
  static_cast<void>(FormSettings(exercise));
  static_cast<void>(ArgumentSettings(exercise.settings));
}

}  // namespace myhill
