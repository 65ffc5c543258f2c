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
  enum class State : std::uint8_t {
    absent,
    untouched,
    presumed_untouched,  // version 1 lists no hashes, so only the file's time speaks for it
    edited,
    foreign
  };

  static constexpr const char* file_name = ".myhill-files";

  // Reads the folder's list, if it has one.
  explicit Manifest(std::filesystem::path folder);

  [[nodiscard]] State state_of(const std::string& name) const;
  [[nodiscard]] const auto& entries() const { return hashes_; }
  [[nodiscard]] std::string text() const;

  // The line for a file that is to go by `name`.
  static std::string line_for(const std::string& name, const std::filesystem::path& file);

 private:
  std::filesystem::path folder_;
  // A name has two hashes while its file is being replaced.
  std::multimap<std::string, std::string> hashes_;
  std::filesystem::file_time_type written_;
};

}  // namespace myhill
