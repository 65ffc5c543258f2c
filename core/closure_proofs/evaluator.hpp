// Gives a recipe's formulas their values on one choice of given automata.
//
// Membership is decided from a set's formula where it can be, so P(Q × Q) is listed only by a
// formula that ranges over it.
//
// A variable ranges over what it makes sense for. With Q' = Q ∪ {new}, the rule δ'(q, a) = δ(q, a)
// says nothing about new. Such a misfit stops the work up to the place that gave the variable its
// value, and the next value is tried. That is too common to be an exception.
#pragma once

#include "core/closure_proofs/objects.hpp"
#include "core/closure_proofs/recipe.hpp"

namespace myhill {

// Its functions throw SyntaxError where a formula has no value, and LimitReached.
class Evaluator {
 public:
  enum class Fit : std::uint8_t { wrong_shape, misfit, fits };

  // A pattern that was tried on the items of a set, and the first item that had another shape.
  struct Mismatch {
    const Formula* pattern;
    std::optional<Object> example;  // none once any item has fitted
  };

  // All three must outlive this.
  Evaluator(const Recipe& recipe, const RecipeSetting& setting, Budget& budget);

  void use(const Specimens& given);

  Object value(const Formula& term);
  // A lone object stands for the set that holds it.
  Object set(const Formula& term);
  bool contains(const Formula& set, Object member);
  // Pushes the rule's values for this state and symbol onto `objects`.
  Fit apply(const MoveRule& rule, Object state, Object symbol);

  // Why the last misfit was one.
  [[nodiscard]] SyntaxError misfit_error() const;
  [[nodiscard]] const std::vector<Mismatch>& mismatches() const { return mismatches_; }

  Objects objects;
  const Object empty_word;
  const Object empty_set;

 private:
  static constexpr std::uint32_t none = UINT32_MAX;

  // In evaluator_terms.cpp.
  Object computed(const Formula& term);
  Object of_items(const Formula& term, Objects::Is is);
  Object product(const std::vector<Object>& factors);
  Object product_of(const Formula& term);
  Object subsets(Object set);
  Object combined(const Formula& term);
  Object of_numbers(const Formula& term, Object left, Object right);
  Object called(const Formula& term);
  Object by_cases(const Formula& term);
  Object joined(const Formula& term);
  std::int64_t number(const Formula& term, Object object);
  // Throws, unless a misfit has already made the values meaningless.
  Object refuse(const Formula& term, const std::string& cause);

  // In evaluator_search.cpp.
  bool holds(const Formula& condition);
  bool holds_for_any(const Formula& condition);
  bool are_equal(const Formula& condition);
  bool is_within(Object set, const Formula& whole);
  bool match(const Formula& pattern, Object object);
  [[nodiscard]] bool is_settled(const Formula& pattern) const;
  void unwind(std::size_t trail);
  // Whether the steps from this one on have a solution. If `lists`, each one's element is pushed.
  bool solve(const Formula& builder, std::size_t step, bool lists);
  bool solve_each(const Formula& builder, std::size_t step, bool lists);
  void note_shape(const Formula& pattern, Object item);

  // In evaluator_runs.cpp.
  struct Position {
    StateBits states;
    bool is_set;
  };

  // A word matters only through where it leads from the states that it is tried on. So a variable
  // over Σ* takes one value for each way to move those, and there are finitely many.
  struct WordVariable {
    std::vector<Object> watched;
    std::vector<std::uint32_t> leads_to;  // for each of them
  };

  Object moved(const Formula& term);
  Object triples(std::size_t given);
  void follow(const Formula& move, const Formula& word, Position& position);
  void follow_object(const Formula& move, const Formula& word, Object object, Position& position);
  void follow_variable(const Formula& move, const Formula& variable, Position& position);
  StateBits after_piece(const Formula& words, std::size_t given, StateBits states, Object piece);
  bool solve_each_word(const Formula& builder, std::size_t step, bool lists);
  Object misfit(const Formula& move, const Formula& argument, Object object);
  [[nodiscard]] std::string misfit_cause(const Formula& move, const Formula& argument,
                                         Object object) const;

  struct Cached {
    std::uint32_t round = 0;
    Object value = 0;
  };
  struct Misfit {
    const Formula *move, *argument;
    Object object;
  };

  const Recipe& recipe_;
  const RecipeSetting& setting_;
  Budget& budget_;
  Specimens given_{};
  std::uint32_t round_ = 0;
  Object yes_, no_, some_word_;
  std::vector<Object> atoms_;
  std::vector<std::vector<Object>> symbols_;  // of each given automaton
  std::vector<Cached> cached_;
  std::vector<Object> slots_;
  std::vector<std::uint32_t> trail_;  // the slots that have values
  std::map<std::uint32_t, WordVariable> word_variables_;
  std::uint32_t misfit_slot_ = none;
  Misfit last_misfit_{};
  std::vector<Mismatch> mismatches_;
};

}  // namespace myhill
