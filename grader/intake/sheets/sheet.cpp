#include "grader/intake/sheets/sheet.hpp"

#include <fmt/format.h>

#include <map>
#include <set>

#include "core/support/text.hpp"
#include "grader/intake/names/cells.hpp"
#include "grader/intake/names/row_identities.hpp"
#include "grader/intake/names/traits.hpp"
#include "grader/intake/sheets/row_times.hpp"
#include "grader/intake/sheets/sheet_columns.hpp"
#include "grader/intake/sheets/sheet_table.hpp"
#include "grader/intake/submissions/sections.hpp"
#include "grader/system/files.hpp"

namespace myhill {
namespace {

using Rows = std::vector<const CsvRow*>;

class Sheet {
 public:
  Sheet(const InputFile& file, const Table& table, const IntakeContext& context)
      : file_(file),
        origin_(Origin::of_file(file.shown)),
        context_(context),
        table_(table),
        header_(table.csv.rows[*table.header]),
        columns_(sheet_columns(header_, table.origin, context.sheet_options, context.matcher)),
        rows_(std::span(table.csv.rows).subspan(*table.header + 1)),
        people_(identify_rows(header_, rows_, columns_.identity, columns_.telling,
                              columns_.answers.empty() ? SIZE_MAX : columns_.answers[0].column)),
        quiz_(find_column(header_, {"response1"}) ? Quiz::moodle : table.origin.quiz) {}

  void read() {
    note_columns();
    if (columns_.time) times_.emplace(rows_, *columns_.time);
    std::map<std::string, Rows> attempts;
    const CsvRow* named = nullptr;
    for (const CsvRow& row : rows_) {
      if (is_one_of(trim(row[0]), {"Overall average", "Group average"})) continue;
      const Identity who = identity(row);
      if (who.student != name_by_line(row)) {
        named = &row;
      } else if (named != nullptr && !(columns_.time && !trim(row[*columns_.time]).empty())) {
        note_continuation(*named, row);
      }
      attempts[id_key(who.student)].push_back(&row);
      for (const std::string& alias : who.aliases) {
        if (has(alias, "@")) ids_of_address_[alias].insert(id_key(who.student));
      }
    }
    for (auto& [student, each] : attempts) read_attempts(std::move(each));
  }

  void doubt_its_end() {
    const std::string text = "its only row breaks off, so the sheet may be cut short.";
    notice("unreadable-submission", text);
    const Unread cause =
        unused_text("unreadable-submission", fmt::format("{}: {}", file_.shown, text), "");
    context_.class_register.may_belong_to(identity(table_.csv.rows.back()).student, cause);
    context_.class_register.may_belong_to_the_absent(cause);
  }

  [[nodiscard]] const Exercise& exercise(std::uint32_t index) const {
    return *context_.assignment().exercises[index];
  }

  void notice(std::string_view code, const std::string& text, const std::string& student = {}) {
    context_.class_register.notice(
        {code, fmt::format("{}: {}", file_.shown, text), file_.shown, student});
  }

  void note_columns() {
    for (const std::string& text : columns_.remarks) notice("unused-column", text);
    for (const SheetColumns::Unused& unused : columns_.unused) {
      const auto has_text = [&](const CsvRow& row) { return !trim(row[unused.column]).empty(); };
      if (trim(header_[unused.column]).empty() &&
          std::none_of(rows_.begin(), rows_.end(), has_text))
        continue;
      notice("unused-column",
             fmt::format("the column {} was not used: {}. Map it with --column \"HEADER=ID\", or "
                         "leave it out with --column \"HEADER=\".",
                         quote(trim(header_[unused.column])), unused.reason));
    }
    const auto compares = [&](const SheetColumns::Used& used) {
      return exercise(used.exercise).traits.may_compare;
    };
    if (quiz_ == Quiz::moodle &&
        std::any_of(columns_.answers.begin(), columns_.answers.end(), compares))
      notice("flattened-cells",
             "Moodle strips tags from this export, so text after a \"<\" may be lost. Ask students "
             "to write ≤.");
  }

  [[nodiscard]] std::string name_by_line(const CsvRow& row) const {
    return fmt::format("{}:{}", file_.name(), row.line);
  }

  [[nodiscard]] const RowIdentity& person_on(const CsvRow& row) const {
    return people_[static_cast<std::size_t>(&row - rows_.data())];
  }

  [[nodiscard]] Identity identity(const CsvRow& row) const {
    Identity who = person_on(row).who;
    // As in Canvas's download of files.
    if (const auto account = alias_of(who, canvas_alias); account && who.student == who.name)
      who.student = fmt::format("{}_{}", who.name, *account);
    if (who.student.empty()) who.student = name_by_line(row);
    return who;
  }

  [[nodiscard]] bool is_unfinished(const CsvRow* row) const {
    return columns_.state &&
           is_one_of(trim((*row)[*columns_.state]),
                     {"In progress", "Overdue", "Never submitted", "Not started"});
  }

  void read_attempts(Rows rows) {
    Identity who = identity(*rows[0]);
    if (person_on(*rows[0]).who.student.empty()) note_nameless(*rows[0], who);
    const Rows all = rows;
    const bool is_one_person = std::all_of(rows.begin() + 1, rows.end(), [&](const CsvRow* row) {
      const Identity other = identity(*row);
      merge_traits(who, other);
      // The others must agree with the fullest name.
      if (other.name.size() > who.name.size() && names_agree(who.name, other.name))
        who.name = other.name;
      return why_two_people(who, other).empty();
    });
    const auto unfinished = [&](const CsvRow* row) { return is_unfinished(row); };
    if (is_one_person && !std::all_of(rows.begin(), rows.end(), unfinished))
      std::erase_if(rows, unfinished);
    Attempt counts = context_.sheet_options.attempt;
    if (counts == Attempt::unset && columns_.time) counts = Attempt::last;
    const bool picks_one = is_one_person && (counts == Attempt::first || counts == Attempt::last);
    const bool is_unordered =
        picks_one && rows.size() > 1 && times_ && !times_->order(rows, counts);
    Rows superseded;
    if (is_unordered) {
      notice("unclear-dates",
             fmt::format("the times do not show the order of the attempts of {}. Write them as "
                         "2030-02-01 21:15.",
                         who.student),
             who.student);
    } else if (picks_one) {
      if (counts == Attempt::last) superseded.assign(rows.begin(), rows.end() - 1);
      rows = {counts == Attempt::first ? rows.front() : rows.back()};
    }
    if (all.size() > 1 && rows.size() == 1) {
      notice("duplicate-submission",
             fmt::format("{} has {} attempts; the one on line {} counts.", who.student, all.size(),
                         rows[0]->line),
             who.student);
    }
    for (const CsvRow* row : rows) {
      Submission submission = read_row(*row);
      if (is_one_person) submission.who = who;
      add_superseded(superseded, submission);
      doubt_namesakes(*row, submission);
      const auto time =
          columns_.time ? std::make_shared<const std::string>((*row)[*columns_.time]) : nullptr;
      for (Answer& answer : submission.answers) {
        answer.is_unordered |= is_unordered;
        answer.time = time;
      }
      if (row == rows[0] && all.size() > rows.size()) add_other_attempts(all, submission);
      context_.class_register.add(std::move(submission), &file_);
    }
  }

  void note_nameless(const CsvRow& row, const Identity& who) {
    const std::string text =
        fmt::format("line {} names no student, and is listed as {}.", row.line, quote(who.student));
    notice("no-student", text, who.student);
    context_.class_register.may_belong_to_the_absent(
        unused_text("no-student", fmt::format("In {}, {}", file_.shown, text), ""));
  }

  // In a sheet filled in by hand, an id may stand once for several rows.
  void note_continuation(const CsvRow& named, const CsvRow& row) {
    for (const SheetColumns::Used& used : columns_.answers) {
      if (names_nobody(row[used.column])) continue;
      context_.class_register.may_answer(
          identity(named),
          perhaps_in(used.exercise, std::string(row[used.column]), origin_at(row),
                     fmt::format("It may be on line {} of {}, which names no student.", row.line,
                                 file_.shown)));
    }
  }

  // Only grading shows whether "same as before" stands in their place.
  void add_superseded(const Rows& rows, Submission& submission) {
    std::vector<Answer> earlier;
    for (const CsvRow* row : rows) {
      for (Answer& answer : read_row(*row).answers) {
        const auto replaces_it = [&](const Answer& later) {
          return later.exercise == answer.exercise && !later.is_fallback && !later.is_reason &&
                 !trim(later.text).empty() && trim(later.text) != trim(answer.text);
        };
        answer.is_superseded = true;
        if (!answer.is_fallback && !answer.is_reason &&
            std::any_of(submission.answers.begin(), submission.answers.end(), replaces_it))
          earlier.push_back(std::move(answer));
      }
    }
    submission.answers.insert(submission.answers.begin(), std::make_move_iterator(earlier.begin()),
                              std::make_move_iterator(earlier.end()));
  }

  void doubt_namesakes(const CsvRow& row, Submission& submission) {
    const std::string& column = person_on(row).namesakes;
    if (column.empty()) return;
    const std::string text = fmt::format(
        "{} on line {} shares a name with another row, and was told from it only by the column {}.",
        quote(submission.who.student), row.line, column);
    notice("conflict", text, submission.who.student);
    explain_unanswered(submission, unused_text("conflict", text, ""));
  }

  // Some students send a form again with only the answer that they changed.
  void add_other_attempts(const Rows& all, Submission& submission) const {
    for (const CsvRow* row : Rows(all.rbegin(), all.rend())) {
      for (const SheetColumns::Used& used : columns_.answers) {
        if (names_nobody((*row)[used.column])) continue;
        submission.answers.push_back(perhaps_in(
            used.exercise, std::string((*row)[used.column]), origin_at(*row),
            fmt::format("The attempt on line {} of {} has one, but is not the attempt that counts.",
                        row->line, file_.shown)));
      }
    }
  }

  [[nodiscard]] Origin origin_at(const CsvRow& row) const {
    return {origin_.file, row.line, 1, 0, false};
  }

  // Whether its cells can still be trusted to be in their columns.
  bool check_shape(const CsvRow& row, Submission& submission) {
    const std::size_t width = header_.cells.size();
    const bool overflows =
        file_.tables.empty() && row.cells.size() > width &&
        std::any_of(row.cells.begin() + static_cast<std::ptrdiff_t>(width), row.cells.end(),
                    [](const std::string& cell) { return !trim(cell).empty(); });
    if (!overflows && !row.unclosed_quote) return true;
    const std::string cause =
        overflows ? fmt::format(
                        "line {} has more cells than the header, so they may be in the wrong "
                        "columns. Put quotes around a cell that holds the separator.",
                        row.line)
                  : fmt::format("line {} has a quote that is never closed.", row.line);
    notice("unreadable-submission", cause, submission.who.student);
    explain_unanswered(
        submission, unused_text("unreadable-submission", fmt::format("{}: {}", file_.shown, cause),
                                join(row.cells, std::string(1, table_.csv.separator))));
    return !overflows;
  }

  Submission read_row(const CsvRow& row) {
    Submission submission{identity(row), {}, {fmt::format("{}:{}", file_.shown, row.line)}};
    if (!check_shape(row, submission)) return submission;
    const auto is_blank = [&](const SheetColumns::Used& used) {
      return names_nobody(row[used.column]);
    };
    const bool has_gaps = std::any_of(columns_.answers.begin(), columns_.answers.end(), is_blank);
    for (const SheetColumns::Used& used : columns_.answers) {
      if (has_gaps && !used.is_reason && read_by_headings(row, used, submission)) continue;
      Answer answer = answer_in({row[used.column], origin_at(row), quiz_ == Quiz::moodle,
                                 holds(row.computed, used.column), file_.tables.empty()},
                                used.exercise, exercise(used.exercise));
      restore_rich_text(answer, quiz_, exercise(used.exercise));
      if (row.is_struck) answer.doubt({"Its whole row is crossed out."});
      if (used.by_position) answer.doubt(placed_by_position(exercise(used.exercise)));
      answer.is_unordered = used.has_rival;
      answer.is_reason = used.is_reason;
      answer.may_hold_more =
          exercise(used.exercise).traits.is_one_regex() && has(trim(answer.text), "\n");
      if (row.unclosed_quote)
        answer.own_caveats().if_unreadable = "Its row has a quote that is never closed.";
      if (answer.problem)
        context_.class_register.notice(
            {"spreadsheet-damage", answer.problem->messages[0].text, file_.shown});
      submission.answers.push_back(std::move(answer));
    }
    if (columns_.online_text) {
      read_online_text(with_line_breaks(row[*columns_.online_text]), row, submission);
      submission.is_work_expected = columns_.state && promises_work(row[*columns_.state]);
    }
    submission.is_late = columns_.state && says_late(row[*columns_.state]);
    std::vector<std::size_t> unused;
    for (const SheetColumns::Unused& each : columns_.unused) unused.push_back(each.column);
    for (std::size_t column = header_.cells.size(); column < row.cells.size(); ++column)
      unused.push_back(column);
    for (const std::size_t column : unused) {
      if (names_nobody(row[column])) continue;
      explain_unanswered(submission,
                         unused_text("unused-column",
                                     fmt::format("The column {} of {} was not used.",
                                                 quote(trim(header_[column])), file_.shown),
                                     row[column]));
    }
    doubt_shared_address(submission);
    return submission;
  }

  // Some students type all their answers into the first box.
  bool read_by_headings(const CsvRow& row, const SheetColumns::Used& used, Submission& submission) {
    const std::string text =
        quiz_ == Quiz::moodle ? with_line_breaks(row[used.column]) : std::string(row[used.column]);
    const Contents typed = as_typed(text, quiz_);
    if (used.by_position || !has(trim(typed.text), "\n") || has(typed.text, picture_mark))
      return false;
    const Sections sections =
        split_by_outline(typed, origin_at(row), context_.matcher,
                         context_.matcher.question(context_.matcher.path_of(used.exercise)));
    add_sections(sections, text, file_.shown, context_.assignment(), submission);
    return !sections.answers.empty();
  }

  void read_online_text(const std::string& text, const CsvRow& row, Submission& submission) {
    if (names_nobody(text)) return;
    const Sections sections = split_by_outline({text}, origin_at(row), context_.matcher);
    const bool has_one_exercise = context_.assignment().exercises.size() == 1;
    if (has_one_exercise && !sections.is_marked) {
      submission.answers.push_back(
          answer_in({row[*columns_.online_text], origin_at(row), true}, 0, exercise(0)));
    } else if (sections.answers.empty()) {
      explain_unanswered(
          submission,
          unused_text("unused-line",
                      fmt::format("The text on line {} of {} has no exercise's heading.", row.line,
                                  file_.shown),
                      text));
    } else {
      add_sections(sections, text, file_.shown, context_.assignment(), submission);
    }
  }

  // A student who mistypes their id in a second attempt becomes two.
  void doubt_shared_address(Submission& submission) {
    for (const std::string& alias : submission.who.aliases) {
      const auto ids = ids_of_address_.find(alias);
      if (ids == ids_of_address_.end() || ids->second.size() < 2) continue;
      const std::string text =
          fmt::format("The address {} comes with several ids: {}.", alias,
                      abridge(join({ids->second.begin(), ids->second.end()}, ", "), 200));
      notice("conflict", text, submission.who.student);
      for (Answer& answer : submission.answers) answer.doubt({text, {}, true});
      explain_unanswered(submission, unused_text("conflict", text, ""));
    }
  }

  const InputFile& file_;
  Origin origin_;
  const IntakeContext& context_;
  const Table& table_;
  const CsvRow& header_;
  SheetColumns columns_;
  std::span<const CsvRow> rows_;
  std::vector<RowIdentity> people_;  // for each row
  Quiz quiz_;
  std::optional<RowTimes> times_;
  std::map<std::string, std::set<std::string>> ids_of_address_;
};

std::string why_no_sheet(const Csv& csv, const SheetOptions& options) {
  const auto with_identity = find_header(
      csv, [&](const CsvRow& row) { return IdentityColumns(row, options.id_column).found(); });
  const std::string headers =
      csv.rows.empty() ? "none"
                       : abridge(join(csv.rows[with_identity.value_or(0)].cells, ", "), 400);
  if (with_identity)
    return fmt::format(
        "no column matches an exercise. Map them with --column \"HEADER=ID\". The headers are: {}",
        headers);
  return fmt::format("no column {}. Name the right one with --id-column. The headers are: {}",
                     options.id_column.empty() ? "says who the student is"
                                               : "is headed " + quote(options.id_column),
                     headers);
}

}  // namespace

bool is_sheet(const InputFile& file, const IntakeContext& context) {
  constexpr std::size_t enough_for_a_header = 100'000;
  if (!file.tables.empty())
    return std::any_of(file.tables.begin(), file.tables.end(),
                       [&](const Csv& csv) { return Table(csv, context).header; });
  const std::string_view opening = std::string_view(file.text).substr(0, enough_for_a_header);
  return is_one_of(extension_of(file.name()), {"csv", "tsv", "txt", "tab", ""}) &&
         has(trim(opening), "\n") && opening.find_first_of(",;\t|") != std::string_view::npos &&
         Table(parse_csv(opening), context).header;
}

void read_sheet(const InputFile& file, const IntakeContext& context) {
  std::vector<Table> tables;
  for (const Csv& csv : file.tables) {
    for (Table& table : tables_in(csv, context)) tables.push_back(std::move(table));
  }
  if (tables.empty()) tables = tables_in(parse_csv(file.text), context);
  if (std::none_of(tables.begin(), tables.end(), [](const Table& table) { return table.header; })) {
    const std::string cause = why_no_sheet(tables[0].csv, context.sheet_options);
    if (file.parts.size() == 1) throw UsageError(fmt::format("{}: {}", file.shown, cause));
    return context.class_register.leave_unused(file, cause);
  }
  for (const Table& table : tables) {
    if (!table.header) {
      context.class_register.notice({"unused-column",
                                     fmt::format("{}: a worksheet was not used: {}", file.shown,
                                                 why_no_sheet(table.csv, context.sheet_options)),
                                     file.shown});
      continue;
    }
    const bool ends_the_text = file.tables.empty() && &table == &tables.back();
    if (ends_the_text && is_cut_short(table.csv, *table.header, file.text))
      throw_not_whole(file, "the sheet seems to be cut short, as its last row breaks off.");
    Sheet sheet(file, table, context);
    if (ends_the_text && may_be_cut_short(table.csv, *table.header, file.text))
      sheet.doubt_its_end();
    sheet.read();
  }
}

}  // namespace myhill
