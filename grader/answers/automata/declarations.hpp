// The parts of an automaton that are given beside its transitions: "start: p", "F = {q}", "q is
// accepting", or a textbook's M = (Q, Σ, δ, p, {q}). The text is in plain notation.
#pragma once

#include <map>

#include "grader/answers/automata/table_layout.hpp"

namespace myhill {

class DeclarationReader {
 public:
  DeclarationReader(const Alphabet& alphabet, TableLines& lines)
      : alphabet_(alphabet), lines_(lines) {}

  // Whether the statement was a declaration, and has been added. Transitions that it holds, as in
  // "δ = {(p, a, q)}", are returned in `inner`.
  bool read(std::string_view statement, std::string_view& inner);
  // Whether a statement could begin with `key` and then `sign`.
  [[nodiscard]] bool is_key(std::string_view key, char sign) const {
    return part_named(key, sign == '=').has_value();
  }

 private:
  using Of = Declaration::Of;

  [[nodiscard]] std::optional<Of> part_named(std::string_view key, bool equation) const;
  bool read_keyed(std::string_view statement, std::string_view& inner);
  bool read_tuple(std::string_view statement, std::string_view& inner);
  bool read_sentence(std::string_view statement);

  const Alphabet& alphabet_;
  TableLines& lines_;
  std::map<std::string, Of> named_in_tuple_;
};

}  // namespace myhill
