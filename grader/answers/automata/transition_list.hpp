// Reads transitions that are written one by one, as equations, arrows, triples or sentences. The
// text is in plain notation. Worked steps use the same forms, with sets or regexes as their parts.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/automata/alphabet.hpp"

namespace myhill {

struct Transition {
  std::string_view from, label, to;
};

struct Arrow {
  Span span;               // from its first dash to its head
  std::string_view label;  // what is written on it, as in -a->
};

// The first arrow at or after `from` that is outside brackets.
std::optional<Arrow> find_arrow(std::string_view text, std::size_t from = 0);

// "δ(p, a)", under any of δ's names, or just "(p, a)".
struct Application {
  std::string_view state, input;
  bool extended;  // δ* or δ̂
};

std::optional<Application> as_application(std::string_view text);

// The transitions of one row, or none if it has none of these forms:
//   δ(p, a) = q    p -a-> q -b-> r    p, a -> q    p -> q: a    p: a -> q, b -> r
//   p a q    (p, a, q)    p goes to q on a
// With `has_working`, whatever stands between a row's first and last "=" is working.
std::vector<Transition> transitions_in(std::string_view row, const Alphabet& alphabet,
                                       bool has_working = false);

// The transitions of all rows, or nothing if they are a grid without a header, as a state's name in
// the middle of the first shows. Throws SyntaxError at a row that breaks the list.
std::optional<std::vector<Transition>> as_list(std::string_view text,
                                               const std::vector<std::string_view>& rows,
                                               const Alphabet& alphabet, bool has_working);

// For a list whose stars are Markdown's, because a line names the accepting states.
void drop_starred_bullets(std::vector<std::string_view>& rows);

// Without "- ", "• " or "1. " before it.
std::string_view without_bullet(std::string_view line, const Alphabet& alphabet);
// Without the comma, full stop or "and" that ends it.
std::string_view without_punctuation(std::string_view line, const Alphabet& alphabet);

}  // namespace myhill
