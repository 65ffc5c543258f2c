// What a name in a construction suggests by its look alone.
#pragma once

#include <array>
#include <optional>

#include "core/closure_proofs/recipe.hpp"

namespace myhill {

enum class RecipePart : std::uint8_t { states, start, accepting, moves };

// Q', s', F' or δ'.
std::string built_name(RecipePart part);
// Q_N suggests the states, q0' the start, and A the accepting states.
std::optional<RecipePart> part_suggested_by(std::string_view name);
bool names_moves(std::string_view name);
// Whether it can only be a part of the automaton that is built.
bool looks_built(std::string_view name, bool bare_names_are_given);
// One letter, with any subscript and primes.
bool looks_like_variable(std::string_view name);
// In the symbol's place, where it is no variable: e, E, or a misspelt "epsilon".
bool may_spell_empty_word(std::string_view name);

// An automaton's parts, in the order of RecipePart.
using Signature = std::array<Formula, 4>;

// Courses put Σ and δ anywhere in the tuple, but all keep the other three in this order. Throws
// SyntaxError.
Signature as_signature(Formula tuple);

}  // namespace myhill
