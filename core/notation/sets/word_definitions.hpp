// { w : w = u u for some u } is { u u }: a word that the condition spells is replaced by its parts.
#pragma once

#include "core/notation/sets/math_parser.hpp"

namespace myhill {

// Throws SyntaxError for a definition that holds only sometimes, as under "not" or "or".
void spell_out_definitions(SetLanguage& language, const MathScope& scope);

}  // namespace myhill
