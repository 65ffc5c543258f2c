// The files that only a person can read. They wait on disk until the reports are written, so memory
// does not grow with them.
#pragma once

#include <cstdint>
#include <cstdio>
#include <map>
#include <memory>
#include <string>
#include <string_view>

namespace myhill {

struct Scan {
  [[nodiscard]] bool is_a_picture() const;
  // The same for the same bytes, and it tells nothing of the student.
  [[nodiscard]] std::string file_name() const;

  std::uint64_t digest = 0;  // of all its bytes
  std::uint64_t size = 0;
  std::string extension{};  // empty unless a copy may be put beside the report
};

// `name` is that of the file. Its extension counts only for documents, which no browser runs.
Scan scan_of(std::string_view bytes, std::string_view name);

class ScanStore {
 public:
  // These throw UsageError.
  void keep(const Scan& scan, std::string_view bytes);
  [[nodiscard]] std::string bytes_of(const Scan& scan) const;

 private:
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> spool_{nullptr, std::fclose};
  std::map<std::uint64_t, std::fpos_t> places_;  // by digest
};

}  // namespace myhill
