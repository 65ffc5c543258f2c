#include "grader/intake/submissions/share_doubts.hpp"

#include <fmt/format.h>

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/outline/filler_lines.hpp"
#include "grader/outline/restated.hpp"
#include "grader/outline/typed_labels.hpp"

namespace myhill {
namespace {

using Text = std::string_view;

void doubt_question(Answer& answer, Text question, const Exercise& asked) {
  const Text line = question.substr(0, question.find('\n'));
  const bool is_labelled = is_listed(loose_name(line.substr(0, line.find(':'))), "answer myanswer");
  const bool is_a_regex = asked.traits.is_one_regex() && line.find_first_of("*+|") != Text::npos &&
                          !has_word(line, asked.alphabet, 3);
  if (is_labelled || is_a_regex)
    answer.doubt(
        {fmt::format("The answer may be {}, which stands before the solution.", quote(line)),
         {},
         !is_labelled});
}

}  // namespace

void doubt_share(Answer& answer, std::string_view share, std::string_view question,
                 const ExerciseMatcher& matcher) {
  const Exercise& asked = *matcher.assignment().exercises[answer.exercise];
  const Text plain = trim(answer.document ? answer.document->text.text() : answer.text);
  const std::vector<Mention> mentions =
      has(plain, "\n") ? std::vector<Mention>() : matcher.within(plain);
  answer.may_hold_more = has(plain, "\n") ||
                         std::any_of(mentions.begin(), mentions.end(), [&](const Mention& mention) {
                           return mention.exercise != answer.exercise && mention.place.begin > 0 &&
                                  plain[mention.place.begin - 1] == ' ';
                         });
  // Other kinds have several lines by nature, but no gap between them.
  if (answer.may_hold_more && (asked.traits.is_one_regex() || has(trim(answer.text), "\n\n")))
    answer.own_caveats().if_unreadable = "The text under this heading may be more than the answer.";
  if (!question.empty()) doubt_question(answer, question, asked);
  if (asked.traits.is_one_regex() && share.starts_with(plain) && !has(plain, "\n") &&
      may_end_a_heading(plain, asked.alphabet))
    answer.doubt({"The heading may go on into what was read as the answer.", {}, true});
}

bool may_be_several_answers(std::string_view share, std::uint32_t exercise,
                            const ExerciseMatcher& matcher) {
  const Exercise& asked = *matcher.assignment().exercises[exercise];
  if (!asked.traits.is_one_regex()) return false;
  const Text text = trim(share.substr(restated_size(share, matcher.prompt_of(exercise)), 2000));
  for (std::size_t at = 0; (at = text.find_first_of(" \t", at)) != Text::npos;) {
    const std::optional<TypedLabel> label = typed_label(text.substr(++at), false, matcher);
    if (label && !trim(label->closer).empty() && !trim(label->rest).empty()) return true;
  }
  const Text later_lines = text.substr(std::min(text.find('\n'), text.size()));
  return has_word(later_lines, asked.alphabet, 3);
}

void doubt_corrected(std::span<Answer> answers, const Document& document,
                     const ExerciseMatcher& matcher) {
  std::map<std::uint32_t, Text> corrections;
  for (const Document::Block& block : document.blocks) {
    const Text line = document.shown(block.span);
    const std::size_t colon = line.substr(0, 50).find(':');
    if (colon == Text::npos || !any_listed(words_of(line.substr(0, colon)),
                                           "correction corrected edit update updated revised"))
      continue;
    if (const auto mention = sole(matcher.within(line.substr(0, colon))))
      corrections[mention->exercise] = line;
  }
  for (Answer& answer : answers) {
    if (const auto line = corrections.find(answer.exercise); line != corrections.end())
      answer.doubt({fmt::format("The document also has {}.", quote(trim(line->second)))});
  }
}

}  // namespace myhill
