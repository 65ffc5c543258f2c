// Everything that shows students' work. Each answer is set once, for its student and for the
// report.
#include <fmt/format.h>

#include "grader/report/feedback.hpp"
#include "grader/report/html/class_report.hpp"
#include "grader/report/html/work.hpp"
#include "grader/report/moodle_feedback.hpp"

namespace myhill::html {
namespace {

class Pages : public Report {
 public:
  Pages(const ReportContext& context, StagedFolder& folder)
      : context_(context),
        folder_(folder),
        report_(context, folder.create("report.html")),
        page_(context),
        moodle_(context, folder) {
    for (const Submission& submission : context.input.submissions) {
      folder.announce(file_of(submission, "txt"));
      folder.announce(file_of(submission, "html"));
      for (const Attachment& each : submission.attachments) {
        if (!each.scan.extension.empty()) scans_.try_emplace(each.scan.file_name(), &each.scan);
      }
    }
    for (const auto& [name, scan] : scans_) folder.announce(name);
  }

  void add(std::span<const MarkedStudent> students) override {
    for (const MarkedStudent& student : students) {
      std::vector<ShownAnswer> shown;
      shown.reserve(student.marks.size());
      for (const Mark& mark : student.marks)
        shown.push_back({own_work(mark), findings(mark, Audience::marker)});
      report_.add(student, shown);
      const auto feedback_for = [&](std::string_view addressee) {
        return Feedback{feedback_text(context_.assignment, student, addressee),
                        page_.of(student, shown, addressee)};
      };
      const Feedback feedback = feedback_for(student.submission->who.student);
      folder_.write(file_of(*student.submission, "txt"), feedback.text);
      folder_.write(file_of(*student.submission, "html"), feedback.page);
      const auto team = moodle_.team_of(student.submission->who);
      moodle_.add(student.submission->who, team ? feedback_for(*team) : feedback);
    }
  }

  void finish(std::vector<Notice>& notices) override {
    for (const auto& [name, scan] : scans_) folder_.write(name, context_.scans.bytes_of(*scan));
    moodle_.finish(notices);
    report_.finish(notices);
  }

 private:
  static std::string file_of(const Submission& submission, std::string_view extension) {
    return fmt::format("feedback/{}.{}", safe_file_name(submission.who.student), extension);
  }

  ReportContext context_;
  StagedFolder& folder_;
  ClassReport report_;
  FeedbackPage page_;
  MoodleFeedback moodle_;
  std::map<std::string, const Scan*> scans_;
};

}  // namespace
}  // namespace myhill::html

namespace myhill {

std::unique_ptr<Report> make_pages(const ReportContext& context, StagedFolder& folder) {
  return std::make_unique<html::Pages>(context, folder);
}

}  // namespace myhill
