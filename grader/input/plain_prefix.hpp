// Most text needs no escaping, and a class's reports hold megabytes of it.
#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <string_view>

namespace myhill {

// The length of the printable ASCII that the text begins with, up to any of the `Signs`.
template <char... Signs>
[[gnu::always_inline]] inline std::size_t plain_prefix(std::string_view text) {
  constexpr std::uint64_t ones = 0x0101010101010101;
  std::size_t at = 0;
  // Eight bytes at a time. A borrow or a carry reaches a byte's top bit only if some byte is unfit.
  for (std::uint64_t bytes = 0; at + sizeof bytes <= text.size(); at += sizeof bytes) {
    std::memcpy(&bytes, text.data() + at, sizeof bytes);
    const std::uint64_t unfit =
        bytes | (bytes - ' ' * ones) | (bytes + ones) | (((bytes ^ (Signs * ones)) - ones) | ...);
    if ((unfit & 0x80 * ones) != 0) break;
  }
  static constexpr auto is_plain = [] {
    std::array<bool, 256> plain{};
    for (std::size_t c = ' '; c < 0x7F; ++c) plain[c] = ((c != Signs) && ...);
    return plain;
  }();
  while (at < text.size() && is_plain[static_cast<unsigned char>(text[at])]) ++at;
  return at;
}

}  // namespace myhill
