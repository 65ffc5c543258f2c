// A formatted page as text in which each byte keeps the way in which it was set.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "core/support/error.hpp"
#include "grader/input/text_style.hpp"

namespace myhill {

// These stand in the text for what only a person can read.
inline constexpr std::string_view picture_mark = "[picture]";
inline constexpr std::string_view unread_mark = "[not read]";

inline std::size_t count_pictures(std::string_view text) {
  std::size_t count = 0;
  for (std::size_t at = 0; (at = text.find(picture_mark, at)) != std::string_view::npos; ++at)
    ++count;
  return count;
}

struct Page : TextStyle {
  // Beside the styles of text.
  static constexpr unsigned heading = 1U << 8U;
  static constexpr unsigned item = 1U << 9U;
  static constexpr unsigned border = 1U << 10U;    // between a table's cells
  static constexpr unsigned computed = 1U << 11U;  // a workbook holds it as a number or a formula
  static constexpr unsigned text_styles = 0xFF;

  // For a heading or an item, from 0.
  static constexpr unsigned at_depth(std::size_t depth) {
    return static_cast<unsigned>(std::min<std::size_t>(depth, 15)) << 12U;
  }
  static constexpr unsigned first_border = border | 1U << 12U;  // of a table
  static constexpr unsigned depth_of(unsigned style) { return style >> 12U; }

  void add(std::string_view more, unsigned style = 0) {
    text += more;
    styles.append(more.size(), static_cast<char16_t>(style));
  }
  // `part` is a view into the other's text.
  void add(const Page& other, std::string_view part) {
    text += part;
    styles.append(other.styles, span_in(other.text, part).begin, part.size());
  }

  std::string text{};
  std::u16string styles{};
  // For each picture_mark of an office file, the part that it shows. It is empty for a shape.
  std::vector<std::string> pictures{};
};

}  // namespace myhill
