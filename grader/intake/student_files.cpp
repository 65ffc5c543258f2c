#include "grader/intake/student_files.hpp"

#include <fmt/core.h>

#include "core/support/text.hpp"
#include "grader/input/html_text.hpp"
#include "grader/system/files.hpp"

namespace myhill {
namespace {

class StudentFiles {
 public:
  StudentFiles(const Owner& owner, const std::string& source, const IntakeContext& context)
      : owner_(owner), context_(context), submission_{owner.identity, {}, {source}} {}

  void read(const std::vector<OwnedFile>& files) {
    for (const OwnedFile& owned : files) {
      if (owned.file->is_empty_folder) continue;
      if (owned.parts.back() == "link.html") {
        unused(*owned.file, "it is a link to a web page, and links are not followed");
      } else if (is_html(owned.file->text)) {
        pages_.push_back(std::make_unique<InputFile>(*owned.file));
        pages_.back()->text = html_to_text(owned.file->text, true);
        sort({pages_.back().get(), owned.parts});
      } else {
        sort(owned);
      }
    }
    for (const Answer& unreadable : unreadable_) keep_unless_superseded(unreadable);
    place_unnamed();
    // A document is a submission in itself, and may name another student than the folder does.
    if (has_document_) submission_.sources.clear();
    if (!has_document_ || !submission_.answers.empty())
      context_.class_register.add(std::move(submission_));
  }

 private:
  void unused(const InputFile& file, std::string_view reason) {
    report_unused(context_.class_register, file.shown, reason, submission_.who.student);
    explain_unanswered(submission_,
                       Result::with_message(Verdict::missing, "unused-file",
                                            fmt::format("No answer was found. {} was not used: {}.",
                                                        file.shown, reason)));
  }

  static Answer answer_from(const InputFile& file, std::uint32_t exercise) {
    return {exercise, file.text, Origin::of_file(file.shown), file.problem};
  }

  void sort(const OwnedFile& owned) {
    const InputFile& file = *owned.file;
    if (is_document(file)) {
      has_document_ = true;
      return read_document(file, owner_, context_);
    }
    const NameMatch match = match_file(owned, context_.matcher);
    if (match.exercise)
      return (file.problem ? unreadable_ : submission_.answers)
          .push_back(answer_from(file, *match.exercise));
    std::vector<Answer> labelled =
        labelled_answers(file.text, Origin::of_file(file.shown), context_.matcher);
    if (!labelled.empty() && !lower(file.name()).starts_with("readme")) {
      std::move(labelled.begin(), labelled.end(), std::back_inserter(submission_.answers));
    } else if (!match.rivals.empty()) {
      unused(file, fmt::format("its name fits several exercises ({})", join(match.rivals, ", ")));
    } else {
      unnamed_.push_back(&file);
    }
  }

  // A picture beside the file that it shows is not a second answer.
  void keep_unless_superseded(const Answer& unreadable) {
    const auto same_exercise = [&](const Answer& other) {
      return other.exercise == unreadable.exercise && !other.problem;
    };
    if (unreadable.problem->verdict == Verdict::invalid &&
        (has_document_ ||
         std::any_of(submission_.answers.begin(), submission_.answers.end(), same_exercise))) {
      return report_unused(context_.class_register, *unreadable.origin.file,
                           cause_of(*unreadable.problem, *unreadable.origin.file),
                           submission_.who.student);
    }
    submission_.answers.push_back(unreadable);
  }

  static std::string_view cause_of(const Result& problem, const std::string& file) {
    return std::string_view(problem.messages[0].text).substr(file.size() + 2);
  }

  void place_unnamed() {
    const auto could_be_answer = [](const InputFile* file) {
      return !file->problem && !lower(file->name()).starts_with("readme");
    };
    const bool one_fits = context_.matcher.assignment().exercises.size() == 1 &&
                          submission_.answers.empty() && !has_document_ &&
                          std::count_if(unnamed_.begin(), unnamed_.end(), could_be_answer) == 1;
    for (const InputFile* file : unnamed_) {
      if (one_fits && could_be_answer(file)) {
        submission_.answers.push_back(answer_from(*file, 0));
      } else if (!file->problem) {
        unused(*file, "its name matches no exercise");
      } else {
        report_unused(context_.class_register, file->shown, cause_of(*file->problem, file->shown),
                      submission_.who.student);
        explain_unanswered(submission_, *file->problem);
      }
    }
  }

  const Owner& owner_;
  const IntakeContext& context_;
  Submission submission_;
  std::vector<std::unique_ptr<InputFile>> pages_;
  std::vector<Answer> unreadable_;
  std::vector<const InputFile*> unnamed_;
  bool has_document_ = false;
};

}  // namespace

NameMatch match_file(const OwnedFile& owned, const ExerciseMatcher& matcher) {
  NameMatch match = matcher.by_file_name(owned.parts.back());
  for (std::size_t i = owned.parts.size() - 1; i-- > 0 && !match.exercise && match.rivals.empty();)
    match.exercise = matcher.by_id(owned.parts[i]);
  return match;
}

void read_student_files(const std::vector<OwnedFile>& files, const Owner& owner,
                        const std::string& source, const IntakeContext& context) {
  StudentFiles(owner, source, context).read(files);
}

}  // namespace myhill
