#include "grader/report/html/stored_work.hpp"

#include <fmt/format.h>

#include <set>

#include "core/support/text.hpp"
#include "grader/grading/fingerprint.hpp"
#include "grader/report/html/marking_data.hpp"
#include "grader/report/html/work.hpp"
#include "grader/report/markup.hpp"

namespace myhill::html {
namespace {

std::string link_to_scan(const Attachment& each) {
  const std::string name = escape_markup(each.path);
  return each.scan.extension.empty()
             ? name
             : fmt::format("<a href={} target=_blank>{}</a>", each.scan.file_name(), name);
}

std::string shown_scan(const Attachment& each) {
  const std::string view =
      each.scan.is_a_picture()
          ? fmt::format("<img class=scan alt='What was handed in' src={}>", each.scan.file_name())
      : each.scan.extension == "pdf" ? fmt::format(
                                           "<iframe class=scan title='What was handed in' "
                                           "src='{}#navpanes=0&amp;view=FitH'></iframe>",
                                           each.scan.file_name())
                                     : "";
  return view + tag("p", "class=quiet",
                    view.empty() ? fmt::format("Open {} to see all of it.", link_to_scan(each))
                                 : link_to_scan(each));
}

// Those that may hold the answer are shown, and the others are a click away.
std::string scans_for(const Mark& mark, const Submission& submission, std::size_t exercise) {
  if (submission.attachments.empty() && !submission.unread) return {};
  const Extent extent = extent_of(mark);
  std::string shown;
  std::vector<std::string> others;
  for (const Attachment& each : submission.attachments) {
    if (is_within(each, extent, exercise)) {
      // A document is attached once for each answer that has a picture.
      if (const std::string scan = shown_scan(each); !has(shown, scan)) shown += scan;
    } else if (!each.exercise) {
      others.push_back(link_to_scan(each));
    }
  }
  if (extent != Extent::own && submission.unread && !submission.unread->text.empty())
    shown += "<p class=quiet>Handed in, and not used:</p>" +
             shown_text(submission.unread->text, *mark.exercise);
  return shown +
         (others.empty() ? "" : tag("p", "class=quiet", "Also handed in: " + join(others, ", ")));
}

bool is_shown(const Submission& submission, const Answer& answer) {
  return std::any_of(submission.attachments.begin(), submission.attachments.end(),
                     [&](const Attachment& each) {
                       return answer.origin.file && each.path == *answer.origin.file &&
                              !each.scan.extension.empty();
                     });
}

// The texts in which the answer may be, each once.
std::string possible_places(const Mark& mark, std::size_t exercise,
                            std::set<std::string_view>& seen) {
  std::string out;
  for (const Answer& answer : mark.attempts) {
    if ((answer.is_fallback || answer.exercise != exercise) && !trim(answer.text).empty() &&
        seen.insert(trim(answer.text)).second)
      out += shown_text(answer.written(), *mark.exercise);
  }
  return out;
}

}  // namespace

std::string stored_work(const MarkedStudent& student, std::span<const ShownAnswer> shown,
                        std::size_t position, std::string_view paths) {
  const Submission& submission = *student.submission;
  std::string out =
      fmt::format("<template id=work-{} data-paths='{}'>", position, escape_markup(paths));
  std::string uncut, uncut_scans;
  std::set<std::string_view> seen;
  if (submission.unread) seen.insert(trim(submission.unread->text));
  for (std::size_t i = 0; i < student.marks.size(); ++i) {
    const Mark& mark = student.marks[i];
    out.append("<div><div>");
    if (is_uncut(mark, submission, i)) {
      uncut += possible_places(mark, i, seen);
      if (uncut_scans.empty()) uncut_scans = scans_for(mark, submission, i);
    } else {
      out.append(shown[i].work).append(scans_for(mark, submission, i));
    }
    // Of a scan they only say that it is one.
    const bool is_a_scan =
        mark.answer != nullptr && mark.answer->problem && is_shown(submission, *mark.answer);
    out.append("</div><div>")
        .append(is_a_scan || (is_uncut(mark, submission, i) && !submission.attachments.empty())
                    ? ""
                    : shown[i].findings)
        .append("</div></div>");
  }
  return out + tag("div", "", tag("div", "", uncut + uncut_scans)) + "</template>\n";
}

}  // namespace myhill::html
