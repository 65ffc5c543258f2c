#pragma once

#include <cstdint>
#include <filesystem>
#include <string>

#include "grader/input/decode.hpp"
#include "grader/input/usage_error.hpp"

namespace myhill {

// Reads the bytes of a file, or of standard input for "-". Throws UsageError or LimitReached.
std::string read_bytes(const std::filesystem::path& path, std::uint64_t most_bytes);
// Reads and decodes a text file that the call names. Every failure is a UsageError.
DecodedText read_decoded(const std::filesystem::path& path);
inline std::string read_text(const std::filesystem::path& path) { return read_decoded(path).text; }

// Absolute and without links, so that two names of one file are equal.
std::filesystem::path real_path(const std::filesystem::path& path);

// In lower case and without the dot.
std::string extension_of(std::string_view name);
std::string system_error_text();

}  // namespace myhill
