#pragma once

#include <map>
#include <optional>
#include <set>
#include <vector>

#include "grader/report/manifest.hpp"
#include "grader/report/output.hpp"
#include "grader/system/durable.hpp"

namespace myhill {

// Writes a set of files beside their destination, and moves them in only when all are complete.
// A full disk or an interruption therefore leaves the earlier set whole.
class StagedFolder {
 public:
  // Without `force` it replaces only what myhill wrote, if that is unchanged and none of `inputs`.
  StagedFolder(const std::filesystem::path& folder,
               const std::vector<std::filesystem::path>& inputs, bool force);
  StagedFolder(const StagedFolder&) = delete;
  StagedFolder& operator=(const StagedFolder&) = delete;
  ~StagedFolder();

  // `name` is relative, and made by the program: see safe_file_name.
  Output create(const std::string& name);
  // For a file that will be created later.
  void announce(std::string name) { names_.insert(std::move(name)); }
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
  // Empty if the file may go.
  [[nodiscard]] std::string_view objection_to(const std::string& name) const;

  std::filesystem::path folder_, staging_;
  std::set<std::filesystem::path> inputs_, input_names_, staged_folders_;
  bool force_;
  std::vector<std::filesystem::path> created_;  // the folder and those around it, if they are new
  std::set<std::string> names_, taken_over_;
  std::string objection_;
  std::map<std::string, std::uint64_t> checksums_;
  std::optional<FolderLock> lock_;
  std::optional<Manifest> previous_;
};

}  // namespace myhill
