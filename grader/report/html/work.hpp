// What a student handed in, and what was found in it, for a marker or for the student.
#pragma once

#include "grader/report/html/parts.hpp"

namespace myhill::html {

// Sentences are typeset, and notation stays as it was typed.
std::string shown_text(Written text, const Exercise& exercise, std::optional<Span> blamed = {});

// The text of the student's own attempts, with their automaton drawn.
std::string own_work(const Mark& mark);

enum class Audience : std::uint8_t { marker, student };

// The result's messages. A marker's leave out what markers have said, which the script shows.
std::string findings(const Mark& mark, Audience audience);

// What the exercise gives besides its prompt, such as the options.
std::string givens_of(const Exercise& exercise);
std::string solutions_of(const Exercise& exercise);

}  // namespace myhill::html
