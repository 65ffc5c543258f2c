// A box that is drawn in plain text, as Markdown, ASCII art or box-drawing characters make one.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace myhill {

// The text without the borders, set as PageText sets a box. Nothing if it has no ruled box, or if
// that is a real table.
std::optional<std::string> without_drawn_box(std::string_view text);

// What stands between the bars at both ends of the line, if it has them.
std::optional<std::string_view> between_bars(std::string_view line);

}  // namespace myhill
