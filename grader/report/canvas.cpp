// Canvas's gradebook import: the export's identity columns and one assignment's column.
#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/intake/names/identity_columns.hpp"
#include "grader/report/gradebook.hpp"

namespace myhill {
namespace {

// "Homework 1 (77)" gives "Homework 1".
std::optional<std::string_view> assignment_title(std::string_view header) {
  header = trim(header);
  const std::size_t open = header.rfind('(');
  if (open == std::string_view::npos || !header.ends_with(')') ||
      !parse_natural(header.substr(open + 1, header.size() - open - 2)))
    return std::nullopt;
  return header.substr(0, open);
}

// Case, spaces and punctuation do not count, but for keeping "Sheet 1.1" apart from "Sheet 11".
std::string comparable_title(std::string_view title) {
  const std::string plain = compatibility_form(title);
  std::string numbers;
  for (std::size_t i = 0; i < plain.size(); ++i) {
    if (!is_digit(plain[i])) continue;
    if (i == 0 || !is_digit(plain[i - 1])) numbers += ' ';
    numbers += plain[i];
  }
  return loose_name(title) + numbers;
}

class CanvasGradebook : public Gradebook {
 public:
  CanvasGradebook(const ReportContext& context, const std::filesystem::path& exported,
                  const std::string& column, Output output)
      : Gradebook(context, exported, std::move(output)) {
    const auto header = find_header(csv_, [](const CsvRow& row) {
      return find_column(row, {"id"}) && find_column(row, {"section"});
    });
    if (!header) fail("this is not a Canvas gradebook export: it has no columns ID and Section.");
    header_ = *header;
    last_identity_ = *find_column(csv_.rows[header_], {"section"});
    column_ = find_assignment(column);
    const std::size_t id = *find_column(csv_.rows[header_], {"id"});
    std::string_view possible;
    for (first_student_ = header_ + 1;
         first_student_ < csv_.rows.size() && trim(csv_.rows[first_student_][id]).empty();
         ++first_student_) {
      const CsvRow& row = csv_.rows[first_student_];
      if (is_points_possible(row[0])) possible = row[column_];
    }
    possible_ = maximum_in(possible, fmt::format("the row Points Possible has nothing under {}",
                                                 quote(csv_.rows[header_][column_])));
  }

 private:
  [[nodiscard]] std::size_t find_assignment(const std::string& chosen) const {
    const CsvRow& header = csv_.rows[header_];
    const std::string wanted = comparable_title(chosen.empty() ? assignment_.title : chosen);
    std::vector<std::size_t> fitting;
    std::vector<std::string> names;
    for (std::size_t column = last_identity_ + 1; column < header.cells.size(); ++column) {
      const auto title = assignment_title(header[column]);
      if (comparable_title(header[column]) == wanted ||
          (title && comparable_title(*title) == wanted))
        fitting.push_back(column);
      if (title) names.push_back(quote(header[column]));
    }
    if (fitting.size() != 1)
      fail(fmt::format("{} is called {}. Name this assignment's with --canvas-column: {}",
                       fitting.empty() ? "no column" : "more than one column",
                       quote(chosen.empty() ? assignment_.title : chosen),
                       abridge(join(names, ", "), 600)));
    return fitting[0];
  }

  [[nodiscard]] std::vector<std::string> with_cell(const CsvRow& row, std::string_view cell) const {
    std::vector<std::string> cells;
    for (std::size_t column = 0; column <= last_identity_; ++column)
      cells.emplace_back(row[column]);
    cells.emplace_back(cell);
    return cells;
  }

  // The row of points is left out: Canvas would take it for a change to the assignment.
  [[nodiscard]] std::vector<std::vector<std::string>> opening_rows() const override {
    return {with_cell(csv_.rows[header_], csv_.rows[header_][column_])};
  }

  [[nodiscard]] std::string_view grade_in(const CsvRow& row) const override { return row[column_]; }

  [[nodiscard]] std::vector<std::string> filled(const CsvRow& row, double share,
                                                const std::string&) const override {
    if (lower(trim(row[column_])) == "ex") return {};
    return with_cell(row, fmt::format("{:.2f}", share * possible_));
  }

  [[nodiscard]] std::vector<std::string> excused(const CsvRow& row) const override {
    return with_cell(row, "EX");
  }

  std::size_t last_identity_ = 0;
  std::size_t column_ = 0;
  double possible_ = 0;
};

}  // namespace

std::unique_ptr<Report> make_canvas_gradebook(const ReportContext& context,
                                              const std::filesystem::path& exported,
                                              const std::string& column, Output output) {
  return std::make_unique<CanvasGradebook>(context, exported, column, std::move(output));
}

}  // namespace myhill
