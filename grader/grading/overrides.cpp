#include "grader/grading/overrides.hpp"

#include <fmt/core.h>

#include "core/support/text.hpp"
#include "grader/exercise/field.hpp"
#include "grader/input/json_object.hpp"
#include "grader/intake/identity_columns.hpp"
#include "grader/intake/people.hpp"
#include "grader/system/files.hpp"

namespace myhill {
namespace {

struct Entry {
  std::string place, student, exercise, score, comment;
};

std::vector<Entry> entries_in_sheet(const Csv& csv, std::size_t header, const std::string& file) {
  const CsvRow& names = csv.rows[header];
  const std::array columns{find_column(names, {"student"}), find_column(names, {"exercise"}),
                           find_column(names, {"score"}), find_column(names, {"comment"})};
  for (std::size_t column = 0; column < names.cells.size(); ++column) {
    if (trim(names[column]).empty() || holds(columns, column)) continue;
    throw UsageError(
        fmt::format("{}:{}: unknown column {}. The columns are: student, exercise, score, comment.",
                    file, names.line, quote(names[column])));
  }
  std::vector<Entry> entries;
  for (std::size_t i = header + 1; i < csv.rows.size(); ++i) {
    const CsvRow& row = csv.rows[i];
    const auto cell = [&](std::size_t which) {
      return std::string(trim(row[columns[which].value_or(SIZE_MAX)]));
    };
    entries.push_back({fmt::format("{}:{}", file, row.line), cell(0), cell(1),
                       replace_all(cell(2), ",", "."), cell(3)});
    if (!trim(row[names.cells.size()]).empty())
      throw UsageError(entries.back().place +
                       ": this row has more cells than the header. Put the comment in quotes.");
  }
  return entries;
}

std::vector<Entry> read_entries(const std::filesystem::path& path) {
  std::string text = read_text(path);
  const Csv csv = parse_csv(text);
  const auto header = find_header(csv, [](const CsvRow& row) {
    return find_column(row, {"student"}) && find_column(row, {"exercise"});
  });
  if (header) return entries_in_sheet(csv, *header, path.string());
  Field list(SpecFile::parse(path.string(), std::move(text)));
  if (list.value().is_map()) {
    list.allow_only({"overrides", "version"});
    if (const auto version = list.find("version"); version && version->natural(1) > 1)
      version->fail("these overrides need a newer myhill.");
    list = list.at("overrides");
  }
  std::vector<Entry> entries;
  for (const Field& item : list.list()) {
    item.allow_only({"student", "exercise", "score", "comment"});
    const auto optional_text = [&](std::string_view key) {
      return std::string(trim(item.find(key) ? item.at(key).text() : ""));
    };
    entries.push_back(
        {locate(item.origin(), "", {}).file + ":" + std::to_string(item.origin().line),
         std::string(trim(item.at("student").text())), item.at("exercise").text(),
         optional_text("score"), optional_text("comment")});
  }
  return entries;
}

}  // namespace

Overrides::Overrides(const std::filesystem::path& path, const Assignment& assignment,
                     ClassInput& input) {
  People students;
  for (const Submission& submission : input.submissions) students.add(submission.who);
  for (const Entry& entry : read_entries(path)) {
    try {
      const Exercise& exercise = assignment.exercise(entry.exercise);
      const Override change{parse_amount(entry.score), entry.comment};
      if (!entry.score.empty() && (!change.score || *change.score > exercise.points)) {
        throw UsageError(fmt::format("the score {} is not a number from 0 to {}.",
                                     quote(entry.score), format_number(exercise.points)));
      }
      if (!change.score && change.comment.empty())
        throw UsageError("give a score, a comment or both.");
      const auto student = students.find({entry.student});
      if (!student) {
        input.notices.push_back(
            {"unused-override",
             fmt::format(
                 "{}: {} is not exactly one student of this class, so the override was not used.",
                 entry.place, quote(entry.student)),
             path.string(), entry.student});
      } else if (!entries_.try_emplace({&input.submissions[*student], &exercise}, change).second) {
        throw UsageError(
            fmt::format("{} already has an override for {}.", entry.student, exercise.id));
      }
    } catch (const UsageError& error) {
      throw UsageError(fmt::format("{}: {}", entry.place, error.what()));
    }
  }
}

void Overrides::apply(std::span<MarkedStudent> students) const {
  for (MarkedStudent& student : students) {
    for (Mark& mark : student.marks) {
      const auto entry = entries_.find({student.submission, mark.exercise});
      if (entry == entries_.end()) continue;
      const Override& change = entry->second;
      const std::optional<double> computed = mark.score();
      Result result = *mark.result;
      JsonObject json;
      if (change.score) {
        result.say("override", fmt::format("The instructor set this mark to {}{}.",
                                           format_number(*change.score),
                                           computed ? "; it was " + format_number(*computed) : ""));
        json.number("score", *change.score);
      }
      if (!change.comment.empty()) {
        result.say("comment", "Instructor's comment: " + change.comment);
        json.text("comment", change.comment);
      }
      result.details.push_back(
          {"override",
           json.raw("computed_score", computed ? format_number(*computed) : "null").str()});
      mark.result = std::make_shared<const Result>(std::move(result));
      mark.score_by_instructor = change.score;
    }
  }
}

}  // namespace myhill
