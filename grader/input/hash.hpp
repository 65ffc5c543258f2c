#pragma once

#include <cstdint>
#include <string_view>

namespace myhill {

// FNV-1a: the same in every build, unlike std::hash. Saved files depend on it. Pass the hash of
// what came before to go on from there.
inline std::uint64_t stable_hash(std::string_view text,
                                 std::uint64_t hash = 0xCBF29CE484222325ULL) {
  for (const char byte : text) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3ULL;
  return hash;
}

}  // namespace myhill
