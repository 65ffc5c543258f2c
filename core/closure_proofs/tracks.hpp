// Given automata that are one long track: a chain or a cycle, on one symbol, on any, or on ε. A
// construction that looks only a fixed number of steps ahead fails on a track that is longer.
#pragma once

#include "core/closure_proofs/specimens.hpp"

namespace myhill {

// A move onto the track, one off it, and a trap take up the other states.
inline constexpr State longest_track = most_specimen_states - 4;

enum class Tracks : std::uint8_t {
  plain,   // each of which must be tried
  varied,  // with other accepting states, ends and stray moves
};

// Each has so many moves along its track.
std::vector<Specimen> tracks_of(Tracks which, bool is_nfa, Symbol symbols, State length);

// For the other of two given automata: those that accept every word, only ε, or one symbol.
std::vector<Specimen> track_partners(bool is_nfa, Symbol symbols);

}  // namespace myhill
