// The short table that `grade` prints.
#include <fmt/format.h>

#include <array>

#include "core/support/text.hpp"
#include "grader/report/ledger.hpp"

namespace myhill {
namespace {

class Summary : public Report {
 public:
  Summary(const ReportContext& context, Output output)
      : assignment_(context.assignment),
        input_(context.input),
        output_(std::move(output)),
        tallies_(assignment_.exercises.size()) {}

  void add(std::span<const MarkedStudent> students) override {
    for (const MarkedStudent& student : students) {
      if (++students_ <= most_students_listed) {
        totals_.emplace_back(student.submission->who.student,
                             fmt::format("{}/{}{}", format_number(student.total()),
                                         format_number(assignment_.points()),
                                         student.is_settled() ? "" : "  and answers that wait"));
      }
      for (std::size_t i = 0; i < student.marks.size(); ++i) {
        const Mark& mark = student.marks[i];
        ++tallies_[i].verdicts[static_cast<std::size_t>(mark.result->verdict)];
        tallies_[i].scored += mark.score() ? 1 : 0;
        tallies_[i].sum += mark.score().value_or(0);
      }
    }
  }

  void finish(std::vector<Notice>& notices) override {
    if (students_ > most_students_listed) totals_.clear();
    std::size_t width = 8;
    for (const auto& exercise : assignment_.exercises)
      width = std::max(width, character_count(cell(exercise->id)));
    for (const auto& total : totals_) width = std::max(width, character_count(cell(total.first)));
    std::string text =
        fmt::format("{}: {}\n{}\n{:{}}  correct  incorrect  invalid  missing  undecided  mean\n",
                    assignment_.title, counted(students_, "student"), ledger_summary(input_),
                    "exercise", width);
    std::size_t unsettled = 0;
    for (std::size_t i = 0; i < tallies_.size(); ++i) {
      const Tally& tally = tallies_[i];
      const Exercise& exercise = *assignment_.exercises[i];
      const auto& n = tally.verdicts;
      text += fmt::format("{:{}}  {:7}  {:9}  {:7}  {:7}  {:9}  {:.2f}/{}\n", cell(exercise.id),
                          width, n[0], n[1], n[2], n[3], n[4],
                          tally.sum / static_cast<double>(std::max<std::size_t>(1, tally.scored)),
                          format_number(exercise.points));
      unsettled += students_ - tally.scored;
    }
    if (!totals_.empty()) text += fmt::format("\n{:{}}  total\n", "student", width);
    for (const auto& [student, total] : totals_)
      text += fmt::format("{:{}}  {}\n", cell(student), width, total);
    if (unsettled > 0 || !notices.empty()) {
      text += fmt::format("\nFor a person to look at: {}, {}.\n",
                          counted(unsettled, "waiting answer"), counted(notices.size(), "notice"));
    }
    output_.write(printable(text));
    output_.close();
  }

 private:
  static constexpr std::size_t most_students_listed = 40;

  static std::string cell(std::string_view text) {
    return abridge(replace_all(text, "\n", " "), 40);
  }

  struct Tally {
    std::array<std::size_t, verdict_count> verdicts{};
    std::size_t scored = 0;
    double sum = 0;
  };

  const Assignment& assignment_;
  const ClassInput& input_;
  Output output_;
  std::vector<Tally> tallies_;
  std::vector<std::pair<std::string, std::string>> totals_;
  std::size_t students_ = 0;
};

}  // namespace

std::unique_ptr<Report> make_summary_report(const ReportContext& context, Output output) {
  return std::make_unique<Summary>(context, std::move(output));
}

}  // namespace myhill
