// One row per student and one column per exercise. An answer that waits is left blank.
#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/input/csv.hpp"
#include "grader/report/report.hpp"
#include "grader/system/files.hpp"

namespace myhill {
namespace {

// After the exercises come the total, its maximum, the name and the notes.
constexpr std::size_t closing_columns = 4;

std::string student_cell(const MarkedStudent& student) {
  return guard_formula(one_line(student.submission->who.student));
}

std::string score_cell(const Mark& mark) {
  const std::optional<double> score = mark.score();
  return score ? format_number(*score) : mark.is_excused() ? "EX" : "";
}

std::string_view note_on(const Mark& mark) {
  const Verdict verdict = mark.result->verdict;
  if (mark.is_excused()) return "excused";
  if (!mark.waits_for_a_person())
    return mark.overruling() ? "overridden" : verdict == Verdict::invalid ? "invalid" : "";
  if (mark.hold() == Hold::disputed) return "has marks that disagree";
  if (mark.hold() == Hold::stale) return "has a mark that no longer fits";
  if (mark.scores().answer) return "has a reason to mark";
  return verdict == Verdict::missing ? "may be in text that was not graded" : name_of(verdict);
}

std::string notes_on(const MarkedStudent& student) {
  std::vector<std::string> notes;
  if (student.submission->is_late) notes.emplace_back("late");
  for (const Mark& mark : student.marks) {
    if (const std::string_view note = note_on(mark); !note.empty())
      notes.push_back(fmt::format("{} {}", mark.exercise->id, note));
  }
  if (const double change = student.adjustments.empty() ? 0 : student.total() - student.earned();
      change != 0)
    notes.push_back("adjusted by " + with_sign(change));
  if (student.has_disputed_adjustment) notes.emplace_back("has adjustments that disagree");
  return join(notes, "; ");
}

class GradesCsv : public Report {
 public:
  GradesCsv(const Assignment& assignment, Output output) : output_(std::move(output)) {
    std::vector<std::string> header{"student"};
    for (const std::string& id : assignment.ids()) header.push_back(guard_formula(id));
    header.insert(header.end(), {"total", "out of", "name", "notes"});
    // Without the byte-order mark, Excel garbles every name that is not ASCII.
    output_.write("\xEF\xBB\xBF" + csv_line(header));
  }

  void add(std::span<const MarkedStudent> students) override {
    for (const MarkedStudent& student : students) {
      std::vector<std::string> row{student_cell(student)};
      for (const Mark& mark : student.marks) row.push_back(score_cell(mark));
      row.insert(row.end(), {format_number(student.total()), format_number(student.maximum()),
                             guard_formula(one_line(student.submission->who.name)),
                             guard_formula(notes_on(student))});
      output_.write(csv_line(row));
    }
  }

  void finish(std::vector<Notice>&) override { output_.close(); }

 private:
  Output output_;
};

class ChangeList : public Report {
 public:
  ChangeList(const std::filesystem::path& earlier, std::string& text) : text_(text) {
    std::error_code absent;
    try {
      if (std::filesystem::is_regular_file(earlier, absent)) csv_ = parse_csv(read_text(earlier));
    } catch (const std::runtime_error&) {
      return;  // It is somebody else's file, which the run will not replace unasked.
    }
    if (csv_.rows.empty()) return;
    const std::vector<std::string>& header = csv_.rows[0].cells;
    for (std::size_t column = 1; column + closing_columns < header.size(); ++column)
      column_of_.emplace(header[column], column);
    for (const CsvRow& row : std::span(csv_.rows).subspan(1)) row_of_.emplace(row[0], &row);
  }

  void add(std::span<const MarkedStudent> students) override {
    if (column_of_.empty()) return;
    for (const MarkedStudent& student : students) {
      const auto row = row_of_.find(student_cell(student));
      if (row == row_of_.end()) continue;
      bool is_any_changed = false;
      for (const Mark& mark : student.marks) {
        const auto column = column_of_.find(guard_formula(mark.exercise->id));
        is_any_changed |=
            column == column_of_.end() ||
            compare(student, mark.exercise->id, (*row->second)[column->second], score_cell(mark));
      }
      if (!is_any_changed)
        compare(student, "total", (*row->second)[csv_.rows[0].cells.size() - closing_columns],
                format_number(student.total()));
    }
  }

  void finish(std::vector<Notice>&) override {
    constexpr std::size_t most_new_listed = 40;
    const bool lists_new = lines_.size() <= most_new_listed;
    std::string text;
    for (const auto& [line, is_new] : lines_) text += lists_new || !is_new ? line : "";
    if (!lists_new && newly_marked_ > 0)
      text += fmt::format("  {} that waited {} now marked.\n", counted(newly_marked_, "answer"),
                          newly_marked_ == 1 ? "is" : "are");
    if (!text.empty()) text_ = "\nChanged since the last run:\n" + text;
  }

 private:
  bool compare(const MarkedStudent& student, std::string_view what, std::string_view before,
               std::string_view now) {
    if (before == now) return false;
    const auto shown = [](std::string_view cell) {
      return cell.empty() ? "waiting" : cell == "EX" ? "excused" : cell;
    };
    newly_marked_ += before.empty() ? 1 : 0;
    lines_.emplace_back(
        fmt::format("  {}  {}  {} → {}\n", one_line(student.submission->who.student), what,
                    shown(before), shown(now)),
        before.empty());
    return true;
  }

  std::string& text_;
  Csv csv_;
  std::map<std::string, std::size_t> column_of_;
  std::map<std::string_view, const CsvRow*> row_of_;
  std::vector<std::pair<std::string, bool>> lines_;  // each with whether the answer had waited
  std::size_t newly_marked_ = 0;
};

}  // namespace

std::unique_ptr<Report> make_grades_csv(const ReportContext& context, Output output) {
  return std::make_unique<GradesCsv>(context.assignment, std::move(output));
}

std::unique_ptr<Report> make_change_list(const std::filesystem::path& earlier, std::string& text) {
  return std::make_unique<ChangeList>(earlier, text);
}

}  // namespace myhill
