#include "grader/answers/arguments/prose_argument.hpp"

#include "grader/answers/arguments/math_fields.hpp"
#include "grader/answers/arguments/prose_doubts.hpp"

namespace myhill {

void ProseFields::add(const std::string& key, const std::string& text, const ProofToken& source) {
  map.items.push_back(text_field(key, text, source.span.begin));
}

ProseFields find_argument(const ProofText& text, const Alphabet& alphabet) {
  ProseFields fields;
  note_second_thoughts(text, fields.doubts);
  note_dots(text, fields.doubts);
  Alphabet symbols = alphabet;
  std::size_t rest = 0;
  const bool has_closure = find_closure_argument(text, symbols, fields, rest);
  if (!fields.missing.empty()) return fields;
  const ProofText proof = text.from(rest);
  const ProseFields steps_alone = fields;
  if (!find_fooling_set(proof, symbols, fields) && !find_pumping(proof, symbols, fields) &&
      !has_closure)
    fields.missing = "the word to pump, a fooling set, or the steps of a closure argument";
  if (!has_closure) note_other_sets(text, fields.doubts);
  // The set may be a known one, for which a sketch is enough.
  return has_closure && !fields.missing.empty() ? steps_alone : fields;
}

}  // namespace myhill
