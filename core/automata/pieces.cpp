#include "core/automata/pieces.hpp"

#include <fmt/format.h>

#include <numeric>
#include <utility>

#include "core/automata/operations.hpp"
#include "core/support/sequence_table.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

// Pieces whose lengths are tied, directly or through others, get the same number.
std::vector<std::size_t> groups_of(const PieceSystem& system) {
  std::vector<std::size_t> group(system.pieces.size());
  std::iota(group.begin(), group.end(), 0);
  for (const LengthTie& tie : system.ties) {
    for (const auto& entry : tie.factors) {
      const std::size_t from = group[entry.first];
      const std::size_t to = group[tie.factors.begin()->first];
      std::replace(group.begin(), group.end(), from, to);
    }
  }
  return group;
}

// A state is its stage, and then a slot for each boundary, each use's cursor and each tie's
// balance. A slot that no later stage reads is unknown again, so that states which differ there are
// one.
class SideBySide {
 public:
  SideBySide(const PieceSystem& system, Symbol symbols, Budget& budget)
      : system_(system),
        budget_(budget),
        nfa_(symbols),
        group_(groups_of(system)),
        runs_of_(system.pieces.size()) {
    for (const Demand& demand : system.demands) add_runs(demand);
    for (const LengthTie& tie : system.ties) add_balance(tie);
    plan();
  }

  Nfa run() {
    nfa_.starts = {state_of(start_)};
    for (std::uint32_t id = 0; id < keys_.size(); ++id) {
      Key key = keys_.copy(id);
      from_ = states_[id];
      if (key[0] == stages_.size()) {
        nfa_.accepting[from_] = 1;
        continue;
      }
      const Stage& stage = stages_[key[0]];
      if (stage.does == Does::read) read(stage, key);
      ++key[0];
      if (stage.does == Does::enter) {
        enter(stage.piece, 0, key);
      } else if (stage.does == Does::read ||
                 (stage.does == Does::leave ? leave(stage.piece, key)
                                            : is_settled(stage.piece, key))) {
        link({}, key);
      }
    }
    return restricted(nfa_, useful_states(nfa_, budget_));
  }

 private:
  using Key = std::vector<std::uint32_t>;
  static constexpr std::uint32_t unknown = UINT32_MAX;

  // One use, as the DFA of its demand goes through it.
  struct Run {
    const Dfa* dfa;
    std::size_t entry, exit, cursor;  // slots
    bool enters_at_end, exits_at_end;
    std::vector<StateSet> moves;  // by state, and then by letter
    bool is_last_at_entry = false, is_last_at_exit = false;
  };

  // If each piece keeps pace with its own length, no balance ever leaves this range.
  struct Balance {
    const LengthTie* tie;
    std::size_t slot;
    std::int64_t low, high;
  };

  enum class Does : std::uint8_t { enter, read, leave, settle };

  // While a piece is read, so are the hidden ones of its group.
  struct Stage {
    Does does;
    std::size_t piece;
    const Use* shown = nullptr;
  };

  std::size_t add_slot(std::uint32_t value) {
    start_.push_back(value);
    return start_.size() - 1;
  }

  void add_runs(const Demand& demand) {
    const Dfa& dfa = *demand.language;
    std::size_t left = add_slot(0);
    if (demand.uses.empty() && !dfa.accepts_in(0)) is_impossible_ = true;
    for (const Use& use : demand.uses) {
      const std::size_t right = add_slot(unknown);
      const bool is_last = &use == &demand.uses.back();
      Run run{
          &dfa, left, right, add_slot(unknown), is_last && use.reversed, is_last && !use.reversed};
      if (use.reversed) std::swap(run.entry, run.exit);
      const std::size_t letters = use.images.size();
      for (const Word& image : use.images) budget_.spend(dfa.size() * (48 + image.size()));
      run.moves.resize(dfa.size() * letters);
      for (State from = 0; from < dfa.size(); ++from) {
        for (std::size_t letter = 0; letter < letters; ++letter) {
          const State to = dfa.run(from, use.images[letter]);
          if (!dfa.is_trap(to))
            run.moves[(use.reversed ? to : from) * letters + letter].push_back(use.reversed ? from
                                                                                            : to);
        }
      }
      runs_of_[use.piece].push_back(std::move(run));
      left = right;
    }
  }

  void add_balance(const LengthTie& tie) {
    std::int64_t rising = 0, falling = 0;
    for (const auto& [piece, factor] : tie.factors)
      (factor > 0 ? rising : falling) += std::abs(factor);
    const std::int64_t slack = rising == 0 || falling == 0 ? 0 : std::max(rising, falling);
    const std::int64_t low = std::min<std::int64_t>(tie.constant, 0) - slack;
    if (tie.factors.empty()) {
      is_impossible_ |= tie.constant != 0;
      return;
    }
    balances_.push_back({&tie, add_slot(static_cast<std::uint32_t>(tie.constant - low)), low,
                         std::max<std::int64_t>(tie.constant, 0) + slack});
  }

  [[nodiscard]] std::vector<std::size_t> hidden_in(std::size_t group) const {
    std::vector<std::size_t> pieces;
    for (std::size_t piece = 0; piece < group_.size(); ++piece) {
      if (group_[piece] == group) pieces.push_back(piece);
    }
    for (const Use& use : system_.word) std::erase(pieces, use.piece);
    return pieces;
  }

  [[nodiscard]] bool needs_a_guess(std::size_t group, const std::vector<bool>& is_known) const {
    for (const std::size_t piece : hidden_[group]) {
      for (const Run& run : runs_of_[piece]) {
        if (!is_known[run.entry]) return true;
      }
    }
    return false;
  }

  // The word's pieces come in their order. A group that is all hidden goes in between as soon as
  // it needs no guess, or else at the end.
  void plan() {
    std::vector<bool> is_known;
    for (const std::uint32_t value : start_) is_known.push_back(value != unknown);
    std::vector<std::size_t> shown_left(group_.size()), waiting;
    for (const Use& use : system_.word) ++shown_left[group_[use.piece]];
    for (std::size_t piece = 0; piece < group_.size(); ++piece) {
      hidden_.push_back(hidden_in(piece));
      if (shown_left[piece] == 0 && !hidden_.back().empty()) waiting.push_back(piece);
    }
    const std::vector<std::size_t> shown_in_all = shown_left;
    const auto add = [&](Does does, const std::vector<std::size_t>& pieces) {
      for (const std::size_t piece : pieces) {
        stages_.push_back({does, piece});
        for (const Run& run : runs_of_[piece])
          is_known[does == Does::enter ? run.entry : run.exit] = true;
      }
    };
    for (auto next = system_.word.begin(); next != system_.word.end() || !waiting.empty();) {
      budget_.spend(waiting.size() * start_.size());
      auto ready = std::find_if(waiting.begin(), waiting.end(),
                                [&](std::size_t group) { return !needs_a_guess(group, is_known); });
      if (ready == waiting.end() && next == system_.word.end()) ready = waiting.begin();
      const Use* shown = ready == waiting.end() ? &*next++ : nullptr;
      const std::size_t piece = shown != nullptr ? shown->piece : *ready;
      const std::size_t group = group_[piece];
      if (shown == nullptr) waiting.erase(ready);
      if (shown_left[group] == shown_in_all[group]) add(Does::enter, hidden_[group]);
      if (shown != nullptr) add(Does::enter, {piece});
      stages_.push_back({Does::read, piece, shown});
      if (shown != nullptr) add(Does::leave, {piece});
      if (shown != nullptr && --shown_left[group] > 0) continue;
      stages_.push_back({Does::settle, piece});
      add(Does::leave, hidden_[group]);
    }
    mark_last_visits();
  }

  void mark_last_visits() {
    std::vector<bool*> last(start_.size());
    for (const Stage& stage : stages_) {
      for (Run& run : runs_of_[stage.piece]) {
        if (stage.does == Does::enter) last[run.entry] = &run.is_last_at_entry;
        if (stage.does == Does::leave) last[run.exit] = &run.is_last_at_exit;
      }
    }
    for (bool* is_last : last) {
      if (is_last != nullptr) *is_last = true;
    }
  }

  State state_of(const Key& key) {
    budget_.spend(16 + key.size());
    const std::uint32_t id = keys_.intern(key);
    if (id == states_.size()) {
      budget_.spend(16 + 2 * key.size());
      states_.push_back(nfa_.add_state());
    }
    return states_[id];
  }

  void link(const Word& word, const Key& key) {
    budget_.spend(16 * word.size());
    if (!is_impossible_) nfa_.add_path(from_, word, state_of(key));
  }

  // These two recurse once for each use of the piece, and the parser bounds their number.
  void enter(std::size_t piece, std::size_t index, Key& key) {
    if (index == runs_of_[piece].size()) return link({}, key);
    const Run& run = runs_of_[piece][index];
    const std::uint32_t known = key[run.entry];
    for (State state = known == unknown ? 0 : known; state < run.dfa->size() && state <= known;
         ++state) {
      budget_.spend(run.dfa->symbols);
      if (run.dfa->is_trap(state) || (run.enters_at_end && !run.dfa->accepts_in(state))) continue;
      key[run.cursor] = state;
      key[run.entry] = run.is_last_at_entry ? unknown : state;
      enter(piece, index + 1, key);
    }
    key[run.entry] = known;
  }

  void step(std::size_t piece, Symbol letter, const Word& written, std::size_t index, Key& key) {
    budget_.spend(4);
    if (index == runs_of_[piece].size()) return link(written, key);
    const Run& run = runs_of_[piece][index];
    const State before = key[run.cursor];
    for (const State after :
         run.moves[std::size_t{before} * system_.pieces[piece].letters + letter]) {
      key[run.cursor] = after;
      step(piece, letter, written, index + 1, key);
    }
    key[run.cursor] = before;
  }

  void read(const Stage& stage, const Key& key) {
    if (stage.shown != nullptr) read_letter(stage.piece, stage.shown, key);
    for (const std::size_t piece : hidden_[group_[stage.piece]]) read_letter(piece, nullptr, key);
  }

  void read_letter(std::size_t piece, const Use* shown, Key key) {
    budget_.spend(key.size());
    for (const Balance& balance : balances_) {
      const auto factor = balance.tie->factors.find(piece);
      if (factor == balance.tie->factors.end()) continue;
      const std::int64_t above_low = key[balance.slot] + factor->second;
      if (above_low < 0 || above_low > balance.high - balance.low) return;
      key[balance.slot] = static_cast<std::uint32_t>(above_low);
    }
    for (Symbol letter = 0; letter < system_.pieces[piece].letters; ++letter)
      step(piece, letter, shown == nullptr ? Word{} : shown->images[letter], 0, key);
  }

  bool leave(std::size_t piece, Key& key) const {
    for (const Run& run : runs_of_[piece]) {
      const State state = std::exchange(key[run.cursor], unknown);
      if ((key[run.exit] != unknown && key[run.exit] != state) ||
          (run.exits_at_end && !run.dfa->accepts_in(state)))
        return false;
      key[run.exit] = run.is_last_at_exit ? unknown : state;
    }
    return true;
  }

  [[nodiscard]] bool is_settled(std::size_t piece, const Key& key) const {
    return std::all_of(balances_.begin(), balances_.end(), [&](const Balance& balance) {
      return group_[balance.tie->factors.begin()->first] != group_[piece] ||
             key[balance.slot] + balance.low == 0;
    });
  }

  const PieceSystem& system_;
  Budget& budget_;
  Nfa nfa_;
  std::vector<std::size_t> group_;
  std::vector<std::vector<Run>> runs_of_;
  std::vector<std::vector<std::size_t>> hidden_;  // by group
  std::vector<Balance> balances_;
  std::vector<Stage> stages_;
  Key start_{0};
  bool is_impossible_ = false;
  SequenceTable keys_;
  std::vector<State> states_;
  State from_ = 0;
};

// Two pieces of the word are read one after the other, so neither can keep pace with the other.
// They can only take turns at keeping pace with hidden ones, in a single tie.
bool can_follow(const PieceSystem& system, const std::vector<std::size_t>& group, std::size_t first,
                std::size_t second) {
  const auto in_group = [&](const LengthTie& tie) {
    return !tie.factors.empty() && group[tie.factors.begin()->first] == group[first];
  };
  if (group[first] != group[second]) return true;
  if (std::count_if(system.ties.begin(), system.ties.end(), in_group) > 1) return false;
  const auto& factors = std::find_if(system.ties.begin(), system.ties.end(), in_group)->factors;
  return (factors.at(first) > 0) == (factors.at(second) > 0);
}

// The y of x y, if it is read beside x: from an accepting state it can come to meet x.
bool saves_a_guess_backwards(const PieceSystem& system, std::size_t piece) {
  const auto is_tied = [&](const LengthTie& tie) {
    return tie.factors.size() > 1 && tie.factors.contains(piece);
  };
  const auto ends_with_it = [&](const Demand& demand) {
    return demand.uses.size() > 1 && demand.uses.back().piece == piece &&
           !demand.uses.back().reversed;
  };
  return std::any_of(system.ties.begin(), system.ties.end(), is_tied) &&
         std::any_of(system.demands.begin(), system.demands.end(), ends_with_it);
}

}  // namespace

void reverse_uses(Uses& uses) {
  std::reverse(uses.begin(), uses.end());
  for (Use& use : uses) {
    use.reversed = !use.reversed;
    for (Word& image : use.images) std::reverse(image.begin(), image.end());
  }
}

std::optional<std::string> why_not_side_by_side(const PieceSystem& system) {
  const std::vector<std::size_t> group = groups_of(system);
  for (auto use = system.word.begin(); use != system.word.end(); ++use) {
    const std::string& name = system.pieces[use->piece].name;
    for (auto earlier = system.word.begin(); earlier != use; ++earlier) {
      if (earlier->piece == use->piece)
        return fmt::format("{} occurs twice in the word, and an automaton cannot remember it",
                           name);
      if (!can_follow(system, group, earlier->piece, use->piece))
        return fmt::format("the lengths of {} and {} are tied, and both are part of the word",
                           system.pieces[earlier->piece].name, name);
    }
  }
  return std::nullopt;
}

Nfa run_side_by_side(PieceSystem system, Symbol symbols, Budget& budget) {
  // Reading a piece from its end turns all its uses round. The word may show it that way.
  std::vector<bool> is_turned(system.pieces.size());
  for (std::size_t piece = 0; piece < is_turned.size(); ++piece)
    is_turned[piece] = saves_a_guess_backwards(system, piece);
  for (const Use& shown : system.word) is_turned[shown.piece] = shown.reversed;
  for (Demand& demand : system.demands) {
    for (Use& use : demand.uses) use.reversed = use.reversed != is_turned[use.piece];
  }
  return SideBySide(system, symbols, budget).run();
}

}  // namespace myhill
