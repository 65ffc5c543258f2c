#include "core/pumping/obligations.hpp"

#include <fmt/core.h>

#include "core/pumping/smt.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

using Op = Expression::Op;
using smt::Term;
using smt::Terms;

constexpr Integer most_copies_of_y = 6;
constexpr std::uint64_t work_per_solver_step = 50;

std::optional<Integer> model_value(std::string_view output, std::string_view name) {
  const std::size_t at = output.find(fmt::format("({} ", name));
  if (at == std::string_view::npos) return std::nullopt;
  output.remove_prefix(at + name.size() + 2);
  const auto value = parse_natural(output.substr(0, output.find(')')));
  return value && *value < infinity / 4 ? std::optional(static_cast<Integer>(*value))
                                        : std::nullopt;
}

}  // namespace

// One script, which is satisfiable if the proof fails.
class ObligationQueries::Query {
 public:
  Query(const ObligationQueries& owner, Integer from, Integer to)
      : owner_(owner), proof_(owner.proof_) {
    for (std::size_t i = 0; i < proof_.variables; ++i) values_.push_back(script_.natural());
    script_.require(smt::call(">=", {p(), smt::number(from)}));
    if (to < infinity) script_.require(smt::call("<=", {p(), smt::number(to)}));
    word_ = script_.word(proof_.word, values_, word_exists_);
  }

  void word_is_unfit() {
    Terms witnesses;
    for (std::size_t i = 0; i < owner_.witnesses_.size(); ++i) {
      const std::optional<Expression>& witness = owner_.witnesses_[i];
      if (!witness && owner_.language_.variables[i].is <= Variable::Is::length)
        throw smt::Unencodable();
      witnesses.push_back(witness ? script_.encode(*witness, values_) : "0");
    }
    script_.require(
        smt::call("not", {smt::all({smt::all(word_exists_), smt::call(">=", {word_.length, p()}),
                                    script_.member(owner_.language_, word_, witnesses)})}));
    // Other values than the guessed ones might put the word into the language.
    exact_ = false;
  }

  void split_pumps() {
    require_legal_split();
    if (!proof_.pumps_by_case()) return script_.require(all_stay_in(proof_.pumps));
    Terms faults;
    for (const SplitCase& written : proof_.cases) {
      Terms applies;
      spell(written, values_, applies);
      applies.push_back(all_stay_in(proof_.pumps_in(written)));
      faults.push_back(smt::all(applies));
    }
    script_.require(smt::any(faults));
  }

  void split_is_missed() {
    require_legal_split();
    Terms bound = values_;
    Terms declarations;
    Terms naturals;
    for (std::size_t i = first_split_variable; i < bound.size(); ++i) {
      bound[i] = fmt::format("k{}", i);
      declarations.push_back(fmt::format("({} Int)", bound[i]));
      naturals.push_back(smt::call(">=", {bound[i], "0"}));
    }
    for (const SplitCase& written : proof_.cases) {
      Terms applies = naturals;
      spell(written, bound, applies);
      const Term never = smt::call("not", {smt::all(applies)});
      script_.require(declarations.empty()
                          ? never
                          : fmt::format("(forall ({}) {})", join(declarations, " "), never));
    }
    if (!script_.is_linear()) throw smt::Unencodable();
    command_ = "(check-sat-using (then qe smt))";
  }

  void split_is_misspelt() {
    require_legal_split();
    Terms faults;
    for (const SplitCase& written : proof_.cases) {
      Terms applies;
      const smt::SymbolicWord spelt = spell(written, values_, applies);
      applies.push_back(smt::call("not", {spelt.equals(word_)}));
      faults.push_back(smt::all(applies));
    }
    script_.require(smt::any(faults));
  }

  SolverAnswer run(Obligation obligation) {
    const std::string output = owner_.solver_(fmt::format(
        "(set-option :rlimit {})\n{}{}\n(get-value ({} {} {}))\n",
        std::clamp<std::uint64_t>(owner_.limits_.work / work_per_solver_step, 1, INT32_MAX),
        script_.text(), command_, p(), x(), y()));
    if (output.starts_with("unsat\n")) return {SolverAnswer::Is::holds};
    const auto at_p = model_value(output, p());
    if (!output.starts_with("sat\n") || !at_p) return {};
    const Integer y_begin = model_value(output, x()).value_or(0);
    const SolverAnswer failure{SolverAnswer::Is::fails, *at_p, y_begin,
                               y_begin + model_value(output, y()).value_or(0)};
    if (exact_ && script_.is_exact()) return failure;
    try {
      Budget budget(owner_.limits_.work / 20);
      if (Round(owner_.language_, proof_, failure.p, budget)
              .check(obligation, failure.y_begin, failure.y_end))
        return failure;
    } catch (const LimitReached&) {
      // Too large to replay, so nothing is known.
    }
    return {};
  }

 private:
  [[nodiscard]] const Term& p() const { return values_[pumping_length]; }
  [[nodiscard]] const Term& x() const { return values_[x_length]; }
  [[nodiscard]] const Term& y() const { return values_[y_length]; }
  [[nodiscard]] Term y_end() const { return smt::call("+", {x(), y()}); }

  void require_legal_split() {
    script_.require(
        smt::all({smt::all(word_exists_), smt::call(">=", {y(), "1"}),
                  smt::call("<=", {y_end(), p()}), smt::call("<=", {p(), word_.length})}));
  }

  Term all_stay_in(const std::vector<Expression>& pumps) {
    Terms members;
    for (const Expression& pump : pumps) {
      const std::optional<Integer> i = pump.constant();
      members.push_back(i && *i >= 0 && *i <= most_copies_of_y
                            ? is_member(pumped(*i))
                            : first_block_pumps(script_.encode(pump, values_)));
    }
    return smt::all(members);
  }

  smt::SymbolicWord spell(const SplitCase& written, const Terms& values, Terms& applies) {
    smt::SymbolicWord spelt = script_.word(written.x, values, applies);
    applies.push_back(smt::call("=", {spelt.length, x()}));
    spelt.append(script_.word(written.y, values, applies));
    applies.push_back(smt::call("=", {spelt.length, y_end()}));
    spelt.append(written.z ? script_.word(*written.z, values, applies)
                           : word_.slice(y_end(), word_.length));
    applies.push_back(script_.encode(written.where, values));
    return spelt;
  }

  [[nodiscard]] bool begins_with_long_run() const {
    if (proof_.word.empty() || proof_.word[0].base.size() != 1) return false;
    Expression exponent = proof_.word[0].exponent;
    while (exponent.op == Op::add && exponent.operands[1].is_monotone())
      exponent = Expression(exponent.operands[0]);
    return exponent == Expression::variable(pumping_length) || proof_.word.size() == 1;
  }

  // The word with its first run longer by (i - 1)|y|, which is x yⁱ z if y lies in that run.
  [[nodiscard]] smt::SymbolicWord first_run_pumped(const Term& i) const {
    const Term first_end = word_.segments[0].to[0];
    const Term length =
        smt::call("+", {first_end, smt::call("*", {smt::call("-", {i, "1"}), y()})});
    smt::SymbolicWord result{{{word_.segments[0].base, "0", {"0"}, {length}}}, length};
    smt::SymbolicWord rest = word_.slice(first_end, word_.length);
    rest.segments.erase(rest.segments.begin());
    result.append(rest);
    return result;
  }

  [[nodiscard]] smt::SymbolicWord pumped(Integer i) const {
    if (begins_with_long_run()) return first_run_pumped(smt::number(i));
    smt::SymbolicWord result = word_.slice("0", i == 0 ? x() : y_end());
    for (Integer copy = 1; copy < i; ++copy) result.append(word_.slice(x(), y_end()));
    result.append(word_.slice(y_end(), word_.length));
    return result;
  }

  // For a large or variable i, any y outside the first run is counted as a possible failure.
  Term first_block_pumps(const Term& i) {
    if (word_.segments.empty() || word_.segments[0].base.size() != 1) throw smt::Unencodable();
    exact_ &= begins_with_long_run();
    return smt::any({smt::call(">", {y_end(), word_.segments[0].to[0]}), smt::call("<", {i, "0"}),
                     is_member(first_run_pumped(i))});
  }

  Term is_member(const smt::SymbolicWord& word) {
    Terms unknowns;
    for (std::size_t i = 0; i < owner_.language_.variables.size(); ++i)
      unknowns.push_back(script_.natural());
    const auto bracket_all = [&](const Expression& whole) {
      whole.each([&](const Expression& part) { bracket(part, unknowns); });
    };
    each_exponent(owner_.language_.pattern, bracket_all);
    bracket_all(owner_.language_.condition);
    return script_.member(owner_.language_, word, unknowns);
  }

  // The solver does not see by itself that n² lies outside (p², (p+1)²). It does once told that the
  // term keeps its order around the values that put the unpumped word into the language.
  void bracket(const Expression& term, const Terms& unknowns) {
    const std::vector<std::size_t> used = term.variables();
    const bool curved =
        term.op == Op::power || term.op == Op::factorial ||
        (term.op == Op::multiply && !term.operands[0].constant() && !term.operands[1].constant());
    if (!curved || used.size() != 1 || !term.is_monotone() || !owner_.witnesses_[used[0]] ||
        owner_.language_.variables[used[0]].is > Variable::Is::length)
      return;
    const Term& variable = unknowns[used[0]];
    const Term value = script_.encode(term, unknowns);
    for (Integer shift = -1; shift <= 2; ++shift) {
      Terms nearby = unknowns;
      const Term& anchor = nearby[used[0]] = smt::call(
          "+", {script_.encode(*owner_.witnesses_[used[0]], values_), smt::number(shift)});
      const Term at_anchor = script_.encode(term, nearby);
      for (const char* order : {"<=", ">="}) {
        script_.require(smt::call(
            "=>", {smt::all({smt::call(">=", {anchor, "0"}), smt::call(order, {variable, anchor})}),
                   smt::call(order, {value, at_anchor})}));
      }
    }
  }

  const ObligationQueries& owner_;
  const Proof& proof_;
  smt::Script script_;
  Terms values_;
  Terms word_exists_;
  smt::SymbolicWord word_;
  std::string command_ = "(check-sat)";
  bool exact_ = true;
};

ObligationQueries::ObligationQueries(const SetLanguage& language, const Proof& proof,
                                     const Solver& solver, Integer sample_p, const Limits& limits)
    : language_(language),
      proof_(proof),
      solver_(solver),
      limits_(limits),
      witnesses_(language.variables.size()) {
  try {
    if (solver) guess_witnesses(sample_p);
  } catch (const LimitReached&) {
    // Without witnesses the word's obligation stays unproved.
  }
}

// A guess only has to fit a few samples here: the solver then checks it for every p.
void ObligationQueries::guess_witnesses(Integer sample_p) {
  constexpr Integer samples = 6;
  Budget budget(limits_.work / 20);
  std::vector<Ranges> matches;
  for (Integer p = sample_p; p < sample_p + samples; ++p) {
    const Round round(language_, proof_, p, budget);
    auto match = round.word() ? language_.match(*round.word(), budget) : std::nullopt;
    if (!match) return;
    matches.push_back(std::move(*match));
  }
  const Expression length = length_of(proof_.word);
  std::vector<Expression> terms{
      Expression::variable(pumping_length), length,
      Expression::of(Op::divide, length, Expression::number(2)),
      Expression::of(Op::power, Expression::variable(pumping_length), Expression::number(2))};
  each_exponent(proof_.word, [&](const Expression& exponent) {
    exponent.each([&](const Expression& part) { terms.push_back(part); });
  });
  for (std::size_t variable = 0; variable < witnesses_.size(); ++variable) {
    const auto value = [&](const Expression& term, Integer sample) {
      return value_of(term, Ranges(proof_.variables, Interval::exactly(sample_p + sample)), budget)
          .value_or(0);
    };
    const auto wanted = [&](Integer sample) {
      return matches[static_cast<std::size_t>(sample)][variable].low;
    };
    for (const Expression& term : terms) {
      const Integer rise = value(term, samples - 1) - value(term, 0);
      const Expression scaled = Expression::of(
          Op::multiply,
          Expression::number(rise == 0 ? 0 : (wanted(samples - 1) - wanted(0)) / rise), term);
      const Expression guess =
          Expression::of(Op::add, scaled, Expression::number(wanted(0) - value(scaled, 0)));
      bool fits = true;
      for (Integer sample = 1; sample < samples; ++sample)
        fits = fits && value(guess, sample) == wanted(sample);
      if (!fits) continue;
      witnesses_[variable] = guess;
      break;
    }
  }
}

SolverAnswer ObligationQueries::ask(Obligation obligation, Integer from, Integer to) const {
  if (obligation == Obligation::split && proof_.cases.empty()) return {SolverAnswer::Is::holds};
  if (!solver_ || proof_.prime) return {};
  const auto run = [&](void (Query::*state_failure)()) -> SolverAnswer {
    std::optional<Query> query;
    try {
      (query.emplace(*this, from, to).*state_failure)();
    } catch (const std::runtime_error&) {
      return {};  // no encoding, or a constant too large to compute
    }
    return query->run(obligation);
  };
  if (obligation != Obligation::split)
    return run(obligation == Obligation::word ? &Query::word_is_unfit : &Query::split_pumps);
  const SolverAnswer coverage = run(&Query::split_is_missed);
  if (coverage.is == SolverAnswer::Is::fails) return coverage;
  const SolverAnswer spelling = run(&Query::split_is_misspelt);
  return spelling.is == SolverAnswer::Is::holds ? coverage : spelling;
}

}  // namespace myhill
