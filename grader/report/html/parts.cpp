#include "grader/report/html/parts.hpp"

#include <fmt/compile.h>
#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/report/markup.hpp"
#include "grader/spec/grade.hpp"

namespace myhill::html {

std::string tag(std::string_view name, std::string_view attributes, std::string_view inner) {
  std::string element;
  element.reserve(2 * name.size() + attributes.size() + inner.size() + sizeof "< ></>");
  element.append("<").append(name).append(attributes.empty() ? "" : " ").append(attributes);
  element.append(">").append(inner).append("</").append(name).append(">");
  return element;
}

std::string text_block(std::string_view text, std::size_t longest, std::optional<Span> blamed) {
  text = text.substr(0, text.find_last_not_of(" \n") + 1);
  if (!blamed || blamed->end > text.size())
    return tag("pre", "class=formal", escape_markup(abridge(text, longest)));
  const auto part = [&](std::size_t begin, std::size_t end) {
    return escape_markup(
        abridge(text.substr(begin, end - begin), text.size() <= longest ? longest : longest / 3));
  };
  return tag("pre", "class=formal",
             part(0, blamed->begin) + tag("mark", "", part(blamed->begin, blamed->end)) +
                 part(blamed->end, text.size()));
}

std::string prompt_of(const Exercise& exercise) {
  return tag("div", "class=prompt", escape_markup(exercise.prompt));
}

std::string and_more(std::size_t total, std::size_t shown, std::string_view noun) {
  return total <= shown ? ""
                        : tag("p", "class=quiet",
                              fmt::format("And {} more {}, in results.json.", total - shown, noun));
}

std::string link_to(std::size_t student, const ClassInput& input) {
  const std::string name = escape_markup(abridge(input.submissions[student].who.student));
  return student < most_pages
             ? tag("a", fmt::format(FMT_COMPILE("href=#student-{}"), student), name)
             : name;
}

std::string links_to(std::span<const Handed> answers, const ClassInput& input) {
  std::vector<std::string> links;
  for (const Handed& answer : answers.first(std::min(answers.size(), most_listed)))
    links.push_back(link_to(answer.student, input));
  return tag("p", "class='quiet names'", join(links, ", ")) +
         and_more(answers.size(), most_listed, "students");
}

std::string own_text(const Mark& mark, const Submission& submission, std::size_t longest) {
  constexpr std::size_t most_attempts = 10;
  std::string blocks;
  bool is_all_read = !mark.attempts.empty();
  for (const Answer& answer : mark.attempts.last(std::min(mark.attempts.size(), most_attempts))) {
    is_all_read &= !answer.problem;
    if (trim(answer.text).empty()) continue;
    if (mark.attempts.size() > 1 && answer.origin.file) {
      blocks += tag("p", "class=quiet",
                    escape_markup(fmt::format("{}:{}{}", *answer.origin.file, answer.origin.line,
                                              &answer == mark.answer ? ", which counts" : "")));
    }
    blocks += text_block(answer.text, longest,
                         &answer == mark.answer ? mark.result->blamed_span() : std::nullopt);
  }
  if (!is_all_read && submission.unread && !submission.unread->text.empty())
    blocks += "<p class=quiet>Handed in, and not used:</p>" +
              text_block(submission.unread->text, longest);
  return blocks;
}

std::string answer_attributes(std::size_t exercise, std::string_view name,
                              std::span<const Handed> answers) {
  std::vector<std::string> pairs;
  pairs.reserve(answers.size());
  for (const Handed& answer : answers)
    pairs.push_back(fmt::format(FMT_COMPILE("{}:{}"), answer.student, answer.fingerprint));
  return fmt::format(FMT_COMPILE("data-exercise={} {}='{}'"), exercise, name, join(pairs, " "));
}

std::string marking_slot(std::size_t exercise, std::span<const Handed> answers,
                         std::optional<double> suggested) {
  std::string attributes = answer_attributes(exercise, "data-answers", answers);
  if (suggested) attributes += " data-suggested=" + format_number(*suggested);
  return tag("div", attributes, "");
}

std::optional<double> suggested_score(const Mark& mark) {
  if (mark.stale != nullptr && mark.stale->rescaled) return mark.stale->rescaled;
  if (const auto& likely = mark.result->suggestion) return score_of(*likely, *mark.exercise);
  return mark.stale != nullptr ? mark.computed_score() : std::nullopt;
}

}  // namespace myhill::html
