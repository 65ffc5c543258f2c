#include "grader/grading/fingerprint.hpp"

#include <fmt/format.h>

#include "core/notation/text/prose.hpp"

namespace myhill {
namespace {

bool points_to_a_file(std::string_view text) {
  return any_listed(words_of(text.substr(0, 100'000)),
                    "attached attachment enclosed scan scanned photo picture image figure drawing "
                    "pdf png jpg upload uploaded file");
}

std::uint64_t current_hash(const Submission& submission, const Mark& mark, std::size_t exercise) {
  std::uint64_t hash = stable_hash("");
  for (const Answer& answer : mark.attempts) {
    const std::uint64_t more = answer.pictures_digest != 0 ? answer.pictures_digest : answer.digest;
    hash = stable_hash("\n", stable_hash(trim(answer.text), hash + more));
    if (answer.reason) hash = stable_hash(trim(*answer.reason), hash);
  }
  if (!submission.unread) return hash;
  const Extent extent = extent_of(mark);
  for (const Attachment& attachment : submission.attachments) {
    if (!attachment.is_in_an_answer && is_within(attachment, extent, exercise))
      hash += attachment.scan.digest;
  }
  return extent == Extent::own ? hash : hash + submission.unread->digest;
}

std::uint64_t hash_of_version_1(const Submission& submission, const Mark& mark) {
  std::uint64_t hash = stable_hash("");
  bool is_all_text = !mark.attempts.empty();
  for (const Answer& answer : mark.attempts) {
    hash = fingerprint_with(answer, hash);
    is_all_text &= !answer.problem && !answer.caveats;
  }
  return is_all_text || !submission.unread
             ? hash
             : hash + submission.unread->digest + submission.unread->files_digest;
}

}  // namespace

Extent extent_of(const Mark& mark) {
  const Result& result = *mark.result;
  const auto is_theirs = [](const Answer& answer) { return !answer.is_fallback; };
  if (std::none_of(mark.attempts.begin(), mark.attempts.end(), is_theirs) ||
      result.verdict == Verdict::missing ||
      (mark.answer != nullptr && !mark.answer->problem &&
       (result.verdict == Verdict::invalid ||
        (!result.messages.empty() && result.messages[0].code == "no-piece"))))
    return Extent::everything;
  const auto looks_elsewhere = [](const Answer& answer) {
    return answer.problem || points_to_a_file(answer.text);
  };
  return std::any_of(mark.attempts.begin(), mark.attempts.end(), looks_elsewhere)
             ? Extent::unassigned
             : Extent::own;
}

bool is_within(const Attachment& attachment, Extent extent, std::size_t exercise) {
  return attachment.exercise == exercise || extent == Extent::everything ||
         (extent == Extent::unassigned && !attachment.exercise);
}

std::vector<std::string> fingerprints_of(const MarkedStudent& student, std::size_t exercise) {
  const Mark& mark = student.marks[exercise];
  const std::uint64_t now = current_hash(*student.submission, mark, exercise);
  // The letter keeps YAML and spreadsheets from taking it for a number.
  const auto written = [](std::uint64_t hash) { return fmt::format("h{:016x}", hash); };
  std::vector<std::string> all{written(now)};
  // An earlier form would not notice a change to the reason.
  if (mark.answer != nullptr && mark.answer->reason) return all;
  const std::uint64_t uncut = mark.attempts.size() == 1 ? mark.attempts[0].former_fingerprint : 0;
  for (const std::uint64_t former : {hash_of_version_1(*student.submission, mark), uncut}) {
    if (former != now && former != 0) all.push_back(written(former));
  }
  return all;
}

}  // namespace myhill
