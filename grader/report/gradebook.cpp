#include "grader/report/gradebook.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/exercise/field.hpp"
#include "grader/intake/files/contents.hpp"
#include "grader/intake/names/identity_columns.hpp"
#include "grader/intake/names/people.hpp"
#include "grader/report/feedback.hpp"
#include "grader/system/files.hpp"

namespace myhill {
namespace {

std::string_view why_unsettled(const MarkedStudent& student) {
  for (const Mark& mark : student.marks) {
    if (!mark.waits_for_a_person()) continue;
    if (mark.hold() == Hold::disputed) return "two marks disagree";
    if (mark.hold() == Hold::stale) return "an earlier mark no longer fits";
    if (mark.scores().answer) return "a reason is not marked yet";
    if (mark.result->verdict == Verdict::invalid) return "an answer could not be read";
    if (mark.result->verdict == Verdict::missing) return "work that has no owner may be theirs";
    return "an answer is undecided";
  }
  if (student.has_disputed_adjustment) return "two adjustments disagree";
  const bool is_all_bonus = student.maximum() == 0 && student.total() > 0 && !student.is_excused();
  return is_all_bonus ? "all their points are a bonus, which cannot be scaled" : "";
}

}  // namespace

Gradebook::Gradebook(const ReportContext& context, const std::filesystem::path& exported,
                     Output output)
    : assignment_(context.assignment),
      csv_(read_table(exported)),
      file_(exported.string()),
      output_(std::move(output)) {}

void Gradebook::fail(std::string_view cause) const {
  throw UsageError(fmt::format("{}: {}", file_, cause));
}

double Gradebook::maximum_in(std::string_view cell, std::string_view if_empty) const {
  std::string digits(trim(cell));
  if (digits.empty())
    fail(fmt::format(
        "the maximum grade cannot be found: {}. Export the sheet again, and pass it unchanged.",
        if_empty));
  if (const std::size_t mark = digits.find_last_of(".,"); mark != std::string::npos) {
    std::string whole = digits.substr(0, mark);
    std::erase_if(whole, [](char c) { return c == '.' || c == ','; });
    digits = whole + "." + digits.substr(mark + 1);
  }
  const std::optional<double> amount = parse_amount(digits);
  if (!amount) fail(fmt::format("the maximum grade {} is not a number.", quote(cell)));
  if (*amount == 0 && assignment_.points() > 0)
    fail(
        "the maximum grade is 0, so everyone would get 0. Set the assignment's points, and export "
        "the sheet again.");
  return *amount;
}

void Gradebook::add(std::span<const MarkedStudent> students) {
  for (const MarkedStudent& student : students) {
    students_.push_back(student.submission->who);
    const auto is_something = [](const Mark& mark) {
      return (mark.is_marked() && mark.marking->is_own) || mark.result->verdict != Verdict::missing;
    };
    totals_.push_back(
        {student.maximum() > 0 ? student.total() / student.maximum() : 0,
         wants_feedback_ ? feedback_text(assignment_, student, students_.back().student) : "",
         why_unsettled(student),
         std::none_of(student.marks.begin(), student.marks.end(), is_something),
         student.is_excused()});
  }
}

std::string Gradebook::write_row(const CsvRow& row, const Total& total, bool is_partial) {
  if (!total.why_unsettled.empty()) return std::string(total.why_unsettled);
  const std::vector<std::string> cells =
      total.is_excused ? excused(row) : filled(row, total.share, total.feedback);
  if (cells.empty()) return "they are excused or their grade is locked";
  // A download lacks work on paper, and that of all but one member of a group.
  const std::string_view grade = trim(grade_in(row));
  const bool rests_on_nothing = total.rests_on_nothing && !total.is_excused;
  if (rests_on_nothing && !grade.empty() && grade != "-")
    return fmt::format("they already have the grade {} and no submission was found", quote(grade));
  if (rests_on_nothing && is_partial)
    return "most of the class has no work, so the download may be incomplete";
  output_.write(csv_line(cells));
  return {};
}

void Gradebook::finish(std::vector<Notice>& notices) {
  const IdentityColumns columns(csv_.rows[header_]);
  std::vector<Identity> listed;
  for (std::size_t i = first_student_; i < csv_.rows.size(); ++i)
    listed.push_back(columns.of(csv_.rows[i]));
  const auto matches = match_people(People(listed), students_);
  // In a small class, a few absences are most of it.
  constexpr std::size_t too_many_for_chance = 10;
  const auto without_work = static_cast<std::size_t>(std::count_if(
      totals_.begin(), totals_.end(), [](const Total& total) { return total.rests_on_nothing; }));
  const bool is_partial = without_work >= too_many_for_chance && 2 * without_work > totals_.size();
  std::vector<bool> has_row(students_.size());
  for (const std::vector<std::string>& row : opening_rows()) output_.write(csv_line(row));
  for (std::size_t i = 0; i < listed.size(); ++i) {
    if (!matches[i]) continue;
    has_row[*matches[i]] = true;
    const std::string why =
        write_row(csv_.rows[first_student_ + i], totals_[*matches[i]], is_partial);
    const std::string& student = students_[*matches[i]].student;
    if (!why.empty())
      notices.push_back({"not-uploaded",
                         fmt::format("{}: {} was left out, because {}.", file_, student, why),
                         file_, student});
    if (why.empty() && totals_[*matches[i]].share > 1 && !takes_more_than_maximum_)
      notices.push_back({"capped-grade",
                         fmt::format("{}: {} has more than the maximum, and gets the maximum, as "
                                     "the platform takes no more.",
                                     file_, student),
                         file_, student});
  }
  for (std::size_t i = 0; i < students_.size(); ++i) {
    if (!has_row[i])
      notices.push_back(
          {"not-uploaded",
           fmt::format("{}: no single row is that of {}, so their grade must be entered by hand.",
                       file_, students_[i].student),
           file_, students_[i].student});
  }
  output_.close();
}

}  // namespace myhill
