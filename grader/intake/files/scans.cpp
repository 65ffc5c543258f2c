#include "grader/intake/files/scans.hpp"

#include <fmt/format.h>

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/input/decode.hpp"
#include "grader/input/hash.hpp"
#include "grader/input/usage_error.hpp"
#include "grader/system/files.hpp"

namespace myhill {
namespace {

[[noreturn]] void fail_to_spool() {
  throw UsageError("cannot keep the scans in a temporary file: " + system_error_text());
}

}  // namespace

bool Scan::is_a_picture() const {
  return is_one_of(extension, {"png", "jpg", "gif", "webp", "bmp"});
}

std::string Scan::file_name() const { return fmt::format("scans/{:016x}.{}", digest, extension); }

Scan scan_of(std::string_view bytes, std::string_view name) {
  constexpr std::pair<std::string_view, const char*> extensions[] = {
      {"a PDF", "pdf"},       {"a PNG image", "png"},  {"a JPEG image", "jpg"},
      {"a GIF image", "gif"}, {"a TIFF image", "tif"}, {"an image", "heic"}};
  Scan scan{stable_hash(bytes), bytes.size(), extension_of(name)};
  if (!is_listed(scan.extension, "bmp doc docx odg odp ods odt pdf ppt pptx rtf xls xlsx"))
    scan.extension.clear();
  for (const auto& [format, extension] : extensions) {
    if (binary_format(bytes) == format) scan.extension = extension;
  }
  if (scan.extension == "heic" && bytes.starts_with("RIFF")) scan.extension = "webp";
  return scan;
}

void ScanStore::keep(const Scan& scan, std::string_view bytes) {
  if (scan.extension.empty() || places_.contains(scan.digest)) return;
  if (!spool_) spool_.reset(std::tmpfile());
  if (!spool_ || std::fgetpos(spool_.get(), &places_[scan.digest]) != 0 ||
      std::fwrite(bytes.data(), 1, bytes.size(), spool_.get()) != bytes.size())
    fail_to_spool();
}

std::string ScanStore::bytes_of(const Scan& scan) const {
  std::string bytes(scan.size, '\0');
  if (std::fsetpos(spool_.get(), &places_.at(scan.digest)) != 0 ||
      std::fread(bytes.data(), 1, bytes.size(), spool_.get()) != bytes.size())
    fail_to_spool();
  return bytes;
}

}  // namespace myhill
