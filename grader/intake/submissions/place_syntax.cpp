#include "grader/intake/submissions/place_syntax.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/exercise/question.hpp"

namespace myhill {
namespace {

// A student may add macros and their name, and neither is an answer.
std::string text_that_is_sealed(std::string_view before) {
  if (const std::size_t body = before.find("\\begin{document}"); body != std::string_view::npos)
    before.remove_prefix(body);
  std::string kept;
  for (const std::string_view line : split(before, '\n')) {
    const std::string_view text = trim(line);
    if (!text.starts_with("\\sheet{") && !text.starts_with("Student:") &&
        !text.starts_with("Name:") && !text.starts_with("\\newcommand"))
      kept += text;
  }
  return kept;
}

}  // namespace

Seal Seal::of(std::string_view before, const Exercise& exercise) {
  return {short_digest(without_spacing(text_that_is_sealed(before))), digest_of_question(exercise)};
}

std::optional<Seal> Seal::take_from(std::string_view& before, const PlaceSyntax& syntax) {
  constexpr std::size_t size = 2 * short_digest_size + 1;
  const std::size_t words = before.rfind(place_words);
  if (words == std::string_view::npos) return std::nullopt;
  const std::string_view rest = before.substr(words + place_words.size());
  const std::vector<std::string_view> parts = split(rest.substr(0, size), '-');
  if (parts.size() != 2 || rest.size() < size) return std::nullopt;
  const std::size_t line = before.rfind('\n', words) + 1;
  const bool is_alone = trim(text_in(before, {line, words})) == trim(syntax.remark) &&
                        trim(rest.substr(size)) == trim(syntax.end_remark);
  before = before.substr(0, line);
  return Seal{std::string(is_alone ? parts[0] : ""), std::string(parts[1])};
}

std::string without_spacing(std::string_view text) {
  std::string kept;
  for (const char32_t c : characters(text)) kept += is_space(c) ? "" : utf8(c);
  return kept;
}

std::string name_in_place(std::string_view id) {
  std::string name(id);
  std::replace_if(
      name.begin(), name.end(), [](char c) { return holds(std::string_view("%{}\\`\n"), c); }, '-');
  return name;
}

std::vector<std::string> template_lines(const Exercise& exercise, const PlaceSyntax& syntax) {
  // Once the comment signs are taken off, plain notation must still compile.
  const bool is_verbatim = syntax.is_tex() && exercise.checker->editor().is != Editor::Is::prose;
  const std::string form = exercise.answer_form();
  const std::string text = is_verbatim ? "\\begin{verbatim}\n" + form + "\\end{verbatim}" : form;
  std::vector<std::string> lines;
  for (const std::string_view line : split(text, '\n')) {
    if (!trim(line).empty())
      lines.push_back(
          std::string(line.starts_with(syntax.comment) ? "" : syntax.comment).append(line));
  }
  return lines;
}

std::string place_for(const Exercise& exercise, const PlaceSyntax& syntax, std::string_view sheet) {
  const std::string closing = fmt::format("\n{}\n", syntax.closing);
  if (const std::size_t last = sheet.rfind(fmt::format("\n{}", syntax.opening));
      last != std::string_view::npos)
    sheet.remove_prefix(std::min(sheet.find(closing, last), sheet.size() - closing.size()) +
                        closing.size());
  const Seal seal = Seal::of(sheet, exercise);
  return fmt::format("{}{}{}-{}{}\n{}{}{}\n{}\n{}", syntax.remark, place_words, seal.outside,
                     seal.question, syntax.end_remark, syntax.opening, name_in_place(exercise.id),
                     syntax.after_id, join(template_lines(exercise, syntax), "\n"), closing);
}

std::string student_remark(std::string_view student, const Assignment& assignment,
                           const PlaceSyntax& syntax) {
  if (student.empty() && !assignment.varies()) return {};
  return fmt::format("{}{}{}{}\n", syntax.remark, student.empty() ? nobody_words : student_words,
                     one_line(student), syntax.end_remark);
}

}  // namespace myhill
