#include "grader/intake/register/attachments.hpp"

#include "core/support/text.hpp"

namespace myhill {
namespace {

void attach_pictures(const InputFile& file, Answer& answer, Submission& submission) {
  const std::vector<Scan>& pictures = file.document->pictures;
  const std::size_t end = answer.first_picture + count_pictures(answer.text);
  const auto attach = [&](const Scan& scan, bool is_the_document) {
    submission.attachments.push_back({file.shown, scan, answer.exercise, true, is_the_document});
  };
  bool are_all_known = !has(answer.text, unread_mark) && end <= pictures.size();
  std::uint64_t digest = 0;
  for (std::size_t i = answer.first_picture; i < std::min(end, pictures.size()); ++i) {
    are_all_known &= pictures[i].size > 0;
    digest = stable_hash(std::to_string(pictures[i].digest), digest);
    if (pictures[i].is_a_picture()) attach(pictures[i], false);
  }
  attach(file.document->whole, true);
  if (are_all_known) answer.pictures_digest = digest;
}

}  // namespace

void attach_scans(const InputFile& file, Submission& submission) {
  if (file.problem && submission.unread) {
    submission.attachments.push_back({file.shown, file.problem->scan,
                                      submission.answers.empty()
                                          ? std::nullopt
                                          : std::optional(submission.answers[0].exercise)});
  }
  // A workbook may hold a whole class.
  if (!file.document || !file.tables.empty()) return;
  for (Answer& answer : submission.answers) {
    if (!answer.problem && (has(answer.text, picture_mark) || has(answer.text, unread_mark)))
      attach_pictures(file, answer, submission);
  }
  if (submission.unread || std::any_of(submission.answers.begin(), submission.answers.end(),
                                       [](const Answer& each) { return each.is_fallback; }))
    submission.attachments.push_back(
        {file.shown, file.document->whole, std::nullopt, !has(file.text, picture_mark), true});
}

void attach_reasons(std::vector<Answer>& answers) {
  const auto is_an_answer = [](const Answer& each) { return !each.is_reason && !each.is_fallback; };
  for (auto begin = answers.begin(), end = begin; begin != answers.end(); begin = end) {
    while (end != answers.end() && end->exercise == begin->exercise) ++end;
    const bool has_an_answer = std::any_of(begin, end, is_an_answer);
    std::string reasons;
    for (auto each = begin; each != end; ++each) {
      each->is_reason &= has_an_answer;
      if (each->is_reason) reasons.append(reasons.empty() ? "" : "\n\n").append(each->text);
    }
    if (reasons.empty()) continue;
    const auto reason = std::make_shared<const std::string>(std::move(reasons));
    for (auto each = begin; each != end; ++each) each->reason = reason;
  }
  std::erase_if(answers, [](const Answer& each) { return each.is_reason; });
}

}  // namespace myhill
