#include "grader/intake/cells.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/input/csv.hpp"
#include "grader/intake/timestamp.hpp"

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
  } else if (cell.is_computed && exercise.kind != "pumping-length") {
    answer.doubt(
        {"The workbook holds this cell as a number or a formula, so it may not be what was typed.",
         {},
         true});
  } else if (cell.is_flattened) {
    // The spaces may also have lined a table up.
    if (has(text, "   ")) {
      answer.text = with_line_breaks(text);
      answer.own_caveats().other_texts.push_back(
          {std::string(text), "on one line, as Moodle exported it"});
    }
    if (is_one_of(exercise.kind, {"nonregular", "classify"}) && !text.empty())
      answer.own_caveats().if_unreadable = "Moodle's export may have lost the text after a \"<\".";
  }
  return answer;
}

}  // namespace myhill
