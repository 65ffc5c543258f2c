// A fork is a sign with two meanings. The rest of the text says which is likelier, and whether
// anybody would mean the other.
#pragma once

#include <optional>
#include <vector>

#include "core/notation/regex_doubts.hpp"
#include "core/regex/regex.hpp"

namespace myhill {

// A key must have one meaning, and so is held to more than an answer.
enum class KeyFork : std::uint8_t { none, unless_examples_settle_it, always };

struct Fork {
  ForkedSign sign;
  Span place;
  bool is_even;  // people write the other meaning too, and nothing here speaks against it
  KeyFork in_a_key;
};

// How to write each meaning so that it has no other.
std::string_view plain_spellings(ForkedSign sign);

struct PlusSigns {
  std::optional<Fork> fork;  // of those that could either unite or repeat
  bool repeat_is_likelier = true;
  std::optional<Fork> mixed{};     // where those after a bracket may repeat while others unite
  std::optional<Span> dangling{};  // one that cannot repeat, and has nothing to unite with
};

// Makes a union sign of each + that cannot repeat, and weighs the others.
PlusSigns weigh_plus_signs(std::string_view text, PartTokens& tokens);

// Whether "one or more" says something here that neither "once" nor a star would. In (a*)+(b*) and
// Σ*a+bΣ* it does not, so nobody would write those to repeat. False if that is costly to tell.
bool has_use_for_plus(const Regex& repeating, Symbol symbols);

// Makes a repeat of each + that follows a bracket, as in (0+1)+01.
void repeat_after_brackets(PartTokens& tokens);

// A + between two operands with a space before it, which looks like a union whatever the spec says.
std::optional<Span> spaced_plus(std::string_view text, const PartTokens& tokens);

// Nothing if nobody would mean the other. `plus_unites` tells how the likeliest reading takes +.
std::optional<Fork> weigh_sign(SignAt met, std::string_view text, const PartTokens& tokens,
                               bool plus_unites);

}  // namespace myhill
