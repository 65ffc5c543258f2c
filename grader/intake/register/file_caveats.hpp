// What is unsure about an answer because of the file that it came in.
#pragma once

#include "grader/intake/files/submission.hpp"
#include "grader/intake/files/tree.hpp"

namespace myhill {

void add_caveats_of(const InputFile& file, const Exercise& exercise, Answer& answer);

// A word processor capitalises each paragraph and cell, and Moodle's export whatever is bold.
enum class Capitals : std::uint8_t { at_openings, anywhere };
// Only symbols are changed, and names that the text has in small letters too.
std::string with_small_letters(std::string_view text, const Alphabet& alphabet, Capitals where);

}  // namespace myhill
