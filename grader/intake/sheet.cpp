#include "grader/intake/sheet.hpp"

#include <fmt/core.h>

#include <map>
#include <set>

#include "core/support/text.hpp"
#include "grader/intake/sheet_columns.hpp"
#include "grader/intake/timestamp.hpp"
#include "grader/system/files.hpp"

namespace myhill {
namespace {

bool is_scientific(std::string_view cell) {
  const std::size_t e = cell.find("E+");
  return e != std::string_view::npos && e > 0 && is_digit(cell[0]) &&
         cell.find_first_not_of("0123456789.,") == e && parse_natural(cell.substr(e + 2));
}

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

class Sheet {
 public:
  Sheet(const InputFile& file, const SheetOptions& options, const IntakeContext& context, Csv csv,
        std::size_t header)
      : file_(file),
        origin_(Origin::of_file(file.shown)),
        options_(options),
        context_(context),
        csv_(std::move(csv)),
        header_(header),
        columns_(sheet_columns(csv_.rows[header], options, context.matcher)) {}

  void read() {
    for (const std::string& text : columns_.remarks) notice("unused-column", text);
    std::map<std::string, std::vector<const CsvRow*>> attempts;
    for (std::size_t i = header_ + 1; i < csv_.rows.size(); ++i) {
      const CsvRow& row = csv_.rows[i];
      if (row.cells == csv_.rows[header_].cells || trim(row[0]) == "Overall average") continue;
      attempts[lower(identity(row).student)].push_back(&row);
      for (const bool day_first : {false, true}) {
        if (columns_.time && read_moment(row[*columns_.time], !day_first) &&
            !read_moment(row[*columns_.time], day_first))
          date_readings_.erase(day_first);
      }
    }
    for (auto& [student, rows] : attempts) read_attempts(std::move(rows));
  }

 private:
  void notice(std::string_view code, const std::string& text, const std::string& student = {}) {
    context_.class_register.notice(
        {code, fmt::format("{}: {}", file_.shown, text), file_.shown, student});
  }

  [[nodiscard]] Identity identity(const CsvRow& row) const {
    Identity who = columns_.identity.of(row);
    if (who.student.empty()) who.student = fmt::format("{}:{}", file_.name(), row.line);
    return who;
  }

  // Puts the rows in order of time, and says whether every reading of the dates agrees on it.
  bool order_by_time(std::vector<const CsvRow*>& rows) const {
    std::optional<std::vector<const CsvRow*>> agreed;
    for (const bool day_first : date_readings_) {
      const auto moment = [&](const CsvRow* row) {
        return read_moment((*row)[*columns_.time], day_first);
      };
      std::vector<const CsvRow*> sorted = rows;
      std::stable_sort(sorted.begin(), sorted.end(),
                       [&](const CsvRow* a, const CsvRow* b) { return moment(a) < moment(b); });
      if (agreed && sorted != *agreed) return false;
      agreed = std::move(sorted);
    }
    if (agreed) rows = std::move(*agreed);
    return agreed.has_value();
  }

  void read_attempts(std::vector<const CsvRow*> rows) {
    const Identity who = identity(*rows[0]);
    if (columns_.identity.of(*rows[0]).student.empty())
      notice("no-student",
             fmt::format("line {} names no student, and is listed as {}.", rows[0]->line,
                         quote(who.student)),
             who.student);
    const std::size_t count = rows.size();
    const auto is_unfinished = [&](const CsvRow* row) {
      return columns_.state &&
             is_one_of(trim((*row)[*columns_.state]),
                       {"In progress", "Overdue", "Never submitted", "Not started"});
    };
    if (!std::all_of(rows.begin(), rows.end(), is_unfinished)) std::erase_if(rows, is_unfinished);
    if (rows.size() > 1 && columns_.time && !order_by_time(rows)) {
      notice("unclear-dates",
             fmt::format("the order of the attempts of {} depends on whether dates give the day or "
                         "the month first. Write them as 2030-02-01.",
                         who.student),
             who.student);
    } else if (options_.attempt == Attempt::first) {
      rows = {rows.front()};
    } else if (options_.attempt == Attempt::last ||
               (options_.attempt == Attempt::unset && columns_.time)) {
      rows = {rows.back()};
    }
    if (count > 1 && rows.size() == 1)
      notice("duplicate-submission",
             fmt::format("{} has {} attempts; the one on line {} counts.", who.student, count,
                         rows[0]->line),
             who.student);
    for (const CsvRow* row : rows) context_.class_register.add(submission(*row, who));
  }

  Submission submission(const CsvRow& row, const Identity& who) {
    Submission result{who, {}, {fmt::format("{}:{}", file_.shown, row.line)}};
    const std::size_t width = csv_.rows[header_].cells.size();
    const bool overflows =
        row.cells.size() > width &&
        std::any_of(row.cells.begin() + static_cast<std::ptrdiff_t>(width), row.cells.end(),
                    [](const std::string& cell) { return !trim(cell).empty(); });
    if (overflows || row.unclosed_quote) {
      const std::string cause =
          overflows ? fmt::format(
                          "line {} has more cells than the header, so they may be in the wrong "
                          "columns. Put quotes around a cell that holds the separator.",
                          row.line)
                    : fmt::format("line {} has a quote that is never closed.", row.line);
      notice("unreadable-submission", cause, who.student);
      explain_unanswered(result, Result::with_message(Verdict::invalid, "unreadable-submission",
                                                      fmt::format("{}: {}", file_.shown, cause)));
      if (overflows) return result;
    }
    const Origin origin{origin_.file, row.line, 1, 0, false};
    for (const auto& [column, exercise] : columns_.answers)
      result.answers.push_back(answer(row[column], exercise, origin));
    if (columns_.online_text) {
      const std::string text = replace_all(row[*columns_.online_text], "   ", "\n");
      for (Answer& each : labelled_answers(text, origin, context_.matcher))
        result.answers.push_back({each.exercise, std::move(each.text), origin});
      if (result.answers.empty() && context_.matcher.assignment().exercises.size() == 1)
        result.answers.push_back(answer(row[*columns_.online_text], 0, origin));
    }
    return result;
  }

  [[nodiscard]] Answer answer(std::string_view cell, std::uint32_t exercise,
                              const Origin& origin) const {
    const Alphabet& alphabet = context_.matcher.assignment().exercises[exercise]->alphabet;
    // Undo the two ways in which exports keep a cell from being run as a formula.
    if (cell.starts_with('\'') && guard_formula(cell.substr(1)) == cell) cell.remove_prefix(1);
    if (cell.size() > 2 && cell.starts_with("=\"") && cell.ends_with('"'))
      cell = cell.substr(2, cell.size() - 3);
    if (trim(cell) == "-" && (columns_.state || !alphabet.has('-'))) cell = "";
    Answer result{exercise, std::string(cell), origin};
    if (const std::string_view taken_for = spreadsheet_damage(trim(cell), alphabet);
        !taken_for.empty()) {
      const std::string cause = fmt::format(
          "{}:{}: {} is spreadsheet damage: the answer was taken for {}, and is lost from this "
          "file. Grade the platform's own export, without saving it from a spreadsheet.",
          file_.shown, origin.line, quote(trim(cell)), taken_for);
      result.problem = std::make_shared<const Result>(
          Result::with_message(Verdict::invalid, "spreadsheet-damage", cause));
      context_.class_register.notice({"spreadsheet-damage", cause, file_.shown});
    }
    return result;
  }

  const InputFile& file_;
  Origin origin_;
  const SheetOptions& options_;
  const IntakeContext& context_;
  Csv csv_;
  std::size_t header_;
  SheetColumns columns_;
  std::set<bool> date_readings_{false, true};
};

std::optional<std::size_t> usable_header(const Csv& csv, const SheetOptions& options,
                                         const ExerciseMatcher& matcher) {
  return find_header(csv, [&](const CsvRow& row) {
    if (!IdentityColumns(row, options.id_column).found()) return false;
    const SheetColumns columns = sheet_columns(row, options, matcher);
    return !columns.answers.empty() || columns.online_text;
  });
}

}  // namespace

bool is_sheet(const InputFile& file, const SheetOptions& options, const ExerciseMatcher& matcher) {
  constexpr std::size_t enough_for_a_header = 100'000;
  return is_one_of(extension_of(file.name()), {"csv", "tsv", "txt", "tab", ""}) &&

         usable_header(parse_csv(std::string_view(file.text).substr(0, enough_for_a_header)),
                       options, matcher);
}

void read_sheet(const InputFile& file, const SheetOptions& options, const IntakeContext& context) {
  Csv csv = parse_csv(file.text);
  if (const auto header = usable_header(csv, options, context.matcher))
    return Sheet(file, options, context, std::move(csv), *header).read();
  const auto with_identity = find_header(
      csv, [&](const CsvRow& row) { return IdentityColumns(row, options.id_column).found(); });
  const std::string headers =
      csv.rows.empty() ? "none"
                       : abridge(join(csv.rows[with_identity.value_or(0)].cells, ", "), 400);
  const std::string cause =
      with_identity
          ? fmt::format(
                "no column matches an exercise. Map them with --column \"HEADER=ID\". The headers "
                "are: {}",
                headers)
          : fmt::format("no column {}. Name the right one with --id-column. The headers are: {}",
                        options.id_column.empty() ? "says who the student is"
                                                  : "is headed " + quote(options.id_column),
                        headers);
  if (file.parts.size() == 1) throw UsageError(fmt::format("{}: {}", file.shown, cause));
  report_unused(context.class_register, file.shown, cause);
}

}  // namespace myhill
