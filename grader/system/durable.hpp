// What it takes to write files safely beside other runs, and through a crash.
#pragma once

#include <cstdio>
#include <filesystem>

namespace myhill {

// Waits until what was flushed is on the disk. On failure, errno has the cause.
[[nodiscard]] bool write_through(std::FILE* file);

// A name beside `path` that no other run uses.
std::filesystem::path temporary_beside(const std::filesystem::path& path);

class FolderLock {
 public:
  // Throws UsageError if another run holds it. A file system without locks lets everyone in.
  explicit FolderLock(const std::filesystem::path& folder);
  FolderLock(const FolderLock&) = delete;
  FolderLock& operator=(const FolderLock&) = delete;
  ~FolderLock();

 private:
  int descriptor_;
};

}  // namespace myhill
