// Names, and the functions that are called by name.
#include "core/notation/closure_proofs/resolver.hpp"

#include <fmt/format.h>

#include "core/notation/text/prose.hpp"

namespace myhill {
namespace {

using Op = Formula::Op;
using Hold = GivenName::Hold;

// Evaluation recurses no deeper than there are formulas.
constexpr std::size_t most_formulas = 4000;

Formula of_given(Op op, std::uint32_t given, Span place, std::vector<Formula> operands = {}) {
  Formula formula = formula_of(op, place, std::move(operands));
  formula.index = given;
  return formula;
}

void expect_arguments(const Formula& call, std::size_t count, std::string_view example) {
  if (call.operands.size() != count)
    throw SyntaxError(
        fmt::format("{} takes {}, as in {}.", call.text, counted(count, "argument"), example),
        call.place);
}

// By precedence "F1 × Q2 \ F2" and "Q \ F × {1}" would take nothing away, which nobody means.
// Σ* \ {ε} is Σ⁺.
Formula as_meant(Formula difference) {
  Formula& left = difference.operands[0];
  Formula& right = difference.operands[1];
  if (left.op == Op::words && right.op == Op::listing && right.operands.size() == 1 &&
      is_empty_word(right.operands[0])) {
    left.index = 1;
    return std::move(left);
  }
  if (left.op == Op::product && left.operands.back().op == Op::states &&
      right.op == Op::accepting) {
    left.operands.back() = joined(Op::minus, std::move(left.operands.back()), std::move(right));
    return std::move(left);
  }
  if (left.op == Op::states && right.op == Op::product && right.operands[0].op == Op::accepting) {
    right.operands[0] = joined(Op::minus, std::move(left), std::move(right.operands[0]));
    return std::move(right);
  }
  return difference;
}

}  // namespace

bool Resolver::chooses(Ambiguity ambiguity, bool usually, std::string_view otherwise_note) {
  const unsigned bit = 1U << static_cast<unsigned>(ambiguity);
  met_ |= bit;
  if ((flipped_ & bit) == 0) return usually;
  if (!holds(reading_.notes, otherwise_note)) reading_.notes.emplace_back(otherwise_note);
  return !usually;
}

Formula Resolver::atom(const std::string& text, Span place) {
  std::vector<std::string>& atoms = recipe_.atoms;
  if (!holds(atoms, text)) atoms.push_back(text);
  return {.op = Op::atom,
          .place = place,
          .text = text,
          .index = static_cast<std::uint32_t>(std::find(atoms.begin(), atoms.end(), text) -
                                              atoms.begin())};
}

Formula Resolver::alphabet(const Alphabet& symbols, Span place) {
  Formula listing{Op::listing, place};
  for (const std::string& symbol : symbols.names()) listing.operands.push_back(atom(symbol, place));
  return listing;
}

bool Resolver::is_symbol(const std::string& name) const {
  return holds(setting_.alphabet.names(), name) ||
         std::any_of(
             setting_.given.begin(), setting_.given.end(),
             [&](const GivenAutomaton& given) { return holds(given.alphabet.names(), name); });
}

Resolver::Local* Resolver::find_local(const std::string& name) {
  for (std::size_t depth = frames_.size(); depth-- > 0;) {
    for (Local& local : frames_[depth].locals) {
      if (local.variable.text == name) return &local;
    }
  }
  return nullptr;
}

Formula Resolver::resolve(const Formula& formula, Context context) {
  if (++resolved_ > most_formulas)
    throw LimitReached(fmt::format("the construction has more than {} parts", most_formulas));
  switch (formula.op) {
    case Op::name:
      return name(formula, context);
    case Op::atom:
      return atom(formula.text, formula.place);
    case Op::call:
      return call(formula, context);
    case Op::primed:
      return joined(Op::tuple, resolve(formula.operands[0], context), atom("′", formula.place));
    case Op::complement:
      return complement(formula, context);
    case Op::exists:
    case Op::for_all:
      return quantifier(formula);
    case Op::builder:
      return builder(formula, context);
    case Op::member:
      return membership(formula, context);
    default:
      break;
  }
  // In (0 + 1)* it is a union.
  const Op op = formula.op == Op::plus && context.is_word ? Op::unite : formula.op;
  const bool joins_conditions = op == Op::negation || op == Op::all || op == Op::any;
  const bool joins_sets =
      op == Op::unite || op == Op::minus || op == Op::intersect || op == Op::plus;
  if (!joins_sets && op != Op::cases) context.within = Within::nothing;
  context.is_word = op == Op::word || op == Op::words || (context.is_word && op < Op::equal);
  Formula result{.op = op, .place = formula.place, .index = formula.index};
  for (const Formula& operand : formula.operands) {
    // "(p ∈ F, q ∈ F) or ...".
    const bool is_list = joins_conditions && operand.op == Op::tuple;
    result.operands.push_back(
        is_list ? resolve(formula_of(Op::all, operand.place, operand.operands), context)
                : resolve(operand, context));
    if (op == Op::cases) result.operands.back().mark = operand.mark;
  }
  return op == Op::minus ? as_meant(std::move(result)) : result;
}

Formula Resolver::name(const Formula& written, Context context) {
  const std::string& text = written.text;
  if (Local* local = find_local(text)) {
    ++local->uses;
    Formula variable = local->variable;
    variable.place = written.place;
    return variable;
  }
  const GivenName* given = glossary_.given(text);
  const bool is_firm = given != nullptr && given->hold == Hold::firm;
  if (is_symbol(text) && (context.is_word || !is_firm)) return atom(text, written.place);
  const bool names_itself = given != nullptr && holds(open_definitions_, text);
  if (!is_firm && !names_itself && glossary_.is_defined(text)) return defined(written, {});
  if (glossary_.is_constant(text)) return atom(text, written.place);
  if (given != nullptr && given->op == Op::run)
    throw SyntaxError(fmt::format("{0} can only be asked about a word, as in w ∈ {0}.", text),
                      written.place);
  if (given != nullptr) return of_given(given->op, given->given, written.place);
  if (auto standard = standard_name(written, context)) return std::move(*standard);
  if (auto word = spelt_word(written, context)) return std::move(*word);
  if (!context.may_declare || !looks_like_variable(text)) fail_unknown(written);
  declare(written, true);
  return name(written, context);
}

std::optional<Formula> Resolver::standard_name(const Formula& written, Context context) {
  const std::string& text = written.text;
  const Span place = written.place;
  if (text == "ε" || (context.is_word && may_spell_empty_word(text))) return atom("", place);
  if (is_listed(text, "∅ empty phi Φ φ")) return Formula{Op::listing, place};
  if (is_listed(text, "true false True False")) return atom(lower(text), place);
  if (is_listed(text, "Σ Σ' sigma")) return alphabet(setting_.alphabet, place);
  if (is_listed(text, "Σ_ε Σ_e"))
    return joined(Op::unite, alphabet(setting_.alphabet, place), atom("", place));
  if (const auto modulus = text.starts_with('Z') ? parse_natural(text.substr(1)) : std::nullopt)
    return joined(Op::range, atom("0", place),
                  joined(Op::minus, atom(std::to_string(*modulus), place), atom("1", place)));
  if (is_listed(text, "Γ Σ1")) return alphabet(setting_.given.front().alphabet, place);
  if (text == "Σ2") return alphabet(setting_.given.back().alphabet, place);
  if (glossary_.primes_make_copies && text.ends_with('\''))
    return resolve(joined(Op::primed, labelled(Op::name, text.substr(0, text.size() - 1), place)),
                   context);
  const Formula unbarred = labelled(Op::name, replace_all(text, "\u0305", ""), place);
  if (unbarred.text != text && (text[0] <= 'Z' || glossary_.given(unbarred.text) != nullptr))
    return complement(joined(Op::complement, unbarred), context);
  return std::nullopt;
}

// In δ*(q, a1) each character is a symbol or a variable.
std::optional<Formula> Resolver::spelt_word(const Formula& written, Context context) {
  std::vector<Formula> pieces;
  for (const char32_t code : characters(written.text)) {
    const Formula piece = labelled(Op::name, utf8(code), written.place);
    const bool may_be_variable = context.is_word || !looks_like_variable(written.text);
    if (!is_symbol(piece.text) && !(may_be_variable && find_local(piece.text) != nullptr))
      return std::nullopt;
    pieces.push_back(piece);
  }
  for (Formula& piece : pieces) piece = name(piece, {.is_word = true});
  return formula_of(Op::word, written.place, std::move(pieces));
}

void Resolver::fail_unknown(const Formula& written) {
  const std::string& text = written.text;
  std::vector<std::string> known = glossary_.known_names();
  for (const Frame& frame : frames_) {
    for (const Local& local : frame.locals) known.push_back(local.variable.text);
  }
  std::erase(known, text);
  const std::string bare = replace_all(text, "*", "");
  std::string advice = character_count(text) > 2 ? suggestion(text, known) : "";
  if (glossary_.given(bare + "2") != nullptr && setting_.given.size() == 2) {
    advice = fmt::format(" Two automata are given: write {0}1 or {0}2.", bare);
  } else if (advice.empty() && written.op == Op::call) {
    advice = fmt::format(" Define it on a line of its own, as in {}(x) = ....", text);
  } else if (advice.empty() && !looks_like_variable(text)) {
    advice = fmt::format(" If it is a new state or a tag, list it in Q', as in Q ∪ {{{}}}.", text);
  } else if (advice.empty()) {
    advice = fmt::format(" If it is a variable, use it on the rule's left or say \"for {} ∈ ...\".",
                         text);
  }
  throw SyntaxError(fmt::format("the name {} is not known.{}", quote(text), advice), written.place);
}

Formula Resolver::call(const Formula& written, Context context) {
  context = {.may_declare = context.may_declare};
  const std::string& text = written.text;
  std::string bare = text;
  for (const std::string_view mark : {"*", "\u0302", "^-1"}) bare = replace_all(bare, mark, "");
  const GivenName* given = glossary_.given(bare);
  const bool is_given_move = given != nullptr && given->op == Op::triples;
  if (glossary_.is_defined(text) && !(is_given_move && bare == text && given->hold == Hold::firm)) {
    std::vector<Formula> arguments;
    for (const Formula& argument : written.operands)
      arguments.push_back(resolve(argument, context));
    return defined(written, std::move(arguments));
  }
  if (is_given_move)
    return move(written, given->given,
                has(text, "^-1") ? Op::step_back
                : bare == text   ? Op::step
                                 : Op::run,
                context);
  if (text == "P") {
    expect_arguments(written, 1, "P(Q)");
    return formula_of(Op::power_set, written.place, {resolve(written.operands[0], context)});
  }
  if (text == "h" && !setting_.homomorphism.empty()) return homomorphism(written, context);
  const bool is_second = setting_.given.size() == 2 && text.ends_with('2');
  const bool is_first = text.ends_with('1');
  if (!is_listed(lower(text.substr(0, text.size() - (is_first || is_second ? 1 : 0))),
                 "e eclose eclosure closure cl ε-closure e-closure ε-reach") ||
      (setting_.given.size() == 2 && !is_first && !is_second))
    fail_unknown(written);
  expect_arguments(written, 1, "E(q)");
  return of_given(Op::run, is_second ? 1 : 0, written.place,
                  {resolve(written.operands[0], context), atom("", written.place)});
}

Formula Resolver::move(const Formula& written, std::uint32_t given, Op op, Context context) {
  expect_arguments(written, 2, written.text + "(q, a)");
  Formula from = resolve(written.operands[0], context);
  context.is_word = true;
  Formula word = resolve(written.operands[1], context);
  // Whatever may be longer than one symbol is read as δ* reads it.
  if (op == Op::step && (word.op == Op::word || word.op == Op::words || word.op == Op::cases ||
                         (word.op == Op::defined && !word.operands.empty())))
    op = Op::run;
  return of_given(op, given, written.place, {std::move(from), std::move(word)});
}

Formula Resolver::homomorphism(const Formula& written, Context context) {
  expect_arguments(written, 1, "h(a)");
  context.is_word = true;
  const auto is_it = [](const RecipeDefinition& definition) { return definition.name == "h"; };
  std::vector<RecipeDefinition>& definitions = recipe_.definitions;
  if (std::none_of(definitions.begin(), definitions.end(), is_it)) {
    const Formula argument{.op = Op::variable, .index = recipe_.slots++};
    frame_of_slot_.push_back(UINT32_MAX);
    Formula cases{.op = Op::cases, .mark = Formula::Mark::is_partial};
    for (const auto& [symbol, image] : setting_.homomorphism)
      cases.operands.push_back(
          joined(Op::builder, atom(image, {}), joined(Op::equal, argument, atom(symbol, {}))));
    definitions.push_back({"h", argument.index, std::move(cases)});
  }
  Formula argument = resolve(written.operands[0], context);
  const auto at = std::find_if(definitions.begin(), definitions.end(), is_it) - definitions.begin();
  return of_given(Op::defined, static_cast<std::uint32_t>(at), written.place,
                  {std::move(argument)});
}

Formula Resolver::membership(const Formula& written, Context context) {
  context = {.may_declare = context.may_declare};
  const Formula& set = written.operands[1];
  const bool is_named =
      set.op == Op::name && find_local(set.text) == nullptr && !glossary_.is_defined(set.text);
  const GivenName* given = is_named ? glossary_.given(set.text) : nullptr;
  const bool is_language = given != nullptr && given->op == Op::run;
  Formula member = resolve(written.operands[0], {is_language, context.may_declare});
  if (is_language) {
    const auto own = [&](Op op) { return of_given(op, given->given, set.place); };
    Formula end =
        of_given(Op::run, given->given, written.place, {own(Op::start), std::move(member)});
    return joined(Op::negation,
                  joined(Op::equal, joined(Op::intersect, std::move(end), own(Op::accepting)),
                         Formula{Op::listing}));
  }
  // In "a ∈ {a, b}" the second a is the symbol.
  Local* hidden =
      member.op == Op::variable && is_symbol(member.text) ? find_local(member.text) : nullptr;
  if (hidden != nullptr) hidden->variable.text.clear();
  Formula domain = resolve(set, context);
  if (Local* local = hidden == nullptr ? nullptr : find_local(""))
    local->variable.text = member.text;
  if (domain.op == Op::atom || domain.op == Op::start ||
      (domain.op == Op::variable && member.op == Op::variable && domain.index == member.index))
    throw SyntaxError(fmt::format("{} is not a set.", quote(set.text)), set.place);
  if ((member.op == Op::step || member.op == Op::run) && setting_.given[member.index].is_nfa &&
      (domain.op == Op::accepting || domain.op == Op::states))
    throw SyntaxError(
        "the given automaton is an NFA, so this is a set of states. Write "
        "\"... ∩ F ≠ ∅\" for \"holds an accepting state\".",
        member.place);
  return formula_of(Op::member, written.place, {std::move(member), std::move(domain)});
}

Formula Resolver::complement(const Formula& written, Context context) {
  Formula set = resolve(written.operands[0], {.may_declare = context.may_declare});
  if (set.op != Op::accepting && set.op != Op::step && set.op != Op::run)
    throw SyntaxError("say what this is taken from, as in Q \\ X.", written.place);
  Formula all = of_given(Op::states, set.index, written.place);
  return joined(Op::minus, std::move(all), std::move(set));
}

}  // namespace myhill
