// In double quotes, YAML turns the \f of \frac into a form feed and the \n of \neq into a line
// break, without complaint. Whoever typed LaTeX there meant no escapes.
#pragma once

#include <string_view>

namespace myhill {

// `typed` is what stands between the quotes.
bool is_quoted_latex(std::string_view typed);

}  // namespace myhill
