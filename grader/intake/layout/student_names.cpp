#include "grader/intake/layout/student_names.hpp"

#include <fmt/format.h>

#include <set>

#include "core/support/text.hpp"

namespace myhill {
namespace {

using NamedBy = Layout::Student::NamedBy;

std::vector<std::string_view> words_in(std::string_view name) {
  if (has(name, "@")) return {name};
  std::vector<std::string_view> words = split_outside_brackets(name, " _-.");
  std::erase(words, "");
  return words;
}

class Names {
 public:
  Names(const std::vector<NameNode*>& nodes, const IntakeContext& context)
      : nodes_(nodes), context_(context) {
    std::map<std::string, std::set<std::string>> words_of_shape;
    for (const NameNode* node : nodes) {
      answered_[id_key(node->name)] |= node->answered;
      any_bare_ |= node->written == node->name || node->written.empty();
      const std::vector<std::string_view> words = words_in(node->name);
      for (const std::string_view word : words) {
        if (!is_id_like(word)) continue;
        words_of_shape[shape_of(word)].insert(id_key(word));
        if (words.size() == 1) continue;
        Longer& longer = longer_[id_key(word)];
        if (!longer.names.insert(id_key(node->name)).second) continue;
        longer.clash |= (longer.answered & node->answered) != 0;
        longer.answered |= node->answered;
      }
    }
    for (const auto& [shape, words] : words_of_shape) {
      if (words.size() > usual_count_)
        std::tie(usual_shape_, usual_count_) = std::pair(shape, words.size());
    }
    for (const auto& [name, answered] : answered_)
      bare_ids_ += shape_of(name) == usual_shape_ ? 1 : 0;
  }

  std::vector<Layout::Student> students() {
    std::vector<Layout::Student> all;
    all.reserve(nodes_.size());
    for (const NameNode* node : nodes_) {
      all.push_back({identity_of(*node), !node->is_folder ? NamedBy::file
                                         : node->is_argument && nodes_.size() == 1
                                             ? NamedBy::argument
                                             : NamedBy::folder});
      if (all.back().who.student == node->name) look_for_shorter_name(*node);
    }
    return all;
  }

 private:
  // The names that have one id among their words.
  struct Longer {
    std::set<std::string> names;
    std::uint64_t answered = 0;
    bool clash = false;  // then it may be a course's code, and no id at all
  };

  [[nodiscard]] std::optional<std::string_view> id_within(const NameNode& node) const {
    const std::vector<std::string_view> words = words_in(node.name);
    if (words.size() < 2 || node.is_listed || node.is_declared) return std::nullopt;
    std::vector<std::string_view> ids;
    for (const std::string_view word : words) {
      if (!is_id_like(word) || shape_of(word) != usual_shape_) continue;
      const Longer& longer = longer_.at(id_key(word));
      const bool stands_alone = answered_.contains(id_key(word));
      const bool is_an_id =
          stands_alone ? usual_count_ > 1 || longer.names.size() == 1 : !longer.clash;
      const bool is_customary =
          !node.is_folder && (longer.names.size() > 1 || 2 * bare_ids_ >= usual_count_);
      if (is_an_id && (stands_alone || is_customary)) ids.push_back(word);
    }
    return ids.size() == 1 ? std::optional(ids[0]) : std::nullopt;
  }

  [[nodiscard]] Identity identity_of(const NameNode& node) const {
    const std::optional<std::string_view> id = id_within(node);
    // A folder or a document is called what it is called, unless others show that to be an
    // addition.
    const bool keeps_name = !id && !node.written.empty() && (node.is_folder || node.has_document) &&
                            !any_bare_ && !node.is_listed &&
                            without_copy_number(node.written) == node.written && !node.is_packed;
    Identity who{std::string(keeps_name ? node.written : id.value_or(node.name))};
    for (const std::string_view alias : {node.written, node.name}) {
      if (!alias.empty() && alias != who.student && !holds(who.aliases, alias))
        who.aliases.emplace_back(alias);
    }
    std::vector<std::string_view> listed = words_in(who.student);
    std::erase_if(listed, [&](std::string_view word) {
      return node.is_listed || !is_id_like(word) || !context_.roster.knows(word);
    });
    if (listed.size() == 1) who.aliases.emplace_back(listed[0]);
    std::string section;
    for (const NameNode* above = node.parent; above != nullptr; above = above->parent) {
      if (above->is_one_of_several)
        section.insert(0, fmt::format("{}{}", above->name, section.empty() ? "" : "/"));
    }
    if (!section.empty()) who.aliases.push_back(fmt::format("{}{}", section_alias, section));
    return who;
  }

  // "lee" and "lee_parity" may be two people, but not likely if they answer different exercises.
  void look_for_shorter_name(const NameNode& node) {
    const std::vector<std::string_view> words = words_in(node.name);
    for (std::size_t i = 1; i < words.size() && !node.is_listed; ++i) {
      for (const std::string_view shorter :
           {node.name.substr(0, span_in(node.name, words[i - 1]).end),
            node.name.substr(span_in(node.name, words[i]).begin)}) {
        const auto other = answered_.find(id_key(shorter));
        if (other == answered_.end() || (other->second & answered_.at(id_key(node.name))) != 0)
          continue;
        const std::string text =
            fmt::format("{} and {} may be one student.", quote(shorter), quote(node.name));
        context_.class_register.notice({"conflict", text, {}, std::string(node.name)});
        for (const std::string_view name : {shorter, node.name})
          context_.class_register.may_belong_to(std::string(name),
                                                unused_text("conflict", text, ""));
      }
    }
  }

  const std::vector<NameNode*>& nodes_;
  const IntakeContext& context_;
  std::unordered_map<std::string, std::uint64_t> answered_;
  std::unordered_map<std::string, Longer> longer_;
  std::string usual_shape_;
  std::size_t usual_count_ = 0, bare_ids_ = 0;
  bool any_bare_ = false;
};

}  // namespace

std::vector<Layout::Student> name_students(const std::vector<NameNode*>& nodes,
                                           const IntakeContext& context) {
  return Names(nodes, context).students();
}

}  // namespace myhill
