#include "grader/intake/layout/student_files.hpp"

#include <fmt/format.h>

#include <set>

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/intake/submissions/shares.hpp"
#include "grader/intake/submissions/submission_file.hpp"
#include "grader/spec/reason.hpp"
#include "grader/system/files.hpp"

namespace myhill {
namespace {

using Role = Classified::Role;

class StudentFiles {
 public:
  StudentFiles(const std::vector<OwnedFile>& files, const IntakeContext& context)
      : files_(files), context_(context) {
    for (const OwnedFile& owned : files) {
      const Classified& each = *owned.classified;
      const InputFile& file = *each.file;
      if (file.type == InputFile::Type::gap) gap_ = &file;
      has_files_for_this_ |= owned.belongs == Belongs::here;
      if (file.problem || trim(file.text).empty() || exercise_of_reason(owned)) continue;
      if (owned.exercise && !each.is_cut()) has_own_file_.insert(owned.exercise->exercise);
      if (owned.exercise || each.is_cut() || each.role == Role::document) {
        has_answers_ = true;
      } else if (could_be_an_answer(each)) {
        ++unnamed_;
      }
    }
  }

  void read() {
    for (const OwnedFile& owned : files_) read_file(owned);
  }

 private:
  static bool could_be_an_answer(const Classified& each) {
    return each.role == Role::work && each.name() != "link.html" &&
           !lower(each.name()).starts_with("readme");
  }

  [[nodiscard]] const Exercise& exercise(std::uint32_t index) const {
    return *context_.assignment().exercises[index];
  }

  // For "q1 reason.txt", or "reason.txt" where there is one exercise.
  [[nodiscard]] std::optional<std::uint32_t> exercise_of_reason(const OwnedFile& owned) const {
    const std::uint32_t index = owned.exercise ? owned.exercise->exercise : 0;
    const bool is_known = owned.exercise || context_.assignment().exercises.size() == 1;
    return is_known && exercise(index).reason_points && is_for_a_reason(owned.classified->name())
               ? std::optional(index)
               : std::nullopt;
  }

  // What else could a YAML or JSON file be that is named after a student?
  [[nodiscard]] bool is_meant_as_document(const OwnedFile& owned) const {
    const InputFile& file = *owned.classified->file;
    const std::string extension = extension_of(file.name());
    const bool is_automaton =
        context_.assignment().exercises.size() == 1 && has(file.text, "transitions");
    return is_one_of(extension, {"yaml", "yml", "json", "jsonl"}) && !file.problem &&
           !owned.exercise && !is_automaton &&
           (owned.owner.source.empty() || (extension == "json" && !has(file.text, "transitions")));
  }

  // Numbered lines are not the answers to exercises that have files of their own.
  [[nodiscard]] bool is_to_be_cut(const Classified& each) const {
    if (!each.is_cut()) return false;
    const auto is_taken = [&](const Answer& section) {
      return has_own_file_.contains(section.exercise);
    };
    return each.sections->is_marked || !each.sections->is_numbered ||
           std::none_of(each.sections->answers.begin(), each.sections->answers.end(), is_taken);
  }

  void read_file(const OwnedFile& owned) {
    const Classified& each = *owned.classified;
    const InputFile& file = *each.file;
    const bool is_set_aside = owned.belongs == Belongs::elsewhere && has_files_for_this_;
    if (!is_set_aside &&
        (each.role == Role::document || (each.role == Role::work && is_meant_as_document(owned))))
      return read_submission_file(file, owned.owner, context_);
    Submission submission{
        owned.owner.identity, {}, {owned.owner.source.empty() ? file.shown : owned.owner.source}};
    if (file.type == InputFile::Type::empty_folder) {
      submission.sources.clear();
      return context_.class_register.add(std::move(submission), nullptr);
    }
    if (is_set_aside) {
      leave_unused(file, "its path names another assignment", submission);
    } else if (file.problem) {
      read_unopened(owned, submission);
    } else if (trim(file.text).empty()) {
      if (!each.platform || !each.platform->text)
        context_.class_register.leave_unused(file, "it is empty", submission.who.student);
    } else if (each.names_its_students()) {
      leave_unused(file, "it lists a class, but is among one student's files", submission);
    } else if (each.name() == "link.html") {
      leave_unused(file, "it is a link to a web page, and links are not followed", submission);
    } else if (const auto index = exercise_of_reason(owned)) {
      submission.answers.push_back(whole_file(file, *index));
      submission.answers.back().is_reason = true;
    } else if (is_to_be_cut(each)) {
      read_sections(*each.sections, file, submission);
    } else if (owned.exercise) {
      read_named(owned, submission);
    } else if (context_.assignment().exercises.size() == 1 && !has_answers_ && unnamed_ == 1 &&
               could_be_an_answer(each)) {
      submission.answers.push_back(whole_file(file, 0));
    } else {
      leave_unused(file,
                   each.mentions.empty()
                       ? "its name has no exercise, and no one numbering in it runs through them"
                       : fmt::format("its name fits several exercises ({})",
                                     context_.matcher.ids_of(each.mentions)),
                   submission);
    }
    if (each.platform && !each.platform->comment.empty()) {
      const std::string why = fmt::format("The comment in {} was not used.", file.shown);
      context_.class_register.notice({"unused-line", why, file.shown, submission.who.student});
      explain_unanswered(submission, unused_text("unused-line", why, each.platform->comment));
    }
    add_doubts(owned, submission);
    context_.class_register.add(std::move(submission), &file);
  }

  [[nodiscard]] Answer whole_file(const InputFile& file, std::uint32_t index) const {
    return myhill::whole_file(file, Origin::of_file(file.shown), index, exercise(index));
  }

  void leave_unused(const InputFile& file, std::string_view reason, Submission& submission) {
    context_.class_register.leave_unused(file, reason, submission.who.student);
    context_.class_register.may_replace_answers(submission.who, file);
    explain_unanswered(
        submission,
        unused_text("unused-file", fmt::format("{} was not used: {}.", file.shown, reason),
                    file.text));
  }

  void read_unopened(const OwnedFile& owned, Submission& submission) {
    const InputFile& file = *owned.classified->file;
    explain_unanswered(submission, {file.problem->result, "", 0, file.shown, file.problem->digest});
    if (!owned.exercise) {
      context_.class_register.may_replace_answers(submission.who, file);
      return context_.class_register.leave_unused(file, file.problem->why_unused(),
                                                  submission.who.student);
    }
    submission.answers.push_back({owned.exercise->exercise,
                                  "",
                                  Origin::of_file(file.shown),
                                  {file.problem, &file.problem->result}});
  }

  void read_sections(const Sections& sections, const InputFile& file, Submission& submission) {
    for (const std::string& text :
         add_sections(sections, file.text, file.shown, context_.assignment(), submission))
      context_.class_register.notice({"unused-line", text, file.shown, submission.who.student});
  }

  // Several answers may stand in one file without any heading.
  void allow_for_more(const OwnedFile& owned, Answer& answer) const {
    const std::string_view text = trim(answer.text);
    if (text.starts_with('<') || text.starts_with('{')) return;
    const Exercise& asked = exercise(answer.exercise);
    // An essay has paragraphs anyway, and this student gives exercises files of their own.
    const bool is_an_essay_among_files =
        asked.checker->marks() == Checker::Marks::by_a_person && has_own_file_.size() > 1;
    answer.may_hold_more =
        !is_an_essay_among_files && has(text, asked.traits.is_one_regex() ? "\n" : "\n\n");
    const std::string_view name = owned.classified->name();
    if (owned.classified->mentions.empty()) return;
    std::string_view rest = trim(name.substr(std::min(owned.exercise->place.end, name.size())));
    for (const std::string_view joint : {"&", "+", ",", "-", "and", "to", "_and_", "_"}) {
      if (!consume(rest, joint)) continue;
      const std::vector<NameWord> words = name_words(rest);
      const Question* other = words.empty() ? nullptr : context_.matcher.question({words[0].text});
      if (other != nullptr && other->exercise > answer.exercise &&
          text.find_first_of("\n,;") != std::string_view::npos) {
        answer.may_hold_more = true;
        answer.own_caveats().if_unreadable = "By its name, the file may hold several answers.";
      }
      break;
    }
  }

  void read_named(const OwnedFile& owned, Submission& submission) {
    const Classified& each = *owned.classified;
    const InputFile& file = *each.file;
    const std::uint32_t index = owned.exercise->exercise;
    submission.answers.push_back(whole_file(file, index));
    allow_for_more(owned, submission.answers.back());
    if (owned.exercise->fit == Fit::position)
      submission.answers.back().doubt(placed_by_position(exercise(index)));
    std::vector<std::uint32_t> perhaps =
        each.sections ? each.sections->perhaps : std::vector<std::uint32_t>{};
    if (each.sections) {
      for (const Answer& section : each.sections->answers) perhaps.push_back(section.exercise);
    }
    // With the ids q1 and q1.1, Canvas's "q1-1.txt" could be either.
    const bool is_renamed = each.platform && !each.platform->name_if_renamed.empty();
    const auto as_it_stands =
        is_renamed ? sole(context_.matcher.in_file_name(each.name())) : std::nullopt;
    if (as_it_stands && as_it_stands->exercise != index &&
        as_it_stands->place.begin <= owned.exercise->place.begin) {
      perhaps.push_back(as_it_stands->exercise);
      submission.answers.back().doubt({fmt::format("The name of {} fits {} too.", file.shown,
                                                   exercise(as_it_stands->exercise).id),
                                       {},
                                       true});
    }
    for (const std::uint32_t other : perhaps) {
      submission.answers.push_back(
          perhaps_in(other, file.text, Origin::of_file(file.shown),
                     fmt::format("It may be in {}, which was read as the answer to {}.", file.shown,
                                 exercise(index).id)));
    }
  }

  void add_doubts(const OwnedFile& owned, Submission& submission) const {
    for (Answer& answer : submission.answers) {
      for (const Doubt& doubt : owned.owner.doubts) answer.doubt(doubt);
      if (gap_ != nullptr)
        answer.doubt({fmt::format("Part of {} could not be read, and may hold a later attempt.",
                                  gap_->shown),
                      {},
                      true});
    }
  }

  const std::vector<OwnedFile>& files_;
  const IntakeContext& context_;
  std::set<std::uint32_t> has_own_file_;
  const InputFile* gap_ = nullptr;
  std::size_t unnamed_ = 0;
  bool has_answers_ = false;
  bool has_files_for_this_ = false;  // by the assignment's number in their paths
};

}  // namespace

void read_student_files(const std::vector<OwnedFile>& files, const IntakeContext& context) {
  StudentFiles(files, context).read();
}

}  // namespace myhill
