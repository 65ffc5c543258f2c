// Gathers a class's submissions, joining those of one student, and keeps the ledger of its files.
#pragma once

#include <map>
#include <span>
#include <unordered_map>
#include <unordered_set>

#include "grader/intake/files/tree.hpp"
#include "grader/intake/register/roster.hpp"

namespace myhill {

class Register {
 public:
  Register(const Assignment& assignment, std::span<const InputFile> files, const Roster& roster);

  // `file` is the one of the class's files that it came from, if any. A group's goes to each
  // member.
  void add(Submission submission, const InputFile* file);
  // Enters the file as unused, with a notice.
  void leave_unused(const InputFile& file, std::string_view reason,
                    const std::string& student = {});
  // The same without a notice, for a file of which there is nothing to know.
  void pass_over(const InputFile& file, std::string_view reason);
  // What a platform says of the file.
  void describe(const InputFile& file, bool is_late, bool is_of_a_team);
  void notice(Notice notice) { notices_.push_back(std::move(notice)); }

  // Each of these holds back a zero for something that is missing.
  void may_belong_to(std::string student, Unread cause);
  void may_answer(const Identity& who, Answer perhaps) {
    perhaps_.emplace_back(who, std::move(perhaps));
  }
  void may_belong_to_the_absent(const Unread& cause) { explain_unanswered(any_absent_, cause); }
  // Holds back the zero for a wrong answer in an earlier file.
  void may_replace_answers(const Identity& who, const InputFile& unused) {
    unused_of_.emplace_back(who, &unused);
  }
  void note_unclaimed_work() { has_unclaimed_work_ = true; }
  void may_belong_to_anyone(const InputFile& file, std::uint32_t exercise) {
    unowned_.try_emplace(exercise, file.shown);
  }

  ClassInput finish();

 private:
  [[nodiscard]] std::string why_not_one(const Identity& a, const Identity& b) const;
  std::uint32_t enter(Submission submission);
  void set_pictures_aside(std::span<Answer> attempts, const std::string& student);
  void settle_answers(std::uint32_t position);
  void doubt_replaced_answers();
  void offer_unowned_files();
  ClassInput in_order();

  // In register_roster.cpp.
  [[nodiscard]] std::string key_of(const Identity& who) const;
  Submission* submission_of(const Identity& who);
  void note_unclear_group(const Identity& who, const std::vector<const Group*>& groups);
  void look_for_silent_members();
  void look_for_unknown_groups(const std::vector<std::optional<std::size_t>>& matches);
  void apply_roster();
  [[nodiscard]] std::string id_on_roster(std::size_t position) const;
  void add_absent(std::size_t position, bool has_namesake);

  const Assignment& assignment_;
  std::span<const InputFile> files_;
  const Roster& roster_;
  std::vector<Submission> submissions_;
  std::unordered_map<std::string, std::uint32_t> position_of_;
  std::unordered_map<std::string, std::uint32_t> position_of_account_;
  std::unordered_map<std::uint32_t, std::unordered_set<std::string>> seen_;  // sources and aliases
  std::map<std::uint32_t, std::string> conflicts_;  // why one id is two people's
  std::vector<LedgerEntry> ledger_;
  std::vector<Notice> notices_;
  std::vector<std::pair<Identity, Unread>> about_named_;
  std::vector<std::pair<Identity, Answer>> perhaps_;
  std::vector<std::pair<Identity, const InputFile*>> unused_of_;
  Submission any_absent_{};
  bool has_unclaimed_work_ = false;               // which may be that of someone who seems absent
  std::map<std::uint32_t, std::string> unowned_;  // paths, by exercise
};

}  // namespace myhill
