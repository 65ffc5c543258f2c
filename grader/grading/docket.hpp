// All the entries for one thing, such as one student's answer, and which of them stand.
//
// - An entry from the report replaces those that its marker had seen, and no other.
// - An entry written by hand replaces what the folder keeps.
// - A student's own entry beats their team's.
// - An entry stands only while the answer, the key and the points are those that it was given for.
//   If none does, it is stale.
// - If those that stand give different values, they are disputed. Their comments are joined.
//
// What is stale or disputed stays on file, and the answer waits for a person.
#pragma once

#include <functional>

#include "grader/grading/override_file.hpp"

namespace myhill {

// What an entry is given for now. What is empty does not count.
struct Basis {
  std::vector<std::string> fingerprints{};  // as fingerprints_of gives them
  std::string key{};
  std::optional<double> points{};
  const Rubric* rubric = nullptr;
};

struct Ruling {
  const OverrideEntry* valued = nullptr;
  std::vector<std::string> comments{};
  Hold hold = Hold::none;
};

class Docket {
 public:
  // `subject` is as "the answer of s001 to q1".
  struct Voice {
    std::string subject;
    std::function<void(std::string_view code, const OverrideEntry& entry, std::string text)> tell;
  };

  // Throws UsageError if there are absurdly many.
  void add(OverrideEntry entry, bool is_kept);
  // Call it once. It records in each entry that stands what it was given for.
  Ruling settle(const Basis& now, const Voice& voice);
  [[nodiscard]] const OverrideEntry& any_entry() const {
    return given_.empty() ? kept_.front() : given_.front();
  }
  [[nodiscard]] const std::vector<OverrideEntry>& given() const { return given_; }
  // Among what is given for this run, before it is settled.
  [[nodiscard]] bool has_score_by_hand() const;
  void forget() { kept_.clear(); }
  // After it is settled: takes its marks away for good, and keeps their comments.
  void withdraw();
  // After that, what the folder is to keep. A removal stays, so that an old file cannot undo it.
  [[nodiscard]] const std::vector<OverrideEntry>& entries() const { return kept_; }

 private:
  void inherit(OverrideEntry& entry, const Basis& now, const Voice& voice) const;
  void put_own_before_team(const Voice& voice);
  void drop_the_weaker(const Basis& now, const Voice& voice);
  void replace_by_hand(const Basis& now, const Voice& voice);
  void drop_replaced(const Voice& voice);
  void join_equals();

  std::vector<OverrideEntry> given_, kept_;
};

}  // namespace myhill
