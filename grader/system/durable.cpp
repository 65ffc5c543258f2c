#include "grader/system/durable.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>

#include "grader/input/usage_error.hpp"

namespace myhill {

bool write_through(std::FILE* file) { return fsync(fileno(file)) == 0; }

std::filesystem::path temporary_beside(const std::filesystem::path& path) {
  return fmt::format("{}.{}.part", path.string(), getpid());
}

FolderLock::FolderLock(const std::filesystem::path& folder)
    : descriptor_(open(folder.c_str(), O_RDONLY | O_CLOEXEC)) {
  // POSIX's own locks need a file that is open for writing, which a folder cannot be.
  if (flock(descriptor_, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK) return;
  close(descriptor_);
  throw UsageError(fmt::format("another run is writing to {}", folder.string()));
}

FolderLock::~FolderLock() { close(descriptor_); }

}  // namespace myhill
