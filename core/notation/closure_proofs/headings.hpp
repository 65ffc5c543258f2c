// Conditions that stand apart from the rules which they are about, as "For all q ∈ Q:" does.
#pragma once

#include "core/notation/closure_proofs/outline.hpp"

namespace myhill {

// A case is a builder: [value, condition].
void add_condition(Formula& one_case, const Formula& condition);

class Headings {
 public:
  enum class Reach : std::uint8_t { its_line, indented_lines, until_the_next };

  // Where it is unclear how far one reaches, that is added to `doubts`.
  explicit Headings(Doubts& doubts) : doubts_(doubts) {}

  // "Otherwise:" is a condition with that mark.
  void open(Formula condition, std::size_t indent, Reach reach);
  void begin_line(std::size_t indent);
  void apply(const Formula& left, Formula& one_case);
  // For a condition on the line after its rule.
  void apply_after(WrittenDefinition& rule, const Formula& condition, bool to_every_case);

 private:
  struct Heading {
    Formula condition;
    std::size_t indent;
    Reach reach;
    std::size_t uses = 0, last_left = SIZE_MAX;
  };

  void doubt_reach(const Formula& condition);

  Doubts& doubts_;
  std::vector<Heading> open_;
};

}  // namespace myhill
