#include "core/smt/words.hpp"

#include <fmt/format.h>

#include <numeric>

#include "core/support/text.hpp"

namespace myhill::smt {
namespace {

Integer size_of(const Word& base) { return static_cast<Integer>(base.size()); }

Term extreme(const Terms& terms, std::string_view keeps_first) {
  Term result = terms[0];
  for (std::size_t i = 1; i < terms.size(); ++i)
    result = fmt::format("(let ((a! {}) (b! {})) (ite ({} a! b!) a! b!))", result, terms[i],
                         keeps_first);
  return result;
}

Terms with_terms(Terms some, const Terms& others) {
  for (const Term& term : others) {
    if (!holds(some, term)) some.push_back(term);
  }
  return some;
}

template <class Move>
void move_positions(Segment& segment, Move move) {
  segment.origin = move(segment.origin);
  for (Term& bound : segment.from) bound = move(bound);
  for (Term& bound : segment.to) bound = move(bound);
}

Term symbol_in_segment(const Segment& segment, const Term& position) {
  Term symbol = std::to_string(segment.base[0]);
  const Term offset = call("mod", {minus(position, segment.origin), number(size_of(segment.base))});
  for (std::size_t i = 1; i < segment.base.size(); ++i)
    symbol = call(
        "ite", {call("=", {offset, std::to_string(i)}), std::to_string(segment.base[i]), symbol});
  return symbol;
}

// Both repeat with a common period, so the first period of their overlap decides.
Term no_clash(const Segment& a, const Segment& b) {
  constexpr std::size_t longest_period = 60;
  const Terms from = with_terms(a.from, b.from);
  const Terms to = with_terms(a.to, b.to);
  const std::size_t period = std::lcm(a.base.size(), b.base.size());
  if (period > longest_period) throw Unencodable();
  Terms conditions;
  if (period == 1) {
    if (a.base == b.base) return "true";
    for (const Term& begin : from) {
      for (const Term& end : to) conditions.push_back(call(">=", {begin, end}));
    }
    return any(conditions);
  }
  for (std::size_t offset = 0; offset < period; ++offset) {
    const Term position = plus("begin!", std::to_string(offset));
    conditions.push_back(
        any({call(">=", {position, "end!"}),
             call("=", {symbol_in_segment(a, position), symbol_in_segment(b, position)})}));
  }
  return fmt::format("(let ((begin! {}) (end! {})) {})", extreme(from, ">="), extreme(to, "<="),
                     all(conditions));
}

Term has_symbol_at(const SymbolicWord& word, const Term& position, Symbol symbol) {
  Terms places;
  for (const Segment& segment : word.segments) {
    if (holds(segment.base, symbol))
      places.push_back(all({at_most(segment.begin(), position), less(position, segment.end()),
                            equal(symbol_in_segment(segment, position), std::to_string(symbol))}));
  }
  return any(places);
}

// The copies of `part` that lie wholly in the segment.
Term occurrences_inside(const Segment& segment, const Word& part) {
  const std::size_t size = segment.base.size();
  Term inside = "0";
  for (std::size_t offset = 0; offset < size; ++offset) {
    bool fits = true;
    for (std::size_t i = 0; i < part.size(); ++i)
      fits &= segment.base[(offset + i) % size] == part[i];
    // How many positions before `bound` are at this offset of the base, up to a constant.
    const auto before = [&](const Term& bound) {
      return size == 1
                 ? bound
                 : call("div", {minus(minus(bound, segment.origin), std::to_string(offset + 1)),
                                std::to_string(size)});
    };
    if (fits) inside = plus(inside, minus(before("end!"), before("begin!")));
  }
  if (inside == "0") return inside;
  return fmt::format("(let ((begin! {}) (end! {})) (ite (< begin! end!) {} 0))", segment.begin(),
                     minus(segment.end(), number(size_of(part) - 1)), inside);
}

// The state after steps! symbols of a base that begins at `offset`. The walk ends in a cycle.
Term state_after(const Dfa& dfa, State state, const Word& base, std::size_t offset, StateSet& met) {
  constexpr std::size_t longest_walk = 300;
  std::vector<std::pair<State, std::size_t>> walk;
  for (; !holds(walk, std::pair(state, offset)); offset = (offset + 1) % base.size()) {
    if (walk.size() == longest_walk) throw Unencodable();
    walk.emplace_back(state, offset);
    met.push_back(state);
    state = dfa.next(state, base[offset]);
  }
  const Integer lead = std::find(walk.begin(), walk.end(), std::pair(state, offset)) - walk.begin();
  const Integer cycle = static_cast<Integer>(walk.size()) - lead;
  Term result = std::to_string(walk.back().first);
  for (auto step = static_cast<Integer>(walk.size()) - 2; step >= 0; --step) {
    const Term is_step = step < lead
                             ? equal("steps!", number(step))
                             : equal(call("mod", {"steps!", number(cycle)}), number(step % cycle));
    result =
        call("ite", {is_step, std::to_string(walk[static_cast<std::size_t>(step)].first), result});
  }
  return result;
}

}  // namespace

Term Segment::begin() const { return extreme(from, ">="); }
Term Segment::end() const { return extreme(to, "<="); }

SymbolicWord SymbolicWord::block(const Word& base, const Term& copies) {
  if (base.empty()) return {};
  const Term length = times(size_of(base), copies);
  return {{{base, "0", {"0"}, {length}}}, length};
}

SymbolicWord SymbolicWord::shaped(const Shape& shape, const Terms& copies) {
  SymbolicWord word;
  auto next = copies.begin();
  for (const Block& each : shape) word.append(block(each.base, each.repeats ? *next++ : "1"));
  return word;
}

std::size_t repeating_blocks(const Shape& shape) {
  return static_cast<std::size_t>(
      std::count_if(shape.begin(), shape.end(), [](const Block& block) { return block.repeats; }));
}

SymbolicWord SymbolicWord::slice(const Term& from, const Term& to) const {
  SymbolicWord part{segments, minus(to, from)};
  for (Segment& segment : part.segments) {
    segment.from = with_terms(segment.from, {from});
    segment.to = with_terms(segment.to, {to});
    move_positions(segment, [&](const Term& position) { return minus(position, from); });
  }
  return part;
}

SymbolicWord SymbolicWord::reversed() const {
  SymbolicWord result{{segments.rbegin(), segments.rend()}, length};
  for (Segment& segment : result.segments) {
    std::reverse(segment.base.begin(), segment.base.end());
    segment.from.swap(segment.to);
    move_positions(segment, [&](const Term& position) { return minus(length, position); });
  }
  return result;
}

SymbolicWord SymbolicWord::mapped(const std::vector<Word>& map) const {
  SymbolicWord result;
  for (const Segment& segment : segments) {
    if (segment.from != Terms{segment.origin} || segment.to.size() > 1) throw Unencodable();
    Word base;
    for (const Symbol symbol : segment.base)
      base.insert(base.end(), map[symbol].begin(), map[symbol].end());
    result.append(block(
        base, call("div", {minus(segment.to[0], segment.origin), number(size_of(segment.base))})));
  }
  return result;
}

void SymbolicWord::append(const SymbolicWord& other) {
  constexpr std::size_t most_segments = 100;
  for (Segment segment : other.segments) {
    move_positions(segment, [&](const Term& position) { return plus(length, position); });
    segments.push_back(std::move(segment));
  }
  if (segments.size() > most_segments) throw Unencodable();
  length = plus(length, other.length);
}

Term SymbolicWord::count(Symbol symbol) const { return occurrences({symbol}); }

// Each is counted with the segment in which it begins.
Term SymbolicWord::occurrences(const Word& part) const {
  Term total = "0";
  for (const Segment& segment : segments) {
    total = plus(total, occurrences_inside(segment, part));
    for (Integer inside = 1; inside < size_of(part); ++inside) {
      const Term start = minus(segment.end(), number(inside));
      Terms conditions{at_most(segment.begin(), start)};
      for (std::size_t i = 0; i < part.size(); ++i)
        conditions.push_back(has_symbol_at(*this, plus(start, std::to_string(i)), part[i]));
      total = plus(total, call("ite", {all(conditions), "1", "0"}));
    }
  }
  return total;
}

Term SymbolicWord::is_accepted_by(const Dfa& dfa) const {
  Term state = "0";
  StateSet possible{0};
  for (const Segment& segment : segments) {
    const Term offset =
        call("mod", {minus("begin!", segment.origin), number(size_of(segment.base))});
    Term next = "state!";
    StateSet met;
    for (const State from : possible) {
      for (std::size_t i = 0; i < segment.base.size(); ++i) {
        Terms applies{equal("state!", std::to_string(from)), less("0", "steps!")};
        if (segment.base.size() > 1) applies.push_back(equal(offset, std::to_string(i)));
        next = call("ite", {all(applies), state_after(dfa, from, segment.base, i, met), next});
      }
    }
    sort_unique(possible = std::move(met));
    state = call("let", {fmt::format("((state! {0}) (begin! {1}) (steps! (- {2} {1})))", state,
                                     segment.begin(), segment.end()),
                         next});
  }
  Terms accepted;
  for (const State end : possible) {
    if (dfa.accepts_in(end)) accepted.push_back(equal("state!", std::to_string(end)));
  }
  return fmt::format("(let ((state! {})) {})", state, any(accepted));
}

// With one kind of bracket. A segment is at its lowest within one base of an end.
Term SymbolicWord::is_balanced(const Word& brackets) const {
  std::optional<std::size_t> kind;
  for (std::size_t i = 0; i < brackets.size(); ++i) {
    const auto has_it = [&](const Segment& segment) { return holds(segment.base, brackets[i]); };
    if (std::none_of(segments.begin(), segments.end(), has_it)) continue;
    if (kind.value_or(i / 2) != i / 2) throw Unencodable();
    kind = i / 2;
  }
  if (!kind) return "true";
  const auto depth = [&, first = 2 * *kind](const SymbolicWord& word) {
    return minus(word.count(brackets[first]), word.count(brackets[first + 1]));
  };
  Terms conditions{equal(depth(*this), "0")};
  for (const Segment& segment : segments) {
    for (Integer offset = 0; offset < size_of(segment.base); ++offset) {
      conditions.push_back(at_most("0", depth(slice("0", minus(segment.end(), number(offset))))));
      if (offset > 0)
        conditions.push_back(
            at_most("0", depth(slice("0", plus(segment.begin(), number(offset))))));
    }
  }
  return all(conditions);
}

Term SymbolicWord::equals(const SymbolicWord& other) const {
  Terms conditions{call("=", {length, other.length})};
  for (const Segment& mine : segments) {
    for (const Segment& theirs : other.segments) conditions.push_back(no_clash(mine, theirs));
  }
  std::erase(conditions, "true");
  return all(conditions);
}

}  // namespace myhill::smt
