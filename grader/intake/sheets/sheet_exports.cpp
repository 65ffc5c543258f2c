#include "grader/intake/sheets/sheet_exports.hpp"

#include <fmt/format.h>

#include <array>
#include <span>

#include "core/support/text.hpp"
#include "grader/intake/names/identity_columns.hpp"
#include "grader/intake/names/timestamp.hpp"
#include "grader/outline/name_words.hpp"

namespace myhill {
namespace {

// A header that sheet_columns knows to hold no answers.
constexpr const char* bookkeeping = "Score";

bool is_amount(std::string_view cell) {
  return !trim(cell).empty() &&
         trim(cell).find_first_not_of("0123456789.,") == std::string_view::npos;
}

bool is_address(std::string_view cell) { return has(cell, "@") && !has(trim(cell), " "); }

// Even in a language whose months are not known, a time has a year and minutes.
bool is_time(std::string_view cell) {
  return (has(cell, ":") && has(cell, "20") && name_words(cell).size() > 4) ||
         ((!is_amount(cell) || has(cell, ".")) &&
          (read_moment(cell, true) || read_moment(cell, false)));
}

// Whether most of the cells that have anything pass the test.
bool holds_mostly(const Csv& sheet, std::size_t column, bool (*test)(std::string_view)) {
  constexpr std::size_t sample = 50;
  std::size_t filled = 0;
  std::size_t passed = 0;
  for (std::size_t i = 1; i < sheet.rows.size() && filled < sample; ++i) {
    const std::string_view cell = sheet.rows[i][column].substr(0, 200);
    if (names_nobody(cell)) continue;
    ++filled;
    passed += test(cell) ? 1 : 0;
  }
  return 2 * passed > filled;
}

// Id, start, end, address and name.
bool standardise_microsoft_forms(Csv& sheet) {
  std::vector<std::string>& header = sheet.rows[0].cells;
  if (header.size() < 6 || !holds_mostly(sheet, 0, is_amount) ||
      !(loose_name(header[0]) == "id" || holds_mostly(sheet, 3, is_address)))
    return false;
  const auto is_stored_time = [](std::string_view cell) {
    return is_time(cell) || read_moment(cell, true);
  };
  if (!holds_mostly(sheet, 1, is_stored_time) || !holds_mostly(sheet, 2, is_stored_time))
    return false;
  const std::array names{"ID", "Start time", "Completion time", "Email", "Name"};
  std::copy(names.begin(), names.end(), header.begin());
  for (CsvRow& row : std::span(sheet.rows).subspan(1)) {
    // "anonymous" is translated too.
    if (row.cells.size() > 3 && !is_address(row[3])) row.cells[3].clear();
  }
  // A quiz follows each question with "Points - <question>" and "Feedback - <question>".
  for (std::size_t question = names.size(), next = question + 1; next < header.size(); ++next) {
    const std::string_view asked = trim(header[question]);
    const std::string_view text = trim(header[next]);
    const std::string_view prefix =
        trim(text.substr(0, text.size() - std::min(text.size(), asked.size())));
    if (text.ends_with(asked) &&
        (prefix.ends_with('-') || prefix.ends_with(':') || prefix.ends_with("–"))) {
      header[next] = bookkeeping;
    } else {
      question = next;
    }
  }
  return true;
}

// The "Antwort" of "Antwort 3", if the number is `wanted`.
std::optional<std::string> word_before(std::string_view header, std::size_t wanted) {
  const std::vector<NameWord> words = name_words(header);
  if (words.size() < 2 || words.size() > 4 || words.back().text != std::to_string(wanted))
    return std::nullopt;
  return lower(trim(header.substr(0, words.back().place.begin)));
}

// Each question has its response, with perhaps its text before and its right answer after.
void name_moodle_questions(Csv& sheet, std::size_t first) {
  std::vector<std::string>& header = sheet.rows[0].cells;
  for (std::size_t number = 1, begin = first; begin < header.size(); ++number) {
    std::size_t end = begin;
    while (end < header.size() && word_before(header[end], number)) ++end;
    if (end == begin) return;
    const std::string opening = *word_before(header[begin], number);
    const auto varies = [&](const CsvRow& row) {
      return row[begin] != sheet.rows[1][begin] && !names_nobody(row[begin]);
    };
    const bool is_question = is_item_word(opening) && opening != "answer";
    const bool comes_first =
        end - begin == 1 || (end - begin == 2 && !is_question &&
                             (has(*word_before(header[begin + 1], number), opening) ||
                              std::any_of(sheet.rows.begin() + 1, sheet.rows.end(), varies)));
    for (std::size_t column = begin; column < end; ++column)
      header[column] = column == begin + (comes_first ? 0 : 1) ? fmt::format("Response {}", number)
                                                               : bookkeeping;
    begin = end;
  }
}

// Last name, first name, the site's identity fields, state, start, end, duration and grade.
std::optional<Export> standardise_moodle_quiz(Csv& sheet) {
  std::vector<std::string>& header = sheet.rows[0].cells;
  const auto first =
      static_cast<std::size_t>(std::find_if(header.begin(), header.end(),
                                            [](const std::string& cell) {
                                              return word_before(cell, 1) && !has(cell, "/");
                                            }) -
                               header.begin());
  std::size_t grade = first;
  for (std::size_t column = first - std::min<std::size_t>(first, 2); column < first; ++column) {
    if (has(header[column], "/") && is_amount(header[column].substr(header[column].rfind('/') + 1)))
      grade = column;
  }
  const bool is_english = find_column(sheet.rows[0], {"response1"}).has_value();
  if (is_english) return Export{Quiz::moodle};
  if (first == header.size() || grade < 6 || !holds_mostly(sheet, grade - 3, is_time))
    return std::nullopt;
  const std::size_t state = grade - 4;
  // The rows of averages have no attempt.
  const auto is_average = [&](const CsvRow& row) {
    return names_nobody(row[state]) && names_nobody(row[state + 1]) && names_nobody(row[1]) &&
           row.cells.size() > grade;
  };
  sheet.rows.erase(std::remove_if(sheet.rows.begin() + 1, sheet.rows.end(), is_average),
                   sheet.rows.end());
  std::tie(header[0], header[1]) = std::pair("Last name", "First name");
  const IdentityColumns identity(sheet.rows[0]);
  Export quiz{Quiz::moodle};
  for (std::size_t column = 2; column < state; ++column) {
    quiz.profile.push_back(column);
    if (!identity.uses(column) && holds_mostly(sheet, column, is_address))
      header[column] = "Email address";
  }
  for (std::size_t column = state; column < first; ++column) header[column] = bookkeeping;
  std::tie(header[state], header[state + 1], header[state + 2]) =
      std::tuple("State", "Started", "Completed");
  for (CsvRow& row : std::span(sheet.rows).subspan(1)) {
    if (row.cells.size() > state)
      row.cells[state] = is_time(row[state + 2]) ? "Finished" : "In progress";
  }
  name_moodle_questions(sheet, first);
  return quiz;
}

// Name, id and sections, then "501: <prompt>" and its points for each question, then three totals.
std::vector<std::size_t> standardise_canvas_quiz(Csv& sheet) {
  std::vector<std::string>& header = sheet.rows[0].cells;
  std::vector<std::size_t> questions;
  for (std::size_t column = 0; column + 1 < header.size(); ++column) {
    const std::size_t colon = header[column].find(':');
    if (colon == std::string::npos || !parse_natural(header[column].substr(0, colon)) ||
        !(is_amount(header[column + 1]) && (has(header[column + 1], ".") || colon > 2)))
      continue;
    // An item that is only text has no points and no answers.
    const bool is_text = header[column + 1].find_first_not_of("0.,") == std::string::npos &&
                         std::all_of(sheet.rows.begin() + 1, sheet.rows.end(),
                                     [&](const CsvRow& row) { return trim(row[column]).empty(); });
    header[column] = is_text ? bookkeeping : header[column].substr(colon + 1);
    header[column + 1] = bookkeeping;
    if (!is_text) questions.push_back(column);
  }
  if (questions.empty()) return questions;
  std::fill(header.begin() + static_cast<std::ptrdiff_t>(questions.back()) + 1, header.end(),
            bookkeeping);
  const bool has_names =
      questions[0] > 3 && holds_mostly(sheet, 1, is_amount) && loose_name(header[0]) != "section";
  for (std::size_t column = 0; column < questions[0]; ++column) {
    const bool is_sis_id = column == 2 && has(lower(header[column]), "sis");
    header[column] = holds_mostly(sheet, column, is_time) ? "Submitted"
                     : has_names && column < 2 ? (column == 0 ? "Name" : "Canvas user id")
                     : has_names && is_sis_id  ? "SIS id"
                                               : bookkeeping;
  }
  return questions;
}

// Nine columns about the attempt, five for each question with the answer in the middle, then
// totals.
std::vector<std::size_t> standardise_new_quiz(Csv& sheet) {
  CsvRow& header = sheet.rows[0];
  std::vector<std::size_t> questions;
  for (std::size_t column = 2; column < header.cells.size(); ++column) {
    if (loose_name(header[column - 2]) == "itemid" && loose_name(header[column - 1]) == "itemtype")
      questions.push_back(column);
  }
  for (std::size_t column = 0; column < header.cells.size() && !questions.empty(); ++column) {
    const std::string name = loose_name(header[column]);
    const bool is_leading = column < questions[0];
    if (is_leading && name == "id") header.cells[column] = "Canvas user id";
    if (!std::binary_search(questions.begin(), questions.end(), column) &&
        !(is_leading && is_listed(name, "name id sisid submitted")))
      header.cells[column] = bookkeeping;
  }
  return questions;
}

// Google's forms begin with the time, and then the address if it is collected.
void standardise_by_content(Csv& sheet) {
  CsvRow& header = sheet.rows[0];
  const IdentityColumns identity(header);
  if (!identity.uses(0) && header.cells.size() > 2 && holds_mostly(sheet, 0, is_time) &&
      !is_time(header[0]) &&
      !find_column(header, {"completiontime", "completed", "submittedat", "submitted"}))
    header.cells[0] = "Timestamp";
  bool has_address = false;
  for (std::size_t column = 0; column < header.cells.size(); ++column)
    has_address |= identity.uses(column) && holds_mostly(sheet, column, is_address);
  if (!has_address && header.cells.size() > 2 && header[0] == "Timestamp" &&
      holds_mostly(sheet, 1, is_address))
    header.cells[1] = "Email";
}

}  // namespace

Export standardise(Csv& sheet) {
  if (sheet.rows.empty()) return {};
  // Qualtrics has two more headers: the questions, and their ids.
  if (sheet.rows.size() > 2 && sheet.rows[2][0].starts_with("{\"ImportId\""))
    sheet.rows.erase(sheet.rows.begin() + 1, sheet.rows.begin() + 3);
  if (std::vector<std::size_t> questions = standardise_canvas_quiz(sheet); !questions.empty())
    return {Quiz::canvas, std::move(questions)};
  if (std::vector<std::size_t> questions = standardise_new_quiz(sheet); !questions.empty())
    return {Quiz::none, std::move(questions)};
  if (standardise_microsoft_forms(sheet)) return {};
  if (std::optional<Export> quiz = standardise_moodle_quiz(sheet)) return std::move(*quiz);
  standardise_by_content(sheet);
  return {};
}

}  // namespace myhill
