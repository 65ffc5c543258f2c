// Membership tries every way to cut the word into the pattern's pieces, and then solves for the
// variables.
#include "core/sets/set_language.hpp"

#include <algorithm>

#include "core/sets/measures.hpp"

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
      length += gap_to_next_block(index, at + length);
      if (length > lengths.high) break;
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

  // Where a fixed block must follow a word variable, only that block's runs need a look.
  [[nodiscard]] Integer gap_to_next_block(std::size_t index, Integer at) const {
    if (index + 1 == pattern_.size()) return 0;
    const Piece& next = pattern_[index + 1];
    if (!next.is_block() || next.exponent.op != Expression::Op::number || next.exponent.value < 1)
      return 0;
    Integer begin = 0;
    for (const Runs::Run& run : word_.runs()) {
      if (run.symbol == next.base[0] && begin + run.length > at)
        return std::max<Integer>(0, begin - at);
      begin += run.length;
    }
    return word_.length() + 1 - at;
  }

  bool satisfy() {
    const auto oriented = [&](WordUse use) {
      return use.reversed ? words_[use.variable]->reversed() : *words_[use.variable];
    };
    for (std::size_t i = 0; i < ranges_.size(); ++i) {
      const Variable& variable = language_.variables[i];
      if (variable.is == Variable::Is::count) {
        ranges_[i] = Interval::exactly(words_[variable.of.variable]->count(variable.symbol));
      } else if (variable.is == Variable::Is::sameness) {
        ranges_[i] = Interval::exactly(oriented(variable.of) == oriented(variable.other) ? 1 : 0);
      } else if (!variable.is_chosen()) {
        ranges_[i] = Interval::exactly(measure(variable, oriented(variable.of), budget_));
      }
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

// Spells the word from the images of symbols, along the paths that the source's hull allows.
class SourceSearch {
 public:
  SourceSearch(const SetLanguage& image, const Runs& word, Budget& budget)
      : image_(image), hull_(*image.source_hull), budget_(budget) {
    constexpr Integer longest_word = 300;  // the search recurses once for each symbol
    if (word.length() > longest_word) throw LimitReached("a word is too long to undo a map on it");
    word_ = word.word();
  }

  Belonging run() {
    const std::size_t most_erased = 2 * word_.size() + 8;
    for (std::size_t erased = 0;; erased = std::min(most_erased, 2 * erased + 1)) {
      is_sure_ = true;
      if (extend(0, 0, erased)) return {true};
      if (is_sure_ || erased == most_erased || tries_ == most_tries) return {false, is_sure_};
    }
  }

 private:
  static constexpr int most_tries = 2000;

  bool extend(State state, std::size_t at, std::size_t may_erase) {
    budget_.spend(8 + hull_.symbols);
    if (hull_.is_trap(state)) return false;
    if (tries_ == most_tries) return is_sure_ = false;
    if (at == word_.size() && hull_.accepts_in(state)) {
      ++tries_;
      const Belonging found = image_.parts[0].look_for(Runs(source_), budget_);
      if (found.is_member && found.is_sure) return true;
      is_sure_ &= found.is_sure;
    }
    for (Symbol symbol = 0; symbol < hull_.symbols; ++symbol) {
      const Word& piece = image_.map[symbol];
      const State next = hull_.next(state, symbol);
      if (hull_.is_trap(next) || piece.size() > word_.size() - at ||
          !std::equal(piece.begin(), piece.end(), word_.begin() + static_cast<std::ptrdiff_t>(at)))
        continue;
      if (piece.empty() && may_erase == 0) {
        is_sure_ = false;
        continue;
      }
      source_.push_back(symbol);
      if (extend(next, at + piece.size(), may_erase - (piece.empty() ? 1 : 0))) return true;
      source_.pop_back();
    }
    return false;
  }

  const SetLanguage& image_;
  const Dfa& hull_;
  Budget& budget_;
  Word word_, source_;
  int tries_ = 0;
  bool is_sure_ = true;
};

}  // namespace

bool Variable::is_like(const Variable& variable) const {
  return is == variable.is && of == variable.of && symbol == variable.symbol &&
         other == variable.other && word == variable.word &&
         (is != Is::membership || *automaton == *variable.automaton);
}

std::optional<Ranges> SetLanguage::match(const Runs& word, Budget& budget) const {
  if (made == Made::by_pattern) return Matcher(*this, word, budget).run();
  const Belonging found = look_for(word, budget);
  if (!found.is_sure) throw LimitReached("a map erases too much to search for a word's source");
  return found.is_member ? std::optional(Ranges{}) : std::nullopt;
}

Belonging SetLanguage::look_for(const Runs& word, Budget& budget) const {
  if (made == Made::by_pattern) return {contains(word, budget)};
  if (made == Made::image) return SourceSearch(*this, word, budget).run();
  if (made == Made::preimage) {
    Runs mapped;
    for (const Runs::Run& run : word.runs())
      mapped.append(Runs(map[run.symbol]), run.length, budget);
    return parts[0].look_for(mapped, budget);
  }
  if (made == Made::complement) {
    const Belonging inside = parts[0].look_for(word, budget);
    return {!inside.is_member, inside.is_sure};
  }
  const bool decisive = made == Made::any;
  Belonging result{!decisive};
  for (const SetLanguage& part : parts) {
    const Belonging found = part.look_for(word, budget);
    if (found.is_member == decisive && found.is_sure) return found;
    if (found.is_member == decisive) result.is_member = decisive;
    result.is_sure &= found.is_sure;
  }
  return result;
}

void SetLanguage::each_pattern(const std::function<void(const SetLanguage&)>& visit) const {
  if (made == Made::by_pattern) visit(*this);
  for (const SetLanguage& part : parts) part.each_pattern(visit);
}

bool SetLanguage::tests_whole_word() const {
  if (made != Made::by_pattern || pattern.size() != 1 || !pattern[0].word_variable) return false;
  const std::vector<std::size_t> used = condition.variables();
  return std::none_of(used.begin(), used.end(), [&](std::size_t variable) {
    return variables[variable].is == Variable::Is::number;
  });
}

}  // namespace myhill
