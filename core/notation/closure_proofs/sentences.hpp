// The English around a construction's formulas: what only introduces them, and what may say more.
#pragma once

#include "core/notation/closure_proofs/parser.hpp"
#include "core/support/doubt.hpp"

namespace myhill {

// These name a part, as in "the accepting states are".
inline constexpr std::string_view label_words =
    "states state start starting initial accept accepting final transition transitions function "
    "moves alphabet";

// M, N', L1 and their like.
bool names_automaton_or_language(const std::string& name);
bool sees_introducing_word(const RecipeParser& in);
bool skip_introducing_word(RecipeParser& in);
// "new is a fresh state", "new ∉ Q" or "Σ is the same". Its length in tokens, or 0.
std::size_t size_of_remark_on_a_name(const RecipeParser& in);

// Whether these tokens hold words in a row that no formula has.
bool has_sentence(const RecipeParser& in, std::size_t begin, std::size_t end);
// Nothing if the sentence can only describe the construction. The doubt has no place yet.
std::optional<Doubt> doubt_about_sentence(std::string_view sentence, std::string_view formulas,
                                          bool comes_first, const Alphabet& alphabet);

}  // namespace myhill
