// What repeats the question is not the answer.
#pragma once

#include "grader/document/document.hpp"
#include "grader/outline/matcher.hpp"

namespace myhill {

// How much of the text's start is the prompt, give or take a word, in whole sentences.
std::size_t restated_size(std::string_view text, std::string_view prompt);

// The one exercise with whose prompt or title the line begins.
std::optional<std::uint32_t> restated_exercise(std::string_view line,
                                               const ExerciseMatcher& matcher);

// The stretches that are left of `share` without the prompt at its start, and without a copy of the
// exercise's options or of an automaton that it gives.
std::vector<Span> without_the_question(const Document& document, Span share, std::uint32_t exercise,
                                       const ExerciseMatcher& matcher);

}  // namespace myhill
