#include "core/notation/closure_proofs/names.hpp"

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

std::string_view after_first_letter(std::string_view name) {
  return name.empty() ? name : name.substr(character_at(name, 0).size);
}

}  // namespace

std::string built_name(RecipePart part) {
  constexpr const char* names[] = {"Q'", "s'", "F'", "δ'"};
  return names[static_cast<std::size_t>(part)];
}

std::optional<RecipePart> part_suggested_by(std::string_view name) {
  const std::string_view rest = after_first_letter(name);
  const std::string_view letter = name.substr(0, name.size() - rest.size());
  if (!rest.empty() && is_letter(rest[0]) &&
      (rest.size() > 1 || !holds(std::string_view("NMRD"), rest[0])))
    return std::nullopt;
  if (letter == "Q") return RecipePart::states;
  if (is_listed(letter, "s S I") ||
      (letter == "q" &&
       (rest.starts_with('0') || rest.starts_with("_st") || rest.starts_with("_init"))))
    return RecipePart::start;
  if (is_listed(letter, "F A")) return RecipePart::accepting;
  if (is_listed(letter, "δ Δ")) return RecipePart::moves;
  return std::nullopt;
}

bool names_moves(std::string_view name) { return part_suggested_by(name) == RecipePart::moves; }

bool looks_built(std::string_view name, bool bare_names_are_given) {
  if (!part_suggested_by(name)) return false;
  if (is_listed(name, "Q F δ s q0 s0")) return !bare_names_are_given;
  const std::string_view rest = after_first_letter(name);
  return !rest.empty() && !is_listed(rest, "1 2 01 02 _M _A _B M ^-1 \u0302");
}

bool looks_like_variable(std::string_view name) {
  const std::string_view rest = after_first_letter(name);
  return name == "sigma" ||
         (!name.empty() && is_alphanumeric(character_at(name, 0).code) && !is_digit(name[0]) &&
          !is_listed(name.substr(0, name.size() - rest.size()), "ε Σ Γ δ Δ") &&
          (rest.empty() || !is_alphanumeric(character_at(rest, 0).code) || is_digit(rest[0])));
}

bool may_spell_empty_word(std::string_view name) {
  return is_listed(name, "e E є Є $ empty null nil") ||
         (name.size() > 4 && !suggestion(name, {"epsilon", "lambda"}).empty() &&
          holds(std::string_view("eEl"), name[0]));
}

Signature as_signature(Formula tuple) {
  std::vector<Formula>& items = tuple.operands;
  const auto take = [&](auto is_it, std::ptrdiff_t usual_place) {
    auto found = std::find_if(items.begin(), items.end(), is_it);
    if (found == items.end()) found = items.begin() + usual_place;
    Formula item = std::move(*found);
    items.erase(found);
    return item;
  };
  if (items.size() == 5) take([](const Formula& item) { return item.text.starts_with("Σ"); }, 1);
  if (items.size() != 4)
    throw SyntaxError("an automaton has five parts, as in (Q, Σ, δ, s, F).", tuple.place);
  Formula moves = take([](const Formula& item) { return names_moves(item.text); }, 1);
  if (part_suggested_by(items[1].text) == RecipePart::accepting &&
      part_suggested_by(items[2].text) == RecipePart::start)
    std::swap(items[1], items[2]);
  return {std::move(items[0]), std::move(items[1]), std::move(items[2]), std::move(moves)};
}

}  // namespace myhill
