// Moodle's offline grading worksheet, and its zip of feedback files.
#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/intake/intake.hpp"
#include "grader/intake/names/identity_columns.hpp"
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
      fail(
          "the maximum grade cannot be found: there is no column Maximum Grade. An assignment that "
          "is graded on a scale cannot be filled in.");
    // Before anything is graded or printed.
    for (const CsvRow& row : std::span(csv_.rows).subspan(first_student_)) {
      if (!trim(row[*column("identifier")]).empty()) static_cast<void>(maximum_of(row));
    }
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
    cells[*column("grade")] = fmt::format("{:.2f}", share * maximum_of(row));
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
  MoodleFeedbackZip(const ReportContext& context, StagedFolder& folder)
      : assignment_(context.assignment),
        folder_(folder),
        is_download_(holds(context.input.layout, download_of("Moodle"))) {
    const std::vector<Submission>& all = context.input.submissions;
    const auto is_addressed = [&](const Submission& each) { return !address_of(each.who).empty(); };
    // In a team assignment Moodle reads every number as a group's.
    has_groups_ = std::any_of(all.begin(), all.end(), [&](const Submission& each) {
      return group_of(each.who).has_value();
    });
    if (std::none_of(all.begin(), all.end(), is_addressed)) return;
    zip_.emplace();
    folder.announce(file_name);
  }

  void add(std::span<const MarkedStudent> students) override {
    for (const MarkedStudent& student : students) {
      const Identity& who = student.submission->who;
      const std::string address = address_of(who);
      if (address.empty()) continue;
      std::string text = feedback_text(assignment_, student);
      if (const auto group = group_of(who)) {
        text.replace(0, text.find("\nTotal: "),
                     printable(fmt::format("{}: {}", assignment_.title, *group)));
        texts_of_group_[address].insert(std::move(text));
      } else {
        zip_->add(address + in_folder, text);
      }
    }
  }

  void finish(std::vector<Notice>& notices) override {
    if (!zip_) return;
    for (const auto& [address, texts] : texts_of_group_) {
      if (texts.size() == 1) {
        zip_->add(address + in_folder, *texts.begin());
      } else {
        notices.push_back(
            {"not-uploaded",
             fmt::format("{} has nothing for the group {}, because its members' feedback differs.",
                         file_name, quote(address))});
      }
    }
    Output output = folder_.create(file_name);
    output.write(zip_->finish());
    output.close();
  }

 private:
  static constexpr const char* file_name = "moodle-feedback.zip";
  static constexpr const char* in_folder = "_assignsubmission_file_/feedback.txt";

  [[nodiscard]] std::optional<std::string_view> group_of(const Identity& who) const {
    const auto group = alias_of(who, group_alias);
    return is_download_ && group && parse_natural(group->substr(group->rfind('_') + 1))
               ? group
               : std::nullopt;
  }

  // Moodle reads only the number, and needs a name without underscores before it.
  [[nodiscard]] std::string address_of(const Identity& who) const {
    const auto group = group_of(who);
    const auto number = group         ? group->substr(group->rfind('_') + 1)
                        : has_groups_ ? std::nullopt
                                      : alias_of(who, moodle_alias);
    if (!number) return {};
    std::string name;
    for (const char32_t code :
         characters(group ? group->substr(0, group->rfind('_')) : std::string_view(who.name)))
      name += is_alphanumeric(code) ? utf8(code) : " ";
    return fmt::format("{}_{}", trim(name).empty() ? "Participant" : trim(name), *number);
  }

  const Assignment& assignment_;
  StagedFolder& folder_;
  bool is_download_, has_groups_ = false;
  std::optional<ZipWriter> zip_;
  std::map<std::string, std::set<std::string>> texts_of_group_;
};

}  // namespace

std::unique_ptr<Report> make_moodle_worksheet(const ReportContext& context,
                                              const std::filesystem::path& exported,
                                              Output output) {
  return std::make_unique<MoodleWorksheet>(context, exported, std::move(output));
}

std::unique_ptr<Report> make_moodle_feedback_zip(const ReportContext& context,
                                                 StagedFolder& folder) {
  return std::make_unique<MoodleFeedbackZip>(context, folder);
}

}  // namespace myhill
