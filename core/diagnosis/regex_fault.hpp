// Where a regex goes wrong on a word that it misjudges, however far it is from right.
#pragma once

#include "core/automata/compare.hpp"
#include "core/regex/regex.hpp"

namespace myhill {

struct RegexFault {
  enum class Reason : std::uint8_t {
    // Of a word that is matched.
    wrong_branch,  // no word that is matched through the part is in the language
    needless,     // without the part, this word is not matched, and no word of the language is lost
    too_loose,    // with `right_piece`, which the part also matches, the word would be
    wrong_piece,  // the regex matches no word of the language; another piece here would give one
    matched,      // the part is the alternative that matches; more was too much work
    // Of a word that is missed.
    dies,  // no match begins with the first piece and the next symbol
    ends   // the word is only the beginning of a match, whose shortest rest is `right_piece`
  };

  Reason reason;
  NodeId part;
  // The word, cut up. If it is missed: what can be read of it, and the rest.
  std::vector<Word> pieces;
  std::size_t blamed_piece = 0;  // the one that the part matches
  Word right_piece{};
  // For dies: what the regex allows after the first piece.
  std::vector<Symbol> next_symbols{};
  bool may_end = false;
};

// Throws LimitReached.
RegexFault diagnose_regex(const Target& target, const Regex& answer, const Word& misjudged,
                          Budget& budget);

}  // namespace myhill
