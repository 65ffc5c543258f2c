#include "grader/report/verification.hpp"

#include <fmt/format.h>

#include <pugixml.hpp>
#include <sstream>

#include "core/support/text.hpp"
#include "grader/report/feedback.hpp"
#include "grader/report/json.hpp"

namespace myhill {
namespace {

std::string_view severity(const Finding& finding) { return finding.is_error ? "error" : "warning"; }

std::string with_id(const Verified& item, const Finding& finding) {
  return item.id.empty() ? finding.text : fmt::format("{}: {}", item.id, finding.text);
}

std::string closing_line(const Verification& verification) {
  const auto exercises = std::count_if(verification.items.begin(), verification.items.end(),
                                       [](const Verified& item) { return !item.id.empty(); });
  return fmt::format("{} checked: {}, {}", counted(static_cast<std::size_t>(exercises), "exercise"),
                     counted(verification.count(true), "problem"),
                     counted(verification.count(false), "warning"));
}

std::string github_escaped(std::string_view text, bool is_property) {
  const std::string escaped = replace_all(replace_all(printable(text), "%", "%25"), "\n", "%0A");
  return is_property ? replace_all(replace_all(escaped, ":", "%3A"), ",", "%2C") : escaped;
}

// XML 1.0 forbids two more characters than a terminal does.
std::string xml_safe(std::string_view text) {
  return replace_all(replace_all(printable(text), "\xEF\xBF\xBE", "?"), "\xEF\xBF\xBF", "?");
}

}  // namespace

std::string verification_text(const Verification& verification, bool colour) {
  std::string text;
  for (const Verified& item : verification.items) {
    for (const Finding& finding : item.findings) {
      text +=
          fmt::format("{}: {}: {}\n", printable(finding.place.label),
                      coloured(severity(finding),
                               finding.is_error ? Verdict::incorrect : Verdict::undecided, colour),
                      printable(with_id(item, finding)));
      if (!finding.place.source_line.empty())
        text += printable(
            fmt::format("    {}\n    {}\n", finding.place.source_line, finding.place.caret));
    }
  }
  const bool sound = verification.count(true) == 0;
  return text +
         coloured((sound ? "✓ " : "✗ ") + closing_line(verification),
                  sound ? Verdict::correct : Verdict::incorrect, colour) +
         "\n";
}

std::string verification_json(const Verification& verification) {
  std::vector<std::string> exercises;
  std::vector<std::string> findings;
  for (const Verified& item : verification.items) {
    if (!item.id.empty())
      exercises.push_back(JsonObject()
                              .text("file", item.file)
                              .text("id", item.id)
                              .flag("sound", item.is_sound())
                              .str());
    for (const Finding& finding : item.findings) {
      JsonObject object;
      object.text("severity", severity(finding))
          .text("code", finding.code)
          .text("text", finding.text)
          .text("file", finding.place.file);
      object.number("line", static_cast<double>(finding.place.line))
          .number("column", static_cast<double>(finding.place.column));
      if (!item.id.empty()) object.text("exercise", item.id);
      findings.push_back(object.str());
    }
  }
  return JsonObject()
             .number("version", 1)
             .flag("sound", verification.count(true) == 0)
             .list("findings", findings)
             .list("exercises", exercises)
             .str() +
         "\n";
}

std::string verification_junit(const Verification& verification) {
  pugi::xml_document document;
  pugi::xml_node suite = document.append_child("testsuites").append_child("testsuite");
  suite.append_attribute("name") = "myhill verify";
  suite.append_attribute("tests") = verification.items.size();
  suite.append_attribute("failures") =
      std::count_if(verification.items.begin(), verification.items.end(),
                    [](const Verified& item) { return !item.is_sound(); });
  suite.append_attribute("time") = 0;
  std::size_t number = 0;
  for (const Verified& item : verification.items) {
    pugi::xml_node test = suite.append_child("testcase");
    test.append_attribute("classname") = xml_safe(item.file).c_str();
    // Numbered, because GitLab drops a case whose name repeats an earlier one.
    test.append_attribute("name") =
        xml_safe(fmt::format("{} {}", ++number, item.id.empty() ? "spec" : item.id)).c_str();
    test.append_attribute("file") = xml_safe(item.file).c_str();
    if (!item.findings.empty()) test.append_attribute("line") = item.findings[0].place.line;
    test.append_attribute("time") = 0;
    if (item.findings.empty()) continue;
    std::vector<std::string> lines;
    for (const Finding& finding : item.findings)
      lines.push_back(
          fmt::format("{}: {}: {}", finding.place.label, severity(finding), finding.text));
    const std::string body = xml_safe(join(lines, "\n"));
    pugi::xml_node detail = test.append_child(item.is_sound() ? "system-out" : "failure");
    if (!item.is_sound()) detail.append_attribute("message") = body.c_str();
    detail.text() = body.c_str();
  }
  std::ostringstream out;
  document.save(out, "  ");
  return out.str();
}

std::string verification_github(const Verification& verification) {
  std::string text;
  for (const Verified& item : verification.items) {
    for (const Finding& finding : item.findings) {
      // GitHub matches the path as the repository has it, without a leading ./
      const std::string file =
          std::filesystem::path(finding.place.file).lexically_normal().generic_string();
      text += fmt::format("::{} file={},line={},col={},title={}::{}\n", severity(finding),
                          github_escaped(file, true), finding.place.line, finding.place.column,
                          finding.code, github_escaped(with_id(item, finding), false));
    }
  }
  return text + closing_line(verification) + "\n";
}

}  // namespace myhill
