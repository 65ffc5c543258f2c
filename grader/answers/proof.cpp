#include "grader/answers/proof.hpp"

#include <fmt/core.h>

#include <span>

#include "core/notation/math_parser.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

using Op = Expression::Op;

void substitute(Expression& expression, std::size_t variable, const Expression& value) {
  if (expression.op == Op::variable && expression.index() == variable) {
    expression = value;
    return;
  }
  for (Expression& operand : expression.operands) substitute(operand, variable, value);
}

class ProofReader {
 public:
  ProofReader(const Value& map, std::string_view answer, const Alphabet& alphabet)
      : map_(map), answer_(answer), alphabet_(alphabet) {
    scope_.variables = {{"p"}, {"|x|"}, {"|y|"}, {"q"}};
  }

  Proof run() {
    read_word();
    scope_.why_closed.clear();
    if (const Value* cases = map_.find("cases")) {
      constexpr std::size_t most_cases = 50;
      if (!cases->is_list() || cases->items.empty() || cases->items.size() > most_cases)
        throw SyntaxError("\"cases\" must be a list of up to 50 splits, each with x, y and z.",
                          cases->span());
      for (const Value& each : cases->items) {
        if (!each.is_map()) throw SyntaxError("a case is a map with x, y and z.", each.span());
        each.allow_only({"x", "y", "z", "where", "i"});
        read_case(each);
      }
    }
    if (has_own_split()) read_case(map_);
    proof_.variables = scope_.variables.size();
    scope_.why_closed = "i may depend on p, |x| and |y|.";
    if (const Value* pump = map_.find("i")) proof_.pumps = read_pumps(*pump, proof_.cases);
    if (const Value* cases = map_.find("cases")) read_pumps_of_cases(*cases);
    if (proof_.pumps.empty() && (!proof_.pumps_by_case() || has_own_split()))
      throw SyntaxError("the answer has no \"i\": say how many copies of y to take.", map_.span());
    return std::move(proof_);
  }

 private:
  [[nodiscard]] bool has_own_split() const {
    return map_.find("x") != nullptr || map_.find("y") != nullptr || map_.find("z") != nullptr;
  }

  // Errors are placed in the answer.
  template <class Read>
  void parse(const Value& value, Read read) {
    if (!value.is_text() && !value.is_nothing())
      throw SyntaxError("expected text here. Put it in quotes if it has braces or brackets.",
                        value.span());
    const std::size_t begin = answer_.find(value.text, value.offset);
    try {
      MathParser parser(value.text, alphabet_, scope_);
      read(parser);
      parser.expect_end();
    } catch (SyntaxError& error) {
      error.span = begin == std::string_view::npos
                       ? value.span()
                       : Span{begin + error.span.begin, begin + error.span.end};
      throw;
    }
  }

  void define_prime(MathParser& parser) {
    if (!proof_.prime) proof_.prime.emplace();
    proof_.prime->operands.push_back(parser.condition());
  }

  void read_word() {
    const Value* word = map_.find("word") != nullptr ? map_.find("word") : map_.find("w");
    if (word == nullptr) throw SyntaxError("the answer has no \"word\".", map_.span());
    if (word != map_.find("w") && map_.find("w") != nullptr)
      throw SyntaxError("\"w\" and \"word\" are the same key. Give one of them.",
                        map_.find("w")->key_span());
    scope_.why_closed = "the word may depend only on the pumping length p, and on a prime q.";
    parse(*word, [&](MathParser& parser) {
      proof_.word = parser.pattern();
      if (parser.in.take({U",", U";", U"|", U":", U"where", U"with", U"for", U"such that"}))
        define_prime(parser);
    });
    for (const char* key :
         {"q", "let", has_own_split() || map_.find("cases") != nullptr ? "let" : "where"}) {
      if (const Value* definition = map_.find(key))
        parse(*definition, [&](MathParser& parser) { define_prime(parser); });
    }
    std::vector<std::size_t> used =
        proof_.prime ? proof_.prime->variables() : std::vector<std::size_t>{};
    if (proof_.prime && !holds(used, std::size_t{chosen_prime}))
      throw SyntaxError(
          "without x, y and z, a condition can only say what q is, as in \"a prime q >= p\".",
          word->span());
    each_exponent(proof_.word, [&](const Expression& exponent) {
      for (const std::size_t variable : exponent.variables()) used.push_back(variable);
    });
    if (holds(used, std::size_t{x_length}) || holds(used, std::size_t{y_length}))
      throw SyntaxError("the word is chosen before the split, so it cannot depend on x or y.",
                        word->span());
    if (!proof_.prime && holds(used, std::size_t{chosen_prime})) {
      const Expression q = Expression::variable(chosen_prime);
      proof_.prime = Expression::of(
          Op::all, Expression::of(Op::is_prime, q),
          Expression::of(Op::less_or_equal, Expression::variable(pumping_length), q));
    }
    // With no prime in the word, q is free to be one of the split's variables.
    if (!proof_.prime) scope_.variables[chosen_prime].name.clear();
  }

  void read_case(const Value& map) {
    SplitCase written;
    for (const auto& [key, part] : {std::pair("x", &written.x), std::pair("y", &written.y)}) {
      if (map.find(key) == nullptr)
        throw SyntaxError(fmt::format("the split has no \"{}\". The empty word is ε.", key),
                          map.span());
      parse(*map.find(key), [part = part](MathParser& parser) { *part = parser.pattern(); });
    }
    if (const Value* z = map.find("z"))
      parse(*z, [&](MathParser& parser) { written.z = parser.pattern(); });
    for (const Value* where : {map.find("where"), &map == &map_ ? nullptr : map_.find("where")}) {
      if (where == nullptr) continue;
      for (const Value& condition : where->as_list())
        parse(condition,
              [&](MathParser& parser) { written.where.operands.push_back(parser.condition()); });
    }
    proof_.cases.push_back(std::move(written));
  }

  void read_pumps_of_cases(const Value& cases) {
    for (std::size_t i = 0; i < cases.items.size(); ++i) {
      if (const Value* pump = cases.items[i].find("i"))
        proof_.cases[i].pumps = read_pumps(*pump, std::span(proof_.cases).subspan(i, 1));
    }
    if (!proof_.pumps_by_case()) return;
    const std::vector<Expression> first = proof_.pumps_in(proof_.cases[0]);
    bool all_alike = true;
    for (std::size_t i = 0; i < proof_.cases.size(); ++i) {
      if (proof_.pumps_in(proof_.cases[i]).empty() && i < cases.items.size())
        throw SyntaxError("this case has no \"i\": say how many copies of y to take.",
                          cases.items[i].span());
      all_alike &= proof_.pumps_in(proof_.cases[i]) == first;
    }
    // One i for all is quicker to judge.
    if (!all_alike) return;
    proof_.pumps = first;
    for (SplitCase& written : proof_.cases) written.pumps.clear();
  }

  // `cases` are those in which these values of i are used.
  std::vector<Expression> read_pumps(const Value& value, std::span<const SplitCase> cases) {
    constexpr std::size_t most_pumps = 20;
    std::vector<Expression> pumps;
    for (const Value& item : value.as_list()) {
      parse(item, [&](MathParser& parser) {
        const bool listed = parser.in.take({U"["});
        do {
          Expression pump = in_terms_of_lengths(parser.term(), item, cases);
          if (!holds(pumps, pump)) pumps.push_back(std::move(pump));
        } while (parser.in.take({U",", U"or"}));
        if (listed) parser.in.expect(']');
      });
      if (pumps.size() > most_pumps)
        throw LimitReached(fmt::format("there are more than {} values of i", most_pumps));
    }
    return pumps;
  }

  // With y = a^m, the m in i stands for |y|.
  [[nodiscard]] Expression in_terms_of_lengths(Expression pump, const Value& item,
                                               std::span<const SplitCase> cases) const {
    for (const std::size_t variable : pump.variables()) {
      if (variable < first_split_variable) continue;
      const auto always_is = [&](Pattern SplitCase::*part) {
        return std::all_of(cases.begin(), cases.end(), [&](const SplitCase& written) {
          const Pattern& pattern = written.*part;
          return pattern.size() == 1 && pattern[0].base.size() == 1 &&
                 pattern[0].exponent == Expression::variable(variable);
        });
      };
      if (!always_is(&SplitCase::y) && !always_is(&SplitCase::x))
        throw SyntaxError(scope_.why_closed, {0, item.text.size()});
      substitute(pump, variable,
                 Expression::variable(always_is(&SplitCase::y) ? y_length : x_length));
    }
    if (pump.variables().empty() && pump.constant().value_or(-1) < 0)
      throw SyntaxError("i must be 0 or more.", {0, item.text.size()});
    return pump;
  }

  const Value& map_;
  std::string_view answer_;
  const Alphabet& alphabet_;
  MathScope scope_;
  Proof proof_;
};

}  // namespace

std::vector<std::string> proof_keys() {
  return {"word", "i", "w", "q", "let", "x", "y", "z", "where", "cases"};
}

Proof read_proof(const Value& map, std::string_view answer, const Alphabet& alphabet) {
  return ProofReader(map, answer, alphabet).run();
}

}  // namespace myhill
