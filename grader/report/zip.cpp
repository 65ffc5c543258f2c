#include "grader/report/zip.hpp"

#include <archive.h>
#include <archive_entry.h>

#include "grader/system/files.hpp"
#include "grader/system/utf8_locale.hpp"

namespace myhill {

ZipWriter::ZipWriter() : archive_(archive_write_new()) {
  const auto append = [](archive*, void* bytes, const void* data, std::size_t size) {
    static_cast<std::string*>(bytes)->append(static_cast<const char*>(data), size);
    return static_cast<la_ssize_t>(size);
  };
  check(archive_write_set_format_zip(archive_));
  check(archive_write_set_bytes_in_last_block(archive_, 1));
  check(archive_write_open(archive_, &bytes_, nullptr, append, nullptr));
}

ZipWriter::~ZipWriter() { archive_write_free(archive_); }

void ZipWriter::check(long status) const {
  if (status >= 0) return;
  const char* cause = archive_error_string(archive_);
  throw UsageError(std::string("cannot build the zip: ") +
                   (cause == nullptr ? "unknown cause" : cause));
}

void ZipWriter::add(const std::string& path, std::string_view content, bool executable) {
  const Utf8Locale names_in_utf8;
  const std::unique_ptr<archive_entry, void (*)(archive_entry*)> entry(archive_entry_new(),
                                                                       archive_entry_free);
  archive_entry_set_pathname(entry.get(), path.c_str());
  archive_entry_set_filetype(entry.get(), AE_IFREG);
  archive_entry_set_perm(entry.get(), executable ? 0755 : 0644);
  archive_entry_set_size(entry.get(), static_cast<la_int64_t>(content.size()));
  check(archive_write_header(archive_, entry.get()));
  check(archive_write_data(archive_, content.data(), content.size()));
}

std::string ZipWriter::finish() {
  check(archive_write_close(archive_));
  return std::move(bytes_);
}

}  // namespace myhill
