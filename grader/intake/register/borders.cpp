#include "grader/intake/register/borders.hpp"

#include "core/support/text.hpp"
#include "grader/input/drawn_box.hpp"
#include "grader/spec/grade.hpp"

namespace myhill {
namespace {

bool is_taken_for_a_regex(std::string_view text, const Exercise& exercise) {
  if (!exercise.traits.may_be_regex || !exercise.traits.may_be_table)
    return exercise.traits.may_be_regex;
  try {
    return preview_answer(exercise, text).is_of_a_regex;
  } catch (const std::runtime_error&) {
    return false;
  }
}

// "| q1 | ... |" would also be a row of a table, if it did not stand alone under that exercise.
std::optional<std::string_view> beside_its_label(std::string_view text, const Exercise& exercise) {
  const std::optional<std::string_view> inside = between_bars(text);
  const std::size_t border = inside ? inside->find(" | ") : std::string_view::npos;
  if (!inside || border == std::string_view::npos || has(*inside, "\n")) return std::nullopt;
  const std::string_view rest = inside->substr(border + 3);
  const bool is_labelled = loose_name(inside->substr(0, border)) == loose_name(exercise.id) &&
                           is_letter(exercise.id[0]) && exercise.id.size() > 1;
  return is_labelled && !has(rest, " |") ? std::optional(trim(rest)) : std::nullopt;
}

void replace_text(Answer& answer, std::string text) {
  answer.text = std::move(text);
  answer.origin.verbatim = false;
  answer.document.reset();
}

}  // namespace

void remove_borders(Answer& answer, const Exercise& exercise) {
  // Only a part of its text may be the answer.
  if (answer.document && !has(answer.document->text.text(), "|")) return;
  if (auto unboxed = without_drawn_box(answer.text)) replace_text(answer, std::move(*unboxed));
  if (!has(answer.text, " |")) return;
  std::vector<std::string> lines;
  bool has_borders = false;
  for (const std::string_view line : split(answer.text, '\n')) {
    const std::optional<std::string_view> inside = between_bars(line);
    has_borders |= inside.has_value();
    lines.emplace_back(inside ? trim(*inside) : line);
  }
  if (!has_borders || !is_taken_for_a_regex(answer.text, exercise)) return;
  if (const auto labelled = beside_its_label(answer.text, exercise))
    return replace_text(answer, std::string(*labelled));
  replace_text(answer, join(lines, "\n"));
  answer.doubt({"The answer stands between bars, which may be a table's borders or unions."});
}

}  // namespace myhill
