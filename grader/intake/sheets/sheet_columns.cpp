#include "grader/intake/sheets/sheet_columns.hpp"

#include <fmt/format.h>

#include <map>
#include <utility>

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/intake/names/traits.hpp"
#include "grader/spec/reason.hpp"
#include "grader/system/files.hpp"

namespace myhill {
namespace {

// The N of a header such as "Response 3".
std::optional<std::uint64_t> numbered(std::string_view loose_header, std::string_view word) {
  return consume(loose_header, word) ? parse_natural(loose_header) : std::nullopt;
}

bool is_about_the_attempt(std::string_view header, bool is_moodle_quiz) {
  const std::string name = loose_name(header);
  return is_time_or_score(header) || name == "onlinetext" ||
         (is_moodle_quiz && (numbered(name, "question") || numbered(name, "rightanswer")));
}

// What forms and quizzes add beside the answers.
bool is_bookkeeping(std::string_view header, bool is_moodle_quiz) {
  return is_about_the_attempt(header, is_moodle_quiz) ||
         is_listed(
             loose_name(header),
             "id section group groupname team institution department firstname lastname name");
}

// A column that --column maps to nothing holds neither answers nor identities.
using ChosenColumns = std::map<std::size_t, std::optional<std::uint32_t>>;

ChosenColumns chosen_columns(const CsvRow& header, const SheetOptions& options,
                             const ExerciseMatcher& matcher, std::vector<std::string>& remarks) {
  ChosenColumns chosen;
  for (const std::string& mapping : options.column_map) {
    const std::size_t equals = mapping.rfind('=');
    if (equals == std::string::npos)
      throw UsageError(fmt::format("write --column as \"HEADER=ID\", not {}.", quote(mapping)));
    const std::string id = mapping.substr(equals + 1);
    const std::optional<std::uint32_t> exercise =
        id.empty() ? std::nullopt : matcher.by_id(matcher.assignment().exercise(id).id);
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

std::vector<Mention> match_header(std::string_view header, const ExerciseMatcher& matcher) {
  if (const auto exercise = matcher.by_id(std::string(header))) return {{*exercise, Fit::id}};
  std::vector<Mention> mentions;
  for (const std::uint32_t exercise : matcher.by_wording(header))
    mentions.push_back({exercise, Fit::id});
  if (!mentions.empty()) return mentions;
  // "Q1: an NFA with states q2 and q3" is about q1, and so is "1. An NFA".
  std::size_t end = header.size();
  for (const std::string_view closer : {":", ")", ". ", " - ", "\n"})
    end = std::min(end, header.find(closer));
  if (const auto label = matcher.by_label(header.substr(0, end))) return {*label};
  // Further in, a number is more likely a symbol or a length.
  for (const std::string_view text : {header.substr(0, end), header}) {
    mentions = matcher.within(text);
    if (!mentions.empty() && mentions[0].fit > Fit::number) return mentions;
  }
  mentions.clear();
  const std::string wording = loose_name(header.substr(0, 10'000));
  const auto& exercises = matcher.assignment().exercises;
  constexpr std::size_t shortest_telling = 20;
  for (std::uint32_t i = 0; i < exercises.size(); ++i) {
    const std::string prompt = loose_name(exercises[i]->prompt);
    if (prompt.size() >= shortest_telling && has(wording, prompt))
      mentions.push_back({i, Fit::worded});
  }
  return mentions;
}

// "Q1 explanation" is no answer.
bool heads_a_remark(std::string_view header) {
  std::vector<std::string> words = words_of(replace_all(header.substr(0, 200), "_", " "));
  // Further in, such a word is part of the question.
  if (words.size() > 3) words.resize(2);
  if (words.size() == 3 && !parse_natural(words[1])) words.pop_back();
  return is_for_a_reason(join(words, " ")) || any_listed(words, "comment comments notes");
}

// Two columns for one exercise are not two attempts.
void settle_rivals(SheetColumns& columns, const CsvRow& header, const Assignment& assignment) {
  std::map<std::uint32_t, std::size_t> plain, remarks;  // the number of columns, by exercise
  const auto is_a_remark = [&](const SheetColumns::Used& used) {
    return heads_a_remark(header[used.column]);
  };
  for (const SheetColumns::Used& used : columns.answers)
    ++(is_a_remark(used) ? remarks : plain)[used.exercise];
  for (SheetColumns::Used used : std::exchange(columns.answers, {})) {
    const bool stands_beside = is_a_remark(used) && plain[used.exercise] > 0;
    if (stands_beside && assignment.exercises[used.exercise]->reason_points) {
      used.is_reason = true;
      columns.answers.push_back(used);
    } else if (stands_beside) {
      columns.unused.push_back({used.column, "another column holds that exercise"});
    } else {
      used.has_rival = (is_a_remark(used) ? remarks : plain)[used.exercise] > 1;
      columns.answers.push_back(used);
    }
  }
}

// For a quiz whose prompts are not worded as the assignment's are.
void match_by_position(SheetColumns& columns, const Export& origin, std::size_t exercises) {
  const auto is_in_place = [&](const SheetColumns::Used& used) {
    return used.column == origin.questions[used.exercise];
  };
  if (origin.questions.size() != exercises ||
      !std::all_of(columns.answers.begin(), columns.answers.end(), is_in_place))
    return;
  for (std::uint32_t i = 0; i < exercises; ++i) {
    if (std::erase_if(columns.unused,
                      [&](const auto& unused) { return unused.column == origin.questions[i]; }) > 0)
      columns.answers.push_back({origin.questions[i], i, exercises > 1});
  }
}

}  // namespace

SheetColumns sheet_columns(const CsvRow& header, const Export& origin, const SheetOptions& options,
                           const ExerciseMatcher& matcher) {
  SheetColumns columns{IdentityColumns(header, options.id_column)};
  columns.time = find_column(header, {"completiontime", "completed", "timestamp", "submittedat",
                                      "submitted", "startedon", "started", "starttime"});
  columns.state = find_column(header, {"state", "status"});
  columns.online_text = find_column(header, {"onlinetext"});
  const ChosenColumns chosen = chosen_columns(header, options, matcher, columns.remarks);
  const auto responses = static_cast<std::size_t>(std::count_if(
      header.cells.begin(), header.cells.end(),
      [](const std::string& cell) { return numbered(loose_name(cell), "response").has_value(); }));
  const std::size_t exercises = matcher.assignment().exercises.size();
  const bool is_microsoft_form = find_column(header, {"starttime"}).has_value();
  std::vector<bool> settled(exercises);
  for (const auto& [column, exercise] : chosen) {
    if (exercise) settled[*exercise] = true;
  }
  std::vector<bool> has_own_column = settled;
  for (const std::string& cell : header.cells) {
    if (const auto exercise =
            is_bookkeeping(cell, responses > 0) ? std::nullopt : matcher.by_id(cell))
      has_own_column[*exercise] = true;
  }
  for (std::size_t column = 0; column < header.cells.size(); ++column) {
    if (chosen.contains(column)) {
      if (const auto exercise = chosen.at(column)) columns.answers.push_back({column, *exercise});
      continue;
    }
    const bool is_id = matcher.by_id(header.cells[column]) && responses == 0;
    if (!is_id &&
        (columns.identity.uses(column) || column == columns.time || holds(origin.profile, column) ||
         is_bookkeeping(header[column], responses > 0))) {
      // Microsoft Forms numbers its responses under "ID".
      const bool numbers_responses = loose_name(header[column]) == "id" && is_microsoft_form;
      if (columns.identity.uses(column) || (column != columns.time && !numbers_responses &&
                                            !is_about_the_attempt(header[column], responses > 0)))
        columns.telling.push_back(column);
      continue;
    }
    std::vector<Mention> mentions = match_header(header[column], matcher);
    // Moodle numbers its columns, which says enough only if the counts agree.
    const auto number = numbered(loose_name(header[column]), "response");
    if (mentions.empty() && !number && !holds(origin.questions, column))
      columns.telling.push_back(column);
    if (number) {
      mentions.clear();
      if (responses == exercises && *number >= 1 && *number <= exercises)
        mentions.push_back({static_cast<std::uint32_t>(*number - 1), Fit::number});
    }
    const std::optional<Mention> match = sole(mentions);
    const bool is_a_reason = match &&
                             matcher.assignment().exercises[match->exercise]->reason_points &&
                             heads_a_remark(header[column]);
    if (is_a_reason ||
        (match && !settled[match->exercise] && (is_id || !has_own_column[match->exercise]))) {
      columns.answers.push_back({column, match->exercise, match->fit == Fit::position});
    } else {
      columns.unused.push_back({column, match              ? "another column holds that exercise"
                                        : mentions.empty() ? "it matches no exercise"
                                                           : "it fits several exercises (" +
                                                                 matcher.ids_of(mentions) + ")"});
    }
  }
  settle_rivals(columns, header, matcher.assignment());
  match_by_position(columns, origin, exercises);
  return columns;
}

}  // namespace myhill
