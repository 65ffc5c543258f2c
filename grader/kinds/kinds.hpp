// The table of exercise kinds.
#pragma once

#include <span>

#include "grader/exercise/kind_setup.hpp"

namespace myhill {

// What a kind requires of the spec's `language`.
enum class Needs : std::uint8_t { no_language, any_language, regular_language, automaton, regex };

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
    make_classify_checker, make_pumping_length_checker, make_words_checker, make_trace_checker,
    make_closure_checker, make_subset_checker, make_product_checker, make_thompson_checker,
    make_elimination_checker, make_paths_checker, make_law_checker, make_simplify_checker,
    make_equation_checker;

}  // namespace myhill
