#include "grader/outline/restated.hpp"

#include <set>

#include "core/automata/compare.hpp"
#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/answers/automata/description.hpp"

namespace myhill {
namespace {

using Text = std::string_view;

std::string squeezed(Text text) {
  std::string kept;
  for (const char32_t c : characters(lower(text))) {
    if (!is_space(c) && !holds(std::u32string_view(U"{}^_.,:;"), c)) kept += utf8(c);
  }
  return kept;
}

std::set<std::string> pairs_of_words(Text text) {
  const std::vector<std::string> words = words_of(text);
  std::set<std::string> pairs;
  for (std::size_t i = 1; i < words.size(); ++i) pairs.insert(words[i - 1] + ' ' + words[i]);
  return pairs;
}

// The key's automaton is among them if it could not be the answer itself.
std::vector<const Machine*> givens_of(const Exercise& exercise) {
  std::vector<const Machine*> givens = exercise.checker->given_machines();
  const std::optional<Machine>& key = exercise.language.machine;
  if (!givens.empty() || !key) return givens;
  if (exercise.traits.is_one_regex() ||
      (exercise.traits.is_deterministic && nondeterminism(*key, exercise.alphabet)))
    givens.push_back(&*key);
  return givens;
}

bool is_given(Text text, const Exercise& exercise) {
  try {
    const std::optional<Machine> machine = read_description(text, exercise.read_options()).machine;
    const std::vector<const Machine*> givens = givens_of(exercise);
    Budget budget(exercise.limits.work / 100);
    return machine && std::any_of(givens.begin(), givens.end(), [&](const Machine* given) {
             return given->nfa.size() == machine->nfa.size() &&
                    given->nfa.edges.size() == machine->nfa.edges.size() &&
                    compare(given->nfa, machine->nfa, budget).equal();
           });
  } catch (const std::runtime_error&) {
    return false;
  }
}

}  // namespace

std::size_t restated_size(std::string_view text, std::string_view prompt) {
  const std::string signs = squeezed(prompt);
  const std::set<std::string> pairs = pairs_of_words(prompt);
  std::string opening;
  std::size_t size = 0, end = 0, shared = 0;
  while (end < std::min(text.size(), 2 * prompt.size() + 100) && opening != signs) {
    const std::size_t begin = end;
    for (++end; end < text.size() && text[end - 1] != '\n' &&
                !(holds(Text(".:?"), text[end - 1]) && text[end] == ' ');)
      ++end;
    const Text sentence = text.substr(begin, end - begin);
    const std::set<std::string> own = pairs_of_words(sentence);
    const auto common = static_cast<std::size_t>(std::count_if(
        own.begin(), own.end(), [&](const std::string& pair) { return pairs.contains(pair); }));
    opening += squeezed(sentence);
    // An answer may follow on the question's line, or be a formula that the question has too.
    const bool is_near = own.size() > 3 && 5 * common >= 4 * own.size() && is_prose(sentence, {}) &&
                         has(signs, squeezed(trim(sentence).substr(trim(sentence).rfind(' ') + 1)));
    if (!signs.starts_with(opening) && !is_near) break;
    shared += common;
    if (opening == signs || (shared > 4 && 2 * shared >= pairs.size() && has_word(sentence, {}, 3)))
      size = end;
  }
  return signs.empty() ? 0 : size;
}

std::vector<Span> without_the_question(const Document& document, Span share, std::uint32_t exercise,
                                       const ExerciseMatcher& matcher) {
  using Is = Document::Block::Is;
  share.begin += restated_size(document.shown(share), matcher.prompt_of(exercise));
  const Exercise& asked = *matcher.assignment().exercises[exercise];
  std::vector<Span> kept{share};
  auto block = std::partition_point(
      document.blocks.begin(), document.blocks.end(),
      [&](const Document::Block& each) { return each.span.begin < share.begin; });
  for (std::size_t left = givens_of(asked).size();
       left > 0 && block != document.blocks.end() && block->span.end <= share.end; ++block) {
    if (block->is != Is::listing && block->is != Is::row) continue;
    Span drawing = block->span;
    while (block->is == Is::row && block + 1 != document.blocks.end() && block[1].is == Is::row &&
           block[1].continues)
      drawing.end = (++block)->span.end;
    if (drawing.end > share.end || !is_given(document.shown(drawing), asked)) break;
    kept.back().end = drawing.begin;
    kept.push_back({drawing.end, share.end});
    --left;
  }
  return kept;
}

}  // namespace myhill
