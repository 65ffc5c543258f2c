// δ', rule by rule: its left side as a pattern, and how it stands to the rules around it.
#include <fmt/format.h>

#include <span>
#include <utility>

#include "core/notation/closure_proofs/resolver.hpp"

namespace myhill {
namespace {

using Op = Formula::Op;
using Mark = Formula::Mark;

// δ'(p, q, a) and δ'(((p, q), a)) both mean δ'((p, q), a).
std::pair<Formula, Formula> state_and_symbol(const Formula& left) {
  const bool is_wrapped = left.operands.size() == 1 && left.operands[0].op == Op::tuple;
  std::vector<Formula> parts = (is_wrapped ? left.operands[0] : left).operands;
  if (parts.size() < 2 || (is_wrapped && parts[0].op != Op::tuple))
    throw SyntaxError(fmt::format("{0} takes a state and a symbol, as in {0}(q, a).", left.text),
                      left.place);
  Formula symbol = std::move(parts.back());
  parts.pop_back();
  return {parts.size() == 1 ? std::move(parts[0]) : formula_of(Op::tuple, {}, std::move(parts)),
          std::move(symbol)};
}

// Where nothing else uses it, the q_f of δ'(q_f, ε) is meant to be any accepting state.
bool sounds_accepting(std::string_view variable) {
  const std::string name = loose_name(variable);
  return is_listed(name, "f qf") || has(name, "acc") || has(name, "final");
}

bool may_follow_empty_moves(const MoveRule& rule) {
  return rule.is_relation || (rule.takes_empty_word && rule.symbol.op == Op::variable) ||
         any_part(rule.targets, [](const Formula& term) {
           return term.op == Op::run || term.op == Op::defined || term.op == Op::triples ||
                  (term.op == Op::step && is_empty_word(term.operands[1]));
         });
}

bool is_condition(const Formula& formula) {
  return (formula.op >= Op::equal && formula.op <= Op::differ) || formula.op == Op::exists ||
         formula.op == Op::for_all;
}

// δ'(q ∈ F, ε) is δ'(q, ε) for q ∈ F.
void take_out_conditions(Formula& pattern, std::vector<Formula>& conditions) {
  if (is_condition(pattern)) {
    const Formula& test = pattern.op == Op::negation ? pattern.operands[0] : pattern;
    if (test.op < Op::equal || test.op > Op::less)
      throw SyntaxError("put this condition after the rule's value, as in \"... if q ∈ F\".",
                        pattern.place);
    Formula subject = test.operands[0];
    conditions.push_back(std::exchange(pattern, std::move(subject)));
  }
  if (pattern.op != Op::tuple) return;
  for (Formula& item : pattern.operands) take_out_conditions(item, conditions);
}

}  // namespace

// Over {a, b}, the a of δ'(q, a) is a variable as textbooks write it, unless a rule does b.
void Resolver::declare_letter(const Formula& state, const Formula& letter) {
  if (letter.op != Op::name || !is_letter(letter.text[0]) || setting_.alphabet.size() == 1 ||
      !holds(setting_.alphabet.names(), letter.text) || find_local(letter.text) != nullptr)
    return;
  bool is_only_letter = true;
  for (const WrittenDefinition& each : outline_.definitions) {
    if (each.left.text != glossary_.name_of(RecipePart::moves) || each.left.op != Op::call)
      continue;
    const auto [other_state, other] = state_and_symbol(each.left);
    if (other.text == letter.text || other.text == "ε" || may_spell_empty_word(other.text))
      continue;
    if (is_symbol(other.text) && are_written_alike(state, other_state)) return;
    is_only_letter = false;
  }
  if (!chooses(Ambiguity::letter_as_variable, is_only_letter,
               is_only_letter ? fmt::format("{} is that symbol alone.", letter.text)
                              : fmt::format("{} stands for any symbol.", letter.text)))
    return;
  declare(letter, false);
  const std::string caution = fmt::format("{} was read as standing for any symbol.", letter.text);
  if (is_only_letter && !holds(reading_.cautions, caution)) reading_.cautions.push_back(caution);
  if (!is_only_letter && reading_.doubts.size() == outline_.doubts.size())
    reading_.doubts.push_back(unlikely_reading(
        fmt::format("This is right only if {0} stands for any symbol here, and not for {0} alone. "
                    "Write σ for that.",
                    letter.text),
        letter.place));
}

bool Resolver::every_rule_is_about(const std::string& name) const {
  return std::all_of(
      outline_.definitions.begin(), outline_.definitions.end(), [&](const WrittenDefinition& each) {
        return each.left.text != glossary_.name_of(RecipePart::moves) || mentions(each.left, name);
      });
}

void Resolver::declare_pattern(const Formula& written, const Formula& rest, bool is_symbol_place) {
  for (const Formula& operand : written.operands) declare_pattern(operand, rest, is_symbol_place);
  if (written.op != Op::name || is_one_of(written.text, {"_", "-"}) ||
      find_local(written.text) != nullptr)
    return;
  std::string text = written.text;
  const GivenName* given = glossary_.given(text);
  if (glossary_.primes_make_copies && text.ends_with('\'') && !glossary_.is_defined(text) &&
      !glossary_.is_constant(text))
    text.pop_back();
  if (is_free(text)) {
    const bool is_empty = is_symbol_place && may_spell_empty_word(text) && !mentions(rest, text);
    const bool is_word = is_symbol_place && spelt_word(written, {}).has_value();
    if (!is_empty && !is_word) declare(labelled(Op::name, text, written.place), false);
  } else if (given != nullptr && given->op == Op::start && !glossary_.is_defined(text) &&
             !is_symbol(text)) {
    const bool is_usual = every_rule_is_about(text) && mentions(rest, text);
    if (!chooses(Ambiguity::start_on_the_left, is_usual,
                 fmt::format("On a rule's left, {} is {}.", text,
                             is_usual ? "the given start state" : "a variable")))
      return;
    declare(written, false);
    if (!every_rule_is_about(text))
      add_doubt(reading_.doubts,
                {fmt::format("{} may be the given start state here, or any state.", text),
                 written.place});
  }
}

// A part that cannot be matched, as in δ'(δ(q, a), a), becomes a variable and an equation.
Formula Resolver::pattern(const Formula& written, bool is_symbol_place,
                          std::vector<Formula>& equations) {
  // Each blank stands for anything, unless Q' lists it.
  if (written.op == Op::name && is_one_of(written.text, {"_", "-"}) && is_free(written.text))
    return declare(labelled(Op::name, "", written.place), false);
  if (written.op == Op::tuple && !is_symbol_place) {
    Formula tuple{Op::tuple, written.place};
    for (const Formula& item : written.operands)
      tuple.operands.push_back(pattern(item, false, equations));
    return tuple;
  }
  Formula term = resolve(written, {.is_word = is_symbol_place});
  const bool is_plain = term.op == Op::variable || term.op == Op::atom;
  if (is_symbol_place && (term.op == Op::word || (term.op == Op::atom && !term.text.empty() &&
                                                  !holds(setting_.alphabet.names(), term.text))))
    throw SyntaxError(fmt::format("a move reads ε or one symbol of {}, and this is neither.",
                                  setting_.alphabet.show()),
                      written.place);
  const bool has_variable =
      any_part(term, [](const Formula& each) { return each.op == Op::variable; });
  if (is_plain || (!is_symbol_place && (!has_variable || term.op == Op::tuple))) return term;
  Formula whole = declare(labelled(Op::name, "", written.place), false);
  equations.push_back(joined(is_symbol_place ? Op::member : Op::equal, whole, std::move(term)));
  return whole;
}

bool Resolver::holds_empty_word(const Formula& formula) const {
  if (formula.op == Op::defined) return holds_empty_word(recipe_.definitions[formula.index].value);
  return is_empty_word(formula) ||
         ((formula.op == Op::listing || formula.op == Op::unite || formula.op == Op::plus) &&
          std::any_of(formula.operands.begin(), formula.operands.end(), [&](const Formula& each) {
            return each.op != Op::defined && holds_empty_word(each);
          }));
}

MoveRule Resolver::rule(const Formula& left, const Formula& written) {
  MoveRule result{.place = left.place, .is_otherwise = written.mark == Mark::otherwise};
  if (left.op != Op::call) {
    result.is_relation = true;
    result.targets = helper_case(left, written, 0, Within::nothing);
    result.targets = joined(Op::unite_all, std::move(result.targets));
    return result;
  }
  auto [state, symbol] = state_and_symbol(left);
  open_frame(true);
  std::vector<Formula> parts =
      opened(written.operands[1], joined(Op::all, left, written.operands[0]));
  take_out_conditions(state, parts);
  take_out_conditions(symbol, parts);
  for (const Formula& each : parts) declare_subject(each, {}, false);
  declare_letter(state, symbol);
  declare_pattern(state, written, false);
  declare_pattern(symbol, written, true);
  std::vector<Formula> tests;
  result.state = pattern(state, false, tests);
  result.symbol = pattern(symbol, true, tests);
  for (Formula& test : conditions(parts)) tests.push_back(std::move(test));
  result.targets = closed(Op::builder, resolve(written.operands[0], {.within = Within::a_target}),
                          std::move(tests), Within::a_target, {result.state, result.symbol});
  const auto is_symbol_read = [&](const Formula& term) {
    return term.op == Op::variable && term.index == result.symbol.index;
  };
  result.takes_empty_word =
      result.symbol.op == Op::atom
          ? is_empty_word(result.symbol)
          : any_part(result.targets, [&](const Formula& test) {
              return (test.op == Op::equal || test.op == Op::member) &&
                     ((is_symbol_read(test.operands[0]) && holds_empty_word(test.operands[1])) ||
                      (is_symbol_read(test.operands[1]) && holds_empty_word(test.operands[0])));
            });
  return result;
}

// Some books let the a of an NFA's δ(q, a) be ε too, without saying so.
void Resolver::weigh_given_empty_moves(MoveRule& rule) {
  if (!setting_.gives_an_nfa() || setting_.builds_dfa || may_follow_empty_moves(rule)) return;
  rule.takes_empty_word = chooses(Ambiguity::empty_word_of_nfa, false,
                                  "A variable in the symbol's place ranges over ε too.");
  const auto is_unlikely = [](const Doubt& doubt) { return doubt.only_if_correct; };
  if (rule.takes_empty_word && !rule.is_otherwise &&
      std::none_of(reading_.doubts.begin(), reading_.doubts.end(), is_unlikely))
    reading_.doubts.push_back(
        unlikely_reading(fmt::format("This is right only if {0} may be ε here. Write \"for {0} ∈ "
                                     "Σ ∪ {{ε}}\" if it may.",
                                     rule.symbol.text),
                         rule.place));
}

// For a run of rules with one left side. Cases under one brace belong together more plainly than
// lines that repeat it.
void Resolver::relate_rules(std::size_t begin, std::size_t end, bool is_one_block) {
  const std::span rules = std::span(recipe_.rules).subspan(begin, end - begin);
  const bool any_takes_empty_word = std::any_of(
      rules.begin(), rules.end(), [](const MoveRule& each) { return each.takes_empty_word; });
  const bool is_usual = is_one_block && any_takes_empty_word;
  for (MoveRule& each : rules) {
    if (!each.takes_empty_word && each.symbol.op == Op::variable &&
        (any_takes_empty_word || outline_.types_empty_moves))
      each.takes_empty_word =
          chooses(Ambiguity::empty_word_nearby, is_usual,
                  is_usual ? "Only a case that mentions ε is about ε-moves."
                           : "A variable in the symbol's place ranges over ε too.");
    if (!each.takes_empty_word && each.symbol.op == Op::variable) weigh_given_empty_moves(each);
    if (!each.is_otherwise) continue;
    const bool is_local =
        rules.size() > 1 && rules.size() < recipe_.rules.size() &&
        chooses(Ambiguity::reach_of_otherwise, is_one_block,
                is_one_block ? "\"otherwise\" applies where no rule at all does."
                             : "\"otherwise\" applies where no rule with its left side does.");
    each.first_rival = is_local ? begin : 0;
    each.end_of_rivals = is_local ? end : recipe_.rules.size();
  }
}

void Resolver::add_rules() {
  struct Group {
    std::size_t begin;
    const Formula* left;
    bool is_one_block;
  };
  std::vector<Group> groups;
  for (const WrittenDefinition& written : outline_.definitions) {
    if (written.left.text != glossary_.name_of(RecipePart::moves)) continue;
    if (groups.empty() || groups.back().is_one_block || written.cases.size() > 1 ||
        !are_written_alike(*groups.back().left, written.left))
      groups.push_back({recipe_.rules.size(), &written.left, written.cases.size() > 1});
    for (const Formula& each : written.cases) recipe_.rules.push_back(rule(written.left, each));
  }
  for (std::size_t i = 0; i < groups.size(); ++i)
    relate_rules(groups[i].begin,
                 i + 1 < groups.size() ? groups[i + 1].begin : recipe_.rules.size(),
                 groups[i].is_one_block);
}

void Resolver::add_cautions() {
  const std::vector<MoveRule>& rules = recipe_.rules;
  const auto any_rule = [&](auto test) { return std::any_of(rules.begin(), rules.end(), test); };
  if (setting_.gives_an_nfa() && !any_rule(may_follow_empty_moves))
    reading_.cautions.emplace_back(
        "A variable in the symbol's place ranges over Σ, so no rule follows the given ε-moves. "
        "Write \"for a ∈ Σ ∪ {ε}\" to include them.");
  for (const MoveRule& each : rules) {
    any_part(each.state, [&](const Formula& term) {
      const std::string near = term.op == Op::variable && term.text.size() > 2
                                   ? suggestion(term.text, glossary_.known_names())
                                   : "";
      if (!near.empty() || (term.op == Op::variable && sounds_accepting(term.text) &&
                            !any_part(each.targets, [&](const Formula& use) {
                              return use.op == Op::variable && use.index == term.index;
                            })))
        add_doubt(reading_.doubts,
                  {fmt::format("Q' does not list {}, so it was read as standing for any state.{}",
                               quote(term.text), near),
                   term.place, true});
      return false;
    });
  }
}

}  // namespace myhill
