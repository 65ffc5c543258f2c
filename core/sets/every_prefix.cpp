#include "core/sets/every_prefix.hpp"

#include "core/automata/operations.hpp"
#include "core/automata/properties.hpp"
#include "core/sets/linear_form.hpp"
#include "core/support/sequence_table.hpp"

namespace myhill {
namespace {

using Made = SetLanguage::Made;
using Op = Expression::Op;

// A number that follows the word: whether a DFA accepts it, or a sum of its counts.
struct Gauge {
  Dfa reader{};
  Integer start = 0;
  std::vector<Integer> per_symbol{};
  std::vector<std::pair<std::size_t, Integer>> per_match{};  // of an earlier gauge's reader
};

class PrefixWalk {
 public:
  PrefixWalk(const SetLanguage& set, Symbol symbols, Budget& budget)
      : symbols_(symbols), budget_(budget), test_(of_set(set)) {}

  Nfa run() {
    Nfa nfa(symbols_);
    SequenceTable keys;
    Key start;
    for (const Gauge& gauge : gauges_) start.push_back(static_cast<std::uint32_t>(gauge.start));
    nfa.starts = {keys.intern(start)};
    for (State state = 0; state < keys.size(); ++state) {
      const Key key = keys.copy(state);
      nfa.add_state(passes(key));
      for (Symbol symbol = 0; symbol < symbols_ && nfa.accepts_in(state); ++symbol)
        nfa.add_edge(state, symbol, keys.intern(after(key, symbol)));
    }
    return nfa;
  }

 private:
  using Key = std::vector<std::uint32_t>;

  [[nodiscard]] Integer value(const Key& key, std::size_t gauge) const {
    const Dfa& reader = gauges_[gauge].reader;
    return reader.size() > 0 ? reader.accepting[key[gauge]] : static_cast<std::int32_t>(key[gauge]);
  }

  bool passes(const Key& key) {
    Ranges values;
    for (std::size_t i = 0; i < key.size(); ++i) values.push_back(Interval::exactly(value(key, i)));
    return value_of(test_, values, budget_) == 1;
  }

  Key after(Key key, Symbol symbol) {
    budget_.spend(100 + 8 * key.size());
    for (std::size_t i = 0; i < key.size(); ++i) {
      const Gauge& gauge = gauges_[i];
      if (gauge.reader.size() > 0) {
        key[i] = gauge.reader.next(key[i], symbol);
        continue;
      }
      Integer sum = value(key, i) + gauge.per_symbol[symbol];
      for (const auto& [reader, factor] : gauge.per_match) sum += factor * value(key, reader);
      if (sum != static_cast<std::int32_t>(sum)) number_too_large();
      key[i] = static_cast<std::uint32_t>(sum);
    }
    return key;
  }

  Expression add(Gauge gauge) {
    gauges_.push_back(std::move(gauge));
    return Expression::variable(gauges_.size() - 1);
  }

  std::optional<Expression> if_regular(const SetLanguage& set) {
    try {
      return Expression::of(Op::equal, add({minimal_dfa(to_nfa(set, symbols_, budget_), budget_)}),
                            Expression::number(1));
    } catch (const NotPlainlyRegular&) {
      return std::nullopt;
    }
  }

  Expression of_set(const SetLanguage& set) {
    if (std::optional<Expression> whole = if_regular(set)) return std::move(*whole);
    if (set.tests_whole_word()) return of_condition(set, set.condition);
    if (set.made == Made::by_pattern || !set.map.empty())
      throw NotPlainlyRegular("it is neither plainly regular nor of the form { w : ... }");
    Expression joined{set.made == Made::all   ? Op::all
                      : set.made == Made::any ? Op::any
                                              : Op::negation};
    for (const SetLanguage& part : set.parts) joined.operands.push_back(of_set(part));
    return joined;
  }

  Expression of_condition(const SetLanguage& set, Expression condition) {
    if (condition.op == Op::all || condition.op == Op::any || condition.op == Op::negation) {
      for (Expression& operand : condition.operands)
        operand = of_condition(set, std::move(operand));
      return condition;
    }
    if (std::optional<Expression> whole =
            if_regular({set.pattern, condition, set.variables, set.word_lengths}))
      return std::move(*whole);
    // Two counts may both grow while their difference stays small.
    if (const std::optional<LinearForm> difference = difference_in(condition))
      return Expression::of(condition.op, of_sum(set, *difference), Expression::number(0));
    return of_term(set, std::move(condition));
  }

  Expression of_term(const SetLanguage& set, Expression term) {
    if (const std::optional<LinearForm> sum = as_linear(term)) return of_sum(set, *sum);
    for (Expression& operand : term.operands) operand = of_term(set, std::move(operand));
    return term;
  }

  Expression of_sum(const SetLanguage& set, const LinearForm& sum) {
    Gauge gauge{.start = sum.constant, .per_symbol = std::vector<Integer>(symbols_)};
    for (const auto& [index, factor] : sum.factors) {
      const Variable& variable = set.variables[index];
      if (variable.is == Variable::Is::length) {
        for (Integer& step : gauge.per_symbol) step += factor;
      } else if (variable.is == Variable::Is::count) {
        gauge.per_symbol[variable.symbol] += factor;
      } else if (variable.is == Variable::Is::occurrences) {
        Word word = variable.word;
        if (variable.of.reversed != set.pattern[0].reversed) std::reverse(word.begin(), word.end());
        const Nfa endings = concatenate(all_words(symbols_), only_words(symbols_, {word}));
        gauge.per_match.emplace_back(add({minimal_dfa(endings, budget_)}).index(), factor);
      } else {
        throw NotPlainlyRegular("it asks more of a word than its counts");
      }
    }
    return add(std::move(gauge));
  }

  Symbol symbols_;
  Budget& budget_;
  std::vector<Gauge> gauges_;
  Expression test_;
};

}  // namespace

Nfa with_every_prefix_in(const SetLanguage& set, Symbol symbols, Budget& budget) {
  return PrefixWalk(set, symbols, budget).run();
}

}  // namespace myhill
