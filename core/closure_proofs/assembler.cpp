#include "core/closure_proofs/assembler.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"

namespace myhill {
namespace {

using Is = Objects::Is;
using Op = Formula::Op;

// Work alone would allow enough of them to fill 200 MB, as comparing copies them.
constexpr std::size_t most_moves = 1'000'000;

std::size_t parts_of(const Objects& objects, Object object) {
  return objects.is(object) == Is::tuple ? objects.size(object) : 1;
}

// (p, a, q), or ((p, a), q).
std::optional<std::array<Object, 3>> as_move(const Objects& objects, Object move) {
  if (parts_of(objects, move) == 3)
    return std::array{objects.item(move, 0), objects.item(move, 1), objects.item(move, 2)};
  if (parts_of(objects, move) != 2 || parts_of(objects, objects.item(move, 0)) != 2)
    return std::nullopt;
  const Object left = objects.item(move, 0);
  return std::array{objects.item(left, 0), objects.item(left, 1), objects.item(move, 1)};
}

}  // namespace

Assembler::Assembler(const Recipe& recipe, const RecipeSetting& setting, Budget& budget)
    : recipe_(recipe),
      setting_(setting),
      budget_(budget),
      evaluator_(recipe, setting, budget),
      records_(recipe.rules.size()),
      nfa_(setting.alphabet.size()),
      applied_(recipe.rules.size()) {
  for (const std::string& name : setting.alphabet.names()) symbols_.push_back(objects_.atom(name));
  symbols_.push_back(evaluator_.empty_word);
}

const Nfa& Assembler::reachable_part(const Specimens& given) { return build(given, false); }
const Nfa& Assembler::whole(const Specimens& given) { return build(given, true); }

const Nfa& Assembler::build(const Specimens& given, bool is_whole) {
  evaluator_.use(given);
  is_whole_ = is_whole;
  ++round_;
  states_.clear();
  nfa_.starts.clear();
  nfa_.accepting.clear();
  nfa_.edges.clear();
  const Object all = is_whole ? evaluator_.set(recipe_.states) : evaluator_.empty_set;
  for (std::size_t i = 0; i < objects_.size(all); ++i) {
    const Object state = objects_.item(all, i);
    if (!typical_state_ || parts_of(objects_, state) > parts_of(objects_, *typical_state_))
      typical_state_ = state;
  }
  add_starts();
  if (is_whole) {
    check_accepting();
    for (const MoveRule& rule : recipe_.rules) check_relation(rule);
  }
  for (std::size_t i = 0; i < objects_.size(all); ++i) {
    if (is_state(objects_.item(all, i))) number_of(objects_.item(all, i));
  }
  for (State from = 0; from < nfa_.size(); ++from) {
    nfa_.accepting[from] = evaluator_.contains(recipe_.accepting, states_[from]) ? 1 : 0;
    for (Symbol symbol = 0; symbol < symbols_.size(); ++symbol) add_moves(from, symbol);
  }
  return nfa_;
}

bool Assembler::is_state(Object object) {
  if (object >= seen_.size()) seen_.resize(objects_.count());
  if (seen_[object].round != round_)
    seen_[object] = {round_, evaluator_.contains(recipe_.states, object) ? unnumbered : outside};
  return seen_[object].number != outside;
}

bool Assembler::holds_only_states(Object object) {
  if (!objects_.is_set(object)) return false;
  budget_.spend(objects_.size(object));
  for (std::size_t i = 0; i < objects_.size(object); ++i) {
    if (!is_state(objects_.item(object, i))) return false;
  }
  return true;
}

State Assembler::number_of(Object state) {
  if (seen_[state].number == unnumbered) {
    budget_.spend(16);
    seen_[state].number = nfa_.add_state();
    states_.push_back(state);
  }
  return seen_[state].number;
}

std::string Assembler::stranger(Object object) {
  const bool states_are_sets = typical_state_ && objects_.is_set(*typical_state_);
  for (std::size_t i = 0; objects_.is_set(object) && i < objects_.size(object); ++i) {
    const Object member = objects_.item(object, i);
    if (is_state(member) || (states_are_sets && !objects_.is_set(member))) continue;
    object = member;
    break;
  }
  std::string text = fmt::format("{}, which is not in Q'.", show(object));
  if (!typical_state_) return text;
  const std::size_t parts = parts_of(objects_, object);
  const std::size_t usual = parts_of(objects_, *typical_state_);
  if (parts != usual)
    return text + fmt::format(" It has {}, and a state such as {} has {}.", counted(parts, "part"),
                              show(*typical_state_), usual);
  return text + fmt::format(" Its states are like {}.", show(*typical_state_));
}

void Assembler::add_starts() {
  Object start = evaluator_.value(recipe_.start);
  const bool is_lone = is_state(start);
  if (!is_lone && !objects_.is_set(start) && is_state(objects_.set_of(start)))
    start = objects_.set_of(start);
  if (is_state(start)) return nfa_.starts.push_back(number_of(start));
  if (!holds_only_states(start))
    throw SyntaxError("the start is " + stranger(start), recipe_.start.place);
  for (std::size_t i = 0; i < objects_.size(start); ++i)
    nfa_.starts.push_back(number_of(objects_.item(start, i)));
  if (setting_.builds_dfa && nfa_.starts.size() != 1 && !form_fault_)
    form_fault_ = {fmt::format("A DFA has one start state, but here the start is {}.", show(start)),
                   recipe_.start.place};
}

void Assembler::check_accepting() {
  const Object accepting = evaluator_.set(recipe_.accepting);
  for (std::size_t i = 0; i < objects_.size(accepting); ++i) {
    if (!is_state(objects_.item(accepting, i)))
      throw SyntaxError("the accepting states include " + stranger(objects_.item(accepting, i)),
                        recipe_.accepting.place);
  }
}

void Assembler::check_relation(const MoveRule& rule) {
  if (!rule.is_relation) return;
  const Object moves = evaluator_.set(rule.targets);
  for (std::size_t i = 0; i < objects_.size(moves); ++i) {
    const auto move = as_move(objects_, objects_.item(moves, i));
    if (!move || !holds(symbols_, (*move)[1]))
      throw SyntaxError(fmt::format("this holds {}, which is not a move (state, symbol, state).",
                                    show(objects_.item(moves, i))),
                        rule.targets.place);
    if (!is_state((*move)[0]))
      throw SyntaxError("this holds a move from " + stranger((*move)[0]), rule.targets.place);
  }
}

void Assembler::add_moves(State from, Symbol symbol) {
  const Object state = states_[from];
  const std::vector<MoveRule>& rules = recipe_.rules;
  targets_.clear();
  budget_.spend(4 + 2 * rules.size());
  try {
    for (std::size_t i = 0; i < rules.size(); ++i)
      applied_[i] =
          !rules[i].is_otherwise && is_about(rules[i], symbol) && apply(i, state, symbols_[symbol])
              ? 1
              : 0;
    for (std::size_t i = 0; i < rules.size(); ++i) {
      bool is_needed = rules[i].is_otherwise && is_about(rules[i], symbol);
      for (std::size_t rival = rules[i].first_rival; is_needed && rival < rules[i].end_of_rivals;
           ++rival)
        is_needed = applied_[rival] == 0;
      if (is_needed) applied_[i] = apply(i, state, symbols_[symbol]) ? 1 : 0;
    }
  } catch (const SyntaxError& error) {
    throw SyntaxError(
        fmt::format("from {} on {}, {}", show(state), show(symbols_[symbol]), error.what()),
        error.span);
  }
  budget_.spend(16 * targets_.size());
  if (nfa_.edges.size() + targets_.size() > most_moves)
    throw LimitReached(
        fmt::format("the automaton that it builds has more than {} moves", most_moves));
  for (const Destination& target : targets_)
    nfa_.add_edge(from, symbol == nfa_.symbols ? epsilon : symbol, target.state);
  if (setting_.builds_dfa && !form_fault_) check_determinism(state, symbol);
}

bool Assembler::is_about(const MoveRule& rule, Symbol symbol) {
  if (rule.symbol.op == Op::atom) return evaluator_.value(rule.symbol) == symbols_[symbol];
  return rule.is_relation || rule.takes_empty_word || symbol < nfa_.symbols;
}

bool Assembler::apply(std::size_t rule, Object state, Object symbol) {
  const MoveRule& line = recipe_.rules[rule];
  RuleRecord& record = records_[rule];
  values_.clear();
  if (line.is_relation) {
    const Object moves = evaluator_.set(line.targets);
    budget_.spend(4 * objects_.size(moves));
    for (std::size_t i = 0; i < objects_.size(moves); ++i) {
      const auto move = as_move(objects_, objects_.item(moves, i));
      if (move && (*move)[0] == state && (*move)[1] == symbol) values_.push_back((*move)[2]);
    }
  } else {
    const std::size_t opened = objects_.open();
    const Evaluator::Fit fit = evaluator_.apply(line, state, symbol);
    record.has_fitted |= fit == Evaluator::Fit::fits;
    if (fit == Evaluator::Fit::misfit && !record.misfit) record.misfit = evaluator_.misfit_error();
    for (const Object value : objects_.pushed(opened)) values_.push_back(value);
    objects_.abandon(opened);
  }
  for (const Object value : values_) add_targets(rule, value, state);
  record.has_applied |= !values_.empty();
  return !values_.empty();
}

// For a value that is both a state and a set of states.
bool Assembler::means_lone_state(std::size_t rule, Object value, Object from) const {
  const MoveRule& line = recipe_.rules[rule];
  if (line.is_relation) return true;
  if (line.targets.operands[0].op == Op::listing && value == evaluator_.empty_set)
    return !is_empty_word(line.symbol) && (setting_.builds_dfa || from == value);
  if (setting_.builds_dfa || records_[rule].gives_lone_states) return true;
  return std::none_of(records_.begin(), records_.end(),
                      [](const RuleRecord& record) { return record.gives_sets; });
}

void Assembler::add_targets(std::size_t rule, Object value, Object from) {
  bool is_lone = is_state(value);
  const bool is_several = holds_only_states(value);
  if (is_whole_ && value != evaluator_.empty_set && is_lone != is_several)
    (is_lone ? records_[rule].gives_lone_states : records_[rule].gives_sets) = true;
  if (is_lone && is_several) is_lone = means_lone_state(rule, value, from);
  if (is_lone) return targets_.push_back({number_of(value), rule});
  if (is_several) {
    for (std::size_t i = 0; i < objects_.size(value); ++i)
      targets_.push_back({number_of(objects_.item(value, i)), rule});
    return;
  }
  const Object holder = objects_.is_set(value) ? value : objects_.set_of(value);
  const MoveRule& line = recipe_.rules[rule];
  if (!is_state(holder))
    throw SyntaxError("this rule moves to " + stranger(value),
                      (line.is_relation ? line.targets : line.targets.operands[0]).place);
  targets_.push_back({number_of(holder), rule});
}

void Assembler::check_determinism(Object state, Symbol symbol) {
  const bool is_empty_move = symbol == nfa_.symbols;
  const auto other = std::find_if(targets_.begin(), targets_.end(), [&](const Destination& target) {
    return target.state != targets_[0].state;
  });
  if (is_empty_move && !targets_.empty()) {
    form_fault_ = {fmt::format("A DFA has no ε-moves, but this rule gives {} one.", show(state)),
                   recipe_.rules[targets_[0].rule].place};
  } else if (!is_empty_move && targets_.empty()) {
    form_fault_ = {fmt::format("A DFA needs a move from each state on each symbol, but no rule "
                               "gives one from {} on {}.",
                               show(state), show(symbols_[symbol])),
                   recipe_.rules[0].place};
  } else if (other != targets_.end()) {
    form_fault_ = {
        fmt::format("A DFA has one move from each state on each symbol. From {} on {}, {} to {}, "
                    "and this rule to {}.",
                    show(state), show(symbols_[symbol]),
                    other->rule == targets_[0].rule ? "this rule moves" : "another rule moves",
                    show(states_[targets_[0].state]), show(states_[other->state])),
        recipe_.rules[other->rule].place};
  }
}

std::optional<SyntaxError> Assembler::misshapen() const {
  for (std::size_t i = 0; i < records_.size(); ++i) {
    const MoveRule& rule = recipe_.rules[i];
    const RuleRecord& record = records_[i];
    // An "otherwise" is only tried where it is needed.
    if (record.has_fitted || rule.is_relation || (rule.is_otherwise && !record.misfit)) continue;
    if (record.misfit) return record.misfit;
    if (!typical_state_) continue;
    const std::size_t parts = rule.state.op == Op::tuple ? rule.state.operands.size() : 0;
    const std::size_t usual = parts_of(objects_, *typical_state_);
    if (parts > 0 && parts != usual)
      return SyntaxError(fmt::format("this has {}, and a state of Q' such as {} has {}.",
                                     counted(parts, "part"), show(*typical_state_), usual),
                         rule.state.place);
    std::string cause =
        fmt::format("no state of Q' has this form. They are like {}.", show(*typical_state_));
    for (const Formula& part : parts > 0 ? rule.state.operands : std::span(&rule.state, 1)) {
      if (part.op == Op::atom && holds(setting_.alphabet.names(), part.text) &&
          is_letter(part.text[0]))
        cause += fmt::format(" {} is a symbol of the alphabet, and so no variable.", part.text);
    }
    return SyntaxError(cause, rule.state.place);
  }
  for (const auto& [pattern, example] : evaluator_.mismatches()) {
    if (example)
      return SyntaxError(fmt::format("this has {}, but it ranges over members such as {}.",
                                     counted(pattern->operands.size(), "part"), show(*example)),
                         pattern->place);
  }
  return std::nullopt;
}

std::optional<Span> Assembler::idle_rule() const {
  for (std::size_t i = 0; i < records_.size(); ++i) {
    const MoveRule& rule = recipe_.rules[i];
    if (!records_[i].has_applied && !rule.is_otherwise && !rule.is_relation) return rule.place;
  }
  return std::nullopt;
}

Machine Assembler::named() const {
  Machine machine{nfa_};
  for (const Object state : states_) machine.names.push_back(replace_all(show(state), ", ", ","));
  return machine;
}

}  // namespace myhill
