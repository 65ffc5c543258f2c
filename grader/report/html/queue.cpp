#include "grader/report/html/queue.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/report/feedback.hpp"
#include "grader/report/markup.hpp"

namespace myhill::html {
namespace {

constexpr std::size_t most_waiting = 2000;
constexpr std::size_t longest_text = 8000;
constexpr std::size_t longest_essay = 100'000;

bool is_for_a_person(const Exercise& exercise) {
  return exercise.checker->marks() == Checker::Marks::by_a_person;
}

std::string question_of(const Exercise& exercise) {
  std::string text = tag("div", "class=question",
                         tag("b", "", escape_markup(exercise.id)) + " " + prompt_of(exercise));
  if (!is_for_a_person(exercise)) return text;
  for (const KeyAnswer& solution : exercise.solutions)
    text += "<p class=quiet>A model answer:</p>" + text_block(solution.text, longest_essay);
  return text;
}

// The doubts come first. The other messages hold under the suggested reading.
std::string reasons_of(const Mark& mark) {
  const Result& result = *mark.result;
  std::string before = mark.has_stale_override ? "<p class=flag>The answer has changed since you "
                                                 "marked it, so that mark was not applied.</p>"
                                               : "";
  std::string after;
  for (const Message& message : result.messages) {
    if (message.is_aside) continue;
    std::string text = tag("p", "", escape_markup(message.text));
    if (message.span && mark.answer != nullptr) {
      const Place place = locate(mark.answer->origin, mark.answer->text, *message.span);
      text += text_block(place.source_line + "\n" + place.caret);
    }
    if (!result.suggestion || message.code == "doubt") {
      before += text;
    } else if (message.code != "reading") {
      after += text;
    }
  }
  if (!result.suggestion) return before;
  return fmt::format("{}<p>Suggestion: <b>{}</b>, if it is read as:</p>{}{}", before,
                     suggested_mark(mark), text_block(result.suggestion->reading, longest_text),
                     tag("div", "class=quiet", after));
}

}  // namespace

void Queue::add(const MarkedStudent& student, std::size_t position, std::size_t exercise) {
  const Mark& mark = student.marks[exercise];
  const Verdict verdict = mark.result->verdict;
  const bool waits = mark.waits_for_a_person() || mark.has_stale_override;
  if (!waits && (verdict != Verdict::invalid || mark.score_by_instructor)) return;
  List& list = waits ? waiting_ : unreadable_;
  const Handed answer{position, student.fingerprint(mark)};
  const std::string reasons = reasons_of(mark);
  // Students without an answer have nothing in common that could be marked.
  const std::string content =
      fmt::format("{} {} {} {}", exercise, answer.fingerprint,
                  mark.answer == nullptr || mark.answer->problem ? position + 1 : 0, reasons);
  if (const auto known = list.by_content.find(content); known != list.by_content.end())
    return known->second->answers.push_back(answer);
  if (list.items.size() == (waits ? most_waiting : most_listed)) {
    ++list.left_out;
    return;
  }
  const std::string text = own_text(mark, *student.submission,
                                    is_for_a_person(*mark.exercise) ? longest_essay : longest_text);
  Item item{verdict == Verdict::invalid ? "unreadable" : name_of(verdict),
            tag("div", "", text.empty() ? "<p class=quiet>There is no text to show.</p>" : text) +
                tag("div", "", reasons),
            suggested_score(mark),
            {answer}};
  list.by_content.emplace(content, &list.items.emplace(exercise, std::move(item))->second);
}

std::string Queue::cards(const List& list) const {
  std::string all;
  const Exercise* introduced = nullptr;
  for (const auto& [index, item] : list.items) {
    const Exercise& exercise = *context_.assignment.exercises[index];
    if (introduced != &exercise) all += question_of(exercise);
    introduced = &exercise;
    const bool is_shared = item.answers.size() > 1;
    const std::string who = is_shared ? counted(item.answers.size(), "student")
                                      : link_to(item.answers[0].student, context_.input);
    all +=
        tag("div", "class=item",
            tag("h3", "", fmt::format("{}, {}: {}", who, escape_markup(exercise.id), item.state)) +
                (is_shared ? links_to(item.answers, context_.input) : "") +
                tag("div", "class=sides", item.body) +
                marking_slot(index, item.answers, item.suggested)) +
        "\n";
  }
  if (list.left_out > 0)
    all +=
        fmt::format("<p class=flag>{} more are not shown. Mark these and regrade to see them.</p>",
                    list.left_out);
  return all;
}

std::string Queue::waiting() const { return cards(waiting_); }

std::string Queue::unreadable() const { return cards(unreadable_); }

}  // namespace myhill::html
