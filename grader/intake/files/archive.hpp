// Reads zips and tarballs from memory, one member at a time.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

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
  std::string path;     // in whatever encoding the archive has
  bool is_bare_stream;  // the content of a .gz that is not a tarball
  bool is_encrypted;
};

// The names of as many members as can be reached.
std::vector<std::string> member_names(std::string_view bytes, const Limits& limits,
                                      Allowance allowance);

// Throws SyntaxError for damage, and LimitReached when the allowance runs out. An archive that is
// cut short gives the members that it still has, and then throws.
class ArchiveReader {
 public:
  static constexpr std::size_t opening_size = 16384;

  ArchiveReader(std::string_view bytes, const Limits& limits, Allowance& allowance);

  std::optional<ArchiveEntry> next();
  // The current member's bytes, or nothing if there are more than `most`. A picture or a PDF may be
  // larger. Of one that is damaged or expands beyond reason, it gives less than declared_size().
  std::optional<std::string> content(std::uint64_t most);
  [[nodiscard]] std::uint64_t declared_size() const { return declared_size_; }
  // Whether a member that cannot be read takes the later ones with it.
  [[nodiscard]] bool is_stream() const { return is_stream_; }

 private:
  [[noreturn]] void fail() const;
  void require_proper_end() const;
  void charge(std::uint64_t bytes);
  std::string whole_scan(std::string opening);

  std::unique_ptr<archive, int (*)(archive*)> archive_;
  const Limits& limits_;
  Allowance& allowance_;
  std::uint64_t declared_size_ = 0;
  std::uint64_t members_ = 0;
  std::uint64_t room_for_scans_;  // which are not kept in memory, so the allowance is not theirs
  std::optional<std::uint64_t> listed_members_;  // by a zip's directory, if it has one
  bool is_stream_ = false;                       // a member can be skipped only by decompressing it
};

}  // namespace myhill
