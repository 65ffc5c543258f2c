#include "grader/report/gradebook.hpp"

#include <fmt/core.h>

#include "core/support/text.hpp"
#include "grader/exercise/field.hpp"
#include "grader/intake/identity_columns.hpp"
#include "grader/intake/people.hpp"
#include "grader/report/feedback.hpp"
#include "grader/system/files.hpp"

namespace myhill {

Gradebook::Gradebook(const ReportContext& context, const std::filesystem::path& exported,
                     Output output)
    : assignment_(context.assignment),
      csv_(parse_csv(read_text(exported))),
      file_(exported.string()),
      output_(std::move(output)) {}

void Gradebook::fail(std::string_view cause) const {
  throw UsageError(fmt::format("{}: {}", file_, cause));
}

std::optional<double> Gradebook::amount_in(std::string_view cell) {
  std::string digits(cell);
  const std::size_t mark = digits.find_last_of(".,");
  if (mark == std::string::npos) return parse_amount(digits);
  std::string whole = digits.substr(0, mark);
  std::erase_if(whole, [](char c) { return c == '.' || c == ','; });
  return parse_amount(whole + "." + digits.substr(mark + 1));
}

void Gradebook::add(std::span<const MarkedStudent> students) {
  for (const MarkedStudent& student : students) {
    students_.push_back(student.submission->who);
    const double share = assignment_.points() > 0 ? student.total() / assignment_.points() : 0;
    totals_.push_back({student.is_settled() ? std::optional(share) : std::nullopt,
                       wants_feedback_ ? feedback_text(assignment_, student) : ""});
  }
}

void Gradebook::finish(std::vector<Notice>& notices) {
  const IdentityColumns columns(csv_.rows[header_]);
  std::vector<Identity> listed;
  for (std::size_t i = first_student_; i < csv_.rows.size(); ++i)
    listed.push_back(columns.of(csv_.rows[i]));
  const auto matches = match_people(listed, students_);
  std::vector<bool> has_row(students_.size());
  for (const std::vector<std::string>& row : opening_rows()) output_.write(csv_line(row));
  for (std::size_t i = 0; i < listed.size(); ++i) {
    if (!matches[i]) continue;
    has_row[*matches[i]] = true;
    const Total& total = totals_[*matches[i]];
    const std::vector<std::string> row =
        total.share ? filled(csv_.rows[first_student_ + i], *total.share, total.feedback)
                    : std::vector<std::string>{};
    if (!row.empty()) {
      output_.write(csv_line(row));
    } else {
      notices.push_back(
          {"not-uploaded",
           fmt::format("{}: {} was left out, {}.", file_, students_[*matches[i]].student,
                       total.share ? "because they are excused or their grade is locked"
                                   : "because an answer is undecided"),
           file_, students_[*matches[i]].student});
    }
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
