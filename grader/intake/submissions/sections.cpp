#include "grader/intake/submissions/sections.hpp"

#include <fmt/format.h>

#include <set>

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/intake/submissions/filler_lines.hpp"
#include "grader/intake/submissions/heading_lines.hpp"

namespace myhill {
namespace {

using Form = HeadingLine::Form;

// A text with more is a table, whatever its lines look like.
constexpr std::size_t most_lines = 20'000;

bool has_arrow(std::string_view text) { return has(text, "->") || has(text, "→"); }

class Splitter {
 public:
  Splitter(std::string_view text, const Origin& origin, const ExerciseMatcher& matcher,
           std::optional<std::uint32_t> named)
      : text_(text),
        origin_(origin),
        matcher_(matcher),
        named_(named),
        lines_(numbered_lines(text)) {}

  Sections split() {
    candidates_ = heading_lines(lines_, matcher_);
    // Where "q1 = ..." refers to q2, they are equations and not answers.
    const auto is_equation = [](const HeadingLine& line) { return line.style.ends_with('='); };
    if (std::any_of(candidates_.begin(), candidates_.end(), [&](const HeadingLine& line) {
          return is_equation(line) && looks_like_a_row(line);
        }))
      std::erase_if(candidates_, [&](const HeadingLine& line) {
        return is_equation(line) || (line.form == Form::state && line.style.ends_with(' '));
      });
    for (const HeadingLine& candidate : candidates_) {
      if (candidate.names && candidate.form != Form::number && !looks_like_a_row(candidate))
        worded_.insert(candidate.names->exercise);
    }
    for (const HeadingLine& candidate : candidates_) consider(candidate);
    recover_lost_headings();
    if (answered_.empty()) return {};
    result_.is_numbered = headings_[0]->form == Form::number;
    const std::span<const Line> preamble =
        unexplained(std::span(lines_).first(headings_[0]->index));
    if (named_ && !outweighs_the_name(!preamble.empty())) return uncut();
    if (named_ && !preamble.empty() && !answered_.contains(*named_)) {
      add_answer(*named_, preamble[0], preamble[0].text, preamble.subspan(1));
    } else {
      leave_over(preamble);
    }
    for (std::size_t i = 0; i < headings_.size(); ++i) add_section(i);
    if (named_) note_disagreement_with_the_name();
    note_counting_from_zero();
    return std::move(result_);
  }

 private:
  [[nodiscard]] const Exercise& exercise(std::uint32_t index) const {
    return *matcher_.assignment().exercises[index];
  }

  [[nodiscard]] std::size_t indent_of(const HeadingLine& heading) const {
    const std::string_view line = lines_[heading.index].text;
    return character_count(line.substr(0, span_in(line, trim(line)).begin));
  }

  [[nodiscard]] bool is_styled_like_a_heading(const HeadingLine& line) const {
    return std::any_of(headings_.begin(), headings_.end(), [&](const HeadingLine* heading) {
      return heading->style == line.style && indent_of(line) <= indent_of(*heading) + 1;
    });
  }

  // "q1: a -> q2", "q1 - q0", or "q1:" above "a: q2".
  [[nodiscard]] bool looks_like_a_row(const HeadingLine& line) const {
    if (line.form == Form::marked || line.style.ends_with('.') || line.style.ends_with(')'))
      return false;
    std::string_view rest = line.rest;
    if (rest.empty() && line.index + 1 < lines_.size()) {
      rest = trim(lines_[line.index + 1].text);
      if (rest.size() < 2 || rest[1] != ':') return false;
    }
    const std::vector<std::string> words = words_of(rest.substr(0, 200));
    if (any_listed(words, "start initial accept accepting final states transitions digraph word"))
      return false;
    const char prefix = line.style[0];
    for (std::size_t at = 0; is_letter(prefix) && at + 1 < rest.size(); ++at) {
      if (rest[at] == prefix && is_digit(rest[at + 1])) return true;
    }
    return has_arrow(rest) || (rest.starts_with('{') && has(rest, ":")) ||
           (!rest.empty() && rest.find_first_not_of("-∅{} \t") == std::string_view::npos);
  }

  [[nodiscard]] bool is_a_row(const HeadingLine& line) const {
    if (line.form == Form::marked || line.index == 0) return false;
    const HeadingLine* above = headings_.empty() ? nullptr : headings_.back();
    const std::optional<std::uint32_t> current =
        above != nullptr && above->names ? above->names->exercise : named_;
    if (current && exercise(*current).traits.is_one_regex()) return false;
    const std::string_view before = trim(lines_[line.index - 1].text);
    const bool follows_heading = above != nullptr && above->index + 1 == line.index;
    if (follows_heading && !above->rest.empty() && above->style == line.style) return false;
    if (looks_like_a_row(line))
      return above != nullptr ? !before.empty() || !is_styled_like_a_heading(line)
                              : !before.empty() && !is_letterhead(before, title());
    // Without a sign after it, a name among other lines is a state's. So is a number before a dash.
    const bool is_open = line.style.ends_with('#') || line.style.ends_with(' ');
    const bool is_numbered_row =
        line.form == Form::number && !line.style.ends_with('.') && !line.style.ends_with(')') &&
        !line.rest.empty() &&
        line.rest.find_first_not_of("0123456789-,{} \t") == std::string_view::npos;
    return above != nullptr && !before.empty() &&
           (is_numbered_row ||
            (is_open && line.form == Form::state && !is_styled_like_a_heading(line)));
  }

  void consider(const HeadingLine& line) {
    const bool is_parent = !line.names && matcher_.has_parts(line.numbering);
    if (is_a_row(line)) return pass_over(line);
    if (line.form == Form::number && !headings_.empty() && is_a_step(line)) return pass_over(line);
    if (line.form == Form::number && line.names && worded_.contains(line.names->exercise)) return;
    // The heading of an exercise that does not exist still ends the answer above it.
    if (!line.names && !is_parent && line.form != Form::marked &&
        (!is_styled_like_a_heading(line) || line.numbering[0] == "0"))
      return;
    headings_.push_back(&line);
    if (line.names) answered_.insert(line.names->exercise);
    next_step_ = 0;
  }

  bool is_a_step(const HeadingLine& line) {
    const std::uint64_t number =
        line.numbering.size() == 1 ? parse_natural(line.numbering[0]).value_or(0) : 0;
    const bool is_taken = line.names ? answered_.contains(line.names->exercise) ||
                                           worded_.contains(line.names->exercise)
                                     : number == 1 && !matcher_.has_parts(line.numbering);
    const bool continues = next_step_ > 1 && number == next_step_ && line.style == step_style_;
    const bool begins = number == 1 && (is_taken || !is_styled_like_a_heading(line));
    if (!continues && !begins) return is_taken && line.names;
    next_step_ = number + 1;
    step_style_ = line.style;
    return true;
  }

  void pass_over(const HeadingLine& line) {
    if (line.names && !headings_.empty()) passed_over_.push_back(&line);
  }

  // After steps 1 and 2 of the second answer, "3." is either a step or the third answer.
  void recover_lost_headings() {
    std::reverse(passed_over_.begin(), passed_over_.end());
    for (const HeadingLine* line : passed_over_) {
      const std::uint32_t index = line->names->exercise;
      const bool is_alike = is_styled_like_a_heading(*line);
      const bool is_row = is_a_row(*line) || looks_like_a_row(*line);
      if (is_alike && !is_row) in_doubt_.insert(line->index);
      if (answered_.contains(index) || (is_row && !is_alike)) continue;
      if (is_row || !is_alike) {
        result_.perhaps.push_back(index);
      } else {
        headings_.push_back(line);
        answered_.insert(index);
      }
    }
    std::sort(headings_.begin(), headings_.end());
  }

  [[nodiscard]] bool outweighs_the_name(bool has_preamble) {
    bool names_another = false;
    bool names_nothing = false;
    for (const HeadingLine* heading : headings_) {
      const bool is_another = heading->names && heading->names->exercise != named_;
      names_another |= is_another;
      names_nothing |= !heading->names && !matcher_.has_parts(heading->numbering);
      result_.is_marked |= is_another && heading->form == Form::marked;
    }
    if (!names_another || result_.is_marked) return result_.is_marked;
    const Exercise& named = exercise(*named_);
    const HeadingLine& first = *headings_[0];
    if (looks_like_a_row(first) ||
        (has_preamble && !named.traits.is_one_regex() && !first.style.starts_with('Q')))
      return false;
    return first.form == Form::state || (named.traits.describes_target && !names_nothing);
  }

  Sections uncut() {
    for (const HeadingLine* heading : headings_) {
      if (heading->names && heading->names->exercise != named_ && !looks_like_a_row(*heading) &&
          !heading->rest.empty() &&
          (heading->style.ends_with('.') || heading->style.ends_with(')') ||
           heading->style.ends_with(':')))
        result_.perhaps.push_back(heading->names->exercise);
    }
    return {{}, {}, std::move(result_.perhaps)};
  }

  void note_counting_from_zero() {
    const HeadingLine& first = candidates_[0];
    if (first.names || first.numbering != Numbering{"0"} || first.style != headings_[0]->style)
      return;
    for (Section& section : result_.answers)
      section.doubts.push_back(
          {"The headings count from 0, so this may be another exercise's answer.", {}, true});
  }

  void note_disagreement_with_the_name() {
    const auto is_named = [&](const Section& section) { return section.exercise == named_; };
    const bool holds_named = std::any_of(result_.answers.begin(), result_.answers.end(), is_named);
    if (!holds_named) result_.perhaps.push_back(*named_);
    if (holds_named && (result_.is_marked || headings_[0]->form == Form::state ||
                        exercise(*named_).traits.is_one_regex()))
      return;
    for (Section& section : result_.answers) {
      section.doubts.push_back(
          {fmt::format("It was handed in for {}, but was read by the headings in it.",
                       exercise(*named_).id),
           {},
           true});
    }
  }

  [[nodiscard]] const std::string& title() const { return matcher_.assignment().title; }

  // The lines before the first heading, from the first that says something.
  [[nodiscard]] std::span<const Line> unexplained(std::span<const Line> lines) const {
    for (std::size_t i = lines.size(); i-- > 0;) {
      if (!has(lines[i].text, "\\begin{document}")) continue;
      lines = lines.subspan(i + 1);
      break;
    }
    while (!lines.empty() && is_letterhead(lines[0].text, title())) lines = lines.subspan(1);
    return lines;
  }

  void leave_over(std::span<const Line> lines) {
    if (lines.empty()) return;
    const std::size_t begin = span_in(text_, lines.front().text).begin;
    result_.leftovers.push_back(
        {lines[0].number,
         std::string(trim(text_.substr(begin, span_in(text_, lines.back().text).end - begin)))});
  }

  void add_answer(std::uint32_t index, const Line& first, std::string_view rest,
                  std::span<const Line> block) {
    EntryText answer =
        text_of({"", first, rest, block}, origin_, exercise(index).alphabet.has('#'));
    if (!origin_.verbatim) answer.origin = origin_;
    const std::string_view text = trim(answer.text);
    const auto is_anothers = [&](const Mention& mention) {
      return mention.exercise != index && mention.place.begin > 0 &&
             text[mention.place.begin - 1] == ' ';
    };
    bool may_hold_more = has(text, "\n");
    if (!may_hold_more) {
      const std::vector<Mention> mentions = matcher_.within(text);
      may_hold_more = std::any_of(mentions.begin(), mentions.end(), is_anothers);
    }
    result_.answers.push_back(
        {index, std::move(answer.text), std::move(answer.origin), {}, may_hold_more});
  }

  void add_section(std::size_t position) {
    const HeadingLine& heading = *headings_[position];
    const std::size_t end =
        position + 1 < headings_.size() ? headings_[position + 1]->index : lines_.size();
    const auto says_nothing = [&](std::string_view line) {
      const std::vector<std::uint32_t> asked = matcher_.by_wording(line);
      return is_scaffolding(line) ||
             (line.size() > 8 && heading.names && holds(asked, heading.names->exercise) &&
              has(line, " ") && is_prose(line, exercise(asked[0]).alphabet));
    };
    std::size_t first = heading.index;
    std::string_view rest = heading.rest;
    // A copy of the question is not part of the answer.
    if (says_nothing(rest)) {
      while (first + 1 < end && says_nothing(lines_[first + 1].text)) ++first;
      rest = lines_[first].text.substr(lines_[first].text.size());
    }
    std::span<const Line> block = std::span(lines_).subspan(first + 1, end - first - 1);
    while (!block.empty() && is_scaffolding(block.back().text))
      block = block.first(block.size() - 1);
    if (!heading.names) {
      if (!rest.empty() || !block.empty())
        leave_over(
            std::span(lines_).subspan(heading.index, first + 1 + block.size() - heading.index));
      return;
    }
    const Exercise& asked = exercise(heading.names->exercise);
    add_answer(heading.names->exercise, lines_[first], rest, block);
    result_.is_marked |= heading.form == Form::marked;
    Doubts& doubts = result_.answers.back().doubts;
    if (heading.names->fit == Fit::position) doubts.push_back(placed_by_position(asked));
    if (heading.spans_cells)
      doubts.push_back({"Its row of the table has several cells, and any may be the answer."});
    if (asked.traits.is_one_regex() && may_end_a_heading(rest, asked.alphabet))
      doubts.push_back({"The heading may go on into what was read as the answer.", {}, true});
    const HeadingLine* next = position + 1 < headings_.size() ? headings_[position + 1] : nullptr;
    if (next != nullptr && !next->names && next->numbering.size() > 1 &&
        !heading.numbering.empty() && next->numbering[0] == heading.numbering[0] &&
        heading.numbering.size() == 1)
      in_doubt_.insert(next->index);
    const auto unclear = in_doubt_.lower_bound(heading.index);
    const bool is_row =
        looks_like_a_row(heading) && asked.traits.describes_target && has_arrow(heading.rest);
    if (is_row || (unclear != in_doubt_.end() && *unclear <= end)) {
      doubts.push_back({fmt::format("Line {} may be a heading, or part of an answer.",
                                    lines_[is_row ? heading.index : *unclear].number),
                        {},
                        true});
    }
  }

  std::string_view text_;
  const Origin& origin_;
  const ExerciseMatcher& matcher_;
  std::optional<std::uint32_t> named_;
  std::vector<Line> lines_;
  std::vector<HeadingLine> candidates_;
  std::vector<const HeadingLine*> headings_, passed_over_;
  std::set<std::uint32_t> answered_;
  std::set<std::uint32_t> worded_;  // the exercises with a better heading than a bare number
  std::set<std::size_t> in_doubt_;  // lines
  std::uint64_t next_step_ = 0;
  std::string step_style_;
  Sections result_;
};

}  // namespace

Sections split_at_headings(std::string_view text, const Origin& origin,
                           const ExerciseMatcher& matcher, std::optional<std::uint32_t> named) {
  if (static_cast<std::size_t>(std::count(text.begin(), text.end(), '\n')) > most_lines) return {};
  return Splitter(text, origin, matcher, named).split();
}

std::vector<std::string> add_sections(const Sections& sections, const std::string& text,
                                      const std::string& file, const Assignment& assignment,
                                      Submission& submission) {
  for (const Section& section : sections.answers) {
    submission.answers.push_back({section.exercise, section.text, section.origin});
    Answer& answer = submission.answers.back();
    for (const Doubt& doubt : section.doubts) answer.doubt(doubt);
    const auto is_for_the_same = [&](const Section& other) {
      return &other != &section && other.exercise == section.exercise;
    };
    answer.may_hold_more =
        section.may_hold_more ||
        std::any_of(sections.answers.begin(), sections.answers.end(), is_for_the_same);
    // Other kinds have several lines by nature, but no gap between them.
    if (section.may_hold_more && (assignment.exercises[section.exercise]->traits.is_one_regex() ||
                                  has(trim(section.text), "\n\n")))
      answer.own_caveats().if_unreadable =
          "The text under this heading may be more than the answer.";
  }
  for (const std::uint32_t exercise : sections.perhaps) {
    submission.answers.push_back(
        perhaps_in(exercise, text, Origin::of_file(file),
                   fmt::format("It may be in {}, though no heading there is clearly that of {}.",
                               file, assignment.exercises[exercise]->id)));
  }
  std::vector<std::string> remarks;
  for (const Sections::Leftover& leftover : sections.leftovers) {
    remarks.push_back(fmt::format("{}:{}: {} was not used: it is under no exercise's heading.",
                                  file, leftover.line,
                                  quote(replace_all(leftover.text, "\n", " "))));
    explain_unanswered(submission, unused_text("unused-line", remarks.back(), leftover.text));
  }
  return remarks;
}

}  // namespace myhill
