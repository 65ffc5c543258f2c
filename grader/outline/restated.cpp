#include "grader/outline/restated.hpp"

#include <set>
#include <span>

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

// "[10]" or "(5 points)", at the end of the question's line.
std::size_t size_of_points(Text rest) {
  const Text line = rest.substr(0, rest.find('\n'));
  const Text aside = trim(line);
  const bool is_points =
      aside.size() > 2 && aside.size() < 15 && aside[1] > '0' && aside[1] <= '9' &&
      ((aside[0] == '[' && aside.back() == ']') ||
       (aside[0] == '(' && any_listed(words_of(aside), "point points pts marks")));
  return is_points ? line.size() : 0;
}

using Blocks = std::span<const Document::Block>;

// If all are typed out, those that are not marked in any way.
std::vector<Span> restated_options(const Document& document, Blocks blocks,
                                   const Exercise& exercise) {
  const std::vector<std::string> options = exercise.checker->editor().options;
  std::vector<Span> unmarked;
  std::size_t next = 0;
  for (const Document::Block& block : blocks) {
    const std::string line = squeezed(document.shown(block.span));
    if (next == options.size() || !has(line, squeezed(options[next]))) continue;
    const std::string rest = replace_all(line, squeezed(options[next++]), "");
    const auto run = document.run_from(block.span.end - 1);
    if (rest.size() < 4 && loose_name(rest).size() < 2 &&
        rest.find_first_of("*>[") == std::string::npos && is_ascii(rest) &&
        (run == document.runs.end() || run->span.begin >= block.span.end))
      unmarked.push_back(block.span);
  }
  return next == options.size() ? unmarked : std::vector<Span>();
}

// A copy of one stands among the first few things after the question.
std::vector<Span> restated_automata(const Document& document, Blocks blocks,
                                    const Exercise& exercise) {
  std::vector<Span> copies;
  std::size_t tries_left = 4;
  const std::size_t givens = givens_of(exercise).size();
  for (std::size_t i = 0; i < blocks.size() && copies.size() < givens; ++i) {
    using Is = Document::Block::Is;
    const Is is = blocks[i].is;
    const bool is_typed = is != Is::listing && is != Is::row;
    const std::size_t first = i;
    Span drawing = blocks[i].span;
    // The star of an accepting state may have been taken for a bullet.
    const auto goes_on = [&](const Document::Block& next) {
      return (next.is == is && next.continues) || (is_typed && next.is == Is::item);
    };
    while (i + 1 < blocks.size() && goes_on(blocks[i + 1])) drawing.end = blocks[++i].span.end;
    if (is_typed && (i == first || tries_left == 0)) continue;
    tries_left -= is_typed ? 1 : 0;
    if (is_given(document.shown(drawing), exercise))
      copies.push_back(drawing);
    else if (!is_typed)
      break;
  }
  return copies;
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
  if (const std::size_t size = restated_size(document.shown(share), matcher.prompt_of(exercise)))
    share.begin += size + size_of_points(document.shown(share).substr(size));
  const Exercise& asked = *matcher.assignment().exercises[exercise];
  const auto first = std::partition_point(
      document.blocks.begin(), document.blocks.end(),
      [&](const Document::Block& each) { return each.span.begin < share.begin; });
  const Blocks blocks(
      first, std::partition_point(first, document.blocks.end(), [&](const Document::Block& each) {
        return each.span.end <= share.end;
      }));
  std::vector<Span> copies = restated_options(document, blocks, asked);
  if (copies.empty()) copies = restated_automata(document, blocks, asked);
  std::vector<Span> kept{share};
  for (const Span copy : copies) {
    kept.back().end = copy.begin;
    kept.push_back({copy.end, share.end});
  }
  return kept;
}

std::optional<std::uint32_t> restated_exercise(std::string_view line,
                                               const ExerciseMatcher& matcher) {
  constexpr std::size_t shortest_telling = 12;
  for (const std::size_t end : {line.size(), line.rfind(':'), line.find(". ")}) {
    if (end < shortest_telling || end > line.size()) continue;
    const std::vector<std::uint32_t> asked = matcher.by_wording(line.substr(0, end));
    if (asked.size() == 1 && has_word(line, {}, 3)) return asked[0];
  }
  return std::nullopt;
}

}  // namespace myhill
