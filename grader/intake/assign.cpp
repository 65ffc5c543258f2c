#include "grader/intake/assign.hpp"

#include <fmt/format.h>

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/intake/layout/stated_students.hpp"
#include "grader/intake/sheets/sheet.hpp"
#include "grader/intake/submissions/submission_file.hpp"
#include "grader/system/files.hpp"

namespace myhill {
namespace {

using NamedBy = Layout::Student::NamedBy;
using Role = Classified::Role;
using Type = InputFile::Type;

// The path as far as the part at `depth`.
std::string path_to(const InputFile& file, std::size_t depth) {
  std::string path = file.shown;
  for (std::size_t i = depth + (file.type == Type::gap ? 2 : 1); i < file.parts.size(); ++i)
    path.resize(std::min(path.size(), path.rfind('/')));
  return path;
}

Owner by_stem(const InputFile& file) { return {{std::string(without_extensions(file.name()))}}; }

bool is_named_as_a_table(const InputFile& file) {
  return is_listed(extension_of(file.name()), "csv tsv xlsx xls ods jsonl ndjson");
}

bool is_named_by_a_device(const InputFile& file) {
  const std::vector<NameWord> words = name_words(file.name());
  return !words.empty() && (file.problem || !trim(file.text).empty()) &&
         (is_picture_word(words[0].text) || is_listed(words[0].text, "untitled document"));
}

class Assigner {
 public:
  Assigner(std::span<const Classified> files, const Layout& layout, const IntakeContext& context)
      : files_(files),
        layout_(layout),
        context_(context),
        belongs_(which_assignment(files, layout, context.assignment())),
        files_of_(layout.students.size()) {}

  void assign() {
    for (const Classified& each : files_) has_others_ |= each.platform || each.names_its_students();
    is_small_ = !has_others_ && layout_.students.size() <= 1;
    for (const Layout::Student& student : layout_.students)
      has_loose_files_ |= student.named_by == NamedBy::file;
    for (std::size_t i = 0; i < files_.size(); ++i) require_whole(i);
    for (std::size_t i = 0; i < files_.size(); ++i) sort(i);
    offer_hidden_files();
    for (auto& [key, files] : platform_files_) read_student_files(files, context_);
    const StatedStudents claims(files_, layout_, context_);
    for (std::size_t student = 0; student < files_of_.size(); ++student) {
      std::vector<OwnedFile> files;
      for (const std::uint32_t index : files_of_[student]) files.push_back(owned(index));
      claims.settle(layout_.students[student], files);
      read_student_files(files, context_);
    }
  }

 private:
  [[nodiscard]] bool is_in_a_students_folder(std::size_t index) const {
    const Layout::Seat& seat = layout_.seats[index];
    return files_[index].platform ||
           (seat.student != Layout::nobody && seat.depth + 1 < files_[index].file->parts.size() &&
            layout_.students[seat.student].named_by != NamedBy::argument);
  }

  void require_whole(std::size_t index) const {
    const InputFile& file = *files_[index].file;
    const Layout::Seat& seat = layout_.seats[index];
    if (!file.problem || files_[index].platform) return;
    bool holds_a_class = false;
    if (file.type == Type::gap) {
      // What is left of a class may look like one student.
      const bool is_all_there_is =
          is_small_ && (seat.depth == 0 || seat.depth + 2 == file.parts.size()) &&
          (seat.depth > 0 || file.parts.size() == 2 || !has_other_work(index));
      holds_a_class = seat.student == Layout::nobody || is_all_there_is || may_be_a_download(index);
    } else if (is_named_as_a_table(file) && !seat.exercise && !is_in_a_students_folder(index)) {
      const bool is_a_students = seat.student != Layout::nobody &&
                                 is_id_like(layout_.students[seat.student].who.student) &&
                                 !is_small_;
      holds_a_class = !is_a_students && (file.parts.size() == 1 || is_small_ ||
                                         !is_listed(extension_of(file.name()), "xls ods"));
    } else {
      holds_a_class = files_.size() == 1 &&
                      (file.problem->result.verdict == Verdict::undecided ||
                       has(file.problem->cause, "--encoding")) &&
                      is_listed(extension_of(file.name()), "json yaml yml");
    }
    if (holds_a_class) throw_not_whole(file, file.problem->cause);
  }

  // An archive cut so early that nothing in it says what it is must look like a student's by its
  // name.
  [[nodiscard]] bool may_be_a_download(std::size_t index) const {
    const InputFile& archive = *files_[index].file;
    const Layout::Seat& seat = layout_.seats[index];
    const std::string inside = archive.shown + "/";
    bool has_answers = false;
    for (std::size_t i = 0; i < files_.size(); ++i) {
      if (i == index || !files_[i].file->shown.starts_with(inside)) continue;
      if (files_[i].platform) return true;
      if (files_[i].names_its_students()) return seat.depth + 2 == archive.parts.size();
      has_answers |= layout_.seats[i].exercise.has_value();
    }
    const std::string& name = layout_.students[seat.student].who.student;
    return !has_answers && seat.depth + 2 == archive.parts.size() &&
           (seat.depth == 0 || has_others_) && !is_id_like(name) && !context_.roster.knows(name);
  }

  [[nodiscard]] bool has_other_work(std::size_t index) const {
    const std::string& archive = files_[index].file->shown;
    for (std::size_t i = 0; i < files_.size(); ++i) {
      if (layout_.seats[i].exercise && !files_[i].file->shown.starts_with(archive)) return true;
    }
    return false;
  }

  void sort(std::size_t index) {
    const Classified& each = files_[index];
    const InputFile& file = *each.file;
    const std::uint32_t student = layout_.seats[index].student;
    if (each.role == Role::nothing) {
      // A repository's hidden files would bury the other notices.
      const bool is_in_hidden_folder =
          std::any_of(file.parts.begin(), file.parts.end() - 1, [](const std::string& part) {
            return part.starts_with('.') || part == "__MACOSX" || part == "feedback";
          });
      return is_in_hidden_folder ? context_.class_register.pass_over(file, file.why_clutter)
                                 : context_.class_register.leave_unused(file, file.why_clutter);
    }
    if (each.platform) return sort_platform_file(index);
    const bool is_stray_table = is_listed(extension_of(file.name()), "csv tsv xlsx") &&
                                !file.problem && each.role == Role::work &&
                                !layout_.seats[index].exercise && !each.is_cut() &&
                                !is_in_a_students_folder(index) &&
                                (student == Layout::nobody || file.parts.size() == 1 ||
                                 !is_id_like(layout_.students[student].who.student));
    if (student != Layout::nobody && !is_stray_table)
      return files_of_[student].push_back(static_cast<std::uint32_t>(index));
    if (!file.encoding_fault.empty() && (is_stray_table || each.names_its_students()))
      throw_not_whole(file, file.encoding_fault);
    if (!file.hidden_sheets.empty()) context_.class_register.note_unclaimed_work();
    if (is_stray_table || each.role == Role::sheet) return read_sheet(file, context_);
    if (each.role != Role::work) return read_submission_file(file, by_stem(file), context_);
    if (file.type != Type::empty_folder) leave_unowned(index);
  }

  void sort_platform_file(std::size_t index) {
    const Classified& each = files_[index];
    context_.class_register.describe(*each.file, each.platform->is_late,
                                     each.platform->owners.size() > 1 && !each.platform->text);
    for (const Identity& owner : each.platform->owners) {
      platform_files_[owner.student + "\n" + join(owner.aliases, "\n")].push_back(
          owned_by({owner, true, "the download"}, index,
                   exercise_below(each, each.platform->depth, context_.matcher)));
    }
  }

  // Each to the student in whose folder it lies.
  void offer_hidden_files() {
    const auto may_be_work = [](const Classified& each) {
      return each.role == Role::nothing && !each.mentions.empty();
    };
    if (std::none_of(files_.begin(), files_.end(), may_be_work)) return;
    std::map<std::string, std::vector<Identity>> owners_of;
    for (std::size_t i = 0; i < files_.size(); ++i) {
      const Layout::Seat& seat = layout_.seats[i];
      if (files_[i].platform) {
        owners_of.try_emplace(path_to(*files_[i].file, files_[i].platform->depth),
                              files_[i].platform->owners);
      } else if (seat.student != Layout::nobody) {
        owners_of.try_emplace(path_to(*files_[i].file, seat.depth), 1,
                              layout_.students[seat.student].who);
      }
    }
    for (const Classified& each : files_) {
      if (!may_be_work(each)) continue;
      auto owners = owners_of.end();
      for (std::size_t depth = each.file->parts.size() - 1;
           owners == owners_of.end() && depth-- > 0;)
        owners = owners_of.find(path_to(*each.file, depth));
      for (const Mention& mention : each.mentions) {
        if (owners == owners_of.end()) {
          context_.class_register.may_belong_to_anyone(*each.file, mention.exercise);
          continue;
        }
        const Answer perhaps = perhaps_in(
            mention.exercise, "", Origin::of_file(each.file->shown),
            fmt::format("It may be in {}, which is hidden and was not read.", each.file->shown));
        for (const Identity& who : owners->second) context_.class_register.may_answer(who, perhaps);
      }
    }
  }

  void leave_unowned(std::size_t index) {
    const Classified& each = files_[index];
    const InputFile& file = *each.file;
    const std::optional<Mention>& exercise = layout_.seats[index].exercise;
    if (file.parts.size() == 1 && is_small_ && layout_.students.empty())
      return read_student_files({{&each, by_stem(file), exercise}}, context_);
    const bool has_answers = exercise || each.is_cut();
    context_.class_register.leave_unused(
        file, file.problem  ? file.problem->cause
              : has_answers ? "it is in no student's folder, and its name is no student's"
                            : "it is not a submission, and is in no student's folder");
    std::vector<std::string> words;
    for (std::size_t i = 1; i < file.parts.size(); ++i) {
      for (std::string& word : words_of(replace_all(file.parts[i], "_", " ")))
        words.push_back(std::move(word));
    }
    if (any_listed(words, "key keys solution solutions template example examples sample handout"))
      return;
    if (file.problem) context_.class_register.note_unclaimed_work();
    if (exercise) context_.class_register.may_belong_to_anyone(file, exercise->exercise);
    if (!has_answers && is_named_by_a_device(file) && has_loose_files_) {
      for (std::uint32_t i = 0; i < context_.assignment().exercises.size(); ++i)
        context_.class_register.may_belong_to_anyone(file, i);
    }
    if (!each.is_cut()) return;
    for (const Answer& section : each.sections->answers)
      context_.class_register.may_belong_to_anyone(file, section.exercise);
  }

  [[nodiscard]] OwnedFile owned(std::size_t index) const {
    const InputFile& file = *files_[index].file;
    const Layout::Seat& seat = layout_.seats[index];
    const Layout::Student& student = layout_.students[seat.student];
    Owner owner{student.who};
    const auto is_an_exercise = [&](const std::string& part) {
      return context_.matcher.by_label(part).has_value();
    };
    if (seat.exercise && seat.depth > 1 &&
        std::any_of(file.parts.begin() + 1, file.parts.begin() + seat.depth, is_an_exercise)) {
      owner.source = path_to(file, 0);
    } else if (seat.depth + 1 < file.parts.size()) {
      owner.source = path_to(file, seat.depth);
    } else if (seat.exercise && files_[index].role == Role::work) {
      owner.source = file.parts.size() == 1 ? "the files named in the call"
                                            : path_to(file, file.parts.size() - 2);
    }
    if (!student.doubt.empty()) owner.doubts.push_back({student.doubt});
    if (const std::string& other = seat.also_named; !other.empty()) {
      const std::string conflict =
          fmt::format("{} is among the files of {}, but has the name of {}.", file.shown,
                      quote(student.who.student), quote(other));
      owner.doubts.push_back({conflict});
      context_.class_register.notice({"conflict", conflict, file.shown, student.who.student});
      context_.class_register.may_belong_to(other, unused_text("conflict", conflict, file.text));
    } else if (student.may_be_several) {
      owner.doubts.push_back(
          {fmt::format("{} may hold the work of several students. If so, say that with --layout.",
                       owner.source)});
    }
    return owned_by(std::move(owner), index, seat.exercise);
  }

  [[nodiscard]] OwnedFile owned_by(Owner owner, std::size_t index,
                                   std::optional<Mention> exercise) const {
    if (belongs_[index] == Belongs::elsewhere)
      owner.doubts.push_back(
          {fmt::format("The path of {} names another assignment.", files_[index].file->shown),
           {},
           true});
    return {&files_[index], std::move(owner), exercise, belongs_[index]};
  }

  std::span<const Classified> files_;
  const Layout& layout_;
  const IntakeContext& context_;
  std::vector<Belongs> belongs_;
  std::vector<std::vector<std::uint32_t>> files_of_;
  std::map<std::string, std::vector<OwnedFile>> platform_files_;
  bool has_others_ = false;       // files that say themselves whose they are
  bool has_loose_files_ = false;  // of students who have no folder
  bool is_small_ = false;         // it has one student at most
};

}  // namespace

void assign_files(std::span<const Classified> files, const Layout& layout,
                  const IntakeContext& context) {
  Assigner(files, layout, context).assign();
}

}  // namespace myhill
