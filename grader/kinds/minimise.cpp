// Kind minimise: the equivalent states of a given DFA, as blocks, rounds or marked pairs.
#include <fmt/format.h>

#include <map>
#include <numeric>
#include <set>

#include "core/automata/operations.hpp"
#include "core/automata/refinement.hpp"
#include "grader/answers/automata/table_writer.hpp"
#include "grader/answers/steps/minimisation.hpp"
#include "grader/feedback/settle.hpp"
#include "grader/feedback/tally.hpp"
#include "grader/kinds/kinds.hpp"

namespace myhill {
namespace {

using Pair = std::pair<State, State>;

struct GivenDfa {
  explicit GivenDfa(const Exercise& exercise)
      : machine(*exercise.language.machine), dfa(completed(machine.nfa)) {
    Budget budget(exercise.limits.work);
    is_reached = reachable_states(machine.nfa, budget);
    classes = equivalence_classes(dfa, budget);
    if (missing_transition(machine, exercise.alphabet)) machine.names.emplace_back("∅");
  }

  [[nodiscard]] State trap() const { return dfa.size() - 1; }
  [[nodiscard]] bool is_partial() const { return machine.names.size() == dfa.size(); }

  Machine machine;  // with a name for the trap, if it is partial
  Dfa dfa;
  std::vector<bool> is_reached;
  Blocks classes;
};

// A round as a block for each state. A state that it does not mention has one of its own.
struct Partition {
  Blocks blocks;
  StateSet states;

  // Two of its states that `first` holds together and `second` apart.
  [[nodiscard]] std::optional<Pair> parted(const Blocks& first, const Blocks& second) const {
    std::map<State, State> leaders;
    for (const State state : states) {
      const State leader = leaders.emplace(first[state], state).first->second;
      if (second[leader] != second[state]) return Pair{leader, state};
    }
    return std::nullopt;
  }
  // Two states on which it and `other` disagree: if it merges any wrongly, then those.
  [[nodiscard]] std::optional<Pair> against(const Blocks& other) const {
    const std::optional<Pair> merged = parted(blocks, other);
    return merged ? merged : parted(other, blocks);
  }
  [[nodiscard]] bool is(const Blocks& other) const { return !against(other); }
};

class Marking {
 public:
  Marking(const Exercise& exercise, const GivenDfa& given, const Minimisation& work)
      : exercise_(exercise),
        given_(given),
        work_(work),
        budget_(exercise.limits.work),
        tally_(!work.pairs.empty()      ? "pair"
               : work.rounds.size() > 1 ? "round"
                                        : "state",
               1) {}

  // A missing transition may be taken to lead into the rejecting block, or to be a case of its own.
  Result run(bool sets_trap_apart, std::string_view answer) {
    for (const StateBlock& block : work_.unreachable) {
      for (const State state : block.states) {
        if (state != given_.trap() && given_.is_reached[state])
          tally_.wrong("reachable-state", fmt::format("State {} can be reached.", name(state)),
                       block.place);
      }
    }
    if (!work_.pairs.empty() || work_.others_are_marked) mark_pairs();
    std::vector<Partition> partitions;
    bool are_whole = true;
    for (const PartitionLine& round : work_.rounds)
      are_whole &= read(round, partitions.emplace_back());
    if (partitions.size() == 1) mark_blocks(work_.rounds[0], partitions[0]);
    if (partitions.size() > 1 && are_whole) mark_rounds(partitions, sets_trap_apart);
    Result result = tally_.result(exercise_);
    const bool gives_hints = exercise_.options.feedback == FeedbackLevel::hint;
    // A pair is marked or not, so to show each wrong one is to give the table.
    if (!gives_hints && !work_.pairs.empty() && result.wrong_cells.size() > 1)
      result.wrong_cells.resize(1);
    if (result.verdict == Verdict::incorrect && gives_hints) {
      std::set<State> classes;
      for (const State state : owed({})) classes.insert(given_.classes[state]);
      result.say("class-count", fmt::format("Hint: the states that can be reached fall into {}.",
                                            counted(classes.size(), "block")));
    }
    if (result.verdict == Verdict::correct && !doubts_.empty())
      withhold(result, doubts_, [&] { return without_leftovers(answer, {}); });
    return result;
  }

 private:
  [[nodiscard]] std::string name(State state) const { return quote(given_.machine.names[state]); }

  // States that cannot be reached may be left out, but only all together. So may the trap.
  [[nodiscard]] StateSet owed(StateSet mentioned) const {
    const bool keeps_unreached = std::any_of(mentioned.begin(), mentioned.end(), [&](State state) {
      return state != given_.trap() && !given_.is_reached[state];
    });
    for (State state = 0; state < given_.trap(); ++state) {
      if (keeps_unreached || given_.is_reached[state]) mentioned.push_back(state);
    }
    sort_unique(mentioned);
    return mentioned;
  }

  std::string why_apart(Pair pair) {
    const Word suffix = distinguishing_suffix(given_.dfa, pair.first, pair.second, budget_);
    if (!given_.dfa.accepts_in(given_.dfa.run(pair.first, suffix)))
      std::swap(pair.first, pair.second);
    return fmt::format("{} is accepted from {} but not from {}", exercise_.alphabet.show(suffix),
                       name(pair.first), name(pair.second));
  }

  Message fault_of(Pair pair) {
    const std::string both = fmt::format("States {} and {}", name(pair.first), name(pair.second));
    if (given_.classes[pair.first] == given_.classes[pair.second])
      return {"equivalent-states", both + " are equivalent: no suffix tells them apart."};
    return {"merged-states", fmt::format("{} are not equivalent: {}.", both, why_apart(pair))};
  }

  // Only the first fault is explained, so only it is worth a search.
  void add_fault(Pair pair, std::optional<Span> place) {
    const Message fault = tally_.faults() == 0 ? fault_of(pair) : Message{};
    tally_.wrong(fault.code, fault.text, place);
  }

  void mark_pair(Pair pair, bool is_marked, std::optional<Span> place) {
    tally_.note_content({is_marked ? 1U : 0U});
    if (is_marked == (given_.classes[pair.first] == given_.classes[pair.second]))
      return add_fault(pair, place);
    tally_.right(given_.dfa.accepts_in(pair.first) == given_.dfa.accepts_in(pair.second));
  }

  void mark_pairs() {
    StateSet mentioned;
    std::set<Pair> given;
    Blocks joined(given_.dfa.size());
    std::iota(joined.begin(), joined.end(), 0);
    for (const auto& [first, second, is_marked, place] : work_.pairs) {
      budget_.spend(joined.size());
      mentioned.insert(mentioned.end(), {first, second});
      given.insert(std::minmax(first, second));
      if (!is_marked)
        std::replace(joined.begin(), joined.end(), State{joined[first]}, State{joined[second]});
      mark_pair(std::minmax(first, second), is_marked, place);
    }
    const StateSet states = owed(std::move(mentioned));
    budget_.spend(16 * states.size() * states.size());
    for (const State second : states) {
      for (const State first : states) {
        if (first >= second || given.contains({first, second})) continue;
        // A ≡ B and B ≡ C say that A ≡ C.
        if (work_.others_are_marked) {
          mark_pair({first, second}, *work_.others_are_marked && joined[first] != joined[second],
                    std::nullopt);
        } else {
          tally_.missing("missing-pair", fmt::format("The table has no cell for {} and {}.",
                                                     name(first), name(second)));
        }
      }
    }
  }

  // Returns whether each state is in exactly one block.
  bool read(const PartitionLine& round, Partition& partition) {
    const std::size_t before = tally_.faults();
    budget_.spend(16 * given_.dfa.size());
    partition.blocks.resize(given_.dfa.size());
    std::iota(partition.blocks.begin(), partition.blocks.end(), 0);
    for (std::size_t i = 0; i < round.blocks.size(); ++i) {
      for (const State state : round.blocks[i].states) {
        if (partition.blocks[state] != state) {
          tally_.wrong("repeated-state", fmt::format("State {} is in two blocks.", name(state)),
                       round.blocks[i].place);
          continue;
        }
        partition.blocks[state] = given_.dfa.size() + static_cast<State>(i);
        partition.states.push_back(state);
      }
    }
    sort_unique(partition.states);
    for (const State state : owed(partition.states)) {
      if (partition.blocks[state] == state)
        tally_.missing("missing-state", fmt::format("State {} is in no block.", name(state)), 1,
                       round.place);
    }
    return tally_.faults() == before;
  }

  [[nodiscard]] Span place_of(State state, const PartitionLine& round,
                              const Partition& partition) const {
    return round.blocks[partition.blocks[state] - given_.dfa.size()].place;
  }

  [[nodiscard]] Blocks by_acceptance() const {
    return {given_.dfa.accepting.begin(), given_.dfa.accepting.end()};
  }

  // Each class is matched with one block, the largest overlaps first. Any other state must move.
  void mark_blocks(const PartitionLine& round, const Partition& partition) {
    std::map<Pair, std::size_t> overlaps;
    for (const State state : partition.states)
      ++overlaps[{partition.blocks[state], given_.classes[state]}];
    std::vector<std::pair<Pair, std::size_t>> by_size(overlaps.begin(), overlaps.end());
    std::map<State, std::size_t> in_block, in_class;
    for (const auto& [match, size] : overlaps) {
      in_block[match.first] += size;
      in_class[match.second] += size;
    }
    // Among equal overlaps, the one that leaves the others most choice comes first.
    const auto around = [&](Pair match) { return in_block[match.first] + in_class[match.second]; };
    std::stable_sort(by_size.begin(), by_size.end(), [&](const auto& a, const auto& b) {
      return std::pair(b.second, around(a.first)) < std::pair(a.second, around(b.first));
    });
    std::set<State> blocks, classes;
    const Pair fault = partition.against(given_.classes).value_or(Pair{});
    for (const auto& [match, size] : by_size) {
      const bool stays = !blocks.contains(match.first) && !classes.contains(match.second);
      if (stays) blocks.insert(match.first);
      if (stays) classes.insert(match.second);
      for (std::size_t i = 0; i < size; ++i) {
        if (stays) {
          tally_.right();
        } else {
          add_fault(fault, place_of(fault.second, round, partition));
        }
      }
    }
    if (round.blocks.size() == 1 || round.blocks.size() >= partition.states.size() ||
        partition.is(by_acceptance()))
      tally_.limit_credit(0, "these blocks need no look at the transitions");
  }

  std::string fault_in_round(const Partition& partition, const Blocks& before,
                             const Blocks& expected) {
    if (const std::optional<Pair> merged = partition.parted(partition.blocks, expected)) {
      const bool differ = given_.classes[merged->first] != given_.classes[merged->second];
      return fmt::format("In this round, states {} and {} must be apart{}.", name(merged->first),
                         name(merged->second),
                         differ ? ": " + why_apart(*merged) : ", by your round before");
    }
    const Pair split = partition.parted(expected, partition.blocks).value_or(Pair{});
    return fmt::format("This round parts states {} and {}, but {}.", name(split.first),
                       name(split.second),
                       before == Blocks(before.size())
                           ? "the first round goes only by which states accept"
                           : "each symbol leads them into one block of the round before");
  }

  // The rounds that follow, up to the one that changes nothing.
  std::vector<Blocks> rounds_after(const Blocks& before) {
    std::vector<Blocks> rounds{refined(given_.dfa, before, budget_)};
    for (Blocks next; (next = refined(given_.dfa, rounds.back(), budget_)) != rounds.back();)
      rounds.push_back(std::move(next));
    return rounds;
  }

  void mark_rounds(const std::vector<Partition>& partitions, bool sets_trap_apart) {
    Blocks before(given_.dfa.size());
    Blocks meant = before;  // the last round without its slip
    for (std::size_t i = 0; i < partitions.size(); ++i) {
      const Partition& partition = partitions[i];
      const PartitionLine& round = work_.rounds[i];
      const std::vector<Blocks> ahead = rounds_after(before);
      if (i == 0 && partition.is(before) && !partition.is(ahead[0])) continue;
      const auto found = std::find_if(ahead.begin(), ahead.end(),
                                      [&](const Blocks& blocks) { return partition.is(blocks); });
      const Blocks mended = refined(given_.dfa, meant, budget_);
      const bool splits_part = !partition.parted(partition.blocks, before) &&
                               !partition.parted(ahead[0], partition.blocks) &&
                               !partition.parted(partition.blocks, by_acceptance());
      // The first round may go without saying, and the last line may sum up.
      const bool follows =
          found != ahead.end() && (found == ahead.begin() ||
                                   (i == 0 && !round.is_round_zero && found == ahead.begin() + 1) ||
                                   (round.is_final && partition.is(given_.classes)));
      if (follows || partition.is(mended)) {
        tally_.right(!partition.is(before) && !partition.is(by_acceptance()));
        meant = before = follows ? *found : mended;
      } else if (!round.is_numbered_round && (found != ahead.end() || splits_part)) {
        add_doubt(doubts_, {fmt::format("The blocks in line {} of the rounds are sound, but they "
                                        "are not one whole round after those before.",
                                        i + 1),
                            round.place});
        meant = before = found != ahead.end() ? *found : partition.blocks;
      } else {
        tally_.wrong("wrong-round", fault_in_round(partition, before, ahead[0]), round.place);
        meant = ahead[0];
        before = partition.blocks;
      }
      if (sets_trap_apart) before[given_.trap()] = meant[given_.trap()] = UINT32_MAX;
    }
    const std::optional<Pair> pair = partitions.back().against(given_.classes);
    if (tally_.faults() > 0 || !pair) return;
    const bool merged = given_.classes[pair->first] != given_.classes[pair->second];
    const Message fault = fault_of(*pair);
    tally_.missing(fault.code, (merged ? "The rounds stop too early. " : "") + fault.text,
                   rounds_after(before).size(), work_.rounds.back().place);
  }

  const Exercise& exercise_;
  const GivenDfa& given_;
  const Minimisation& work_;
  Budget budget_;
  Tally tally_;
  Doubts doubts_;
};

class MinimiseChecker : public Checker {
 public:
  explicit MinimiseChecker(const Exercise& exercise) : exercise_(exercise), given_(exercise) {}

  [[nodiscard]] Result check(std::string_view answer) const override {
    return settle_text(
        answer, read_minimisation(answer, given_.machine, exercise_.alphabet),
        [&](const Minimisation& work) {
          Result result = Marking(exercise_, given_, work).run(false, answer);
          if (result.verdict == Verdict::correct || work.rounds.size() < 2 || !given_.is_partial())
            return result;
          Result other = Marking(exercise_, given_, work).run(true, answer);
          return other.verdict == Verdict::correct ? other : result;
        });
  }

  [[nodiscard]] std::string worked_solution() const override {
    std::map<State, StateSet> blocks;
    for (State state = 0; state < exercise_.language.machine->nfa.size(); ++state)
      blocks[given_.classes[state]].push_back(state);
    std::vector<std::string> texts;
    texts.reserve(blocks.size());
    for (const auto& [name, states] : blocks) texts.push_back(given_.machine.show_set(states));
    return join(texts, " ");
  }

  [[nodiscard]] std::string answer_template() const override { return "{..., ...} {...} {...}\n"; }

  [[nodiscard]] std::string givens() const override {
    return write_table(*exercise_.language.machine, exercise_.alphabet) +
           "Give the blocks of equivalent states, or a line of blocks for each round,\n"
           "or the table of pairs with X for those that differ and - for the others.\n";
  }
  [[nodiscard]] std::vector<const Machine*> given_machines() const override {
    return {&*exercise_.language.machine};
  }
  [[nodiscard]] Editor editor() const override {
    Worksheet sheet{"pairs", exercise_.language.machine->names};
    for (State state = 0; state < sheet.labels.size(); ++state) {
      if (!given_.is_reached[state]) sheet.sizes.push_back(state);
    }
    return {.worksheet = std::move(sheet)};
  }

 private:
  const Exercise& exercise_;
  GivenDfa given_;
};

}  // namespace

std::unique_ptr<const Checker> make_minimise_checker(const KindSetup& setup) {
  if (const auto fault = nondeterminism(*setup.exercise.language.machine, setup.exercise.alphabet))
    setup.spec.at("language")
        .fail(fmt::format("only a DFA can be minimised, but {}.", fault->text));
  return std::make_unique<MinimiseChecker>(setup.exercise);
}

}  // namespace myhill
