#include "grader/intake/submissions/answer_places.hpp"

#include "grader/exercise/question.hpp"
#include "grader/exercise/variants.hpp"
#include "grader/intake/submissions/place_syntax.hpp"
#include "grader/intake/submissions/tex_in_places.hpp"

namespace myhill {
namespace {

using Text = std::string_view;

// Gives whether one of its lines was written in, and kept its comment sign.
bool take_out_template(std::vector<Line>& lines, const Exercise& exercise,
                       const PlaceSyntax& syntax) {
  const auto first_word_of_comment = [&](Text line) {
    line = trim(line);
    line = consume(line, trim(syntax.comment)) ? trim(line) : Text();
    return std::string(line.substr(0, line.find(' ')));
  };
  std::set<std::string> whole, first_words;
  for (const std::string& line : template_lines(exercise, syntax)) {
    whole.insert(without_spacing(line));
    first_words.insert(first_word_of_comment(line));
  }
  first_words.erase("");
  std::erase_if(lines,
                [&](const Line& line) { return whole.contains(without_spacing(line.text)); });
  return std::any_of(lines.begin(), lines.end(), [&](const Line& line) {
    return first_words.contains(first_word_of_comment(line.text));
  });
}

class PlaceReader {
 public:
  PlaceReader(Text text, const PlaceSyntax& syntax, const Origin& origin,
              const ExerciseMatcher& matcher)
      : text_(text),
        syntax_(syntax),
        origin_(origin),
        matcher_(matcher),
        assignment_(matcher.assignment()),
        lines_(numbered_lines(text)),
        definitions_(syntax.is_tex() ? text : "") {
    for (std::uint32_t i = 0; i < assignment_.exercises.size(); ++i)
      by_name_.emplace(lower(name_in_place(assignment_.exercises[i]->id)), i);
  }

  Sections read() && {
    // A text with more is no sheet, whatever its lines look like.
    const std::size_t most_places = 100 + 4 * assignment_.exercises.size();
    for (std::size_t at = 0; at < lines_.size(); ++at) {
      if (!student_) look_for_student(trim(lines_[at].text));
      if (const std::optional<Opening> opening = opening_in(lines_[at].text))
        at = read_place(at, *opening);
      if (sections_.answers.size() > most_places) return {};
    }
    if (sections_.answers.empty()) return {};
    note_added(std::span(lines_).subspan(outside_from_));
    for (Answer& answer : sections_.answers) {
      if (is_added_to_ && answer.text.empty()) hold(answer);
    }
    const std::string squeezed = replace_all(without_spacing(text_), "\\_", "_");
    for (const auto& [name, index] : by_name_) {
      const std::string heading = std::string(syntax_.heading) + assignment_.exercises[index]->id;
      if (!placed_.contains(index) && has(squeezed, without_spacing(heading)))
        sections_.perhaps.push_back(index);
    }
    return std::move(sections_);
  }

 private:
  struct Opening {
    Text before, id, rest;
  };

  void look_for_student(Text line) {
    if (!consume(line, syntax_.remark) || !line.ends_with(syntax_.end_remark)) return;
    line.remove_suffix(syntax_.end_remark.size());
    if (consume(line, student_words) || consume(line, nobody_words))
      student_ = std::make_shared<const std::string>(trim(line));
  }

  [[nodiscard]] std::optional<Opening> opening_in(Text line) const {
    if (!syntax_.is_tex()) {
      if (!trim(line).starts_with("```")) return std::nullopt;
      line = trim(line.substr(std::min(line.find_first_not_of("` \t"), line.size())));
      return consume(line, "answer ") ? std::optional(Opening{{}, trim(line), {}}) : std::nullopt;
    }
    constexpr Text command = "\\begin{answer}";
    if (!has(line, command) || !has(before_tex_comment(line), command)) return std::nullopt;
    const Text before = line.substr(0, line.find(command));
    line = trim(line.substr(before.size() + command.size()));
    const std::size_t end = line.find('}');
    if (!line.starts_with('{') || end == Text::npos) return std::nullopt;
    return Opening{before, trim(line.substr(1, end - 1)), line.substr(end + 1)};
  }

  [[nodiscard]] bool is_bare_fence(std::size_t at) const {
    const Text line = trim(lines_[at].text);
    return line.starts_with("```") && line.find_first_not_of('`') == Text::npos;
  }

  // The line that closes the place, or `limit`. Students put fences inside fences.
  [[nodiscard]] std::size_t closing_of(std::size_t first, std::size_t limit) const {
    std::size_t depth = 0;
    for (std::size_t at = first; at < limit; ++at) {
      if (syntax_.is_tex()) {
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

  [[nodiscard]] bool is_an_ending(Text line) const {
    return line == "\\end{document}" ||
           (consume(line, syntax_.remark) && line.starts_with(last_words));
  }

  [[nodiscard]] std::size_t next_heading(std::size_t at, std::size_t limit) const {
    while (at < limit && !trim(lines_[at].text).starts_with(syntax_.heading) &&
           !is_an_ending(trim(lines_[at].text)))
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
    std::vector<Line> beside{{opening.before, lines_[first].number}};
    if (closing < limit) {
      Line& last = inside.back();
      const std::size_t mark = std::min(last.text.find(syntax_.closing), last.text.size());
      if (syntax_.is_tex() && mark < last.text.size())
        beside.push_back({last.text.substr(mark + syntax_.closing.size()), last.number});
      last.text = last.text.substr(0, mark);
    }
    definitions_.move_to(span_in(text_, through(lines_[first].text, lines_[end - 1].text)));
    const auto named = by_name_.find(lower(opening.id));
    const std::optional<std::uint32_t> index =
        named != by_name_.end() ? named->second : matcher_.by_id(replace_all(opening.id, "\\", ""));
    if (index) {
      const Exercise& exercise =
          variant_for(*assignment_.exercises[*index], student_ ? *student_ : "");
      Answer& answer = sections_.answers.emplace_back(answer_in(inside, *index, exercise));
      if (closing == limit)
        answer.doubt({"The answer's place is never closed, so it was read up to the next exercise.",
                      {},
                      true});
      definitions_.apply_to(answer, exercise);
      check_seal(answer, exercise, first);
      note_added(beside);
      placed_.insert(*index);
    } else {
      sections_.leftovers.push_back(
          {lines_[first].number, std::string(through(lines_[first].text, lines_[end - 1].text))});
    }
    outside_from_ = end;
    return end - 1;
  }

  [[nodiscard]] Answer answer_in(std::vector<Line> lines, std::uint32_t index,
                                 const Exercise& exercise) const {
    const std::uint32_t first_line = lines[0].number;
    const bool is_left_in_comment = take_out_template(lines, exercise, syntax_);
    const bool is_sign_a_symbol = exercise.alphabet.has(static_cast<char32_t>(syntax_.comment[0]));
    if (syntax_.is_tex() && !is_sign_a_symbol) take_out_tex_comments(lines);
    const auto has_text = [](const Line& line) { return !trim(line.text).empty(); };
    lines.erase(std::find_if(lines.rbegin(), lines.rend(), has_text).base(), lines.end());
    lines.erase(lines.begin(), std::find_if(lines.begin(), lines.end(), has_text));
    Answer answer{index, "", origin_};
    answer.origin.line = lines.empty() ? first_line : lines[0].number;
    for (const Line& line : lines)
      answer.text.append(&line == lines.data() ? "" : "\n").append(line.text);
    answer.origin.verbatim &=
        lines.empty() ||
        (lines[0].number > first_line && lines.back().number - lines[0].number + 1 == lines.size());
    if (is_sign_a_symbol && has("\n" + answer.text, "\n" + std::string(syntax_.comment)))
      answer.doubt(
          {"A line begins with a sign that is a symbol here, but may be the template's mark for a "
           "comment.",
           {},
           true});
    if (is_left_in_comment)
      answer.doubt({"A line of the template was filled in, but is still a comment.", {}, true});
    if (assignment_.varies()) answer.stated_id = student_;
    return answer;
  }

  void check_seal(Answer& answer, const Exercise& exercise, std::size_t first) {
    Text before =
        outside_from_ < first ? through(lines_[outside_from_].text, lines_[first - 1].text) : "";
    const std::optional<Seal> written = Seal::take_from(before, syntax_);
    if (!written) {
      is_added_to_ |= is_sealed_;
      return;
    }
    is_sealed_ = true;
    const Seal now = Seal::of(before, exercise);
    if (written->outside != now.outside) {
      is_added_to_ = true;
      if (outside_from_ > 0)
        note_added(
            std::span(lines_).first(next_heading(outside_from_, first)).subspan(outside_from_));
    }
    if (written->question != now.question) answer.doubt(doubt_about_changed_question(exercise));
  }

  // In these lines the sheet had nothing of its own.
  void note_added(std::span<const Line> lines) {
    std::string added;
    std::uint32_t number = 0;
    for (const Line& line : lines) {
      if (trim(line.text).empty() || is_an_ending(trim(line.text))) continue;
      if (added.empty()) number = line.number;
      added.append(line.text) += '\n';
    }
    if (added.empty() || !is_sealed_) return;
    is_added_to_ = true;
    sections_.leftovers.push_back({number, std::string(trim(added))});
  }

  void hold(Answer& answer) const {
    constexpr std::size_t longest_shown = 50'000;
    answer.text = abridge(text_.substr(syntax_.is_tex() && has(text_, "\\begin{document}")
                                           ? text_.find("\\begin{document}")
                                           : 0),
                          longest_shown);
    answer.is_fallback = true;
    answer.problem = std::make_shared<const Result>(
        Result::with_message(Verdict::missing, "unused-text",
                             "The answer's place is empty. Something was written outside the "
                             "places, which is not graded."));
  }

  Text text_;
  const PlaceSyntax& syntax_;
  const Origin& origin_;
  const ExerciseMatcher& matcher_;
  const Assignment& assignment_;
  std::vector<Line> lines_;
  TexDefinitions definitions_;
  std::map<std::string, std::uint32_t> by_name_;
  std::shared_ptr<const std::string> student_;
  std::set<std::uint32_t> placed_;
  std::size_t outside_from_ = 0;  // the line after the last place
  bool is_sealed_ = false, is_added_to_ = false;
  Sections sections_{.is_marked = true};
};

}  // namespace

std::optional<Sections> split_by_places(Text text, const Origin& origin,
                                        const ExerciseMatcher& matcher) {
  for (const PlaceSyntax* syntax : {&markdown_places, &latex_places}) {
    if (!has(text, syntax->is_tex() ? "\\begin{answer}" : "```") || !has(text, "answer")) continue;
    Sections sections = PlaceReader(text, *syntax, origin, matcher).read();
    if (!sections.answers.empty()) return sections;
  }
  return std::nullopt;
}

}  // namespace myhill
