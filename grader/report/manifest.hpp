// The list of what myhill wrote to a folder, by which it tells its own files from a person's.
#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <optional>
#include <string>

namespace myhill {

class Manifest {
 public:
  enum class State : std::uint8_t { absent, untouched, edited, foreign };

  static constexpr const char* file_name = ".myhill-files";

  // Reads the folder's list, if it has one.
  explicit Manifest(std::filesystem::path folder);

  [[nodiscard]] State state_of(const std::string& name) const;
  // Whether the folder has a file of that name with just the bytes that have this stable_hash.
  [[nodiscard]] bool has_file(const std::string& name, std::uint64_t checksum) const;
  [[nodiscard]] const auto& entries() const { return hashes_; }
  [[nodiscard]] std::string text() const;

  // The line for a file whose bytes have this stable_hash.
  static std::string line_for(const std::string& name, std::uint64_t checksum);

 private:
  struct Sighting {
    std::filesystem::file_time_type changed;
    std::uintmax_t size;
    std::uint64_t checksum;
  };

  // Reads the file again only if its time or size has changed.
  [[nodiscard]] std::uint64_t checksum_of(const std::string& name) const;

  std::filesystem::path folder_;
  // A name has two hashes while its file is being replaced.
  std::multimap<std::string, std::string> hashes_;
  mutable std::map<std::string, Sighting> seen_;
};

}  // namespace myhill
