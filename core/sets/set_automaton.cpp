// Compiles a plainly regular set. A variable that the condition bounds is tried at each of its
// values. Any other is counted while its block is read: exactly up to a threshold, and beyond it
// modulo a period, which is all that the condition can tell apart.
#include <fmt/format.h>

#include <map>
#include <numeric>

#include "core/automata/operations.hpp"
#include "core/automata/properties.hpp"
#include "core/sets/set_language.hpp"
#include "core/support/sequence_table.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

using Op = Expression::Op;

constexpr Integer largest_bound = 1 << 14;
constexpr Integer largest_counter = 1 << 24;

// Σ coefficient · variable + rest, where the rest lies in a known range.
struct Linear {
  std::map<std::size_t, Integer> coefficients;
  Interval rest{0, 0};
};

class Compiler {
 public:
  Compiler(const SetLanguage& language, Symbol symbols, Budget& budget)
      : language_(language), budget_(budget), nfa_(symbols), ranges_(language.variables.size()) {
    nfa_.starts = {nfa_.add_state()};
    for (const Variable& variable : language.variables) readers_.push_back(reader_for(variable));
  }

  Nfa run() {
    bound_variables();
    fix_from(0);
    return std::move(nfa_);
  }

 private:
  struct Counter {
    Integer threshold = 0;
    Integer period = 1;
  };

  [[nodiscard]] const std::string& name(std::size_t variable) const {
    return language_.variables[variable].name;
  }

  // The automaton that runs beside a word variable, for a measure that needs one.
  Dfa reader_for(const Variable& variable) {
    const bool counts = variable.is == Variable::Is::occurrences;
    if (!counts && variable.is != Variable::Is::membership) return {};
    const Nfa forwards =
        counts ? only_words(nfa_.symbols, {variable.word}) : variable.automaton->to_nfa();
    const bool backwards = variable.of.reversed != is_reversed_in_pattern(variable);
    const Nfa read = backwards ? reverse(forwards) : forwards;
    return minimal_dfa(counts ? concatenate(all_words(nfa_.symbols), read) : read, budget_);
  }

  [[nodiscard]] bool is_reversed_in_pattern(const Variable& variable) const {
    return std::any_of(language_.pattern.begin(), language_.pattern.end(), [&](const Piece& piece) {
      return piece.word_variable == variable.of.variable && piece.reversed;
    });
  }

  // Repeated, because one bound can give another, as in n ≤ m ≤ 3.
  void bound_variables() {
    for (std::size_t round = 0; round < ranges_.size(); ++round) {
      for (std::size_t variable = 0; variable < ranges_.size(); ++variable) {
        Interval& range = ranges_[variable];
        for (Integer bound = 1; range.high == infinity && bound <= largest_bound &&
                                language_.variables[variable].is == Variable::Is::number;
             bound *= 2) {
          range = {bound, infinity};
          range = {
              0, evaluate(language_.condition, ranges_, budget_).high == 0 ? bound - 1 : infinity};
        }
      }
    }
  }

  void fix_from(std::size_t variable) {
    if (evaluate(language_.condition, ranges_, budget_).high == 0) return;
    if (variable == ranges_.size()) return add_branch();
    const Interval range = ranges_[variable];
    if (range.high == infinity) return fix_from(variable + 1);
    for (Integer value = range.low; value <= range.high; ++value) {
      ranges_[variable] = Interval::exactly(value);
      fix_from(variable + 1);
    }
    ranges_[variable] = range;
  }

  Linear linear(const Expression& term) {
    const std::vector<std::size_t> used = term.variables();
    const auto open = std::find_if(used.begin(), used.end(), [&](std::size_t variable) {
      return !ranges_[variable].is_exact();
    });
    if (open == used.end()) {
      const std::optional<Integer> value = value_of(term, ranges_, budget_);
      if (!value) throw NotPlainlyRegular("a term in it is undefined");
      return {{}, Interval::exactly(small(*value))};
    }
    if (term.op == Op::variable) {
      const Variable& variable = language_.variables[term.index()];
      if (variable.is == Variable::Is::balance) throw NotPlainlyRegular("it matches brackets");
      if (variable.is == Variable::Is::numeral &&
          variable.of.reversed != is_reversed_in_pattern(variable))
        throw NotPlainlyRegular("it reads a numeral backwards");
      return {{{term.index(), 1}}};
    }
    if (term.op == Op::add || term.op == Op::subtract || term.op == Op::multiply ||
        term.op == Op::modulo) {
      Linear left = linear(term.operands[0]);
      Linear right = linear(term.operands[1]);
      const auto is_fixed = [](const Linear& side) {
        return side.coefficients.empty() && side.rest.is_exact();
      };
      if (term.op == Op::add || term.op == Op::subtract)
        return plus(std::move(left), right, term.op == Op::add ? 1 : -1);
      if (term.op == Op::multiply && is_fixed(left)) return plus({}, right, left.rest.low);
      if (term.op == Op::multiply && is_fixed(right)) return plus({}, left, right.rest.low);
      if (term.op == Op::modulo && is_fixed(right) && right.rest.low > 0) {
        for (const std::size_t variable : used)
          counters_[variable].period = small(std::lcm(counters_[variable].period, right.rest.low));
        return {{}, {0, right.rest.low - 1}};
      }
    }
    throw NotPlainlyRegular(fmt::format("it is not linear in {}", name(*open)));
  }

  static Integer small(Integer value) {
    if (std::abs(value) > largest_counter)
      throw NotPlainlyRegular("its numbers are too large for an automaton");
    return value;
  }

  static Linear plus(Linear sum, const Linear& term, Integer factor) {
    for (const auto& [variable, coefficient] : term.coefficients)
      sum.coefficients[variable] = small(sum.coefficients[variable] + factor * coefficient);
    std::erase_if(sum.coefficients, [](const auto& entry) { return entry.second == 0; });
    const auto [low, high] = std::minmax({factor * term.rest.low, factor * term.rest.high});
    sum.rest = {small(sum.rest.low + low), small(sum.rest.high + high)};
    return sum;
  }

  // Where all coefficients have one sign, a large enough variable settles the comparison for good.
  void size_counters(const Expression& condition) {
    if (condition.op == Op::all || condition.op == Op::any || condition.op == Op::negation) {
      for (const Expression& operand : condition.operands) size_counters(operand);
      return;
    }
    const bool compares = condition.op == Op::equal || condition.op == Op::less_or_equal;
    const Linear difference =
        compares ? plus(linear(condition.operands[0]), linear(condition.operands[1]), -1)
                 : linear(condition.operands[0]);
    for (const auto& [variable, coefficient] : difference.coefficients) {
      const auto& [first, first_coefficient] = *difference.coefficients.begin();
      if (!compares)
        throw NotPlainlyRegular(
            fmt::format("it tests {} for a property that does not repeat", name(variable)));
      if (language_.variables[variable].is == Variable::Is::sameness)
        throw NotPlainlyRegular("it compares two words");
      if ((coefficient > 0) != (first_coefficient > 0))
        throw NotPlainlyRegular(fmt::format("it compares {} with {}, and neither is bounded",
                                            name(first), name(variable)));
      const Integer reach = std::max(std::abs(difference.rest.low), std::abs(difference.rest.high));
      counters_[variable].threshold =
          std::max(counters_[variable].threshold, reach / std::abs(coefficient) + 1);
    }
  }

  // A stage reads `word` once, or, with a variable, any number of times while counting.
  struct Stage {
    Word word;
    std::optional<std::size_t> variable{};
    std::optional<std::size_t> word_variable{};
  };

  Word power(const Word& base, Integer copies) {
    budget_.spend(static_cast<std::uint64_t>(copies) * base.size());
    Word word;
    while (copies-- > 0) word.insert(word.end(), base.begin(), base.end());
    return word;
  }

  // Returns false if the pattern has no words at these values.
  bool plan(std::vector<Stage>& stages, std::vector<std::uint32_t>& start) {
    std::vector<bool> counted(ranges_.size());
    const auto claim = [&](std::size_t variable, const std::string& shown) {
      if (counted[variable])
        throw NotPlainlyRegular(fmt::format("it uses {} twice, and that is not bounded", shown));
      counted[variable] = true;
    };
    for (const Piece& piece : language_.pattern) {
      if (piece.word_variable) {
        const std::size_t length = language_.word_lengths[*piece.word_variable];
        claim(length, replace_all(name(length), "|", ""));
        stages.push_back({{}, {}, piece.word_variable});
        continue;
      }
      const Linear exponent = linear(piece.exponent);
      Integer fixed = exponent.rest.low;
      for (const auto& [variable, coefficient] : exponent.coefficients) {
        if (coefficient < 0 || (fixed < 0 && exponent.coefficients.size() > 1) ||
            language_.variables[variable].is != Variable::Is::number) {
          throw NotPlainlyRegular(
              fmt::format("an exponent ties {} to another part of the word", name(variable)));
        }
        claim(variable, name(variable));
        for (; fixed < 0; fixed += coefficient) start[variable] = next(variable, start[variable]);
        stages.push_back({power(piece.base, coefficient), variable});
      }
      if (!exponent.rest.is_exact()) throw NotPlainlyRegular("an exponent has a remainder in it");
      if (fixed < 0) return false;
      stages.push_back({power(piece.base, fixed)});
    }
    for (const std::size_t variable : language_.condition.variables()) {
      if (!counted[variable] && !ranges_[variable].is_exact() &&
          language_.variables[variable].is == Variable::Is::number) {
        throw NotPlainlyRegular(fmt::format(
            "{} occurs only in the condition; say it with mod, or in an exponent", name(variable)));
      }
    }
    return true;
  }

  [[nodiscard]] std::uint32_t reduced(std::size_t variable, Integer value) const {
    const auto [threshold, period] = counters_[variable];
    return static_cast<std::uint32_t>(value < threshold ? value
                                                        : threshold + (value - threshold) % period);
  }

  [[nodiscard]] std::uint32_t next(std::size_t variable, std::uint32_t value) const {
    return reduced(variable, Integer{value} + 1);
  }

  [[nodiscard]] std::vector<std::uint32_t> after_symbol(std::vector<std::uint32_t> key,
                                                        std::size_t word_variable,
                                                        Symbol symbol) const {
    using Is = Variable::Is;
    for (std::size_t i = 0; i < ranges_.size(); ++i) {
      const Variable& variable = language_.variables[i];
      if (variable.is == Is::number || variable.of.variable != word_variable) continue;
      std::uint32_t& state = key[ranges_.size() + i];
      if (readers_[i].size() > 0) state = readers_[i].next(state, symbol);
      if (variable.is == Is::numeral)
        key[i] = reduced(i, 2 * Integer{key[i]} + (symbol == variable.symbol ? 1 : 0));
      if (variable.is == Is::length || (variable.is == Is::count && variable.symbol == symbol) ||
          (variable.is == Is::occurrences && readers_[i].accepts_in(state)))
        key[i] = next(i, key[i]);
    }
    return key;
  }

  // A state is the counters' values, then their readers' states, and then the stage.
  void add_branch() {
    counters_.assign(ranges_.size(), {});
    size_counters(language_.condition);
    std::vector<Stage> stages;
    std::vector<std::uint32_t> start(2 * ranges_.size() + 1);
    if (!plan(stages, start)) return;
    SequenceTable keys;
    std::vector<State> states;
    const auto link = [&](State from, const Word& word, const std::vector<std::uint32_t>& key) {
      budget_.spend(8 * (4 + key.size() + word.size()));
      const std::uint32_t id = keys.intern(key);
      if (id == states.size()) states.push_back(nfa_.add_state());
      nfa_.add_path(from, word, states[id]);
    };
    link(0, {}, start);
    for (std::uint32_t id = 0; id < keys.size(); ++id) {
      std::vector<std::uint32_t> key = keys.copy(id);
      if (key.back() == stages.size()) {
        Ranges values = ranges_;
        for (std::size_t i = 0; i < values.size(); ++i) {
          if (language_.variables[i].is == Variable::Is::membership)
            key[i] = readers_[i].accepting[key[values.size() + i]];
          values[i] = values[i].is_exact() ? values[i] : Interval::exactly(key[i]);
        }
        nfa_.accepting[states[id]] = value_of(language_.condition, values, budget_) == 1 ? 1 : 0;
        continue;
      }
      const Stage& stage = stages[key.back()];
      for (Symbol symbol = 0; stage.word_variable && symbol < nfa_.symbols; ++symbol)
        link(states[id], {symbol}, after_symbol(key, *stage.word_variable, symbol));
      if (stage.variable) {
        std::vector<std::uint32_t> counted = key;
        counted[*stage.variable] = next(*stage.variable, key[*stage.variable]);
        link(states[id], stage.word, counted);
      }
      ++key.back();
      link(states[id], stage.variable ? Word{} : stage.word, key);
    }
  }

  const SetLanguage& language_;
  Budget& budget_;
  Nfa nfa_;
  Ranges ranges_;
  std::vector<Counter> counters_;
  std::vector<Dfa> readers_;
};

}  // namespace

Nfa to_nfa(const SetLanguage& language, Symbol symbols, Budget& budget) {
  using Made = SetLanguage::Made;
  if (language.made == Made::by_pattern) return Compiler(language, symbols, budget).run();
  if (!language.map.empty()) throw NotPlainlyRegular("it is made with a map");
  Nfa result = to_nfa(language.parts[0], symbols, budget);
  for (std::size_t i = 1; i < language.parts.size(); ++i) {
    const Nfa next = to_nfa(language.parts[i], symbols, budget);
    result = language.made == Made::any ? unite(result, next) : intersect(result, next, budget);
  }
  return language.made == Made::complement ? complement(result, budget) : result;
}

}  // namespace myhill
