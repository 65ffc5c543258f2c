#include "grader/report/staged_folder.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>
#include <unistd.h>

#include <fstream>

#include "core/support/text.hpp"
#include "grader/system/files.hpp"

namespace myhill {

namespace fs = std::filesystem;

constexpr const char* manifest_name = ".myhill-files";

StagedFolder::StagedFolder(const fs::path& folder)
    : folder_(folder), staging_(folder / ".myhill-staging") {
  std::error_code error;
  fs::create_directories(folder_, error);
  if (error)
    throw UsageError(
        fmt::format("cannot create the folder {}: {}", folder_.string(), error.message()));
  lock_ = open(folder_.c_str(), O_RDONLY | O_CLOEXEC);
  if (flock(lock_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    ::close(lock_);
    throw UsageError(fmt::format("another run is writing to {}", folder_.string()));
  }
  fs::remove_all(staging_, error);
}

StagedFolder::~StagedFolder() {
  std::error_code ignored;
  fs::remove_all(staging_, ignored);
  ::close(lock_);
}

Output StagedFolder::create(const std::string& name) {
  fs::create_directories((staging_ / name).parent_path());
  names_.insert(name);
  return Output(staging_ / name);
}

void StagedFolder::commit() {
  std::vector<std::string> stale;
  std::ifstream previous(folder_ / manifest_name);
  for (std::string name; std::getline(previous, name);) {
    if (!names_.contains(name) && !name.starts_with('/') && !has(name, "..")) stale.push_back(name);
  }
  const std::string listing = join({names_.begin(), names_.end()}, "\n");
  Output manifest = create(manifest_name);
  manifest.write(listing);
  manifest.close();
  // Whatever could make a rename fail is found before the first file is replaced.
  std::set<fs::path> folders;
  for (const std::string& name : names_) {
    const fs::path path = folder_ / name;
    if (folders.insert(path.parent_path()).second) fs::create_directories(path.parent_path());
    if (fs::is_directory(fs::symlink_status(path)))
      throw UsageError(fmt::format("cannot write {}: it is a folder", path.string()));
  }
  for (const std::string& name : names_) fs::rename(staging_ / name, folder_ / name);
  std::error_code ignored;
  for (const std::string& name : stale) fs::remove(folder_ / name, ignored);
}

}  // namespace myhill
