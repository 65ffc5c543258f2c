// Decides, once for a whole construction, which names are the given automata's, which are the built
// one's, and which are constants.
#pragma once

#include <map>

#include "core/notation/closure_proofs/outline.hpp"

namespace myhill {

struct GivenName {
  // The exercise's own names are firm. An alias, such as q0 or A, gives way to a definition or a
  // constant, and a weak one to a variable too.
  enum class Hold : std::uint8_t { firm, alias, weak };

  Formula::Op op;  // `triples` stands for δ, and `run` for the language
  std::uint32_t given;
  Hold hold;
};

class Glossary {
 public:
  // Adds the definitions that the built automaton's tuple makes. Throws SyntaxError.
  Glossary(RecipeOutline& outline, const RecipeSetting& setting);

  [[nodiscard]] const GivenName* given(const std::string& name) const;
  [[nodiscard]] bool is_defined(std::string_view name) const;
  [[nodiscard]] bool is_constant(const std::string& name) const;
  [[nodiscard]] const std::string& name_of(RecipePart part) const {
    return built_[static_cast<std::size_t>(part)];
  }
  // Those worth suggesting for a misspelt name.
  [[nodiscard]] std::vector<std::string> known_names() const;

  bool primes_make_copies = false;  // as in Q ∪ {q' : q ∈ Q}

 private:
  void read_signatures();
  void add_usual_names(std::uint32_t given, bool has_signature);
  void define(const std::string& name, const Formula& value);
  [[nodiscard]] std::string likeliest(RecipePart part) const;
  [[nodiscard]] bool is_used_elsewhere(const std::string& name) const;
  void choose_built_names();
  void collect_constants(const Formula& term, bool is_listed, std::vector<std::string> bound);
  void add_constant(const std::string& name);

  RecipeOutline& outline_;
  const RecipeSetting& setting_;
  std::map<std::string, GivenName> given_;
  std::array<std::string, 4> built_;
  std::vector<std::string> constants_, followed_;
};

}  // namespace myhill
