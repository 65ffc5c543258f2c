// Sets made from other sets, and regular languages among them.
#pragma once

#include "core/sets/set_language.hpp"

namespace myhill {

SetLanguage as_set(const Nfa& nfa, Budget& budget);
SetLanguage complement_of(SetLanguage language);
SetLanguage union_of(SetLanguage left, SetLanguage right);
SetLanguage intersection_of(SetLanguage left, SetLanguage right);
SetLanguage reverse_of(SetLanguage language, Budget& budget);
// `map` has a word for each symbol of the language's alphabet.
SetLanguage image_of(SetLanguage language, std::vector<Word> map, Budget& budget);
// `map` has a word over the language's alphabet for each symbol of the new one.
SetLanguage preimage_of(SetLanguage language, std::vector<Word> map);

// Whether the two are written alike, but for the names of their variables.
bool are_alike(const SetLanguage& left, const SetLanguage& right);

}  // namespace myhill
