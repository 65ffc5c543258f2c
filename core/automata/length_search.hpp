// Looks for a difference one word length at a time. With the length fixed, a subset keeps only the
// states that can accept after just the symbols that are left. Where the words sought are hardly
// longer than the shortest that are accepted at all, few states can, and so there are few subsets.
#pragma once

#include "core/automata/nfa.hpp"
#include "core/support/limits.hpp"

namespace myhill {

// The first word that `wanted` accepts and `avoided` does not. It never shows that there is none,
// but goes on until it throws LimitReached.
[[nodiscard]] Word first_word_by_length(const Nfa& wanted, const Nfa& avoided, Budget& budget);

}  // namespace myhill
