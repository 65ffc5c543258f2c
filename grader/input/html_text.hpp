#pragma once

#include <string>
#include <string_view>

namespace myhill {

bool is_html(std::string_view text);

// The text that a student typed into a platform's editor, set as in page_text.hpp. What is
// crossed out is left out. With `has_banner`, so is the first <h1>, which is the platform's own.
std::string html_to_text(std::string_view html, bool has_banner = false);

// Only entities such as &epsilon; are changed.
std::string with_entities_decoded(std::string_view text);

}  // namespace myhill
