#include "grader/report/html/exercise_section.hpp"

#include <fmt/format.h>

#include "core/notation/table_writer.hpp"
#include "core/support/text.hpp"
#include "grader/report/automaton_writers.hpp"
#include "grader/report/html/answer_groups.hpp"
#include "grader/report/markup.hpp"
#include "grader/spec/grade.hpp"

namespace myhill::html {
namespace {

constexpr std::size_t most_groups = 40;

std::vector<std::string> pictures(const Exercise& exercise, std::span<const AnswerGroup> groups,
                                  const std::vector<Result>& results) {
  std::vector<Portrait> portraits(groups.size());
  for (std::size_t i = 0; i < groups.size(); ++i) {
    if (groups[i].by_language)
      portraits[i].machine = preview_answer(exercise, groups[i].example->text).drawing;
    if (results[i].diagnosis) portraits[i].blamed = results[i].diagnosis->state;
  }
  std::vector<std::string> shown = draw_svgs(portraits, exercise.alphabet);
  for (std::size_t i = 0; i < shown.size(); ++i) {
    if (const std::optional<Machine>& machine = portraits[i].machine)
      shown[i] =
          shown[i].empty()
              ? tag("pre", "",
                    escape_markup(write_table(with_plain_names(*machine), exercise.alphabet)))
              : tag("div", "class=drawing", shown[i]);
  }
  return shown;
}

// The automata that each result shows, drawn in one run of Graphviz.
std::vector<std::string> figures(const std::vector<Result>& results) {
  std::vector<Exhibit> exhibits;
  for (const Result& result : results)
    exhibits.insert(exhibits.end(), result.exhibits.begin(), result.exhibits.end());
  const std::vector<std::string> drawn = draw_exhibits(exhibits);
  std::vector<std::string> shown;
  auto picture = drawn.begin();
  for (const Result& result : results) {
    shown.emplace_back();
    for (const Exhibit& exhibit : result.exhibits) {
      const std::string table = escape_markup(write_table(exhibit.machine, exhibit.alphabet));
      shown.back() += tag(
          "figure", "",
          tag("figcaption", "", escape_markup(exhibit.caption)) +
              (picture->empty() ? tag("pre", "", table) : tag("div", "class=drawing", *picture)));
      ++picture;
    }
  }
  return shown;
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
  ++verdicts_[static_cast<std::size_t>(mark.result->verdict)];
  if (mark.result->verdict != Verdict::incorrect || mark.answer == nullptr) return;
  wrong_.emplace_back(handed_.size(), mark.answer);
  scores_.push_back(mark.score().value_or(0));
  handed_.push_back({position, student.fingerprint(mark)});
}

std::string ExerciseSection::markup(std::string& flags) const {
  const Exercise& exercise = *context_.assignment.exercises[index_];
  const auto& n = verdicts_;
  const std::vector<AnswerGroup> groups = group_answers(exercise, wrong_, context_.jobs);
  const std::span shown(groups.data(), std::min(groups.size(), most_groups));
  std::vector<Result> results;
  for (const AnswerGroup& group : shown)
    results.push_back(grade_in_full(exercise, group.example->text));
  const std::vector<std::string> drawn = pictures(exercise, shown, results);
  const std::vector<std::string> exhibited = figures(results);
  std::string section =
      tag("h2", "",
          escape_markup(exercise.title == exercise.id ? exercise.id
                                                      : exercise.id + ": " + exercise.title)) +
      prompt_of(exercise) +
      tag("p", "class=quiet",
          fmt::format("{} correct · {} incorrect · {} unreadable · {} missing · {} undecided", n[0],
                      n[1], n[2], n[3], n[4]));
  for (std::size_t i = 0; i < shown.size(); ++i) {
    const AnswerGroup& group = shown[i];
    const Result& result = results[i];
    const std::size_t size = group.students.size();
    if (group.by_language && size > 1 && 2 * size > n[0] + n[1] &&
        (result.should_accept.word || result.should_reject.word)) {
      flags += tag("p", "class=flag",
                   fmt::format("⚑ <b>Check the key of <a href=#exercise-{}>{}</a>.</b> {} of {} "
                               "readable answers agree on a language that is not the key's.",
                               index_, escape_markup(exercise.id), size, n[0] + n[1]));
    }
    std::vector<Handed> members;
    members.reserve(size);
    double least = exercise.points;
    double most = 0;
    for (const std::size_t member : group.students) {
      members.push_back(handed_[member]);
      least = std::min(least, scores_[member]);
      most = std::max(most, scores_[member]);
    }
    const std::string scored =
        fmt::format("Graded {}{}/{}", least < most ? format_number(least) + " to " : "",
                    format_number(most), format_number(exercise.points));
    const std::string text = tag("p", "class=quiet", scored) + faults_of(result) +
                             text_block(group.example->text, longest_block, result.blamed_span()) +
                             links_to(members, context_.input);
    section += tag("div", "class='item group'",
                   tag("h3", "",
                       counted(size, "student") +
                           (group.by_language || size == 1 ? "" : " with the same first fault")) +
                       tag("div", "class=sides",
                           tag("div", "", text) + tag("div", "", drawn[i] + exhibited[i])) +
                       marking_slot(index_, members));
  }
  return tag("section", fmt::format("class=card id=exercise-{}", index_),
             section + and_more(groups.size(), most_groups, "groups")) +
         "\n";
}

}  // namespace myhill::html
