#include "grader/spec/other_variants.hpp"

#include "core/automata/small_dfa.hpp"
#include "core/support/text.hpp"
#include "grader/exercise/variants.hpp"
#include "grader/spec/plain_answers.hpp"

namespace myhill {
namespace {

// Of the language under each reading. Empty if they are not all known.
std::vector<std::uint64_t> hashes_of_readings(const Exercise& exercise, Written answer) {
  if (!exercise.traits.describes_target) return {};
  try {
    if (const auto dfa = exercise.plain_answers && is_bare(answer.plain())
                             ? exercise.plain_answers->language(answer.plain())
                             : std::nullopt)
      return {hash_of_dfa(*dfa)};
    const Preview preview = preview_answer(exercise, answer);
    if (preview.is_in_doubt || !preview.language) return {};
    if (!preview.is_of_a_regex) return {hash_of_dfa(*preview.language)};
    const RegexText text(piece_of(exercise, answer), exercise.alphabet, exercise.options.plus,
                         exercise.limits);
    Budget budget(exercise.limits.work / 100);
    std::vector<std::uint64_t> hashes;
    for (const RegexReading& reading : text.readings())
      hashes.push_back(hash_of_dfa(quick_minimal_dfa(
          to_nfa(reading.regex, exercise.alphabet.size(), exercise.limits), budget)));
    return hashes;
  } catch (const std::runtime_error&) {
    return {};
  }
}

// Most variants are ruled out by their target's hash, without grading the answer again.
bool fits_another(const Exercise& exercise, Written answer, bool is_unreadable) {
  const std::vector<Variants::Keyed>& all = exercise.variants->all();
  const std::uint64_t notation =
      std::find_if(all.begin(), all.end(), [&](const Variants::Keyed& each) {
        return each.exercise == &exercise;
      })->notation;
  const std::vector<std::uint64_t> hashes =
      is_unreadable ? std::vector<std::uint64_t>{} : hashes_of_readings(exercise, answer);
  return std::any_of(all.begin(), all.end(), [&](const Variants::Keyed& other) {
    const bool is_ruled_out =
        other.notation == notation && exercise.traits.describes_target &&
        (is_unreadable || (other.target && !hashes.empty() && !holds(hashes, *other.target)));
    return other.exercise != &exercise && !is_ruled_out &&
           grade_by_own_key(*other.exercise, answer).likely_verdict() == Verdict::correct;
  });
}

}  // namespace

void withhold_if_right_for_another(Result& result, const Exercise& exercise, Written answer) {
  const bool is_unreadable = result.verdict == Verdict::invalid;
  // A compiled exercise without its key has nothing to compare.
  if (exercise.options.feedback == FeedbackLevel::none && !exercise.keyless) return;
  if ((!is_unreadable && result.likely_verdict() != Verdict::incorrect) ||
      !fits_another(exercise, answer, is_unreadable))
    return;
  withhold(result, {}, [&] { return exercise.checker->Checker::reading_of(answer.text); });
  result.verdict = Verdict::undecided;
  result.messages.insert(
      result.messages.begin(),
      {"doubt",
       "This answer is right for another variant of the exercise, but not for the one that was "
       "set for this student."});
  result.details.push_back({"right_for_another_variant", "true"});
}

bool is_right_for_another(const Result& result) {
  return std::any_of(result.details.begin(), result.details.end(),
                     [](const Detail& each) { return each.key == "right_for_another_variant"; });
}

}  // namespace myhill
