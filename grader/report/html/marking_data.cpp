#include "grader/report/html/marking_data.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/grading/fingerprint.hpp"
#include "grader/spec/reason.hpp"

namespace myhill::html {
namespace {

// What the answer would get if nobody marked it, and why. data.js has the same order.
enum class Sort : std::uint8_t {
  correct,
  incorrect,
  missing,
  zeroed,
  essay,
  scan,
  uncut,
  probably_right,
  unproved,
  probably_wrong,
  several,
  unclear,
  unreadable,
};

Sort sort_of(const Mark& mark, const Submission& submission, std::size_t exercise) {
  const Result& result = *mark.result;
  if (mark.computed_score()) {
    return result.verdict == Verdict::correct     ? Sort::correct
           : result.verdict == Verdict::incorrect ? Sort::incorrect
           : result.verdict == Verdict::missing   ? Sort::missing
                                                  : Sort::zeroed;
  }
  if (is_uncut(mark, submission, exercise)) return Sort::uncut;
  if (mark.answer != nullptr && mark.answer->problem && !mark.answer->is_fallback)
    return Sort::scan;
  if (mark.exercise->checker->marks() == Checker::Marks::by_a_person) return Sort::essay;
  if (result.suggestion) {
    return result.lacks_only_proof                          ? Sort::unproved
           : result.suggestion->verdict == Verdict::correct ? Sort::probably_right
                                                            : Sort::probably_wrong;
  }
  if (result.verdict == Verdict::invalid) return Sort::unreadable;
  return mark.attempts.size() > 1 ? Sort::several : Sort::unclear;
}

bool lacks_a_reason(const Mark& mark, const Submission& submission) {
  return mark.exercise->reason_points && mark.answer != nullptr && !mark.answer->reason &&
         mark.attempts.size() == 1 && !submission.unread && submission.attachments.empty() &&
         !may_give_a_reason(*mark.exercise, mark.answer->written());
}

std::string exercise_json(const Exercise& exercise, const std::string& key) {
  std::vector<std::string> items;
  items.reserve(exercise.rubric.size());
  for (const RubricItem& item : exercise.rubric)
    items.push_back(JsonObject()
                        .text("id", item.id)
                        .text("text", item.text)
                        .number("points", item.points)
                        .str());
  return JsonObject()
      .text("id", exercise.id)
      .text("title", exercise.title)
      .number("points", exercise.all_points())
      .raw("reason_points", number_or_null(exercise.reason_points))
      .flag("bonus", exercise.is_bonus)
      .text("key", key)
      .list("rubric", items)
      .str();
}

// By which a report that has been moved knows its own marks in the browser.
std::string edition_of(const ReportContext& context) {
  std::uint64_t hash = stable_hash("");
  for (std::size_t i = 0; i < context.assignment.exercises.size(); ++i) {
    const Exercise& exercise = *context.assignment.exercises[i];
    hash = stable_hash(exercise.id + exercise.prompt + context.overrides.key_of(i), hash);
  }
  for (const Submission& each : context.input.submissions)
    hash = stable_hash(each.who.student, hash);
  return fmt::format("e{:016x}", hash);
}

}  // namespace

bool is_uncut(const Mark& mark, const Submission& submission, std::size_t exercise) {
  const auto is_own = [&](const Answer& answer) {
    return answer.exercise == exercise && !answer.is_fallback;
  };
  const auto has_text = [](const Answer& answer) { return !answer.text.empty(); };
  return !mark.computed_score() &&
         std::none_of(mark.attempts.begin(), mark.attempts.end(), is_own) &&
         (!submission.attachments.empty() ||
          (submission.unread && !submission.unread->text.empty()) ||
          std::any_of(mark.attempts.begin(), mark.attempts.end(), has_text));
}

std::string marking_row(const MarkedStudent& student) {
  std::string row = "[";
  for (std::size_t i = 0; i < student.marks.size(); ++i) {
    const Mark& mark = student.marks[i];
    row.append(i == 0 ? "[\"" : ",[\"")
        .append(join(fingerprints_of(student, i), " "))
        .append("\",");
    row.append(std::to_string(static_cast<int>(sort_of(mark, *student.submission, i))));
    const auto& likely = mark.result->suggestion;
    row.append(",").append(
        number_or_null(likely ? score_of(*likely, *mark.exercise) : mark.computed_score()));
    // Others with the same text may have been held for other reasons.
    const bool stands_alone = mark.attempts.size() != 1 || mark.attempts[0].caveats ||
                              mark.attempts[0].is_fallback ||
                              (mark.attempts[0].stated_id && mark.result->suggestion);
    const int flags = (lacks_a_reason(mark, *student.submission) ? 1 : 0) + (stands_alone ? 2 : 0) +
                      (mark.result->verdict == Verdict::missing ? 4 : 0);
    const std::size_t variant = mark.exercise->variant.number;
    row += variant > 0  ? fmt::format(",{},{}]", flags, variant)
           : flags == 0 ? "]"
                        : fmt::format(",{}]", flags);
  }
  return row + "]";
}

std::string marking_data(const ReportContext& context, std::string_view rows) {
  std::vector<std::string> students, names, late, exercises, overrides, removed, unused;
  JsonObject renamed;
  for (const Submission& each : context.input.submissions) {
    if (each.is_late) late.push_back(std::to_string(students.size()));
    students.push_back(each.who.student);
    names.push_back(each.who.name);
    if (!each.who.former_id.empty() && each.who.former_id != each.who.student)
      renamed.text(each.who.former_id, each.who.student);
  }
  exercises.reserve(context.assignment.exercises.size());
  for (const auto& exercise : context.assignment.exercises)
    exercises.push_back(exercise_json(*exercise, context.overrides.key_of(exercises.size())));
  for (const OverrideEntry* each : context.overrides.entries()) {
    OverrideEntry entry = *each;
    entry.id = entry.name();
    (entry.is_removal ? removed : overrides).push_back(override_json(entry));
  }
  for (const OverrideEntry& entry : context.overrides.unused()) {
    if (!entry.is_removal) unused.push_back(override_json(entry));
  }
  const std::string json = JsonObject()
                               .text("title", context.assignment.title)
                               .text("edition", edition_of(context))
                               .raw("renamed", renamed.str())
                               .texts("students", students)
                               .texts("names", names)
                               .list("late", late)
                               .list("exercises", exercises)
                               .list("overrides", overrides)
                               .list("removed", removed)
                               .list("unused", unused)
                               .texts("downloads", context.downloads)
                               .str();
  return tag("script", "type=application/json id=data", replace_all(json, "<", "\\u003c")) +
         tag("script", "type=application/json id=rows", fmt::format("[{}]", rows));
}

}  // namespace myhill::html
