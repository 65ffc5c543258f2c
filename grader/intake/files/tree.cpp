#include "grader/intake/files/tree.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/feedback/settle.hpp"
#include "grader/input/hash.hpp"
#include "grader/input/unopenable.hpp"
#include "grader/intake/files/archive.hpp"
#include "grader/intake/files/roots.hpp"
#include "grader/system/files.hpp"

namespace myhill {
namespace {

namespace fs = std::filesystem;
using Type = InputFile::Type;

constexpr std::size_t deepest_folder = 100;
// Of an archive that passes a limit, enough is kept to see whose it is.
constexpr std::size_t most_kept_of_refused = 50;
constexpr const char* link_refused = "this is a link, and links are not followed.";

constexpr std::string_view cloud_ending = ".icloud";

// What macOS leaves in the place of a file that it keeps only online: ".q1.txt.icloud".
bool is_placeholder(std::string_view name) {
  return name.size() > cloud_ending.size() + 1 && name.starts_with('.') &&
         !name.starts_with("._") && name.ends_with(cloud_ending);
}

bool is_hidden(std::string_view name) {
  return (name.starts_with('.') && name != "." && name != ".." && !is_placeholder(name)) ||
         name.starts_with("~$") || is_one_of(name, {"__MACOSX", "Thumbs.db", "desktop.ini"});
}

// Only a file that holds a whole class, or pictures too, has reason to be larger than an answer.
bool may_be_large(std::string_view name) {
  return is_archive_name(name) ||
         is_one_of(extension_of(name),
                   {"jsonl", "ndjson", "json", "csv", "tsv", "yml", "yaml", "xlsx", "docx", "odt"});
}

bool is_named_as_a_scan(std::string_view name) {
  return is_one_of(extension_of(name), {"pdf", "png", "jpg", "jpeg", "heic", "tif", "tiff"});
}

InputFile child_of(const InputFile& folder, std::string_view name) {
  InputFile child{{},
                  fmt::format("{}{}{}", folder.shown, folder.shown.ends_with('/') ? "" : "/", name),
                  {},
                  folder.argument};
  child.parts.reserve(folder.parts.size() + 1);
  child.parts = folder.parts;
  child.parts.push_back(composed_form(name));
  return child;
}

std::string decoded(const std::string& name) {
  if (is_utf8(name)) return name;
  const auto text = named_encoding().empty() ? std::nullopt : to_utf8(name, named_encoding());
  return text ? *text : with_bytes_spelt_out(name);
}

class TreeReader {
 public:
  explicit TreeReader(const TreeOptions& options) : limits_(options.limits), scans_(options.scans) {
    for (const fs::path& path : options.excluded) excluded_.push_back(real_path(path));
  }

  void read(const fs::path& path, std::uint32_t argument, const fs::path& above) {
    left_ = {limits_.archive_bytes, limits_.archive_files};
    std::error_code unknown;
    const fs::path real = real_path(path);
    const bool is_folder = fs::is_directory(path, unknown);
    InputFile root{{},
                   decoded(path.string()),
                   {composed_form(decoded((is_folder ? real : path).filename().string()))},
                   argument};
    for (const fs::path& folder : above)
      root.parts.insert(root.parts.end() - 1, composed_form(decoded(folder.string())));
    if (is_folder) return add_folder(real, root, {});
    if (holds(excluded_, real)) return add_clutter(std::move(root), "it is part of the assignment");
    try {
      const std::uint64_t most = is_archive_name(root.name()) ? 4 * limits_.archive_bytes : 0;
      add_bytes(root, read_bytes(path, std::max(limits_.file_bytes, most)), 0);
    } catch (const LimitReached&) {
      add_problem(std::move(root), result_of_current_exception());
    }
  }

  std::vector<InputFile> finish() { return std::move(files_); }

 private:
  void add_clutter(InputFile file, std::string_view why) {
    file.type = Type::clutter;
    file.why_clutter = why;
    files_.push_back(std::move(file));
  }

  static std::shared_ptr<const FileProblem> problem_of(const InputFile& file, Result result,
                                                       std::uint64_t digest,
                                                       const std::optional<Scan>& scan = {}) {
    Message& message = result.messages[0];
    std::string cause = std::move(message.text);
    message = {message.code == "syntax-error" ? "unreadable-file" : message.code,
               fmt::format("{}: {}", file.shown, cause)};
    result.unopened = true;
    return std::make_shared<const FileProblem>(
        FileProblem{std::move(cause), std::move(result), digest, scan.value_or(Scan{digest})});
  }

  void add_problem(InputFile file, Result result, std::uint64_t digest = 0,
                   const std::optional<Scan>& scan = {}) {
    if (is_archive_name(file.name())) {
      file.parts.back() = without_archive_extension(file.name());
      return add_gap(std::move(file), std::move(result), digest);
    }
    file.problem = problem_of(file, std::move(result), digest, scan);
    files_.push_back(std::move(file));
  }

  void add_gap(InputFile folder, Result result, std::uint64_t digest = 0) {
    folder.problem = problem_of(folder, std::move(result), digest);
    folder.type = Type::gap;
    folder.parts.emplace_back();
    files_.push_back(std::move(folder));
  }

  static Result refusal(std::string cause) {
    return Result::with_message(Verdict::invalid, "unreadable-file", std::move(cause));
  }

  void add_placeholder(InputFile file) {
    file.parts.back() = file.name().substr(1, file.name().size() - 1 - cloud_ending.size());
    add_problem(std::move(file), refusal("the file itself is in iCloud, and was not downloaded."));
  }

  // Recursion is bounded by deepest_folder.
  void add_folder(const fs::path& path, const InputFile& folder, std::string_view why_clutter) {
    std::vector<std::pair<std::string, fs::file_type>> entries;
    std::error_code error;
    for (fs::directory_iterator entry(path, error); !error && entry != fs::directory_iterator();
         entry.increment(error)) {
      std::error_code unknown;
      entries.emplace_back(entry->path().filename().string(),
                           entry->is_symlink(unknown)        ? fs::file_type::symlink
                           : entry->is_directory(unknown)    ? fs::file_type::directory
                           : entry->is_regular_file(unknown) ? fs::file_type::regular
                                                             : fs::file_type::unknown);
    }
    if (error || folder.parts.size() > deepest_folder) {
      if (!why_clutter.empty()) return add_clutter(folder, why_clutter);
      return add_gap(folder, refusal(error ? error.message() : "folders nest too deeply here."));
    }
    std::sort(entries.begin(), entries.end());
    bool is_empty = why_clutter.empty() && !holds(excluded_, path);
    for (const auto& [name, type] : entries) {
      add_entry(path / name, type, child_of(folder, decoded(name)), why_clutter);
      is_empty &= is_hidden(name);
    }
    if (is_empty) add_empty_folder(folder);
  }

  void add_empty_folder(const InputFile& folder) {
    files_.push_back(child_of(folder, ""));
    files_.back().type = Type::empty_folder;
  }

  void add_entry(const fs::path& path, fs::file_type type, InputFile file,
                 std::string_view why_clutter) {
    if (why_clutter.empty() && is_hidden(file.name())) why_clutter = hidden_file;
    if (type == fs::file_type::directory) return add_folder(path, file, why_clutter);
    if (why_clutter.empty() && holds(excluded_, path)) why_clutter = "it is part of the assignment";
    if (!why_clutter.empty()) return add_clutter(std::move(file), why_clutter);
    if (is_placeholder(file.name())) return add_placeholder(std::move(file));
    if (type != fs::file_type::regular) {
      return add_problem(
          std::move(file),
          refusal(type == fs::file_type::symlink ? link_refused : "this is not an ordinary file."));
    }
    std::error_code unknown;
    std::optional<Scan> scan;
    try {
      if (may_be_large(file.name()) || fs::file_size(path, unknown) <= limits_.answer_bytes ||
          unknown)
        return add_bytes(file, read_bytes(path, limits_.file_bytes), 0);
      if (is_named_as_a_scan(file.name()) && fs::file_size(path, unknown) <= limits_.file_bytes)
        scan = kept(read_bytes(path, limits_.file_bytes), file.name());
      exceed("the file is too large for an answer", "answer_bytes", limits_.answer_bytes);
    } catch (const LimitReached&) {
      add_problem(std::move(file), result_of_current_exception(), fs::file_size(path, unknown),
                  scan);
    } catch (const UsageError& error) {
      add_problem(std::move(file), refusal(error.what()));
    }
  }

  Scan kept(std::string_view bytes, std::string_view name) {
    Scan scan = scan_of(bytes, name);
    if (scans_ != nullptr) scans_->keep(scan, bytes);
    return scan;
  }

  std::shared_ptr<const OfficeScans> scans_in(const InputFile& file, std::string_view bytes) {
    OfficeScans scans{kept(bytes, file.name())};
    std::map<std::string, Scan> parts;
    if (!file.pictures.empty()) {
      for_each_part(
          bytes, file.pictures, limits_,
          [&](const std::string& name, std::string_view part) { parts[name] = kept(part, name); });
    }
    for (const std::string& name : file.pictures) scans.pictures.push_back(parts[name]);
    return std::make_shared<const OfficeScans>(std::move(scans));
  }

  // Recursion through add_archive is bounded by the limit archive_depth.
  void add_bytes(InputFile file, std::string bytes, std::uint64_t depth, std::uint64_t size = 0) {
    const std::uint64_t digest =
        stable_hash(std::string_view(bytes).substr(0, ArchiveReader::opening_size),
                    std::max(size, bytes.size()));
    const bool is_office = is_office_document(bytes, limits_) ||
                           is_one_of(extension_of(file.name()), {"docx", "odt", "xlsx"});
    if (is_archive(bytes) && !is_office) return add_archive(std::move(file), bytes, depth, digest);
    // A student's text may have the wrong ending, but not a text that the call names as an archive.
    if (is_archive_name(file.name()) && !is_office && binary_format(bytes).empty() &&
        (file.parts.size() == 1 || std::string_view("PK\3\4").starts_with(bytes) ||
         bytes == "\x1F"))
      return add_problem(std::move(file),
                         refusal("this is no archive, or it is damaged or cut short."), digest);
    // Text is moved and not copied, as it may be a whole class's.
    const bool is_text = !is_office && binary_format(bytes).empty() &&
                         std::string_view(bytes).substr(0, 1000).find('\0') == std::string::npos;
    const std::string whole = is_text ? "" : bytes;
    try {
      static_cast<Contents&>(file) = read_contents(std::move(bytes), limits_);
      if (is_office && !file.is_converted && file.text.size() < 4)
        throw Unopenable("the document is cut short.");
    } catch (const std::runtime_error&) {
      const Scan scan = is_text || whole.size() < size ? Scan{digest} : kept(whole, file.name());
      return add_problem(std::move(file), result_of_current_exception(), digest, scan);
    }
    if (is_office) file.document = scans_in(file, whole);
    files_.push_back(std::move(file));
  }

  void add_archive(InputFile folder, std::string_view bytes, std::uint64_t depth,
                   std::uint64_t digest) {
    folder.parts.back() = without_archive_extension(folder.name());
    // One student's archive gets a share of the allowance, and gives it back if it is refused.
    const bool is_inner = folder.parts.size() > 1;
    const Allowance before = left_;
    const Allowance share = is_inner
                                ? Allowance{std::min(before.bytes, limits_.archive_bytes / 8),
                                            std::min(before.files, limits_.archive_files / 8 + 1)}
                                : before;
    const std::size_t first = files_.size();
    left_ = share;
    try {
      add_members(folder, bytes, depth);
    } catch (const LimitReached&) {
      files_.resize(std::min(files_.size(), first + most_kept_of_refused));
      for (std::size_t i = first; i < files_.size(); ++i) {
        if (files_[i].type != Type::file) continue;
        static_cast<Contents&>(files_[i]) = {};
        files_[i].problem = problem_of(files_[i], result_of_current_exception(), digest);
      }
      left_ = share;
      add_gap(folder, result_of_current_exception(), digest);
    } catch (const SyntaxError&) {
      add_gap(folder, result_of_current_exception(), digest);
    }
    left_ = {before.bytes - (share.bytes - left_.bytes),
             before.files - (share.files - left_.files)};
    if (files_.size() == first) add_empty_folder(folder);
    sort_and_tell_apart(first);
  }

  void add_members(const InputFile& folder, std::string_view bytes, std::uint64_t depth) {
    if (depth >= limits_.archive_depth)
      exceed("archives nest too deeply", "archive_depth", limits_.archive_depth);
    ArchiveReader reader(bytes, limits_, left_);
    bool is_encrypted = false;
    while (auto entry = reader.next()) {
      entry->path = replace_all(decoded(entry->path), "\\", "/");
      is_encrypted |= entry->is_encrypted;
      add_member(reader, *entry, folder, depth);
    }
    if (is_encrypted)
      throw SyntaxError("the archive is encrypted. Unpack it with its password.", {});
  }

  void add_member(ArchiveReader& reader, const ArchiveEntry& entry, const InputFile& folder,
                  std::uint64_t depth) {
    InputFile file = folder;
    bool is_clutter = false;
    for (const std::string_view part : split(entry.path, '/')) {
      if (part == ".." || file.parts.size() > deepest_folder) {
        file = child_of(folder, abridge(entry.path, 200));
        file.parts.back().clear();
        return add_problem(std::move(file),
                           refusal("its path leads out of the archive or nests too deeply."));
      }
      if (!part.empty() && part != ".") file = child_of(file, part);
      is_clutter |= is_hidden(part);
    }
    if (entry.type == ArchiveEntry::Type::folder)
      return is_clutter ? void() : add_empty_folder(file);
    if (is_clutter) return add_clutter(std::move(file), hidden_file);
    if (is_placeholder(file.name())) return add_placeholder(std::move(file));
    if (entry.type == ArchiveEntry::Type::other)
      return add_problem(std::move(file), refusal(link_refused));
    if (entry.is_encrypted) return add_problem(std::move(file), refusal("the file is encrypted."));
    if (entry.is_bare_stream) file = folder;
    const bool large = may_be_large(file.name());
    const std::uint64_t most = large ? limits_.file_bytes : limits_.answer_bytes;
    std::optional<std::string> bytes;
    try {
      bytes = reader.content(most);
    } catch (const SyntaxError&) {
      if (reader.is_stream()) throw;
      return add_problem(std::move(file), result_of_current_exception(), reader.declared_size());
    }
    if (bytes)
      return add_bytes(std::move(file), std::move(*bytes), depth + 1, reader.declared_size());
    if (entry.is_bare_stream)
      exceed("the file is too large", large ? "file_bytes" : "answer_bytes", most);
    add_problem(std::move(file),
                Result::with_message(
                    Verdict::undecided, "limit",
                    fmt::format("Not graded: the file is too large (the limit \"{}\" is {}).",
                                large ? "file_bytes" : "answer_bytes", most)),
                reader.declared_size());
  }

  // An archive may hold one name twice.
  void sort_and_tell_apart(std::size_t first) {
    std::stable_sort(files_.begin() + static_cast<std::ptrdiff_t>(first), files_.end(),
                     [](const InputFile& a, const InputFile& b) { return a.parts < b.parts; });
    for (std::size_t i = first + 1; i < files_.size(); ++i) {
      if (files_[i].shown == files_[first].shown) {
        files_[i].shown += fmt::format("#{}", i - first + 1);
      } else {
        first = i;
      }
    }
  }

  const Limits& limits_;
  ScanStore* scans_;
  std::vector<fs::path> excluded_;
  Allowance left_{};
  std::vector<InputFile> files_;
};

}  // namespace

void throw_not_whole(const InputFile& file, std::string_view cause) {
  consume(cause, "Not graded: ");
  throw UsageError(
      fmt::format("{}: {}\nNothing was graded, because students would be lost or get a zero.",
                  file.shown, cause));
}

std::vector<InputFile> read_trees(const std::vector<std::string>& paths,
                                  const TreeOptions& options) {
  TreeReader reader(options);
  for (const Root& root : roots_of(paths))
    reader.read(paths[root.argument], root.argument, root.above);
  return reader.finish();
}

}  // namespace myhill
