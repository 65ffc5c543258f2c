#include "grader/report/markup.hpp"

#include "grader/input/place.hpp"
#include "grader/input/plain_prefix.hpp"

namespace myhill {

std::string escape_markup(std::string_view text) {
  const std::string safe = printable(text);
  std::string escaped;
  escaped.reserve(safe.size() + safe.size() / 4);
  for (std::string_view rest = safe; !rest.empty();) {
    // The backslash is for Moodle, whose CSV reader takes it for an escape.
    const std::size_t plain = plain_prefix<'&', '<', '>', '"', '\'', '\\'>(rest);
    escaped += rest.substr(0, plain);
    if (plain == rest.size()) break;
    const auto byte = static_cast<unsigned char>(rest[plain]);
    if (byte >= ' ' && byte < 0x7F) {
      const char digits[] = {'&', '#', static_cast<char>('0' + byte / 10),
                             static_cast<char>('0' + byte % 10), ';'};
      escaped.append(digits, sizeof digits);
    } else {
      escaped += rest[plain];
    }
    rest.remove_prefix(plain + 1);
  }
  return escaped;
}

}  // namespace myhill
