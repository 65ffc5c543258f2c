// The sentences before and after an answer. Finding one is cheap and errs towards finding too much,
// so they are taken off only when the answer cannot be read with them.
#pragma once

#include <optional>
#include <string_view>

#include "core/automata/alphabet.hpp"
#include "core/support/doubt.hpp"

namespace myhill {

struct Remark {
  std::string_view text;
  bool closes;  // it follows the answer
};

// These find a part of `text`, and never all of it.
std::optional<Remark> opening_remark(std::string_view text, const Alphabet& alphabet);
std::optional<Remark> closing_remark(std::string_view text, const Alphabet& alphabet);

// Nothing if the remark only describes the answer. The doubt has no place yet.
std::optional<Doubt> doubt_about(const Remark& remark, std::string_view answer,
                                 const Alphabet& alphabet);

}  // namespace myhill
