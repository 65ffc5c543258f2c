#include "grader/intake/submissions/answer_places.hpp"

#include <fmt/format.h>

#include <set>

#include "core/notation/text/prose.hpp"
#include "core/notation/text/tokens.hpp"
#include "grader/exercise/variants.hpp"
#include "grader/intake/files/yaml_entries.hpp"

namespace myhill {
namespace {

using Text = std::string_view;

constexpr Text student_words = "This sheet is for the student ";
constexpr Text place_words = "Only what is inside the place below is graded. ";

bool is_tex(const PlaceSyntax& syntax) { return &syntax == &latex_places; }

// Editors and formatters change only the spacing.
std::string without_spacing(Text text) {
  std::string kept;
  for (const char32_t c : characters(text)) kept += is_space(c) ? "" : utf8(c);
  return kept;
}

// Without the signs that would end a place's first line early.
std::string name_in_place(Text id) {
  std::string name(id);
  std::replace_if(
      name.begin(), name.end(), [](char c) { return holds(Text("%{}\\`\n"), c); }, '-');
  return name;
}

// From the last heading on.
std::string seal_of(Text question, const PlaceSyntax& syntax) {
  const std::size_t heading = question.rfind("\n" + std::string(syntax.heading));
  return fmt::format("({:04x})",
                     stable_hash(without_spacing(question.substr(heading + 1))) % 0x10000);
}

std::vector<std::string> template_lines(const Exercise& exercise, const PlaceSyntax& syntax) {
  // Once the comment signs are taken off, plain notation must still compile.
  const bool is_verbatim = is_tex(syntax) && exercise.checker->editor().is != Editor::Is::prose;
  const std::string form = exercise.answer_form();
  const std::string text = is_verbatim ? "\\begin{verbatim}\n" + form + "\\end{verbatim}" : form;
  std::vector<std::string> lines;
  for (const Text line : split(text, '\n')) {
    if (!trim(line).empty())
      lines.push_back(
          std::string(line.starts_with(syntax.comment) ? "" : syntax.comment).append(line));
  }
  return lines;
}

// In "n % 2" it is more likely a slip than a comment, and a reader will say so.
Text before_tex_comment(Text line) {
  for (std::size_t at = 0; at < line.size(); ++at) {
    const Text after = trim(line.substr(at + 1, 4));
    const bool is_modulus =
        !trim(line.substr(0, at)).empty() && !after.empty() && is_digit(after[0]);
    if (line[at] == '%' && !is_modulus) return line.substr(0, at);
    if (line[at] == '\\') ++at;
  }
  return line;
}

class PlaceReader {
 public:
  PlaceReader(Text text, const PlaceSyntax& syntax, const Origin& origin,
              const ExerciseMatcher& matcher)
      : text_(text),
        syntax_(syntax),
        origin_(origin),
        matcher_(matcher),
        lines_(numbered_lines(text)) {
    const auto& exercises = matcher.assignment().exercises;
    for (std::uint32_t i = 0; i < exercises.size(); ++i)
      by_name_.emplace(lower(name_in_place(exercises[i]->id)), i);
  }

  Sections read() && {
    for (std::size_t at = 0; at < lines_.size(); ++at) {
      Text remark = trim(lines_[at].text);
      if (!student_ && consume(remark, syntax_.remark) && consume(remark, student_words) &&
          remark.ends_with(syntax_.end_remark)) {
        remark.remove_suffix(syntax_.end_remark.size());
        student_ = std::make_shared<const std::string>(trim(remark));
      }
      if (const std::optional<Opening> opening = opening_in(lines_[at].text))
        at = read_place(at, *opening);
    }
    for (const auto& [name, index] : by_name_) {
      const std::string heading =
          std::string(syntax_.heading) + matcher_.assignment().exercises[index]->id;
      if (!placed_.empty() && !placed_.contains(index) &&
          has(without_spacing_, without_spacing(heading)))
        sections_.perhaps.push_back(index);
    }
    return std::move(sections_);
  }

 private:
  struct Opening {
    Text id, rest;
  };

  [[nodiscard]] std::optional<Opening> opening_in(Text line) const {
    line = is_tex(syntax_) ? before_tex_comment(line) : trim(line);
    if (!is_tex(syntax_)) {
      if (!line.starts_with("```")) return std::nullopt;
      line = trim(line.substr(std::min(line.find_first_not_of('`'), line.size())));
      return consume(line, "answer ") ? std::optional(Opening{trim(line), {}}) : std::nullopt;
    }
    constexpr Text command = "\\begin{answer}";
    if (!has(line, command)) return std::nullopt;
    line = trim(line.substr(line.find(command) + command.size()));
    const std::size_t end = line.find('}');
    if (!line.starts_with('{') || end == Text::npos) return std::nullopt;
    return Opening{trim(line.substr(1, end - 1)), line.substr(end + 1)};
  }

  [[nodiscard]] bool is_bare_fence(std::size_t at) const {
    const Text line = trim(lines_[at].text);
    return line.starts_with("```") && line.find_first_not_of('`') == Text::npos;
  }

  // The line that closes the place, or `limit`. Students put fences inside fences.
  [[nodiscard]] std::size_t closing_of(std::size_t first, std::size_t limit) const {
    std::size_t depth = 0;
    for (std::size_t at = first; at < limit; ++at) {
      if (is_tex(syntax_)) {
        if (has(before_tex_comment(lines_[at].text), syntax_.closing)) return at;
      } else if (at > first && trim(lines_[at].text).starts_with("```")) {
        depth = is_bare_fence(at) && depth > 0 ? depth - 1
                : is_bare_fence(at)            ? SIZE_MAX
                                               : depth + 1;
        if (depth == SIZE_MAX) return last_fence_before_heading(at, limit);
      }
    }
    return limit;
  }

  [[nodiscard]] std::size_t last_fence_before_heading(std::size_t fence, std::size_t limit) const {
    std::size_t last = fence;
    bool is_inner = true;
    for (std::size_t at = fence + 1, end = next_heading(fence + 1, limit); at < end; ++at) {
      if (!trim(lines_[at].text).starts_with("```")) continue;
      is_inner = !is_inner;
      if (is_inner && is_bare_fence(at) && is_bare_fence(at - 1)) last = at;
    }
    return last;
  }

  [[nodiscard]] std::size_t next_heading(std::size_t at, std::size_t limit) const {
    while (at < limit && !trim(lines_[at].text).starts_with(syntax_.heading) &&
           !trim(lines_[at].text).starts_with("\\end{document}") &&
           !trim(lines_[at].text).starts_with("<!-- Written by myhill"))
      ++at;
    return at;
  }

  // Gives its last line.
  std::size_t read_place(std::size_t first, const Opening& opening) {
    std::size_t limit = first + 1;
    while (limit < lines_.size() && !opening_in(lines_[limit].text)) ++limit;
    const std::size_t closing = closing_of(first, limit);
    const std::size_t end = closing < limit ? closing + 1 : next_heading(first + 1, limit);
    std::vector<Line> inside{{opening.rest, lines_[first].number}};
    for (std::size_t at = first + 1; at < end; ++at) inside.push_back(lines_[at]);
    if (closing < limit) {
      Text& last = inside.back().text;
      last = last.substr(0, last.find(syntax_.closing));
    }
    const auto named = by_name_.find(lower(opening.id));
    const std::optional<std::uint32_t> index =
        named != by_name_.end() ? named->second : matcher_.by_id(replace_all(opening.id, "\\", ""));
    if (!index) {
      sections_.leftovers.push_back(
          {lines_[first].number, std::string(through(lines_[first].text, lines_[end - 1].text))});
      return end - 1;
    }
    placed_.insert(*index);
    Answer answer = answer_in(inside, *index, first);
    if (answer.text.empty()) hold_if_written_beside(answer, first, end, limit);
    if (closing == limit && !answer.text.empty())
      answer.doubt({"The answer's place is never closed, so it was read up to the next exercise.",
                    {},
                    true});
    if (matcher_.assignment().varies()) answer.stated_id = student_;
    sections_.answers.push_back(std::move(answer));
    outside_from_ = span_in(text_, lines_[end - 1].text).end;
    return end - 1;
  }

  [[nodiscard]] Answer answer_in(std::vector<Line> lines, std::uint32_t index,
                                 std::size_t first) const {
    const Exercise& exercise =
        variant_for(*matcher_.assignment().exercises[index], student_ ? *student_ : "");
    std::set<std::string> of_template;
    for (const std::string& line : template_lines(exercise, syntax_))
      of_template.insert(without_spacing(line));
    std::erase_if(
        lines, [&](const Line& line) { return of_template.contains(without_spacing(line.text)); });
    if (is_tex(syntax_) && !exercise.alphabet.has('%')) take_out_comments(lines);
    const auto has_text = [](const Line& line) { return !trim(line.text).empty(); };
    lines.erase(std::find_if(lines.rbegin(), lines.rend(), has_text).base(), lines.end());
    lines.erase(lines.begin(), std::find_if(lines.begin(), lines.end(), has_text));
    Answer answer{index, "", origin_};
    answer.origin.line = lines.empty() ? lines_[first].number : lines[0].number;
    for (const Line& line : lines)
      answer.text.append(&line == lines.data() ? "" : "\n").append(line.text);
    answer.origin.verbatim &=
        lines.empty() || (lines[0].number > lines_[first].number &&
                          lines.back().number - lines[0].number + 1 == lines.size());
    if (is_tex(syntax_)) apply_definitions(answer, exercise, first);
    return answer;
  }

  // If there is nothing else, they stay: the student may have typed into the template.
  static void take_out_comments(std::vector<Line>& lines) {
    std::vector<Line> kept;
    bool is_verbatim = false, has_text = false;
    for (const Line& line : lines) {
      const Text text = is_verbatim ? line.text : before_tex_comment(line.text);
      is_verbatim =
          (is_verbatim || has(text, "\\begin{verbatim}")) && !has(text, "\\end{verbatim}");
      has_text |= !trim(text).empty();
      if (!trim(text).empty() || text.size() == line.text.size())
        kept.push_back({text, line.number});
    }
    if (has_text) lines = std::move(kept);
  }

  // The student's macros and TikZ styles stand before the place.
  void apply_definitions(Answer& answer, const Exercise& exercise, std::size_t first) const {
    if (!has(answer.text, "\\")) return;
    const std::size_t body =
        std::min(text_.find("\\begin{document}"), span_in(text_, lines_[first].text).begin);
    std::string source(text_.substr(0, body));
    for (const Line& line : std::span(lines_).first(first)) {
      const Text text = trim(line.text);
      if (span_in(text_, line.text).begin > body && text.starts_with('\\') &&
          is_listed(command_at(text, 0), "newcommand renewcommand def tikzset tikzstyle"))
        source.append(text) += '\n';
    }
    bool uses_any = has(answer.text, "tikzpicture");
    for (std::size_t at = 0; !uses_any && (at = answer.text.find('\\', at)) != Text::npos; ++at) {
      const std::string name = "\\" + std::string(command_at(answer.text, at));
      uses_any = name.size() > 1 &&
                 (has(source, "command{" + name + "}") || has(source, "command" + name) ||
                  has(source, "\\def" + name) || has(source, "command*{" + name + "}"));
    }
    if (!uses_any) return;
    source += "\\begin{document}\n";
    const Span place{source.size(), source.size() + answer.text.size()};
    try {
      Document document = read_document(source + answer.text + "\n\\end{document}\n",
                                        exercise.alphabet, exercise.limits);
      document.text.confine_to(place);
      answer.document = std::make_shared<const Document>(std::move(document));
    } catch (const LimitReached&) {
      // Its macros are then unknown commands, which a reader names.
    }
  }

  void hold_if_written_beside(Answer& answer, std::size_t first, std::size_t end,
                              std::size_t limit) const {
    const Text before = text_in(text_, {outside_from_, span_in(text_, lines_[first].text).begin});
    const std::size_t remark = before.rfind(std::string(syntax_.remark).append(place_words));
    const bool is_changed =
        remark != Text::npos &&
        without_spacing(before.substr(remark)) !=
            without_spacing(fmt::format("{}{}{}{}", syntax_.remark, place_words,
                                        seal_of(before.substr(0, remark), syntax_),
                                        syntax_.end_remark));
    const std::size_t heading = next_heading(end, limit);
    const Text after = end < heading && remark != Text::npos
                           ? through(lines_[end].text, lines_[heading - 1].text)
                           : "";
    if (!is_changed && trim(after).empty()) return;
    answer.text = trim(is_changed ? std::string(before).append(after) : std::string(after));
    answer.is_fallback = true;
    answer.problem = std::make_shared<const Result>(Result::with_message(
        Verdict::missing, "unused-text",
        "The answer's place is empty. Something was written beside it, which is not graded."));
  }

  Text text_;
  const PlaceSyntax& syntax_;
  const Origin& origin_;
  const ExerciseMatcher& matcher_;
  std::vector<Line> lines_;
  std::string without_spacing_ = replace_all(without_spacing(text_), "\\_", "_");
  std::map<std::string, std::uint32_t> by_name_;
  std::shared_ptr<const std::string> student_;
  std::set<std::uint32_t> placed_;
  std::size_t outside_from_ = 0;
  Sections sections_{.is_marked = true};
};

}  // namespace

std::string place_for(const Exercise& exercise, const PlaceSyntax& syntax, Text question) {
  return fmt::format("{}{}{}{}\n{}{}{}\n{}\n\n{}\n", syntax.remark, place_words,
                     seal_of(question, syntax), syntax.end_remark, syntax.opening,
                     name_in_place(exercise.id), syntax.after_id,
                     join(template_lines(exercise, syntax), "\n"), syntax.closing);
}

std::string student_remark(Text student, const PlaceSyntax& syntax) {
  return fmt::format("{}{}{}{}\n", syntax.remark, student_words, one_line(student),
                     syntax.end_remark);
}

std::optional<Sections> split_by_places(Text text, const Origin& origin,
                                        const ExerciseMatcher& matcher) {
  for (const PlaceSyntax* syntax : {&markdown_places, &latex_places}) {
    if (!has(text, is_tex(*syntax) ? "\\begin{answer}" : "answer ") || !has(text, syntax->closing))
      continue;
    Sections sections = PlaceReader(text, *syntax, origin, matcher).read();
    if (!sections.answers.empty()) return sections;
  }
  return std::nullopt;
}

}  // namespace myhill
