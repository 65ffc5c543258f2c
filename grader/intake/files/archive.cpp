#include "grader/intake/files/archive.hpp"

#include <archive.h>
#include <archive_entry.h>
#include <fmt/format.h>

#include <array>

#include "core/support/error.hpp"
#include "core/support/text.hpp"
#include "grader/input/decode.hpp"
#include "grader/system/utf8_locale.hpp"

namespace myhill {
namespace {

using namespace std::string_view_literals;

constexpr std::array extensions{".tar.gz"sv, ".tar.bz2"sv, ".tar.xz"sv, ".tar.zst"sv, ".tgz"sv,
                                ".tar"sv,    ".zip"sv,     ".gz"sv,     ".rar"sv,     ".7z"sv};

// Pictures are compressed already.
constexpr std::uint64_t most_expansion_of_scans = 20;

constexpr const char* cut_short = "the archive is damaged: it is cut short.";

std::uint64_t little_endian(std::string_view bytes, std::size_t at, std::size_t size) {
  std::uint64_t number = 0;
  while (size-- > 0) number = number << 8U | static_cast<unsigned char>(bytes[at + size]);
  return number;
}

// How many members the directory at the end of a zip lists. libarchive would read on without one,
// or take that of a student's zip which happens to lie just before the cut.
std::optional<std::uint64_t> listed_members(std::string_view zip) {
  constexpr std::size_t record_size = 22, locator_size = 20, large_record_size = 56;
  constexpr std::size_t longest_comment = 65535;
  for (std::size_t at = zip.size(); at-- > 0 && zip.size() - at <= record_size + longest_comment;) {
    if (zip.size() - at < record_size || !zip.substr(at).starts_with("PK\5\6")) continue;
    if (little_endian(zip, at + 12, 4) + little_endian(zip, at + 16, 4) == at)
      return little_endian(zip, at + 10, 2);
    if (at < locator_size + large_record_size ||
        !zip.substr(at - locator_size).starts_with("PK\6\7"))
      continue;
    const std::uint64_t large = little_endian(zip, at - locator_size + 8, 8);
    if (large <= at - locator_size - large_record_size && zip.substr(large).starts_with("PK\6\6"))
      return little_endian(zip, large + 32, 8);
  }
  return std::nullopt;
}

bool is_for_people(std::string_view opening) {
  const std::string_view format = binary_format(opening);
  return format.ends_with("image") || format.ends_with("PDF");
}

}  // namespace

bool is_archive(std::string_view bytes) {
  return bytes.starts_with("PK\3\4") || bytes.starts_with("PK\5\6") ||
         bytes.starts_with("\x1F\x8B") ||
         bytes.starts_with(
             "\xFD"
             "7zXZ") ||
         bytes.starts_with("\x28\xB5\x2F\xFD") ||
         (bytes.starts_with("BZh") && bytes.size() > 10 && bytes.substr(4, 6) == "1AY&SY") ||
         (bytes.size() > 512 && bytes.substr(257, 5) == "ustar");
}

std::string without_archive_extension(std::string_view name) {
  // A zip that was split has the parts .z01, .z02 and so on.
  if (name.size() > 4 && lower(name.substr(name.size() - 4, 2)) == ".z" &&
      parse_natural(name.substr(name.size() - 2)))
    return std::string(name.substr(0, name.size() - 4));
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
      room_for_scans_(most_expansion_of_scans * bytes.size() + (1U << 20U)),
      is_stream_(!bytes.starts_with("PK")) {
  archive* reader = archive_.get();
  if (is_stream_) {
    archive_read_support_format_tar(reader);
    archive_read_support_format_raw(reader);
  } else {
    listed_members_ = listed_members(bytes);
    (listed_members_ ? archive_read_support_format_zip
                     : archive_read_support_format_zip_streamable)(reader);
  }
  // Named one by one, because libarchive runs outside programs for some of the others.
  archive_read_support_filter_gzip(reader);
  archive_read_support_filter_bzip2(reader);
  archive_read_support_filter_xz(reader);
  archive_read_support_filter_zstd(reader);
  if (archive_read_open_memory(reader, bytes.data(), bytes.size()) != ARCHIVE_OK) fail();
}

void ArchiveReader::fail() const {
  if (!is_stream_ && !listed_members_) throw SyntaxError(cut_short, {});
  const char* cause = archive_error_string(archive_.get());
  if (cause == nullptr || has(lower(cause), "truncated")) throw SyntaxError(cut_short, {});
  throw SyntaxError(
      fmt::format("the archive is damaged, or packed in a way that cannot be read ({}).",
                  valid_utf8(trim(cause))),
      {});
}

void ArchiveReader::require_proper_end() const {
  constexpr la_int64_t tar_block = 512;
  archive* reader = archive_.get();
  const bool is_tar = (archive_format(reader) & ARCHIVE_FORMAT_BASE_MASK) == ARCHIVE_FORMAT_TAR;
  // A tarball ends in empty blocks, but libarchive is content without them.
  const bool is_cut =
      is_tar ? archive_filter_bytes(reader, 0) - archive_read_header_position(reader) < tar_block
             : !is_stream_ && (!listed_members_ || members_ < *listed_members_);
  if (is_cut) throw SyntaxError(cut_short, {});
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
  if (status == ARCHIVE_EOF) {
    require_proper_end();
    return std::nullopt;
  }
  if ((status != ARCHIVE_OK && status != ARCHIVE_WARN) || archive_entry_pathname(entry) == nullptr)
    fail();
  ++members_;
  if (allowance_.files == 0)
    exceed("the archive holds too many files", "archive_files", limits_.archive_files);
  --allowance_.files;
  const bool bare = archive_format(archive_.get()) == ARCHIVE_FORMAT_RAW;
  declared_size_ = static_cast<std::uint64_t>(std::max<la_int64_t>(0, archive_entry_size(entry)));
  if (is_stream_) charge(declared_size_);
  using Type = ArchiveEntry::Type;
  const bool plain =
      archive_entry_filetype(entry) == AE_IFREG && archive_entry_hardlink(entry) == nullptr;
  ArchiveEntry member{plain                                       ? Type::file
                      : archive_entry_filetype(entry) == AE_IFDIR ? Type::folder
                                                                  : Type::other,
                      archive_entry_pathname(entry), bare, archive_entry_is_encrypted(entry) != 0};
  charge(member.path.size());
  return member;
}

std::string ArchiveReader::whole_scan(std::string opening) {
  const std::uint64_t most = std::min(room_for_scans_, limits_.file_bytes);
  if (declared_size_ > most) return opening;
  std::string bytes = opening;
  bytes.reserve(declared_size_);
  std::array<char, opening_size> buffer;
  la_ssize_t got = 0;
  while (bytes.size() <= most &&
         (got = archive_read_data(archive_.get(), buffer.data(), buffer.size())) > 0)
    bytes.append(buffer.data(), static_cast<std::size_t>(got));
  room_for_scans_ -= std::min<std::uint64_t>(room_for_scans_, bytes.size());
  if (got == 0) return bytes;
  declared_size_ = std::max<std::uint64_t>(declared_size_, opening.size() + 1);
  return opening;
}

std::optional<std::string> ArchiveReader::content(std::uint64_t most) {
  std::string bytes;
  std::array<char, opening_size> buffer;
  for (;;) {
    const la_ssize_t got = archive_read_data(archive_.get(), buffer.data(), buffer.size());
    if (got < 0) fail();
    if (got == 0) return bytes;
    bytes.append(buffer.data(), static_cast<std::size_t>(got));
    // What a stream declares was charged with its header, but a header can lie.
    if (!is_stream_ || bytes.size() > declared_size_) charge(static_cast<std::uint64_t>(got));
    const bool is_opening = bytes.size() == static_cast<std::size_t>(got);
    if (is_opening && is_for_people(bytes)) return whole_scan(std::move(bytes));
    if (std::max<std::uint64_t>(bytes.size(), declared_size_) > most) return std::nullopt;
    if (is_opening) bytes.reserve(std::min(declared_size_, allowance_.bytes));
  }
}

std::vector<std::string> member_names(std::string_view bytes, const Limits& limits,
                                      Allowance allowance) {
  std::vector<std::string> names;
  try {
    ArchiveReader reader(bytes, limits, allowance);
    while (auto entry = reader.next()) names.push_back(std::move(entry->path));
  } catch (const std::runtime_error&) {
    // Whoever reads the members will meet the fault too.
  }
  return names;
}

}  // namespace myhill
