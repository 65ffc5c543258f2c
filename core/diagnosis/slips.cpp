// In a right DFA each state in use plays one state of the target. The search hands out these roles
// from the start on, and pays for each arrow that does not lead to the role that it should. Where
// such an arrow goes instead is of no account, as long as some state plays that role in the end.
#include "core/diagnosis/slips.hpp"

#include <algorithm>

namespace myhill {
namespace {

// It bounds the depth of the recursion too.
constexpr State most_states_searched = 200;

class RoleSearch {
 public:
  RoleSearch(const Dfa& target, const Dfa& answer, Budget& budget)
      : target_(target),
        answer_(answer),
        budget_(budget),
        role_of_(answer.size(), no_role),
        players_(target.size()) {}

  bool is_within(State start, unsigned slips) {
    return cast(start, 0, 0, slips) || (slips > 0 && follow_arrows(0, slips - 1));
  }

 private:
  static constexpr State no_role = UINT32_MAX;

  // `arrow` is the first of the cast states' arrows that has not been looked at.
  bool cast(State state, State role, std::size_t arrow, unsigned slips) {
    const unsigned cost = answer_.accepts_in(state) == target_.accepts_in(role) ? 0 : 1;
    if (role_of_[state] != no_role || cost > slips) return false;
    role_of_[state] = role;
    ++players_[role];
    cast_.push_back(state);
    const bool is_mended = follow_arrows(arrow, slips - cost);
    cast_.pop_back();
    --players_[role];
    role_of_[state] = no_role;
    return is_mended;
  }

  bool follow_arrows(std::size_t arrow, unsigned slips) {
    for (; arrow < cast_.size() * target_.symbols; ++arrow) {
      budget_.spend(4);
      const State from = cast_[arrow / target_.symbols];
      const auto symbol = static_cast<Symbol>(arrow % target_.symbols);
      const State to = answer_.next(from, symbol);
      const State role = target_.next(role_of_[from], symbol);
      if (role_of_[to] == role) continue;
      if (cast(to, role, arrow + 1, slips)) return true;
      if (slips-- == 0) return false;
    }
    return fill_empty_role(arrow, slips);
  }

  bool fill_empty_role(std::size_t arrow, unsigned slips) {
    budget_.spend(target_.size() + answer_.size());
    const auto role =
        static_cast<State>(std::find(players_.begin(), players_.end(), 0) - players_.begin());
    if (role == target_.size()) return true;
    for (State state = 0; state < answer_.size(); ++state) {
      if (cast(state, role, arrow, slips)) return true;
    }
    // A trap need not be drawn.
    const unsigned cost = target_.is_trap(role) ? 0 : 1;
    ++players_[role];
    const bool is_mended = cost <= slips && fill_empty_role(arrow, slips - cost);
    --players_[role];
    return is_mended;
  }

  const Dfa& target_;
  const Dfa& answer_;
  Budget& budget_;
  std::vector<State> role_of_, cast_;
  std::vector<unsigned> players_;  // for each role
};

}  // namespace

std::optional<unsigned> count_slips(const Dfa& target, const Dfa& answer, State start,
                                    unsigned most, Budget& budget) {
  if (answer.size() > most_states_searched || target.size() > answer.size() + most + 1)
    return std::nullopt;
  RoleSearch search(target, answer, budget);
  std::optional<unsigned> fewest;
  // Most answers are further away, which the first search shows.
  for (unsigned slips = most + 1; slips-- > 0 && search.is_within(start, slips);) fewest = slips;
  return fewest;
}

}  // namespace myhill
