// The short table that `grade` prints.
#include <fmt/format.h>

#include <array>

#include "core/support/text.hpp"
#include "grader/report/ledger.hpp"
#include "grader/report/notices.hpp"

namespace myhill {
namespace {

class Summary : public Report {
 public:
  Summary(const ReportContext& context, Output output)
      : assignment_(context.assignment),
        input_(context.input),
        similar_(context.similar),
        output_(std::move(output)),
        tallies_(assignment_.exercises.size()) {}

  void add(std::span<const MarkedStudent> students) override {
    for (const MarkedStudent& student : students) {
      if (++students_ <= most_students_listed) {
        totals_.emplace_back(
            student.submission->who.student,
            fmt::format("{}/{}{}", format_number(student.total()), format_number(student.maximum()),
                        student.is_settled() ? "" : "  and answers that wait") +
                (student.submission->is_late ? "  late" : ""));
      }
      waiting_ += student.has_disputed_adjustment ? 1 : 0;
      for (std::size_t i = 0; i < student.marks.size(); ++i) {
        const Mark& mark = student.marks[i];
        if (mark.is_excused()) continue;
        waiting_ += mark.waits_for_a_person() ? 1 : 0;
        ++tallies_[i].verdicts[static_cast<std::size_t>(mark.outcome())];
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
    for (std::size_t i = 0; i < tallies_.size(); ++i) {
      const Tally& tally = tallies_[i];
      const Exercise& exercise = *assignment_.exercises[i];
      const auto& n = tally.verdicts;
      text += fmt::format(
          "{:{}}  {:7}  {:9}  {:7}  {:7}  {:9}  {}/{}\n", cell(exercise.id), width, n[0], n[1],
          n[2], n[3], n[4],
          tally.scored == 0 ? "-"
                            : fmt::format("{:.2f}", tally.sum / static_cast<double>(tally.scored)),
          format_number(exercise.all_points()));
    }
    if (!totals_.empty()) text += fmt::format("\n{:{}}  total\n", "student", width);
    for (const auto& [student, total] : totals_)
      text += fmt::format("{:{}}  {}\n", cell(student), width, total);
    if (waiting_ > 0 || !notices.empty() || !similar_.empty()) {
      text += fmt::format(
          "\nFor a person to look at: {}, {}{}.\n", counted(waiting_, "waiting answer"),
          counted(folded_notices(notices).size(), "notice"),
          similar_.empty()
              ? ""
              : fmt::format(", {} of students with similar work", counted(similar_.size(), "set")));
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
  const std::vector<Likeness>& similar_;
  Output output_;
  std::vector<Tally> tallies_;
  std::vector<std::pair<std::string, std::string>> totals_;
  std::size_t students_ = 0, waiting_ = 0;
};

}  // namespace

std::unique_ptr<Report> make_summary_report(const ReportContext& context, Output output) {
  return std::make_unique<Summary>(context, std::move(output));
}

}  // namespace myhill
