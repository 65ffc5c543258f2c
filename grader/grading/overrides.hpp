// Puts an instructor's marks and comments on the results that they were given for.
//
// The marks of a run are those that its folder keeps, changed by those of its overrides file. A
// mark is applied only while the answer, the key and the points are those that it was given for.
// Otherwise it is stale: it stays on file, and the answer waits for a person.
#pragma once

#include <map>

#include "grader/grading/batch.hpp"
#include "grader/grading/override_file.hpp"

namespace myhill {

// One that an earlier run left in the folder.
struct KeptMark {
  OverrideEntry entry;
  std::string why_dropped{};  // if it cannot be taken over
};

struct StaleOverride {
  const OverrideEntry* entry;
  std::string_view what_changed;   // "the answer", "the key" or "the number of points"
  std::optional<double> rescaled;  // the same share of the points, if only those have changed
};

class Addressees;

class Overrides {
 public:
  // Throws UsageError for a faulty entry in `given`. One whose student is not in the class becomes
  // a notice. `keys` are the assignment's key_digests.
  Overrides(const OverrideFile& given, const std::vector<KeptMark>& kept,
            const Assignment& assignment, std::vector<std::string> keys, ClassInput& input);

  // Records in each entry that fits what it was given for. One that is stale becomes a notice.
  void apply(std::span<MarkedStudent> students);

  // By student and exercise, under the class's own ids. A group's is there once for each member.
  [[nodiscard]] std::vector<const OverrideEntry*> entries() const;
  // Those of the file that are for nobody in this class.
  [[nodiscard]] const std::vector<OverrideEntry>& unused() const { return unused_; }
  // The kept marks that this run has no place for, and that nothing replaces or removes.
  [[nodiscard]] const std::vector<KeptMark>& dropped() const { return dropped_; }
  [[nodiscard]] const std::string& key_of(std::size_t exercise) const { return keys_[exercise]; }

 private:
  // A student, and an exercise's position.
  using Seat = std::pair<const Submission*, std::size_t>;

  struct Override {
    OverrideEntry entry;
    bool is_kept = false;
    std::optional<OverrideEntry> replaced{};  // the kept mark in whose place it stands
    std::optional<StaleOverride> stale{};
  };

  void take_given(const OverrideEntry& entry, const Addressees& addressees);
  void take_kept(const KeptMark& kept, const Addressees& addressees);
  void seat_kept(const KeptMark& kept, const Seat& seat);
  void remove_by_name();
  void apply_one(Override& change, MarkedStudent& student, std::size_t exercise);

  const Assignment& assignment_;
  std::vector<Notice>& notices_;
  std::string file_;
  std::vector<std::string> keys_;
  std::map<Seat, Override> by_seat_;
  std::vector<OverrideEntry> unused_;
  std::vector<KeptMark> dropped_;
};

}  // namespace myhill
