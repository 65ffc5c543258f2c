// A report is given the class block by block, in the order of the students' ids.
#pragma once

#include "grader/grading/overrides.hpp"
#include "grader/input/json_object.hpp"
#include "grader/report/staged_folder.hpp"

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
  unsigned jobs = 1;
};

std::unique_ptr<Report> make_json_report(const ReportContext& context, Output output);
std::unique_ptr<Report> make_summary_report(const ReportContext& context, Output output);
std::unique_ptr<Report> make_class_report(const ReportContext& context, Output output);
std::unique_ptr<Report> make_grades_csv(const ReportContext& context, Output output);
std::unique_ptr<Report> make_feedback_files(const ReportContext& context, StagedFolder& folder);

}  // namespace myhill
