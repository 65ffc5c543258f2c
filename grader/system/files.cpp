#include "grader/system/files.hpp"

#include <fmt/format.h>

#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

#include "core/support/error.hpp"
#include "core/support/limits.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

std::string encoding_of_run;

}  // namespace

std::string system_error_text() { return std::generic_category().message(errno); }

std::string read_bytes(const std::filesystem::path& path, std::uint64_t most_bytes) {
  const auto close = [](std::FILE* file) {
    if (file != stdin) std::fclose(file);
  };
  const std::unique_ptr<std::FILE, decltype(close)> file(
      path == "-" ? stdin : std::fopen(path.c_str(), "rb"), close);
  const auto unreadable = [&] {
    return UsageError(fmt::format("cannot read {}: {}", path.string(), system_error_text()));
  };
  if (!file) throw unreadable();
  std::error_code unknown_size;
  const std::uintmax_t size = std::filesystem::file_size(path, unknown_size);
  const auto check_size = [&](std::uint64_t bytes) {
    if (bytes > most_bytes) exceed("the file is too large", "file_bytes", most_bytes);
  };
  std::string bytes;
  for (std::size_t chunk = unknown_size ? 65536 : size + 1;; chunk = 65536) {
    if (!unknown_size) check_size(size);
    const std::size_t before = bytes.size();
    bytes.resize(before + chunk);
    const std::size_t got = std::fread(bytes.data() + before, 1, chunk, file.get());
    bytes.resize(before + got);
    check_size(bytes.size());
    if (got < chunk) break;
  }
  if (std::ferror(file.get()) != 0) throw unreadable();
  return bytes;
}

const std::string& named_encoding() { return encoding_of_run; }

void name_encoding(const std::string& encoding) {
  // To iconv, no name means the locale's, and //IGNORE drops what does not decode.
  if (encoding.empty() || has(encoding, "/") || !to_utf8("", encoding))
    throw UsageError(fmt::format(
        "--encoding cannot be {}. Give a name such as windows-1252; `iconv --list` shows them all.",
        quote(encoding)));
  encoding_of_run = encoding;
}

std::string read_text(const std::filesystem::path& path) {
  try {
    return decode(read_bytes(path, Limits{}.file_bytes), named_encoding()).whole();
  } catch (const SyntaxError& error) {
    throw UsageError(fmt::format("{}: {}", path.string(), error.what()));
  } catch (const LimitReached& error) {
    throw UsageError(fmt::format("{}: {}", path.string(), error.what()));
  }
}

std::filesystem::path real_path(const std::filesystem::path& path) {
  std::error_code unknown;
  const std::filesystem::path whole = std::filesystem::absolute(path, unknown);
  const std::filesystem::path real = std::filesystem::weakly_canonical(whole, unknown);
  return unknown ? whole : real;
}

std::string extension_of(std::string_view name) {
  const std::size_t dot = name.rfind('.');
  return dot == std::string_view::npos || has(name.substr(dot), "/") ? ""
                                                                     : lower(name.substr(dot + 1));
}

}  // namespace myhill
