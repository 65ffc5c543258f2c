// Reads zips and tarballs from memory, one member at a time.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "core/support/limits.hpp"

struct archive;

namespace myhill {

bool is_archive(std::string_view bytes);
bool is_archive_name(std::string_view name);
std::string without_archive_extension(std::string_view name);

// What archives may still expand to.
struct Allowance {
  std::uint64_t bytes;
  std::uint64_t files;
};

struct ArchiveEntry {
  enum class Type : std::uint8_t { file, folder, other } type;
  std::string path;
  bool is_bare_stream;  // the content of a .gz that is not a tarball
};

// Throws SyntaxError for damage, and LimitReached when the allowance runs out.
class ArchiveReader {
 public:
  ArchiveReader(std::string_view bytes, const Limits& limits, Allowance& allowance);

  std::optional<ArchiveEntry> next();
  // The current member's bytes, or nothing if there are more than `most`.
  std::optional<std::string> content(std::uint64_t most);

 private:
  [[noreturn]] void fail() const;
  void charge(std::uint64_t bytes);

  std::unique_ptr<archive, int (*)(archive*)> archive_;
  const Limits& limits_;
  Allowance& allowance_;
  std::uint64_t declared_size_ = 0;
  bool is_stream_ = false;  // a member can be skipped only by decompressing it
};

}  // namespace myhill
