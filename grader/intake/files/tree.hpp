// Flattens folders and archives into one list of decoded files. Nothing is unpacked to disk, and no
// link is followed, so a submission cannot reach outside itself.
#pragma once

#include <filesystem>
#include <memory>

#include "grader/exercise/result.hpp"
#include "grader/intake/files/contents.hpp"
#include "grader/intake/files/scans.hpp"

namespace myhill {

// Why a file has no text.
struct FileProblem {
  // For the instructor, to whom the cause's advice is of no use.
  [[nodiscard]] std::string_view why_unused() const {
    return std::string_view(cause).substr(
        0, scan.extension.empty() ? cause.size() : cause.find(" Hand in "));
  }

  std::string cause;
  Result result;         // stands for any answer that the file may hold
  std::uint64_t digest;  // of its size and its beginning, as version 1 of the fingerprints has it
  Scan scan;
};

// An office file, which may hold more than its text shows.
struct OfficeScans {
  Scan whole;
  std::vector<Scan> pictures{};  // for each picture_mark, if that is known
};

inline constexpr std::string_view hidden_file = "it is a hidden or system file";

struct InputFile : Contents {
  enum class Type : std::uint8_t {
    file,
    clutter,       // hidden, or part of the assignment: not read
    empty_folder,  // no file at all, but it may be an absent student's
    gap            // the rest of an archive or folder that could not be read to its end
  };

  [[nodiscard]] const std::string& name() const { return parts.back(); }

  std::string shown;  // the path for messages, which no other file has
  std::vector<std::string>
      parts;  // from the argument's own name down; an archive counts as a folder
  std::uint32_t argument = 0;
  Type type = Type::file;
  std::string_view why_clutter{};
  std::shared_ptr<const FileProblem> problem{};
  std::shared_ptr<const OfficeScans> document{};
};

// Stops the run, for a file that holds a class.
[[noreturn]] void throw_not_whole(const InputFile& file, std::string_view cause);

struct TreeOptions {
  const Limits& limits;
  std::vector<std::filesystem::path> excluded{};  // the spec's own files, and the like
  ScanStore* scans = nullptr;
};

// In the order of the arguments, and then of the names. Throws UsageError if one of `paths` itself
// cannot be opened.
std::vector<InputFile> read_trees(const std::vector<std::string>& paths,
                                  const TreeOptions& options);

}  // namespace myhill
