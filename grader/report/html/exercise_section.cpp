#include "grader/report/html/exercise_section.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/report/html/drawing.hpp"
#include "grader/report/html/packed.hpp"
#include "grader/report/html/work.hpp"
#include "grader/report/markup.hpp"
#include "grader/spec/grade.hpp"

namespace myhill::html {
namespace {

constexpr std::size_t most_groups = 40;
// The exercises share these. Groups past an exercise's share are packed.
constexpr std::size_t most_unpacked_groups_bytes = 400'000;
// Keeping a result saves grading its answer again, but memory must not grow with the class.
constexpr std::size_t most_results_kept = 1000;

std::string pictures(const Exercise& exercise, const AnswerGroup& group, const Result& result) {
  std::string shown;
  const Preview preview = group.by == AnswerGroup::By::language
                              ? preview_answer(exercise, group.example->written())
                              : Preview{};
  if (preview.drawing) {
    shown = drawing_of(*preview.drawing, exercise.alphabet,
                       preview.is_of_a_regex ? Marked{} : marked_by(result, exercise.alphabet));
  }
  for (const Exhibit& exhibit : result.exhibits) {
    shown += tag("figure", "",
                 tag("figcaption", "", escape_markup(exhibit.caption)) +
                     drawing_of(exhibit.machine, exhibit.alphabet));
  }
  return shown;
}

// Whether grade_in_full() would give the same.
bool is_in_full(const Mark& mark) {
  return mark.exercise->options.feedback != FeedbackLevel::verdict && mark.attempts.size() == 1 &&
         !mark.answer->caveats && !mark.answer->problem && !mark.marking;
}

std::string faults_of(const Result& result) {
  std::string text;
  for (const Message& message : result.messages) {
    if (result.diagnosis && is_one_of(message.code, {"too-strict", "too-loose"})) continue;
    if (!is_one_of(message.code,
                   {"run", "reading", "repair", "partial-credit", "other-faults", "automaton"}))
      text += tag("p", "",
                  escape_markup(
                      replace_all(replace_all(message.text, "Your ", "The "), " your ", " the ")));
  }
  return text;
}

}  // namespace

void ExerciseSection::add(const MarkedStudent& student, std::size_t position) {
  const Mark& mark = student.marks[index_];
  ++(mark.is_excused() ? excused_ : verdicts_[static_cast<std::size_t>(mark.outcome())]);
  if (mark.result->verdict != Verdict::incorrect || mark.answer == nullptr) return;
  wrong_.emplace_back(students_.size(), mark.answer);
  scores_.push_back(mark.scores().answer.value_or(mark.computed_score().value_or(0)));
  students_.push_back(position);
  if (results_.size() < most_results_kept)
    results_.push_back(is_in_full(mark) ? mark.result : nullptr);
}

std::shared_ptr<const Result> ExerciseSection::full_result(const AnswerGroup& group) const {
  const std::size_t example = group.students[0];
  if (example < results_.size() && results_[example]) return results_[example];
  return std::make_shared<const Result>(grade_in_full(exercise(), group.example->written()));
}

std::string ExerciseSection::flag_for(const AnswerGroup& group, const Result& result) const {
  const std::size_t size = group.students.size();
  const std::size_t readable = verdicts_[0] + verdicts_[1];
  if (group.by != AnswerGroup::By::language || size == 1 || 2 * size <= readable ||
      !(result.should_accept.word || result.should_reject.word))
    return {};
  return tag("p", "class=flag",
             fmt::format("⚑ <b>Check the key of <a href=#exercise-{}>{}</a>.</b> {} of {} "
                         "readable answers agree on a language that is not the key's.",
                         index_, escape_markup(exercise().id), size, readable));
}

std::string ExerciseSection::card_for(const AnswerGroup& group, const Result& result) const {
  const std::size_t size = group.students.size();
  std::vector<std::size_t> members;
  members.reserve(size);
  double least = exercise().points;
  double most = 0;
  for (const std::size_t member : group.students) {
    members.push_back(students_[member]);
    least = std::min(least, scores_[member]);
    most = std::max(most, scores_[member]);
  }
  const bool is_by_fault = group.by == AnswerGroup::By::first_fault && size > 1;
  return fmt::format(
      "<div class='item group' data-students='{}'{}><h3>{}{}</h3><div class=sides><div>"
      "<p class=quiet>Graded {}{}/{}</p>{}{}{}{}</div><div>{}</div></div></div>",
      positions_of(members), is_by_fault ? " data-by-fault" : "", counted(size, "student"),
      is_by_fault ? " with the same first fault" : "",
      least < most ? format_number(least) + " to " : "", format_number(most),
      format_number(exercise().points), faults_of(result),
      is_by_fault ? "<p class=quiet>Their answers may differ. This is one:</p>" : "",
      group.by == AnswerGroup::By::options
          ? text_block(group.reading)
          : text_block(group.example->text, longest_block, result.blamed_span()),
      links_to(members, context_.input), pictures(exercise(), group, result));
}

ExerciseSection::Markup ExerciseSection::markup(unsigned jobs) const {
  const auto& n = verdicts_;
  Markup markup;
  const std::string solutions = solutions_of(exercise());
  // The script renders the prompt, and copies the question to wherever an answer is marked.
  std::string section =
      tag("h2", "", title_of(exercise())) +
      tag("div", "class=question",
          tag("div", "class=prompt", escape_markup(exercise().prompt)) + givens_of(exercise()) +
              (solutions.empty() ? ""
                                 : tag("details", "class=solution",
                                       "<summary>A model solution</summary>" + solutions))) +
      tag("p", "class='quiet counts'",
          fmt::format("{} correct · {} incorrect · {} unreadable · {} missing · {} undecided{}",
                      n[0], n[1], n[2], n[3], n[4],
                      excused_ > 0 ? fmt::format(" · {} excused", excused_) : ""));
  const std::vector<AnswerGroup> groups = group_answers(exercise(), wrong_, jobs);
  const std::size_t full =
      section.size() + most_unpacked_groups_bytes / context_.assignment.exercises.size();
  std::string later_cards;
  std::size_t later = 0;
  for (const AnswerGroup& group : std::span(groups).first(std::min(groups.size(), most_groups))) {
    const std::shared_ptr<const Result> result = full_result(group);
    const bool is_later = section.size() > full;
    markup.flags += flag_for(group, *result);
    (is_later ? later_cards : section) += card_for(group, *result);
    later += is_later ? 1 : 0;
  }
  if (later > 0) {
    const std::string label = counted(later, "more group");
    section +=
        packed(fmt::format("data-more='{}'", label), later_cards) +
        fmt::format("<noscript><p class=quiet>And {}, with JavaScript.</p></noscript>", label);
  }
  markup.section = tag("section", fmt::format("class=card id=exercise-{}", index_),
                       section + and_more(groups.size(), most_groups, "groups")) +
                   "\n";
  return markup;
}

}  // namespace myhill::html
