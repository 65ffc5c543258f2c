// Reads a fooling set from an answer such as {fooling_set: a^n, suffix: b^i}.
#pragma once

#include "core/arguments/fooling.hpp"
#include "grader/answers/arguments/math_fields.hpp"

namespace myhill {

struct WrittenFoolingSet {
  FoolingSet fooling;
  std::string smaller = "i", larger = "j";
  // Set if the answer claims it for i ≠ j, and the suffix depends on which is which.
  bool claims_both_orders = false;
};

// The entry that names the set, if the map has one.
const Value* fooling_set_entry(const Value& map);

// Reads "a^n", "{ a^n : n is prime }" or "a*". Returns the variable's name, which a star has not.
std::string read_word_family(const Value& value, const MathFields& fields, FoolingSet& fooling);

// `map` was parsed from `answer`. Throws SyntaxError or LimitReached.
WrittenFoolingSet read_fooling_set(const Value& map, std::string_view answer,
                                   const Alphabet& alphabet);

// The same argument with the two indices changing places in the suffix.
WrittenFoolingSet mirrored(WrittenFoolingSet written);

}  // namespace myhill
