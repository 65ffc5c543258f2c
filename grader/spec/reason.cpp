#include "grader/spec/reason.hpp"

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

using Text = std::string_view;

constexpr Text words_for_a_reason =
    "reason reasons reasoning justification justify explanation explain why";

Text letters_at(Text text) {
  return text.substr(0, static_cast<std::size_t>(
                            std::find_if_not(text.begin(), text.end(), is_letter) - text.begin()));
}

// Where the first line begins that opens with "Reason:", in any markup.
std::size_t reason_label_in(Text text) {
  for (const Text line : split(text, '\n')) {
    Text rest = line;
    for (;;) {
      rest.remove_prefix(std::min(rest.find_first_not_of(" \t#*_{"), rest.size()));
      if (!consume(rest, "\\")) break;
      rest.remove_prefix(letters_at(rest).size());
    }
    const Text word = letters_at(rest);
    rest.remove_prefix(std::min(rest.find_first_not_of("*_} \r", word.size()), rest.size()));
    const std::size_t begin = span_in(text, line).begin;
    if (is_listed(lower(word), words_for_a_reason) &&
        (rest.empty() || holds(Text(":."), rest[0])) && !trim(text.substr(0, begin)).empty())
      return begin;
  }
  return Text::npos;
}

// The answer of {answer: B, reason: ...}.
std::string answer_in_map(Text text, const Limits& limits) {
  if (!trim(text).starts_with('{') || !has(text, "reason")) return {};
  try {
    const Value map = parse_yaml(text, limits);
    const Value* answer = map.find("answer");
    return answer != nullptr && map.items.size() == 2 && map.find("reason") != nullptr
               ? answer->flattened()
               : "";
  } catch (const std::runtime_error&) {
    return {};
  }
}

Text first_sentence(Text text) {
  return text.substr(0, std::min(text.find(". "), text.find('\n')));
}

// Where the first remark begins: after a stop or a line's end, or at a word such as "because".
std::size_t first_remark_in(Text text, const Exercise& exercise) {
  constexpr std::size_t longest_answer = 5000, longest_sentence = 300;
  const bool takes_several = exercise.checker->editor().is == Editor::Is::several_options;
  for (std::size_t at = 2; at < std::min(text.size(), longest_answer); ++at) {
    if (!holds(Text(" \n"), text[at - 1]) || holds(Text(" \n"), text[at])) continue;
    const Text before = trim(text.substr(0, at));
    const Text sentence = first_sentence(text.substr(at, longest_sentence));
    const Text word = letters_at(sentence.substr(sentence.starts_with('(') ? 1 : 0));
    if (before.empty()) continue;
    if (is_listed(lower(word), "because since")) return at;
    const bool follows_a_stop =
        before.ends_with('.') || has(text.substr(0, at).substr(span_in(text, before).end), "\n");
    const bool follows_a_pause =
        holds(Text(",;:-"), before.back()) || before.ends_with("—") || before.ends_with("–");
    // A single letter may be one more option.
    const bool opens_with_a_word = has_word(word, exercise.alphabet);
    if ((follows_a_stop && !takes_several
             ? has_word(sentence, exercise.alphabet, 3)
             : (follows_a_stop || follows_a_pause) && opens_with_a_word) &&
        words_of(sentence).size() > 2)
      return at;
  }
  return Text::npos;
}

bool has_verdict(const Result& result) {
  return result.verdict == Verdict::correct || result.verdict == Verdict::incorrect;
}

}  // namespace

WithoutReason::WithoutReason(const Exercise& exercise, Written whole) : written_(whole) {
  if (!exercise.reason_points) return;
  rewritten_ = answer_in_map(whole.text, exercise.limits);
  if (is_rewritten()) {
    written_ = rewritten_;
    is_cut_ = true;
  } else if (const std::size_t label = reason_label_in(whole.plain()); label != Text::npos) {
    keep_until(label);
  }
}

void WithoutReason::keep_until(std::size_t end) {
  is_cut_ = true;
  const Text kept = written_.plain().substr(0, end);
  end = kept.find_last_not_of(" \t\r\n") + 1;
  if (written_.document == nullptr) {
    written_.text = kept.substr(0, end);
  } else {
    written_.document = &part_.emplace(written_.document->part({{0, end}}));
  }
}

Result judge_beside_reason(const Exercise& exercise, Written whole,
                           const std::function<Result(Written)>& judge) {
  const WithoutReason labelled(exercise, whole);
  Result result = judge(labelled.written());
  if (labelled.is_rewritten()) result.forget_places();
  // The sentences of a proof are part of the answer.
  if (labelled.is_cut() || has_verdict(result) || exercise.traits.may_compare) return result;
  const Text text = whole.plain();
  const std::size_t remark = first_remark_in(text, exercise);
  if (remark == Text::npos) return result;
  Text head = trim(text.substr(0, remark));
  for (const Text pause : {",", ";", ":", " -", "—", "–"}) {
    if (head.ends_with(pause) && !exercise.alphabet.word(trim(pause)))
      head.remove_suffix(pause.size());
  }
  const Text sentence = first_sentence(text.substr(remark));
  const std::vector<std::string> words = words_of(sentence);
  if (words.empty() || is_listed(words[0], "or and plus but also not") || takes_back(words))
    return result;
  Result alone = judge(WithoutReason(whole, span_in(text, head).end).written());
  // What seems wrong may only lack what the sentences add, unless it is one option.
  const bool is_complete =
      exercise.checker->editor().is == Editor::Is::one_option ||
      is_listed(words[0], "because since") ||
      (!has(head, "\n") && !amends(text.substr(remark, 1000), head, exercise.alphabet));
  return alone.verdict == Verdict::correct || (alone.verdict == Verdict::incorrect && is_complete)
             ? alone
             : result;
}

bool may_give_a_reason(const Exercise& exercise, Written answer) {
  const Text opening = answer.plain().substr(0, 2000);
  return WithoutReason(exercise, answer).is_cut() ||
         (has_word(opening, exercise.alphabet, 3) && words_of(opening).size() > 2);
}

bool names_a_reason(const std::vector<std::string>& words) {
  return any_listed(words, words_for_a_reason);
}

}  // namespace myhill
