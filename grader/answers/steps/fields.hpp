// Answers that are made of named fields, as proofs and decompositions are.
#pragma once

#include "grader/input/value.hpp"

namespace myhill {

// Reads an answer such as {x: a, y: b}, whose braces are optional and which may use = for the
// colon.
Value read_answer_map(std::string_view answer, const std::vector<std::string>& keys,
                      const Limits& limits, const Alphabet& alphabet);
// Throws SyntaxError if the key is missing.
const Value& required_entry(const Value& map, std::string_view key);

}  // namespace myhill
