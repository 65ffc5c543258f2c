#include "grader/grading/replaced_answers.hpp"

#include <fmt/format.h>

#include <set>

#include "core/support/text.hpp"

namespace myhill {
namespace {

// A large alphabet spells "unchanged", and "..." is a regex.
bool may_be_a_remark(std::string_view text, const Alphabet& alphabet) {
  constexpr std::size_t letters_of_a_word = 4;
  std::set<char32_t> letters;
  for (const char32_t c : characters(lower(text))) {
    if (is_alphanumeric(c)) letters.insert(c);
  }
  const auto is_a_symbol = [&](char32_t c) { return !is_digit(c) && alphabet.has(c); };
  return letters.empty() ||
         (letters.size() >= letters_of_a_word && text.find_first_of("*+|(") == std::string::npos &&
          std::all_of(letters.begin(), letters.end(), is_a_symbol));
}

bool is_plainly_an_answer(const Mark& mark) {
  const Verdict verdict = mark.result->likely_verdict();
  return verdict == Verdict::correct ||
         (mark.result->verdict == Verdict::incorrect &&
          !may_be_a_remark(mark.answer->text, mark.exercise->alphabet));
}

// The latest that was read as an answer, or else the latest that waits for a person.
const Mark* earlier_answer(std::span<const Mark> earlier) {
  auto found = std::find_if(earlier.rbegin(), earlier.rend(), is_plainly_an_answer);
  if (found == earlier.rend()) {
    found = std::find_if(earlier.rbegin(), earlier.rend(), [](const Mark& mark) {
      return mark.result->verdict == Verdict::undecided || mark.result->credit > 0;
    });
  }
  return found == earlier.rend() ? nullptr : &*found;
}

}  // namespace

Mark unless_it_replaces_an_answer(Mark chosen, std::span<const Mark> attempts) {
  if (chosen.answer == nullptr || is_plainly_an_answer(chosen)) return chosen;
  const auto place = std::find_if(attempts.begin(), attempts.end(),
                                  [&](const Mark& each) { return each.answer == chosen.answer; });
  const Mark* earlier = earlier_answer({attempts.begin(), place});
  if (earlier == nullptr) return chosen;
  Result result = Result::with_message(
      Verdict::undecided, "several-answers",
      fmt::format(
          "Not graded: this attempt might just be a remark about the earlier one at {} ({}). A "
          "person must choose between them.",
          earlier->answer->source(), name_of(earlier->result->verdict)));
  const std::vector<Message>& own = chosen.result->messages;
  result.messages.insert(result.messages.end(), own.begin(), own.end());
  result.unsay("partial-credit");
  chosen.result = std::make_shared<const Result>(std::move(result));
  return chosen;
}

}  // namespace myhill
