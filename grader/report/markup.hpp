#pragma once

#include <string>
#include <string_view>

namespace myhill {

// Safe in HTML or XML, as text or inside a quoted attribute.
std::string escape_markup(std::string_view text);

}  // namespace myhill
