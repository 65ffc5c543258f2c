// δ and δ* of the given automata, and variables that range over all words.
#include <fmt/format.h>

#include <bit>

#include "core/closure_proofs/evaluator.hpp"
#include "core/support/text.hpp"

namespace myhill {

using Op = Formula::Op;
using Is = Objects::Is;

std::string Evaluator::misfit_cause(const Formula& move, const Formula& argument,
                                    Object object) const {
  const std::string number = given_[1] == nullptr ? "" : std::to_string(move.index + 1);
  if (&argument == move.operands.data())
    return fmt::format("δ{0} is applied to {1} here, which is not a state of Q{0}.", number,
                       objects.show(object));
  return fmt::format("δ{} is asked to read {} here, but its alphabet is {}.", number,
                     objects.show(object), setting_.given[move.index].alphabet.show());
}

SyntaxError Evaluator::misfit_error() const {
  const auto& [move, argument, object] = last_misfit_;
  return {misfit_cause(*move, *argument, object), argument->place};
}

Object Evaluator::misfit(const Formula& move, const Formula& argument, Object object) {
  if (argument.op != Op::variable) return refuse(argument, misfit_cause(move, argument, object));
  if (misfit_slot_ == none) {
    misfit_slot_ = argument.index;
    last_misfit_ = {&move, &argument, object};
  }
  return empty_set;
}

Object Evaluator::moved(const Formula& term) {
  const Specimen& given = *given_[term.index];
  const Object from = value(term.operands[0]);
  const std::optional<StateBits> bits = objects.bits_of(from, term.index);
  if (!bits) return misfit(term, term.operands[0], from);
  budget_.spend(8);
  if (term.op == Op::step_back) {
    unsigned sources = 0;
    for (State state = 0; state < given.size; ++state) {
      Position position{1U << state, true};
      follow(term, term.operands[1], position);
      if ((position.states & *bits) != 0) sources |= 1U << state;
    }
    return objects.states(term.index, sources);
  }
  Position position{term.op == Op::run ? given.closure(*bits) : *bits,
                    objects.is_set(from) || setting_.given[term.index].is_nfa};
  follow(term, term.operands[1], position);
  if (misfit_slot_ != none) return empty_set;
  return position.is_set
             ? objects.states(term.index, position.states)
             : Objects::state(term.index, static_cast<State>(std::countr_zero(position.states)));
}

void Evaluator::follow(const Formula& move, const Formula& word, Position& position) {
  if (word.op == Op::word) {
    for (const Formula& piece : word.operands) follow(move, piece, position);
  } else if (word.mark == Formula::Mark::ranges_words) {
    follow_variable(move, word, position);
  } else if (word.op == Op::words) {
    const Object symbols = set(word.operands[0]);
    if (word.index > 0) follow_object(move, word, symbols, position);
    for (StateBits before = 0; before != position.states;) {
      before = position.states;
      follow_object(move, word, symbols, position);
      position.states |= before;
    }
  } else {
    follow_object(move, word, value(word), position);
  }
}

// A set of words leads wherever one of them does, and a tuple is its items in a row.
void Evaluator::follow_object(const Formula& move, const Formula& word, Object object,
                              Position& position) {
  const Specimen& given = *given_[move.index];
  const std::vector<Object>& symbols = symbols_[move.index];
  const auto read = [&](Symbol symbol, bool closes) {
    budget_.spend(4);
    position.states = given.next(closes ? given.closure(position.states) : position.states, symbol);
    if (closes) position.states = given.closure(position.states);
  };
  if (const auto symbol = std::find(symbols.begin(), symbols.end(), object);
      symbol != symbols.end())
    return read(static_cast<Symbol>(symbol - symbols.begin()), move.op == Op::run);
  if (object == empty_word) {
    if (move.op != Op::run && setting_.given[move.index].is_nfa) read(epsilon, false);
    return;
  }
  const Is is = objects.is(object);
  if (is == Is::tuple || is == Is::set) {
    Position united{0, true};
    for (std::size_t i = 0; i < objects.size(object); ++i) {
      Position each = position;
      const Object item = objects.item(object, i);
      if (objects.is(item) != Is::atom && (is == Is::tuple || objects.is(item) != Is::tuple))
        misfit(move, word, object);
      if (misfit_slot_ != none) return;
      follow_object(move, word, item, is == Is::set ? each : position);
      united.states |= each.states;
    }
    if (is == Is::set) position = united;
    return;
  }
  const std::optional<Word> spelt =
      is == Is::atom ? setting_.given[move.index].alphabet.word(objects.text(object))
                     : std::nullopt;
  if (!spelt) misfit(move, word, object);
  for (const Symbol symbol : spelt.value_or(Word{})) read(symbol, true);
}

// A state that is not watched yet voids this value, and the words are gone through again.
void Evaluator::follow_variable(const Formula& move, const Formula& variable, Position& position) {
  if (misfit_slot_ != none) return;
  WordVariable& word = word_variables_[variable.index];
  unsigned reached = 0;
  for (unsigned rest = position.states; rest != 0; rest &= rest - 1) {
    const Object state = Objects::state(move.index, static_cast<State>(std::countr_zero(rest)));
    const auto at = static_cast<std::size_t>(
        std::find(word.watched.begin(), word.watched.end(), state) - word.watched.begin());
    if (at == word.watched.size()) word.watched.push_back(state);
    if (at < word.leads_to.size()) {
      reached |= word.leads_to[at];
    } else {
      misfit_slot_ = variable.index;
    }
  }
  position.states = reached;
}

// A piece is a symbol of the X in X*, or a word of it.
StateBits Evaluator::after_piece(const Formula& words, std::size_t given, StateBits states,
                                 Object piece) {
  const Formula run{.op = Op::run, .index = static_cast<std::uint32_t>(given)};
  Position position{states, true};
  budget_.spend(8);
  follow_object(run, words, piece, position);
  return position.states;
}

bool Evaluator::solve_each_word(const Formula& builder, std::size_t step, bool lists) {
  const std::uint32_t slot = builder.operands[step].operands[0].index;
  const Formula& domain = builder.operands[step].operands[1];
  const Object pieces = set(domain.operands[0]);
  WordVariable& word = word_variables_[slot];
  const auto given_of = [&](std::size_t at) { return word.watched[at] / most_specimen_states; };
  const std::size_t trail = trail_.size();
  bool found = false;
  const auto is_over = [&] {
    return misfit_slot_ != none || (found && !lists) || word.watched.size() > word.leads_to.size();
  };
  const auto attempt = [&](Object standing_for) {
    match(builder.operands[step].operands[0], standing_for);
    found |= solve(builder, step + 1, lists);
    unwind(trail);
  };
  word.watched.clear();
  do {
    word.leads_to.clear();
    for (std::size_t i = 0; i < word.watched.size(); ++i)
      word.leads_to.push_back(
          given_[given_of(i)]->closure(1U << word.watched[i] % most_specimen_states));
    if (domain.index == 0) attempt(empty_word);
    if (is_over()) continue;
    // ε is not among these, since "w ≠ ε" tells it from a word that moves nothing.
    SequenceTable seen;
    std::vector<std::uint32_t> before = word.leads_to;
    budget_.spend(64);
    for (std::uint32_t next = 0; !is_over(); before = seen.copy(next++)) {
      for (std::size_t i = 0; i < objects.size(pieces) && !is_over(); ++i) {
        for (std::size_t at = 0; at < before.size(); ++at)
          word.leads_to[at] =
              after_piece(domain, given_of(at), before[at], objects.item(pieces, i));
        budget_.spend(24);
        const std::uint32_t known = seen.size();
        if (seen.intern(word.leads_to) == known) attempt(some_word_);
      }
      if (next == seen.size()) break;
    }
  } while (word.watched.size() > word.leads_to.size() && misfit_slot_ == none && (lists || !found));
  return found;
}

Object Evaluator::triples(std::size_t given) {
  const std::size_t opened = objects.open();
  for (const Edge& edge : given_[given]->to_nfa().edges) {
    const std::size_t triple = objects.open();
    objects.push(Objects::state(given, edge.from));
    objects.push(edge.symbol == epsilon ? empty_word : symbols_[given][edge.symbol]);
    objects.push(Objects::state(given, edge.to));
    objects.push(objects.close(Is::tuple, triple));
  }
  return objects.close(Is::set, opened);
}

}  // namespace myhill
