#include "grader/report/staged_folder.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/system/files.hpp"

namespace myhill {

namespace fs = std::filesystem;

using FileState = Manifest::State;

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
}

StagedFolder::~StagedFolder() {
  std::error_code ignored;
  fs::remove_all(staging_, ignored);
  // This fails unless they are empty, as they are after a run that was refused.
  for (const fs::path& path : created_) fs::remove(path, ignored);
}

Output StagedFolder::create(const std::string& name) {
  const fs::path path = staging_ / name;
  if (staged_folders_.insert(path.parent_path()).second) fs::create_directories(path.parent_path());
  names_.insert(name);
  return Output(path, &checksums_[name]);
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

std::vector<std::string> StagedFolder::commit() {
  // Whatever could make a rename fail is found before the first file is replaced.
  require_room();
  std::string listing;
  std::set<fs::path> folders;
  for (const std::string& name : names_) {
    listing += Manifest::line_for(name, checksums_.at(name));
    const fs::path parent = (folder_ / name).parent_path();
    if (folders.insert(parent).second) fs::create_directories(parent);
  }
  std::vector<std::string> remarks;
  // Both sets are listed while the folder may hold some of each.
  write_file_atomically(folder_ / Manifest::file_name, previous_->text() + listing);
  // Replacing a file makes the system write it out at once, which is slow for a whole class's.
  for (const std::string& name : names_) {
    if (!previous_->has_file(name, checksums_.at(name)))
      fs::rename(staging_ / name, folder_ / name);
  }
  for (const auto& [name, hash] : previous_->entries()) {
    if (names_.contains(name)) continue;
    std::error_code ignored;
    if (const std::string_view objection = objection_to(name); objection.empty()) {
      fs::remove(folder_ / name, ignored);
    } else {
      remarks.push_back(fmt::format("{} is not from this run. It was kept, because it {}.",
                                    (folder_ / name).string(), objection));
    }
  }
  write_file_atomically(folder_ / Manifest::file_name, listing);
  return remarks;
}

}  // namespace myhill
