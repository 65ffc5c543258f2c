#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace myhill {

// What TeX shows for a label or a state's name, with a line break for each new row. Commands that
// are not known are left out, and added to `unknown`.
std::string shown_text(std::string_view text, std::vector<std::string>& unknown);

}  // namespace myhill
