#include "grader/intake/tree.hpp"

#include <fmt/core.h>

#include "core/support/text.hpp"
#include "grader/input/decode.hpp"
#include "grader/intake/archive.hpp"
#include "grader/spec/grade.hpp"
#include "grader/system/files.hpp"

namespace myhill {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t deepest_folder = 100;

bool is_clutter(std::string_view name) {
  return (name.starts_with('.') && name != "." && name != "..") || name.starts_with("~$") ||
         is_one_of(name, {"__MACOSX", "Thumbs.db", "desktop.ini"});
}

// Only a file that holds a whole class has reason to be larger than an answer.
bool may_be_large(std::string_view name) {
  return is_archive_name(name) ||
         is_one_of(extension_of(name), {"jsonl", "ndjson", "json", "csv", "tsv", "yml", "yaml"});
}

InputFile child_of(const InputFile& folder, std::string_view name) {
  InputFile child{folder.shown + (folder.shown.ends_with('/') ? "" : "/") + valid_utf8(name),
                  folder.parts};
  child.parts.push_back(valid_utf8(name));
  return child;
}

class TreeReader {
 public:
  TreeReader(const TreeOptions& options, Register& notices)
      : limits_(options.limits),
        notices_(notices),
        left_{limits_.archive_bytes, limits_.archive_files} {
    for (const fs::path& path : options.excluded)
      excluded_.push_back(fs::weakly_canonical(fs::absolute(path)));
  }

  std::vector<InputFile> read(const fs::path& path) {
    std::error_code unknown;
    const fs::path real = fs::weakly_canonical(fs::absolute(path), unknown);
    const bool folder = fs::is_directory(path, unknown);
    InputFile root{valid_utf8(path.string()),
                   {valid_utf8((folder ? real : path).filename().string())}};
    if (folder) {
      add_folder(real, root);
    } else if (holds(excluded_, real)) {
      report_unused(notices_, root.shown, "it is part of the assignment");
    } else {
      try {
        add_bytes(root,
                  read_bytes(
                      path, std::max(limits_.file_bytes,
                                     is_archive_name(root.name()) ? 4 * limits_.archive_bytes : 0)),
                  0);
      } catch (const LimitReached&) {
        add_failure(std::move(root));
      }
    }
    return std::move(files_);
  }

 private:
  void add_problem(InputFile file, Result problem) {
    for (Message& message : problem.messages)
      message = {message.code == "syntax-error" ? "unreadable-file" : message.code,
                 fmt::format("{}: {}", file.shown, message.text)};
    file.problem = std::make_shared<const Result>(std::move(problem));
    files_.push_back(std::move(file));
  }

  void add_failure(InputFile file) { add_problem(std::move(file), result_of_current_exception()); }

  void refuse(InputFile file, std::string cause) {
    add_problem(std::move(file),
                Result::with_message(Verdict::invalid, "unreadable-file", std::move(cause)));
  }

  void add_folder(const fs::path& path, const InputFile& folder) {
    std::vector<fs::directory_entry> entries;
    std::error_code error;
    for (fs::directory_iterator entry(path, error); !error && entry != fs::directory_iterator();
         entry.increment(error))
      entries.push_back(*entry);
    if (error || folder.parts.size() > deepest_folder)
      return refuse(child_of(folder, "*"),
                    error ? error.message() : "folders nest too deeply here.");
    std::sort(entries.begin(), entries.end());
    const std::size_t before = files_.size();
    for (const fs::directory_entry& entry : entries)
      add_entry(entry, child_of(folder, entry.path().filename().string()));
    if (files_.size() == before) add_empty_folder(folder);
  }

  void add_empty_folder(const InputFile& folder) {
    files_.push_back(child_of(folder, ""));
    files_.back().is_empty_folder = true;
  }

  void add_entry(const fs::directory_entry& entry, InputFile file) {
    if (is_clutter(file.name()))
      return report_unused(notices_, file.shown, "it is a hidden or system file");
    if (entry.is_symlink())
      return refuse(std::move(file), "this is a link, and links are not followed.");
    if (holds(excluded_, entry.path()))
      return report_unused(notices_, file.shown, "it is part of the assignment or its reports");
    if (entry.is_directory()) return add_folder(entry.path(), file);
    if (!entry.is_regular_file()) return refuse(std::move(file), "this is not an ordinary file.");
    try {
      if (!may_be_large(file.name()) && entry.file_size() > limits_.answer_bytes)
        exceed("the file is too large for an answer", "answer_bytes", limits_.answer_bytes);
      add_bytes(file, read_bytes(entry.path(), limits_.file_bytes), 0);
    } catch (const LimitReached&) {
      add_failure(std::move(file));
    } catch (const UsageError& error) {
      refuse(std::move(file), error.what());
    }
  }

  // Recursion through add_archive is bounded by the limit archive_depth.
  void add_bytes(const InputFile& place, std::string bytes, std::uint64_t depth) {
    InputFile file = place;
    try {
      if (is_archive(bytes)) return add_archive(place, bytes, depth);
      DecodedText decoded = decode(std::move(bytes));
      file.text = std::move(decoded.text);
      if (decoded.code_page != nullptr)
        notices_.notice(
            {"legacy-encoding", not_unicode(file.shown, decoded.code_page->name), file.shown});
      files_.push_back(std::move(file));
    } catch (const std::runtime_error&) {
      add_failure(std::move(file));
    }
  }

  void add_archive(const InputFile& archive, std::string_view bytes, std::uint64_t depth) {
    if (depth >= limits_.archive_depth)
      exceed("archives nest too deeply", "archive_depth", limits_.archive_depth);
    InputFile folder = archive;
    folder.parts.back() = without_archive_extension(archive.name());
    // One student's archive gets a share of the allowance, and gives it back if it is refused.
    const bool is_inner = archive.parts.size() > 1;
    const Allowance before = left_;
    const Allowance share = is_inner
                                ? Allowance{std::min(before.bytes, limits_.archive_bytes / 8),
                                            std::min(before.files, limits_.archive_files / 8 + 1)}
                                : before;
    const std::size_t first = files_.size();
    left_ = share;
    try {
      ArchiveReader reader(bytes, limits_, left_);
      while (const auto entry = reader.next()) add_member(reader, *entry, folder, depth);
    } catch (const LimitReached&) {
      if (is_inner) files_.resize(first);
      left_ = before;
      throw;
    } catch (const SyntaxError&) {
      add_failure(archive);
    }
    left_ = {before.bytes - (share.bytes - left_.bytes),
             before.files - (share.files - left_.files)};
    if (files_.size() == first) add_empty_folder(folder);
    std::stable_sort(files_.begin() + static_cast<std::ptrdiff_t>(first), files_.end(),
                     [](const InputFile& a, const InputFile& b) { return a.parts < b.parts; });
  }

  void add_member(ArchiveReader& reader, const ArchiveEntry& entry, const InputFile& folder,
                  std::uint64_t depth) {
    InputFile file = folder;
    const std::string path = replace_all(entry.path, "\\", "/");
    for (const std::string_view part : split(path, '/')) {
      if (part == ".." || file.parts.size() > deepest_folder)
        return report_unused(notices_, folder.shown + "/" + abridge(valid_utf8(path), 200),
                             "its path leads out of the archive or nests too deeply");
      if (!part.empty() && part != ".") file = child_of(file, part);
    }
    const bool clutter =
        std::any_of(file.parts.begin() + static_cast<std::ptrdiff_t>(folder.parts.size()),
                    file.parts.end(), is_clutter);
    if (entry.type == ArchiveEntry::Type::folder) return clutter ? void() : add_empty_folder(file);
    if (clutter) return report_unused(notices_, file.shown, "it is a hidden or system file");
    if (entry.type == ArchiveEntry::Type::other)
      return refuse(std::move(file), "this is a link, and links are not followed.");
    if (entry.is_bare_stream) file = {folder.shown, folder.parts};
    const bool large = may_be_large(file.name());
    const std::uint64_t most = large ? limits_.file_bytes : limits_.answer_bytes;
    std::optional<std::string> bytes;
    try {
      bytes = reader.content(most);
    } catch (const SyntaxError&) {
      return add_failure(std::move(file));
    }
    if (bytes) return add_bytes(file, std::move(*bytes), depth + 1);
    add_problem(std::move(file),
                Result::with_message(
                    Verdict::undecided, "limit",
                    fmt::format("Not graded: the file is too large (the limit \"{}\" is {}).",
                                large ? "file_bytes" : "answer_bytes", most)));
  }

  const Limits& limits_;
  Register& notices_;
  std::vector<fs::path> excluded_;
  Allowance left_;
  std::vector<InputFile> files_;
};

}  // namespace

std::vector<InputFile> read_tree(const fs::path& path, const TreeOptions& options,
                                 Register& notices) {
  return TreeReader(options, notices).read(path);
}

void report_unused(Register& notices, const std::string& file, std::string_view reason,
                   const std::string& student) {
  notices.notice({"unused-file",
                  fmt::format("{} was not used: {}.", file,
                              reason.ends_with('.') ? reason.substr(0, reason.size() - 1) : reason),
                  file, student});
}

}  // namespace myhill
