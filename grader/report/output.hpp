// Where reports go. A failed write is always an error, never a silently shorter report.
#pragma once

#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>

namespace myhill {

class Output {
 public:
  static Output standard();
  // Keeps the stable_hash of what it writes in `checksum`, if there is one.
  explicit Output(const std::filesystem::path& path, std::uint64_t* checksum = nullptr);

  // Whatever is written from now on goes there too.
  void copy_to(Output other) { copy_ = std::make_unique<Output>(std::move(other)); }

  // These throw UsageError.
  void write(std::string_view text);
  void close(bool durable = true);

 private:
  Output(std::FILE* file, std::string name);
  [[noreturn]] void fail() const;

  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
  std::string name_;
  std::uint64_t* checksum_ = nullptr;
  std::unique_ptr<Output> copy_;
};

// Replaces one file in a single step.
void write_file_atomically(const std::filesystem::path& path, std::string_view bytes);

// A plain file name for any text. Different texts get different names.
std::string safe_file_name(std::string_view text);

}  // namespace myhill
