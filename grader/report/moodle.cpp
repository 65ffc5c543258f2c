// Moodle's offline grading worksheet, and its zip of feedback files.
#include <fmt/core.h>

#include "core/support/text.hpp"
#include "grader/intake/identity_columns.hpp"
#include "grader/report/feedback.hpp"
#include "grader/report/gradebook.hpp"
#include "grader/report/markup.hpp"
#include "grader/report/zip.hpp"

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
      fail("this assignment is graded on a scale, and only points can be filled in.");
    wants_feedback_ = column("feedbackcomments").has_value();
  }

 private:
  [[nodiscard]] std::optional<std::size_t> column(std::string_view name) const {
    return find_column(csv_.rows[header_], {name});
  }

  [[nodiscard]] std::vector<std::vector<std::string>> opening_rows() const override {
    return {csv_.rows[header_].cells};
  }

  [[nodiscard]] std::vector<std::string> filled(const CsvRow& row, double share,
                                                const std::string& feedback) const override {
    if (row[column("gradecanbechanged").value_or(SIZE_MAX)] == "No") return {};
    std::vector<std::string> cells = row.cells;
    cells.resize(csv_.rows[header_].cells.size());
    cells[*column("grade")] = fmt::format(
        "{:.2f}", share * amount_in(row[*column("maximumgrade")]).value_or(assignment_.points()));
    if (wants_feedback_)
      cells[*column("feedbackcomments")] =
          "<pre>" + replace_all(escape_markup(trim(feedback)), "\n", "<br>") + "</pre>";
    // Moodle ignores this column on import, and a student's text could upset its CSV reader.
    if (const auto text = column("onlinetext")) cells[*text].clear();
    return cells;
  }
};

class MoodleFeedbackZip : public Report {
 public:
  MoodleFeedbackZip(const Assignment& assignment, StagedFolder& folder)
      : assignment_(assignment), folder_(folder) {}

  void add(std::span<const MarkedStudent> students) override {
    for (const MarkedStudent& student : students) {
      const Identity& who = student.submission->who;
      const auto alias =
          std::find_if(who.aliases.begin(), who.aliases.end(),
                       [](const std::string& each) { return each.starts_with(moodle_alias); });
      if (alias == who.aliases.end()) continue;
      // Moodle reads only the number, and needs a name without underscores before it.
      std::string name;
      for (const char32_t code : characters(who.name))
        name += is_alphanumeric(code) ? utf8(code) : " ";
      if (!zip_) zip_.emplace();
      zip_->add(fmt::format("{}_{}_assignsubmission_file_/feedback.txt",
                            trim(name).empty() ? "Participant" : trim(name),
                            alias->substr(moodle_alias.size())),
                feedback_text(assignment_, student));
    }
  }

  void finish(std::vector<Notice>&) override {
    if (!zip_) return;
    Output output = folder_.create("moodle-feedback.zip");
    output.write(zip_->finish());
    output.close();
  }

 private:
  const Assignment& assignment_;
  StagedFolder& folder_;
  std::optional<ZipWriter> zip_;
};

}  // namespace

std::unique_ptr<Report> make_moodle_worksheet(const ReportContext& context,
                                              const std::filesystem::path& exported,
                                              Output output) {
  return std::make_unique<MoodleWorksheet>(context, exported, std::move(output));
}

std::unique_ptr<Report> make_moodle_feedback_zip(const ReportContext& context,
                                                 StagedFolder& folder) {
  return std::make_unique<MoodleFeedbackZip>(context.assignment, folder);
}

}  // namespace myhill
