// Tabs and no-break spaces look like the plain spaces that YAML needs, but do not count as them.
#pragma once

#include <string>
#include <string_view>

namespace myhill {

// The first in the line's indentation or after a colon, as a view of `line`. Empty if it has none.
std::string_view false_space_in(std::string_view line);
std::string advice_on_false_space(std::string_view space);

}  // namespace myhill
