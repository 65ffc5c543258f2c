#include "grader/kinds/kinds.hpp"

#include <algorithm>

namespace myhill {

MakeChecker make_language_checker, make_decomposition_checker, make_nonregular_checker,
    make_classify_checker, make_pumping_length_checker, make_words_checker, make_trace_checker,
    make_epsilon_closure_checker, make_subset_checker, make_product_checker, make_thompson_checker,
    make_elimination_checker, make_paths_checker, make_law_checker, make_simplify_checker,
    make_equation_checker, make_essay_checker, make_choice_checker, make_classes_checker,
    make_combine_checker, make_minimise_checker, make_closure_proof_checker;

namespace {

constexpr Kind table[] = {
    {"regex",
     Needs::regular_language,
     "",
     make_language_checker,
     {.describes_target = true, .may_be_regex = true}},
    {"dfa",
     Needs::regular_language,
     "",
     make_language_checker,
     {.describes_target = true, .may_be_table = true, .is_deterministic = true}},
    {"nfa",
     Needs::regular_language,
     "epsilon",
     make_language_checker,
     {.describes_target = true, .may_be_table = true}},
    {"any",
     Needs::regular_language,
     "",
     make_language_checker,
     {.describes_target = true, .may_be_regex = true, .may_be_table = true}},
    {"decomposition",
     Needs::regular_language,
     "word p",
     make_decomposition_checker,
     {.is_split = true, .may_compare = true}},
    {"nonregular",
     Needs::any_language,
     "method prose known require_proof require_split",
     make_nonregular_checker,
     {.may_be_argument = true, .is_argument = true, .may_compare = true}},
    {"classify",
     Needs::any_language,
     "equals method prose known require_proof require_split",
     make_classify_checker,
     {.may_be_argument = true, .may_compare = true}},
    {"pumping-length",
     Needs::regular_language,
     "",
     make_pumping_length_checker,
     {.is_number = true}},
    {"words", Needs::any_language, "in out", make_words_checker},
    {"trace", Needs::automaton, "word", make_trace_checker},
    {"epsilon-closure", Needs::automaton, "", make_epsilon_closure_checker},
    {"subset", Needs::automaton, "states", make_subset_checker, {.may_be_table = true}},
    {"product",
     Needs::no_language,
     "left right operation states",
     make_product_checker,
     {.may_be_table = true}},
    {"thompson", Needs::regex, "", make_thompson_checker, {.may_be_table = true}},
    {"elimination", Needs::automaton, "", make_elimination_checker},
    {"paths", Needs::automaton, "up_to", make_paths_checker},
    {"law",
     Needs::nothing,
     "left right require_counterexample",
     make_law_checker,
     {.chooses_own_symbols = true}},
    {"simplify",
     Needs::regex,
     "max_size require_laws",
     make_simplify_checker,
     {.may_be_regex = true}},
    {"equation", Needs::no_language, "s t least", make_equation_checker},
    {"essay", Needs::nothing, "", make_essay_checker},
    {"choice", Needs::nothing, "options answer", make_choice_checker},
    {"classes", Needs::regular_language, "", make_classes_checker},
    {"combine", Needs::no_language, "left right operation", make_combine_checker},
    {"minimise", Needs::automaton, "", make_minimise_checker},
    {"minimize", Needs::automaton, "", make_minimise_checker},
    {"construction",
     Needs::no_language,
     "language given build require_proof",
     make_closure_proof_checker,
     {.may_compare = true}},
};

}  // namespace

std::span<const Kind> kinds() { return table; }

const Kind* find_kind(std::string_view name) {
  const auto* found = std::find_if(std::begin(table), std::end(table),
                                   [&](const Kind& kind) { return kind.name == name; });
  return found == std::end(table) ? nullptr : found;
}

}  // namespace myhill
