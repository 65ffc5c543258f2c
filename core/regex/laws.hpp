// Tells whether one regex becomes another by named algebraic laws.
//
// Each law is a rule that rewrites in one direction. Two regexes are related by some laws when
// those rules can take both to the same form. Brackets and the order of a union never matter,
// because nobody writes those steps out.
#pragma once

#include <optional>
#include <string>

#include "core/regex/regex.hpp"

namespace myhill {

using LawSet = std::uint32_t;

// Accepts the usual names, such as "distributivity" or "identity of concatenation".
std::optional<LawSet> laws_named(std::string_view name);
// One name for each law.
std::vector<std::string> law_names();

bool follows_by(LawSet laws, const Regex& before, const Regex& after, Symbol symbols,
                Budget& budget);

// How many of the laws a step that follows by them could do without. Associativity and
// commutativity are never counted, and the five laws of the star count as one where all are named.
std::size_t spare_laws(LawSet laws, const Regex& before, const Regex& after, Symbol symbols,
                       Budget& budget);

}  // namespace myhill
