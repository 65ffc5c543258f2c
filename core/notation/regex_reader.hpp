// Reads regex text. A bare + is union in textbooks and "one or more" to programmers, so the text is
// lexed once and can then be parsed under each meaning.
#pragma once

#include <optional>

#include "core/notation/regex_lexer.hpp"
#include "core/regex/regex.hpp"
#include "core/support/doubt.hpp"

namespace myhill {

enum class Plus : std::uint8_t { automatic, always_union, always_repeat };

class RegexText {
 public:
  // Throws SyntaxError or LimitReached.
  RegexText(std::string_view text, const Alphabet& alphabet, Plus plus = Plus::automatic,
            const Limits& limits = {}, Exponents exponents = Exponents::as_in_tex);

  // The reading under which the text is explained.
  [[nodiscard]] const Regex& regex() const { return regex_; }
  // The reading that takes + the other way, where that differs and parses.
  [[nodiscard]] std::optional<Regex> other_reading() const;
  // Every reading that counts, the likeliest first: + both ways, and ^10 both ways.
  [[nodiscard]] std::vector<Regex> readings() const;
  // Whether those are just regex(), which is cheaper to know than to copy.
  [[nodiscard]] bool reads_one_way() const {
    return with_whole_exponents_.empty() && !(allows_either_ && plus_matters());
  }
  // What no reading accounts for.
  [[nodiscard]] const Doubts& doubts() const { return doubts_; }
  // Where regex() may not be what was meant, with advice on how to write it plainly. Those that
  // another reading takes care of are `unless_correct`.
  [[nodiscard]] const Doubts& cautions() const { return cautions_; }
  // Whether the other reading counts as much as the first.
  [[nodiscard]] bool allows_either() const { return allows_either_; }
  // Whether regex() takes some + as union.
  [[nodiscard]] bool plus_is_union() const { return meaning_ != Meaning::repeat; }
  // Whether the text could reasonably have been read in another way.
  [[nodiscard]] bool doubtful() const {
    return doubtful_ || (allows_either_ && operand_follows_plus_);
  }
  // Whether its reading would only repeat the text.
  [[nodiscard]] bool plain() const { return plain_ && !doubtful_; }

 private:
  enum class Meaning : std::uint8_t { repeat, union_before_operand, union_everywhere };
  class Parser;

  void read_whole_exponents(std::string_view text, Span exponent, const Alphabet& alphabet,
                            Plus plus, const Limits& limits);
  [[nodiscard]] Regex parse(Meaning meaning) const;
  [[nodiscard]] bool plus_matters() const {
    return meaning_ == Meaning::union_everywhere ? has_plus_ : operand_follows_plus_;
  }

  std::vector<std::vector<Token>> parts_;  // the last is the expression itself
  bool allows_either_;
  bool plain_ = true;
  bool doubtful_ = false;
  bool has_plus_ = false;
  bool operand_follows_plus_ = false;
  Meaning meaning_ = Meaning::repeat;
  Regex regex_;
  Doubts doubts_, cautions_;
  std::vector<Regex> with_whole_exponents_;
  bool whole_exponents_first_ = false;
};

Regex read_regex(std::string_view text, const Alphabet& alphabet, Plus plus = Plus::automatic,
                 const Limits& limits = {});

}  // namespace myhill
