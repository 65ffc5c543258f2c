#include "grader/intake/submission.hpp"

#include <fmt/core.h>

#include "core/support/text.hpp"

namespace myhill {
namespace {

// Sorts by exercise, and drops copies of one answer.
void tidy(std::vector<Answer>& answers) {
  const auto by_exercise = [](const Answer& a, const Answer& b) { return a.exercise < b.exercise; };
  if (!std::is_sorted(answers.begin(), answers.end(), by_exercise))
    std::stable_sort(answers.begin(), answers.end(), by_exercise);
  const auto same = [](const Answer& a, const Answer& b) {
    return a.exercise == b.exercise && !a.problem && !b.problem && trim(a.text) == trim(b.text);
  };
  answers.erase(std::unique(answers.begin(), answers.end(), same), answers.end());
}

}  // namespace

void explain_unanswered(Submission& submission, const Result& cause) {
  constexpr std::size_t most_messages = 10;
  Result combined =
      submission.when_unanswered ? *submission.when_unanswered : Result{cause.verdict};
  if (combined.verdict == Verdict::missing || cause.verdict == Verdict::undecided)
    combined.verdict = cause.verdict;
  combined.unopened |= cause.unopened;
  for (const Message& message : cause.messages) {
    if (combined.messages.size() < most_messages) combined.messages.push_back(message);
  }
  submission.when_unanswered = std::make_shared<const Result>(std::move(combined));
}

void Register::add(Submission submission) {
  std::erase_if(submission.answers,
                [](const Answer& answer) { return !answer.problem && trim(answer.text).empty(); });
  const auto [entry, fresh] =
      position_of_.try_emplace(lower(submission.who.student), input_.submissions.size());
  if (fresh) return input_.submissions.push_back(std::move(submission));
  Submission& known = input_.submissions[entry->second];
  for (std::string& source : submission.sources) {
    if (!holds(known.sources, source)) known.sources.push_back(std::move(source));
  }
  for (std::string& alias : submission.who.aliases) {
    if (!holds(known.who.aliases, alias)) known.who.aliases.push_back(std::move(alias));
  }
  std::move(submission.answers.begin(), submission.answers.end(),
            std::back_inserter(known.answers));
  if (submission.when_unanswered) explain_unanswered(known, *submission.when_unanswered);
}

ClassInput Register::finish() {
  std::vector<Submission>& submissions = input_.submissions;
  const auto by_student = [](const Submission& a, const Submission& b) {
    return a.who.student < b.who.student;
  };
  if (!std::is_sorted(submissions.begin(), submissions.end(), by_student))
    std::sort(submissions.begin(), submissions.end(), by_student);
  for (Submission& submission : submissions) {
    tidy(submission.answers);
    if (submission.sources.size() < 2) continue;
    notice({"duplicate-submission",
            fmt::format("{} has {} submissions: {}.", submission.who.student,
                        submission.sources.size(), abridge(join(submission.sources, ", "), 1000)),
            submission.sources.back(), submission.who.student});
  }
  return std::move(input_);
}

}  // namespace myhill
