// In double quotes, YAML turns the \f of \frac into a form feed and the \n of \neq into a line
// break, without complaint. This tells such commands from escapes.
#pragma once

#include <string_view>
#include <vector>

namespace myhill {

// The offset of each backslash that begins a command, in what stands between the quotes.
std::vector<std::size_t> latex_commands_in(std::string_view typed);

// Whether it was pasted as it stood, so that even \\ and \_ are LaTeX's and not YAML's.
bool is_latex_without_escapes(std::string_view typed);

}  // namespace myhill
