// Canvas's gradebook import: the export's identity columns and one assignment's column.
#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/intake/identity_columns.hpp"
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

class CanvasGradebook : public Gradebook {
 public:
  CanvasGradebook(const ReportContext& context, const std::filesystem::path& exported,
                  const std::string& column, Output output)
      : Gradebook(context, exported, std::move(output)), possible_(assignment_.points()) {
    const auto header = find_header(csv_, [](const CsvRow& row) {
      return find_column(row, {"id"}) && find_column(row, {"section"});
    });
    if (!header) fail("this is not a Canvas gradebook export: it has no columns ID and Section.");
    header_ = *header;
    last_identity_ = *find_column(csv_.rows[header_], {"section"});
    column_ = find_assignment(column);
    const std::size_t id = *find_column(csv_.rows[header_], {"id"});
    for (first_student_ = header_ + 1;
         first_student_ < csv_.rows.size() && trim(csv_.rows[first_student_][id]).empty();
         ++first_student_) {
      const CsvRow& row = csv_.rows[first_student_];
      if (is_points_possible(row[0])) possible_ = maximum_in(row[column_]);
    }
  }

 private:
  [[nodiscard]] std::size_t find_assignment(const std::string& chosen) const {
    const CsvRow& header = csv_.rows[header_];
    const std::string wanted = loose_name(chosen.empty() ? assignment_.title : chosen);
    std::vector<std::size_t> all;
    std::vector<std::size_t> fitting;
    std::vector<std::string> names;
    for (std::size_t column = last_identity_ + 1; column < header.cells.size(); ++column) {
      const auto title = assignment_title(header[column]);
      if (loose_name(header[column]) == wanted || (title && loose_name(*title) == wanted))
        fitting.push_back(column);
      if (!title) continue;
      all.push_back(column);
      names.push_back(quote(header[column]));
    }
    if (fitting.empty() && chosen.empty()) fitting = all;
    if (fitting.size() != 1)
      fail(fmt::format(
          "cannot tell which column is this assignment's. Name one with --canvas-column: {}",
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

  std::size_t last_identity_ = 0;
  std::size_t column_ = 0;
  double possible_;
};

}  // namespace

std::unique_ptr<Report> make_canvas_gradebook(const ReportContext& context,
                                              const std::filesystem::path& exported,
                                              const std::string& column, Output output) {
  return std::make_unique<CanvasGradebook>(context, exported, column, std::move(output));
}

}  // namespace myhill
