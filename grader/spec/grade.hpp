// The one grading function, which every command and the server call.
#pragma once

#include <concepts>

#include "grader/exercise/exercise.hpp"
#include "grader/feedback/settle.hpp"
#include "grader/spec/scores.hpp"

namespace myhill {

// An answer's text. If that was cut from a larger file or had styles, the `document` says how it
// reads, and has its places in the text.
struct Written {
  template <std::convertible_to<std::string_view> Text>
  Written(const Text& typed, const Document* read = nullptr)  // NOLINT(google-explicit-constructor)
      : text(typed), document(read) {}

  [[nodiscard]] std::string_view plain() const {
    return document != nullptr ? document->text.text() : text;
  }

  std::string_view text;
  const Document* document;
};

// A function of the exercise and the answer alone. It does not throw for any text.
Result grade_answer(const Exercise& exercise, Written answer);

// The same before the spec's `feedback` level takes anything out: for the spec's author.
Result grade_in_full(const Exercise& exercise, Written answer);

// Under this reading of the key alone, whatever its rivals would give.
Result grade_by_own_key(const Exercise& exercise, Written answer);

// For a student who can try again. Under `feedback: verdict`, a score that moved with each change
// would spell out the key.
void hide_partial_score(Result& result, const Exercise& exercise);

// How the answer is read, without a look at the key. Throws SyntaxError or LimitReached.
Preview preview_answer(const Exercise& exercise, Written whole);
// Null unless the answer is an automaton of a size that a person might have drawn.
std::shared_ptr<const Preview> preview_of_automaton(const Exercise& exercise, Written answer);
// Of a wrong regex or automaton.
bool is_one_change_from_right(const Exercise& exercise, Written answer);
// The last piece that was found in the answer, in plain notation. Throws LimitReached.
std::string piece_of(const Exercise& exercise, Written whole);
// Just the preview's language.
std::optional<Dfa> language_of_answer(const Exercise& exercise, Written answer);

}  // namespace myhill
