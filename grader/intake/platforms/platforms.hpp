// Tells from a file's path whose it is, in a course platform's download. A new platform is a file
// in this folder and a line in the table in platforms.cpp.
#pragma once

#include <functional>
#include <optional>
#include <span>

#include "grader/intake/files/submission.hpp"
#include "grader/intake/files/tree.hpp"

namespace myhill {

struct PlatformFile {
  std::vector<Identity> owners;   // several for a group
  std::size_t depth = 0;          // the part of its path that names them
  std::string name{};             // that part as the student named it, if it is more than a folder
  std::string name_if_renamed{};  // the same, if the platform has added to it
  std::optional<std::string> text{};  // what the student typed, if the file is the platform's own
  std::string comment{};              // that they added to that text
  bool has_banner = false;            // as for html_to_page
  bool is_late = false;
};

using Recogniser = std::function<std::optional<PlatformFile>(const InputFile&)>;

// Each may look through the whole download for an index.
Recogniser gradescope_recogniser(std::span<const InputFile> files);
Recogniser moodle_recogniser(std::span<const InputFile> files);
Recogniser blackboard_recogniser(std::span<const InputFile> files);
Recogniser brightspace_recogniser(std::span<const InputFile> files);
Recogniser canvas_recogniser(std::span<const InputFile> files);

// "Feb 1, 2030 9:15 AM", from the name of an attempt's folder or file. Empty for any other name.
std::string brightspace_time(std::string_view name);

struct Platform {
  std::string_view name;
  Recogniser (*make_recogniser)(std::span<const InputFile>);
};

// Those whose names are the least likely to be chance come first.
std::span<const Platform> platforms();
// As --layout names it. Null for a pattern.
const Platform* platform_called(std::string_view name);

// For a download that is flat: calls `read` on the names that belong to files or students'
// archives.
std::optional<PlatformFile> in_flat_download(const InputFile& file,
                                             std::optional<PlatformFile> (*read)(std::string_view));

}  // namespace myhill
