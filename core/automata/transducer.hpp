// Automata that write a word on each move. A homomorphism is one with a single state.
#pragma once

#include "core/automata/nfa.hpp"
#include "core/support/limits.hpp"

namespace myhill {

struct Transducer {
  // `images` has a word for each symbol that is read.
  static Transducer of_map(const std::vector<Word>& images, Symbol output_symbols);

  Nfa input;
  std::vector<Word> outputs;  // one for each edge of `input`
  Symbol output_symbols = 0;
};

// What it writes on the words of a language.
Nfa image(const Nfa& language, const Transducer& transducer, Budget& budget);
// The words on which it can write a word of a language.
Nfa preimage(const Nfa& language, const Transducer& transducer, Budget& budget);

}  // namespace myhill
