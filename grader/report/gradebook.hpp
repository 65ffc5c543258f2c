// Fills in a sheet that a platform exported, so that it can be uploaded again. Rows that get no
// grade are left out, because a blank cell could erase one.
#pragma once

#include "grader/input/csv.hpp"
#include "grader/report/report.hpp"

namespace myhill {

class Gradebook : public Report {
 public:
  void add(std::span<const MarkedStudent> students) override;
  void finish(std::vector<Notice>& notices) override;

 protected:
  Gradebook(const ReportContext& context, const std::filesystem::path& exported, Output output);

  // The rows before the first student's.
  [[nodiscard]] virtual std::vector<std::vector<std::string>> opening_rows() const = 0;
  [[nodiscard]] virtual std::string_view grade_in(const CsvRow& row) const = 0;
  // `share` is the student's total, out of their own maximum. Empty if the grade may not be
  // changed.
  [[nodiscard]] virtual std::vector<std::string> filled(const CsvRow& row, double share,
                                                        const std::string& feedback) const = 0;

  // For a student who is excused from everything. Empty if the platform has no sign for that.
  [[nodiscard]] virtual std::vector<std::string> excused(const CsvRow& /*row*/) const { return {}; }

  [[noreturn]] void fail(std::string_view cause) const;
  // Reads "10,00" as well as "10.00". Fails for what no total can be scaled to.
  [[nodiscard]] double maximum_in(std::string_view cell, std::string_view if_empty) const;

  const Assignment& assignment_;
  Csv csv_;
  std::size_t header_ = 0;
  std::size_t first_student_ = 1;
  bool wants_feedback_ = false;
  bool takes_more_than_maximum_ = true;

 private:
  struct Total {
    double share;
    std::string feedback;
    std::string_view why_unsettled;
    bool rests_on_nothing;  // no answer, and no mark by the instructor
    bool is_excused;
  };

  // Gives the reason if it leaves the row out.
  std::string write_row(const CsvRow& row, const Total& total, bool is_partial);

  std::string file_;
  Output output_;
  std::vector<Identity> students_;
  std::vector<Total> totals_;
};

// `column` names the assignment's column; by default it is found by the assignment's title.
std::unique_ptr<Report> make_canvas_gradebook(const ReportContext& context,
                                              const std::filesystem::path& exported,
                                              const std::string& column, Output output);
std::unique_ptr<Report> make_moodle_worksheet(const ReportContext& context,
                                              const std::filesystem::path& exported, Output output);

}  // namespace myhill
