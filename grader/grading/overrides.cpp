#include "grader/grading/overrides.hpp"

#include <fmt/format.h>

#include <cmath>
#include <set>

#include "core/support/text.hpp"
#include "grader/grading/addressees.hpp"
#include "grader/input/json_object.hpp"
#include "grader/input/usage_error.hpp"

namespace myhill {
namespace {

constexpr std::string_view the_answer = "the answer";

// Empty if it has none. A score is out of the points that it was given under.
std::string fault_of(const OverrideEntry& entry, const Exercise& exercise) {
  const std::optional<double> score = parse_amount(entry.score);
  const double most = entry.points.value_or(exercise.points);
  if (!entry.score.empty() && (!score || *score > most)) {
    return fmt::format("the score {} is not a number from 0 to {}", quote(entry.score),
                       format_number(most));
  }
  return score || !entry.comment.empty() ? "" : "give a score, a comment or both";
}

void require_sound(const OverrideEntry& entry, const Assignment& assignment) {
  try {
    const std::string fault = fault_of(entry, assignment.exercise(entry.exercise));
    if (!fault.empty()) throw UsageError(fault + ".");
  } catch (const UsageError& error) {
    throw UsageError(fmt::format("{}: {}", entry.place, error.what()));
  }
}

OverrideEntry addressed_to(const Submission& student, const Exercise& exercise, bool as_member,
                           OverrideEntry entry) {
  if (as_member) entry.group = entry.student;
  entry.student = student.who.student;
  entry.exercise = exercise.id;
  return entry;
}

std::pair<std::string, std::string> names_in(const OverrideEntry& entry) {
  return {id_key(entry.student), lower(trim(entry.exercise))};
}

bool give_the_same(const OverrideEntry& a, const OverrideEntry& b) {
  return parse_amount(a.score) == parse_amount(b.score) && a.comment == b.comment;
}

// An entry that is passed again was given for the key that the folder has on record.
bool repeats(const OverrideEntry& entry, const OverrideEntry& kept) {
  return entry.key.empty() && give_the_same(entry, kept) &&
         (entry.fingerprint.empty() || entry.fingerprint == kept.fingerprint);
}

// What an entry does not record cannot have changed.
std::optional<StaleOverride> staleness_of(const OverrideEntry& entry, const OverrideEntry& now) {
  if (!entry.fingerprint.empty() && entry.fingerprint != now.fingerprint)
    return StaleOverride{&entry, the_answer};
  if (!entry.key.empty() && entry.key != now.key) return StaleOverride{&entry, "the key"};
  const double score = parse_amount(entry.score).value_or(0);
  const double points = now.points.value_or(0);
  // Nothing is the same share of any number of points.
  if (score == 0 || !entry.points || format_number(*entry.points) == format_number(points))
    return std::nullopt;
  return StaleOverride{&entry, "the number of points",
                       std::round(score / *entry.points * points * 1e4) / 1e4};
}

void put_on(Mark& mark, const OverrideEntry& entry) {
  const std::optional<double> computed = mark.score();
  const std::optional<double> score = parse_amount(entry.score);
  Result result = *mark.result;
  JsonObject json;
  if (score) {
    result.say("override",
               fmt::format("The instructor set this mark to {}{}.", format_number(*score),
                           computed ? "; it was " + format_number(*computed) : ""));
    json.number("score", *score);
  }
  if (!entry.comment.empty()) {
    result.say("comment", "Instructor's comment: " + entry.comment);
    json.text("comment", entry.comment);
  }
  result.details.push_back(
      {"override", json.raw("computed_score", computed ? format_number(*computed) : "null").str()});
  mark.result = std::make_shared<const Result>(std::move(result));
  mark.score_by_instructor = score;
}

}  // namespace

Overrides::Overrides(const OverrideFile& given, const std::vector<KeptMark>& kept,
                     const Assignment& assignment, std::vector<std::string> keys, ClassInput& input)
    : assignment_(assignment), notices_(input.notices), file_(given.path), keys_(std::move(keys)) {
  if (given.entries.empty() && kept.empty()) return;
  const Addressees addressees(assignment, input.submissions);
  for (const OverrideEntry& entry : given.entries) take_given(entry, addressees);
  for (const KeptMark& mark : kept) take_kept(mark, addressees);
  remove_by_name();
  for (const OverrideEntry& entry : unused_) {
    notices_.push_back(
        {"unused-override",
         fmt::format("{}: {}, so the override was not used.", entry.place,
                     addressees.exercise_called(entry.exercise)
                         ? quote(entry.student) + " is not exactly one student of this class"
                         : "there is no exercise " + quote(entry.exercise)),
         file_, entry.student});
  }
}

void Overrides::take_given(const OverrideEntry& entry, const Addressees& addressees) {
  if (!entry.is_removal) require_sound(entry, assignment_);
  const auto exercise = addressees.exercise_called(entry.exercise);
  const Addressees::Found found = addressees.students_called(entry.student);
  if (!exercise || found.students.empty()) return unused_.push_back(entry);
  for (const Submission* student : found.students) {
    const Override change{
        addressed_to(*student, *assignment_.exercises[*exercise], found.is_group, entry)};
    const auto [position, is_first] = by_seat_.try_emplace({student, *exercise}, change);
    if (is_first) continue;
    // A member's own override wins.
    const bool is_own = change.entry.group.empty();
    if (is_own == position->second.entry.group.empty()) {
      throw UsageError(fmt::format("{}: {} already has an override for {}.", entry.place,
                                   entry.student, change.entry.exercise));
    }
    if (is_own) position->second = change;
  }
}

void Overrides::take_kept(const KeptMark& kept, const Addressees& addressees) {
  const auto position = addressees.exercise_called(kept.entry.exercise);
  if (!position) return dropped_.push_back({kept.entry, "the assignment has no such exercise"});
  const Addressees::Found found = addressees.students_called(kept.entry.student);
  if (found.students.empty())
    return dropped_.push_back({kept.entry, "the class has no such student"});
  const Exercise& exercise = *assignment_.exercises[*position];
  for (const Submission* student : found.students) {
    seat_kept({addressed_to(*student, exercise, found.is_group, kept.entry),
               kept.why_dropped.empty() ? fault_of(kept.entry, exercise) : kept.why_dropped},
              {student, *position});
  }
}

void Overrides::seat_kept(const KeptMark& kept, const Seat& seat) {
  const OverrideEntry& entry = kept.entry;
  const auto taken = by_seat_.find(seat);
  if (taken != by_seat_.end()) {
    Override& other = taken->second;
    const bool is_same = give_the_same(other.entry, entry);
    if (other.is_kept && !is_same && other.entry.group.empty() == entry.group.empty())
      return dropped_.push_back({entry, "another mark is for the same answer"});
    // Reports that record no key do not say which marks came through a group.
    const bool is_own = entry.group.empty() && !(is_same && entry.key.empty());
    if (other.entry.group.empty() || !is_own) {
      if (kept.why_dropped.empty()) other.replaced = entry;
      return;
    }
    if (!is_same && kept.why_dropped.empty()) {
      notices_.push_back(
          {"unused-override",
           fmt::format("{}: {} has a mark of their own for {}, and keeps it. Remove that mark to "
                       "give them the group's.",
                       other.entry.place, entry.student, entry.exercise),
           file_, entry.student});
    }
  }
  if (!kept.why_dropped.empty()) return dropped_.push_back(kept);
  by_seat_.insert_or_assign(seat, Override{.entry = entry, .is_kept = true});
}

// A mark can be removed although its student or its exercise has gone.
void Overrides::remove_by_name() {
  std::set<std::pair<std::string, std::string>> named, removed;
  for (const OverrideEntry& entry : unused_) {
    if (entry.is_removal) named.insert(names_in(entry));
  }
  for (const KeptMark& mark : dropped_) {
    if (named.contains(names_in(mark.entry))) removed.insert(names_in(mark.entry));
  }
  const auto is_removed = [&](const OverrideEntry& entry) {
    return removed.contains(names_in(entry));
  };
  std::erase_if(dropped_, [&](const KeptMark& mark) { return is_removed(mark.entry); });
  std::erase_if(unused_, is_removed);
}

void Overrides::apply(std::span<MarkedStudent> students) {
  for (MarkedStudent& student : students) {
    for (auto next = by_seat_.lower_bound({student.submission, 0});
         next != by_seat_.end() && next->first.first == student.submission; ++next) {
      if (!next->second.entry.is_removal) apply_one(next->second, student, next->first.second);
    }
  }
}

void Overrides::apply_one(Override& change, MarkedStudent& student, std::size_t exercise) {
  Mark& mark = student.marks[exercise];
  OverrideEntry& entry = change.entry;
  const OverrideEntry now{.fingerprint = student.fingerprint(mark),
                          .key = keys_[exercise],
                          .points = mark.exercise->points};
  for (OverrideEntry* each : {&entry, change.replaced ? &*change.replaced : &entry}) {
    if (!each->fingerprint.empty() && each->fingerprint == MarkedStudent::former_fingerprint(mark))
      each->fingerprint = now.fingerprint;
  }
  const auto tell = [&](std::string_view code, std::string_view what, std::string_view outcome) {
    notices_.push_back({code,
                        fmt::format("{}: {} has changed since this override was given, {}.",
                                    entry.place, what, outcome),
                        file_, entry.student});
  };
  const std::string answer = fmt::format("the answer of {} to {}", entry.student, entry.exercise);
  const OverrideEntry* kept = change.replaced ? &*change.replaced : nullptr;
  // The report's entries have a fingerprint, and leave out a score only to take it away.
  if (kept != nullptr && entry.score.empty() && entry.fingerprint.empty() && !kept->score.empty()) {
    entry.score = kept->score;
    entry.fingerprint = kept->fingerprint;
    entry.key = kept->key;
    entry.points = kept->points;
  }
  if (entry.unless_marked && kept != nullptr && !kept->score.empty() && !staleness_of(*kept, now))
    entry = *kept;
  const bool is_repeated = kept != nullptr && repeats(entry, *kept);
  if (is_repeated) {
    entry.key = kept->key;
    if (!entry.points) entry.points = kept->points;
  }
  if (const auto stale = staleness_of(entry, now)) {
    const std::string what = stale->what_changed == the_answer
                                 ? answer
                                 : fmt::format("{} of {}", stale->what_changed, entry.exercise);
    if (kept == nullptr || staleness_of(*kept, now)) {
      tell("stale-override", what,
           fmt::format("so it was not applied, and {} waits for a new mark", entry.student));
      if (is_repeated) entry.fingerprint = kept->fingerprint;
      mark.stale = &change.stale.emplace(*stale);
      return;
    }
    tell("stale-override", what,
         fmt::format("so {} keeps the mark that was given since", entry.student));
    entry = *kept;
  } else if (is_repeated && !kept->fingerprint.empty() && kept->fingerprint != now.fingerprint) {
    tell("repeated-override", answer,
         "but it applies, as you passed it again without a fingerprint");
  }
  if (kept != nullptr && !kept->score.empty() && !staleness_of(*kept, now) &&
      parse_amount(kept->score) != parse_amount(entry.score)) {
    notices_.push_back(
        {"replaced-mark",
         fmt::format("{}: this replaces your mark of {} for {}.", entry.place, kept->score, answer),
         file_, entry.student});
  }
  entry.fingerprint = now.fingerprint;
  entry.key = now.key;
  entry.points = now.points;
  put_on(mark, entry);
}

std::vector<const OverrideEntry*> Overrides::entries() const {
  std::vector<const OverrideEntry*> all;
  all.reserve(by_seat_.size());
  for (const auto& [seat, change] : by_seat_) all.push_back(&change.entry);
  return all;
}

}  // namespace myhill
