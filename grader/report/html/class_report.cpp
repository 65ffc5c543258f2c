#include "grader/report/html/class_report.hpp"

#include <fmt/format.h>

#include <array>

#include "core/support/text.hpp"
#include "grader/report/html/marking_data.hpp"
#include "grader/report/html/packed.hpp"
#include "grader/report/html/stored_work.hpp"
#include "grader/report/ledger.hpp"
#include "grader/report/markup.hpp"
#include "grader/report/notices.hpp"
#include "grader/system/embedded.hpp"
#include "grader/system/parallel.hpp"

namespace myhill::html {
namespace {

constexpr std::size_t most_unpacked_bytes = 1'000'000;
// A browser unpacks this much without a pause.
constexpr std::size_t pack_bytes = 250'000;

std::string notice_list(const std::vector<Notice>& notices) {
  const std::vector<std::string> texts = folded_notices(notices);
  std::string items;
  for (std::size_t i = 0; i < std::min(texts.size(), most_listed); ++i)
    items += tag("li", "", escape_markup(texts[i]));
  return texts.empty() ? ""
                       : tag("details", "open id=notices",
                             tag("summary", "", counted(texts.size(), "notice")) +
                                 tag("ul", "class=notices tabindex=0", items) +
                                 and_more(texts.size(), most_listed, "notices"));
}

std::string similar_section(const ReportContext& context) {
  std::string items;
  for (std::size_t i = 0; i < std::min(context.similar.size(), most_listed); ++i) {
    const Likeness& likeness = context.similar[i];
    std::string evidence;
    for (const Evidence& each : likeness.evidence) {
      evidence +=
          tag("li",
              fmt::format("data-exercise={} data-students='{}'", each.exercise,
                          positions_of(each.students)),
              escape_markup(context.assignment.exercises[each.exercise]->id + ": " + each.text));
    }
    items += fmt::format(
        "<div class=item id=likeness-{0}>{1}<ul>{2}</ul><p><a href=#similar-{0}>See "
        "them side by side</a></p></div>",
        i, links_to(likeness.students, context.input), evidence);
  }
  return items.empty() ? ""
                       : tag("section", "class=card id=similar",
                             "<h2>Similar work</h2><p class=quiet>These students share something "
                             "that is rare "
                             "in the class. That has innocent causes too, such as a common source. "
                             "It changes "
                             "no mark, and no student is told.</p>" +
                                 items + and_more(context.similar.size(), most_listed, "sets"));
}

bool has_tex(std::string_view prompt) {
  return has(prompt, "$") || has(prompt, "\\(") || has(prompt, "\\[");
}

}  // namespace

ClassReport::ClassReport(const ReportContext& context, Output output)
    : context_(context), output_(std::move(output)), paths_(context.input.submissions.size()) {
  for (std::size_t i = 0; i < context.assignment.exercises.size(); ++i)
    exercises_.emplace_back(context, i);
  for (const LedgerEntry& file : context.input.files) {
    // A file of the whole class gives nobody's name away.
    constexpr std::size_t largest_team = 10;
    if (file.students.size() > largest_team) continue;
    for (const std::uint32_t student : file.students) paths_[student] += file.path + "\n";
  }
  std::string policy = "font-src data:; img-src 'self' file:; frame-src 'self' file:; script-src";
  for (const char* script : {"markdown", "mathematics", "report"})
    policy += fmt::format(" 'sha256-{}'", embedded(fmt::format("{}-script.sha256", script)));
  output_.write(page_head(context.assignment.title, policy, embedded("report-style")));
  output_.write(
      fmt::format("<header><h1>{}</h1><p>Class report</p></header><aside id=bar "
                  "aria-label=Progress></aside><main><div "
                  "id=view></div>\n",
                  escape_markup(context.assignment.title)));
}

void ClassReport::add(const MarkedStudent& student, std::span<const ShownAnswer> shown) {
  const std::size_t position = totals_.size();
  totals_.push_back(student.total());
  maxima_.push_back(student.maximum());
  is_settled_.push_back(student.is_settled());
  for (ExerciseSection& exercise : exercises_) exercise.add(student, position);
  rows_ += position == 0 ? "" : ",\n";
  if (position >= most_pages && is_settled_.back()) {
    rows_ += "null";
    return;
  }
  rows_ += marking_row(student);
  const std::string work = stored_work(student, shown, position, paths_[position]);
  has_mathematics_ = has_mathematics_ || has(work, " data-tex='");
  unwritten_ += work;
  if (unwritten_.size() > (packed_ == 0 ? most_unpacked_bytes : pack_bytes)) pack_work();
}

void ClassReport::pack_work() {
  output_.write(packed(fmt::format("data-pages={}-{}", packed_, totals_.size()), unwritten_) +
                "\n");
  packed_ = totals_.size();
  unwritten_.clear();
}

void ClassReport::finish(const std::vector<Notice>& notices) {
  if (packed_ > 0 && !unwritten_.empty()) pack_work();
  output_.write(unwritten_);
  std::vector<ExerciseSection::Markup> all(exercises_.size());
  const auto jobs_each = static_cast<unsigned>((context_.jobs + all.size() - 1) / all.size());
  for_each_index(all.size(), context_.jobs,
                 [&](std::size_t i) { all[i] = exercises_[i].markup(jobs_each); });
  std::string flags, sections, links;
  bool has_prompts = false;
  for (std::size_t i = 0; i < all.size(); ++i) {
    const Exercise& exercise = *context_.assignment.exercises[i];
    flags += all[i].flags;
    sections += all[i].section;
    links += tag("a", fmt::format("href=#exercise-{}", i), escape_markup(exercise.id)) + " ";
    has_prompts |= !exercise.prompt.empty();
    has_mathematics_ |= has_tex(exercise.variants != nullptr ? all[i].section : exercise.prompt) ||
                        has(all[i].section, " data-tex='");
  }
  const std::string attention =
      "<h2>For a person to look at</h2>" + flags +
      "<div id=waiting><noscript><p class=flag>Marking needs JavaScript. The folder feedback has "
      "each student's answers.</p></noscript></div>" +
      notice_list(notices) +
      tag("p", "class=quiet",
          escape_markup(replace_all(trim(ledger_summary(context_.input)), "\n", " · ")));
  const std::string similar = similar_section(context_);
  output_.write(
      tag("div", "id=overview",
          tag("section", "class=card", attention) +
              tag("nav", "aria-label=Statistics",
                  fmt::format("<span>Statistics:</span> <a href=#marks>Marks</a> {}{}<a "
                              "href=#students>Students</a>",
                              links, similar.empty() ? "" : "<a href=#similar>Similar work</a> ")) +
              distribution() + sections + similar + student_list()) +
      "</main>" + marking_data(context_, rows_));
  // KaTeX and its fonts would be most of a report's size, so they go in only where they are needed.
  if (has_prompts) output_.write(tag("script", "", embedded("markdown-script")));
  if (has_mathematics_) {
    output_.write(tag("style", "", embedded("mathematics-style")) +
                  tag("script", "", embedded("mathematics-script")));
  }
  output_.write(tag("script", "", embedded("report-script")) + "</html>\n");
  output_.close();
}

std::string ClassReport::distribution() const {
  constexpr std::size_t bands = 10;
  if (totals_.empty()) return {};
  std::array<std::size_t, bands> counts{};
  double sum = 0;
  for (std::size_t i = 0; i < totals_.size(); ++i) {
    const double band = maxima_[i] > 0 ? bands * totals_[i] / maxima_[i] + 1e-9 : 0;
    ++counts[static_cast<std::size_t>(std::min<double>(bands - 1, band))];
    sum += totals_[i];
  }
  std::vector<double> sorted = totals_;
  std::sort(sorted.begin(), sorted.end());
  const std::size_t tallest = *std::max_element(counts.begin(), counts.end());
  std::string rows;
  for (std::size_t band = bands; band-- > 0;) {
    rows += fmt::format(
        "<tr><th>{}–{}%<td>{}<td class=wide><span class=bar style=width:{}%></span>", 10 * band,
        band == bands - 1 ? 100 : 10 * band + 9, counts[band], 100 * counts[band] / tallest);
  }
  return tag(
      "section", "class=card id=marks",
      fmt::format(
          "<h2>Marks, as last graded</h2><p>{} · mean {:.2f} · median {:.2f} · out of {}</p><table "
          "class='list quiet'>{}</table>",
          counted(sorted.size(), "student"), sum / static_cast<double>(sorted.size()),
          (sorted[sorted.size() / 2] + sorted[(sorted.size() - 1) / 2]) / 2,
          format_number(context_.assignment.points()), rows));
}

std::string ClassReport::student_list() const {
  std::string rows;
  for (std::size_t i = 0; i < std::min(totals_.size(), most_pages); ++i) {
    const Submission& submission = context_.input.submissions[i];
    rows += fmt::format("<tr><td>{}<td>{}/{}{}<td>{}<td class='wide name'>{}",
                        link_to(i, context_.input), format_number(totals_[i]),
                        format_number(maxima_[i]), is_settled_[i] ? "" : " so far",
                        submission.is_late ? "<span class=late>late</span>" : "",
                        escape_markup(submission.who.name));
  }
  return tag("section", "class='card scroll' id=students",
             "<h2>Students</h2>" + tag("table", "class=list", rows) +
                 and_more(totals_.size(), most_pages, "students"));
}

}  // namespace myhill::html
