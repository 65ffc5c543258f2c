// One HTML file with no script in it. Students' pages are written as they are graded, and are
// shown through the address's fragment; the overview follows them in the file.
#include <fmt/core.h>

#include <array>

#include "core/notation/table_writer.hpp"
#include "core/support/text.hpp"
#include "grader/report/automaton_writers.hpp"
#include "grader/report/feedback.hpp"
#include "grader/report/html/answer_groups.hpp"
#include "grader/report/markup.hpp"
#include "grader/report/report.hpp"
#include "grader/spec/grade.hpp"
#include "grader/system/embedded.hpp"

namespace myhill {
namespace {

// Past these, a browser could no longer open the file. It says what it leaves out.
constexpr std::size_t most_pages = 5000;
constexpr std::size_t most_groups = 40;
constexpr std::size_t most_listed = 300;

std::string tag(std::string_view name, std::string_view attributes, std::string_view inner) {
  return fmt::format("<{0}{1}{2}>{3}</{0}>", name, attributes.empty() ? "" : " ", attributes,
                     inner);
}

std::string answer_block(const Answer& answer) {
  return tag(
      "pre", "class=formal",
      escape_markup(abridge(answer.text.substr(0, answer.text.find_last_not_of(" \n") + 1), 1500)));
}

std::string and_more(std::size_t total, std::size_t shown, std::string_view noun) {
  return total <= shown ? ""
                        : tag("p", "class=quiet",
                              fmt::format("And {} more {}, in results.json.", total - shown, noun));
}

std::string suggestion_of(const Mark& mark) {
  if (!mark.result->suggestion) return {};
  return fmt::format(" Suggestion: <b>{}</b>, if it is read as:{}", suggested_mark(mark),
                     tag("pre", "class=formal", escape_markup(mark.result->suggestion->reading)));
}

class ClassReport : public Report {
 public:
  ClassReport(const ReportContext& context, Output output)
      : context_(context),
        assignment_(context.assignment),
        output_(std::move(output)),
        exercises_(assignment_.exercises.size()) {
    const std::string title = escape_markup(assignment_.title);
    output_.write(fmt::format(
        "<!doctype html>\n<html lang=en><meta charset=utf-8><meta name=viewport "
        "content='width=device-width, initial-scale=1'>\n"
        "<meta http-equiv=Content-Security-Policy content=\"default-src 'none'; style-src "
        "'unsafe-inline'\">\n<title>{0}</title><style>{1}{2}</style>\n"
        "<header><h1>{0}</h1><p>Class report</p></header><main>\n",
        title, embedded("grader/web/page/style.css"),
        embedded("grader/report/html/class_report.css")));
  }

  void add(std::span<const MarkedStudent> students) override {
    for (const MarkedStudent& student : students) {
      const std::size_t position = students_.size();
      students_.push_back({&student.submission->who, student.total()});
      if (position < most_pages) output_.write(page_of(student, position));
      for (std::size_t i = 0; i < student.marks.size(); ++i)
        note(student.marks[i], position, exercises_[i]);
    }
  }

  void finish(std::vector<Notice>& notices) override {
    std::string sections;
    for (std::size_t i = 0; i < exercises_.size(); ++i) sections += exercise_section(i);
    for (const Notice& notice : notices) attend(escape_markup(notice.text));
    const std::string attention =
        flags_.empty() && attention_.empty()
            ? "<p>Nothing.</p>"
            : flags_ + tag("ul", "", attention_) + and_more(attention_count_, most_listed, "items");
    output_.write(tag("div", "id=overview",
                      tag("section", "class=card", "<h2>For a person to look at</h2>" + attention) +
                          distribution() + sections + student_list()) +
                  "</main></html>\n");
    output_.close();
  }

 private:
  struct Student {
    const Identity* who;
    double total;
  };

  struct Tally {
    std::array<std::size_t, verdict_count> verdicts{};
    std::vector<std::pair<std::size_t, const Answer*>> wrong;
  };

  [[nodiscard]] std::string link(std::size_t position) const {
    const std::string name = escape_markup(abridge(students_[position].who->student));
    return position < most_pages ? tag("a", fmt::format("href=#student-{}", position), name) : name;
  }

  void attend(const std::string& item) {
    if (attention_count_++ < most_listed) attention_ += tag("li", "", item);
  }

  void note(const Mark& mark, std::size_t position, Tally& tally) {
    const Verdict verdict = mark.result->verdict;
    ++tally.verdicts[static_cast<std::size_t>(verdict)];
    if (verdict == Verdict::incorrect && mark.answer != nullptr)
      tally.wrong.emplace_back(position, mark.answer);
    if ((verdict == Verdict::undecided || verdict == Verdict::invalid) &&
        !mark.score_by_instructor) {
      attend(fmt::format("{}, {}: <b>{}</b> – {}{}", link(position),
                         escape_markup(mark.exercise->id),
                         verdict == Verdict::invalid ? "unreadable" : "undecided",
                         escape_markup(mark.result->messages[0].text), suggestion_of(mark)));
    }
  }

  [[nodiscard]] std::string page_of(const MarkedStudent& student, std::size_t position) const {
    const Identity& who = student.submission->who;
    std::string page =
        "<p><a href=#overview>← The whole class</a></p>" +
        tag("h2", "",
            escape_markup(fmt::format(
                "{}{}: {}/{}", who.student, who.name.empty() ? "" : " (" + who.name + ")",
                format_number(student.total()), format_number(assignment_.points()))));
    for (const Mark& mark : student.marks) {
      const std::string text = feedback_text(mark);
      const std::string messages = message_lines(mark, "");
      page +=
          tag("div", fmt::format("class='card verdict {}'", name_of(mark.result->verdict)),
              tag("h3", "", escape_markup(text.substr(0, text.find('\n')))) +
                  (mark.answer != nullptr && !mark.answer->text.empty() ? answer_block(*mark.answer)
                                                                        : "") +
                  (messages.empty()
                       ? ""
                       : tag("pre",
                             mark.result->suggestion || has(messages, "^\n") || has(messages, "~\n")
                                 ? "class=formal"
                                 : "class=feedback",
                             escape_markup(messages))));
    }
    return tag("section", fmt::format("class=student id=student-{}", position), page) + "\n";
  }

  [[nodiscard]] std::string distribution() const {
    constexpr std::size_t bands = 10;
    std::array<std::size_t, bands> counts{};
    std::vector<double> totals;
    double sum = 0;
    for (const Student& student : students_) {
      ++counts[std::min(
          bands - 1,
          static_cast<std::size_t>(
              assignment_.points() > 0 ? bands * student.total / assignment_.points() + 1e-9 : 0))];
      sum += totals.emplace_back(student.total);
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
        "section", "class=card",
        fmt::format("<h2>Marks</h2><p>{} · mean {:.2f} · median {:.2f} · out of {}</p><table "
                    "class='list quiet'>{}</table>",
                    counted(totals.size(), "student"), sum / static_cast<double>(totals.size()),
                    (totals[totals.size() / 2] + totals[(totals.size() - 1) / 2]) / 2,
                    format_number(assignment_.points()), rows));
  }

  static std::vector<std::string> pictures(const Exercise& exercise,
                                           std::span<const AnswerGroup> groups) {
    std::vector<std::optional<Machine>> drawings;
    for (const AnswerGroup& group : groups)
      drawings.push_back(group.by_language ? preview_answer(exercise, group.example->text).drawing
                                           : std::nullopt);
    std::vector<std::string> shown = draw_svgs(drawings, exercise.alphabet);
    for (std::size_t i = 0; i < shown.size(); ++i) {
      if (drawings[i])
        shown[i] =
            shown[i].empty()
                ? tag("pre", "",
                      escape_markup(write_table(with_plain_names(*drawings[i]), exercise.alphabet)))
                : tag("div", "class=drawing", shown[i]);
    }
    return shown;
  }

  std::string exercise_section(std::size_t index) {
    const Exercise& exercise = *assignment_.exercises[index];
    const auto& n = exercises_[index].verdicts;
    const std::vector<AnswerGroup> groups =
        group_answers(exercise, exercises_[index].wrong, context_.jobs);
    const std::span shown(groups.data(), std::min(groups.size(), most_groups));
    const std::vector<std::string> drawn = pictures(exercise, shown);
    std::string section =
        tag("h2", "",
            escape_markup(exercise.title == exercise.id ? exercise.id
                                                        : exercise.id + ": " + exercise.title)) +
        tag("p", "", escape_markup(exercise.prompt)) +
        tag("p", "class=quiet",
            fmt::format("{} correct · {} incorrect · {} unreadable · {} missing · {} undecided",
                        n[0], n[1], n[2], n[3], n[4]));
    for (std::size_t i = 0; i < shown.size(); ++i) {
      const AnswerGroup& group = shown[i];
      const Result result = grade_in_full(exercise, group.example->text);
      const std::size_t size = group.students.size();
      if (group.by_language && size > 1 && 2 * size > n[0] + n[1] &&
          (result.should_accept.word || result.should_reject.word)) {
        flags_ += tag("p", "class=flag",
                      fmt::format("⚑ <b>Check the key of <a href=#exercise-{}>{}</a>.</b> {} of {} "
                                  "readable answers agree on a language that is not the key's.",
                                  index, escape_markup(exercise.id), size, n[0] + n[1]));
      }
      std::string text = tag("h3", "", counted(size, "student"));
      for (const Message& message : result.messages) {
        if (!is_one_of(message.code,
                       {"run", "reading", "repair", "partial-credit", "other-faults"}))
          text += tag("p", "", escape_markup(replace_all(message.text, "Your ", "The ")));
      }
      std::vector<std::string> links;
      for (std::size_t k = 0; k < std::min(size, most_listed); ++k)
        links.push_back(link(group.students[k]));
      section +=
          tag("div", "class=group",
              tag("div", "",
                  text + answer_block(*group.example) + tag("p", "class=quiet", join(links, ", ")) +
                      and_more(size, most_listed, "students")) +
                  tag("div", "", drawn[i]));
    }
    return tag("section", fmt::format("class=card id=exercise-{}", index),
               section + and_more(groups.size(), most_groups, "groups")) +
           "\n";
  }

  [[nodiscard]] std::string student_list() const {
    std::string rows;
    for (std::size_t i = 0; i < std::min(students_.size(), most_pages); ++i) {
      rows += fmt::format("<tr><td>{}<td>{}<td class=wide>{}", link(i),
                          format_number(students_[i].total), escape_markup(students_[i].who->name));
    }
    return tag("section", "class='card scroll'",
               "<h2>Students</h2>" + tag("table", "class=list", rows) +
                   and_more(students_.size(), most_pages, "students"));
  }

  ReportContext context_;
  const Assignment& assignment_;
  Output output_;
  std::vector<Student> students_;
  std::vector<Tally> exercises_;
  std::string flags_, attention_;
  std::size_t attention_count_ = 0;
};

}  // namespace

std::unique_ptr<Report> make_class_report(const ReportContext& context, Output output) {
  return std::make_unique<ClassReport>(context, std::move(output));
}

}  // namespace myhill
