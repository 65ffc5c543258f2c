#include "grader/answers/automata/long_labels.hpp"

#include <fmt/format.h>

namespace myhill {
namespace {

struct LongArrow {
  State from, to;
  Word word;
  Span place;
};

// The edges that spell one label stand in a row, and pass through states that have no name.
std::vector<LongArrow> long_arrows_of(const Machine& machine) {
  std::vector<LongArrow> arrows;
  for (std::size_t i = 0; i < machine.nfa.edges.size(); ++i) {
    const Edge& edge = machine.nfa.edges[i];
    if (edge.from < machine.named_states())
      arrows.push_back({edge.from, edge.to, {}, machine.edge_places[i]});
    arrows.back().word.push_back(edge.symbol);
    arrows.back().to = edge.to;
  }
  return arrows;
}

// An alphabet such as {a, b} or {0, 1} spells no names.
bool may_be_a_name(const Word& word, const Alphabet& alphabet) {
  const auto is_late_letter = [&](Symbol symbol) {
    const std::string name = lower(alphabet.name(symbol));
    return is_letter(name[0]) && name[0] > 'd' && name[0] < 'x';
  };
  const auto joins = [&](Symbol symbol) { return is_one_of(alphabet.name(symbol), {"-", ","}); };
  return std::any_of(word.begin(), word.end(), is_late_letter) ||
         std::any_of(word.begin() + 1, word.end() - 1, joins);
}

bool may_be_a_list(Word word) {
  const std::size_t size = word.size();
  sort_unique(word);
  return size > 1 && word.size() == size;
}

}  // namespace

std::optional<Machine> weigh_long_labels(Machine& machine, const Alphabet& alphabet) {
  if (machine.named_states() == machine.nfa.size()) return std::nullopt;
  const std::vector<LongArrow> arrows = long_arrows_of(machine);
  const LongArrow* first_list = nullptr;
  for (const LongArrow& arrow : arrows) {
    if (first_list == nullptr && may_be_a_list(arrow.word)) first_list = &arrow;
    if (arrow.word.size() < 2 || !may_be_a_name(arrow.word, alphabet)) continue;
    add_doubt(machine.doubts,
              {fmt::format("The label {} was read as those symbols in a row, but it may stand for "
                           "a class of symbols. List them, as in \"a, b\" or \"a-z\".",
                           alphabet.show(arrow.word)),
               arrow.place, true});
  }
  if (first_list == nullptr) return std::nullopt;
  Machine listed = machine;
  listed.nfa.accepting.resize(machine.named_states());
  listed.nfa.edges.clear();
  listed.edge_places.clear();
  for (const LongArrow& arrow : arrows) {
    if (may_be_a_list(arrow.word) || arrow.word.size() == 1) {
      for (const Symbol symbol : arrow.word) listed.nfa.add_edge(arrow.from, symbol, arrow.to);
    } else {
      listed.nfa.add_path(arrow.from, arrow.word, arrow.to);
    }
    listed.edge_places.resize(listed.nfa.edges.size(), arrow.place);
  }
  listed.doubts.push_back(unlikely_reading(
      fmt::format("The answer is right only if the label {} lists its symbols. Put commas between "
                  "them.",
                  alphabet.show(first_list->word)),
      first_list->place));
  return listed;
}

}  // namespace myhill
