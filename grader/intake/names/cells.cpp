#include "grader/intake/names/cells.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/input/csv.hpp"
#include "grader/intake/names/timestamp.hpp"
#include "grader/spec/grade.hpp"

namespace myhill {
namespace {

// What a spreadsheet leaves where it took an answer for a formula, a number or a date.
std::string_view spreadsheet_damage(std::string_view cell, const Alphabet& alphabet) {
  if (is_one_of(cell,
                {"#NAME?", "#REF!", "#VALUE!", "#DIV/0!", "#N/A", "#NUM!", "#NULL!", "#ERROR!"}) ||
      cell.starts_with("Err:5"))
    return "a formula";
  if (is_scientific(cell) && !alphabet.has('E')) return "a number";
  const bool day_and_month = cell.size() <= 9 && has(cell, "-") && is_digit(cell[0]) &&
                             read_moment(fmt::format("{} 2000", cell), true) &&
                             is_letter(cell[cell.find('-') + (cell.ends_with('-') ? 0 : 1)]);
  return day_and_month ? "a date" : "";
}

// A spreadsheet saves 0011 as 11, (1) as -1 and 1,10 as 1,1.
bool may_have_been_right_as_typed(std::string_view cell, const Exercise& exercise) {
  constexpr std::size_t most_zeros_lost = 15;
  consume(cell, "-");
  const bool kept_its_zeros = cell.size() > 1 && cell[0] == '0' && is_digit(cell[1]);
  if (cell.empty() || cell.size() > most_zeros_lost || !is_digit(cell[0]) || kept_its_zeros ||
      cell.find_first_not_of("0123456789.,") != std::string_view::npos ||
      !exercise.alphabet.has('0'))
    return false;
  const bool has_fraction = cell.find_first_of(".,") != std::string_view::npos;
  for (std::string zeros; zeros.size() <= most_zeros_lost; zeros += '0') {
    for (const std::string& typed :
         {zeros + std::string(cell), std::string(cell) + (has_fraction ? zeros : "")}) {
      if (grade_answer(exercise, typed).verdict == Verdict::correct) return true;
    }
  }
  return false;
}

// "<-" marks an accepting state, so a table that has lost those marks shows no others.
bool may_have_lost_text(std::string_view cell, const Exercise& exercise) {
  if (exercise.traits.may_compare) return true;
  const std::string text = lower(cell);
  const auto marks = {"*", "<", "←", "accept", "final"};
  return has(text, "   ") && exercise.traits.may_be_table &&
         std::none_of(marks.begin(), marks.end(),
                      [&](const char* mark) { return has(text, mark); });
}

}  // namespace

bool is_scientific(std::string_view cell) {
  const std::size_t e = cell.find("E+");
  return e != std::string_view::npos && e > 0 && is_digit(cell[0]) &&
         cell.find_first_not_of("0123456789.,") == e && parse_natural(cell.substr(e + 2));
}

std::string with_line_breaks(std::string_view flattened) {
  std::string text = replace_all(flattened, "   ", "\n");
  text.erase(
      std::unique(text.begin(), text.end(), [](char a, char b) { return a == '\n' && b == '\n'; }),
      text.end());
  return text;
}

Answer answer_in(const Cell& cell, std::uint32_t index, const Exercise& exercise) {
  std::string_view text = cell.text;
  // Undo the two ways in which exports keep a cell from being run as a formula.
  if (text.starts_with('\'') && guard_formula(text.substr(1)) == text) text.remove_prefix(1);
  if (text.size() > 2 && text.starts_with("=\"") && text.ends_with('"'))
    text = text.substr(2, text.size() - 3);
  if (trim(text) == "-" && (cell.is_flattened || !exercise.alphabet.has('-'))) text = "";
  Answer answer{index, std::string(text), cell.origin};
  if (const std::string_view taken_for = spreadsheet_damage(trim(text), exercise.alphabet);
      !taken_for.empty()) {
    Result damage = Result::with_message(
        Verdict::invalid, "spreadsheet-damage",
        fmt::format(
            "{}:{}: {} is spreadsheet damage: the answer was taken for {}, and is lost from this "
            "file. Grade the platform's own export, without saving it from a spreadsheet.",
            *cell.origin.file, cell.origin.line, quote(trim(text)), taken_for));
    damage.unopened = true;
    answer.problem = std::make_shared<const Result>(std::move(damage));
  } else if (cell.is_computed && !exercise.traits.is_number) {
    answer.doubt(
        {"The workbook holds this cell as a number or a formula, so it may not be what was typed.",
         {},
         true});
  } else if (cell.is_untyped && may_have_been_right_as_typed(trim(cell.text), exercise)) {
    answer.doubt(
        {"If a spreadsheet saved this file, it took this answer for a number and may have "
         "dropped zeros or brackets.",
         {},
         true});
  } else if (cell.is_flattened) {
    // The spaces may also have lined a table up.
    if (has(text, "   ")) {
      answer.text = with_line_breaks(text);
      answer.own_caveats().other_texts.push_back(
          {std::string(text), "on one line, as Moodle exported it"});
    }
    if (may_have_lost_text(text, exercise))
      answer.doubt({"Moodle's export may have lost the text after a \"<\".", {}, true});
  }
  return answer;
}

}  // namespace myhill
