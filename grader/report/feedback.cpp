#include "grader/report/feedback.hpp"

#include <fmt/compile.h>
#include <fmt/format.h>

#include "core/support/text.hpp"

namespace myhill {
namespace {

std::string out_of(double score, double points) {
  return fmt::format(FMT_COMPILE("{}/{}"), format_number(score), format_number(points));
}

std::string_view why_waiting(const Mark& mark) {
  if (mark.hold() != Hold::none) return "to be marked again: a person must look";
  if (mark.result->verdict == Verdict::invalid) return "could not be read: a person must look";
  if (mark.result->verdict == Verdict::missing) return "no answer was found: a person must look";
  return "undecided: a person must look";
}

Heading heading_of_scores(const Mark& mark, const Scores& scores) {
  const Exercise& exercise = *mark.exercise;
  const Verdict verdict = mark.result->verdict;
  if (verdict == Verdict::handed_in)
    return {"•", "can be read, and is marked after it is handed in"};
  if (!scores.whole && (!scores.answer || mark.hold() != Hold::none))
    return {"?", std::string(why_waiting(mark))};
  if (!scores.whole) {
    return {mark.outcome() == Verdict::correct ? "✓" : "✗",
            fmt::format("{} for the answer; a person marks the reason, for {}",
                        out_of(*scores.answer, exercise.points),
                        points_in_words(exercise.reason_points.value_or(0)))};
  }
  if (!mark.is_marked()) {
    return {verdict == Verdict::correct ? "✓" : "✗",
            verdict == Verdict::invalid   ? "could not be read"
            : verdict == Verdict::missing ? "no answer"
                                          : out_of(*scores.whole, exercise.all_points())};
  }
  Heading heading{*scores.whole >= exercise.all_points() ? "✓"
                  : *scores.whole > 0                    ? "◐"
                                                         : "✗",
                  out_of(*scores.whole, exercise.all_points())};
  if (exercise.reason_points && scores.answer && scores.reason) {
    heading.state += fmt::format(": {} for the answer, {} for the reason",
                                 out_of(*scores.answer, exercise.points),
                                 out_of(*scores.reason, *exercise.reason_points));
  }
  return heading;
}

}  // namespace

bool is_from_a_marker(const Message& message) {
  return is_one_of(message.code, {"override", "rubric", "comment"});
}

bool is_for_the_student(const Message& message, const Mark& mark) {
  if (message.is_aside) return false;
  if (!mark.marking || is_from_a_marker(message)) return true;
  // The marks on file may say otherwise.
  if (mark.is_excused() || mark.hold() != Hold::none) return false;
  const auto given = mark.overruling();
  if (!given) return true;
  if (is_one_of(message.code, {"doubt", "partial-credit", "several-answers"})) return false;
  const auto [score, points] = *given;
  const Result& result = *mark.result;
  if (const auto& likely = result.suggestion)
    return likely->verdict == Verdict::incorrect && score == score_of(*likely, *mark.exercise);
  if (result.verdict == Verdict::correct) return score >= points;
  if (result.verdict == Verdict::incorrect) return score < points;
  return result.verdict != Verdict::undecided && score == 0 && !result.unopened;
}

bool shows_suggestion(const Mark& mark) {
  return mark.result->suggestion && !mark.overruling() && !mark.is_excused() &&
         mark.hold() == Hold::none;
}

std::string total_in_words(const MarkedStudent& student) {
  const bool is_settled = student.is_settled();
  if (is_settled && student.is_excused()) return "excused";
  if (!is_settled && student.total() == 0) return "not known yet";
  return out_of(student.total(), student.maximum()) + (is_settled ? "" : " so far");
}

std::vector<std::string> adjustment_lines(const MarkedStudent& student) {
  std::vector<std::string> lines;
  lines.reserve(student.adjustments.size());
  for (const Adjustment& each : student.adjustments) {
    const std::string change = with_sign(student.change_by(each));
    lines.push_back(
        each.amount == 0
            ? "Instructor's comment: " + each.comment
            : std::string(trim(fmt::format(
                  "Adjusted by {}. {}",
                  each.is_percent ? fmt::format("{}%, which is {}", with_sign(each.amount), change)
                                  : change,
                  each.comment))));
  }
  return lines;
}

Heading heading_of(const Mark& mark) {
  Heading heading =
      mark.is_excused() ? Heading{"–", "excused"} : heading_of_scores(mark, mark.scores());
  if (mark.exercise->is_bonus) heading.state += " (bonus)";
  return heading;
}

std::string coloured(std::string_view text, Verdict verdict, bool colour) {
  if (!colour) return std::string(text);
  const int shade = verdict == Verdict::correct                                    ? 32
                    : verdict == Verdict::incorrect || verdict == Verdict::invalid ? 31
                                                                                   : 33;
  return fmt::format("\x1B[1;{}m{}\x1B[0m", shade, text);
}

std::string suggested_mark(const Mark& mark) {
  const Suggestion& likely = *mark.result->suggestion;
  return fmt::format("{}, {}", name_of(likely.verdict),
                     out_of(score_of(likely, *mark.exercise), mark.exercise->points));
}

std::string full_title(const Exercise& exercise) {
  return exercise.title == exercise.id ? exercise.id : exercise.id + ": " + exercise.title;
}

std::string points_in_words(double points) {
  return format_number(points) + (points == 1 ? " point" : " points");
}

std::string message_lines(const Mark& mark, std::string_view indent) {
  if (mark.result->messages.empty() && !mark.result->suggestion) return {};
  std::vector<std::string> entries;
  entries.reserve(mark.result->messages.size());
  std::ptrdiff_t doubts = 0;
  std::optional<Span> last_shown;
  for (const Message& message : mark.result->messages) {
    if (!is_for_the_student(message, mark)) continue;
    doubts += message.code == "doubt" ? 1 : 0;
    entries.push_back(message.text);
    if (!message.span || mark.answer == nullptr) continue;
    if (message.span == last_shown && message.code == "diagnosis") continue;
    last_shown = message.span;
    const Place place = locate(mark.answer->origin, mark.answer->text, *message.span);
    entries.back() = fmt::format(FMT_COMPILE("{}: {}\n  {}\n  {}"), place.label, message.text,
                                 place.source_line, place.caret);
  }
  // The messages after the doubts hold under the suggested reading.
  if (shows_suggestion(mark)) {
    entries.insert(entries.begin() + doubts,
                   fmt::format("Suggestion: {}, if it is read as:\n  {}", suggested_mark(mark),
                               replace_all(mark.result->suggestion->reading, "\n", "\n  ")));
  }
  std::string text;
  text.reserve(512);
  for (const std::string& entry : entries) {
    for (const std::string_view line : split(entry, '\n')) text.append(indent).append(line) += '\n';
  }
  return printable(text);
}

std::string feedback_text(const Mark& mark, bool colour) {
  const Heading heading = heading_of(mark);
  return coloured(printable(fmt::format(FMT_COMPILE("{} {}  {}"), heading.sign, mark.exercise->id,
                                        heading.state)),
                  mark.result->verdict, colour) +
         "\n" + message_lines(mark, "  ");
}

std::string feedback_text(const Assignment& assignment, const MarkedStudent& student,
                          std::string_view addressee) {
  std::string text =
      fmt::format("{}: {}\nTotal: {}{}\n", assignment.title, addressee, total_in_words(student),
                  student.is_settled() ? "" : ", as a person must still mark some answers");
  for (const std::string& line : adjustment_lines(student)) text += line + "\n";
  text = printable(text);
  for (const Mark& mark : student.marks) text.append("\n").append(feedback_text(mark));
  return text;
}

}  // namespace myhill
