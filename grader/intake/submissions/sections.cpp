#include "grader/intake/submissions/sections.hpp"

#include <fmt/format.h>

#include <set>
#include <utility>

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/input/hash.hpp"
#include "grader/intake/submissions/share_doubts.hpp"
#include "grader/intake/submissions/shares.hpp"
#include "grader/outline/filler_lines.hpp"
#include "grader/outline/numberings.hpp"
#include "grader/outline/restated.hpp"

namespace myhill {
namespace {

using Rank = Label::Rank;

// The text under one label, and the labels in it.
struct Stretch {
  const Label* label;  // null at the document's start
  const Label* next;   // and at its end
  std::span<const Label> labels;
  bool is_unsure = false;
};

class Splitter {
 public:
  Splitter(const Contents& file, const Origin& origin, const ExerciseMatcher& matcher)
      : matcher_(matcher),
        shares_(file, origin, matcher),
        outline_(outline_of(shares_.document(), matcher)) {
    // A page shows the numbers of its lists as text.
    for (Label& label : outline_.labels)
      label.may_have_shifted |= file.is_converted && label.rank == Rank::number;
  }

  Sections split(const Question* named) {
    const Stretch all{nullptr, nullptr, outline_.labels};
    const Question& sheet = *matcher_.question({});
    const Choice choice = choose(all, sheet);
    if (named != nullptr && !outweighs(choice, *named)) {
      for (const Entry& entry : choice.entries) {
        if (entry.part != named && entry.part != nullptr && entry.label->rank > Rank::bullet)
          may_hold(*entry.part);
      }
      if (!named->parts.empty()) place(all, *named);
      return std::move(result_);
    }
    named_ = named;
    place_parts(all, sheet, choice);
    if (result_.answers.empty()) return {};
    doubt_corrected(result_.answers, shares_.document(), matcher_);
    if (named != nullptr && named->exercise) note_disagreement_with(*named->exercise);
    return std::move(result_);
  }

 private:
  [[nodiscard]] const Exercise& exercise(std::uint32_t index) const {
    return *matcher_.assignment().exercises[index];
  }

  [[nodiscard]] std::string_view text_of(const Stretch& stretch) const {
    return shares_.document().shown(shares_.text_between(stretch.label, stretch.next));
  }

  [[nodiscard]] std::vector<SolutionMark> solutions_in(Span text) const {
    const std::vector<SolutionMark>& all = outline_.solutions;
    std::vector<SolutionMark> found;
    auto mark = std::partition_point(
        all.begin(), all.end(), [&](const SolutionMark& each) { return each.at < text.begin; });
    for (; mark != all.end() && mark->at <= text.end && (mark->at < text.end || mark->is_sure);
         ++mark) {
      if ((mark->is_sure || all.size() > 1) && (found.empty() || found.back().at + 20 < mark->at))
        found.push_back(*mark);
    }
    return found;
  }

  // A list of questions may come first, with all their solutions after it.
  [[nodiscard]] Choice choose(const Stretch& stretch, const Question& question) const {
    Choice choice = choose_numbering(stretch.labels, question, matcher_);
    const std::vector<SolutionMark> marks =
        solutions_in(shares_.text_between(stretch.label, stretch.next));
    if (marks.size() != 1 || question.parts.size() < 2) return choice;
    const auto after =
        std::partition_point(stretch.labels.begin(), stretch.labels.end(),
                             [&](const Label& label) { return label.span.end < marks[0].at; });
    Choice later = choose_numbering({after, stretch.labels.end()}, question, matcher_);
    const bool begins_anew =
        !later.entries.empty() && later.entries[0].part == question.parts[0] &&
        (choice.entries.empty() || later.entries[0].label->rank >= choice.entries[0].label->rank);
    const bool has_only_questions = choice.entries.size() > 1 &&
                                    choice.entries.back().label->span.end < marks[0].at &&
                                    choice.entries[0].label->rank <= Rank::number;
    return begins_anew || has_only_questions ? later : choice;
  }

  [[nodiscard]] bool outweighs(const Choice& choice, const Question& named) const {
    const auto is_for_another = [&](const Entry& entry) {
      const Numbering& path =
          entry.label->exercise ? matcher_.path_of(*entry.label->exercise) : entry.label->numbering;
      return entry.part != nullptr &&
             (entry.part->path[0] != named.path[0] ||
              (path.size() >= named.path.size() && named.path.size() > 1 && path != named.path));
    };
    const auto another = std::find_if(choice.entries.begin(), choice.entries.end(), is_for_another);
    if (another == choice.entries.end() || another->label->rank == Rank::bullet) return false;
    if (another->label->rank == Rank::heading) return true;
    if (!named.exercise) return false;
    const KindTraits& traits = exercise(*named.exercise).traits;
    if (!traits.is_one_regex() && has_preamble(choice.entries[0].label) &&
        !has(another->label->style, "Q#"))
      return false;
    const auto is_known = [](const Entry& entry) { return entry.part != nullptr; };
    return another->label->rank > Rank::number ||
           (traits.describes_target &&
            std::all_of(choice.entries.begin(), choice.entries.end(), is_known));
  }

  [[nodiscard]] std::vector<std::string_view> lines_before(const Label* first) const {
    const std::size_t end = first->span.begin;
    return myhill::split(shares_.document().shown({std::min(outline_.begin, end), end}), '\n');
  }

  [[nodiscard]] bool has_preamble(const Label* first) const {
    const std::vector<std::string_view> lines = lines_before(first);
    return !std::all_of(lines.begin(), lines.end(), [&](std::string_view line) {
      return is_letterhead(line, matcher_.assignment().title);
    });
  }

  // Unlike a title or a name.
  [[nodiscard]] bool has_a_sentence_before(const Label* first) const {
    const std::vector<std::string_view> lines = lines_before(first);
    return std::any_of(lines.begin(), lines.end(), [](std::string_view line) {
      return words_of(line).size() > 7 || line.find_first_of("*+|^={") != std::string_view::npos;
    });
  }

  // Recursion is bounded by the length of an id.
  void place(const Stretch& stretch, const Question& question) {
    if (question.parts.empty()) return add_answer(stretch, *question.exercise);
    place_parts(stretch, question, choose(stretch, question));
  }

  void place_parts(const Stretch& stretch, const Question& question, Choice choice) {
    std::vector<Entry>& entries = choice.entries;
    // Where there is only one question, plain numbers are its steps.
    if (question.parts.size() == 1 && !entries.empty() && entries[0].label->rank <= Rank::number &&
        question.path.empty() &&
        (entries[0].label != stretch.labels.data() || question.parts[0]->parts.empty()))
      entries.clear();
    if (entries.empty()) {
      if (question.exercise) add_answer(stretch, *question.exercise);
      if (question.parts.size() != 1 || question.exercise) return may_hold(question);
      return stretch.label == nullptr && question.parts[0]->parts.empty()
                 ? void()
                 : place(stretch, *question.parts[0]);
    }
    const Stretch opening{stretch.label, entries[0].label, {}, stretch.is_unsure};
    const bool is_outermost = stretch.label == nullptr;
    const bool has_opening =
        is_outermost ? has_preamble(opening.next) : !trim(text_of(opening)).empty();
    std::set<const Question*> found;
    for (const Entry& entry : entries) found.insert(entry.part);
    if (is_outermost) result_.is_numbered = entries[0].label->rank <= Rank::number;
    if (question.exercise) {
      add_answer(opening, *question.exercise);
    } else if (is_outermost && has_opening) {
      named_ != nullptr && named_->exercise && !found.contains(named_)
          ? add_answer(opening, *named_->exercise)
          : leave_over(opening);
    }
    // A list that is not all there is may be part of something else.
    const bool is_a_mere_list = is_outermost && result_.is_numbered &&
                                found.size() < question.parts.size() &&
                                has_a_sentence_before(opening.next);
    const std::size_t first_answer = result_.answers.size();
    const std::size_t parts_found = found.size() - found.count(nullptr);
    std::size_t groups = 0;
    std::set<const Question*> crowded;
    for (auto entry = entries.begin(); entry != entries.end();) {
      // "2a" and "2b" are both under question 2.
      const auto end = std::find_if(entry + 1, entries.end(), [&](const Entry& each) {
        return each.part != entry->part || each.part == nullptr || each.order.size() < 2 ||
               each.order == (&each - 1)->order;
      });
      const Label* next = end == entries.end() ? stretch.next : end->label;
      const Label* first =
          entry->label +
          (entry->order.size() > 1 && entry->part != nullptr && !entry->part->parts.empty() ? 0
                                                                                            : 1);
      const Stretch own{
          entry->label,
          next,
          {first, end == entries.end() ? stretch.labels.data() + stretch.labels.size() : next},
          stretch.is_unsure || entry->is_unsure || is_a_mere_list};
      groups += entry->part == nullptr ? 0 : 1;
      result_.is_marked |= entry->label->rank == Rank::heading;
      entry->part == nullptr ? leave_over(own) : place(own, *entry->part);
      if (parts_found < question.parts.size() && may_hold_the_next(*entry, own))
        crowded.insert(entry->part);
      entry = end;
    }
    for (const Entry& entry : choice.passed_over) note_passed_over(entry);
    const auto is_long = [](const Answer& answer) {
      return answer.may_hold_more && has(trim(answer.text), "\n\n") && is_prose(answer.text, {});
    };
    // A label that stands twice may be a slip for another.
    const bool may_hide_more =
        (has_opening && !is_outermost) || groups > parts_found ||
        std::any_of(result_.answers.begin() + static_cast<std::ptrdiff_t>(first_answer),
                    result_.answers.end(), is_long);
    const bool may_have_shifted = std::any_of(
        entries.begin(), entries.end(),
        [](const Entry& each) { return each.label->may_have_shifted && each.is_unsure; });
    bool follows_a_crowd = false;
    for (const Question* part : question.parts) {
      if (found.contains(part))
        follows_a_crowd = crowded.contains(part);
      else if (may_hide_more || may_have_shifted || follows_a_crowd)
        may_hold(*part);
    }
  }

  [[nodiscard]] bool may_hold_the_next(const Entry& entry, const Stretch& stretch) const {
    const std::span<const Line> lines = shares_.lines_between(stretch.label, stretch.next);
    if (std::any_of(lines.begin(), lines.end(),
                    [](const Line& line) { return has(line.text, "\\input"); }))
      return true;
    return entry.part != nullptr && entry.part->exercise &&
           may_be_several_answers(trim(text_of(stretch)), *entry.part->exercise, matcher_);
  }

  void may_hold(const Question& question) {
    if (question.exercise) result_.perhaps.push_back(*question.exercise);
    for (const Question* part : question.parts) may_hold(*part);
  }

  void note_passed_over(const Entry& entry) {
    may_hold(*entry.part);
    const auto around = answer_at_.upper_bound(entry.label->span.begin);
    if (around == answer_at_.begin()) return;
    Answer& answer = result_.answers[std::prev(around)->second];
    if (!answer.caveats &&
        (entry.label->rank > Rank::number || exercise(answer.exercise).traits.describes_target))
      answer.doubt({fmt::format("{} may be a heading, or part of this answer.",
                                quote(trim(shares_.document().shown(entry.label->span)))),
                    {},
                    true});
  }

  void leave_over(const Stretch& stretch) {
    std::span<const Line> lines = shares_.lines_between(stretch.label, stretch.next);
    const auto start = std::find_if(lines.begin(), lines.end(), [](const Line& line) {
      return has(line.text, "\\begin{document}");
    });
    if (start != lines.end()) lines = {start + 1, lines.end()};
    while (stretch.label == nullptr && !lines.empty() &&
           is_letterhead(lines[0].text, matcher_.assignment().title))
      lines = lines.subspan(1);
    if (!lines.empty() && !trim(text_of(stretch)).empty())
      result_.leftovers.push_back(
          {lines[0].number, std::string(trim(through(lines[0].text, lines.back().text)))});
  }

  void leave_over_after_row(const Stretch& stretch) {
    const Span share = shares_.text_between(stretch.label, stretch.next);
    const std::vector<std::string_view> lines = myhill::split(text_of(stretch), '\n');
    const auto first = std::find_if(lines.begin() + 1, lines.end(), [](std::string_view line) {
      return !trim(line).empty() && !line.starts_with('|');
    });
    if (first == lines.end()) return;
    const Span rest{span_in(shares_.document().text.text(), *first).begin, share.end};
    result_.leftovers.push_back(
        {shares_.number_of_line(shares_.document().text.source_of(rest).begin),
         std::string(trim(shares_.document().shown(rest)))});
  }

  void add_answer(const Stretch& stretch, std::uint32_t index) {
    const Span text = shares_.text_between(stretch.label, stretch.next);
    const std::string_view all = trim(text_of(stretch));
    // A student who skips a question may number the rest anew.
    const auto restated = restated_exercise(all.substr(0, all.find('\n')), matcher_);
    const bool is_renumbered = restated && restated != index;
    if (is_renumbered) result_.perhaps.push_back(std::exchange(index, *restated));
    const std::vector<SolutionMark> marks = solutions_in(text);
    Answer answer = shares_.answer(index, stretch.label, stretch.next,
                                   marks.empty() ? std::nullopt : std::optional(marks[0].at));
    if (answer.is_fallback) return result_.perhaps.push_back(index);
    const std::size_t question_end = marks.empty() ? text.begin : marks[0].at;
    doubt_share(answer, text_of(stretch),
                trim(shares_.document().shown({text.begin, question_end})), matcher_);
    if (is_renumbered || (stretch.is_unsure && restated_size(all, matcher_.prompt_of(index)) == 0))
      answer.doubt({fmt::format("The document's numbering does not make it certain that this is "
                                "all of the answer to {}, and nothing else.",
                                exercise(index).id),
                    {},
                    true});
    if (stretch.label != nullptr && stretch.label->cell_end > 0) {
      leave_over_after_row(stretch);
      if (has(shares_.document().shown({text.begin, stretch.label->cell_end}), " | "))
        answer.doubt({"Its row of the table has several cells, and any may be the answer."});
    }
    answer_at_[text.begin] = result_.answers.size();
    result_.answers.push_back(std::move(answer));
  }

  void note_disagreement_with(std::uint32_t named) {
    const bool holds_named =
        std::any_of(result_.answers.begin(), result_.answers.end(),
                    [&](const Answer& answer) { return answer.exercise == named; });
    if (!holds_named) result_.perhaps.push_back(named);
    if (holds_named && (!result_.is_numbered || exercise(named).traits.is_one_regex())) return;
    for (Answer& answer : result_.answers)
      answer.doubt({fmt::format("It was handed in for {}, but was read by the headings in it.",
                                exercise(named).id),
                    {},
                    true});
  }

  const ExerciseMatcher& matcher_;
  Shares shares_;
  Outline outline_;
  const Question* named_ = nullptr;
  std::map<std::size_t, std::size_t> answer_at_;  // by its place in the document's text
  Sections result_;
};

}  // namespace

Sections split_by_outline(const Contents& file, const Origin& origin,
                          const ExerciseMatcher& matcher, const Question* named) {
  // A text with more is a table, whatever its lines look like.
  constexpr std::ptrdiff_t most_lines = 100'000;
  if (is_bare(trim(file.text)) ||
      std::count(file.text.begin(), file.text.end(), '\n') > most_lines ||
      trim(file.text).starts_with("<?xml"))
    return {};
  try {
    return Splitter(file, origin, matcher).split(named);
  } catch (const LimitReached&) {
    return {};
  }
}

std::vector<std::string> add_sections(const Sections& sections, const std::string& text,
                                      const std::string& file, const Assignment& assignment,
                                      Submission& submission) {
  constexpr std::size_t longest_shown = 50'000;
  const std::uint64_t digest = stable_hash(trim(text));
  const std::size_t first = submission.answers.size();
  submission.answers.insert(submission.answers.end(), sections.answers.begin(),
                            sections.answers.end());
  for (const std::uint32_t exercise : std::set(sections.perhaps.begin(), sections.perhaps.end())) {
    submission.answers.push_back(
        perhaps_in(exercise, text.size() > longest_shown ? abridge(text, longest_shown / 10) : text,
                   Origin::of_file(file),
                   fmt::format("It may be in {}, though no heading there is clearly that of {}.",
                               file, assignment.exercises[exercise]->id)));
    if (text.size() > longest_shown) submission.answers.back().digest = digest;
  }
  for (Answer& answer : std::span(submission.answers).subspan(first))
    answer.former_fingerprint = stable_hash("") + digest;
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
