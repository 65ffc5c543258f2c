#include "grader/intake/folders.hpp"

#include <fmt/core.h>

#include <map>
#include <set>

#include "core/support/text.hpp"
#include "grader/intake/archive.hpp"
#include "grader/intake/student_files.hpp"
#include "grader/system/files.hpp"

namespace myhill {
namespace {

struct Folder {
  std::string name;
  std::size_t depth = 0;  // the number of path parts down to and including it
  std::vector<const InputFile*> files{};
  std::map<std::string, std::unique_ptr<Folder>> children{};
  std::vector<const InputFile*> all_below{};
};

std::string letters_of(std::string_view name) {
  std::string letters = loose_name(name);
  std::erase_if(letters, [](char c) { return is_digit(c); });
  return letters;
}

// Names that say what is inside rather than whose it is.
bool is_generic(std::string_view name) {
  return is_one_of(letters_of(name),
                   {"class", "submissions", "submission", "students", "section", "answers",
                    "answer", "solutions", "solution", "hw", "homework", "assignment", "export",
                    "download", "files", "src", "work", "myanswers"});
}

bool is_version(std::string_view name) {
  return is_one_of(letters_of(name), {"old", "new", "draft", "final", "backup", "copy", "v",
                                      "version", "attempt", "try"});
}

std::string stem_of(const InputFile& file) {
  const std::string name = without_archive_extension(file.name());
  return name != file.name() ? name : std::filesystem::path(name).stem().string();
}

class Layout {
 public:
  Layout(const SheetOptions& sheet_options, const IntakeContext& context)
      : sheet_options_(sheet_options), context_(context) {}

  void read(const std::vector<const InputFile*>& files, bool one_argument) {
    Folder root;
    for (const InputFile* file : files) {
      Folder* folder = &root;
      for (std::size_t i = 0; i + 1 < file->parts.size(); ++i) {
        std::unique_ptr<Folder>& child = folder->children[file->parts[i]];
        if (!child) child = std::make_unique<Folder>(Folder{file->parts[i], i + 1});
        folder = child.get();
        folder->all_below.push_back(file);
      }
      if (!file->is_empty_folder) folder->files.push_back(file);
      if (file->parts.size() > 1 && is_document(*file)) ++uses_of_stem_[stem_of(*file)];
    }
    const Folder* only =
        one_argument && root.children.size() == 1 ? root.children.begin()->second.get() : nullptr;
    read_class(only != nullptr && (!has_own_answers(*only) || holds_several(*only)) ? *only : root,
               "");
  }

 private:
  [[nodiscard]] NameMatch match(const InputFile& file) const {
    return context_.matcher.by_file_name(file.name());
  }

  [[nodiscard]] bool is_class_sheet(const InputFile& file) const {
    return is_sheet(file, sheet_options_, context_.matcher);
  }

  // Files like s001_q1.txt and s002_q1.txt side by side.
  [[nodiscard]] bool is_flat(const Folder& folder) const {
    std::set<std::string> prefixes;
    for (const InputFile* file : folder.files) {
      if (const NameMatch found = match(*file); found.exercise && !is_document(*file))
        prefixes.insert(lower(found.prefix));
    }
    return prefixes.size() > 1 && !prefixes.contains("");
  }

  [[nodiscard]] bool has_own_answers(const Folder& folder) const {
    const auto is_answer = [&](const InputFile* file) {
      return match(*file).exercise && !is_document(*file) && !is_class_sheet(*file);
    };
    const auto is_exercise_folder = [&](const auto& child) {
      return context_.matcher.by_id(child.first) && child.second->all_below.size() < 3 &&
             child.second->children.empty();
    };
    return (std::any_of(folder.files.begin(), folder.files.end(), is_answer) && !is_flat(folder)) ||
           (!folder.children.empty() &&
            std::all_of(folder.children.begin(), folder.children.end(), is_exercise_folder));
  }

  // Recursion is bounded by the depth of folders that the tree reader allows.
  [[nodiscard]] bool holds_several(const Folder& folder) const {
    std::size_t documents = 0;
    for (const InputFile* file : folder.files) {
      if (is_json_lines(*file) || is_class_sheet(*file)) return true;
      documents += is_document(*file) && !is_generic(stem_of(*file)) ? 1 : 0;
    }
    if (documents > 1 || is_flat(folder)) return true;
    std::set<std::uint32_t> answered;
    for (const auto& [name, child] : folder.children) {
      if (is_version(name)) continue;
      std::set<std::uint32_t> here;
      for (const InputFile* file : child->all_below) {
        if (const auto exercise = is_document(*file) ? 0 : match(*file).exercise)
          here.insert(*exercise);
      }
      answered.merge(here);
      if (!here.empty() || holds_several(*child)) return true;
    }
    return !has_own_answers(folder) && is_generic(folder.name) && !folder.children.empty();
  }

  // `named` is the nearest folder above whose name could be a student's.
  void read_class(const Folder& folder, const std::string& named) {
    const std::string& nearest =
        folder.name.empty() || is_generic(folder.name) ? named : folder.name;
    std::map<std::string, std::vector<OwnedFile>> loose;
    for (const InputFile* file : folder.files) read_loose_file(*file, loose);
    for (const auto& [student, files] : loose)
      read_student_files(files, {{student}}, files[0].file->shown, context_);
    for (const auto& [name, child] : folder.children) {
      if (holds_several(*child)) {
        read_class(*child, nearest);
      } else if (!is_generic(name) ||
                 std::any_of(child->all_below.begin(), child->all_below.end(),
                             [](const InputFile* file) { return !file->is_empty_folder; })) {
        read_student(*child, is_generic(name) && !nearest.empty() && folder.children.size() == 1
                                 ? nearest
                                 : name);
      }
    }
  }

  void read_loose_file(const InputFile& file,
                       std::map<std::string, std::vector<OwnedFile>>& loose) {
    const std::string extension = extension_of(file.name());
    const NameMatch found = match(file);
    const bool named_in_call = file.parts.size() == 1;
    const bool structured = is_one_of(extension, {"yaml", "yml", "json", "jsonl"});
    const bool one_exercise = context_.matcher.assignment().exercises.size() == 1;
    if (is_document(file)) return read_document(file, {{stem_of(file)}}, context_);
    if (is_class_sheet(file) ||
        (is_one_of(extension, {"csv", "tsv"}) && !found.exercise && !file.problem))
      return read_sheet(file, sheet_options_, context_);
    if (found.exercise && !found.prefix.empty())
      return loose[found.prefix].push_back({&file, {file.name()}});
    if (found.exercise && !named_in_call)
      return report_unused(context_.class_register, file.shown, "it is in no student's folder");
    if (structured && !file.problem && !found.exercise &&
        !(one_exercise && has(file.text, "transitions")))
      return read_document(file, {{stem_of(file)}}, context_);
    if (file.problem && named_in_call && has(file.problem->messages[0].text, "Excel workbook"))
      throw UsageError(file.problem->messages[0].text);
    const bool could_be_work = named_in_call || file.problem || one_exercise ||
                               !labelled_answers(file.text, {}, context_.matcher).empty();
    if (could_be_work && !lower(file.name()).starts_with("readme"))
      return loose[stem_of(file)].push_back({&file, {file.name()}});
    report_unused(context_.class_register, file.shown,
                  "it is not a submission, and is in no student's folder");
  }

  void read_student(const Folder& folder, std::string student) {
    std::vector<OwnedFile> files;
    for (const InputFile* file : folder.all_below) {
      if (!file->is_empty_folder)
        files.push_back(
            {file,
             {file->parts.begin() + static_cast<std::ptrdiff_t>(folder.depth), file->parts.end()}});
    }
    // In section-b/s003.yaml the file names the student; in s003/answers.yaml the folder does.
    if (files.size() == 1 && is_document(*files[0].file)) {
      const std::string stem = stem_of(*files[0].file);
      if (!is_generic(stem) && uses_of_stem_[stem] == 1) student = stem;
    }
    std::string source = folder.all_below[0]->shown;
    for (std::size_t i = folder.depth; i < folder.all_below[0]->parts.size(); ++i)
      source.resize(std::min(source.size(), source.rfind('/')));
    read_student_files(files, {{student}}, source, context_);
  }

  const SheetOptions& sheet_options_;
  const IntakeContext& context_;
  std::map<std::string, std::size_t> uses_of_stem_;
};

}  // namespace

void read_folders(const std::vector<const InputFile*>& files, bool one_argument,
                  const SheetOptions& sheet_options, const IntakeContext& context) {
  Layout(sheet_options, context).read(files, one_argument);
}

}  // namespace myhill
