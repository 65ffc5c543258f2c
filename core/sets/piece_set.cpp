#include "core/sets/piece_set.hpp"

#include <set>
#include <utility>

#include "core/sets/piece_equations.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

using Op = Expression::Op;
using Says = WordStatement::Says;
using Alternatives = std::vector<Alternative>;

// Recursion follows the condition, whose size the parser bounds.
class PieceCompiler {
 public:
  PieceCompiler(const SetLanguage& set, const WordStatements& statements, Symbol symbols,
                Budget& budget)
      : set_(set), finder_{set.variables, statements}, symbols_(symbols), budget_(budget) {
    for (std::size_t i = 0; i < set.variables.size(); ++i) current_.push_back(fresh_piece_for(i));
  }

  Nfa run() { return automaton(uses_in(set_.pattern), lowered(set_.condition, false), symbols_); }

 private:
  [[nodiscard]] bool is_word(std::size_t variable) const {
    return set_.variables[variable].is == Variable::Is::length;
  }
  [[nodiscard]] Symbol separator() const { return symbols_; }

  std::size_t add_piece(KnownPiece::Is is, std::string name) {
    pieces_.push_back({is, std::move(name)});
    return pieces_.size() - 1;
  }

  std::size_t fresh_piece_for(std::size_t variable) {
    return add_piece(is_word(variable) ? KnownPiece::Is::word : KnownPiece::Is::number,
                     finder_.name(variable));
  }

  Use fixed(Word word) {
    return {add_piece(KnownPiece::Is::fixed, "a fixed word"), {std::move(word)}};
  }

  [[nodiscard]] Use use_of(WordUse word) const {
    return {current_[finder_.of_word(word.variable)], own_letters(symbols_), word.reversed};
  }

  Word power(const Word& base, Integer copies) {
    if (copies < 0) throw NotPlainlyRegular("an exponent subtracts");
    budget_.spend(4 * static_cast<std::uint64_t>(copies) * base.size() * (symbols_ + 1));
    Word word;
    while (copies-- > 0) word.insert(word.end(), base.begin(), base.end());
    return word;
  }

  Uses uses_in(const Pattern& pattern) {
    Uses uses;
    for (const Piece& piece : pattern) {
      if (piece.word_variable) {
        uses.push_back(use_of({*piece.word_variable, piece.reversed}));
        continue;
      }
      const std::optional<LinearForm> exponent = as_linear(piece.exponent);
      if (!exponent || !is_of_lengths(*exponent))
        throw NotPlainlyRegular("an exponent is not a sum of numbers and lengths");
      for (const auto& [variable, factor] : exponent->factors)
        uses.push_back({current_[variable],
                        std::vector(is_word(variable) ? symbols_ : 1, power(piece.base, factor))});
      if (exponent->constant != 0) uses.push_back(fixed(power(piece.base, exponent->constant)));
    }
    return uses;
  }

  [[nodiscard]] bool is_of_lengths(const LinearForm& sum) const {
    return std::all_of(sum.factors.begin(), sum.factors.end(),
                       [&](const auto& entry) { return set_.variables[entry.first].is_chosen(); });
  }

  Nfa automaton(const Uses& word, const Alternatives& alternatives, Symbol symbols) {
    Nfa all(symbols);
    all.starts = {all.add_state()};
    for (const Alternative& alternative : alternatives) {
      const Nfa part = run_side_by_side(as_system(word, alternative, pieces_, symbols_, budget_),
                                        symbols, budget_);
      const State offset = all.absorb(part);
      for (const State start : part.starts) all.starts.push_back(start + offset);
    }
    return all;
  }

  Alternatives lowered(const Expression& condition, bool denied) {
    if (condition.op == Op::negation) return lowered(condition.operands[0], !denied);
    if (condition.op != Op::all && condition.op != Op::any) return lowered_test(condition, denied);
    const bool needs_all = (condition.op == Op::all) != denied;
    Alternatives result(needs_all ? 1 : 0);
    for (const Expression& operand : condition.operands) {
      const Alternatives next = lowered(operand, denied);
      if (needs_all) {
        result = each_with_each(result, next);
      } else {
        result.insert(result.end(), next.begin(), next.end());
      }
    }
    return result;
  }

  Alternatives each_with_each(const Alternatives& first, const Alternatives& second) {
    Alternatives both;
    for (const Alternative& one : first) {
      for (const Alternative& other : second) {
        both.emplace_back(one).add(other);
        for (const Demand& demand : both.back().demands) {
          for (const Use& use : demand.uses) budget_.spend(64 * use.images.size());
        }
        budget_.spend(400 * (1 + both.back().ties.size() + both.back().equations.size()));
      }
    }
    return both;
  }

  Alternatives lowered_test(const Expression& test, bool denied) {
    if (test.op == Op::equal && test.operands[0].op == Op::variable) {
      const Variable& variable = set_.variables[test.operands[0].index()];
      const auto found = finder_.statements.find(test.operands[0].index());
      const WordStatement* statement = found == finder_.statements.end() ? nullptr : &found->second;
      if (variable.is == Variable::Is::membership)
        return demand({use_of(variable.of)}, *variable.automaton, denied);
      if (statement != nullptr && statement->says == Says::belongs)
        return demand(uses_in(statement->pattern), *statement->language, denied);
      if (denied && (statement != nullptr || variable.is == Variable::Is::sameness))
        return denial_of(test);
      if (statement != nullptr) return lowered_statement(*statement);
      if (variable.is == Variable::Is::sameness)
        return {{.equations = {{{use_of(variable.of)}, {use_of(variable.other)}}}}};
    }
    const std::optional<LinearForm> difference = difference_in(test);
    const auto has_sign = [&](Integer sign) {
      return std::any_of(difference->factors.begin(), difference->factors.end(),
                         [&](const auto& entry) { return entry.second * sign > 0; });
    };
    if (difference && is_of_lengths(*difference) && has_sign(1) && has_sign(-1))
      return tied(*difference, test.op, denied);
    return counted_test(test, denied);
  }

  Alternatives lowered_statement(const WordStatement& statement) {
    if (statement.says == Says::spells)
      return {{.equations = {{{use_of({statement.word})}, uses_in(statement.pattern)}}}};
    const std::vector<std::size_t> outer = current_;
    for (const std::size_t variable : statement.bound)
      current_[variable] = fresh_piece_for(variable);
    Alternatives inner = lowered(statement.body, false);
    current_ = outer;
    return inner;
  }

  Alternatives demand(Uses uses, Dfa language, bool denied) {
    budget_.spend(language.table.size());
    for (std::uint8_t& accepts : language.accepting) accepts ^= denied ? 1 : 0;
    return {{.demands = {{std::move(uses), std::make_shared<const Dfa>(std::move(language))}}}};
  }

  // An inequality is an equation with a further number, which takes up the slack.
  Alternatives tied(const LinearForm& difference, Op op, bool denied) {
    LinearForm sum{{}, difference.constant};
    for (const auto& [variable, factor] : difference.factors)
      sum.factors[current_[variable]] = factor;
    const auto with_slack = [&](Integer sign, Integer least) {
      LinearForm tie = sum;
      tie.add({{{add_piece(KnownPiece::Is::number, "a difference"), 1}}, least}, sign);
      return Alternative{.ties = {tie}};
    };
    if (op == Op::less_or_equal) return {denied ? with_slack(-1, 1) : with_slack(1, 0)};
    return denied ? Alternatives{with_slack(-1, 1), with_slack(1, 1)}
                  : Alternatives{{.ties = {sum}}};
  }

  // The values in a row, with a number n as n copies of the first symbol.
  Uses listed(const std::vector<std::size_t>& variables) {
    Uses uses;
    for (const std::size_t variable : variables) {
      if (!uses.empty()) uses.push_back(fixed({separator()}));
      uses.push_back({current_[variable], own_letters(is_word(variable) ? symbols_ : 1)});
    }
    return uses;
  }

  Alternatives denial_of(const Expression& test) {
    const Uses values = listed(finder_.in(test));
    try {
      return demand(values,
                    minimal_dfa(automaton(values, lowered(test, false), symbols_ + 1), budget_),
                    true);
    } catch (const NotPlainlyRegular&) {
      throw NotPlainlyRegular("it compares two pieces under \"not\" or \"for all\"");
    }
  }

  // Remainders, bounds and counts are the plain compiler's work.
  Alternatives counted_test(const Expression& test, bool denied) {
    const std::vector<std::size_t> variables = finder_.in(test);
    SetLanguage values{{}, test, std::vector<Variable>(set_.variables.size()), set_.word_lengths};
    for (const std::size_t measure : test.variables())
      values.variables[measure] = set_.variables[measure];
    for (const std::size_t variable : variables) {
      if (!values.pattern.empty()) values.pattern.push_back({{separator()}});
      values.pattern.push_back(is_word(variable)
                                   ? Piece{.word_variable = set_.variables[variable].of.variable}
                                   : Piece{{0}, Expression::variable(variable)});
    }
    return demand(listed(variables), minimal_dfa(to_nfa(values, symbols_ + 1, budget_), budget_),
                  denied);
  }

  const SetLanguage& set_;
  PieceFinder finder_;
  Symbol symbols_;
  Budget& budget_;
  std::vector<KnownPiece> pieces_;
  std::vector<std::size_t> current_;  // each variable's piece, which a quantifier replaces
};

}  // namespace

std::size_t PieceFinder::of_word(std::size_t word) const {
  const auto length = std::find_if(variables.begin(), variables.end(), [&](const Variable& each) {
    return each.is == Variable::Is::length && each.of.variable == word;
  });
  return static_cast<std::size_t>(length - variables.begin());
}

std::vector<std::size_t> PieceFinder::in(const Expression& condition) const {
  std::set<std::size_t> pieces;
  for (const std::size_t index : condition.variables()) {
    const Variable& variable = variables[index];
    const auto found = statements.find(index);
    if (found == statements.end()) {
      pieces.insert(variable.is_chosen() ? index : of_word(variable.of.variable));
      if (variable.is == Variable::Is::sameness) pieces.insert(of_word(variable.other.variable));
      continue;
    }
    const WordStatement& statement = found->second;
    if (statement.says == Says::spells) pieces.insert(of_word(statement.word));
    for (const std::size_t piece :
         statement.says == Says::some ? in(statement.body) : in(statement.pattern)) {
      if (!holds(statement.bound, piece)) pieces.insert(piece);
    }
  }
  return {pieces.begin(), pieces.end()};
}

std::vector<std::size_t> PieceFinder::in(const Pattern& pattern) const {
  Expression all;
  for (const Piece& piece : pattern)
    all.operands.push_back(piece.word_variable ? Expression::variable(of_word(*piece.word_variable))
                                               : piece.exponent);
  return in(all);
}

std::string PieceFinder::name(std::size_t piece) const {
  return replace_all(variables[piece].name, "|", "");
}

Nfa compile_pieces(const SetLanguage& set, const WordStatements& statements, Symbol symbols,
                   Budget& budget) {
  return PieceCompiler(set, statements, symbols, budget).run();
}

void PieceSet::replace_language(std::size_t at, const Dfa& value) {
  const auto fresh = std::make_shared<const Dfa>(value);
  const std::shared_ptr<const Dfa> old = std::exchange(languages[at].second, fresh);
  for (Variable& variable : set.variables) {
    if (variable.automaton == old) variable.automaton = fresh;
  }
  for (auto& [mark, statement] : statements) {
    if (statement.language == old) statement.language = fresh;
  }
}

}  // namespace myhill
