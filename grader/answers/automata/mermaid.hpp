// What Mermaid's state diagrams and flowcharts have in common.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/support/doubt.hpp"

namespace myhill {

// The trimmed statements, without front matter and comments. The first names the kind of diagram.
std::vector<std::string_view> mermaid_statements(std::string_view text);
// Whether the statement only sets a direction, a title or a colour.
bool is_mermaid_styling(std::string_view statement);
// Without quotes, and with <br> and entities as they are shown.
std::string mermaid_text(std::string_view text);
// Whether a class of this name says that a state accepts.
bool is_accepting_class(std::string_view name);
// A class that is not defined draws nothing, so its name is all there is to go by.
void doubt_unknown_class(std::string_view name, std::string_view text, Doubts& doubts);

}  // namespace myhill
