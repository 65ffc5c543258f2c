#include "grader/spec/caveats.hpp"

#include <fmt/format.h>

#include "grader/spec/grade.hpp"

namespace myhill {
namespace {

struct Attempted {
  [[nodiscard]] bool has_mark() const {
    return result.verdict == Verdict::correct || result.verdict == Verdict::incorrect;
  }

  // A likely right answer comes before a sure wrong one, which it then puts in doubt.
  [[nodiscard]] int rank() const {
    if (result.likely_verdict() == Verdict::correct) return has_mark() ? 0 : 1;
    return has_mark() ? 2 : result.verdict == Verdict::undecided ? 3 : 4;
  }

  std::string_view text;
  std::string_view how;
  Result result;
};

}  // namespace

Result grade_answer(const Exercise& exercise, Written answer, const Caveats& caveats) {
  std::vector<Attempted> all{{answer.text, "as it stands", grade_answer(exercise, answer)}};
  for (const Caveats::OtherText& other : caveats.other_texts)
    all.push_back({other.text, other.how, grade_answer(exercise, other.text)});
  if (const auto& [text, how] = caveats.unless_right; !text.empty() && all[0].rank() > 1) {
    Attempted other{text, how, grade_answer(exercise, text)};
    if (other.has_mark() || other.result.likely_verdict() == Verdict::correct)
      all.push_back(std::move(other));
  }
  const Attempted& best = *std::min_element(
      all.begin(), all.end(), [](const auto& a, const auto& b) { return a.rank() < b.rank(); });
  Result result = best.result;
  if (&best != all.data()) {
    // Its places are not places in the answer's own text.
    result.forget_places();
    result.say("reading", fmt::format("The text was read {}.", best.how));
  }
  Doubts doubts;
  for (const Doubt& doubt : caveats.doubts) {
    if (doubt.counts(result.likely_verdict() == Verdict::correct)) doubts.push_back(doubt);
  }
  const auto rival = std::find_if(all.begin(), all.end(), [&](const Attempted& other) {
    return other.has_mark() && best.has_mark() &&
           (other.result.verdict != result.verdict || other.result.credit != result.credit);
  });
  if (rival != all.end())
    doubts.push_back({fmt::format("The text gets another mark if it is read {}.", rival->how)});
  const bool is_unread = result.verdict == Verdict::invalid ||
                         (!result.messages.empty() && result.messages[0].code == "no-piece");
  if (is_unread && !caveats.if_unreadable.empty()) doubts.push_back({caveats.if_unreadable});
  if (doubts.empty() || result.verdict == Verdict::missing) return result;
  result.unopened |= result.verdict == Verdict::invalid;
  withhold(result, doubts, [&] { return without_leftovers(best.text, {}); });
  return result;
}

}  // namespace myhill
