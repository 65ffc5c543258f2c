// A recipe is a construction over an arbitrary automaton: what Q', s', F' and δ' are in terms of
// the given Q, Σ, δ, s and F. It has no loops and no recursion, so it can do nothing but compute.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "core/automata/alphabet.hpp"

namespace myhill {

struct GivenAutomaton {
  bool is_nfa;
  Alphabet alphabet;  // the built automaton's, except under a homomorphism
};

// What an exercise gives, and what it asks for.
struct RecipeSetting {
  [[nodiscard]] bool gives_an_nfa() const { return given.front().is_nfa || given.back().is_nfa; }

  Alphabet alphabet;
  std::vector<GivenAutomaton> given;
  bool builds_dfa = false;
  std::vector<std::pair<std::string, std::string>> homomorphism{};  // which a recipe calls h
};

// A term or a condition. The reader bounds its size, and so the depth of whatever walks it.
struct Formula {
  enum class Op : std::uint8_t {
    // Only as written, before names are resolved.
    name,
    call,  // `text` applied to the operands
    primed,
    complement,
    exists,   // [binders, restrictions, body]
    for_all,  // the same

    atom,      // a symbol, word, number or constant; `index` is into Recipe::atoms
    variable,  // `index` is its slot
    defined,   // `index` is into Recipe::definitions; the operands are its arguments

    // `index` says which given automaton.
    states,
    start,
    accepting,
    triples,    // δ as a relation
    step,       // δ(states, word)
    run,        // δ*(states, word)
    step_back,  // δ⁻¹(states, symbol)

    tuple,
    word,  // the operands in a row
    listing,
    range,
    builder,  // [element, steps...]; as written, [element, condition]
    cases,    // the one value that its builders give
    product,
    power,  // [set, exponent]
    power_set,
    words,  // the words over a set of symbols, of `index` or more
    unite,
    unite_apart,
    unite_all,
    intersect,
    minus,
    plus,
    modulo,
    size,

    // The steps that give variables their values. Any other step is a condition.
    each,       // [pattern, set]
    each_word,  // [variable, words]
    bind,       // [pattern, value]

    equal,
    member,
    subset,
    less,
    negation,
    all,
    any,
    differ,  // exclusive or
    some,    // a builder that is only asked whether it has an element
  };

  // What sets a formula apart from others with its operator.
  enum class Mark : std::uint8_t {
    none,
    declares,      // a builder written as {p ∈ Q : ...}
    trails,        // a quantifier after its condition
    trails_bare,   // the same, with neither "some" nor "all"
    by_pattern,    // a builder whose element can be matched, so that membership needs no listing
    always,        // a case without a condition
    otherwise,     // a case for when no other applies
    gathers,       // cases whose values are united
    is_partial,    // cases that are a function, and so need a value
    ranges_words,  // a variable over Σ*
  };

  static constexpr std::uint32_t uncached = UINT32_MAX;

  Op op = Op::all;
  Span place{};
  std::vector<Formula> operands{};
  std::string text{};
  std::uint32_t index = 0;
  Mark mark = Mark::none;
  std::uint32_t cache = uncached;  // set if its value depends on the given automata alone
  std::uint32_t weight = 1;        // the formulas in it
};

inline bool is_empty_word(const Formula& term) {
  return term.op == Formula::Op::atom && term.text.empty();
}

struct RecipeDefinition {
  std::string name;
  std::uint32_t first_slot = 0;  // of its arguments
  Formula value{};
};

// One line of δ'.
struct MoveRule {
  Span place;
  Formula state{}, symbol{};  // patterns
  Formula targets{};          // a builder; for a relation, the set of triples
  bool is_relation = false;
  bool takes_empty_word = false;  // whether a variable in the symbol's place does
  // An "otherwise" applies where none of the rules in this range does.
  bool is_otherwise = false;
  std::size_t first_rival = 0, end_of_rivals = 0;
};

struct Recipe {
  std::vector<std::string> atoms;  // ε is the empty text
  std::vector<RecipeDefinition> definitions;
  Formula states, start, accepting;
  std::vector<MoveRule> rules;
  std::uint32_t slots = 0, caches = 0;
};

}  // namespace myhill
