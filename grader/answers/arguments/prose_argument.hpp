// Finds the parts of a non-regularity argument in English sentences, by a small grammar of the
// phrases that proofs use. The parts become the fields that the answer could have been given in.
// The sentences between them are not judged.
#pragma once

#include "core/support/doubt.hpp"
#include "grader/answers/arguments/proof_text.hpp"
#include "grader/input/value.hpp"

namespace myhill {

struct ProseFields {
  void add(const std::string& key, const std::string& text, const ProofToken& source);

  Value map{.type = Value::Type::map};
  Doubts doubts;
  std::string missing;         // the part that was not found, if there is one
  bool claims_each_i = false;  // several values were named, and not as alternatives
};

ProseFields find_argument(const ProofText& text, const Alphabet& alphabet);

// Each of these adds what it finds, and returns whether the text argues in its way at all.
bool find_pumping(const ProofText& text, const Alphabet& alphabet, ProseFields& fields);
bool find_fooling_set(const ProofText& text, const Alphabet& alphabet, ProseFields& fields);
// Sets `rest` to the token after the set that the steps give, and `symbols` to those of its maps.
bool find_closure_argument(const ProofText& text, Alphabet& symbols, ProseFields& fields,
                           std::size_t& rest);

}  // namespace myhill
