// Puts an instructor's marks and comments on the results that they were given for.
//
// The marks of a run are those that its folder keeps, and those of its overrides files. Here they
// are sorted by what they are for, and docket.hpp says which of them stand. A mark for everyone
// counts where a student has none of their own.
#pragma once

#include <map>
#include <set>

#include "grader/grading/docket.hpp"

namespace myhill {

// One that an earlier run left in the folder.
struct KeptMark {
  OverrideEntry entry;
  std::string why_dropped{};  // if it cannot be taken over
};

class Addressees;

class Overrides {
 public:
  // Throws UsageError for a faulty entry in `given`. One whose student is not in the class becomes
  // a notice. `keys` are the assignment's key_digests.
  Overrides(const std::vector<OverrideFile>& given, const std::vector<KeptMark>& kept,
            const Assignment& assignment, std::vector<std::string> keys, ClassInput& input);

  // What is stale, disputed or replaced becomes a notice.
  void apply(std::span<MarkedStudent> students);

  // What the folder is to keep, under the class's own ids. A group's is there once for each member.
  [[nodiscard]] std::vector<const OverrideEntry*> entries() const;
  // Those of the files that are for nobody in this class.
  [[nodiscard]] const std::vector<OverrideEntry>& unused() const { return unused_; }
  // The kept marks that this run has no place for, and that nothing replaces or removes.
  [[nodiscard]] const std::vector<KeptMark>& dropped() const { return dropped_; }
  [[nodiscard]] const std::string& key_of(std::size_t exercise) const { return keys_[exercise]; }

 private:
  struct Seat {
    friend bool operator<(const Seat& a, const Seat& b) {
      return std::tie(a.student, a.exercise, a.part, a.item) <
             std::tie(b.student, b.exercise, b.part, b.item);
    }

    std::size_t student;   // their position from 1, or 0 for everyone
    std::size_t exercise;  // its position, or the number of exercises for the total
    Part part = Part::whole;
    std::string item{};
  };
  // Of an exercise's parts, or of a total.
  using Rulings = std::array<Ruling, 3>;

  // Gives why the entry has no place, or nothing.
  std::string seat(OverrideEntry entry, bool is_kept, const Addressees& addressees);
  void remove_by_name(const std::vector<OverrideFile>& given);
  void settle_rubrics();
  Ruling settle(Docket& docket, const Basis& now);
  // A score for a part cannot stand beside one for the whole. If just one of them is written by
  // hand for this run, it replaces the other. Otherwise they are disputed.
  void weigh_against_whole(const Seat& seat, Rulings& rulings, bool is_part_by_hand,
                           bool is_whole_by_hand);
  // By exercise, and then for the total.
  std::vector<Rulings> rulings_of(std::size_t position, const MarkedStudent* student);
  [[nodiscard]] Marking marking_from(const Rulings& own, std::size_t exercise) const;

  const Assignment& assignment_;
  ClassInput& input_;
  std::vector<std::string> keys_;
  std::map<Seat, Docket> dockets_;
  std::vector<Rubric> rubrics_;  // with the changes that entries make
  std::set<std::pair<std::size_t, std::string>> disputed_items_;
  std::vector<Rulings> for_everyone_;
  std::vector<OverrideEntry> unused_;
  std::vector<KeptMark> dropped_;
};

}  // namespace myhill
