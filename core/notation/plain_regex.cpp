#include "core/notation/plain_regex.hpp"

#include "core/support/text.hpp"

namespace myhill {
namespace {

using Positions = PositionNfa::Positions;

constexpr std::size_t longest_plain_regex = 200;
constexpr std::size_t deepest_plain_regex = 32;

class PositionBuilder {
 public:
  struct Part {
    Positions first, last;
    Positions if_nullable;  // all ones or none, which saves branches that could not be predicted
  };

  static constexpr Positions always = ~Positions{0};
  static constexpr Part no_factors{0, 0, always};
  static constexpr Part no_alternatives{0, 0, 0};

  explicit PositionBuilder(PositionNfa& nfa) : nfa_(nfa) { nfa.of_symbol.fill(0); }

  Part symbol(Symbol symbol, int position) {
    const Positions bit = Positions{1} << position;
    nfa_.following[position] = 0;
    nfa_.of_symbol[symbol] |= bit;
    return {bit, bit, 0};
  }

  Part postfix(const Part& operand, RegexOp op) {
    link(op == RegexOp::optional ? 0 : operand.last, operand.first);
    return {operand.first, operand.last, operand.if_nullable | (op == RegexOp::plus ? 0 : always)};
  }

  Part then(const Part& left, const Part& right) {
    link(left.last, right.first);
    return {left.first | (right.first & left.if_nullable),
            right.last | (left.last & right.if_nullable), left.if_nullable & right.if_nullable};
  }

  static Part either(const Part& left, const Part& right) {
    return {left.first | right.first, left.last | right.last, left.if_nullable | right.if_nullable};
  }

  void finish(const Part& whole) { nfa_.first = then(whole, {PositionNfa::end, 0, 0}).first; }

 private:
  void link(Positions from, Positions to) {
    for (; from != 0; from &= from - 1) nfa_.following[std::countr_zero(from)] |= to;
  }

  PositionNfa& nfa_;
};

class TreeBuilder {
 public:
  using Part = NodeId;

  static constexpr Part no_factors = UINT32_MAX;
  static constexpr Part no_alternatives = UINT32_MAX;

  explicit TreeBuilder(Regex& regex) : regex_(regex) {}

  Part symbol(Symbol symbol, int) { return regex_.add(RegexOp::symbol, symbol); }
  Part postfix(Part operand, RegexOp op) { return regex_.add(op, operand); }
  Part then(Part left, Part right) {
    return left == no_factors ? right : regex_.add(RegexOp::then, left, right);
  }
  Part either(Part left, Part right) {
    return left == no_alternatives ? right : regex_.add(RegexOp::either, left, right);
  }
  void finish(Part whole) { regex_.root = whole; }

 private:
  Regex& regex_;
};

}  // namespace

PlainRegexReader::PlainRegexReader(const Alphabet& alphabet, Plus plus, const Limits& limits) {
  const auto is_plain = [](const std::string& name) {
    return is_digit(name[0]) || (name[0] >= 'a' && name[0] <= 'z');
  };
  // Limits this low could refuse a plain regex, which is for the full reader to say.
  if (limits.nesting < deepest_plain_regex || limits.states < 4 * longest_plain_regex ||
      alphabet.size() > PositionNfa::most_symbols ||
      !std::all_of(alphabet.names().begin(), alphabet.names().end(), is_plain))
    return;
  for (Symbol symbol = 0; symbol < alphabet.size(); ++symbol)
    meanings_[static_cast<unsigned char>(alphabet.name(symbol)[0])] = {
        Sign::symbol, static_cast<std::uint8_t>(symbol)};
  meanings_['('] = {Sign::open};
  meanings_[')'] = {Sign::close};
  meanings_['|'] = {Sign::bar};
  meanings_['*'] = {Sign::postfix, 0, RegexOp::star};
  meanings_['?'] = {Sign::postfix, 0, RegexOp::optional};
  if (plus == Plus::always_repeat) meanings_['+'] = {Sign::postfix, 0, RegexOp::plus};
}

template <class Builder>
[[gnu::flatten]] bool PlainRegexReader::parse(std::string_view text, Builder builder) const {
  using Part = typename Builder::Part;
  struct Bracket {
    Part alternatives, factors;
  };
  if (text.size() > longest_plain_regex) return false;
  std::array<Bracket, deepest_plain_regex> outer;
  std::size_t depth = 0;
  int positions = 0;
  Bracket inner{Builder::no_alternatives, Builder::no_factors};
  // Kept apart while postfix operators may follow.
  Part operand = Builder::no_factors;
  bool has_operand = false;
  for (const char c : text) {
    const Meaning meaning = meanings_[static_cast<unsigned char>(c)];
    if (meaning.sign == Sign::postfix && has_operand) {
      operand = builder.postfix(operand, meaning.op);
      continue;
    }
    if (has_operand) inner.factors = builder.then(inner.factors, operand);
    if (meaning.sign == Sign::symbol && positions < PositionNfa::most_positions) {
      operand = builder.symbol(meaning.symbol, positions++);
      has_operand = true;
    } else if (meaning.sign == Sign::open && depth < outer.size()) {
      outer[depth++] = inner;
      inner = {Builder::no_alternatives, Builder::no_factors};
      has_operand = false;
    } else if (meaning.sign == Sign::close && has_operand && depth > 0) {
      operand = builder.either(inner.alternatives, inner.factors);
      inner = outer[--depth];
    } else if (meaning.sign == Sign::bar && has_operand) {
      inner = {builder.either(inner.alternatives, inner.factors), Builder::no_factors};
      has_operand = false;
    } else {
      return false;
    }
  }
  if (depth > 0 || !has_operand) return false;
  builder.finish(builder.either(inner.alternatives, builder.then(inner.factors, operand)));
  return true;
}

bool PlainRegexReader::read(std::string_view text, PositionNfa& nfa) const {
  return parse(text, PositionBuilder(nfa));
}

bool PlainRegexReader::read(std::string_view text, Regex& regex) const {
  regex.nodes.reserve(2 * std::min(text.size(), longest_plain_regex));
  return parse(text, TreeBuilder(regex));
}

std::string PlainRegexReader::with_plus_as_union(std::string_view text) const {
  std::string other(text);
  for (std::size_t at = other.find('+'); at < other.size() - 1; at = other.find('+', at + 1)) {
    const Sign next = meanings_[static_cast<unsigned char>(other[at + 1])].sign;
    if (next == Sign::symbol || next == Sign::open) other[at] = '|';
  }
  return other;
}

}  // namespace myhill
