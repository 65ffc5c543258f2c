#include "grader/report/html/work.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/answers/automata/table_writer.hpp"
#include "grader/report/feedback.hpp"
#include "grader/report/html/drawing.hpp"
#include "grader/report/html/typeset.hpp"
#include "grader/report/markup.hpp"
#include "grader/spec/model_solutions.hpp"

namespace myhill::html {
namespace {

using Text = std::string_view;

std::string folded_away(Text summary, Text inner) {
  return tag("details", "", tag("summary", "", summary).append(inner));
}

// Beside its drawing, the source of an automaton is of little interest.
std::string beside_drawing(const Answer& answer, const Exercise& exercise,
                           std::optional<Span> blamed) {
  const std::string shown = shown_text(answer.written(), exercise, blamed);
  return exercise.reason_points && !answer.reason ? shown : folded_away("As it was written", shown);
}

// The line around a place, with the place lit up.
std::string excerpt_at(Text text, Span span) {
  constexpr std::size_t reach = 80;
  if (span.begin > span.end || span.end > text.size()) return {};
  const auto is_inside_a_character = [&](std::size_t at) {
    return at < text.size() && (static_cast<unsigned char>(text[at]) & 0xC0U) == 0x80;
  };
  Span line = span;
  while (line.begin > 0 && text[line.begin - 1] != '\n' &&
         (span.begin - line.begin < reach || is_inside_a_character(line.begin)))
    --line.begin;
  while (line.end < text.size() && text[line.end] != '\n' &&
         (line.end - span.end < reach || is_inside_a_character(line.end)))
    ++line.end;
  const Text around = text_in(text, line);
  return trim(around).empty() ? ""
                              : text_block(around, longest_block,
                                           Span{span.begin - line.begin, span.end - line.begin});
}

// A message may go on with a table or a template.
void add_message(std::string& out, const Message& message, const Exercise& exercise) {
  if (is_from_a_marker(message) && has(message.text, "$")) {
    if (const auto set = typeset(message.text, exercise)) {
      out += tag("div", "class=said", *set);
      return;
    }
  }
  const std::size_t end = is_from_a_marker(message) ? Text::npos : message.text.find('\n');
  out.append(is_from_a_marker(message) ? "<p class=said>" : "<p>")
      .append(escape_markup(Text(message.text).substr(0, end)))
      .append("</p>");
  if (end != Text::npos) out += text_block(Text(message.text).substr(end + 1), longest_work);
}

}  // namespace

std::string shown_text(Written text, const Exercise& exercise, std::optional<Span> blamed) {
  const std::optional<std::string> set = typeset(text, exercise);
  if (!set) return text_block(text.text, longest_work, blamed);
  // Markup may hide a comment, or be misread.
  const bool has_markup =
      text.document != nullptr || text.text.find_first_of("\\$`*_^~<") != Text::npos;
  return tag("div", "class=prose", *set) +
         (has_markup ? folded_away("As it was typed", text_block(text.text, longest_work, blamed))
                     : "");
}

std::string own_work(const Mark& mark) {
  constexpr std::size_t most_attempts = 10;
  const Exercise& exercise = *mark.exercise;
  const Result& result = *mark.result;
  const std::span<const Answer> attempts =
      mark.attempts.last(std::min(mark.attempts.size(), most_attempts));
  std::string out;
  for (const Answer& answer : attempts) {
    if (answer.is_fallback || answer.exercise != attempts[0].exercise || trim(answer.text).empty())
      continue;
    const bool counts = &answer == mark.answer;
    if (attempts.size() > 1 && answer.origin.file)
      out += tag("p", "class=quiet",
                 escape_markup(answer.source() + (counts ? ", which counts" : "")));
    const std::optional<Span> blamed = counts ? result.blamed_span() : std::nullopt;
    if (counts && result.preview && result.preview->drawing) {
      // A person has found it right after all.
      const bool is_overruled = mark.outcome() == Verdict::correct;
      out += drawing_of(*result.preview->drawing, exercise.alphabet,
                        is_overruled ? Marked{} : marked_by(result, exercise.alphabet));
      // What was in doubt is not in the drawing.
      out += result.preview->is_in_doubt || !mark.computed_score()
                 ? shown_text(answer.written(), exercise, blamed)
                 : beside_drawing(answer, exercise, blamed);
    } else {
      out += shown_text(answer.written(), exercise, blamed);
    }
  }
  if (!attempts.empty() && attempts.back().reason)
    out += "<h4>Reason</h4>" + shown_text(*attempts.back().reason, exercise);
  return out;
}

std::string findings(const Mark& mark, Audience audience) {
  const Result& result = *mark.result;
  const bool is_for_marker = audience == Audience::marker;
  std::string doubts, rest;
  auto exhibit = result.exhibits.begin();
  for (const Message& message : result.messages) {
    const Exhibit* drawn =
        message.code == "automaton" && exhibit != result.exhibits.end() ? &*exhibit++ : nullptr;
    if (is_for_marker ? message.is_aside || is_from_a_marker(message)
                      : !is_for_the_student(message, mark))
      continue;
    std::string& out = message.code == "doubt" ? doubts : rest;
    if (drawn != nullptr) {
      out += tag("figure", "",
                 tag("figcaption", "", escape_markup(drawn->caption)) +
                     drawing_of(drawn->machine, drawn->alphabet));
      continue;
    }
    add_message(out, message, *mark.exercise);
    if (!message.span || mark.answer == nullptr) continue;
    // That place is lit up in the answer itself.
    if (message.span != result.blamed_span() || has(mark.answer->text, " "))
      out += excerpt_at(mark.answer->text, *message.span);
  }
  // The messages after the doubts hold under the suggested reading.
  if (is_for_marker ? result.suggestion.has_value() : shows_suggestion(mark)) {
    doubts += fmt::format("<p>Suggestion: <b>{}</b>, if it is read as:</p>{}", suggested_mark(mark),
                          text_block(result.suggestion->reading, longest_work));
  }
  return doubts.empty() ? rest : doubts + rest;
}

std::string givens_of(const Exercise& exercise) {
  const std::string givens = exercise.checker->givens();
  std::string out;
  Text rest = givens;
  const auto add_lines = [&](Text lines) {
    for (const Text line : split(lines, '\n')) {
      if (!trim(line).empty())
        out += has(line, "$") ? typeset(line, exercise).value_or("")
                              : tag("p", "", escape_markup(line));
    }
  };
  for (const Machine* machine : exercise.checker->given_machines()) {
    const std::string table = write_table(*machine, exercise.alphabet);
    const std::size_t at = rest.find(table);
    if (at == Text::npos) continue;
    add_lines(rest.substr(0, at));
    out += drawing_of(*machine, exercise.alphabet);
    rest.remove_prefix(at + table.size());
  }
  add_lines(rest);
  return out.empty() ? "" : tag("div", "class=givens", out);
}

std::string solutions_of(const Exercise& exercise) {
  std::string out;
  for (const std::string& solution : model_solutions(exercise)) {
    const std::shared_ptr<const Preview> preview = preview_of_automaton(exercise, solution);
    out += preview && preview->drawing ? drawing_of(*preview->drawing, exercise.alphabet) : "";
    if (preview && !exercise.reason_points) continue;
    const std::optional<std::string> set = typeset(solution, exercise);
    out += set ? tag("div", "class=prose", *set) : text_block(solution, longest_work);
  }
  return out;
}

}  // namespace myhill::html
