#include "grader/intake/sheet_columns.hpp"

#include <fmt/core.h>

#include <map>

#include "core/support/text.hpp"
#include "grader/system/files.hpp"

namespace myhill {
namespace {

// The N of a header such as "Response 3".
std::optional<std::uint64_t> numbered(std::string_view loose_header, std::string_view word) {
  return consume(loose_header, word) ? parse_natural(loose_header) : std::nullopt;
}

// What forms and quizzes add beside the answers.
bool is_bookkeeping(std::string_view header, bool is_moodle_quiz) {
  const std::string name = loose_name(header);
  const std::string_view text = trim(header);
  return text.starts_with("Points - ") || text.starts_with("Feedback - ") ||
         text.ends_with("[Score]") || text.ends_with("[Feedback]") || text.starts_with("Grade/") ||
         (is_moodle_quiz && (numbered(name, "question") || numbered(name, "rightanswer"))) ||
         is_one_of(name, {"",
                          "id",
                          "timestamp",
                          "starttime",
                          "completiontime",
                          "lastmodifiedtime",
                          "state",
                          "status",
                          "startedon",
                          "started",
                          "completed",
                          "timetaken",
                          "duration",
                          "score",
                          "totalscore",
                          "totalpoints",
                          "quizfeedback",
                          "feedback",
                          "section",
                          "institution",
                          "department",
                          "grade",
                          "maximumgrade",
                          "gradecanbechanged",
                          "lastmodifiedsubmission",
                          "lastmodifiedgrade",
                          "feedbackcomments",
                          "onlinetext"});
}

std::map<std::size_t, std::uint32_t> chosen_columns(const CsvRow& header,
                                                    const SheetOptions& options,
                                                    const ExerciseMatcher& matcher,
                                                    std::vector<std::string>& remarks) {
  std::map<std::size_t, std::uint32_t> chosen;
  for (const std::string& mapping : options.column_map) {
    const std::size_t equals = mapping.rfind('=');
    if (equals == std::string::npos)
      throw UsageError(fmt::format("write --column as \"HEADER=ID\", not {}.", quote(mapping)));
    const std::uint32_t exercise =
        *matcher.by_id(matcher.assignment().exercise(mapping.substr(equals + 1)).id);
    const std::string wanted = loose_name(mapping.substr(0, equals));
    std::vector<std::size_t> fitting;
    for (std::size_t column = 0; column < header.cells.size(); ++column) {
      const std::string name = loose_name(header[column]);
      if (name == wanted) {
        fitting = {column};
        break;
      }
      if (parse_natural(wanted)
              ? parse_natural(wanted) == column + 1
              : name.starts_with(wanted) && !is_bookkeeping(header[column], false))
        fitting.push_back(column);
    }
    if (fitting.size() == 1) {
      chosen[fitting[0]] = exercise;
    } else {
      remarks.push_back(fmt::format("--column {} fits {}, and was not used.", quote(mapping),
                                    counted(fitting.size(), "column")));
    }
  }
  return chosen;
}

NameMatch match_header(std::string_view header, const ExerciseMatcher& matcher) {
  if (const auto exercise = matcher.by_id(std::string(header))) return {exercise};
  const std::string name = loose_name(header);
  NameMatch match;
  const auto& exercises = matcher.assignment().exercises;
  for (std::uint32_t i = 0; i < exercises.size(); ++i) {
    if (name != loose_name(exercises[i]->title) && name != loose_name(exercises[i]->prompt))
      continue;
    match.exercise = match.rivals.empty() ? std::optional(i) : std::nullopt;
    match.rivals.push_back(exercises[i]->id);
  }
  if (!match.rivals.empty()) return match;
  // "Q1: an NFA with states q2 and q3" is about q1.
  const NameMatch leading = matcher.within(header.substr(0, header.find_first_of(":)")));
  return leading.exercise ? leading : matcher.within(header);
}

}  // namespace

SheetColumns sheet_columns(const CsvRow& header, const SheetOptions& options,
                           const ExerciseMatcher& matcher) {
  SheetColumns columns{IdentityColumns(header, options.id_column)};
  columns.time = find_column(header, {"completiontime", "completed", "timestamp", "submittedat",
                                      "submitted", "startedon", "started", "starttime"});
  columns.state = find_column(header, {"state", "status"});
  columns.online_text = find_column(header, {"onlinetext"});
  const std::map<std::size_t, std::uint32_t> chosen =
      chosen_columns(header, options, matcher, columns.remarks);
  const auto responses = static_cast<std::size_t>(std::count_if(
      header.cells.begin(), header.cells.end(),
      [](const std::string& cell) { return numbered(loose_name(cell), "response").has_value(); }));
  const std::size_t exercises = matcher.assignment().exercises.size();
  std::vector<bool> settled(exercises);
  for (const auto& choice : chosen) settled[choice.second] = true;
  std::vector<bool> has_own_column = settled;
  for (const std::string& cell : header.cells) {
    if (const auto exercise =
            is_bookkeeping(cell, responses > 0) ? std::nullopt : matcher.by_id(cell))
      has_own_column[*exercise] = true;
  }
  for (std::size_t column = 0; column < header.cells.size(); ++column) {
    if (chosen.contains(column)) {
      columns.answers.emplace_back(column, chosen.at(column));
      continue;
    }
    const bool is_id = matcher.by_id(header.cells[column]) && responses == 0;
    if (!is_id && (columns.identity.uses(column) || column == columns.time ||
                   is_bookkeeping(header[column], responses > 0)))
      continue;
    NameMatch match = match_header(header[column], matcher);
    // Moodle numbers its columns, which says enough only if the counts agree.
    if (const auto number = numbered(loose_name(header[column]), "response")) {
      match.exercise = responses == exercises && *number >= 1 && *number <= exercises
                           ? std::optional(static_cast<std::uint32_t>(*number - 1))
                           : std::nullopt;
    }
    if (match.exercise && !settled[*match.exercise] &&
        (is_id || !has_own_column[*match.exercise])) {
      columns.answers.emplace_back(column, *match.exercise);
    } else {
      const std::string reason =
          match.exercise         ? "another column holds that exercise"
          : match.rivals.empty() ? "it matches no exercise"
                                 : "it fits several exercises (" + join(match.rivals, ", ") + ")";
      columns.remarks.push_back(
          fmt::format("the column {} was not used: {}. Map it with --column \"HEADER=ID\".",
                      quote(trim(header[column])), reason));
    }
  }
  return columns;
}

}  // namespace myhill
