// The operations of the bank's closure proofs, as their definitions say them. They try every way to
// cut a word, and share no logic with the product.
#pragma once

#include <functional>
#include <string>

#include "core/closure_proofs/specimens.hpp"

namespace myhill::test {

// Whether a word over {0, 1} is in the language that an operation makes of the given automata's.
using PlainOperation = std::function<bool(const Specimens& given, const std::string& word)>;

// By the exercise's id. Throws std::out_of_range.
PlainOperation plain_operation(const std::string& id);

}  // namespace myhill::test
