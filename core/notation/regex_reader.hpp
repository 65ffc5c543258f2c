// Reads regex text. Some signs have two meanings: a bare + is union in textbooks and "one or more"
// to programmers. So a text has readings, and regex_forks.hpp weighs them by the text alone.
#pragma once

#include <optional>

#include "core/notation/regex_forks.hpp"
#include "core/regex/regex.hpp"
#include "core/support/doubt.hpp"

namespace myhill {

enum class Plus : std::uint8_t { automatic, always_union, always_repeat };

struct RegexReading {
  Regex regex;
  std::optional<Doubt> against{};        // set if the text speaks against it
  std::optional<Fork> fork{};            // where it parts from the likeliest reading
  std::optional<Span> guessed_repeat{};  // a + that it repeats, and another reading would not
};

class RegexText {
 public:
  // Throws SyntaxError or LimitReached.
  RegexText(std::string_view text, const Alphabet& alphabet, Plus plus = Plus::automatic,
            const Limits& limits = {});

  // The likeliest reading, under which the text is explained.
  [[nodiscard]] const Regex& regex() const { return readings_[0].regex; }
  // The likeliest first.
  [[nodiscard]] const std::vector<RegexReading>& readings() const { return readings_; }
  // Where the meaning of + is fixed, what the other meaning would give, if that differs and parses.
  [[nodiscard]] std::optional<Regex> with_other_plus() const;
  // What no reading accounts for.
  [[nodiscard]] const Doubts& doubts() const { return doubts_; }
  // Where regex() may not be what was meant, with advice on how to write it plainly.
  [[nodiscard]] const Doubts& cautions() const { return cautions_; }
  // Whether the text could reasonably have been read in another way.
  [[nodiscard]] bool doubtful() const { return doubtful_; }
  // Whether its reading would only repeat the text.
  [[nodiscard]] bool plain() const { return plain_ && !doubtful_; }

 private:
  enum class Meaning : std::uint8_t { repeat, union_before_operand, union_everywhere };
  class Parser;

  static Regex parse(const PartTokens& parts, Meaning meaning);
  // Adds a reading for each meaning of +. Returns whether the likelier unites with it.
  bool add_readings(std::string_view text, PartTokens& parts, const std::optional<Fork>& fork);

  Plus plus_;
  Symbol symbols_;
  PartTokens parts_;  // the last is the expression itself
  bool plain_ = true;
  bool doubtful_ = false;
  bool has_plus_ = false;
  bool operand_follows_plus_ = false;
  std::vector<RegexReading> readings_;
  Doubts doubts_, cautions_;
};

Regex read_regex(std::string_view text, const Alphabet& alphabet, Plus plus = Plus::automatic,
                 const Limits& limits = {});

}  // namespace myhill
