#include "grader/intake/layout/candidates.hpp"

#include <set>
#include <unordered_set>

#include "core/support/text.hpp"
#include "grader/system/files.hpp"

namespace myhill {
namespace {

using NamedBy = Layout::Student::NamedBy;

class Seating {
 public:
  Seating(std::size_t level, std::span<const Classified> files,
          const std::vector<PathReading>& readings, const IntakeContext& context)
      : files_(files),
        readings_(readings),
        context_(context),
        result_{{{}, std::vector<Layout::Seat>(files.size())}, level} {}

  Candidate seat_all() {
    for (const Classified& each : files_) {
      if (each.platform || each.names_its_students()) downloads_.insert(each.file->argument);
    }
    classes_ = downloads_;
    std::vector<std::size_t> others;
    for (std::size_t i = 0; i < files_.size(); ++i) {
      if (files_[i].role == Classified::Role::nothing || files_[i].platform) continue;
      result_.layout.seats[i].exercise = readings_[i].exercise;
      answered_by(i).empty() ? others.push_back(i) : seat_work(i);
      if (result_.level > 0 && !readings_[i].names.empty() && !answered_by(i).empty())
        classes_.insert(files_[i].file->argument);
    }
    // The folder in the call is a student's if it has no names in it.
    for (const std::size_t i : nameless_) {
      if (!classes_.contains(files_[i].file->argument)) count(i, nullptr);
    }
    const bool has_answers = result_.files > 0;
    for (const std::size_t i : others) seat_other(i, has_answers);
    const auto with_folders = static_cast<std::size_t>(std::count_if(
        tallies_.begin(), tallies_.end(), [](const Tally& each) { return each.has_folders(); }));
    for (std::size_t i = 0; i < tallies_.size(); ++i) sum_up(i, 2 * with_folders < tallies_.size());
    const auto commonest =
        std::max_element(uses_.begin(), uses_.end(),
                         [](const auto& a, const auto& b) { return a.second < b.second; });
    if (commonest != uses_.end()) result_.layout.patterns = {commonest->first};
    return std::move(result_);
  }

 private:
  struct Tally {
    [[nodiscard]] bool has_folders() const {
      return !inner_folders.empty() && !inner_folders.contains("");
    }

    std::map<std::uint32_t, std::string> name_of_answer{};
    std::set<std::string> inner_names{}, inner_folders{};
    bool is_crowded = false, is_repeating = false;
  };

  [[nodiscard]] std::vector<std::uint32_t> answered_by(std::size_t index) const {
    const Classified& each = files_[index];
    const PathReading& reading = readings_[index];
    if (each.names_its_students() || each.name().empty()) return {};
    // With one exercise, a file called s001.txt needs no other sign.
    if (each.role == Classified::Role::document ||
        (context_.assignment().exercises.size() == 1 && !each.file->problem &&
         !reading.names.empty() && reading.names.back().depth + 1 == each.file->parts.size() &&
         is_id_like(reading.names.back().name)))
      return {0};
    std::vector<std::uint32_t> answered;
    if (reading.exercise) answered.push_back(reading.exercise->exercise);
    for (std::size_t i = 0; each.is_cut() && !reading.exercise && i < each.sections->answers.size();
         ++i)
      answered.push_back(each.sections->answers[i].exercise);
    return answered;
  }

  // A path with too few names has its student at the last.
  [[nodiscard]] const PathName* name_of(std::size_t index) const {
    const std::vector<PathName>& names = readings_[index].names;
    if (names.empty() || (result_.level == 0 && files_[index].file->parts.size() > 1 &&
                          !downloads_.contains(files_[index].file->argument)))
      return nullptr;
    return &names[std::clamp<std::size_t>(result_.level, 1, names.size()) - 1];
  }

  [[nodiscard]] std::string folder_of(std::size_t index, std::size_t depth) const {
    const InputFile& file = *files_[index].file;
    std::string path = std::to_string(file.argument);
    for (std::size_t i = 1; i <= depth; ++i) path.append("/").append(file.parts[i]);
    return path;
  }

  void seat_work(std::size_t index) {
    const PathName* name = name_of(index);
    name == nullptr ? nameless_.push_back(index) : count(index, name);
  }

  std::uint32_t seat(std::size_t index, const PathName* name) {
    const InputFile& file = *files_[index].file;
    const std::string_view written =
        name != nullptr ? name->written : std::string_view(file.parts[0]);
    const std::string_view id = name != nullptr ? name->name : name_in(written, context_);
    const std::uint32_t depth = name != nullptr ? name->depth : 0;
    std::string section;
    for (const PathName* above = readings_[index].names.data(); name != nullptr && above != name;
         ++above) {
      if (above->is_telling) section.append(section.empty() ? "" : "/").append(above->name);
      sections_.insert(folder_of(index, above->depth));
    }
    const bool is_folder = depth + 1 < file.parts.size();
    const std::uint32_t student = result_.layout.enter(id.empty() ? written : id, written, section,
                                                       !is_folder   ? NamedBy::file
                                                       : depth == 0 ? NamedBy::argument
                                                                    : NamedBy::folder);
    tallies_.resize(result_.layout.students.size());
    if (is_folder) student_in_[folder_of(index, depth)] = student;
    std::tie(result_.layout.seats[index].student, result_.layout.seats[index].depth) =
        std::pair(student, depth);
    return student;
  }

  void count(std::size_t index, const PathName* name) {
    const std::uint32_t student = seat(index, name);
    const std::string& id = result_.layout.students[student].who.student;
    const std::vector<PathName>& names = readings_[index].names;
    const bool is_dated = !id.empty() && date_in(id) == id;
    const bool is_at_level =
        name == nullptr ? result_.level == 0
                        : static_cast<std::size_t>(name - names.data()) + 1 >= result_.level;
    ++result_.files;
    result_.at_level += is_at_level ? 1U : 0U;
    uses_[pattern_of(*files_[index].file, readings_[index], name)] += is_at_level ? 1U : 0U;
    result_.listed += context_.roster.knows(id) ? 1U : 0U;
    result_.with_ids += (is_id_like(id) && !is_dated) ||
                                (!initials_of(id).empty() && !is_section_name(id) &&
                                 !personal_part(id, "").empty()) ||
                                id_key(files_[index].claim) == id_key(id)
                            ? 1U
                            : 0U;
    result_.dated += is_dated ? 1U : 0U;
    result_.in_folders +=
        is_at_level && result_.layout.students[student].named_by == NamedBy::folder ? 1U : 0U;
    result_.telling +=
        is_at_level && (name != nullptr ? name->is_telling : !personal_part(id, "").empty()) &&
                !is_section_name(id)
            ? 1U
            : 0U;
    std::string inner_name, inner_folder;
    for (const PathName& inner : names) {
      if (!inner.is_telling || (name != nullptr && &inner <= name)) continue;
      inner_name += id_key(inner.name) + "/";
      if (inner.depth + 1 < files_[index].file->parts.size()) inner_folder = inner_name;
    }
    Tally& tally = tallies_[student];
    tally.inner_names.insert(inner_name);
    tally.inner_folders.insert(inner_folder);
    inner_name += id_key(readings_[index].across);
    const std::vector<std::uint32_t> answered = answered_by(index);
    result_.answers += answered.empty() ? 0U : 1U;
    for (const std::uint32_t exercise : std::set(answered.begin(), answered.end())) {
      const auto [known, is_first] = tally.name_of_answer.try_emplace(exercise, inner_name);
      tally.is_repeating |= !is_first;
      tally.is_crowded |= known->second != inner_name;
    }
  }

  // A file without answers goes with its folder. Its name is a student's if it is like the others.
  void seat_other(std::size_t index, bool has_answers) {
    const InputFile& file = *files_[index].file;
    for (std::uint32_t depth = 0; has_answers && depth + 1 < file.parts.size(); ++depth) {
      if (const auto owner = student_in_.find(folder_of(index, depth)); owner != student_in_.end())
        return void(std::tie(result_.layout.seats[index].student,
                             result_.layout.seats[index].depth) = std::pair(owner->second, depth));
    }
    const PathName* name = name_of(index);
    if (name == nullptr) {
      const bool is_a_students =
          file.parts.size() > 1 && !classes_.contains(file.argument) &&
          (is_id_like(file.parts[0]) || context_.roster.knows(file.parts[0]) || file.problem ||
           (result_.level == 0 && !file.name().empty()));
      if (is_a_students) has_answers ? void(seat(index, nullptr)) : count(index, nullptr);
      return;
    }
    const bool is_folder = name->depth + 1 < file.parts.size();
    const bool is_at_level =
        static_cast<std::size_t>(name - readings_[index].names.data()) + 1 >= result_.level;
    const bool is_known = is_id_like(name->name) || context_.roster.knows(name->name) ||
                          result_.layout.has_student(name->name);
    const bool is_structured = is_one_of(extension_of(file.name()), {"yaml", "yml", "json"});
    const bool is_like_the_others =
        is_folder ? (is_at_level && !is_section_name(name->name)) ||
                        (file.problem && file.type == InputFile::Type::file)
                  : is_at_level &&
                        (is_structured ||
                         (context_.roster.enrolled().empty() &&
                          (!has_answers || 2 * result_.with_ids <= result_.files) &&
                          (file.problem || !has_answers || result_.in_folders < result_.files)));
    if ((!is_known && !is_like_the_others) || sections_.contains(folder_of(index, name->depth)) ||
        (files_[index].names_its_students() && !is_known))
      return;
    has_answers || file.name().empty() ? void(seat(index, name)) : count(index, name);
  }

  void sum_up(std::size_t student, bool folders_are_unusual) {
    const Tally& tally = tallies_[student];
    if (tally.inner_names.empty()) return;
    const std::string& id = result_.layout.students[student].who.student;
    const bool is_a_side_folder =
        folders_are_unusual && tally.has_folders() && tally.inner_folders.size() > 1;
    result_.layout.students[student].may_be_several =
        (tally.is_crowded || is_a_side_folder) && !context_.roster.find({id}) && !is_id_like(id);
    result_.crowded += tally.is_crowded ? 1U : 0U;
    result_.repeating += tally.is_repeating ? 1U : 0U;
    result_.with_several_names += tally.inner_names.size() > 1 ? 1U : 0U;
    const bool is_new = ids_.insert(id_key(id)).second;
    ++(is_new ? result_.students : result_.in_several_sections);
    result_.has_a_word_in_several_sections |= !is_new && !is_id_like(id);
  }

  std::span<const Classified> files_;
  const std::vector<PathReading>& readings_;
  const IntakeContext& context_;
  Candidate result_;
  std::vector<Tally> tallies_;  // for each student
  std::vector<std::size_t> nameless_;
  std::set<std::uint32_t> downloads_;  // the arguments with files that say whose they are
  std::set<std::uint32_t> classes_;    // the arguments with names in them
  std::unordered_map<std::string, std::uint32_t> student_in_;  // by folder
  std::unordered_set<std::string> sections_, ids_;
  std::map<std::string, std::size_t> uses_;  // of each pattern
};

}  // namespace

Candidate candidate_at(std::size_t level, std::span<const Classified> files,
                       const std::vector<PathReading>& readings, const IntakeContext& context) {
  return Seating(level, files, readings, context).seat_all();
}

}  // namespace myhill
