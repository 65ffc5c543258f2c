// Reads rows that each give one transition.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/automata/alphabet.hpp"

namespace myhill {

struct Transition {
  std::string_view from, label, to;
};

std::optional<std::vector<Transition>> as_list(const std::vector<std::string_view>& rows,
                                               const Alphabet& alphabet);

}  // namespace myhill
