// A prompt as the page shows it: Markdown with TeX between dollar signs, in which a Kleene star is
// never emphasis and nothing is ever HTML. web/page/prompt.js has the same rules.
#pragma once

#include <string>
#include <vector>

#include "core/automata/alphabet.hpp"

namespace myhill::handout {

struct Prose {
  enum class Is : std::uint8_t {
    // These have only a text.
    text,
    formula,
    display,
    code,
    listing,
    // These have parts.
    sequence,
    raised,
    lowered,
    strong,
    emphasis,
    line_break,
    paragraph,
    heading,
    quotation,
    rule,
    bullets,
    item,
    row,
    cell,
    // And these both: the address, the first number, and nothing.
    link,
    numbers,
    table,
  };

  Is is = Is::sequence;
  std::string text{};
  std::vector<Prose> parts{};
};

Prose read_prose(std::string_view markdown, const Alphabet& alphabet);
// For a title or an option, which is never a list or a heading.
Prose read_line(std::string_view markdown, const Alphabet& alphabet);
// Text without markup, in which a^n and q_0 are still raised and lowered.
Prose read_notation(std::string_view text, const Alphabet& alphabet);

// Q′ for Q', but "a's" stays.
std::string with_primes(std::string_view notation);

// The same Markdown, with backslashes where another program would take a star for emphasis.
std::string with_stars_escaped(std::string_view markdown);

}  // namespace myhill::handout
