// The table of exercise kinds, and what their files share.
#pragma once

#include <span>

#include "grader/exercise/language_reader.hpp"

namespace myhill {

// What a kind requires of the spec's `language`.
enum class Needs : std::uint8_t { no_language, any_language, regular_language, automaton, regex };

struct KindSetup {
  [[nodiscard]] bool flag(std::string_view key) const {
    return spec.find(key) && spec.at(key).flag();
  }
  [[nodiscard]] std::uint64_t count(std::string_view key, std::uint64_t fallback) const {
    return spec.find(key) ? spec.at(key).natural(0, 100'000) : fallback;
  }

  const Exercise& exercise;
  const Field& spec;
  LanguageReader& languages;
  const Host& host;
};

using MakeChecker = std::unique_ptr<const Checker>(const KindSetup& setup);

struct Kind {
  std::string_view name;
  Needs needs;
  std::string_view keys;  // the spec keys that it adds, with spaces between
  MakeChecker* make;
};

std::span<const Kind> kinds();
const Kind* find_kind(std::string_view name);

MakeChecker make_language_checker, make_decomposition_checker, make_nonregular_checker,
    make_pumping_length_checker, make_words_checker, make_trace_checker, make_closure_checker,
    make_subset_checker, make_product_checker, make_thompson_checker, make_elimination_checker,
    make_paths_checker, make_law_checker, make_simplify_checker, make_equation_checker;

// Names one state that `given` lacks or should not have.
std::string set_fault(const Machine& machine, const StateSet& given, const StateSet& expected);

}  // namespace myhill
