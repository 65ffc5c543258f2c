#include "grader/spec/grade.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/feedback/brevity.hpp"
#include "grader/feedback/hints.hpp"
#include "grader/feedback/settle_pieces.hpp"
#include "grader/spec/beside_reason.hpp"
#include "grader/spec/drafts.hpp"
#include "grader/spec/other_variants.hpp"
#include "grader/spec/plain_answers.hpp"
#include "grader/spec/reason.hpp"

namespace myhill {
namespace {

// An answer on its way from the markup to its pieces.
struct ReadAnswer {
  ReadAnswer(const Exercise& exercise, Written answer)
      : document(answer.document != nullptr
                     ? *answer.document
                     : read_document(answer.text, exercise.alphabet, exercise.limits)),
        cut(document, exercise.alphabet, exercise.id, exercise.limits,
            !exercise.checker->right_options().empty()),
        found(exercise.checker->find(cut)) {
    found.doubts.insert(found.doubts.begin(), cut.doubts.begin(), cut.doubts.end());
    if (found.is_all_words)
      found.lack += " Its form is:\n" + std::string(trim(exercise.checker->answer_template()));
  }
  ReadAnswer(const ReadAnswer&) = delete;
  ReadAnswer& operator=(const ReadAnswer&) = delete;

  Document document;
  Cut cut;
  Found found;
};

bool is_its_own_piece(const Exercise& exercise, Written answer) {
  if (answer.document != nullptr && !answer.document->doubts.empty()) return false;
  // A style may say which of several options is meant.
  const bool has_styles = answer.document != nullptr && !answer.document->runs.empty();
  if (has_styles && exercise.checker->marks() == Checker::Marks::stated) return false;
  return is_bare(trim(answer.plain())) || exercise.checker->takes_as_typed(answer.plain());
}

void apply_known_mistakes(Result& result, const Exercise& exercise, std::string_view answer) {
  for (const KeyAnswer& mistake : exercise.mistakes) {
    if (mistake.hint.empty() && !mistake.credit) continue;
    try {
      if (!exercise.checker->is_same_answer(answer, piece_of(exercise, mistake.text))) continue;
    } catch (const std::runtime_error&) {
      continue;  // `verify` reports a mistake that cannot be read
    }
    if (!mistake.hint.empty()) result.say("hint", "Hint: " + mistake.hint);
    if (exercise.options.feedback == FeedbackLevel::hint) set_aside_all_but_three(result);
    if (mistake.credit) {
      result.unsay("partial-credit");
      (result.suggestion ? result.suggestion->credit : result.credit) = *mistake.credit;
      result.say("partial-credit",
                 fmt::format("Partial credit: {:.0f}%, as the instructor set for this mistake.",
                             100 * *mistake.credit));
    }
    return;
  }
}

Result check(const Exercise& exercise, std::string_view text) {
  std::optional<Result> plain =
      exercise.plain_answers ? exercise.plain_answers->check(text) : std::nullopt;
  Result result = plain ? std::move(*plain) : exercise.checker->check(text);
  if (result.likely_verdict() == Verdict::incorrect) apply_known_mistakes(result, exercise, text);
  return result;
}

Result find_and_check(const Exercise& exercise, Written answer) {
  if (is_its_own_piece(exercise, answer)) {
    if (answer.document == nullptr) return check(exercise, answer.text);
    Result result = answer.document->text.read_with(
        [&](std::string_view plain) { return check(exercise, plain); });
    result.place_in_source(answer.document->text);
    return result;
  }
  const ReadAnswer read(exercise, answer);
  const auto check_piece = [&](const RewrittenText& piece) {
    const RewrittenText& text = read.found.is_of_sentences ? read.document.text : piece;
    Result result = text.read_with([&](std::string_view plain) {
      return read.found.is_of_sentences ? exercise.checker->check_sentences(read.cut)
                                        : check(exercise, plain);
    });
    if (read.found.is_of_sentences && result.likely_verdict() == Verdict::incorrect)
      apply_known_mistakes(result, exercise, piece.text());
    result.place_in_source(text);
    return result;
  };
  return settle_pieces(read.found, {check_piece, [&](std::string_view piece) {
                                      return exercise.checker->reading_of(piece);
                                    }});
}

Result grade_draft(const Exercise& exercise, std::string_view draft) {
  Result result = grade_by_own_key(exercise, write_draft(exercise, draft, "answer").text);
  result.forget_places();
  return result;
}

void keep_only_verdict(Result& result) {
  result.should_accept = result.should_reject = {};
  if (result.likely_verdict() != Verdict::incorrect) return;
  result.details.clear();
  result.exhibits.clear();
  result.wrong_cells.clear();
  result.blank_cells.clear();
  std::erase_if(result.messages, [](const Message& message) {
    return !is_one_of(message.code, {"doubt", "reading", "partial-credit"});
  });
  if (!result.suggestion)
    result.messages.insert(result.messages.begin(), {"incorrect", "This answer is not correct."});
}

// A wrong answer is told about the reading of the key that it comes closest to.
auto closeness_of(const Result& result) {
  std::size_t shortest = SIZE_MAX;
  for (const Counterexample* each : {&result.should_accept, &result.should_reject}) {
    if (each->word) shortest = std::min(shortest, character_count(*each->word));
  }
  return std::pair(result.credit, shortest);
}

[[gnu::noinline]] void weigh_rival_keys(Result& result, const Exercise& exercise, Written answer) {
  const auto show = [&] { return exercise.checker->Checker::reading_of(answer.text); };
  for (const auto& rival : exercise.rivals) {
    const Verdict likely = result.likely_verdict();
    if (likely != Verdict::incorrect && (likely != Verdict::correct || rival->only_rescues))
      continue;
    Result other = grade_by_own_key(*rival, answer);
    if (other.verdict == result.verdict && other.likely_verdict() == likely) {
      if (closeness_of(other) > closeness_of(result)) result = std::move(other);
    } else if (rival->only_rescues && other.likely_verdict() == Verdict::correct) {
      result = std::move(other);
      return withhold(result,
                      {{"This is right if the empty word is not a numeral, and the exercise does "
                        "not say whether it is."}},
                      show);
    } else {
      return withhold(result,
                      {{"This exercise's key can be read in two ways, and the verdict depends on "
                        "which. `myhill verify` shows the instructor where."}},
                      show);
    }
  }
}

Result grade_alone(const Exercise& exercise, Written answer) {
  if (trim(answer.text).empty())
    return Result::with_message(Verdict::missing, "no-answer", "No answer was given.");
  try {
    if (answer.text.size() > exercise.limits.answer_bytes)
      exceed("the answer is too long", "answer_bytes", exercise.limits.answer_bytes);
    if (is_draft(answer.text)) return grade_draft(exercise, answer.text);
    const auto judge = [&](std::string_view) { return find_and_check(exercise, answer); };
    if (!exercise.key_in_doubt) return judge(answer.text);
    return settle(
        one_reading(answer.text,
                    {{"Part of this exercise's key was not understood. `myhill verify` "
                      "shows the instructor where."}}),
        judge, [&](std::string_view text) { return exercise.checker->Checker::reading_of(text); });
  } catch (const std::exception&) {
    return result_of_current_exception();
  }
}

}  // namespace

Result grade_by_own_key(const Exercise& exercise, Written answer) {
  if (!exercise.reason_points || answer.text.size() > exercise.limits.answer_bytes)
    return grade_alone(exercise, answer);
  return judge_beside_reason(exercise, answer,
                             [&](Written part) { return grade_alone(exercise, part); });
}

Result grade_in_full(const Exercise& exercise, Written answer) {
  Result result = grade_by_own_key(exercise, answer);
  if (!exercise.rivals.empty()) weigh_rival_keys(result, exercise, answer);
  return result;
}

void hide_partial_score(Result& result, const Exercise& exercise) {
  if (exercise.options.feedback != FeedbackLevel::verdict ||
      result.likely_verdict() != Verdict::incorrect)
    return;
  (result.suggestion ? result.suggestion->credit : result.credit) = 0;
  result.unsay("partial-credit");
  if (exercise.options.partial_credit)
    result.say("credit-withheld", "Any partial credit is given when the class is graded.");
}

Result grade_answer(const Exercise& exercise, Written answer) {
  Result result = grade_in_full(exercise, answer);
  if (exercise.options.feedback == FeedbackLevel::verdict) keep_only_verdict(result);
  if (exercise.variants != nullptr) withhold_if_right_for_another(result, exercise, answer);
  return result;
}

Preview preview_answer(const Exercise& exercise, Written whole) {
  const WithoutReason part(exercise, whole);
  const Written answer = part.written();
  if (is_draft(answer.text)) {
    const std::string text = write_draft(exercise, answer.text, "answer").text;
    return text.empty() ? Preview{} : preview_answer(exercise, text);
  }
  if (is_its_own_piece(exercise, answer)) return exercise.checker->preview(answer.plain());
  const ReadAnswer read(exercise, answer);
  const Found& found = read.found;
  if (found.pieces.empty()) throw SyntaxError(found.lack, {});
  const Reading<RewrittenText>& piece = found.pieces.back()[0];
  if (found.is_of_sentences) return {replace_all(piece.value.text(), "\n", "; ")};
  const auto preview_of = [&](const RewrittenText& text) {
    return text.read_with([&](std::string_view plain) { return exercise.checker->preview(plain); });
  };
  try {
    Preview preview = preview_of(piece.value);
    preview.is_in_doubt |=
        !piece.doubts.empty() || !found.doubts.empty() || found.pieces.size() > 1;
    return preview;
  } catch (const SyntaxError&) {
    if (found.fallbacks.empty()) throw;
    return preview_of(found.fallbacks.back()[0].value);
  }
}

std::shared_ptr<const Preview> preview_of_automaton(const Exercise& exercise, Written answer) {
  constexpr std::size_t longest_drawing = 100'000;
  const KindTraits& traits = exercise.traits;
  if (traits.is_one_regex() || answer.text.size() > longest_drawing || is_bare(answer.text) ||
      !(traits.may_be_table || (traits.may_be_argument && !traits.is_argument) ||
        exercise.checker->editor().is == Editor::Is::grid))
    return nullptr;
  try {
    Preview preview = preview_answer(exercise, answer);
    if (!preview.drawing || preview.is_of_a_regex) return nullptr;
    return std::make_shared<const Preview>(std::move(preview));
  } catch (const std::runtime_error&) {
    return nullptr;
  }
}

bool is_one_change_from_right(const Exercise& exercise, Written answer) {
  try {
    const ReadOptions options = exercise.read_options();
    const Description read = read_description(piece_of(exercise, answer), options);
    const Nfa nfa = read.nfa(options);
    const Difference unknown;
    const WrongAnswer wrong{unknown, nfa, read.regex ? &read.regex->regex() : nullptr,
                            read.machine ? &*read.machine : nullptr};
    return find_repair_hint(wrong, *exercise.checker->target(), exercise).has_value();
  } catch (const std::runtime_error&) {
    return false;
  }
}

std::string piece_of(const Exercise& exercise, Written whole) {
  const WithoutReason part(exercise, whole);
  const Written answer = part.written();
  if (is_its_own_piece(exercise, answer)) return std::string(answer.plain());
  const ReadAnswer read(exercise, answer);
  return read.found.pieces.empty() ? "" : std::string(read.found.pieces.back()[0].value.text());
}

std::optional<Dfa> language_of_answer(const Exercise& exercise, Written answer) {
  std::optional<Dfa> dfa = exercise.plain_answers && is_bare(answer.plain())
                               ? exercise.plain_answers->language(answer.plain())
                               : std::nullopt;
  return dfa ? dfa : preview_answer(exercise, answer).language;
}

}  // namespace myhill
