// What a record says beside its id and its answers. No list of headers covers every language, so
// any value might tell two people apart unless it is plainly a time, a score, a formula or a
// sentence.
#pragma once

#include "grader/intake/files/submission.hpp"

namespace myhill {

// Whether the header or key is one under which forms and quizzes note the attempt.
bool is_time_or_score(std::string_view header);

bool might_identify(std::string_view value);

// A number, an address or an account, unlike a name, is rarely shared. Beside one, an empty cell
// is no difference.
bool has_real_id(const Identity& who);

// Equal for values that differ only in case, accents, spacing or punctuation.
std::string trait_key(std::string_view value);

void add_trait(Identity& who, std::shared_ptr<const std::string> source, std::string_view value);

// Fills in what `who` lacks, so that later records are compared with all the earlier ones.
void merge_traits(Identity& who, const Identity& same);

// The first difference in words, or nothing.
std::string differing_trait(const Identity& a, const Identity& b);

}  // namespace myhill
