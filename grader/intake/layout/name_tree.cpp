#include "grader/intake/layout/name_tree.hpp"

#include <array>

#include "core/support/text.hpp"

namespace myhill {
namespace {

using NodeRole = NameNode::Role;

// So many sections with one student each are not to be believed.
constexpr std::size_t crowd = 4;

enum class Vote : std::uint8_t { student, section, unsure, torn };

bool has_work(const NameNode& node) {
  return node.answered != 0 || node.has_unopened || node.has_class_file;
}

// The children that count. A picture's name says little where other files have answers.
std::vector<const NameNode*> working_children(const NameNode& node) {
  std::vector<const NameNode*> children;
  for (const auto& [key, child] : node.children) {
    if (child->answered != 0 || child->has_class_file ||
        (node.answered == 0 && child->has_unopened))
      children.push_back(child.get());
  }
  return children;
}

// What lies directly below one name.
struct Below {
  explicit Below(const NameNode& node, const std::map<std::string, std::size_t>& uses_of_name = {})
      : children(working_children(node)) {
    std::uint64_t answered = 0;
    std::size_t repeats = 0;
    for (const NameNode* child : children) {
      ids += is_id_like(child->name) || child->is_declared ? 1 : 0;
      wholes += child->is_whole ? 1 : 0;
      const auto uses = uses_of_name.find(id_key(child->name));
      repeats += uses != uses_of_name.end() && uses->second > 1 ? 1 : 0;
      clash |= (answered & child->answered) != 0;
      answered |= child->answered;
    }
    are_repeated = 2 * repeats > children.size();
  }

  [[nodiscard]] bool are_ids() const { return 2 * ids > children.size(); }

  std::vector<const NameNode*> children;
  std::size_t ids = 0, wholes = 0;
  bool clash = false;         // two of them answer one exercise
  bool are_repeated = false;  // under other names too, as "dfa" may be in each student's folder
};

// Recursion is bounded by the depth to which folders are read.
std::size_t ids_below(const NameNode& node) {
  std::size_t count = 0;
  for (const auto& [key, child] : node.children) {
    if (child->answered != 0)
      count += std::max<std::size_t>(is_id_like(child->name) ? 1 : 0, ids_below(*child));
  }
  return count;
}

// For the one name around everything: the class's folder, or a single student's.
Vote vote_alone(const NameNode& node, const Below& below) {
  const bool is_id = is_id_like(node.name) && !node.is_plain;
  const std::size_t count = below.children.size();
  if (node.has_class_file || (below.ids > 0 && (!is_id || count > 1 || below.wholes > 0)))
    return Vote::section;
  if (below.clash && !is_id) return Vote::section;
  if (node.own_answers == 0 && count == 1 &&
      (ids_below(node) > 1 || Below(*below.children[0]).clash))
    return Vote::section;
  if (is_id && !node.is_argument && count == 1 && below.children[0]->children.empty())
    return Vote::student;
  if (node.own_answers >= count) return below.wholes > 0 && !is_id ? Vote::section : Vote::student;
  if (count > 1 || node.is_plain || is_section_name(node.name) || below.children[0]->has_document)
    return Vote::section;
  return below.wholes > 0 && !is_id ? Vote::section : Vote::student;
}

Vote vote_among_others(const NameNode& node, const Below& below, bool is_in_a_crowd) {
  const bool is_id = is_id_like(node.name);
  const std::size_t count = below.children.size();
  if (is_section_name(node.name) && (below.wholes > 0 || below.clash || below.ids > 0))
    return Vote::section;
  // A team hands in as one, but a section does not.
  const std::string name = lower(node.name);
  if (is_section_name(name) && !has(name, "team") && !name.starts_with("gr") &&
      node.own_answers == 0 && !below.are_repeated)
    return count > 1 ? Vote::section : Vote::unsure;
  if (node.own_answers >= count && below.ids < 2) return Vote::student;
  if (node.is_plain || node.has_class_file) return Vote::section;
  if (count == 1 && is_in_a_crowd) return Vote::student;
  if (below.clash && !below.are_repeated) return Vote::section;
  if (below.are_ids() && !is_id && (count > 1 || below.wholes > 0)) return Vote::section;
  if (is_id && below.ids == 0) return Vote::student;
  if (below.clash) return Vote::torn;
  return below.are_repeated || below.wholes == 0 ? Vote::student : Vote::unsure;
}

class Level {
 public:
  Level(std::vector<NameNode*> nodes, Decision& decision, std::string& usual_shape)
      : nodes_(std::move(nodes)), decision_(decision), usual_shape_(usual_shape) {
    for (const NameNode* node : nodes_) {
      const std::vector<const NameNode*> children = working_children(*node);
      for (const NameNode* child : children) ++uses_of_name_[id_key(child->name)];
      working_ += has_work(*node) ? 1 : 0;
      single_ += has_work(*node) && children.size() <= 1 ? 1 : 0;
    }
  }

  // Gives the next level.
  std::vector<NameNode*> decide() {
    open_groups_that_are_sections();
    std::vector<Vote> votes;
    votes.reserve(nodes_.size());
    for (const NameNode* node : nodes_) {
      votes.push_back(vote(*node));
      // What is cut short may have lost its other students.
      if (has_work(*node) && !node->has_gap) ++tally_[static_cast<std::size_t>(votes.back())];
    }
    find_usual_shape(votes);
    std::vector<NameNode*> next;
    for (std::size_t i = 0; i < nodes_.size() && decision_.torn == nullptr; ++i) {
      NameNode& node = *nodes_[i];
      node.role = role_of(node, votes[i]);
      if (node.role == NodeRole::student) decision_.students.push_back(&node);
      if (node.role != NodeRole::section) continue;
      node.is_one_of_several = working_ > 1 && !node.is_argument;
      for (const auto& [key, child] : node.children) next.push_back(child.get());
    }
    return next;
  }

 private:
  [[nodiscard]] std::size_t count(Vote vote) const {
    return tally_[static_cast<std::size_t>(vote)];
  }

  // A roster's groups may be labs, whose members each hand in for themselves.
  void open_groups_that_are_sections() {
    const auto holds_members = [](const NameNode* node) {
      return node->is_group && node->has_listed && node->own_answers == 0;
    };
    const auto works_alone = [&](const NameNode* node) {
      return holds_members(node) && Below(*node).clash;
    };
    const auto works_as_one = [](const NameNode* node) {
      return node->is_group && node->own_answers > 0;
    };
    if (std::count_if(nodes_.begin(), nodes_.end(), works_alone) <=
        std::count_if(nodes_.begin(), nodes_.end(), works_as_one))
      return;
    for (NameNode* node : nodes_) node->is_listed &= !holds_members(node);
  }

  [[nodiscard]] bool is_alone() const { return working_ == 1 && decision_.students.empty(); }

  [[nodiscard]] Vote vote(const NameNode& node) const {
    if (node.is_listed) return Vote::student;
    const Below below(node, uses_of_name_);
    if (below.children.empty()) {
      const bool holds_a_class = node.has_class_file && (node.own_answers == 0 || is_alone());
      // A class may have nothing but empty folders, or texts without headings.
      const bool holds_only_names =
          node.is_argument && node.own_answers == 0 && !node.children.empty() &&
          nodes_.size() == 1 &&
          (node.is_plain || !is_id_like(node.name) || node.children.size() > 1);
      return holds_a_class || holds_only_names ? Vote::section : Vote::student;
    }
    if (node.has_listed && node.own_answers <= below.children.size()) return Vote::section;
    return is_alone() ? vote_alone(node, below) : vote_among_others(node, below, single_ >= crowd);
  }

  void find_usual_shape(const std::vector<Vote>& votes) {
    const bool any_answers = std::any_of(nodes_.begin(), nodes_.end(),
                                         [](const NameNode* node) { return node->answered != 0; });
    std::map<std::string, std::size_t> uses;
    std::size_t students = 0;
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
      if (votes[i] != Vote::student || (any_answers && nodes_[i]->answered == 0)) continue;
      ++students;
      ++uses[shape_of(nodes_[i]->name)];
      has_files_of_their_own_ |= !nodes_[i]->is_folder;
    }
    uses.erase("");
    const auto usual = std::max_element(
        uses.begin(), uses.end(), [](const auto& a, const auto& b) { return a.second < b.second; });
    if (usual == uses.end() || 2 * usual->second < students) return;
    usual_shape_ = usual->first;
    usual_count_ = usual->second;
  }

  [[nodiscard]] bool is_usual(const NameNode& node) const {
    return !usual_shape_.empty() && shape_of(node.name) == usual_shape_;
  }

  [[nodiscard]] bool has_usual_word(const NameNode& node) const {
    const std::vector<std::string_view> words = split_outside_brackets(node.name, " _-.");
    return std::any_of(words.begin(), words.end(),
                       [&](std::string_view word) { return shape_of(word) == usual_shape_; });
  }

  // A name without answers is a student's if it is like the others.
  [[nodiscard]] bool is_someone(const NameNode& node) const {
    if (node.answered != 0 || node.is_listed || node.has_document || node.has_gap) return true;
    if (node.is_argument) return !node.is_plain || node.has_unopened;
    if (is_section_name(node.name)) return node.has_unopened;
    if (!usual_shape_.empty())
      return is_usual(node) || has_usual_word(node) ||
             (node.has_unopened && (node.is_folder || usual_count_ < 2));
    return node.is_folder || node.has_unopened || has_files_of_their_own_;
  }

  NodeRole role_of(NameNode& node, Vote vote) {
    if (node.is_listed) return NodeRole::student;
    const bool most_are_students = count(Vote::student) > count(Vote::section);
    if (node.has_gap && vote == Vote::student && !is_usual(node) && node.own_answers == 0 &&
        (is_section_name(node.name) || node.is_plain ||
         count(Vote::section) > count(Vote::student)))
      return NodeRole::section;
    const Below below(node, uses_of_name_);
    if (below.children.empty() || is_alone())
      return vote == Vote::section ? NodeRole::section
             : is_someone(node)    ? NodeRole::student
                                   : NodeRole::stray;
    if (node.has_listed && vote == Vote::section) return NodeRole::section;
    const auto usual_children = static_cast<std::size_t>(
        std::count_if(below.children.begin(), below.children.end(),
                      [&](const NameNode* child) { return is_usual(*child); }));
    if (is_usual(node) && (usual_children < 2 || most_are_students) && !is_section_name(node.name))
      return NodeRole::student;
    if (2 * usual_children > below.children.size() && node.own_answers <= usual_children)
      return NodeRole::section;
    if (vote == Vote::unsure || vote == Vote::torn) {
      const std::size_t sure = count(Vote::student) + count(Vote::section);
      if (count(Vote::student) == count(Vote::section) || count(Vote::torn) > sure)
        decision_.torn = &node;
      return most_are_students ? NodeRole::student : NodeRole::section;
    }
    const bool is_guess = vote == Vote::section && most_are_students &&
                          !is_section_name(node.name) && !node.is_plain && !below.are_ids() &&
                          !node.has_class_file;
    node.may_be_several = is_guess && below.wholes == 0;
    if (is_guess && !node.may_be_several) decision_.guessed_sections.push_back(&node);
    return vote == Vote::student || node.may_be_several ? NodeRole::student : NodeRole::section;
  }

  std::vector<NameNode*> nodes_;
  Decision& decision_;
  std::string& usual_shape_;  // of the students' names, here or further out
  std::size_t usual_count_ = 0;
  std::map<std::string, std::size_t> uses_of_name_;
  std::array<std::size_t, 4> tally_{};
  std::size_t working_ = 0, single_ = 0;
  bool has_files_of_their_own_ = false;
};

}  // namespace

Decision decide_roles(NameNode& root) {
  Decision decision;
  std::string usual_shape;
  std::vector<NameNode*> nodes;
  for (const auto& [key, child] : root.children) nodes.push_back(child.get());
  while (!nodes.empty() && decision.torn == nullptr)
    nodes = Level(std::move(nodes), decision, usual_shape).decide();
  return decision;
}

}  // namespace myhill
