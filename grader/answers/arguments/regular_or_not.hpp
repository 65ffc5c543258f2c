// "Regular:" or "No, L is not regular." before the evidence for it.
#pragma once

#include <optional>
#include <string_view>

#include "core/automata/alphabet.hpp"

namespace myhill {

// Takes such words off the front, and returns whether they say "regular".
std::optional<bool> take_regular_or_not(std::string_view& answer);

struct QuotedRegex {
  std::string_view text;
  bool has_other_remarks;  // than "it is described by"
};

// The one formula with a star, in sentences that say that the language is regular.
std::optional<QuotedRegex> find_quoted_regex(std::string_view answer, const Alphabet& alphabet);

}  // namespace myhill
