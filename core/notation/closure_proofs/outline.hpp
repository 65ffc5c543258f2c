// Finds a construction's definitions among the sentences around them.
//
// Words that only introduce a definition, and tuples that name an automaton's parts, are accounted
// for. Any other sentence is left over, as it may say something that the formulas do not.
#pragma once

#include "core/notation/closure_proofs/names.hpp"
#include "core/support/doubt.hpp"

namespace myhill {

// "NAME = ..." or "NAME(ARGUMENTS) = ...".
struct WrittenDefinition {
  Formula left;
  std::vector<Formula> cases;  // builders
};

struct RecipeOutline {
  std::vector<WrittenDefinition> definitions;
  std::vector<Signature> signatures;
  bool bare_names_are_given = true;  // false where Q1 is given, so that Q is free to be built
  bool types_empty_moves = false;    // as "δ' : Q' × Σ_ε → P(Q')" does
  Doubts doubts;
  std::string text;  // the definitions in plain notation, a line each
};

// Throws SyntaxError or LimitReached.
RecipeOutline read_outline(std::string_view answer, const RecipeSetting& setting);

}  // namespace myhill
