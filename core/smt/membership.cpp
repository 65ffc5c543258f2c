#include "core/smt/words.hpp"

namespace myhill::smt {
namespace {

using Made = SetLanguage::Made;

// A term for each of the set's variables, from terms for those that are chosen.
Terms spread(const SetLanguage& language, const Terms& chosen) {
  Terms values;
  values.reserve(language.variables.size());
  auto next = chosen.begin();
  for (const Variable& variable : language.variables)
    values.push_back(variable.is_chosen() ? *next++ : "0");
  return values;
}

Term as_number(const Term& truth) { return call("ite", {truth, "1", "0"}); }

}  // namespace

SymbolicWord Script::word(const Pattern& pattern, const Terms& values, Terms& conditions) {
  SymbolicWord result;
  for (const Piece& piece : pattern) {
    if (!piece.is_block()) throw Unencodable();
    const Term copies = term(value(piece.exponent, values, conditions));
    conditions.push_back(at_most("0", copies));
    result.append(SymbolicWord::block(piece.base, copies));
  }
  return result;
}

Term Script::measure(const Variable& variable, const std::vector<SymbolicWord>& words) {
  const auto oriented = [&](WordUse use) {
    return use.reversed ? words[use.variable].reversed() : words[use.variable];
  };
  const SymbolicWord word = oriented(variable.of);
  switch (variable.is) {
    case Variable::Is::count:
      return word.count(variable.symbol);
    case Variable::Is::sameness:
      return as_number(word.equals(oriented(variable.other)));
    case Variable::Is::occurrences:
      return word.occurrences(variable.word);
    case Variable::Is::balance:
      return as_number(word.is_balanced(variable.word));
    case Variable::Is::membership:
      return as_number(word.is_accepted_by(*variable.automaton));
    default:
      break;
  }
  // A run of ones is worth the difference of two powers of two.
  Term sum = "0";
  for (const Segment& segment : word.segments) {
    if (segment.base.size() > 1) throw Unencodable();
    if (segment.base[0] != variable.symbol) continue;
    const auto weight = [&](const Term& at) {
      return power(2, Polynomial(minus(word.length, at)));
    };
    const Term high = weight(segment.begin());
    sum = plus(sum, call("ite", {less(segment.begin(), segment.end()),
                                 minus(high, weight(segment.end())), "0"}));
  }
  return sum;
}

Term Script::member(const SetLanguage& language, const SymbolicWord& word, Terms values) {
  Terms conditions;
  std::vector<SymbolicWord> words(language.word_lengths.size());
  std::vector<bool> is_cut(words.size());
  Term at = "0";
  for (const Piece& piece : language.pattern) {
    const std::size_t variable = piece.word_variable.value_or(0);
    const SymbolicWord expected = piece.is_block()
                                      ? this->word({piece}, values, conditions)
                                      : SymbolicWord{{}, values[language.word_lengths[variable]]};
    const Term end = plus(at, expected.length);
    SymbolicWord found = language.pattern.size() == 1 ? word : word.slice(at, end);
    if (piece.reversed) found = found.reversed();
    if (piece.is_block() || is_cut[variable]) {
      conditions.push_back(found.equals(piece.is_block() ? expected : words[variable]));
    } else {
      words[variable] = std::move(found);
      is_cut[variable] = true;
    }
    at = end;
  }
  conditions.push_back(equal(at, word.length));
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (language.variables[i].is_chosen()) {
      conditions.push_back(at_most("0", values[i]));
    } else {
      values[i] = measure(language.variables[i], words);
    }
  }
  conditions.push_back(encode(language.condition, values));
  return all(conditions);
}

Term Script::may_be_in(const SetLanguage& language, const SymbolicWord& word) {
  return may_be(true, language, word);
}

Term Script::may_be_outside(const SetLanguage& language, const SymbolicWord& word) {
  return may_be(false, language, word);
}

Term Script::may_be(bool inside, const SetLanguage& language, const SymbolicWord& word) {
  if (language.made == Made::complement) return may_be(!inside, language.parts[0], word);
  if (language.made == Made::preimage)
    return may_be(inside, language.parts[0], word.mapped(language.map));
  if (language.made == Made::image) return may_be_image(inside, language, word);
  if (language.made != Made::by_pattern) {
    Terms each;
    for (const SetLanguage& part : language.parts) each.push_back(may_be(inside, part, word));
    return inside == (language.made == Made::any) ? any(each) : all(each);
  }
  if (language.tests_whole_word()) {
    const Term exact = member(language, word, Terms(language.variables.size(), word.length));
    return inside ? exact : negated(exact);
  }
  const auto chosen = static_cast<std::size_t>(
      std::count_if(language.variables.begin(), language.variables.end(),
                    [](const Variable& variable) { return variable.is_chosen(); }));
  const Body fits = [&](const Terms& values) {
    return member(language, word, spread(language, values));
  };
  if (inside) return for_some(chosen, fits);
  if (witnesses_ == Witnesses::quantified) return for_none(chosen, fits);
  has_guessed_ = true;
  give_up_exactness();
  return negated(member(language, word, guess_witnesses(*this, language, word)));
}

Term Script::may_be_image(bool inside, const SetLanguage& image, const SymbolicWord& word) {
  const std::optional<std::vector<Shape>> shapes = shapes_of(*image.source_hull);
  if (!shapes) throw Unencodable();
  if (!inside && witnesses_ == Witnesses::guessed) {
    has_guessed_ = true;
    throw Unencodable();
  }
  Terms each;
  for (const Shape& shape : *shapes) {
    const Body is_source = [&](const Terms& copies) {
      const SymbolicWord source = SymbolicWord::shaped(shape, copies);
      return all({source.mapped(image.map).equals(word), may_be_in(image.parts[0], source)});
    };
    const std::size_t unknowns = repeating_blocks(shape);
    each.push_back(inside ? for_some(unknowns, is_source) : for_none(unknowns, is_source));
  }
  return inside ? any(each) : all(each);
}

}  // namespace myhill::smt
