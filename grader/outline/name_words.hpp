// The words that turn up in the names of files and folders, and what they say: which exercise,
// which version, or nothing about whose the work is.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/support/error.hpp"

namespace myhill {

struct NameWord {
  [[nodiscard]] bool is_number() const { return text[0] >= '0' && text[0] <= '9'; }

  std::string text;  // in lower case, and a number without leading zeros
  Span place;
  bool is_glued;  // no separator comes before it
};

// Runs of letters and runs of digits: "Q07_b" gives q, 7 and b.
std::vector<NameWord> name_words(std::string_view text);

bool is_item_word(std::string_view word);        // "problem"
bool is_assignment_word(std::string_view word);  // "hw"
bool is_picture_word(std::string_view word);     // "scan"
bool is_month(std::string_view word);
// A word whose number counts something other than exercises: "hw", "v", "scan".
bool is_counting_word(std::string_view word);
// One that may be stuck to an exercise's id: "final", "dfa".
bool is_affix_word(std::string_view word);
// Whether the word at `at` is part of a date such as 2030-02-01.
bool is_in_date(const std::vector<NameWord>& words, std::size_t at);
// The first date in a name, with its time. Empty if there is none.
std::string_view date_in(std::string_view name);

// "q7b (1).jff.txt" gives "q7b (1)". Endings that could be part of an id, as in "2.1", stay.
std::string_view without_extensions(std::string_view name);
// Takes off a browser's "(1)".
std::string_view without_copy_number(std::string_view stem);

// What is left of a name without the assignment's `title` and words such as "hw3", "final" or
// "late". Nothing is left of a name that says what is inside rather than whose it is.
std::string_view personal_part(std::string_view name, std::string_view title);
// The same, but only the title and what has a number go: "hw3", "v2", "scan 1" or a date. A name
// that is just one such tag stays, since hw42 may be an id.
std::string_view without_numbered_tags(std::string_view name, std::string_view title);

// The "ab" of "ab12". Empty unless the name is a few letters and a number.
std::string initials_of(std::string_view name);
// The "3" of "HW03_q1" or "Problem Set 3", if there is one.
std::string assignment_number(std::string_view name);
// "Name", "Student ID", "Date".
bool is_letterhead_key(std::string_view key);
// "Section B", "lab2", "Monday".
bool is_section_name(std::string_view name);

// Has at least three digits, or is an address.
bool is_id_like(std::string_view name);
// The same for s001 and s275. Empty for a name without digits.
std::string shape_of(std::string_view name);

}  // namespace myhill
