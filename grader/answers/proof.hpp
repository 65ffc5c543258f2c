// Reads a pumping proof from an answer such as {word: a^p b^p, i: 2}.
#pragma once

#include "core/pumping/proof.hpp"
#include "grader/input/value.hpp"

namespace myhill {

std::vector<std::string> proof_keys();

// `map` was parsed from `answer`. Throws SyntaxError or LimitReached.
Proof read_proof(const Value& map, std::string_view answer, const Alphabet& alphabet);

}  // namespace myhill
