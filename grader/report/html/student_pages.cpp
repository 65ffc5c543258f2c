#include "grader/report/html/student_pages.hpp"

#include <fmt/compile.h>
#include <fmt/format.h>

#include <array>

#include "core/support/text.hpp"
#include "grader/report/feedback.hpp"
#include "grader/report/html/packed.hpp"
#include "grader/report/markup.hpp"

namespace myhill::html {
namespace {

constexpr std::size_t longest_on_a_page = 4000;
constexpr std::size_t most_unpacked_pages_bytes = 1'000'000;
// A browser unpacks this much without a pause.
constexpr std::size_t pack_bytes = 250'000;

std::string card_of(const MarkedStudent& student, std::size_t position, std::size_t exercise) {
  const Mark& mark = student.marks[exercise];
  const std::string messages = message_lines(mark, "");
  const bool is_aligned = mark.result->suggestion || !mark.result->exhibits.empty() ||
                          has(messages, "^\n") || has(messages, "~\n");
  return fmt::format(FMT_COMPILE("<div class='card verdict {}'><h3>{}</h3>{}{}{}</div>"),
                     name_of(mark.result->verdict), escape_markup(feedback_heading(mark)),
                     own_text(mark, *student.submission, longest_on_a_page),
                     messages.empty() ? ""
                                      : tag("pre", is_aligned ? "class=formal" : "class=feedback",
                                            escape_markup(messages)),
                     marking_slot(exercise, std::array{Handed{position, student.fingerprint(mark)}},
                                  suggested_score(mark)));
}

}  // namespace

void StudentPages::add(const MarkedStudent& student, std::size_t position) {
  const Identity& who = student.submission->who;
  unwritten_ += fmt::format(
      "<section class=student id=student-{}><p><a href=#overview>← The whole class</a></p>"
      "<h2>{}</h2>",
      position,
      escape_markup(fmt::format("{}{}: {}", who.student,
                                who.name.empty() ? "" : " (" + who.name + ")",
                                total_in_words(assignment_, student))));
  for (std::size_t i = 0; i < student.marks.size(); ++i)
    unwritten_ += card_of(student, position, i);
  unwritten_ += "</section>\n";
  added_ = position + 1;
  if (unwritten_.size() > (packed_ == 0 ? most_unpacked_pages_bytes : pack_bytes)) pack();
}

void StudentPages::finish() {
  if (packed_ == 0) return output_.write(unwritten_);
  if (packed_ < added_) pack();
  output_.write(
      "<noscript><p class=flag>The students' pages of so large a class need JavaScript. The folder "
      "feedback has the same as text.</p></noscript>\n");
}

void StudentPages::pack() {
  output_.write(packed(fmt::format("data-pages={}-{}", packed_, added_), unwritten_) + "\n");
  packed_ = added_;
  unwritten_.clear();
}

}  // namespace myhill::html
