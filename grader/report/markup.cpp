#include "grader/report/markup.hpp"

#include <algorithm>
#include <array>

#include "grader/input/place.hpp"

namespace myhill {

std::string escape_markup(std::string_view text) {
  std::string safe = printable(text);
  // The backslash is for Moodle, whose CSV reader takes it for an escape.
  static constexpr auto specials = [] {
    std::array<bool, 256> table{};
    for (const unsigned char sign : std::string_view("&<>\"'\\")) table[sign] = true;
    return table;
  }();
  const auto is_special = [](unsigned char byte) { return specials[byte]; };
  auto special = std::find_if(safe.begin(), safe.end(), is_special);
  if (special == safe.end()) return safe;
  std::string escaped;
  escaped.reserve(2 * safe.size());
  for (auto plain = safe.begin();; special = std::find_if(plain, safe.end(), is_special)) {
    escaped.append(plain, special);
    if (special == safe.end()) break;
    escaped.append("&#").append(std::to_string(static_cast<int>(*special))) += ';';
    plain = special + 1;
  }
  return escaped;
}

}  // namespace myhill
