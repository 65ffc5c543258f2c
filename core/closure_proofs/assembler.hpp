// Follows a recipe on one choice of given automata, and builds the automaton that it describes.
#pragma once

#include "core/automata/machine.hpp"
#include "core/closure_proofs/evaluator.hpp"

namespace myhill {

// Its functions throw SyntaxError, with a concrete state, where the recipe defines no automaton.
class Assembler {
 public:
  // All three must outlive this.
  Assembler(const Recipe& recipe, const RecipeSetting& setting, Budget& budget);

  // Each result holds until the next call.
  // The part that the start reaches, which is all that the language needs.
  const Nfa& reachable_part(const Specimens& given);
  // Every state of Q', which also checks the rules for those that no word reaches.
  const Nfa& whole(const Specimens& given);
  // The last result, with its states' names.
  [[nodiscard]] Machine named() const;

  // A rule or a tuple that nothing has fitted in any whole() so far.
  [[nodiscard]] std::optional<SyntaxError> misshapen() const;
  // A rule that has given no value in any automaton so far.
  [[nodiscard]] std::optional<Span> idle_rule() const;
  // The first reason so far why it is no DFA, where one was asked for.
  [[nodiscard]] const std::optional<FormFault>& form_fault() const { return form_fault_; }

 private:
  static constexpr State outside = UINT32_MAX;
  static constexpr State unnumbered = UINT32_MAX - 1;

  struct RuleRecord {
    bool has_fitted = false, has_applied = false;
    std::optional<SyntaxError> misfit{};
    // Where the states are sets, ∅ may be a state or no move. Its other values tell which.
    bool gives_lone_states = false, gives_sets = false;
  };
  struct Seen {
    std::uint32_t round = 0;
    State number = outside;
  };
  struct Destination {
    State state;
    std::size_t rule;
  };

  const Nfa& build(const Specimens& given, bool is_whole);
  bool is_state(Object object);
  bool holds_only_states(Object object);
  State number_of(Object state);
  void add_starts();
  void check_accepting();
  void check_relation(const MoveRule& rule);
  void add_moves(State from, Symbol symbol);
  bool is_about(const MoveRule& rule, Symbol symbol);
  bool apply(std::size_t rule, Object state, Object symbol);
  void add_targets(std::size_t rule, Object value, Object from);
  [[nodiscard]] bool means_lone_state(std::size_t rule, Object value, Object from) const;
  void check_determinism(Object state, Symbol symbol);
  // "X, which is not in Q'", and what its states look like.
  std::string stranger(Object object);
  [[nodiscard]] std::string show(Object object) const { return evaluator_.objects.show(object); }

  const Recipe& recipe_;
  const RecipeSetting& setting_;
  Budget& budget_;
  Evaluator evaluator_;
  Objects& objects_ = evaluator_.objects;
  std::vector<Object> symbols_;  // with ε last
  std::vector<RuleRecord> records_;
  std::optional<FormFault> form_fault_;
  std::optional<Object> typical_state_;

  bool is_whole_ = false;
  std::uint32_t round_ = 0;
  Nfa nfa_;
  std::vector<Object> states_;
  std::vector<Seen> seen_;  // by object
  std::vector<std::uint8_t> applied_;
  std::vector<Object> values_;
  std::vector<Destination> targets_;
};

}  // namespace myhill
