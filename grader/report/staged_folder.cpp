#include "grader/report/staged_folder.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/input/hash.hpp"
#include "grader/system/files.hpp"

namespace myhill {

namespace fs = std::filesystem;

using FileState = Manifest::State;

bool was_interrupted(const fs::path& folder) {
  std::error_code absent;
  return fs::exists(folder / incomplete_file_name, absent);
}

StagedFolder::StagedFolder(const fs::path& folder, const std::vector<fs::path>& inputs, bool force)
    : folder_(folder), staging_(folder / ".myhill-staging"), force_(force) {
  for (const fs::path& input : inputs)
    input_names_.insert(inputs_.insert(real_path(input)).first->filename());
  std::error_code error;
  for (fs::path path = folder_;
       path.has_relative_path() && !fs::exists(fs::symlink_status(path, error));
       path = path.parent_path())
    created_.push_back(path);
  fs::create_directories(folder_, error);
  if (error)
    throw UsageError(
        fmt::format("cannot create the folder {}: {}", folder_.string(), error.message()));
  lock_.emplace(folder_);
  previous_.emplace(folder_);
  fs::remove_all(staging_, error);
  fs::create_directory(staging_);
}

StagedFolder::~StagedFolder() {
  std::error_code ignored;
  fs::remove_all(staging_, ignored);
  // This fails unless they are empty, as they are after a run that was refused.
  for (const fs::path& path : created_) fs::remove(path, ignored);
}

void StagedFolder::announce(const std::string& name) {
  names_.insert(name);
  const std::size_t slash = name.rfind('/');
  if (slash == std::string::npos || !folders_.insert(name.substr(0, slash)).second) return;
  fs::create_directories(staging_ / name.substr(0, slash));
  std::error_code absent;
  if (!fs::exists(fs::symlink_status(folder_ / name.substr(0, slash), absent)))
    new_folders_.insert(name.substr(0, slash));
}

bool StagedFolder::is_in_new_folder(const std::string& name) const {
  return new_folders_.contains(name.substr(0, name.rfind('/')));
}

Output StagedFolder::create(const std::string& name) {
  announce(name);
  return Output(staging_ / name, &checksums_[name]);
}

void StagedFolder::write(const std::string& name, std::string_view bytes) {
  const std::uint64_t checksum = checksums_[name] = stable_hash(bytes);
  announce(name);
  if (!is_in_new_folder(name) && previous_->has_file(name, checksum)) {
    unchanged_.insert(name);
    return;
  }
  Output file(staging_ / name);
  file.write(bytes);
  file.close(false);
}

// In a single step.
void StagedFolder::put(const std::string& name, std::string_view bytes) const {
  Output file(staging_ / name);
  file.write(bytes);
  file.close();
  fs::rename(staging_ / name, folder_ / name);
}

bool StagedFolder::is_input(const std::string& name) const {
  const fs::path path = folder_ / name;
  std::error_code absent;
  // Resolving a path is slow, and only a link changes its last part.
  return (input_names_.contains(path.filename()) || fs::is_symlink(path, absent)) &&
         inputs_.contains(real_path(path));
}

std::string_view StagedFolder::objection_to(const std::string& name) const {
  const FileState state = previous_->state_of(name);
  return state == FileState::absent    ? ""
         : is_input(name)              ? "is an input of this run"
         : state == FileState::foreign ? "was not written by myhill"
         : state == FileState::edited  ? "was edited after myhill wrote it"
                                       : "";
}

void StagedFolder::require_room() const {
  constexpr std::size_t most_named = 20;
  std::vector<std::string> objections;
  for (const std::string& name : names_) {
    if (is_in_new_folder(name)) continue;
    const fs::path path = folder_ / name;
    std::error_code absent;
    const fs::file_status status = fs::symlink_status(path, absent);
    if (fs::is_directory(status))
      throw UsageError(fmt::format("cannot write {}: it is a folder", path.string()));
    if (force_ || (fs::is_regular_file(status) && taken_over_.contains(name))) continue;
    const std::string_view objection = objection_to(name);
    if (!objection.empty()) objections.push_back(fmt::format("  {} {}", path.string(), objection));
  }
  const std::size_t count = objections.size();
  if (count == 0 && (force_ || objection_.empty())) return;
  if (count == 0) throw UsageError("nothing was written, because " + objection_);
  if (count > most_named) {
    objections.resize(most_named);
    objections.push_back(fmt::format("  and {} more", count - most_named));
  }
  throw UsageError(
      fmt::format("nothing was written, because {} would be replaced:\n{}\nMove {}, choose another "
                  "--out, or add --force.{}",
                  counted(count, "file"), join(objections, "\n"), count == 1 ? "it" : "them",
                  objection_.empty() ? "" : "\nAlso, " + objection_));
}

void StagedFolder::move_in(const std::vector<std::string>& changed,
                           const std::string& listing) const {
  const auto move = [&](const std::string& name) { fs::rename(staging_ / name, folder_ / name); };
  if (holds(changed, marks_file_name)) move(marks_file_name);
  // Both sets are listed while the folder may hold some of each.
  put(Manifest::file_name, previous_->text() + listing);
  // What shows the whole class goes first and comes last.
  std::vector<std::string> last;
  for (const std::string& name : changed) {
    if (has(name, "/") || name == marks_file_name) continue;
    fs::remove(folder_ / name);
    last.push_back(name);
  }
  for (const std::string& folder : new_folders_) move(folder);
  for (const std::string& name : changed) {
    if (has(name, "/") && !is_in_new_folder(name)) move(name);
  }
  for (const std::string& name : last) move(name);
}

std::vector<std::string> StagedFolder::commit() {
  // Whatever could make a rename fail is found before the first file is replaced.
  require_room();
  std::string listing;
  std::vector<std::string> changed, gone, remarks;
  for (const std::string& name : names_) {
    listing += Manifest::line_for(name, checksums_.at(name));
    // Replacing a file makes the system write it out at once, which is slow for a whole class's.
    if (is_in_new_folder(name) ||
        (!unchanged_.contains(name) && !previous_->has_file(name, checksums_.at(name))))
      changed.push_back(name);
  }
  for (const auto& [name, hash] : previous_->entries()) {
    if (names_.contains(name)) continue;
    if (const std::string_view objection = objection_to(name); objection.empty()) {
      gone.push_back(name);
    } else {
      remarks.push_back(fmt::format("{} is not from this run. It was kept, because it {}.",
                                    (folder_ / name).string(), objection));
    }
  }
  if (!changed.empty() || !gone.empty()) {
    put(incomplete_file_name,
        "myhill was stopped while it replaced the files in this folder, so some are old, some new "
        "and some missing.\nHand nothing out from here. Run the same command again: your marks "
        "are safe.\n");
    std::error_code ignored;
    for (const std::string& name : gone) fs::remove(folder_ / name, ignored);
    move_in(changed, listing);
  }
  put(Manifest::file_name, listing);
  fs::remove(folder_ / incomplete_file_name);
  return remarks;
}

}  // namespace myhill
