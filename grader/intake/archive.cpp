#include "grader/intake/archive.hpp"

#include <archive.h>
#include <archive_entry.h>
#include <fmt/core.h>

#include <array>
#include <clocale>

#include "core/support/error.hpp"
#include "core/support/text.hpp"
#include "grader/input/decode.hpp"
#include "grader/system/utf8_locale.hpp"

namespace myhill {
namespace {

using namespace std::string_view_literals;

constexpr std::array extensions{".tar.gz"sv, ".tar.bz2"sv, ".tar.xz"sv, ".tar.zst"sv,
                                ".tgz"sv,    ".tar"sv,     ".zip"sv,    ".gz"sv};

}  // namespace

bool is_archive(std::string_view bytes) {
  if (bytes.starts_with("PK\3\4")) return binary_format(bytes) == "a zip archive";
  return bytes.starts_with("PK\5\6") || bytes.starts_with("\x1F\x8B") ||
         bytes.starts_with(
             "\xFD"
             "7zXZ") ||
         bytes.starts_with("\x28\xB5\x2F\xFD") ||
         (bytes.starts_with("BZh") && bytes.size() > 10 && bytes.substr(4, 6) == "1AY&SY") ||
         (bytes.size() > 512 && bytes.substr(257, 5) == "ustar");
}

std::string without_archive_extension(std::string_view name) {
  for (const std::string_view extension : extensions) {
    if (name.size() > extension.size() &&
        lower(name.substr(name.size() - extension.size())) == extension) {
      return std::string(name.substr(0, name.size() - extension.size()));
    }
  }
  return std::string(name);
}

bool is_archive_name(std::string_view name) { return without_archive_extension(name) != name; }

ArchiveReader::ArchiveReader(std::string_view bytes, const Limits& limits, Allowance& allowance)
    : archive_(archive_read_new(), archive_read_free),
      limits_(limits),
      allowance_(allowance),
      is_stream_(!bytes.starts_with("PK")) {
  archive* reader = archive_.get();
  archive_read_support_format_zip(reader);
  archive_read_support_format_tar(reader);
  if (is_stream_) archive_read_support_format_raw(reader);
  // Named one by one, because libarchive runs outside programs for some of the others.
  archive_read_support_filter_gzip(reader);
  archive_read_support_filter_bzip2(reader);
  archive_read_support_filter_xz(reader);
  archive_read_support_filter_zstd(reader);
  if (archive_read_open_memory(reader, bytes.data(), bytes.size()) != ARCHIVE_OK) fail();
}

void ArchiveReader::fail() const {
  const char* cause = archive_error_string(archive_.get());
  throw SyntaxError(fmt::format("the archive is damaged or locked ({}).",
                                trim(cause == nullptr ? "it ends too early" : cause)),
                    {});
}

void ArchiveReader::charge(std::uint64_t bytes) {
  if (bytes > allowance_.bytes)
    exceed("the archive expands to too much; one inside another may take an eighth of the limit",
           "archive_bytes", limits_.archive_bytes);
  allowance_.bytes -= bytes;
}

std::optional<ArchiveEntry> ArchiveReader::next() {
  const Utf8Locale names_in_utf8;
  archive_entry* entry = nullptr;
  const int status = archive_read_next_header(archive_.get(), &entry);
  if (status == ARCHIVE_EOF) return std::nullopt;
  if (status < ARCHIVE_WARN) fail();
  if (allowance_.files == 0)
    exceed("the archive holds too many files", "archive_files", limits_.archive_files);
  --allowance_.files;
  const char* path = archive_entry_pathname(entry);
  const bool bare = archive_format(archive_.get()) == ARCHIVE_FORMAT_RAW;
  declared_size_ = static_cast<std::uint64_t>(std::max<la_int64_t>(0, archive_entry_size(entry)));
  if (is_stream_) charge(declared_size_);
  using Type = ArchiveEntry::Type;
  const bool plain =
      archive_entry_filetype(entry) == AE_IFREG && archive_entry_hardlink(entry) == nullptr;
  ArchiveEntry member{plain                                       ? Type::file
                      : archive_entry_filetype(entry) == AE_IFDIR ? Type::folder
                                                                  : Type::other,
                      path == nullptr ? "unnamed" : path, bare};
  charge(member.path.size());
  return member;
}

std::optional<std::string> ArchiveReader::content(std::uint64_t most) {
  if (declared_size_ > most) return std::nullopt;
  if (!is_stream_) charge(declared_size_);
  std::string bytes;
  bytes.reserve(declared_size_);
  std::array<char, 16384> buffer;
  for (;;) {
    const la_ssize_t got = archive_read_data(archive_.get(), buffer.data(), buffer.size());
    if (got < 0) fail();
    if (got == 0) return bytes;
    bytes.append(buffer.data(), static_cast<std::size_t>(got));
    // A header can lie about the size.
    if (bytes.size() > declared_size_) charge(static_cast<std::uint64_t>(got));
    if (bytes.size() > most) return std::nullopt;
  }
}

}  // namespace myhill
