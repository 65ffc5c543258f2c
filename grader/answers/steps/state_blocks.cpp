#include "grader/answers/steps/state_blocks.hpp"

#include "core/notation/text/prose.hpp"
#include "core/notation/text/spellings.hpp"
#include "grader/answers/automata/sketch.hpp"
#include "grader/answers/steps/state_names.hpp"

namespace myhill {
namespace {

using Text = std::string_view;

constexpr Text of_removal = "unreachable inaccessible remove removed drop dropped delete";
constexpr Text of_sameness = "equivalent equiv unmarked indistinguishable merge merged";
constexpr Text of_difference = "marked distinguishable distinguished inequivalent";
constexpr Text fillers =
    "the is are and be can we it state states pair pairs of only so hence therefore";

}  // namespace

bool BlockNotation::is_filler(Text word) { return is_listed(word, fillers); }

bool BlockNotation::is_group(Text text) {
  return text.size() > 1 && holds(Text("{[("), text[0]) && holds(Text("}])"), text.back());
}
Text BlockNotation::inside(Text group) { return trim(group.substr(1, group.size() - 2)); }

std::vector<Text> BlockNotation::items_in(Text text) {
  std::vector<Text> items;
  int depth = 0;
  for (std::size_t at = 0, begin = 0; at <= text.size(); ++at) {
    const char c = at < text.size() ? text[at] : ' ';
    const bool closes = holds(Text("}])"), c);
    depth += holds(Text("{[("), c) ? 1 : closes ? -1 : 0;
    if (at < text.size() && (depth > 0 || (!closes && !holds(Text(",; \t"), c)))) continue;
    const Text item = text.substr(begin, at - begin + (closes ? 1 : 0));
    if (!item.empty() && item != "and") items.push_back(item);
    begin = at + 1;
  }
  return items;
}

std::optional<State> BlockNotation::find(Text name) const {
  if (name.empty()) return std::nullopt;
  if (const std::optional<State> state = find_state(machine_, name)) return state;
  // "BAD" may be three states.
  const bool runs_together = std::all_of(name.begin(), name.end(), [&](char c) {
    return machine_.find({&c, 1}) && std::count(name.begin(), name.end(), c) == 1;
  });
  const bool is_one_name = !runs_together && name.find_first_of(" ,{([:") == Text::npos;
  return machine_.names.back() == "∅" && is_one_name &&
                 (names_a_trap(name) || spells_empty_set(name))
             ? machine_.find("∅")
             : std::nullopt;
}

StateBlock BlockNotation::block_in(Text text) const {
  StateBlock block{{}, steps_.place(text)};
  for (const Text item :
       find(text) ? std::vector{text} : items_in(is_group(text) ? inside(text) : text)) {
    const std::optional<State> state = find(item);
    for (const State each :
         state ? StateSet{*state} : set_named(machine_, item, steps_.place(item)).meaning)
      block.states.push_back(each);
  }
  sort_unique(block.states);
  return block;
}

int BlockNotation::depth_of(Text text) const {
  constexpr int rounds_of_blocks = 3;
  int depth = 0;
  for (; depth < rounds_of_blocks && is_group(text) && !find(text); ++depth) {
    const std::vector<Text> items = items_in(inside(text));
    const auto nested = std::find_if(items.begin(), items.end(), is_group);
    text = nested == items.end() ? Text() : *nested;
  }
  return depth;
}

BlockNotation::Words BlockNotation::wording_of(Text text) const {
  Words words;
  for (const Text item : items_in(text)) {
    if (is_group(item) || find(item)) continue;
    for (std::string& word : words_of(item)) {
      if (!is_listed(word, fillers)) words.push_back(std::move(word));
    }
  }
  return words;
}

std::optional<BlockNotation::Lists> BlockNotation::heading_in(const Words& words) {
  if (words.empty()) return std::nullopt;
  if (all_listed(words, of_removal)) return Lists::removed;
  if (all_listed(words, of_sameness)) return Lists::same;
  return all_listed(words, of_difference) ? std::optional(Lists::different) : std::nullopt;
}

std::vector<StateBlock> BlockNotation::listed_in(Text text) const {
  std::vector<StateBlock> blocks;
  StateBlock loose{{}, steps_.place(text)};
  for (const Text item : items_in(text)) {
    const Words words = wording_of(item);
    const bool says_nothing =
        is_listed(item, "& ≡ = ~") ||
        (is_letter(item[0]) && (words.empty() || heading_in(words) || words == Words{"none"}));
    if (const std::optional<State> state = find(item)) {
      loose.states.push_back(*state);
    } else if (!says_nothing) {
      blocks.push_back(block_in(item));
    }
  }
  if (!loose.states.empty()) blocks.push_back(std::move(loose));
  return blocks;
}

std::vector<StateBlock> BlockNotation::groups_in(Text text) const {
  for (const Text separators : {",;.", ";."}) {
    std::vector<StateBlock> blocks;
    for (const Text part : split_outside_brackets(text, separators)) {
      for (StateBlock& block : listed_in(part)) blocks.push_back(std::move(block));
    }
    if (std::all_of(blocks.begin(), blocks.end(),
                    [](const StateBlock& block) { return block.states.size() > 1; }))
      return blocks;
  }
  return listed_in(text);
}

}  // namespace myhill
