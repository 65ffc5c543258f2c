#include "grader/report/html/feedback_page.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/report/feedback.hpp"
#include "grader/report/html/typeset.hpp"
#include "grader/report/html/work.hpp"
#include "grader/report/markup.hpp"
#include "grader/spec/packing.hpp"
#include "grader/system/embedded.hpp"

namespace myhill::html {

FeedbackPage::FeedbackPage(const ReportContext& context)
    : context_(context),
      head_(page_head(
          context.assignment.title,
          fmt::format("img-src data:; script-src 'sha256-{}'", embedded("drawing-script.sha256")),
          embedded("feedback-style"))) {
  for (const auto& exercise : context.assignment.exercises)
    questions_.push_back(question_of(*exercise));
}

FeedbackPage::Question FeedbackPage::question_of(const Exercise& exercise) const {
  const std::string prompt =
      typeset(exercise.prompt, exercise).value_or(tag("p", "", escape_markup(exercise.prompt)));
  const std::string solutions = context_.gives_solutions ? solutions_of(exercise) : "";
  return {title_of(exercise),
          (exercise.prompt.empty() ? "" : tag("div", "class='prompt prose'", prompt)) +
              givens_of(exercise),
          solutions.empty() ? "" : "<h3>A solution</h3>" + solutions};
}

const FeedbackPage::Question& FeedbackPage::question_in(const Mark& mark,
                                                        std::size_t exercise) const {
  if (mark.exercise->variant.number == 0) return questions_[exercise];
  const std::lock_guard lock(variants_mutex_);
  const auto [entry, is_new] = later_variants_.try_emplace(mark.exercise);
  if (is_new) entry->second = question_of(*mark.exercise);
  return entry->second;
}

std::string FeedbackPage::pictures_of(const Submission& submission, std::size_t exercise) const {
  constexpr std::uint64_t largest_picture = 2 << 20;
  std::string out;
  for (const Attachment& each : submission.attachments) {
    if (each.exercise != exercise || each.is_the_document) continue;
    const std::string name = escape_markup(each.path.substr(each.path.rfind('/') + 1));
    out += each.scan.is_a_picture() && each.scan.size <= largest_picture
               ? fmt::format("<img class=scan alt='{}' src='data:image/{};base64,{}'>", name,
                             each.scan.extension, to_base64(context_.scans.bytes_of(each.scan)))
               : tag("p", "", "You handed in " + name + ".");
  }
  return out;
}

std::string FeedbackPage::of(const MarkedStudent& student, std::span<const ShownAnswer> shown,
                             std::string_view addressee) const {
  constexpr std::size_t usual_answer = 1000;
  std::string page;
  page.reserve(head_.size() + usual_answer * student.marks.size());
  page += head_;
  page += fmt::format(
      "<header><h1>{}</h1><p>{}</p></header><main><section class=card><h2>Total: {}</h2>",
      escape_markup(context_.assignment.title), escape_markup(addressee), total_in_words(student));
  if (!student.is_settled()) page += "<p>A person must still mark some answers.</p>";
  for (const std::string& line : adjustment_lines(student))
    page += tag("p", "class=said", escape_markup(line));
  page += "</section>\n";
  for (std::size_t i = 0; i < student.marks.size(); ++i) {
    const Mark& mark = student.marks[i];
    const Question& question = question_in(mark, i);
    const Heading heading = heading_of(mark);
    const std::string_view colour = heading.sign == "✓"   ? "correct"
                                    : heading.sign == "✗" ? "incorrect"
                                                          : "undecided";
    page.append("<section class='card verdict ")
        .append(colour)
        .append("'><h2>")
        .append(heading.sign);
    page.append(" ").append(question.title).append(" · ").append(heading.state).append("</h2>");
    page += question.prompt;
    const std::string pictures = pictures_of(*student.submission, i);
    if (!shown[i].work.empty() || !pictures.empty())
      page.append("<h3>Your answer</h3>").append(shown[i].work).append(pictures);
    const std::string own = mark.marking ? findings(mark, Audience::student) : "";
    if (const std::string& said = mark.marking ? own : shown[i].findings; !said.empty())
      page.append("<h3>Feedback</h3>").append(said);
    page.append(question.solutions).append("</section>\n");
  }
  page += "</main>";
  if (has(page, "<pre data-automaton=")) page += tag("script", "", embedded("drawing-script"));
  return page + "</html>\n";
}

}  // namespace myhill::html
