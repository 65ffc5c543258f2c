// Where reports go. A failed write is always an error, never a silently shorter report.
#pragma once

#include <cstdio>
#include <filesystem>
#include <memory>
#include <set>
#include <string>
#include <string_view>

namespace myhill {

class Output {
 public:
  static Output standard();
  explicit Output(const std::filesystem::path& path);

  // These throw UsageError.
  void write(std::string_view text);
  void close(bool durable = true);

 private:
  Output(std::FILE* file, std::string name);
  [[noreturn]] void fail() const;

  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
  std::string name_;
};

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

// Replaces one file in a single step.
void write_file_atomically(const std::filesystem::path& path, std::string_view bytes);

// A plain file name for any text. Different texts get different names.
std::string safe_file_name(std::string_view text);

}  // namespace myhill
