#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/cli/command.hpp"
#include "grader/exercise/variants.hpp"
#include "grader/handout/handout.hpp"
#include "grader/intake/register/roster.hpp"
#include "grader/report/staged_folder.hpp"
#include "grader/system/files.hpp"
#include "grader/system/loader.hpp"

namespace myhill {
namespace {

struct SheetFormat {
  std::string_view name, extension;
  std::string (*write)(const handout::Handout&);
};

constexpr SheetFormat sheet_formats[] = {{"latex", "tex", handout::as_latex},
                                         {"markdown", "md", handout::as_markdown},
                                         {"html", "html", handout::as_html}};

const SheetFormat& sheet_format_from(const Arguments& arguments) {
  for (const SheetFormat& each : sheet_formats) {
    if (arguments.has("--format") ? arguments.text("--format") == each.name
                                  : extension_of(arguments.text("--out")) == each.extension)
      return each;
  }
  if (!arguments.has("--roster") && !extension_of(arguments.text("--out")).empty())
    throw UsageError(
        "a sheet's name ends in .tex, .md or .html. For a PDF, compile the .tex or print the "
        ".html.");
  return sheet_formats[0];
}

std::string sheet_for(const std::string& student, const Assignment& assignment,
                      const Arguments& arguments) {
  handout::Handout sheet{assignment, {}, student, arguments.has("--solutions")};
  for (const auto& exercise : assignment.exercises)
    sheet.exercises.push_back(&variant_for(*exercise, student));
  return sheet_format_from(arguments).write(sheet);
}

void warn_of_gaps(std::string_view sheet, const Arguments& arguments) {
  if (arguments.has("--solutions") && has(sheet, handout::no_solution))
    warn(
        "some exercises have no `solutions`, and myhill cannot work them out. The sheet says "
        "which.");
  const std::string beyond =
      sheet_format_from(arguments).name == "latex" ? handout::beyond_pdflatex(sheet) : "";
  if (!beyond.empty())
    warn(
        fmt::format("pdflatex has no letters for {}, and shows question marks. Add a font for them "
                    "and use lualatex, or use --format html.",
                    quote(beyond)));
}

// Whoever takes it for the handout would hand out the keys.
void refuse_keys_for_handout(const std::filesystem::path& path, const Arguments& arguments) {
  if (arguments.has("--solutions") && !arguments.has("--force") &&
      std::filesystem::is_regular_file(path) && !has(read_bytes(path, UINT64_MAX), ": solutions"))
    throw UsageError(fmt::format(
        "{} is a sheet for students, and the solutions would take its place. Choose another --out.",
        path.string()));
}

std::string_view word_on_keys(const Arguments& arguments) {
  return arguments.has("--solutions") ? ", with the solutions" : "";
}

void write_for_each_student(const Assignment& assignment, const Arguments& arguments) {
  if (!arguments.has("--out") || arguments.has("--student"))
    throw UsageError(
        "--roster writes a sheet for each student, so it needs --out DIR and no --student.");
  Roster roster;
  roster.enrol(arguments.text("--roster"));
  std::vector<std::filesystem::path> inputs(assignment.files.begin(), assignment.files.end());
  inputs.emplace_back(arguments.text("--roster"));
  StagedFolder folder(arguments.text("--out"), inputs, arguments.has("--force"));
  for (const Identity& who : roster.enrolled()) {
    const std::string sheet = sheet_for(who.student, assignment, arguments);
    if (&who == roster.enrolled().data()) warn_of_gaps(sheet, arguments);
    const std::string name =
        fmt::format("{}.{}", safe_file_name(who.student), sheet_format_from(arguments).extension);
    refuse_keys_for_handout(std::filesystem::path(arguments.text("--out")) / name, arguments);
    folder.write(name, sheet);
  }
  for (const std::string& remark : folder.commit()) warn(remark);
  print(printable(fmt::format("wrote {} to {}{}\n", counted(roster.enrolled().size(), "sheet"),
                              arguments.text("--out"), word_on_keys(arguments))));
}

// An earlier sheet may be replaced, unless somebody has written in it since.
void write_one(const std::string& sheet, const Assignment& assignment, const Arguments& arguments) {
  const std::filesystem::path path = arguments.text("--out");
  for (const std::string& input : assignment.files) {
    if (real_path(input) == real_path(path))
      throw UsageError(
          fmt::format("{} is part of the assignment. Choose another --out.", path.string()));
  }
  if (!arguments.has("--force") && std::filesystem::is_regular_file(path) &&
      !handout::is_as_written(read_bytes(path, UINT64_MAX)))
    throw UsageError(fmt::format(
        "{} was edited, or is not a sheet that myhill wrote. Choose another --out, or add --force.",
        path.string()));
  refuse_keys_for_handout(path, arguments);
  write_file_atomically(path, sheet);
  print(printable(fmt::format("wrote {}{}\n", path.string(), word_on_keys(arguments))));
}

int run_sheet(const Arguments& arguments) {
  const Assignment assignment = with_warnings_shown(load_assignment(arguments.text("ASSIGNMENT")));
  if (arguments.has("--roster")) {
    write_for_each_student(assignment, arguments);
    return 0;
  }
  const std::string student(trim(arguments.text("--student")));
  const std::string sheet = sheet_for(student, assignment, arguments);
  arguments.has("--out") ? write_one(sheet, assignment, arguments) : print(sheet);
  warn_of_gaps(sheet, arguments);
  if (assignment.varies() && student.empty())
    warn(
        "this sheet has the first variant of each exercise, but students are marked on their own. "
        "For sheets to hand out, add --student ID, or --roster FILE.");
  return 0;
}

}  // namespace

Command sheet_command() {
  return {"sheet",
          "Write the handout, with a place for each answer",
          {assignment_parameter(),
           {"--format",
            Takes::one,
            "The sheet's format (default: by the ending of --out, or else latex)",
            "",
            {"latex", "markdown", "html"}},
           {"--out", Takes::one, "Write it to this file, or with --roster to this folder", "PATH"},
           {"--solutions", Takes::nothing, "Put the model solutions where the answers would go"},
           student_parameter(),
           {"--roster", Takes::one, "Write a sheet for each student in this list", "FILE"},
           {"--force", Takes::nothing, "Replace files that were edited or are not myhill's"}},
          run_sheet};
}

}  // namespace myhill
