// Rewrites a construction's LaTeX and Markdown as the mathematics that they show, and drops its
// comments. It is apart from plain_notation because here \ and % are operators too, a hat makes δ
// into δ*, and a cases environment is part of a formula: it becomes ⟦ value if condition; ... ⟧.
#pragma once

#include "core/automata/alphabet.hpp"
#include "core/support/rewritten_text.hpp"

namespace myhill {

RewrittenText recipe_source(std::string_view text, const Alphabet& alphabet);

}  // namespace myhill
