// A draft is what the page's grid or canvas holds, as JSON: see web/page/drafts.js. The page has it
// written out as a table, JFLAP or TikZ. Until then the draft stands as the answer, and is graded
// as what it would become, so that no work is lost while the server cannot be reached.
#pragma once

#include "grader/answers/automata/table_writer.hpp"
#include "grader/exercise/exercise.hpp"

namespace myhill {

inline bool is_draft(std::string_view text) { return text.starts_with("{\"myhill_draft\":"); }

// `format` is "jflap", "tikz" or "answer". An answer is a table, with the places of the draft's
// rows, unless only JFLAP keeps what was drawn. Throws SyntaxError or LimitReached.
LaidOutTable write_draft(const Exercise& exercise, std::string_view draft, std::string_view format);

}  // namespace myhill
