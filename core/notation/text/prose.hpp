// Tells sentences and comments from notation, and a remark about an answer from a change to it.
// The word lists are English. A sentence in another language is never taken to mean nothing.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/automata/alphabet.hpp"

namespace myhill {

inline constexpr std::string_view words_for_accepting = "accept accepts accepting final";

// The runs of letters and digits, in lower case. q_0, q_{0} and q₀ all give q0.
std::vector<std::string> words_of(std::string_view text);
// Whether `list`, which has single spaces between its words, holds this one.
bool is_listed(std::string_view word, std::string_view list);
bool any_listed(const std::vector<std::string>& words, std::string_view list);
bool all_listed(const std::vector<std::string>& words, std::string_view list);

// Mostly words, of which one is everyday English that the alphabet cannot spell.
bool is_prose(std::string_view text, const Alphabet& alphabet);
// Whether the text says something about a state or a formula that `answer` may not: "q1 is final".
bool adds_notation(std::string_view text, std::string_view answer, const Alphabet& alphabet);
// The same, or whether it takes something back: "or the empty word", "Actually, ignore that".
bool amends(std::string_view sentence, std::string_view answer, const Alphabet& alphabet);

// Whether the "#" that begins `rest` opens a comment although the alphabet has that symbol.
bool is_worded_comment(std::string_view rest, const Alphabet& alphabet, bool begins_line);
// The line without a comment that begins with #, // or %.
std::string_view without_comment(std::string_view line, const Alphabet& alphabet);

}  // namespace myhill
