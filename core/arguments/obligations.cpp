#include "core/arguments/obligations.hpp"

#include <algorithm>
#include <set>

namespace myhill {
namespace {

using Made = SetLanguage::Made;
using Op = Expression::Op;
using namespace smt;

constexpr Integer most_copies_of_y = 6;

// The most runs that a word of the language can have, if its form shows a bound.
std::optional<Integer> most_runs(const SetLanguage& language) {
  if (language.made == Made::by_pattern) {
    const auto is_run = [](const Piece& piece) { return piece.base.size() == 1; };
    if (!std::all_of(language.pattern.begin(), language.pattern.end(), is_run)) return std::nullopt;
    return language.pattern.size();
  }
  if (language.made != Made::any && language.made != Made::all) return std::nullopt;
  std::optional<Integer> most;
  for (const SetLanguage& part : language.parts) {
    const std::optional<Integer> runs = most_runs(part);
    if (!runs && language.made == Made::any) return std::nullopt;
    most = std::max(most, runs);
  }
  return most;
}

bool ignores_order(const SetLanguage& language) {
  return language.tests_whole_word() &&
         std::all_of(language.variables.begin(), language.variables.end(),
                     [](const Variable& variable) { return variable.is <= Variable::Is::count; });
}

// One script, which is satisfiable if the proof fails.
class Query {
 public:
  Query(Script& script, const SetLanguage& language, const Proof& proof, Integer from, Integer to)
      : script_(script), language_(language), proof_(proof) {
    for (std::size_t i = 0; i < proof_.variables; ++i) values_.push_back(script_.natural());
    script_.require(at_most(number(from), p()));
    if (to < infinity) script_.require(at_most(p(), number(to)));
    script_.anchor(Polynomial(p()));
    if (proof_.prime) define_second_variable(*proof_.prime);
    word_ = script_.word(proof_.word, values_, word_exists_);
  }

  [[nodiscard]] Terms wanted() const {
    return {p(), x(), y(), proof_.every_count ? values_[proof_.every_count->variable] : p()};
  }

  void word_is_unfit() {
    script_.require(any({negated(all(word_exists_)), less(word_.length, p()),
                         script_.may_be_outside(language_, word_)}));
  }

  void split_pumps() {
    require_legal_split();
    if (const std::optional<EveryCount>& every = proof_.every_count) {
      script_.require(script_.encode(every->condition, values_));
      return script_.require(all_stay_in({Expression::variable(every->variable)}));
    }
    if (!proof_.pumps_by_case()) return script_.require(all_stay_in(proof_.pumps));
    Terms faults;
    for (const SplitCase& written : proof_.cases) {
      Terms applies;
      spell(written, values_, applies);
      applies.push_back(all_stay_in(proof_.pumps_in(written)));
      faults.push_back(all(applies));
    }
    script_.require(any(faults));
  }

  void split_is_missed() {
    require_legal_split();
    for (const SplitCase& written : proof_.cases) {
      script_.require(
          script_.for_none(proof_.variables - first_split_variable, [&](const Terms& own) {
            Terms values = values_;
            std::copy(own.begin(), own.end(), values.begin() + first_split_variable);
            Terms applies;
            spell(written, values, applies);
            return all(applies);
          }));
    }
  }

  void split_is_misspelt() {
    require_legal_split();
    Terms faults;
    for (const SplitCase& written : proof_.cases) {
      if (written.only_describes()) continue;
      Terms applies;
      const SymbolicWord spelt = spell(written, values_, applies);
      applies.push_back(negated(spelt.equals(word_)));
      faults.push_back(all(applies));
    }
    script_.require(any(faults));
  }

 private:
  [[nodiscard]] const Term& p() const { return values_[pumping_length]; }
  [[nodiscard]] const Term& x() const { return values_[x_length]; }
  [[nodiscard]] const Term& y() const { return values_[y_length]; }
  [[nodiscard]] Term y_end() const { return plus(x(), y()); }

  // The solver is told that q fits and that q - 1 does not, which is true of the least q.
  void define_second_variable(const Expression& definition) {
    const Expression q = Expression::variable(chosen_prime);
    const Expression& only = definition.operands.size() == 1 ? definition.operands[0] : definition;
    const bool is_equation = only.op == Op::equal && only.operands[0] == q &&
                             only.operands[1].is_monotone() && !only.operands[1].uses(chosen_prime);
    if (!is_equation && !has_endless_solutions(definition, chosen_prime)) throw Unencodable();
    Expression before = definition;
    before.substitute(chosen_prime, Expression::of(Op::subtract, q, Expression::number(1)));
    script_.require(script_.encode(definition, values_));
    script_.require(
        any({equal(values_[chosen_prime], "0"), negated(script_.encode(before, values_))}));
    script_.anchor(Polynomial(values_[chosen_prime]));
    script_.give_up_exactness();
  }

  void require_legal_split() {
    script_.require(all(
        {all(word_exists_), at_most("1", y()), at_most(y_end(), p()), at_most(p(), word_.length)}));
  }

  SymbolicWord spell(const SplitCase& written, const Terms& values, Terms& applies) {
    SymbolicWord spelt;
    const auto add = [&](const Pattern* part, const Term& from, const Term& to) {
      const SymbolicWord real = word_.slice(from, to);
      const SymbolicWord given = part == nullptr ? real : script_.word(*part, values, applies);
      if (part != nullptr && written.only_describes()) applies.push_back(given.equals(real));
      spelt.append(given);
    };
    add(written.any_x ? nullptr : &written.x, "0", x());
    applies.push_back(equal(spelt.length, x()));
    add(written.any_y ? nullptr : &written.y, x(), y_end());
    applies.push_back(equal(spelt.length, y_end()));
    add(written.z ? &*written.z : nullptr, y_end(), word_.length);
    const SymbolicWord real_y = word_.slice(x(), y_end());
    for (const Symbol symbol : written.y_holds) applies.push_back(less("0", real_y.count(symbol)));
    for (const Symbol symbol : written.y_lacks) applies.push_back(equal("0", real_y.count(symbol)));
    applies.push_back(script_.encode(written.where, values));
    return spelt;
  }

  // An i that is negative or undefined does not take the word out either.
  Term all_stay_in(const std::vector<Expression>& pumps) {
    Terms each;
    for (const Expression& pump : pumps) {
      Terms defined;
      const Polynomial i = script_.value(pump, values_, defined);
      defined.push_back(at_most("0", script_.term(i)));
      each.push_back(any({negated(all(defined)), stays_in(i)}));
    }
    return all(each);
  }

  [[nodiscard]] bool begins_with_long_run() const {
    if (proof_.word.empty() || proof_.word[0].base.size() != 1) return false;
    Expression exponent = proof_.word[0].exponent;
    while (exponent.op == Op::add && exponent.operands[1].is_monotone())
      exponent = Expression(exponent.operands[0]);
    return exponent == Expression::variable(pumping_length) || proof_.word.size() == 1;
  }

  Term stays_in(const Polynomial& i) {
    if (begins_with_long_run()) return script_.may_be_in(language_, stretched(0, i));
    if (const Integer copies = i.constant().value_or(-1); copies >= 0 && copies <= most_copies_of_y)
      return script_.may_be_in(language_, pumped(copies));
    Terms within, faults;
    for (std::size_t block = 0; block < word_.segments.size(); ++block) {
      const Segment& segment = word_.segments[block];
      within.push_back(all({at_most(segment.begin(), x()), at_most(y_end(), segment.end()),
                            equal(call("mod", {y(), std::to_string(segment.base.size())}), "0")}));
      faults.push_back(all({within.back(), script_.may_be_in(language_, stretched(block, i))}));
    }
    faults.push_back(all({negated(any(within)), may_stay_in_across_blocks(i)}));
    return any(faults);
  }

  // The word with one block longer by (i - 1)|y|, which is x yⁱ z if y is whole copies in it.
  SymbolicWord stretched(std::size_t block, const Polynomial& i) {
    SymbolicWord result;
    for (std::size_t index = 0; index < proof_.word.size(); ++index) {
      const Piece& piece = proof_.word[index];
      Terms defined;
      Polynomial length = script_.value(piece.exponent, values_, defined) *
                          Polynomial(static_cast<Integer>(piece.base.size()));
      if (index == block) length = length + (i - Polynomial(1)) * Polynomial(y());
      const Term end = script_.term(length);
      result.append({{{piece.base, "0", {"0"}, {end}}}, end});
    }
    return result;
  }

  [[nodiscard]] SymbolicWord pumped(Integer i) const {
    SymbolicWord result = word_.slice("0", i == 0 ? x() : y_end());
    for (Integer copy = 1; copy < i; ++copy) result.append(word_.slice(x(), y_end()));
    result.append(word_.slice(y_end(), word_.length));
    return result;
  }

  // Here x yⁱ z has no fixed number of segments. But its counts are known, and with two symbols
  // in y it has 2i runs or more. Where neither helps, it counts as a possible failure.
  Term may_stay_in_across_blocks(const Polynomial& i) {
    std::set<Symbol> symbols;
    for (const Piece& piece : proof_.word) symbols.insert(piece.base.begin(), piece.base.end());
    const SymbolicWord real_y = word_.slice(x(), y_end());
    if (ignores_order(language_)) {
      SymbolicWord sorted;
      for (const Symbol symbol : symbols) {
        const Polynomial added = (i - Polynomial(1)) * Polynomial(real_y.count(symbol));
        sorted.append(
            SymbolicWord::block({symbol}, plus(word_.count(symbol), script_.term(added))));
      }
      return script_.may_be_in(language_, sorted);
    }
    script_.give_up_exactness();
    const Integer most_copies = most_runs(language_).value_or(infinity) / 2;
    if (most_copies > most_copies_of_y) return "true";
    Terms faults;
    for (const Symbol symbol : symbols) faults.push_back(equal(real_y.count(symbol), y()));
    for (Integer copies = 0; copies <= most_copies; ++copies)
      faults.push_back(all(
          {equal(script_.term(i), number(copies)), script_.may_be_in(language_, pumped(copies))}));
    return any(faults);
  }

  Script& script_;
  const SetLanguage& language_;
  const Proof& proof_;
  Terms values_;
  Terms word_exists_;
  SymbolicWord word_;
};

}  // namespace

SolverAnswer ObligationQueries::ask(Obligation obligation, Integer from, Integer to) const {
  const auto is_real = [&](std::vector<Integer>& values) {
    constexpr std::uint64_t share = 20;
    Budget budget(limits_.work / share);
    Round round(language_, proof_, values[0], budget);
    round.also_try(values[3]);
    std::optional<Refutation> real = round.check(obligation, values[1], values[1] + values[2]);
    if (!real) real = round.probe(obligation, {});
    if (real) values = {values[0], real->y_begin, real->y_end - real->y_begin, values[3]};
    return real.has_value();
  };
  const auto run = [&](void (Query::*state_failure)()) -> SolverAnswer {
    const Model model = find_failure(
        solver_, limits_,
        [&](Script& script) {
          Query query(script, language_, proof_, from, to);
          (query.*state_failure)();
          return query.wanted();
        },
        is_real);
    const std::vector<Integer>& at = model.values;
    return at.empty() ? SolverAnswer{model.is}
                      : SolverAnswer{model.is, at[0], at[1], at[1] + at[2], at[3]};
  };
  if (obligation != Obligation::split)
    return run(obligation == Obligation::word ? &Query::word_is_unfit : &Query::split_pumps);
  if (proof_.cases.empty()) return {Solved::holds};
  const SolverAnswer coverage = run(&Query::split_is_missed);
  if (coverage.is == Solved::fails ||
      std::all_of(proof_.cases.begin(), proof_.cases.end(),
                  [](const SplitCase& written) { return written.only_describes(); }))
    return coverage;
  const SolverAnswer spelling = run(&Query::split_is_misspelt);
  return spelling.is == Solved::holds ? coverage : spelling;
}

}  // namespace myhill
