#pragma once

#include <string>
#include <string_view>

namespace myhill {

bool is_html(std::string_view text);

// The text that a student typed into a platform's editor, set as in page_text.hpp. With
// `has_banner`, the first <h1> is the platform's own, and is left out.
std::string html_to_text(std::string_view html, bool has_banner = false);

// Only entities such as &epsilon; are changed.
std::string with_entities_decoded(std::string_view text);

}  // namespace myhill
