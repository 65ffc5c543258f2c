#include "grader/intake/files/own_reports.hpp"

#include "core/support/text.hpp"

namespace myhill {
namespace {

bool is_table_of_grades(std::string_view first_line) {
  const std::string header = loose_name(first_line);
  return header.starts_with("student") && has(header, "totaloutofnamenotes");
}

bool is_feedback(std::string_view opening) {
  const std::size_t second_line = opening.find('\n') + 1;
  return opening.substr(second_line).starts_with("Total: ") &&
         (has(opening, "\n\n✓ ") || has(opening, "\n\n✗ ") || has(opening, "\n\n? ") ||
          has(opening, "\n\n◐ ") || has(opening, "\n\n– "));
}

bool is_copy_of_a_scan(const InputFile& file) {
  const std::string_view stem = std::string_view(file.name()).substr(0, file.name().find('.'));
  return file.parts.size() > 1 && file.parts[file.parts.size() - 2] == "scans" &&
         stem.size() == 16 && stem.find_first_not_of("0123456789abcdef") == std::string_view::npos;
}

bool is_results_or_overrides(std::string_view opening) {
  std::string squeezed(opening.substr(0, 80));
  std::erase_if(squeezed, [](char c) { return c == ' ' || c == '\n'; });
  std::string_view rest = squeezed;
  consume(rest, "{");
  return consume(rest, "\"version\":1,")
             ? rest.starts_with("\"results\":") || rest.starts_with("\"overrides\":")
             : rest.starts_with("overrides:");
}

}  // namespace

bool is_own_output(const InputFile& file) {
  const std::string_view opening = std::string_view(file.text).substr(0, 4000);
  const std::string_view first_line = opening.substr(0, opening.find('\n'));
  return (has(first_line, "out of") && is_table_of_grades(first_line)) || is_feedback(opening) ||
         is_results_or_overrides(opening) ||
         (opening.starts_with("<!doctype html>\n<html lang=en>") &&
          (has(opening, "<meta name=generator content=myhill>") ||
           has(file.text, "</h1><p>Class report</p>"))) ||
         is_copy_of_a_scan(file) ||
         is_one_of(file.name(), {"canvas-gradebook.csv", "moodle-worksheet.csv"});
}

}  // namespace myhill
