#include "grader/report/html/parts.hpp"

#include <fmt/compile.h>
#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/report/feedback.hpp"
#include "grader/report/markup.hpp"

namespace myhill::html {

std::string tag(std::string_view name, std::string_view attributes, std::string_view inner) {
  std::string element;
  element.reserve(2 * name.size() + attributes.size() + inner.size() + sizeof "< ></>");
  element.append("<").append(name).append(attributes.empty() ? "" : " ").append(attributes);
  element.append(">").append(inner).append("</").append(name).append(">");
  return element;
}

std::string text_block(std::string_view text, std::size_t longest, std::optional<Span> blamed) {
  text = text.substr(0, text.find_last_not_of(" \n") + 1);
  if (!blamed || blamed->end > text.size() || blamed->begin > blamed->end)
    return tag("pre", "class=formal", escape_markup(abridge(text, longest)));
  const auto part = [&](std::size_t begin, std::size_t end) {
    return escape_markup(
        abridge(text.substr(begin, end - begin), text.size() <= longest ? longest : longest / 3));
  };
  return tag("pre", "class=formal",
             part(0, blamed->begin) + tag("mark", "", part(blamed->begin, blamed->end)) +
                 part(blamed->end, text.size()));
}

std::string and_more(std::size_t total, std::size_t shown, std::string_view noun) {
  return total <= shown ? ""
                        : tag("p", "class=quiet",
                              fmt::format("And {} more {}, in results.json.", total - shown, noun));
}

std::string link_to(std::size_t student, const ClassInput& input) {
  return fmt::format(FMT_COMPILE("<a class=who href=#student-{}>{}</a>"), student,
                     escape_markup(abridge(input.submissions[student].who.student)));
}

std::string links_to(std::span<const std::size_t> students, const ClassInput& input) {
  std::vector<std::string> links;
  for (const std::size_t student : students.first(std::min(students.size(), most_listed)))
    links.push_back(link_to(student, input));
  return tag("p", "class='quiet names'", join(links, ", ")) +
         and_more(students.size(), most_listed, "students");
}

std::string positions_of(std::span<const std::size_t> students) {
  std::string text;
  for (const std::size_t student : students)
    text.append(text.empty() ? "" : " ") += std::to_string(student);
  return text;
}

std::string title_of(const Exercise& exercise) { return escape_markup(full_title(exercise)); }

std::string page_head(std::string_view title, std::string_view policy, std::string_view style) {
  return fmt::format(
      "<!doctype html>\n<html lang=en><meta charset=utf-8><meta name=generator content=myhill>"
      "<meta name=viewport content='width=device-width, initial-scale=1'>\n"
      "<meta http-equiv=Content-Security-Policy content=\"default-src 'none'; style-src "
      "'unsafe-inline'; {}\">\n<title>{}</title><style>{}</style>\n",
      policy, escape_markup(title), style);
}

}  // namespace myhill::html
