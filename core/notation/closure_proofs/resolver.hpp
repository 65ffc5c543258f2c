// Gives each name of an outline its meaning, and so makes one reading of it.
//
// Recursion follows the formulas and, once each, the definitions that they use.
#pragma once

#include "core/notation/closure_proofs/formulas.hpp"
#include "core/notation/closure_proofs/glossary.hpp"
#include "core/notation/closure_proofs/reader.hpp"

namespace myhill {

class Resolver {
 public:
  // `flipped` has a bit for each ambiguity that takes its other meaning. `met` gains a bit for each
  // that the outline turns out to have.
  Resolver(const RecipeOutline& outline, const Glossary& glossary, const RecipeSetting& setting,
           unsigned flipped, unsigned& met)
      : outline_(outline), glossary_(glossary), setting_(setting), flipped_(flipped), met_(met) {}

  // Throws SyntaxError or LimitReached.
  RecipeReading run();

 private:
  enum class Ambiguity : std::uint8_t {
    reach_of_otherwise,  // its own cases, or all rules
    empty_word_nearby,   // whether a ranges over ε because a neighbouring rule's does
    start_on_the_left,   // whether the s of δ'(s, a) is the start or a variable
    bound_again,         // whether "q ∈ F" in a builder tests the rule's q or makes a new one
    bare_for,            // whether "for a ∈ Σ" means some or all
    empty_word_of_nfa,   // whether a ranges over ε because a given automaton has ε-moves
    letter_as_variable,  // whether the a of δ'(q, a) is any symbol, where a is in the alphabet
  };
  // Whether a builder's element must be a state of Q'.
  enum class Within : std::uint8_t { nothing, a_target, accepting };
  struct Context {
    bool is_word = false;
    bool may_declare = false;
    Within within = Within::nothing;
  };
  struct Local {
    Formula variable;
    std::size_t uses = 0;
    bool is_implied = false;  // so a single use is more likely a slip than "for some"
  };
  // The variables of one builder, quantifier or rule.
  struct Frame {
    std::uint32_t id;
    bool is_rule;  // "for q ∈ Q, a ∈ Σ" may follow one that has no a
    std::vector<Local> locals{};
  };

  // In resolver.cpp.
  bool chooses(Ambiguity ambiguity, bool usually, std::string_view otherwise_note);
  Formula atom(const std::string& text, Span place);
  Formula alphabet(const Alphabet& symbols, Span place);
  [[nodiscard]] bool is_symbol(const std::string& name) const;
  Local* find_local(const std::string& name);
  Formula resolve(const Formula& formula, Context context);
  Formula name(const Formula& written, Context context);
  std::optional<Formula> standard_name(const Formula& written, Context context);
  std::optional<Formula> spelt_word(const Formula& written, Context context);
  [[noreturn]] void fail_unknown(const Formula& written);
  Formula call(const Formula& written, Context context);
  Formula move(const Formula& written, std::uint32_t given, Formula::Op op, Context context);
  Formula homomorphism(const Formula& written, Context context);
  Formula membership(const Formula& written, Context context);
  Formula complement(const Formula& written, Context context);

  // In scopes.cpp.
  void open_frame(bool is_rule = false);
  Formula declare(const Formula& name, bool is_implied);
  [[nodiscard]] bool is_free(const std::string& name) const;
  [[nodiscard]] bool may_be_declared(const std::string& name) const;
  void declare_binder(const Formula& binder, bool shadows);
  void declare_subject(const Formula& condition, const Formula& element, bool is_declaration);
  std::vector<Formula> opened(const Formula& condition, const Formula& outer);
  void open_quantifier(const Formula& quantifier, const Formula& outer,
                       std::vector<Formula>& parts);
  std::vector<Formula> conditions(const std::vector<Formula>& written);
  Formula closed(Formula::Op op, Formula element, std::vector<Formula> tests, Within within,
                 const std::vector<Formula>& bound_already = {});
  Formula builder(const Formula& written, Context context);
  Formula quantifier(const Formula& written);

  // In definitions.cpp.
  Formula defined(const Formula& use, std::vector<Formula> arguments);
  Formula definition_value(const Formula& left, std::uint32_t first_slot);
  Formula helper_case(const Formula& left, const Formula& written, std::uint32_t first_slot,
                      Within within);
  Formula part(RecipePart part);
  void doubt_unused();
  std::vector<std::uint32_t> cache_closed_parts(Formula& formula);

  // In rules.cpp.
  void declare_letter(const Formula& state, const Formula& letter);
  void declare_pattern(const Formula& written, const Formula& rest, bool is_symbol_place);
  Formula pattern(const Formula& written, bool is_symbol_place, std::vector<Formula>& equations);
  [[nodiscard]] bool every_rule_is_about(const std::string& name) const;
  MoveRule rule(const Formula& left, const Formula& written);
  [[nodiscard]] bool holds_empty_word(const Formula& formula) const;
  void weigh_given_empty_moves(MoveRule& rule);
  void add_rules();
  void relate_rules(std::size_t begin, std::size_t end, bool is_one_block);
  void add_cautions();

  const RecipeOutline& outline_;
  const Glossary& glossary_;
  const RecipeSetting& setting_;
  unsigned flipped_;
  unsigned& met_;
  RecipeReading reading_;
  Recipe& recipe_ = reading_.recipe;
  std::vector<Frame> frames_;
  std::uint32_t frame_count_ = 0;
  std::vector<std::uint32_t> frame_of_slot_;
  std::vector<std::string> open_definitions_;
  std::size_t resolved_ = 0;
};

}  // namespace myhill
