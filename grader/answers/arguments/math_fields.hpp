// Reads the mathematics in the fields of a non-regularity argument, with errors placed in the
// answer.
#pragma once

#include "core/notation/sets/math_parser.hpp"
#include "grader/input/value.hpp"

namespace myhill {

Value text_field(std::string key, std::string text, std::size_t offset);
// The text of a field, even where YAML took { a^n b^n : n > 0 } for a map.
std::string as_typed(const Value& value);
// The entry with the first of these keys that the map has.
const Value* find_any(const Value& map, std::initializer_list<std::string_view> keys);
// Drops "s =" from the front of a value, and returns that name.
std::string take_name(Value& value, const Alphabet& alphabet);

// The letters that the text has as variables, if it is a word with exponents.
std::optional<std::vector<std::string>> variables_of_word(std::string_view text,
                                                          const Alphabet& alphabet);
std::vector<std::string> names_of(const MathScope& scope);

class MathFields {
 public:
  MathFields(std::string_view answer, const Alphabet& alphabet)
      : answer_(answer), alphabet_(alphabet) {}

  [[nodiscard]] const Alphabet& alphabet() const { return alphabet_; }
  // A range of the value's text, as a range of the answer.
  [[nodiscard]] Span place(const Value& value, Span inside) const;

  // Calls `reader` on the value's text.
  template <class Reader>
  auto read(const Value& value, Reader reader) const {
    try {
      return reader(as_typed(value));
    } catch (SyntaxError& error) {
      error.span = place(value, error.span);
      throw;
    }
  }

  // `reader` must use up the text.
  void parse(const Value& value, MathScope& scope,
             const std::function<void(MathParser&)>& reader) const;

 private:
  std::string_view answer_;
  const Alphabet& alphabet_;
};

}  // namespace myhill
