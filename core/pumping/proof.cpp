#include "core/pumping/proof.hpp"

#include "core/support/text.hpp"

namespace myhill {

using Reason = Refutation::Reason;

namespace {

// Every list is preceded by its length, so no two values give the same text.
struct Fingerprint {
  void add(Integer number) { (text += std::to_string(number)) += ' '; }
  void add(Symbol symbol) { add(Integer{symbol}); }
  void add(std::size_t number) { add(static_cast<Integer>(number)); }

  template <class T>
  void add(const std::vector<T>& items) {
    add(items.size());
    for (const T& item : items) add(item);
  }

  template <class T>
  void add(const std::optional<T>& item) {
    text += item ? '+' : '-';
    if (item) add(*item);
  }

  template <class... Parts>
  void add_all(const Parts&... parts) {
    (add(parts), ...);
  }

  void add(const Expression& term) {
    add_all(static_cast<Integer>(term.op), term.value, term.operands);
  }
  void add(const SplitCase& split) { add_all(split.x, split.y, split.z, split.where, split.pumps); }
  void add(const Piece& piece) {
    add_all(piece.base, piece.exponent, piece.word_variable, Integer{piece.reversed}, piece.inner);
  }

  std::string text;
};

}  // namespace

std::string fingerprint(const Proof& proof) {
  Fingerprint print;
  print.add_all(proof.word, proof.pumps, proof.prime, proof.cases, proof.variables);
  return std::move(print.text);
}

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

std::optional<Refutation> Round::check(Obligation obligation) {
  if (obligation == Obligation::word) return word_fault_;
  if (word_fault_ || (obligation == Obligation::split && proof_.cases.empty())) return std::nullopt;
  const auto depends_on_x = [](const Expression& pump) {
    return holds(pump.variables(), std::size_t{x_length});
  };
  const bool position_matters = obligation == Obligation::split || proof_.pumps_by_case() ||
                                std::any_of(proof_.pumps.begin(), proof_.pumps.end(), depends_on_x);
  Integer run_begin = 0;
  auto run = word_->runs().begin();
  for (Integer y_end = 1; y_end <= p_; ++y_end) {
    if (y_end > run_begin + run->length) run_begin += (run++)->length;
    // Inside one run, every y of one length pumps to the same word.
    for (Integer y_begin = 0; y_begin <= (position_matters ? y_end - 1 : run_begin); ++y_begin) {
      if (auto refutation = check(obligation, y_begin, y_end)) return refutation;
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

std::vector<Integer> Round::counts(const std::vector<Expression>& pumps) {
  std::vector<Integer> values;
  for (const Expression& pump : pumps) {
    if (const auto i = value_of(pump, values_, budget_); i && *i >= 0) values.push_back(*i);
  }
  return values;
}

bool Round::solve_case(const SplitCase& written, Integer y_begin, Integer y_end,
                       const std::function<bool(const Ranges&)>& accept) {
  const Expression x_size = length_of(written.x);
  const Expression y_size = length_of(written.y);
  Expression exponents_exist;
  for (const Pattern* part : {&written.x, &written.y, written.z ? &*written.z : &written.y}) {
    each_exponent(*part, [&](const Expression& exponent) {
      exponents_exist.operands.push_back(
          Expression::of(Expression::Op::less_or_equal, Expression::number(0), exponent));
    });
  }
  std::vector<Constraint> constraints{{&x_size, y_begin}, {&y_size, y_end - y_begin}};
  add_condition(constraints, written.where);
  add_condition(constraints, exponents_exist);
  Ranges values = values_;
  return solve(constraints, values, budget_, [&] { return accept(values); });
}

std::optional<Refutation> Round::check_written_split(Integer y_begin, Integer y_end) {
  // A variable that the lengths leave free has endless values; the first few stand for them.
  constexpr int most_solutions = 8;
  bool covered = false;
  std::optional<Runs> misspelt;
  for (const SplitCase& written : proof_.cases) {
    int solutions = 0;
    solve_case(written, y_begin, y_end, [&](const Ranges& values) {
      Runs spelt = *instantiate(written.x, values, budget_);
      spelt.append(*instantiate(written.y, values, budget_), 1, budget_);
      spelt.append(written.z ? *instantiate(*written.z, values, budget_)
                             : word_->slice(y_end, word_->length()),
                   1, budget_);
      covered = true;
      if (spelt != *word_) misspelt = std::move(spelt);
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
