// Blocks of states within one line, and the words around them.
#pragma once

#include "grader/answers/steps/steps.hpp"

namespace myhill {

struct StateBlock {
  StateSet states;
  Span place;
};

class BlockNotation {
 protected:
  using Text = std::string_view;
  using Words = std::vector<std::string>;
  enum class Lists : std::uint8_t { blocks, same, different, removed };

  BlockNotation(Text answer, const Machine& machine, const Alphabet& alphabet)
      : machine_(machine), steps_(answer, alphabet) {}

  static bool is_group(Text text);
  static Text inside(Text group);
  // Splits at commas and spaces, and also between "{A}{B}".
  static std::vector<Text> items_in(Text text);
  static bool is_filler(Text word);
  [[nodiscard]] std::optional<State> find(Text name) const;
  [[nodiscard]] StateBlock block_in(Text text) const;
  // How many levels of brackets lie around its states.
  [[nodiscard]] int depth_of(Text text) const;
  // The words of the text that are no states, nor fillers.
  [[nodiscard]] Words wording_of(Text text) const;
  static std::optional<Lists> heading_in(const Words& words);
  // Each bracket is a block, and so are the states outside them.
  [[nodiscard]] std::vector<StateBlock> listed_in(Text text) const;
  // A comma parts "A and C, B and D", but not "A, B and C".
  [[nodiscard]] std::vector<StateBlock> groups_in(Text text) const;

  const Machine& machine_;
  Steps steps_;
};

}  // namespace myhill
