#include "grader/report/manifest.hpp"

#include <fmt/format.h>

#include <array>
#include <fstream>

#include "core/support/text.hpp"
#include "grader/input/hash.hpp"

namespace myhill {
namespace {

namespace fs = std::filesystem;

std::uint64_t hash_of(const fs::path& path) {
  std::ifstream file(path, std::ios::binary);
  std::uint64_t hash = stable_hash("");
  std::array<char, 16384> chunk;
  while (file.read(chunk.data(), chunk.size()) || file.gcount() > 0)
    hash = stable_hash({chunk.data(), static_cast<std::size_t>(file.gcount())}, hash);
  return hash;
}

}  // namespace

Manifest::Manifest(fs::path folder) : folder_(std::move(folder)) {
  std::ifstream file(folder_ / file_name);
  for (std::string line; std::getline(file, line);) {
    const std::vector<std::string_view> fields = split(trim(line), '\t');
    if (fields.size() > 1 && !fields[0].starts_with('/') && !has(fields[0], ".."))
      hashes_.emplace(fields[0], fields[1]);
  }
}

Manifest::State Manifest::state_of(const std::string& name) const {
  const fs::path path = folder_ / name;
  std::error_code absent;
  const fs::file_status status = fs::symlink_status(path, absent);
  if (!fs::exists(status)) return State::absent;
  const auto [first, end] = hashes_.equal_range(name);
  if (first == end || !fs::is_regular_file(status)) return State::foreign;
  const std::string hash = fmt::format("{:016x}", checksum_of(name));
  const auto fits = [&](const auto& entry) { return entry.second == hash; };
  return std::any_of(first, end, fits) ? State::untouched : State::edited;
}

bool Manifest::has_file(const std::string& name, std::uint64_t checksum) const {
  std::error_code absent;
  return fs::is_regular_file(fs::symlink_status(folder_ / name, absent)) &&
         checksum_of(name) == checksum;
}

std::uint64_t Manifest::checksum_of(const std::string& name) const {
  const fs::path path = folder_ / name;
  std::error_code absent;
  const fs::file_time_type changed = fs::last_write_time(path, absent);
  const std::uintmax_t size = fs::file_size(path, absent);
  const auto [entry, is_first] = seen_.try_emplace(name);
  Sighting& seen = entry->second;
  if (is_first || seen.changed != changed || seen.size != size)
    seen = {changed, size, hash_of(path)};
  return seen.checksum;
}

std::string Manifest::text() const {
  std::string lines;
  for (const auto& [name, hash] : hashes_) lines += fmt::format("{}\t{}\n", name, hash);
  return lines;
}

std::string Manifest::line_for(const std::string& name, std::uint64_t checksum) {
  return fmt::format("{}\t{:016x}\n", name, checksum);
}

}  // namespace myhill
