// Membership tries every way to cut the word into the pattern's pieces, and then solves for the
// variables.
#include "core/pumping/set_language.hpp"

namespace myhill {
namespace {

class Matcher {
 public:
  Matcher(const SetLanguage& language, const Runs& word, Budget& budget)
      : language_(language),
        pattern_(language.pattern),
        word_(word),
        budget_(budget),
        ranges_(language.variables.size()),
        words_(language.word_lengths.size()) {
    add_condition(constraints_, language.condition);
  }

  std::optional<Ranges> run() {
    return match(0, 0) ? std::optional(std::move(ranges_)) : std::nullopt;
  }

 private:
  // One level per piece, and the parser bounds their number.
  bool match(std::size_t index, Integer at) {
    budget_.spend(8 + word_.runs().size());
    if (index == pattern_.size()) return at == word_.length() && satisfy();
    return pattern_[index].is_block() ? match_block(index, at) : match_word(index, at);
  }

  bool match_block(std::size_t index, Integer at) {
    const Piece& piece = pattern_[index];
    const Interval allowed = evaluate(piece.exponent, ranges_, budget_);
    const Integer available = word_.copies_at(at, piece.base);
    const Integer fewest =
        std::max(allowed.low, may_begin_with(index + 1, piece.base[0]) ? 0 : available);
    const bool binds = piece.exponent.op == Expression::Op::variable;
    for (Integer copies = std::min(available, allowed.high); copies >= fewest; --copies) {
      if (binds) ranges_[piece.exponent.index()] = Interval::exactly(copies);
      constraints_.push_back({&piece.exponent, copies});
      if (match(index + 1, at + copies * static_cast<Integer>(piece.base.size()))) return true;
      constraints_.pop_back();
    }
    if (binds) ranges_[piece.exponent.index()] = allowed;
    return false;
  }

  [[nodiscard]] bool may_begin_with(std::size_t index, Symbol symbol) const {
    for (; index < pattern_.size(); ++index) {
      const Piece& piece = pattern_[index];
      if (!piece.is_block() || piece.base[0] == symbol) return true;
      if (piece.exponent.op == Expression::Op::number && piece.exponent.value > 0) return false;
    }
    return false;
  }

  bool match_word(std::size_t index, Integer at) {
    const Piece& piece = pattern_[index];
    std::optional<Runs>& value = words_[*piece.word_variable];
    const auto part = [&](Integer length) {
      return piece.reversed ? word_.slice(at, at + length).reversed()
                            : word_.slice(at, at + length);
    };
    if (value) return part(value->length()) == *value && match(index + 1, at + value->length());
    const Interval lengths = possible_lengths(index, word_.length() - at);
    Interval& length_variable = ranges_[language_.word_lengths[*piece.word_variable]];
    for (Integer length = lengths.low; length <= lengths.high; ++length) {
      value = part(length);
      length_variable = Interval::exactly(length);
      if (match(index + 1, at + length)) return true;
    }
    value.reset();
    length_variable = {};
    return false;
  }

  // In ww, the length of w follows from the length of the word.
  [[nodiscard]] Interval possible_lengths(std::size_t index, Integer left) const {
    Integer uses = 0;
    bool forced = true;
    for (std::size_t i = index; i < pattern_.size(); ++i) {
      const Piece& piece = pattern_[i];
      if (piece.word_variable == pattern_[index].word_variable) {
        ++uses;
      } else if (piece.word_variable && words_[*piece.word_variable]) {
        left -= words_[*piece.word_variable]->length();
      } else if (piece.is_block() && piece.exponent == Expression::number(1)) {
        left -= static_cast<Integer>(piece.base.size());
      } else {
        forced = false;
      }
    }
    return left < 0 ? Interval{1, 0} : Interval{forced ? left / uses : 0, left / uses};
  }

  bool satisfy() {
    const auto oriented = [&](WordUse use) {
      return use.reversed ? words_[use.variable]->reversed() : *words_[use.variable];
    };
    for (std::size_t i = 0; i < ranges_.size(); ++i) {
      const Variable& variable = language_.variables[i];
      if (variable.is == Variable::Is::count)
        ranges_[i] = Interval::exactly(words_[variable.of.variable]->count(variable.symbol));
      if (variable.is == Variable::Is::sameness)
        ranges_[i] = Interval::exactly(oriented(variable.of) == oriented(variable.other) ? 1 : 0);
    }
    return solve(constraints_, ranges_, budget_, [] { return true; });
  }

  const SetLanguage& language_;
  const Pattern& pattern_;
  const Runs& word_;
  Budget& budget_;
  Ranges ranges_;
  std::vector<std::optional<Runs>> words_;
  std::vector<Constraint> constraints_;
};

}  // namespace

std::optional<Ranges> SetLanguage::match(const Runs& word, Budget& budget) const {
  return Matcher(*this, word, budget).run();
}

}  // namespace myhill
