#pragma once

#include <string>
#include <string_view>

namespace myhill {

bool is_html(std::string_view text);

// The text that a student typed into a platform's editor. Headings, which carry the student's name
// on Canvas, are left out; <sup> becomes ^{...}, and table cells are separated by bars.
std::string html_to_text(std::string_view html);

// Only entities such as &epsilon; are changed.
std::string with_entities_decoded(std::string_view text);

}  // namespace myhill
