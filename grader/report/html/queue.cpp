#include "grader/report/html/queue.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/report/feedback.hpp"
#include "grader/report/markup.hpp"

namespace myhill::html {
namespace {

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
  std::string before = mark.stale == nullptr ? ""
                                             : fmt::format(
                                                   "<p class=flag>Since you marked it, {} has "
                                                   "changed, so that mark was not applied.</p>",
                                                   mark.stale->what_changed);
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

// Answers share a card only if this is equal too.
std::string what_sets_apart(const Mark& mark, std::size_t position) {
  // Students without an answer have nothing in common that could be marked, and a mark of one's
  // own is not to be settled with the others'.
  if (mark.answer == nullptr || mark.answer->problem ||
      (mark.stale != nullptr && !mark.stale->entry->is_together))
    return std::to_string(position);
  return mark.stale == nullptr
             ? ""
             : fmt::format("{}:{}", mark.stale->entry->score, mark.stale->entry->comment);
}

}  // namespace

void Queue::add(const MarkedStudent& student, std::size_t position, std::size_t exercise) {
  const Mark& mark = student.marks[exercise];
  const Verdict verdict = mark.result->verdict;
  const bool waits = mark.waits_for_a_person();
  if (!waits && (verdict != Verdict::invalid || mark.score_by_instructor)) return;
  List& list = !waits                                                 ? zeroed_
               : verdict == Verdict::invalid && mark.stale == nullptr ? unreadable_
                                                                      : doubtful_;
  const Handed answer{position, student.fingerprint(mark)};
  const std::string reasons = reasons_of(mark);
  const std::string content = fmt::format("{} {} {} {}", exercise, answer.fingerprint,
                                          what_sets_apart(mark, position), reasons);
  if (const auto known = list.by_content.find(content); known != list.by_content.end())
    return known->second->answers.push_back(answer);
  if (list.items.size() == list.most_items) return list.left_out[exercise].push_back(answer);
  const std::string text = own_text(mark, *student.submission,
                                    is_for_a_person(*mark.exercise) ? longest_essay : longest_text);
  Item item{verdict == Verdict::invalid ? "unreadable" : name_of(verdict),
            tag("div", "", text.empty() ? "<p class=quiet>There is no text to show.</p>" : text) +
                tag("div", "", reasons),
            suggested_score(mark),
            mark.computed_score().has_value(),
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
        tag("div", item.has_computed_score ? "class=item data-computed" : "class=item",
            tag("h3", "", fmt::format("{}, {}: {}", who, escape_markup(exercise.id), item.state)) +
                (is_shared ? links_to(item.answers, context_.input) : "") +
                tag("div", "class=sides", item.body) +
                marking_slot(index, item.answers, item.suggested)) +
        "\n";
  }
  std::size_t left_out = 0;
  for (const auto& [index, answers] : list.left_out) {
    left_out += answers.size();
    if (&list != &zeroed_)
      all += tag("div", answer_attributes(index, "data-unlisted", answers), "");
  }
  if (left_out > 0)
    all += fmt::format(
        "<p class=flag>{} more are not shown. Mark these and regrade to see them.</p>", left_out);
  return all;
}

std::string Queue::waiting() const {
  if (unreadable_.items.empty())
    return doubtful_.items.empty() ? "<p>No answer is waiting for a mark.</p>" : cards(doubtful_);
  return cards(doubtful_) + tag("div", "id=unreadable", "<h2>Unreadable</h2>" + cards(unreadable_));
}

std::string Queue::zeroed() const {
  return zeroed_.items.empty()
             ? ""
             : tag("div", "id=unreadable", "<h2>Unreadable, and scored 0</h2>" + cards(zeroed_));
}

}  // namespace myhill::html
