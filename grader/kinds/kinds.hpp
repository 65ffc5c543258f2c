// The table of exercise kinds.
#pragma once

#include <span>

#include "grader/exercise/kind_setup.hpp"

namespace myhill {

// What a kind requires of the spec's `language`.
enum class Needs : std::uint8_t {
  nothing,  // not even an alphabet
  no_language,
  any_language,
  regular_language,
  automaton,
  regex
};

using MakeChecker = std::unique_ptr<const Checker>(const KindSetup& setup);

struct Kind {
  [[nodiscard]] bool has_language() const { return needs > Needs::no_language; }

  std::string_view name;
  Needs needs;
  std::string_view keys;  // the spec keys that it adds, with spaces between
  MakeChecker* make;
  KindTraits traits{};
};

std::span<const Kind> kinds();
const Kind* find_kind(std::string_view name);

}  // namespace myhill
