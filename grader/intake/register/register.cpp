#include "grader/intake/register/register.hpp"

#include <fmt/format.h>

#include <numeric>

#include "core/support/text.hpp"
#include "grader/intake/names/traits.hpp"
#include "grader/intake/register/attachments.hpp"
#include "grader/intake/register/attempts.hpp"
#include "grader/intake/register/borders.hpp"
#include "grader/intake/register/file_caveats.hpp"
#include "grader/intake/register/split_students.hpp"
#include "grader/outline/name_words.hpp"

namespace myhill {
namespace {

constexpr std::uint32_t set_aside = UINT32_MAX;

template <class T>
void sort_and_drop_repeats(std::vector<T>& items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

}  // namespace

Register::Register(const Assignment& assignment, std::span<const InputFile> files,
                   const Roster& roster)
    : assignment_(assignment), files_(files), roster_(roster), ledger_(files.size()) {
  position_of_.reserve(2 * (files.size() + 2 * roster.enrolled().size()));
}

void Register::add(Submission submission, const InputFile* file) {
  std::erase_if(submission.answers,
                [](const Answer& answer) { return !answer.problem && trim(answer.text).empty(); });
  if (!is_ascii(submission.who.student))
    submission.who.student = composed_form(submission.who.student);
  const auto number =
      static_cast<std::uint32_t>(file == nullptr ? files_.size() : file - files_.data());
  LedgerEntry unlisted;
  LedgerEntry& entry = file == nullptr ? unlisted : ledger_[number];
  for (Answer& answer : submission.answers) {
    answer.file = number;
    if (!answer.problem) remove_borders(answer, *assignment_.exercises[answer.exercise]);
    if (file != nullptr) add_caveats_of(*file, *assignment_.exercises[answer.exercise], answer);
    const bool is_listed_in_place = answer.exercise < entry.exercises.size() &&
                                    entry.exercises[answer.exercise] == answer.exercise;
    if (!answer.is_fallback && !is_listed_in_place && !holds(entry.exercises, answer.exercise))
      entry.exercises.push_back(answer.exercise);
  }
  if (file != nullptr) attach_scans(*file, submission);
  const std::vector<const Group*> groups = roster_.groups().meant_by(submission.who);
  if (groups.size() > 1) note_unclear_group(submission.who, groups);
  if (groups.size() != 1) return entry.students.push_back(enter(std::move(submission)));
  for (const Identity& member : groups[0]->members) {
    Submission share = submission;
    share.who = member;
    share.who.aliases.push_back(fmt::format("{}{}", group_alias, submission.who.student));
    // Members are told apart by their accounts, as they may be known only by name.
    const auto known = position_of_.find(key_of(member));
    if (known != position_of_.end() &&
        !why_two_people(submissions_[known->second].who, member).empty())
      share.who.student += "_" + member.aliases.back();
    entry.students.push_back(enter(std::move(share)));
  }
}

std::string Register::why_not_one(const Identity& a, const Identity& b) const {
  // The roster joins records by a name too, which a stranger may share.
  if (id_key(a.student) != id_key(b.student) && !shape_of(a.student).empty() &&
      shape_of(a.student) == shape_of(b.student) &&
      !(roster_.has_id(a.student) && roster_.has_id(b.student)))
    return fmt::format("the ids {} and {}", quote(a.student), quote(b.student));
  if (a.aliases == b.aliases && a.name == b.name) return differing_trait(a, b);
  const auto group = alias_of(a, group_alias);
  const auto other_group = alias_of(b, group_alias);
  if (group && other_group && group != other_group)
    return fmt::format("the groups {} and {}", quote(*group), quote(*other_group));
  return why_two_people(a, b);
}

std::uint32_t Register::enter(Submission submission) {
  const std::string key = key_of(submission.who);
  auto position = static_cast<std::uint32_t>(submissions_.size());
  // Moodle's download and its worksheet give one account different ids.
  if (const auto account = alias_of(submission.who, moodle_alias);
      account && !position_of_.contains(key)) {
    const std::string named = fmt::format("{} {}", *account, loose_name(submission.who.name));
    position = position_of_account_.try_emplace(named, position).first->second;
  }
  const auto entry = position_of_.try_emplace(key, position).first;
  const bool is_new = entry->second == submissions_.size();
  if (is_new) {
    submissions_.push_back(std::move(submission));
    return entry->second;
  }
  Submission& known = submissions_[entry->second];
  if (std::string why = why_not_one(known.who, submission.who); !why.empty())
    conflicts_.try_emplace(entry->second, std::move(why));
  merge_traits(known.who, submission.who);
  known.is_work_expected |= submission.is_work_expected;
  known.is_late |= submission.is_late;
  std::move(submission.attachments.begin(), submission.attachments.end(),
            std::back_inserter(known.attachments));
  if (known.who.name.empty()) known.who.name = submission.who.name;
  if (id_key(known.who.student) != id_key(submission.who.student))
    submission.who.aliases.push_back(submission.who.student);
  std::unordered_set<std::string>& seen = seen_[entry->second];
  const auto add_new = [&](const char* sort, std::vector<std::string>& all,
                           const std::vector<std::string>& more) {
    for (std::size_t i = seen.insert(sort).second ? 0 : all.size(); i < all.size(); ++i)
      seen.insert(sort + all[i]);
    std::copy_if(more.begin(), more.end(), std::back_inserter(all),
                 [&](const std::string& each) { return seen.insert(sort + each).second; });
  };
  add_new("source ", known.sources, submission.sources);
  // Each record is compared with all of these, and a platform may give one for each attempt.
  constexpr std::size_t most_aliases = 100;
  if (known.who.aliases.size() < most_aliases)
    add_new("alias ", known.who.aliases, submission.who.aliases);
  std::move(submission.answers.begin(), submission.answers.end(),
            std::back_inserter(known.answers));
  if (submission.unread) explain_unanswered(known, *submission.unread);
  return entry->second;
}

void Register::describe(const InputFile& file, bool is_late, bool is_of_a_team) {
  LedgerEntry& entry = ledger_[static_cast<std::size_t>(&file - files_.data())];
  entry.is_late = is_late;
  entry.is_of_a_team = is_of_a_team;
}

void Register::pass_over(const InputFile& file, std::string_view reason) {
  ledger_[static_cast<std::size_t>(&file - files_.data())].unused =
      reason.ends_with('.') ? reason.substr(0, reason.size() - 1) : reason;
}

void Register::leave_unused(const InputFile& file, std::string_view reason,
                            const std::string& student) {
  pass_over(file, reason);
  notice({"unused-file",
          fmt::format("{} was not used: {}.", file.shown,
                      ledger_[static_cast<std::size_t>(&file - files_.data())].unused),
          file.shown, student});
}

void Register::may_belong_to(std::string student, Unread cause) {
  about_named_.emplace_back(Identity{std::move(student)}, std::move(cause));
}

// A picture beside the file that it shows is not a second answer, but it may be the real one.
void Register::set_pictures_aside(std::span<Answer> attempts, const std::string& student) {
  const auto is_text = [](const Answer& answer) { return !answer.problem; };
  if (std::none_of(attempts.begin(), attempts.end(), is_text)) return;
  std::vector<std::string> pictures;
  for (Answer& answer : attempts) {
    if (answer.file >= files_.size() || !files_[answer.file].problem) continue;
    leave_unused(files_[answer.file], files_[answer.file].problem->why_unused(), student);
    pictures.push_back(files_[answer.file].shown);
    answer.exercise = set_aside;
  }
  const auto is_an_attempt = [](const Answer& answer) { return answer.exercise != set_aside; };
  const bool is_alone = std::count_if(attempts.begin(), attempts.end(), is_an_attempt) == 1;
  for (Answer& answer : attempts) {
    if (pictures.empty() || answer.problem) continue;
    answer.is_unordered &= !is_alone;
    answer.doubt(
        {fmt::format("{} is for this exercise too, and only a person can read it.", pictures[0]),
         {},
         true});
  }
}

// Sorts by exercise and attempt, and drops copies of one answer.
void Register::settle_answers(std::uint32_t position) {
  Submission& submission = submissions_[position];
  std::vector<Answer>& answers = submission.answers;
  const auto by_exercise = [](const Answer& a, const Answer& b) {
    return std::pair(a.exercise, a.is_fallback) < std::pair(b.exercise, b.is_fallback);
  };
  if (!std::is_sorted(answers.begin(), answers.end(), by_exercise))
    std::stable_sort(answers.begin(), answers.end(), by_exercise);
  if (std::any_of(answers.begin(), answers.end(),
                  [](const Answer& each) { return each.is_reason; }))
    attach_reasons(answers);
  submission.is_late |= roster_.calls_late(submission.who);
  for (auto begin = answers.begin(); begin != answers.end();) {
    const auto end = std::find_if(begin, answers.end(),
                                  [&](const Answer& each) { return by_exercise(*begin, each); });
    if (end - begin > 1) {
      order_attempts({begin, end}, files_);
      set_pictures_aside({begin, end}, submission.who.student);
    }
    begin = end;
  }
  std::erase_if(answers, [](const Answer& answer) { return answer.exercise == set_aside; });
  const auto adds_nothing = [](const Answer& a, const Answer& b) {
    return a.exercise == b.exercise &&
           (b.is_fallback ||
            (!a.problem && !b.problem && !a.caveats && !b.is_unordered &&
             (!a.is_superseded || b.is_superseded) && trim(a.text) == trim(b.text)));
  };
  answers.erase(std::unique(answers.begin(), answers.end(), adds_nothing), answers.end());

  const std::string& student = submission.who.student;
  if (const auto conflict = conflicts_.find(position); conflict != conflicts_.end()) {
    const std::string text =
        fmt::format("{} may be two people: the id comes with {} (in {}).", student,
                    conflict->second, abridge(join(submission.sources, ", "), 400));
    notice({"conflict", text, {}, student});
    for (Answer& answer : answers) answer.doubt({text});
    explain_unanswered(submission, unused_text("conflict", text, ""));
  } else if (submission.sources.size() > 1) {
    notice({"duplicate-submission",
            fmt::format("{} has {} submissions: {}.", student, submission.sources.size(),
                        abridge(join(submission.sources, ", "), 1000)),
            submission.sources.back(), student});
  }
  if (!submission.unread || submission.unread->unopened_file.empty()) return;
  for (Answer& answer : answers)
    answer.own_caveats().if_unreadable = fmt::format(
        "The answer may be in {}, which only a person can read.", submission.unread->unopened_file);
}

void Register::doubt_replaced_answers() {
  std::map<Submission*, const InputFile*> latest;
  for (const auto& [who, file] : unused_of_) {
    const InputFile*& known = latest[submission_of(who)];
    if (known == nullptr || is_surely_later(*file, *known)) known = file;
  }
  latest.erase(nullptr);
  for (const auto& [submission, file] : latest) {
    for (Answer& answer : submission->answers) {
      if (answer.file < files_.size() && is_surely_later(*file, files_[answer.file]))
        answer.doubt(
            {fmt::format("{} was not used, and may be a later attempt.", file->shown), {}, true});
    }
  }
}

void Register::offer_unowned_files() {
  for (const auto& [exercise, file] : unowned_) {
    const std::string& id = assignment_.exercises[exercise]->id;
    const auto result = std::make_shared<const Result>(Result::with_message(
        Verdict::missing, "unowned-file",
        fmt::format("No answer was found. A file for {} was handed in under nobody's name.", id)));
    std::vector<std::string> students;
    for (Submission& submission : submissions_) {
      std::vector<Answer>& answers = submission.answers;
      const auto place =
          std::find_if(answers.begin(), answers.end(),
                       [at = exercise](const Answer& each) { return each.exercise >= at; });
      if ((place != answers.end() && place->exercise == exercise) ||
          (submission.unread && submission.unread->result.unopened))
        continue;
      answers.insert(place, {.exercise = exercise, .problem = result, .is_fallback = true});
      students.push_back(submission.who.student);
    }
    if (students.empty()) continue;
    notice({"unowned-file",
            fmt::format("{} may be the work of a student who has no answer to {}: {}.", file, id,
                        abridge(join(students, ", "), 400)),
            file});
  }
}

ClassInput Register::in_order() {
  std::vector<std::uint32_t> order(submissions_.size());
  std::iota(order.begin(), order.end(), 0);
  const auto by_student = [&](std::uint32_t a, std::uint32_t b) {
    return submissions_[a].who.student < submissions_[b].who.student;
  };
  ClassInput input{{}, std::move(notices_)};
  std::vector<std::uint32_t> new_position = order;
  if (std::is_sorted(order.begin(), order.end(), by_student)) {
    input.submissions = std::move(submissions_);
  } else {
    std::stable_sort(order.begin(), order.end(), by_student);
    input.submissions.reserve(order.size());
    for (const std::uint32_t position : order) {
      new_position[position] = static_cast<std::uint32_t>(input.submissions.size());
      input.submissions.push_back(std::move(submissions_[position]));
    }
  }
  for (std::size_t i = 0; i < files_.size(); ++i) {
    if (files_[i].type == InputFile::Type::empty_folder) continue;
    LedgerEntry& entry = ledger_[i];
    entry.path = files_[i].shown;
    for (std::uint32_t& student : entry.students) student = new_position[student];
    sort_and_drop_repeats(entry.students);
    sort_and_drop_repeats(entry.exercises);
    for (const std::uint32_t student : entry.students) {
      input.submissions[student].is_late |= entry.is_late;
      if (entry.is_of_a_team) input.submissions[student].team = entry.students[0] + 1;
    }
    if (entry.students.empty() && entry.unused.empty()) entry.unused = "it holds no student's work";
  }
  std::erase_if(ledger_, [](const LedgerEntry& entry) { return entry.path.empty(); });
  input.files = std::move(ledger_);
  return input;
}

ClassInput Register::finish() {
  if (!roster_.enrolled().empty()) apply_roster();
  look_for_split_students(submissions_, roster_, notices_);
  look_for_silent_members();
  for (const auto& [who, cause] : about_named_) {
    if (Submission* known = submission_of(who)) explain_unanswered(*known, cause);
  }
  for (auto& [who, answer] : perhaps_) {
    answer.file = static_cast<std::uint32_t>(files_.size());
    if (Submission* known = submission_of(who)) {
      known->answers.push_back(std::move(answer));
    } else {
      unowned_.try_emplace(answer.exercise, *answer.origin.file);
    }
  }
  for (Submission& each : submissions_) {
    if (each.is_work_expected && each.answers.empty() && !each.unread)
      explain_unanswered(each, not_among_the_files());
  }
  for (std::uint32_t position = 0; position < submissions_.size(); ++position)
    settle_answers(position);
  doubt_replaced_answers();
  offer_unowned_files();
  return in_order();
}

}  // namespace myhill
