// Where reports go. A failed write is always an error, never a silently shorter report.
#pragma once

#include <cstdio>
#include <filesystem>
#include <memory>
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

// Replaces one file in a single step.
void write_file_atomically(const std::filesystem::path& path, std::string_view bytes);

// A plain file name for any text. Different texts get different names.
std::string safe_file_name(std::string_view text);

}  // namespace myhill
