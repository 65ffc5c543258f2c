#include "core/diagnosis/regex_fault.hpp"

#include <algorithm>

#include "core/automata/operations.hpp"
#include "core/automata/paths.hpp"
#include "core/automata/simulator.hpp"
#include "core/automata/small_dfa.hpp"
#include "core/diagnosis/matching.hpp"

namespace myhill {
namespace {

using Cause = RegexFault::Reason;

// The members of a class such as [a-c] have no text of their own, so a claim about one of them
// would be read as a claim about the class.
std::vector<bool> parts_of_classes(const Regex& regex) {
  const auto share_text = [&](NodeId a, NodeId b) {
    return regex.nodes[a].span == regex.nodes[b].span;
  };
  std::vector<bool> is_inside(regex.nodes.size());
  std::optional<NodeId> last_leaf;
  for (NodeId id = 0; id < regex.nodes.size(); ++id) {
    const RegexNode& node = regex.nodes[id];
    if (node.op == RegexOp::either && share_text(id, node.left)) is_inside[node.left] = true;
    if (!node.is_leaf()) continue;
    if (last_leaf && share_text(id, *last_leaf)) is_inside[id] = is_inside[*last_leaf] = true;
    last_leaf = id;
  }
  return is_inside;
}

// A branch that yields only wrong words, or adds only wrong ones, is a fault for certain, so it
// comes first. Otherwise the blame goes to the smallest part that could have matched a piece which
// makes the word right.
class WrongMatch {
 public:
  WrongMatch(const Regex& regex, const RegexMatcher& matcher, const Word& word, Budget& budget)
      : regex_(regex),
        matcher_(matcher),
        word_(word),
        matches_(matcher.match(word, budget)),
        is_in_class_(parts_of_classes(regex)) {
    for (const RegexNode& node : regex.nodes) {
      const std::uint64_t size = 1 + (node.is_leaf() ? 0 : sizes_[node.left]) +
                                 (node.is_binary() ? sizes_[node.right] : 0);
      sizes_.push_back(std::min<std::uint64_t>(size, INT32_MAX));
    }
    for (std::size_t i = 0; i < matches_.size(); ++i) {
      if (!is_in_class_[matches_[i].part]) by_size_.push_back(i);
    }
    std::stable_sort(by_size_.begin(), by_size_.end(),
                     [&](std::size_t a, std::size_t b) { return size_of(a) < size_of(b); });
  }

  [[nodiscard]] RegexFault diagnose(const Target& language, Budget& budget) const {
    const Nfa& target = language.nfa();
    const std::vector<bool> is_ever_right = parts_of_right_words(language, budget);
    if (!is_ever_right[regex_.root]) {
      return smallest_with_right_piece(Cause::wrong_piece, target, budget)
          .value_or(at_branch(0, Cause::wrong_branch));
    }
    // The parts inside such a branch yield only wrong words too, through no fault of their own.
    for (const std::size_t i : by_size_) {
      const PartMatch& match = matches_[i];
      if (match.parent && !is_ever_right[match.part] && is_ever_right[matches_[*match.parent].part])
        return at_branch(i, Cause::wrong_branch);
    }
    if (const auto i = smallest_needless(target, budget)) return at(*i, Cause::needless);
    return smallest_with_right_piece(Cause::too_loose, target, budget)
        .value_or(at_branch(0, Cause::matched));
  }

  // Of a union, the alternative that was taken.
  [[nodiscard]] RegexFault at_branch(std::size_t i, Cause reason) const {
    while (node_of(i).op == RegexOp::either && !is_in_class_[matches_[i + 1].part]) ++i;
    return at(i, reason);
  }

 private:
  [[nodiscard]] const RegexNode& node_of(std::size_t i) const {
    return regex_.nodes[matches_[i].part];
  }
  [[nodiscard]] std::uint64_t size_of(std::size_t i) const { return sizes_[matches_[i].part]; }

  [[nodiscard]] std::vector<bool> parts_of_right_words(const Target& target, Budget& budget) const {
    std::optional<std::vector<bool>> small;
    if (target.small_dfa() && budget.left() >= ample_work)
      small = small_states_useful_for(matcher_.nfa(), *target.small_dfa());
    const std::vector<bool> useful =
        small ? std::move(*small) : states_useful_for(matcher_.nfa(), target.nfa(), budget);
    std::vector<bool> parts(regex_.nodes.size());
    for (State state = 0; state < useful.size(); ++state) {
      if (const auto part = matcher_.begun_in(state); part && useful[state]) parts[*part] = true;
    }
    return parts;
  }

  [[nodiscard]] std::optional<std::size_t> smallest_needless(const Nfa& target,
                                                             Budget& budget) const {
    std::vector<bool> is_tried(regex_.nodes.size());
    std::optional<Nfa> right_words;
    for (const std::size_t i : by_size_) {
      const PartMatch& match = matches_[i];
      if (!match.parent || node_of(*match.parent).op == RegexOp::then || is_tried[match.part])
        continue;
      is_tried[match.part] = true;
      budget.spend(8 * regex_.nodes.size());
      Regex smaller = regex_;
      smaller.nodes[match.part] = {RegexOp::nothing};
      const Nfa without = to_nfa(smaller, target.symbols);
      if (accepts(without, word_, budget)) continue;
      if (!right_words) right_words = intersect(to_nfa(regex_, target.symbols), target, budget);
      if (compare(*right_words, without, budget).missing == Witness{true, std::nullopt}) return i;
    }
    return std::nullopt;
  }

  // Among parts of one size, the one whose word needs the least change of length.
  [[nodiscard]] std::optional<RegexFault> smallest_with_right_piece(Cause reason, const Nfa& target,
                                                                    Budget& budget) const {
    std::optional<std::size_t> best;
    Word best_piece;
    const auto change = [&](std::size_t i, const Word& piece) {
      const std::size_t old = matches_[i].end - matches_[i].begin;
      return std::max(old, piece.size()) - std::min(old, piece.size());
    };
    for (const std::size_t i : by_size_) {
      if (best && size_of(i) > size_of(*best)) break;
      if (reason == Cause::too_loose && node_of(i).op == RegexOp::symbol) continue;
      const PartMatch& match = matches_[i];
      Nfa pieces = middles(target, stretch(word_, 0, match.begin),
                           stretch(word_, match.end, word_.size()), budget);
      if (reason == Cause::too_loose) {
        budget.spend(4 * regex_.nodes.size());
        pieces = intersect(to_nfa({regex_.nodes, match.part}, target.symbols), pieces, budget);
      }
      const std::optional<Word> piece = shortest_word(pieces, budget);
      if (!piece || (best && change(i, *piece) >= change(*best, best_piece))) continue;
      best = i;
      best_piece = *piece;
    }
    if (!best) return std::nullopt;
    RegexFault fault = at(*best, reason);
    if (reason == Cause::too_loose) fault.right_piece = best_piece;
    return fault;
  }

  // Cuts between the factors and the rounds of whatever holds the blamed part. A part that is the
  // whole word stays whole, and so does a row of plain symbols.
  [[nodiscard]] RegexFault at(std::size_t blamed, Cause reason) const {
    std::vector<bool> is_cut_up(matches_.size());
    for (auto i = matches_[blamed].parent; i; i = matches_[*i].parent) is_cut_up[*i] = true;
    RegexFault fault{reason, matches_[blamed].part, {}};
    bool follows_symbol = false;
    for (std::size_t i = 0; i < matches_.size(); ++i) {
      const PartMatch& match = matches_[i];
      if (is_cut_up[i] || (match.parent && !is_cut_up[*match.parent])) continue;
      if (i != blamed && node_of(i).op == RegexOp::then) {
        is_cut_up[i] = true;
        continue;
      }
      const bool is_symbol = i != blamed && node_of(i).op == RegexOp::symbol &&
                             node_of(*match.parent).op == RegexOp::then;
      if (is_symbol && follows_symbol) {
        fault.pieces.back().push_back(word_[match.begin]);
      } else if (i == blamed || match.begin < match.end) {
        if (i == blamed) fault.blamed_piece = fault.pieces.size();
        fault.pieces.push_back(stretch(word_, match.begin, match.end));
      }
      follows_symbol = is_symbol;
    }
    return fault;
  }

  const Regex& regex_;
  const RegexMatcher& matcher_;
  const Word& word_;
  std::vector<PartMatch> matches_;
  std::vector<bool> is_in_class_;
  std::vector<std::uint64_t> sizes_;  // of the parts, in nodes
  std::vector<std::size_t> by_size_;  // positions in matches_
};

// For the a of (a ∪ b), that whole choice of one symbol.
NodeId with_its_alternatives(const Regex& regex, NodeId symbol) {
  std::vector<bool> is_choice;
  for (const RegexNode& node : regex.nodes) {
    const bool joins = node.op == RegexOp::either && is_choice[node.left] && is_choice[node.right];
    if (joins && (node.left == symbol || node.right == symbol))
      symbol = static_cast<NodeId>(is_choice.size());
    is_choice.push_back(joins || node.op == RegexOp::symbol);
  }
  return symbol;
}

// Points at the symbol that would have to come next, or else at the last that was matched. Of
// several, it takes the one that is nearest to the end of the regex.
RegexFault furthest_match(const Regex& regex, const RegexMatcher& matcher, const Word& word,
                          Budget& budget) {
  const Nfa& nfa = matcher.nfa();
  const std::vector<std::uint32_t> distances = distances_to_acceptance(nfa, budget);
  Simulator simulator(nfa, budget);
  std::vector<StateSet> trace = simulator.trace(word);
  for (StateSet& states : trace)
    std::erase_if(states, [&](State state) { return distances[state] == no_way; });
  std::size_t read = word.size();
  while (read > 0 && trace[read].empty()) --read;

  RegexFault fault{read < word.size() || trace[0].empty() ? Cause::dies : Cause::ends,
                   regex.root,
                   {stretch(word, 0, read), stretch(word, read, word.size())}};
  fault.may_end = nfa.accepts_in(trace[read]);
  std::pair<std::uint32_t, Symbol> nearest(no_way, 0);
  const auto consider = [&](State state, const Simulator::Move& move) {
    const std::pair rank(distances[move.to], move.symbol);
    if (rank >= nearest) return;
    nearest = rank;
    fault.part = matcher.begun_in(state).value_or(regex.root);
  };
  for (const State state : trace[read]) {
    for (const auto& move : simulator.moves(state)) {
      fault.next_symbols.push_back(move.symbol);
      consider(state, move);
    }
  }
  sort_unique(fault.next_symbols);
  if (fault.next_symbols.empty() && read > 0) {
    for (const State state : trace[read - 1]) {
      for (const auto& move : simulator.moves(state)) {
        if (move.symbol == word[read - 1]) consider(state, move);
      }
    }
  }
  fault.part = with_its_alternatives(regex, fault.part);
  if (fault.reason == Cause::ends)
    fault.right_piece = shortest_word(middles(nfa, word, {}, budget), budget).value_or(Word());
  return fault;
}

}  // namespace

RegexFault diagnose_regex(const Target& target, const Regex& answer, const Word& misjudged,
                          Budget& budget) {
  const RegexMatcher matcher(answer, target.nfa().symbols, budget);
  if (!accepts(matcher.nfa(), misjudged, budget))
    return furthest_match(answer, matcher, misjudged, budget);
  const WrongMatch match(answer, matcher, misjudged, budget);
  try {
    return match.diagnose(target, budget);
  } catch (const LimitReached&) {
    return match.at_branch(0, Cause::matched);
  }
}

}  // namespace myhill
