// What LaTeX numbers: headings, items, and a course's own environments and commands.
#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/document/latex.hpp"

namespace myhill {
namespace {

using Opens = Document::Opening::Is;

// "2", "3.1", "4b" or "q2", and not a word over {0, 1}.
bool is_a_numbering(std::string_view text) {
  return text.size() <= 8 && !text.starts_with('0') && text.find_first_of("123456789") < 2 &&
         std::all_of(text.begin(), text.end(), [](char c) {
           return is_digit(c) || is_letter(c) || holds(std::string_view(".()"), c);
         });
}

}  // namespace

bool LatexReader::take_counting(std::string_view name, std::string_view typed,
                                std::string_view& rest) {
  if (is_listed(name, "item part subpart question titledquestion bonusquestion bonuspart")) {
    take_item(name, typed, rest);
  } else if (is_listed(name, "newcounter stepcounter refstepcounter setcounter addtocounter")) {
    const std::string_view counter = take_argument(rest);
    take_option(rest);
    counters_.change(name, counter,
                     is_listed(name, "setcounter addtocounter") ? take_argument(rest) : "");
  } else if (is_listed(name, "arabic alph Alph roman Roman")) {
    out_.write(counters_.shown(take_argument(rest), name), typed);
  } else if (name.starts_with("the") && counters_.has(name.substr(3))) {
    out_.write(counters_.shown(name.substr(3), ""), typed);
  } else if (is_listed(name, "fillin answerline")) {
    read(take_option(rest));
    take_option(rest);
  } else if (name == "newtheorem") {
    const bool is_numbered = !consume(rest, "*");
    const std::string_view environment = take_argument(rest);
    take_option(rest);
    theorems_[environment] = {take_argument(rest), is_numbered};
    take_option(rest);
  } else {
    return false;
  }
  return true;
}

// Takes the {2}{1} of \HomeworkHeader{2}{1}, and gives 2.1.
std::string LatexReader::take_numbers(std::string_view& rest) {
  std::vector<std::string> numbers;
  while (rest.starts_with('{')) {
    const std::size_t end = rest.substr(0, 12).find('}');
    if (end == std::string_view::npos || !is_a_numbering(rest.substr(1, end - 1)) ||
        rest.substr(end + 1).find_first_of("^*") == 0)
      break;
    numbers.emplace_back(take_argument(rest));
  }
  return join(numbers, ".");
}

void LatexReader::take_item(std::string_view name, std::string_view typed, std::string_view& rest) {
  out_.end_paragraph();
  out_.begin(DocumentWriter::Is::item);
  const std::string_view option = take_option(rest);
  const bool has_label = name == "item" && !option.empty();
  std::string number = has_label ? "" : counters_.next_item(name);
  // Some classes take the number as an argument.
  if (name == "titledquestion") {
    take_argument(rest);
    take_option(rest);
  } else if (name != "item" && rest.starts_with('{') && has(rest.substr(0, 8), "}"))
    number = take_argument(rest);
  out_.open({Opens::item, counters_.list_depth(), number, name == "item" ? "" : std::string(name)},
            through(typed, rest.substr(0, 0)));
  if (has_label) read(option);
  rest.remove_prefix(std::min(rest.find_first_not_of(" \t"), rest.size()));
  if (has_label) out_.write(" ", option);
}

void LatexReader::open_heading(std::string_view typed, bool is_numbered) {
  const std::string_view name = typed.substr(1);
  const std::size_t depth = name.ends_with("section") ? (name.size() - 4) / 3
                            : name == "chapter"       ? 0
                                                      : 4;
  out_.open({Opens::heading, depth, is_numbered && depth < 4 ? counters_.next(name) : ""}, typed);
}

void LatexReader::open_environment(std::string_view name, std::string_view option,
                                   std::string_view whole, std::string_view& body) {
  out_.end_paragraph();
  const auto theorem = theorems_.find(name);
  Document::Opening opening{Opens::named, 0, counters_.next(name),
                            std::string(theorem == theorems_.end() ? name : theorem->second.title),
                            theorem == theorems_.end()};
  if (std::string stated = take_numbers(body); !stated.empty()) {
    opening.number = std::move(stated);
    opening.is_guessed = false;
  } else if (theorem != theorems_.end() && theorem->second.is_numbered) {
    // The page shows it after the number, as the points or as the book's own number.
    opening.is_guessed = is_a_numbering(option) && option != opening.number;
  } else if (is_a_numbering(option) && option != opening.number) {
    // It may also be the points.
    opening.number = option;
    opening.is_guessed = true;
  }
  out_.open(std::move(opening), through(whole, body.substr(0, 0)));
}

bool LatexReader::open_own_command(std::string_view typed, std::string_view& rest) {
  if (in_math() || !keeps_braces_ || typed.size() < 5 || !trim(out_.line()).empty()) return false;
  const std::string_view name = typed.substr(1);
  const std::string count = counters_.next(name);
  const std::string stated = take_numbers(rest);
  out_.open({Opens::named, 0, stated.empty() ? count : stated, std::string(name), stated.empty()},
            through(typed, rest.substr(0, 0)));
  return !stated.empty();
}

}  // namespace myhill
