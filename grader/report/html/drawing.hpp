#pragma once

#include <optional>

#include "core/automata/machine.hpp"

namespace myhill::html {

// The automaton as a table, which drawings.js turns into a picture once it is on the screen. Every
// state must be named.
std::string drawing_of(const Machine& machine, const Alphabet& alphabet, std::string_view table,
                       std::optional<State> blamed = {});

}  // namespace myhill::html
