// The part of TeX's work that decides what is drawn: comments, the file's own macros, \foreach,
// \iffalse and \end{document}. Nothing is run and no file is included. Other commands stay as they
// are.
#pragma once

#include "core/support/limits.hpp"
#include "core/support/rewritten_text.hpp"

namespace myhill {

// Throws LimitReached if macros expand without end.
RewrittenText expand_tex(std::string_view text, const Limits& limits);

// A macro, an environment or a TikZ style.
struct TexDefinition {
  Span source;
  std::string macro{};  // its name, with the backslash
  bool is_style = false;
};

// In the order of the file. Nothing is expanded. Throws LimitReached.
std::vector<TexDefinition> tex_definitions_in(std::string_view text);

}  // namespace myhill
