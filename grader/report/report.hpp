// A report is given the class block by block, in the order of the students' ids.
#pragma once

#include "grader/grading/overrides.hpp"
#include "grader/input/json_object.hpp"
#include "grader/report/staged_folder.hpp"
#include "grader/similarity/similarity.hpp"

namespace myhill {

class Report {
 public:
  virtual ~Report() = default;
  virtual void add(std::span<const MarkedStudent> students) = 0;
  // A report may add notices, which the reports after it then show.
  virtual void finish(std::vector<Notice>& notices) = 0;
};

struct ReportContext {
  const Assignment& assignment;
  const ClassInput& input;
  const Overrides& overrides;
  const std::vector<Likeness>& similar;       // known once all students have been added
  const std::vector<std::string>& downloads;  // as an OverrideFile has them
  const ScanStore& scans;
  unsigned jobs = 1;
  bool gives_solutions = false;  // to the students
};

std::unique_ptr<Report> make_json_report(const ReportContext& context, Output output);
std::unique_ptr<Report> make_summary_report(const ReportContext& context, Output output);
std::unique_ptr<Report> make_grades_csv(const ReportContext& context, Output output);
// Puts into `text` the marks that differ from those in an earlier grades.csv, if there is one.
std::unique_ptr<Report> make_change_list(const std::filesystem::path& earlier, std::string& text);
// report.html with its scans, each student's feedback, and Moodle's zip of that.
std::unique_ptr<Report> make_pages(const ReportContext& context, StagedFolder& folder);

}  // namespace myhill
