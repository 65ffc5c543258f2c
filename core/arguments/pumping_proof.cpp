#include "core/arguments/pumping_proof.hpp"

#include <set>

#include "core/support/text.hpp"

namespace myhill {

using Reason = Refutation::Reason;

bool Proof::pumps_by_case() const {
  return std::any_of(cases.begin(), cases.end(),
                     [](const SplitCase& written) { return !written.pumps.empty(); });
}

Round::Round(const SetLanguage& language, const Proof& proof, Integer p, Budget& budget)
    : language_(language), proof_(proof), p_(p), budget_(budget), values_(proof.variables) {
  values_[pumping_length] = Interval::exactly(p);
  std::vector<Constraint> definition;
  if (proof.prime) add_condition(definition, *proof.prime);
  if (solve(definition, values_, budget, [] { return true; }))
    word_ = instantiate(proof.word, values_, budget);
  if (!word_) {
    word_fault_ = {Reason::no_word, p};
  } else if (!language.contains(*word_, budget)) {
    word_fault_ = {Reason::not_in_language, p, *word_};
  } else if (word_->length() < p) {
    word_fault_ = {Reason::too_short, p, *word_};
  }
}

bool Round::position_matters(Obligation obligation) const {
  return obligation == Obligation::split || proof_.pumps_by_case() ||
         std::any_of(proof_.pumps.begin(), proof_.pumps.end(),
                     [](const Expression& pump) { return pump.uses(x_length); });
}

std::optional<Refutation> Round::check(Obligation obligation) {
  if (obligation == Obligation::word) return word_fault_;
  if (word_fault_ || (obligation == Obligation::split && proof_.cases.empty())) return std::nullopt;
  const bool by_position = position_matters(obligation);
  Integer run_begin = 0;
  auto run = word_->runs().begin();
  for (Integer y_end = 1; y_end <= p_; ++y_end) {
    if (y_end > run_begin + run->length) run_begin += (run++)->length;
    // Inside one run, every y of one length pumps to the same word.
    for (Integer y_begin = 0; y_begin <= (by_position ? y_end - 1 : run_begin); ++y_begin) {
      if (auto refutation = check(obligation, y_begin, y_end)) return refutation;
    }
  }
  return std::nullopt;
}

std::optional<Refutation> Round::probe(Obligation obligation,
                                       const std::vector<Integer>& landmarks) {
  constexpr Integer at_each_end = 6;
  if (obligation == Obligation::word) return word_fault_;
  if (word_fault_) return std::nullopt;
  std::set<Integer> lengths{p_ / 2, p_ / 3};
  for (Integer i = 0; i < at_each_end; ++i) lengths.insert({i + 1, p_ - i});
  for (const Integer landmark : landmarks)
    lengths.insert({landmark, std::abs(landmark - word_->runs()[0].length)});
  const bool by_position = position_matters(obligation) || word_->runs()[0].length < p_;
  for (const Integer length : lengths) {
    if (length > p_) break;
    for (const Integer y_begin : {Integer{0}, Integer{1}, (p_ - length) / 2, p_ - length}) {
      if (auto refutation = check(obligation, y_begin, y_begin + length)) return refutation;
      if (!by_position) break;
    }
  }
  return std::nullopt;
}

std::optional<Refutation> Round::check(Obligation obligation, Integer y_begin, Integer y_end) {
  if (obligation == Obligation::word) return word_fault_;
  if (word_fault_ || y_begin < 0 || y_end <= y_begin || y_end > p_) return std::nullopt;
  values_[x_length] = Interval::exactly(y_begin);
  values_[y_length] = Interval::exactly(y_end - y_begin);
  if (obligation == Obligation::split) return check_written_split(y_begin, y_end);
  if (proof_.every_count) return check_every_count(*proof_.every_count, y_begin, y_end);
  if (!proof_.pumps_by_case()) return check_pumps(proof_.pumps, y_begin, y_end);
  for (const SplitCase& written : proof_.cases) {
    if (!solve_case(written, y_begin, y_end, [](const Ranges&) { return true; })) continue;
    if (auto refutation = check_pumps(proof_.pumps_in(written), y_begin, y_end)) return refutation;
  }
  return std::nullopt;
}

std::optional<Refutation> Round::check_pumps(const std::vector<Expression>& pumps, Integer y_begin,
                                             Integer y_end) {
  std::vector<Integer> tried = counts(pumps);
  for (const Integer i : tried) {
    if (!language_.contains(word_->pumped(y_begin, y_end, i, budget_), budget_))
      return std::nullopt;
  }
  return Refutation{tried.empty() ? Reason::no_count : Reason::pumps,
                    p_,
                    *word_,
                    y_begin,
                    y_end,
                    std::move(tried)};
}

std::optional<Refutation> Round::check_every_count(const EveryCount& every, Integer y_begin,
                                                   Integer y_end) {
  constexpr std::size_t first_few = 6;
  std::vector<Integer> tried;
  Ranges values = values_;
  solve({{&every.condition, 1}}, values, budget_, [&] {
    tried.push_back(values[every.variable].low);
    return tried.size() == first_few;
  });
  for (const Integer i : {p_ + 1, further_count_}) {
    values[every.variable] = Interval::exactly(i);
    if (value_of(every.condition, values, budget_) == 1) tried.push_back(i);
  }
  for (const Integer i : tried) {
    if (auto refutation = check_pumps({Expression::number(i)}, y_begin, y_end)) return refutation;
  }
  return std::nullopt;
}

std::vector<Integer> Round::counts(const std::vector<Expression>& pumps) {
  std::vector<Integer> values;
  for (const Expression& pump : pumps) {
    if (const auto i = value_of(pump, values_, budget_); i && *i >= 0) values.push_back(*i);
  }
  return values;
}

Runs Round::spelt_by(const SplitCase& written, const Ranges& values, Integer y_begin,
                     Integer y_end) {
  Runs spelt;
  const auto add = [&](const Pattern* part, Integer from, Integer to) {
    spelt.append(part == nullptr ? word_->slice(from, to)
                                 : instantiate(*part, values, budget_).value_or(Runs{}),
                 1, budget_);
  };
  add(written.any_x ? nullptr : &written.x, 0, y_begin);
  add(written.any_y ? nullptr : &written.y, y_begin, y_end);
  add(written.z ? &*written.z : nullptr, y_end, word_->length());
  return spelt;
}

bool Round::solve_case(const SplitCase& written, Integer y_begin, Integer y_end,
                       const std::function<bool(const Ranges&)>& accept) {
  const Runs y = word_->slice(y_begin, y_end);
  const auto is_in_y = [&](Symbol symbol) { return y.count(symbol) > 0; };
  if (!std::all_of(written.y_holds.begin(), written.y_holds.end(), is_in_y) ||
      std::any_of(written.y_lacks.begin(), written.y_lacks.end(), is_in_y))
    return false;
  const Expression x_size = length_of(written.x);
  const Expression y_size = length_of(written.y);
  const Expression z_size = length_of(written.z.value_or(Pattern{}));
  Expression exponents_exist;
  for (const Pattern* part : {&written.x, &written.y, written.z ? &*written.z : &written.y}) {
    each_exponent(*part, [&](const Expression& exponent) {
      exponents_exist.operands.push_back(
          Expression::of(Expression::Op::less_or_equal, Expression::number(0), exponent));
    });
  }
  std::vector<Constraint> constraints;
  if (!written.any_x) constraints.push_back({&x_size, y_begin});
  if (!written.any_y) constraints.push_back({&y_size, y_end - y_begin});
  if (written.z && written.only_describes())
    constraints.push_back({&z_size, word_->length() - y_end});
  add_condition(constraints, written.where);
  add_condition(constraints, exponents_exist);
  Ranges values = values_;
  return solve(constraints, values, budget_, [&] {
    return (!written.only_describes() || spelt_by(written, values, y_begin, y_end) == *word_) &&
           accept(values);
  });
}

std::optional<Refutation> Round::check_written_split(Integer y_begin, Integer y_end) {
  // A variable that the lengths leave free has endless values; the first few stand for them.
  constexpr int most_solutions = 8;
  bool covered = false;
  std::optional<Runs> misspelt;
  for (const SplitCase& written : proof_.cases) {
    int solutions = 0;
    solve_case(written, y_begin, y_end, [&](const Ranges& values) {
      covered = true;
      if (written.only_describes()) return true;
      if (Runs spelt = spelt_by(written, values, y_begin, y_end); spelt != *word_)
        misspelt = std::move(spelt);
      return misspelt || ++solutions == most_solutions;
    });
  }
  if (covered && !misspelt) return std::nullopt;
  return Refutation{misspelt ? Reason::split_misspelt : Reason::split_missed,
                    p_,
                    *word_,
                    y_begin,
                    y_end,
                    counts(proof_.cases.empty() ? proof_.pumps : proof_.pumps_in(proof_.cases[0])),
                    misspelt.value_or(Runs{})};
}

}  // namespace myhill
