// Walks the product of two DFAs breadth-first and in the alphabet's order, building only the pairs
// that it reaches. The first disagreement of each sort is therefore the first such word.
#pragma once

#include "core/automata/compare.hpp"
#include "core/automata/position_nfa.hpp"

namespace myhill {

// Settles the directions of `found` that are still open. May throw LimitReached part-way.
void search_product(const Dfa& target, const Nfa& answer, Difference& found, Budget& budget);
void search_product(const Nfa& target, const Nfa& answer, Difference& found, Budget& budget);
void search_product(const Dfa& target, const PositionNfa& answer, Difference& found,
                    Budget& budget);

}  // namespace myhill
