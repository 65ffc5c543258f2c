// Moodle's offline grading worksheet.
#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/intake/names/identity_columns.hpp"
#include "grader/report/gradebook.hpp"
#include "grader/report/markup.hpp"

namespace myhill {
namespace {

class MoodleWorksheet : public Gradebook {
 public:
  MoodleWorksheet(const ReportContext& context, const std::filesystem::path& exported,
                  Output output)
      : Gradebook(context, exported, std::move(output)) {
    const auto header = find_header(csv_, [](const CsvRow& row) {
      return find_column(row, {"identifier"}) && find_column(row, {"grade"});
    });
    if (!header)
      fail(
          "this is not a Moodle grading worksheet in English: it has no columns Identifier and "
          "Grade.");
    header_ = *header;
    first_student_ = header_ + 1;
    if (!column("maximumgrade"))
      fail(
          "the maximum grade cannot be found: there is no column Maximum Grade. An assignment that "
          "is graded on a scale cannot be filled in.");
    // Before anything is graded or printed.
    for (const CsvRow& row : std::span(csv_.rows).subspan(first_student_)) {
      if (!trim(row[*column("identifier")]).empty()) static_cast<void>(maximum_of(row));
    }
    // Moodle skips a grade above the maximum.
    takes_more_than_maximum_ = false;
    wants_feedback_ = column("feedbackcomments").has_value();
  }

 private:
  [[nodiscard]] std::optional<std::size_t> column(std::string_view name) const {
    return find_column(csv_.rows[header_], {name});
  }

  [[nodiscard]] double maximum_of(const CsvRow& row) const {
    return maximum_in(row[*column("maximumgrade")],
                      fmt::format("line {} has nothing under Maximum Grade", row.line));
  }

  [[nodiscard]] std::vector<std::vector<std::string>> opening_rows() const override {
    return {csv_.rows[header_].cells};
  }

  [[nodiscard]] std::string_view grade_in(const CsvRow& row) const override {
    return row[*column("grade")];
  }

  [[nodiscard]] std::vector<std::string> filled(const CsvRow& row, double share,
                                                const std::string& feedback) const override {
    if (row[column("gradecanbechanged").value_or(SIZE_MAX)] == "No") return {};
    std::vector<std::string> cells = row.cells;
    cells.resize(csv_.rows[header_].cells.size());
    cells[*column("grade")] = fmt::format("{:.2f}", std::min(share, 1.0) * maximum_of(row));
    if (wants_feedback_)
      cells[*column("feedbackcomments")] =
          "<pre>" + replace_all(escape_markup(trim(feedback)), "\n", "<br>") + "</pre>";
    // Moodle ignores this column on import, and a student's text could upset its CSV reader.
    if (const auto text = column("onlinetext")) cells[*text].clear();
    return cells;
  }
};

}  // namespace

std::unique_ptr<Report> make_moodle_worksheet(const ReportContext& context,
                                              const std::filesystem::path& exported,
                                              Output output) {
  return std::make_unique<MoodleWorksheet>(context, exported, std::move(output));
}

}  // namespace myhill
