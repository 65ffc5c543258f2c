#pragma once

#include <memory>
#include <string>

struct archive;

namespace myhill {

// Builds a zip in memory. The same members always give the same bytes.
class ZipWriter {
 public:
  ZipWriter();
  ZipWriter(const ZipWriter&) = delete;
  ZipWriter& operator=(const ZipWriter&) = delete;
  ~ZipWriter();

  void add(const std::string& path, std::string_view content, bool executable = false);
  std::string finish();

 private:
  void check(long status) const;

  std::string bytes_;
  archive* archive_;
};

}  // namespace myhill
