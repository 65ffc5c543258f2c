#include "core/notation/plain_regex.hpp"

#include "core/support/text.hpp"

namespace myhill {
namespace {

using Positions = PositionNfa::Positions;

constexpr std::size_t longest_plain_regex = 200;
constexpr std::size_t deepest_plain_regex = 32;
constexpr Positions always = ~Positions{0};

struct Fragment {
  Positions first, last;
  Positions if_nullable;  // all ones or none, which saves branches that could not be predicted
};

constexpr Fragment just_empty_word{0, 0, always};
constexpr Fragment no_words{0, 0, 0};

struct OpenBracket {
  Fragment alternatives, sequence;
};

void link_positions(PositionNfa& nfa, Positions from, Positions to) {
  for (; from != 0; from &= from - 1) nfa.following[std::countr_zero(from)] |= to;
}

[[gnu::always_inline]] inline Fragment in_sequence(PositionNfa& nfa, const Fragment& left,
                                                   const Fragment& right) {
  link_positions(nfa, left.last, right.first);
  return {left.first | (right.first & left.if_nullable),
          right.last | (left.last & right.if_nullable), left.if_nullable & right.if_nullable};
}

Fragment in_union(const Fragment& left, const Fragment& right) {
  return {left.first | right.first, left.last | right.last, left.if_nullable | right.if_nullable};
}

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
  meanings_['*'] = {Sign::postfix, 0, true, true};
  meanings_['?'] = {Sign::postfix, 0, true, false};
  if (plus == Plus::always_repeat) meanings_['+'] = {Sign::postfix, 0, false, true};
}

bool PlainRegexReader::read(std::string_view text, PositionNfa& nfa) const {
  if (text.size() > longest_plain_regex) return false;
  nfa.of_symbol.fill(0);
  std::array<OpenBracket, deepest_plain_regex> outer;
  std::size_t depth = 0;
  int positions = 0;
  Fragment alternatives = no_words;
  Fragment sequence = just_empty_word;
  // Kept apart while postfix operators may follow. There is one if it has a first position.
  Fragment operand = just_empty_word;
  for (const char c : text) {
    const Meaning meaning = meanings_[static_cast<unsigned char>(c)];
    if (meaning.sign == Sign::postfix && operand.first != 0) {
      link_positions(nfa, meaning.may_repeat ? operand.last : 0, operand.first);
      operand.if_nullable |= meaning.may_skip ? always : 0;
      continue;
    }
    const bool has_operand = operand.first != 0;
    if (has_operand) sequence = in_sequence(nfa, sequence, operand);
    operand = just_empty_word;
    if (meaning.sign == Sign::symbol && positions < PositionNfa::most_positions) {
      const Positions position = Positions{1} << positions;
      nfa.following[positions++] = 0;
      nfa.of_symbol[meaning.symbol] |= position;
      operand = {position, position, 0};
    } else if (meaning.sign == Sign::open && depth < outer.size()) {
      outer[depth++] = {alternatives, sequence};
      alternatives = no_words;
      sequence = just_empty_word;
    } else if (meaning.sign == Sign::close && has_operand && depth > 0) {
      operand = in_union(alternatives, sequence);
      alternatives = outer[--depth].alternatives;
      sequence = outer[depth].sequence;
    } else if (meaning.sign == Sign::bar && has_operand) {
      alternatives = in_union(alternatives, sequence);
      sequence = just_empty_word;
    } else {
      return false;
    }
  }
  if (depth > 0 || operand.first == 0) return false;
  const Fragment whole = in_union(alternatives, in_sequence(nfa, sequence, operand));
  nfa.first = in_sequence(nfa, whole, {PositionNfa::end, 0, 0}).first;
  return true;
}

}  // namespace myhill
