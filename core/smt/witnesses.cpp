// Cuts a word as a reader would: each block takes as much as it can, and each variable is then
// solved for. Any choice is sound, provided that what defines it can always be satisfied.
#include "core/smt/words.hpp"

namespace myhill::smt {
namespace {

using Op = Expression::Op;

// Whether its form shows that the term passes every bound as the variable rises.
bool grows_with(const Expression& term, std::size_t variable) {
  if (term.op == Op::variable) return term.index() == variable;
  if (!term.uses(variable)) return false;
  const Expression& left = term.operands.front();
  const Expression& right = term.operands.back();
  const bool left_grows = grows_with(left, variable);
  const bool right_grows = term.operands.size() == 2 && grows_with(right, variable);
  switch (term.op) {
    case Op::add:
      return (left_grows || !left.uses(variable)) && (right_grows || !right.uses(variable));
    case Op::subtract:
      return left_grows && !right.uses(variable);
    case Op::multiply:
      return (left_grows || left.constant() > 0) && (right_grows || right.constant() > 0);
    case Op::divide:
      return left_grows && right.constant() > 0;
    case Op::power:
      return (left_grows && right.constant() > 0) || (right_grows && left.constant() > 1);
    default:
      return term.op == Op::factorial && left_grows;
  }
}

class Guesser {
 public:
  Guesser(Script& script, const SetLanguage& language, const SymbolicWord& word)
      : script_(script), language_(language), word_(word), values_(language.variables.size()) {}

  Terms run() {
    Term at = "0";
    for (std::size_t index = 0; index < language_.pattern.size(); ++index)
      at = plus(at, length_of_piece(index, at));
    std::vector<Constraint> conditions;
    add_condition(conditions, language_.condition);
    for (std::size_t round = 0; round < values_.size(); ++round) {
      for (const auto& [exponent, copies] : unsolved_) solve_for_one(*exponent, copies);
      for (const Constraint& condition : conditions) solve_equation(*condition.expression);
    }
    for (Term& value : values_) value = value.empty() ? "0" : value;
    return std::move(values_);
  }

 private:
  [[nodiscard]] std::vector<std::size_t> open_in(const Expression& term) const {
    std::vector<std::size_t> open = term.variables();
    std::erase_if(open, [&](std::size_t variable) { return !values_[variable].empty(); });
    return open;
  }

  // The n at which `fits` stops holding. It holds for 0, and for nothing past the word's end.
  Term longest(const Term& at, Integer step,
               const std::function<Term(const SymbolicWord&, const Term&)>& fits) {
    Term most = script_.natural();
    const auto holds_for = [&](const Term& n) {
      const Term end = plus(at, times(step, n));
      return all({at_most(end, word_.length), fits(word_.slice(at, end), n)});
    };
    script_.require(
        all({any({equal(most, "0"), holds_for(most)}), negated(holds_for(plus(most, "1")))}));
    return most;
  }

  Term length_of_piece(std::size_t index, const Term& at) {
    const Piece& piece = language_.pattern[index];
    if (piece.word_variable) {
      Term& length = values_[language_.word_lengths[*piece.word_variable]];
      if (length.empty()) length = length_of_word(index, at);
      return length;
    }
    const auto size = static_cast<Integer>(piece.base.size());
    if (open_in(piece.exponent).empty())
      return times(size, script_.encode(piece.exponent, values_));
    const Term copies = longest(at, size, [&](const SymbolicWord& part, const Term& n) {
      return part.equals(SymbolicWord::block(piece.base, n));
    });
    unsolved_.emplace_back(&piece.exponent, copies);
    solve_for_one(piece.exponent, copies);
    return times(size, copies);
  }

  // An equal share of what is left; or, before a block, as far as that block's first symbol.
  Term length_of_word(std::size_t index, const Term& at) {
    const Pattern& pattern = language_.pattern;
    Term left = minus(word_.length, at);
    Integer shares = 0;
    bool is_forced = true;
    for (std::size_t i = index; i < pattern.size(); ++i) {
      const std::optional<Integer> copies = pattern[i].exponent.constant();
      is_forced &= pattern[i].is_block() ? copies.has_value()
                                         : pattern[i].word_variable == pattern[index].word_variable;
      shares += pattern[i].is_block() ? 0 : 1;
      left = minus(left,
                   times(static_cast<Integer>(pattern[i].base.size()), number(copies.value_or(0))));
    }
    if (is_forced || !pattern[index + 1].is_block()) return call("div", {left, number(shares)});
    return longest(at, 1, [&](const SymbolicWord& part, const Term&) {
      return equal(part.count(pattern[index + 1].base[0]), "0");
    });
  }

  void solve_equation(const Expression& test) {
    if (test.op != Op::equal) return;
    for (std::size_t side = 0; side < 2; ++side) {
      if (open_in(test.operands[side]).empty() && !open_in(test.operands[1 - side]).empty())
        solve_for_one(test.operands[1 - side], script_.encode(test.operands[side], values_));
    }
  }

  // The value with which the term comes closest to the target from below.
  void solve_for_one(const Expression& term, const Term& target) {
    const std::vector<std::size_t> open = open_in(term);
    if (open.size() != 1 || language_.variables[open[0]].is != Variable::Is::number ||
        !grows_with(term, open[0]))
      return;
    const Term chosen = term.op == Op::variable ? target : script_.natural();
    values_[open[0]] = chosen;
    if (term.op == Op::variable) return;
    Expression after = term;
    after.substitute(open[0],
                     Expression::of(Op::add, Expression::variable(open[0]), Expression::number(1)));
    const Term here = script_.encode(term, values_);
    script_.require(all({any({equal(chosen, "0"), at_most(here, target)}),
                         less(target, script_.encode(after, values_))}));
  }

  Script& script_;
  const SetLanguage& language_;
  const SymbolicWord& word_;
  Terms values_;  // empty while a variable is open
  std::vector<std::pair<const Expression*, Term>> unsolved_;
};

}  // namespace

Terms guess_witnesses(Script& script, const SetLanguage& language, const SymbolicWord& word) {
  return Guesser(script, language, word).run();
}

}  // namespace myhill::smt
