// Reads a pumping proof from an answer such as {word: a^p b^p, i: 2}.
#pragma once

#include "core/arguments/pumping_proof.hpp"
#include "grader/answers/arguments/proof_letters.hpp"

namespace myhill {

struct WrittenProof {
  Proof proof;
  Letters letters;
};

// `map` was parsed from `answer`. Throws SyntaxError or LimitReached.
WrittenProof read_proof(const Value& map, std::string_view answer, const Alphabet& alphabet);

}  // namespace myhill
