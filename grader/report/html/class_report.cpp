// One HTML file that works offline. Students' pages are written as they are graded, and are shown
// through the address's fragment; the overview follows them in the file. The script adds the forms
// for marking and the pictures, and opens the parts of a large report that are packed.
#include <fmt/format.h>

#include <array>

#include "core/support/text.hpp"
#include "grader/report/html/exercise_section.hpp"
#include "grader/report/html/queue.hpp"
#include "grader/report/html/student_pages.hpp"
#include "grader/report/ledger.hpp"
#include "grader/report/markup.hpp"
#include "grader/system/embedded.hpp"
#include "grader/system/parallel.hpp"

namespace myhill::html {
namespace {

// What the script needs: see mark_book.js. A later run may read it too: see kept_marks.cpp.
std::string marking_data(const ReportContext& context) {
  std::vector<std::string> students, exercises, overrides, removed;
  students.reserve(context.input.submissions.size());
  for (const Submission& submission : context.input.submissions)
    students.push_back(submission.who.student);
  exercises.reserve(context.assignment.exercises.size());
  std::map<std::string, std::pair<std::string, std::optional<double>>> basis_of;
  for (const auto& exercise : context.assignment.exercises) {
    basis_of[exercise->id] = {context.overrides.key_of(exercises.size()), exercise->points};
    exercises.push_back(JsonObject()
                            .text("id", exercise->id)
                            .number("points", exercise->points)
                            .text("key", basis_of[exercise->id].first)
                            .str());
  }
  for (const OverrideEntry* each : context.overrides.entries()) {
    OverrideEntry entry = *each;
    // To keep the page small, a mark leaves out the key and the points that its exercise has now.
    const auto& [key, points] = basis_of.at(entry.exercise);
    if (entry.key == key) entry.key.clear();
    if (entry.points == points) entry.points.reset();
    (entry.is_removal ? removed : overrides).push_back(override_json(entry));
  }
  for (const OverrideEntry& entry : context.overrides.unused()) {
    if (!entry.is_removal) overrides.push_back(override_json(entry));
  }
  JsonObject renamed;
  for (const Submission& each : context.input.submissions) {
    if (!each.who.former_id.empty() && each.who.former_id != each.who.student)
      renamed.text(each.who.former_id, each.who.student);
  }
  const std::string json = JsonObject()
                               .text("title", context.assignment.title)
                               .raw("renamed", renamed.str())
                               .texts("students", students)
                               .list("exercises", exercises)
                               .list("overrides", overrides)
                               .list("removed", removed)
                               .str();
  return tag("script", "type=application/json id=data", replace_all(json, "<", "\\u003c"));
}

std::string notice_list(const std::vector<Notice>& notices) {
  std::string items;
  for (std::size_t i = 0; i < std::min(notices.size(), most_listed); ++i)
    items += tag("li", "", escape_markup(notices[i].text));
  return notices.empty() ? ""
                         : tag("details", "open",
                               tag("summary", "", counted(notices.size(), "notice")) +
                                   tag("ul", "class=notices tabindex=0", items) +
                                   and_more(notices.size(), most_listed, "notices"));
}

// KaTeX and its fonts would be most of a report's size, so they go in only where they may be
// needed.
std::vector<std::string> scripts_for(const Assignment& assignment) {
  std::string prompts;
  for (const auto& exercise : assignment.exercises) prompts += exercise->prompt;
  std::vector<std::string> scripts;
  if (!prompts.empty()) scripts.emplace_back("markdown-script");
  if (has(prompts, "$") || has(prompts, "\\(") || has(prompts, "\\["))
    scripts.emplace_back("mathematics-script");
  scripts.emplace_back("report-script");
  return scripts;
}

class ClassReport : public Report {
 public:
  ClassReport(const ReportContext& context, Output output)
      : context_(context),
        assignment_(context.assignment),
        output_(std::move(output)),
        pages_(assignment_, output_),
        queue_(context) {
    for (std::size_t i = 0; i < assignment_.exercises.size(); ++i)
      exercises_.emplace_back(context, i);
    std::string hashes;
    for (const std::string& script : scripts_)
      hashes += fmt::format(" 'sha256-{}'", embedded(script + ".sha256"));
    output_.write(fmt::format(
        "<!doctype html>\n<html lang=en><meta charset=utf-8><meta name=viewport "
        "content='width=device-width, initial-scale=1'>\n"
        "<meta http-equiv=Content-Security-Policy content=\"default-src 'none'; style-src "
        "'unsafe-inline'; font-src data:; "
        "script-src{3}\">\n<title>{0}</title><style>{4}{1}{5}{2}</style>\n"
        "<header><h1>{0}</h1><p>Class report</p></header><div id=bar></div><main>\n",
        escape_markup(assignment_.title), embedded("grader/web/page/style.css"),
        embedded("grader/report/html/class_report.css"), hashes,
        holds(scripts_, "mathematics-script") ? embedded("mathematics-style") : "",
        embedded("grader/web/page/diagram.css")));
  }

  void add(std::span<const MarkedStudent> students) override {
    for (const MarkedStudent& student : students) {
      const std::size_t position = totals_.size();
      totals_.push_back(student.total());
      is_settled_.push_back(student.is_settled());
      if (position < most_pages) pages_.add(student, position);
      for (std::size_t i = 0; i < student.marks.size(); ++i) {
        exercises_[i].add(student, position);
        queue_.add(student, position, i);
      }
    }
  }

  void finish(std::vector<Notice>& notices) override {
    pages_.finish();
    std::string flags, sections;
    for (const ExerciseSection::Markup& exercise : exercise_markup()) {
      flags += exercise.flags;
      sections += exercise.section;
    }
    const std::string attention =
        "<h2>For a person to look at</h2>" + flags +
        tag("p", "class=quiet",
            escape_markup(replace_all(trim(ledger_summary(context_.input)), "\n", " · "))) +
        notice_list(notices) + tag("div", "id=waiting", queue_.waiting()) + queue_.zeroed();
    output_.write(tag("div", "id=overview",
                      contents() + tag("section", "class=card", attention) + distribution() +
                          sections + student_list()) +
                  "</main>" + marking_data(context_));
    for (const std::string& script : scripts_) output_.write(tag("script", "", embedded(script)));
    output_.write("</html>\n");
    output_.close();
  }

 private:
  [[nodiscard]] std::vector<ExerciseSection::Markup> exercise_markup() const {
    std::vector<ExerciseSection::Markup> all(exercises_.size());
    const auto jobs_each = static_cast<unsigned>((context_.jobs + all.size() - 1) / all.size());
    for_each_index(all.size(), context_.jobs,
                   [&](std::size_t i) { all[i] = exercises_[i].markup(jobs_each); });
    return all;
  }

  [[nodiscard]] std::string contents() const {
    std::string links = queue_.has_unreadable() ? "<a href=#unreadable>Unreadable</a> " : "";
    links += "<a href=#marks>Marks</a> ";
    for (std::size_t i = 0; i < exercises_.size(); ++i)
      links += tag("a", fmt::format("href=#exercise-{}", i),
                   escape_markup(assignment_.exercises[i]->id)) +
               " ";
    return tag("nav", "", links + "<a href=#students>Students</a>");
  }

  [[nodiscard]] std::string distribution() const {
    constexpr std::size_t bands = 10;
    std::array<std::size_t, bands> counts{};
    std::vector<double> totals;
    double sum = 0;
    for (const double total : totals_) {
      ++counts[std::min(bands - 1,
                        static_cast<std::size_t>(assignment_.points() > 0
                                                     ? bands * total / assignment_.points() + 1e-9
                                                     : 0))];
      sum += totals.emplace_back(total);
    }
    if (totals.empty()) return {};
    std::sort(totals.begin(), totals.end());
    const std::size_t tallest = *std::max_element(counts.begin(), counts.end());
    std::string rows;
    for (std::size_t band = bands; band-- > 0;) {
      rows += fmt::format(
          "<tr><th>{}–{}%<td>{}<td class=wide><span class=bar style=width:{}%></span>", 10 * band,
          band == bands - 1 ? 100 : 10 * band + 9, counts[band], 100 * counts[band] / tallest);
    }
    return tag(
        "section", "class=card id=marks",
        fmt::format("<h2>Marks</h2><p>{} · mean {:.2f} · median {:.2f} · out of {}</p><table "
                    "class='list quiet'>{}</table>",
                    counted(totals.size(), "student"), sum / static_cast<double>(totals.size()),
                    (totals[totals.size() / 2] + totals[(totals.size() - 1) / 2]) / 2,
                    format_number(assignment_.points()), rows));
  }

  [[nodiscard]] std::string student_list() const {
    std::string rows;
    for (std::size_t i = 0; i < std::min(totals_.size(), most_pages); ++i) {
      rows += fmt::format("<tr><td>{}<td>{}{}<td class=wide>{}", link_to(i, context_.input),
                          format_number(totals_[i]), is_settled_[i] ? "" : " so far",
                          escape_markup(context_.input.submissions[i].who.name));
    }
    return tag("section", "class='card scroll' id=students",
               "<h2>Students</h2>" + tag("table", "class=list", rows) +
                   and_more(totals_.size(), most_pages, "students"));
  }

  ReportContext context_;
  const Assignment& assignment_;
  std::vector<std::string> scripts_ = scripts_for(assignment_);
  Output output_;
  StudentPages pages_;
  Queue queue_;
  std::vector<ExerciseSection> exercises_;
  std::vector<double> totals_;
  std::vector<bool> is_settled_;
};

}  // namespace
}  // namespace myhill::html

namespace myhill {

std::unique_ptr<Report> make_class_report(const ReportContext& context, Output output) {
  return std::make_unique<html::ClassReport>(context, std::move(output));
}

}  // namespace myhill
