// One row per student and one column per exercise. An answer that waits is left blank.
#include "grader/input/csv.hpp"
#include "grader/report/report.hpp"

namespace myhill {
namespace {

class GradesCsv : public Report {
 public:
  GradesCsv(const Assignment& assignment, Output output)
      : assignment_(assignment), output_(std::move(output)) {
    std::vector<std::string> header{"student"};
    for (const std::string& id : assignment.ids()) header.push_back(guard_formula(id));
    header.insert(header.end(), {"total", "out of", "name", "notes"});
    // Without the byte-order mark, Excel garbles every name that is not ASCII.
    output_.write("\xEF\xBB\xBF" + csv_line(header));
  }

  void add(std::span<const MarkedStudent> students) override {
    for (const MarkedStudent& student : students) {
      std::vector<std::string> row{guard_formula(one_line(student.submission->who.student))};
      std::string notes;
      for (const Mark& mark : student.marks) {
        row.push_back(mark.score() ? format_number(*mark.score()) : "");
        const bool overridden = mark.score_by_instructor.has_value();
        if (!overridden && !mark.waits_for_a_person() && mark.result->verdict != Verdict::invalid)
          continue;
        notes.append(notes.empty() ? "" : "; ")
            .append(mark.exercise->id)
            .append(" ")
            .append(overridden                                 ? "overridden"
                    : mark.stale != nullptr                    ? "has a mark that no longer fits"
                    : mark.result->verdict == Verdict::missing ? "may be in work that has no owner"
                                                               : name_of(mark.result->verdict));
      }
      row.insert(row.end(),
                 {format_number(student.total()), format_number(assignment_.points()),
                  guard_formula(one_line(student.submission->who.name)), guard_formula(notes)});
      output_.write(csv_line(row));
    }
  }

  void finish(std::vector<Notice>&) override { output_.close(); }

 private:
  const Assignment& assignment_;
  Output output_;
};

}  // namespace

std::unique_ptr<Report> make_grades_csv(const ReportContext& context, Output output) {
  return std::make_unique<GradesCsv>(context.assignment, std::move(output));
}

}  // namespace myhill
