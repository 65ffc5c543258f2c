#pragma once

#include <set>

#include "grader/report/output.hpp"

namespace myhill {

// Writes a set of files beside their destination, and moves them in only when all are complete.
// A full disk or an interruption therefore leaves the earlier set whole.
class StagedFolder {
 public:
  explicit StagedFolder(const std::filesystem::path& folder);
  StagedFolder(const StagedFolder&) = delete;
  StagedFolder& operator=(const StagedFolder&) = delete;
  ~StagedFolder();

  // `name` is relative, and made by the program: see safe_file_name.
  Output create(const std::string& name);
  // Also removes what the previous run wrote and this one did not, so nothing stale is uploaded.
  void commit();

 private:
  std::filesystem::path folder_, staging_;
  std::set<std::string> names_;
  int lock_ = -1;
};

}  // namespace myhill
