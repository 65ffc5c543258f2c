#include "grader/report/html/exercise_section.hpp"

#include <fmt/format.h>

#include <numeric>

#include "core/support/text.hpp"
#include "grader/exercise/variants.hpp"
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
  Cohort& cohort = cohorts_[mark.exercise->variant.number];
  cohort.exercise = mark.exercise;
  const auto outcome = static_cast<std::size_t>(mark.outcome());
  ++(mark.is_excused() ? excused_ : verdicts_[outcome]);
  cohort.verdicts[outcome] += mark.is_excused() ? 0 : 1;
  // Who handed in nothing says nothing of how hard a variant is.
  if (mark.exercise->variants != nullptr && mark.score() &&
      mark.result->verdict != Verdict::missing) {
    ++cohort.scored;
    cohort.sum += mark.score().value_or(0);
  }
  if (mark.result->verdict != Verdict::incorrect || mark.answer == nullptr) return;
  cohort.wrong.emplace_back(cohort.students.size(), mark.answer);
  cohort.scores.push_back(mark.scores().answer.value_or(mark.computed_score().value_or(0)));
  cohort.students.push_back(position);
  if (cohort.results.size() < most_results_kept / variant_count(exercise()))
    cohort.results.push_back(is_in_full(mark) ? mark.result : nullptr);
}

std::shared_ptr<const Result> ExerciseSection::Cohort::full_result(const AnswerGroup& group) const {
  const std::size_t example = group.students[0];
  if (example < results.size() && results[example]) return results[example];
  return std::make_shared<const Result>(grade_in_full(*exercise, group.example->written()));
}

std::string ExerciseSection::flag_for(const Cohort& cohort, const AnswerGroup& group,
                                      const Result& result) const {
  const std::size_t size = group.students.size();
  const std::size_t readable = cohort.verdicts[0] + cohort.verdicts[1];
  const bool varies = exercise().variants != nullptr;
  // Among many small cohorts, two would often agree by chance.
  if (varies && size < 3) return {};
  if (group.by != AnswerGroup::By::language || size == 1 || 2 * size <= readable ||
      !(result.should_accept.word || result.should_reject.word))
    return {};
  return tag(
      "p", "class=flag",
      fmt::format("⚑ <b>Check the key of <a href=#exercise-{}>{}</a>{}.</b> {} of {} "
                  "readable answers agree on a language that is not the key's.",
                  index_, escape_markup(exercise().id),
                  varies ? ", variant " + escape_markup(cohort.exercise->variant.label()) : "",
                  size, readable));
}

std::string ExerciseSection::card_for(const Cohort& cohort, const AnswerGroup& group,
                                      const Result& result) const {
  const std::size_t size = group.students.size();
  std::vector<std::size_t> members;
  members.reserve(size);
  double least = exercise().points;
  double most = 0;
  for (const std::size_t member : group.students) {
    members.push_back(cohort.students[member]);
    least = std::min(least, cohort.scores[member]);
    most = std::max(most, cohort.scores[member]);
  }
  const bool is_by_fault = group.by == AnswerGroup::By::first_fault && size > 1;
  return fmt::format(
      "<div class='item group' data-students='{}'{}><h3>{}{}{}</h3><div class=sides><div>"
      "<p class=quiet>Graded {}{}/{}</p>{}{}{}{}</div><div>{}</div></div></div>",
      positions_of(members), is_by_fault ? " data-by-fault" : "", counted(size, "student"),
      is_by_fault ? " with the same first fault" : "",
      exercise().variants != nullptr
          ? ", variant " + escape_markup(cohort.exercise->variant.label())
          : "",
      least < most ? format_number(least) + " to " : "", format_number(most),
      format_number(exercise().points), faults_of(result),
      is_by_fault ? "<p class=quiet>Their answers may differ. This is one:</p>" : "",
      group.by == AnswerGroup::By::options
          ? text_block(group.reading)
          : text_block(group.example->text, longest_block, result.blamed_span()),
      links_to(members, context_.input), pictures(*cohort.exercise, group, result));
}

// The script renders a prompt, and copies the question to wherever an answer is marked.
std::string ExerciseSection::questions() const {
  const auto question_of = [](const Exercise& asked, std::string_view heading) {
    const std::string solutions = solutions_of(asked);
    return tag("div", fmt::format("class=question data-variant={}", asked.variant.number),
               std::string(heading) + tag("div", "class=prompt", escape_markup(asked.prompt)) +
                   givens_of(asked) +
                   (solutions.empty() ? ""
                                      : tag("details", "class=solution",
                                            "<summary>A model solution</summary>" + solutions)));
  };
  if (exercise().variants == nullptr || cohorts_.empty()) return question_of(exercise(), "");
  std::string all;
  for (const auto& [number, cohort] : cohorts_)
    all += question_of(
        *cohort.exercise,
        tag("p", "", tag("b", "", "Variant " + escape_markup(cohort.exercise->variant.label()))));
  return tag("details", "", "<summary>The question in each variant</summary>" + all);
}

std::string ExerciseSection::comparison() const {
  if (exercise().variants == nullptr) return {};
  std::string rows = "<tr><th>Variant<th>Students<th>Correct<th>Marked<th>Mean mark<td>";
  for (const auto& [number, cohort] : cohorts_) {
    const double mean = cohort.scored > 0 ? cohort.sum / static_cast<double>(cohort.scored) : 0;
    rows += fmt::format(
        "<tr><td>{}<td>{}<td>{}<td>{}<td>{}<td class=wide><span class=bar "
        "style=width:{:.0f}%></span>",
        escape_markup(cohort.exercise->variant.label()),
        std::accumulate(cohort.verdicts.begin(), cohort.verdicts.end(), std::size_t{0}),
        cohort.verdicts[0], cohort.scored,
        cohort.scored > 0 ? fmt::format("{:.2f}/{}", mean, format_number(exercise().all_points()))
                          : "–",
        exercise().all_points() > 0 ? std::clamp(100 * mean / exercise().all_points(), 0.0, 100.0)
                                    : 0);
  }
  return "<h3>Variants, as last graded</h3>" +
         tag("div", "class=scroll tabindex=0", tag("table", "class='list variants'", rows)) +
         "<p class=quiet>A mean leaves out missing answers and those that wait. With few students, "
         "a large gap can be chance.</p>";
}

ExerciseSection::Markup ExerciseSection::markup(unsigned jobs) const {
  const auto& n = verdicts_;
  Markup markup;
  std::string section =
      tag("h2", "",
          escape_markup(exercise().title == exercise().id
                            ? exercise().id
                            : exercise().id + ": " + common_title(exercise()))) +
      questions() +
      tag("p", "class='quiet counts'",
          fmt::format("{} correct · {} incorrect · {} unreadable · {} missing · {} undecided{}",
                      n[0], n[1], n[2], n[3], n[4],
                      excused_ > 0 ? fmt::format(" · {} excused", excused_) : ""));
  section += comparison();
  std::vector<std::pair<const Cohort*, AnswerGroup>> groups;
  for (const auto& [number, cohort] : cohorts_) {
    for (AnswerGroup& group : group_answers(*cohort.exercise, cohort.wrong, jobs))
      groups.emplace_back(&cohort, std::move(group));
  }
  // The largest are shown, with those of one variant together.
  std::stable_sort(groups.begin(), groups.end(), [](const auto& a, const auto& b) {
    return a.second.students.size() > b.second.students.size();
  });
  const auto shown = std::span(groups).first(std::min(groups.size(), most_groups));
  std::stable_sort(shown.begin(), shown.end(), [](const auto& a, const auto& b) {
    return a.first->exercise->variant.number < b.first->exercise->variant.number;
  });
  const std::size_t full =
      section.size() + most_unpacked_groups_bytes / context_.assignment.exercises.size();
  std::string later_cards;
  std::size_t later = 0;
  for (const auto& [cohort, group] : shown) {
    const std::shared_ptr<const Result> result = cohort->full_result(group);
    const bool is_later = section.size() > full;
    markup.flags += flag_for(*cohort, group, *result);
    (is_later ? later_cards : section) += card_for(*cohort, group, *result);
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
