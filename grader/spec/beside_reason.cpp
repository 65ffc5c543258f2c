#include "grader/spec/beside_reason.hpp"

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/feedback/settle.hpp"
#include "grader/spec/clauses.hpp"
#include "grader/spec/reason.hpp"

namespace myhill {
namespace {

using Text = std::string_view;
using After = Clause::After;
using Judge = std::function<Result(Written)>;

constexpr std::size_t longest_answer = 5000;
constexpr Text no_break_space = "\u00A0";
constexpr Text words_of_condition = "if when whenever unless provided assuming otherwise";
constexpr Text second_thoughts =
    "actually oops wait hmm correction edit mistake nevermind typo unsure idk ignore thought "
    "maybe";

bool has_verdict(const Result& result) {
  return result.verdict == Verdict::correct || result.verdict == Verdict::incorrect;
}

// What a clause says by itself, if it is no more than an answer.
std::optional<Result> stated_by(const Clause& clause, const Exercise& exercise,
                                const Judge& judge) {
  constexpr std::size_t longest_clause = 200;
  const std::string said = lower(clause.text);
  const Text text = is_one_of(said, {"fails", "does not hold", "not true"}) ? "false"
                    : said == "holds"                                       ? "true"
                                                                            : clause.text;
  // "Try p = 3" is no answer, although a number can be read from it.
  const bool has_more =
      exercise.traits.is_number && has_word(text, exercise.alphabet) && words_of(text).size() > 1;
  if (text.size() > longest_clause || has_more) return std::nullopt;
  Result result = judge(text);
  result.forget_places();
  return has_verdict(result) ? std::optional(std::move(result)) : std::nullopt;
}

// An option, a number, or true or false. It stands after a label, first or last, and nothing else
// that reads as an answer may differ from it.
std::optional<Result> single_value_in(Text text, const Exercise& exercise, const Judge& judge) {
  const std::string spaced = replace_all(text, no_break_space, " ");
  const std::vector<Clause> clauses = clauses_of(spaced);
  const bool has_label = std::any_of(clauses.begin(), clauses.end(),
                                     [](const Clause& each) { return each.after == After::label; });
  // "Yes, it has some, but ..." and "True, if ..." only grant a point.
  const std::vector<std::string> words = words_of(spaced);
  const bool concedes =
      clauses.size() > 1 &&
      (any_listed(words, words_of_contrast) || any_listed(words, words_of_condition)) &&
      clauses[1].after != After::stop && clauses[1].after != After::because;
  std::optional<Result> found;
  std::optional<Verdict> verdict;
  for (const Clause& clause : clauses) {
    const bool is_first = &clause == clauses.data(), is_last = &clause == &clauses.back();
    // "Regular: no" denies what it names.
    if (found && lower(clause.text) == "no" && !stated_by(clause, exercise, judge))
      return std::nullopt;
    // Within a sentence, a letter or a number is one of a list.
    const bool is_listed_thing = clause.after == After::pause && clause.text.size() < 3;
    if (is_listed_thing || (has_label && clause.after != After::label)) continue;
    std::optional<Result> stated = stated_by(clause, exercise, judge);
    if (!stated) continue;
    if (verdict && *verdict != stated->verdict) return std::nullopt;
    verdict = stated->verdict;
    const bool concludes = is_last && (clause.after == After::stop || clause.after == After::so) &&
                           // "It fails" may be said of anything.
                           !(clause.text == "fails" && lower(clause.lead_in) == "it");
    if (!clause.is_a_question &&
        (clause.after == After::label || (is_first ? !concedes : concludes)))
      found = std::move(stated);
  }
  return found;
}

Text first_sentence(Text text) {
  return text.substr(0, std::min(text.find(". "), text.find('\n')));
}

// Where the first remark begins: after a stop or a line's end, or at a word such as "because".
std::size_t first_remark_in(Text text, const Exercise& exercise) {
  constexpr std::size_t longest_sentence = 300;
  const bool takes_several = exercise.checker->editor().is == Editor::Is::several_options;
  for (std::size_t at = 2; at < text.size(); ++at) {
    if (!holds(Text(" \n"), text[at - 1]) || holds(Text(" \n"), text[at])) continue;
    const Text before = trim(text.substr(0, at));
    const Text sentence = first_sentence(text.substr(at, longest_sentence));
    const std::vector<std::string> words = words_of(sentence);
    if (before.empty() || words.empty()) continue;
    if (is_listed(words[0], "because since")) return at;
    const bool follows_a_stop =
        before.ends_with('.') || has(text.substr(0, at).substr(span_in(text, before).end), "\n");
    const bool follows_a_pause =
        holds(Text(",;:-"), before.back()) || before.ends_with("—") || before.ends_with("–");
    // A single letter may be one more option.
    const bool opens_with_a_word = has_word(words[0], exercise.alphabet);
    if ((follows_a_stop && !takes_several
             ? has_word(sentence, exercise.alphabet, 3)
             : (follows_a_stop || follows_a_pause) && opens_with_a_word) &&
        words.size() > 2)
      return at;
  }
  return Text::npos;
}

// By its letter, or by a word of its text that the answer does not have.
bool names_another_option(Text reason, Text answer, const std::vector<std::string>& options) {
  const std::vector<std::string> said = words_of(reason), picked = words_of(answer);
  for (std::size_t at = 0; at < options.size(); ++at) {
    const std::string letter(1, static_cast<char>('a' + at));
    std::vector<std::string> names = words_of(options[at]);
    std::erase_if(names, [](const std::string& each) { return each.size() < 4; });
    names.push_back(letter);
    const auto is_among = [&](const std::vector<std::string>& words) {
      return std::find_first_of(words.begin(), words.end(), names.begin(), names.end()) !=
             words.end();
    };
    if (is_among(said) && !is_among(picked)) return true;
  }
  return any_listed(said, "also too others rest all");
}

// An answer of several parts, up to its first sentence. The sentences may hold further parts.
std::optional<Result> opening_of(Written whole, const Exercise& exercise, const Judge& judge) {
  // Two spaces keep every place as it is.
  const std::string spaced = replace_all(whole.plain(), no_break_space, "  ");
  const Text text = spaced;
  const std::size_t remark = first_remark_in(text, exercise);
  if (remark == Text::npos) return std::nullopt;
  Text head = trim(text.substr(0, remark));
  for (const Text pause : {",", ";", ":", " -", "—", "–"}) {
    if (head.ends_with(pause) && !exercise.alphabet.word(trim(pause)))
      head.remove_suffix(pause.size());
  }
  const Text reason = trim(text.substr(remark));
  const std::vector<std::string> words = words_of(first_sentence(reason));
  const bool is_because = is_listed(words[0], "because since");
  if (is_listed(words[0], "or and plus but also not") || has(reason, ", plus ") ||
      (!is_because && takes_back(words)))
    return std::nullopt;
  Result alone = judge(WithoutReason(whole, span_in(text, head).end).written());
  const std::vector<std::string> options = exercise.checker->editor().options;
  const bool may_pick_more = !options.empty() && names_another_option(reason, head, options);
  if (alone.verdict == Verdict::correct && may_pick_more) {
    withhold(alone, {{"The reason may add to the options that were picked."}},
             [&] { return std::string(head); });
    return alone;
  }
  const bool is_complete = is_because && !has(head, "\n") && clauses_of(reason).size() == 1 &&
                           !amends(reason, head, exercise.alphabet) && !may_pick_more;
  return alone.verdict == Verdict::correct || (alone.verdict == Verdict::incorrect && is_complete)
             ? std::optional(std::move(alone))
             : std::nullopt;
}

bool is_single_valued(const Exercise& exercise, const Judge& judge) {
  return exercise.checker->editor().is == Editor::Is::one_option || exercise.traits.is_number ||
         judge("true").verdict == Verdict::correct || judge("false").verdict == Verdict::correct;
}

std::optional<Result> answer_among_sentences(Written whole, const Exercise& exercise,
                                             const Judge& judge) {
  if (whole.text.size() > longest_answer || any_listed(words_of(whole.plain()), second_thoughts))
    return std::nullopt;
  if (!is_single_valued(exercise, judge)) return opening_of(whole, exercise, judge);
  if (whole.document != nullptr) return single_value_in(whole.plain(), exercise, judge);
  try {
    const Document document = read_document(whole.text, exercise.alphabet, exercise.limits);
    return single_value_in(document.text.text(), exercise, judge);
  } catch (const std::runtime_error&) {
    return std::nullopt;
  }
}

}  // namespace

Result judge_beside_reason(const Exercise& exercise, Written whole, const Judge& judge) {
  const WithoutReason labelled(exercise, whole);
  Result result = judge(labelled.written());
  if (labelled.is_rewritten()) result.forget_places();
  // The sentences of a proof are part of the answer.
  if (labelled.is_cut() || has_verdict(result) || exercise.traits.may_compare) return result;
  // Those beside an automaton have been weighed against it, and may change it.
  if (result.suggestion && exercise.checker->editor().is == Editor::Is::grid) return result;
  if (auto found = answer_among_sentences(whole, exercise, judge)) return std::move(*found);
  if (result.likely_verdict() == Verdict::correct || !may_give_a_reason(exercise, whole))
    return result;
  // Whatever seems wrong or unreadable may be a part of the reason.
  return Result::with_message(
      Verdict::undecided, "no-piece",
      "The answer could not be told from its reason. Give the answer first, and then the reason on "
      "a line that begins with \"Reason:\".");
}

}  // namespace myhill
