#pragma once

#include <map>
#include <optional>
#include <set>
#include <vector>

#include "grader/report/manifest.hpp"
#include "grader/report/output.hpp"
#include "grader/system/durable.hpp"

namespace myhill {

inline constexpr const char* marks_file_name = "marks.json";
// It is in a folder from the first file that a run replaces to the last.
inline constexpr const char* incomplete_file_name = "INCOMPLETE.txt";

bool was_interrupted(const std::filesystem::path& folder);

// Writes a set of files beside their destination, and moves them in only when all are complete.
// A full disk or an interruption therefore leaves the earlier set whole. If the program is killed
// while it moves them, the folder says so, and has no earlier grades beside later feedback.
class StagedFolder {
 public:
  // Without `force` it replaces only what myhill wrote, if that is unchanged and none of `inputs`.
  StagedFolder(const std::filesystem::path& folder,
               const std::vector<std::filesystem::path>& inputs, bool force);
  StagedFolder(const StagedFolder&) = delete;
  StagedFolder& operator=(const StagedFolder&) = delete;
  ~StagedFolder();

  // `name` is relative, at most one folder deep, and made by the program: see safe_file_name.
  Output create(const std::string& name);
  // For one of many small files, which need not be on the disk at once.
  void write(const std::string& name, std::string_view bytes);
  // For a file that will be created later.
  void announce(const std::string& name);
  // The file that replaces this one has all that it holds, so it may go whoever wrote it.
  void take_over(std::string name) { taken_over_.insert(std::move(name)); }
  // Another reason to write nothing without `force`. It is told with the files that are in the
  // way, so that forcing the one does not do the other unawares.
  void object(std::string reason) { objection_ = std::move(reason); }
  // Throws UsageError, naming each file that is in the way.
  void require_room() const;
  // Also removes what the previous run wrote and this one did not, so nothing stale is uploaded.
  // A file that would not change is left as it is. Gives a sentence for whatever it kept instead.
  std::vector<std::string> commit();

 private:
  [[nodiscard]] bool is_input(const std::string& name) const;
  [[nodiscard]] bool is_in_new_folder(const std::string& name) const;
  void put(const std::string& name, std::string_view bytes) const;
  void move_in(const std::vector<std::string>& changed, const std::string& listing) const;
  // Empty if the file may go.
  [[nodiscard]] std::string_view objection_to(const std::string& name) const;

  std::filesystem::path folder_, staging_;
  std::set<std::filesystem::path> inputs_, input_names_;
  std::set<std::string> folders_, new_folders_;  // inside it. A new one is moved in whole
  bool force_;
  std::vector<std::filesystem::path> created_;  // the folder and those around it, if they are new
  std::set<std::string> names_, taken_over_, unchanged_;
  std::string objection_;
  std::map<std::string, std::uint64_t> checksums_;
  std::optional<FolderLock> lock_;
  std::optional<Manifest> previous_;
};

}  // namespace myhill
