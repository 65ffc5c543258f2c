#include "core/closure_proofs/tracks.hpp"

#include <span>

namespace myhill {
namespace {

// Beside a symbol and epsilon, a move along a track may read any symbol.
constexpr Symbol every_symbol = epsilon - 1;

enum class Strays : std::uint8_t { die, stay, restart };
enum class Accepts : std::uint8_t { last, both_ends, first, all_but_last };

struct Layout {
  bool leads_in = false, leads_out = false;  // by another symbol than the track's
  bool is_cycle = false;
  Strays strays = Strays::die;
  Accepts accepts = Accepts::last;
};

constexpr Layout plain_layouts[] = {
    {}, {.accepts = Accepts::both_ends}, {.is_cycle = true, .accepts = Accepts::first}};

constexpr Layout varied_layouts[] = {
    {.leads_in = true},
    {.leads_out = true},
    {.leads_in = true, .leads_out = true},
    {.accepts = Accepts::all_but_last},
    {.strays = Strays::stay},
    {.strays = Strays::restart},
    {.is_cycle = true},
    {.is_cycle = true, .accepts = Accepts::all_but_last},
    {.leads_in = true, .leads_out = true, .accepts = Accepts::both_ends},
    {.leads_out = true, .is_cycle = true},
    {.strays = Strays::stay, .accepts = Accepts::all_but_last},
};

StateBits accepting_among(State size, Accepts accepts) {
  const StateBits last = 1U << (size - 1);
  const StateBits by_choice[] = {last, last | 1U, 1U, last - 1};
  return by_choice[static_cast<std::size_t>(accepts)];
}

// A state for each place in `path`. A DFA's stray moves die in a trap, and an NFA's are left out.
Specimen along(const Word& path, const Layout& layout, bool is_nfa, Symbol symbols) {
  const auto places = static_cast<State>(path.size() + (layout.is_cycle ? 0 : 1));
  const bool has_trap = !is_nfa && layout.strays == Strays::die;
  Specimen specimen{places + (has_trap ? 1 : 0), symbols, accepting_among(places, layout.accepts)};
  for (State state = 0; state < specimen.size; ++state) {
    const StateBits by_strays[] = {has_trap ? 1U << places : 0, 1U << state, 1U};
    const StateBits astray = by_strays[static_cast<std::size_t>(layout.strays)];
    const StateBits onward = 1U << (state + 1) % places;
    const bool goes_on = state < path.size();
    for (Symbol symbol = 0; symbol < symbols; ++symbol) {
      const bool reads = goes_on && (path[state] == symbol || path[state] == every_symbol);
      specimen.moves.push_back(reads ? onward : astray);
    }
    specimen.moves.push_back(goes_on && path[state] == epsilon ? onward : 0);
  }
  return specimen;
}

}  // namespace

std::vector<Specimen> tracks_of(Tracks which, bool is_nfa, Symbol symbols, State length) {
  Word labels;
  if (is_nfa) labels.push_back(epsilon);
  for (Symbol symbol = 0; symbol < symbols; ++symbol) labels.push_back(symbol);
  if (symbols > 1) labels.push_back(every_symbol);
  using Layouts = std::span<const Layout>;
  const Layouts layouts = which == Tracks::plain ? Layouts(plain_layouts) : Layouts(varied_layouts);
  std::vector<Specimen> tracks;
  for (const Layout& layout : layouts) {
    for (const Symbol label : labels) {
      for (Symbol turn = 0; turn < (label == epsilon ? symbols : 1); ++turn) {
        if (turn > 0 && !layout.leads_in && !layout.leads_out) break;
        const Symbol other = label < symbols ? (label + 1) % symbols : turn;
        Word path(length, label);
        if (layout.leads_in) path.insert(path.begin(), other);
        if (layout.leads_out) path.push_back(other);
        tracks.push_back(along(path, layout, is_nfa, symbols));
      }
    }
  }
  return tracks;
}

std::vector<Specimen> track_partners(bool is_nfa, Symbol symbols) {
  return {along({}, {.strays = Strays::stay}, is_nfa, symbols), along({}, {}, is_nfa, symbols),
          along({every_symbol}, {}, is_nfa, symbols)};
}

}  // namespace myhill
