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
std::string read_text(const std::filesystem::path& path);

// What --encoding said, or nothing. It holds for every file of a run, and is set before any is
// read.
const std::string& named_encoding();
// Throws UsageError if the system does not know it.
void name_encoding(const std::string& encoding);

// Absolute and without links, so that two names of one file are equal.
std::filesystem::path real_path(const std::filesystem::path& path);

// In lower case and without the dot.
std::string extension_of(std::string_view name);
std::string system_error_text();

}  // namespace myhill
