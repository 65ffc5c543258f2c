#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/intake/layout/layout.hpp"
#include "grader/intake/layout/student_names.hpp"
#include "grader/system/files.hpp"

namespace myhill {
namespace {

using Name = PathReading::Name;

constexpr std::uint64_t every_exercise = UINT64_MAX;

std::uint64_t bit_of(std::uint32_t exercise) { return std::uint64_t{1} << (exercise % 64); }

class Inference {
 public:
  Inference(std::span<const Classified> files, const IntakeContext& context)
      : files_(files),
        context_(context),
        readings_(read_paths(files, context)),
        leaves_(files.size()) {}

  Layout layout() {
    for (std::size_t i = 0; i < files_.size(); ++i) {
      if (files_[i].role != Classified::Role::nothing && !files_[i].platform) plant(i);
    }
    const Decision decision = decide_roles(root_);
    if (decision.torn != nullptr) refuse(*decision.torn);
    if (decision.students.size() == 1) refuse_if_dates_may_be_people(*decision.students[0]);
    Layout result{name_students(decision.students, context_),
                  std::vector<Layout::Seat>(files_.size())};
    for (std::uint32_t i = 0; i < decision.students.size(); ++i) {
      number_of_[decision.students[i]] = i;
      number_of_name_.try_emplace(id_key(decision.students[i]->name), i);
      if (decision.students[i]->may_be_several) result.students[i].may_be_several = true;
    }
    for (const NameNode* section : decision.guessed_sections) {
      context_.class_register.notice(
          {"guessed-section", fmt::format("{} was taken for a section with several students. If it "
                                          "is one student's, say so with --layout.",
                                          quote(section->name))});
    }
    std::map<std::string, std::size_t> uses, uses_without_answers;
    for (std::size_t i = 0; i < files_.size(); ++i) {
      const std::string pattern = seat(i, result);
      if (!pattern.empty()) ++(answered_by(i) == 0 ? uses_without_answers : uses)[pattern];
    }
    if (uses.empty()) uses = std::move(uses_without_answers);
    for (const auto& [pattern, count] : uses) result.patterns.push_back(pattern);
    std::stable_sort(result.patterns.begin(), result.patterns.end(),
                     [&](const std::string& a, const std::string& b) { return uses[a] > uses[b]; });
    return result;
  }

 private:
  [[nodiscard]] std::uint64_t answered_by(std::size_t index) const {
    const Classified& each = files_[index];
    if (each.role == Classified::Role::document) return every_exercise;
    if (each.names_its_students()) return 0;
    std::uint64_t answered = readings_[index].exercise && !each.name().empty()
                                 ? bit_of(readings_[index].exercise->exercise)
                                 : 0;
    if (each.is_cut()) {
      for (const Answer& section : each.sections->answers) answered |= bit_of(section.exercise);
    }
    // With one exercise, a file called s001.txt needs no other sign.
    const std::vector<Name>& names = readings_[index].names;
    const bool is_named_for_someone = !names.empty() &&
                                      names.back().depth + 1 == each.file->parts.size() &&
                                      is_id_like(names.back().personal);
    return context_.assignment().exercises.size() == 1 && is_named_for_someone &&
                   !each.file->problem
               ? 1
               : answered;
  }

  NameNode& child_of(NameNode& parent, std::string key, const Name& name, std::size_t index) {
    std::unique_ptr<NameNode>& child = parent.children[std::move(key)];
    if (!child) {
      child = std::make_unique<NameNode>(NameNode{name.personal, name.written, &parent, {}, index});
      child->is_listed = context_.roster.knows(name.personal);
      child->is_group = child->is_listed && !context_.roster.find({std::string(name.personal)});
    }
    if (child->written != name.written) child->written = {};
    const InputFile& file = *files_[index].file;
    if (name.depth + 1 < file.parts.size()) {
      child->is_folder = true;
      child->is_packed |= has(file.shown, file.parts[name.depth] + ".");
    }
    child->is_whole |= child->is_folder || files_[index].role == Classified::Role::document ||
                       files_[index].is_cut();
    return *child;
  }

  NameNode& argument_of(std::size_t index) {
    const InputFile& file = *files_[index].file;
    const std::string_view written = file.parts[0];
    const std::string_view personal = context_.roster.knows(written)
                                          ? written
                                          : personal_part(written, context_.assignment().title);
    NameNode& node = child_of(root_, fmt::format("/{:09}", file.argument),
                              {written, personal.empty() ? written : personal, 0}, index);
    node.is_argument = true;
    node.is_plain = personal.empty();
    return node;
  }

  void plant(std::size_t index) {
    const Classified& each = files_[index];
    const InputFile& file = *each.file;
    std::vector<Name>& names = readings_[index].names;
    NameNode* node = file.parts.size() > 1 ? &argument_of(index) : &root_;
    for (auto name = names.begin(); name != names.end();) {
      // s001/s001_q1.txt has one name, not two.
      if (node != &root_ && !node->is_plain && id_key(name->personal) == id_key(node->name)) {
        name = names.erase(name);
      } else {
        node = &child_of(*node, id_key(name->personal), *name, index);
        ++name;
      }
    }
    leaves_[index] = node;
    const std::uint64_t answered = answered_by(index);
    const bool is_structured = is_one_of(extension_of(file.name()), {"yaml", "yml", "json"});
    const bool is_named = !names.empty() && names.back().depth + 1 == file.parts.size();
    node->own_answers += answered != 0 ? 1 : 0;
    node->is_argument |= file.parts.size() == 1;
    node->has_document |= is_named && (each.role == Classified::Role::document || is_structured);
    node->is_declared |=
        is_named && !each.claim.empty() && id_key(each.claim) == id_key(node->name);
    node->has_gap |= file.type == InputFile::Type::gap;
    for (bool is_listed = false; node != nullptr; node = node->parent) {
      if (answered != 0 && node->answered == 0) node->example = index;
      node->answered |= answered;
      node->has_unopened |= file.problem != nullptr;
      node->has_class_file |= each.names_its_students();
      node->has_listed |= is_listed;
      is_listed |= node->is_listed;
    }
  }

  // The name in the file's path for `node`, which is on the way to its leaf. Null for an argument.
  [[nodiscard]] const Name* name_for(std::size_t index, const NameNode* node) const {
    std::size_t below = 0;
    for (const NameNode* each = leaves_[index]; each != node; each = each->parent) ++below;
    const std::vector<Name>& names = readings_[index].names;
    return below < names.size() ? &names[names.size() - 1 - below] : nullptr;
  }

  [[noreturn]] void refuse(const NameNode& torn) const {
    const auto with_answers =
        std::find_if(torn.children.begin(), torn.children.end(),
                     [](const auto& child) { return child.second->answered != 0; });
    const NameNode& inner =
        *(with_answers == torn.children.end() ? torn.children.begin() : with_answers)->second;
    const std::size_t index = inner.example;
    const InputFile& file = *files_[index].file;
    refuse_to_choose(file, pattern_of(file, readings_[index], name_for(index, &torn)),
                     pattern_of(file, readings_[index], name_for(index, &inner)));
  }

  // Dates may mark one student's attempts. They may also be ids, or a drop box's names for people.
  void refuse_if_dates_may_be_people(const NameNode& student) const {
    if (!student.is_argument || student.is_listed ||
        (is_id_like(student.name) && !student.is_plain))
      return;
    std::map<std::uint32_t, std::uint64_t> answered_at_depth;
    std::map<std::pair<std::uint32_t, std::string_view>, std::uint64_t> answered_on_date;
    for (std::size_t i = 0; i < files_.size(); ++i) {
      if (leaves_[i] != &student || answered_by(i) == 0) continue;
      const InputFile& file = *files_[i].file;
      for (std::uint32_t depth = 1; depth < file.parts.size(); ++depth) {
        const Name dated{file.parts[depth], date_in(file.parts[depth]), depth};
        if (dated.personal.empty()) continue;
        std::uint64_t& on_this_date = answered_on_date[{depth, dated.personal}];
        if ((answered_at_depth[depth] & ~on_this_date & answered_by(i)) != 0)
          refuse_to_choose(file, pattern_of(file, readings_[i], &dated),
                           pattern_of(file, readings_[i], nullptr));
        on_this_date |= answered_by(i);
        answered_at_depth[depth] |= answered_by(i);
      }
    }
  }

  // For a name that is nowhere but among a student's files.
  [[nodiscard]] bool is_a_classmate(const NameNode& student, const NameNode& inner) const {
    const auto one = context_.roster.find({std::string(student.name)});
    const auto other = context_.roster.find({std::string(inner.name)});
    if (one) return other && other != one;
    const auto without_digits = [](const NameNode& node) {
      std::string name = id_key(node.name);
      std::replace_if(
          name.begin(), name.end(), [](char c) { return is_digit(c); }, '0');
      return name;
    };
    return inner.is_folder && !student.is_group && is_id_like(student.name) &&
           id_key(inner.name) != id_key(student.name) &&
           without_digits(inner) == without_digits(student);
  }

  // Gives the file's pattern, if it has a student.
  std::string seat(std::size_t index, Layout& layout) const {
    const InputFile& file = *files_[index].file;
    Layout::Seat& place = layout.seats[index];
    place.exercise = readings_[index].exercise;
    const NameNode* node = leaves_[index];
    while (node != nullptr && node->role != NameNode::Role::student) node = node->parent;
    if (node == nullptr) return {};
    const Name* name = name_for(index, node);
    place.student = number_of_.at(node);
    place.depth = name == nullptr ? 0 : name->depth;
    for (const NameNode* inner = leaves_[index]; inner != node; inner = inner->parent) {
      const auto other = number_of_name_.find(id_key(inner->name));
      if (other != number_of_name_.end() && is_id_like(other->first)) {
        if (other->second != place.student)
          place.also_named = layout.students[other->second].who.student;
      } else if (is_a_classmate(*node, *inner)) {
        place.also_named = inner->name;
      }
    }
    return file.name().empty() ? "" : pattern_of(file, readings_[index], name);
  }

  std::span<const Classified> files_;
  const IntakeContext& context_;
  std::vector<PathReading> readings_;
  NameNode root_;
  std::vector<NameNode*> leaves_;  // for each file
  std::unordered_map<const NameNode*, std::uint32_t> number_of_;
  std::unordered_map<std::string, std::uint32_t> number_of_name_;
};

}  // namespace

Layout infer_layout(std::span<const Classified> files, const IntakeContext& context) {
  return Inference(files, context).layout();
}

}  // namespace myhill
