// On seeded automata, every right answer is correct and no answer with one slip is.
#include <fmt/format.h>

#include <map>
#include <numeric>

#include "core/support/text.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/helpers.hpp"
#include "tests/support/oracle.hpp"

namespace myhill::test {
namespace {

using Labels = std::vector<std::size_t>;  // each state's block

std::string given(const Nfa& nfa) { return fmt::format("{{automaton: {}}}", as_tuple(nfa, ab)); }

void require_verdict(const Exercise& exercise, const std::string& answer, bool is_right) {
  const Result result = grade_answer(exercise, answer);
  INFO(exercise.checker->givens() << answer << "\n" << texts(result));
  REQUIRE(name_of(result.verdict) == (is_right ? "correct" : "incorrect"));
}

State after(const Nfa& dfa, State state, const std::string& word) {
  for (const Symbol symbol : ab.word(word).value_or(Word{})) {
    state = std::find_if(dfa.edges.begin(), dfa.edges.end(), [&](const Edge& edge) {
              return edge.from == state && edge.symbol == symbol;
            })->to;
  }
  return state;
}

// Two states share a block if no suffix up to that length tells them apart.
Labels by_suffixes(const Nfa& dfa, std::size_t longest) {
  std::map<std::vector<bool>, std::size_t> numbers;
  Labels labels;
  for (State state = 0; state < dfa.size(); ++state) {
    std::vector<bool> verdicts;
    for (const std::string& suffix : words_up_to(longest))
      verdicts.push_back(dfa.accepts_in(after(dfa, state, suffix)));
    labels.push_back(numbers.emplace(verdicts, numbers.size()).first->second);
  }
  return labels;
}

std::string written(const Labels& labels) {
  std::map<std::size_t, std::vector<std::string>> blocks;
  for (std::size_t state = 0; state < labels.size(); ++state)
    blocks[labels[state]].push_back(fmt::format("q{}", state));
  std::string text;
  for (const auto& block : blocks) text += "{" + join(block.second, ",") + "} ";
  return text;
}

// Every other partition that one state's move gives.
std::vector<Labels> slips_of(const Labels& labels) {
  const std::size_t fresh = *std::max_element(labels.begin(), labels.end()) + 1;
  std::vector<Labels> slips;
  for (std::size_t state = 0; state < labels.size(); ++state) {
    const bool is_alone = std::count(labels.begin(), labels.end(), labels[state]) == 1;
    for (std::size_t block = 0; block < fresh + (is_alone ? 0 : 1); ++block) {
      if (block != labels[state]) slips.emplace_back(labels)[state] = block;
    }
  }
  return slips;
}

std::string pair_table(const Labels& labels, std::pair<std::size_t, std::size_t> slip,
                       const char* unmarked) {
  std::string text, header = "  ";
  for (std::size_t row = 1; row < labels.size(); ++row) {
    text += fmt::format("q{}", row);
    header += fmt::format("  q{}", row - 1);
    for (std::size_t column = 0; column < row; ++column)
      text += fmt::format(
          "  {} ",
          (labels[row] != labels[column]) != (slip == std::pair(row, column)) ? "X" : unmarked);
    text += "\n";
  }
  return text + header;
}

// Every automaton that differs in one edge, or in whether one state accepts.
std::vector<Nfa> slips_of(const Nfa& nfa) {
  std::vector<Nfa> slips;
  for (State from = 0; from < nfa.size(); ++from) {
    slips.emplace_back(nfa).accepting[from] ^= 1;
    for (const Symbol symbol : {Symbol{0}, Symbol{1}, epsilon}) {
      for (State to = 0; to < nfa.size(); ++to) {
        Nfa& slip = slips.emplace_back(nfa);
        if (std::erase(slip.edges, Edge{from, symbol, to}) == 0) slip.add_edge(from, symbol, to);
      }
    }
  }
  return slips;
}

Nfa renamed(const Nfa& nfa, Random& random) {
  std::vector<State> number(nfa.size());
  std::iota(number.begin(), number.end(), 0);
  for (std::size_t i = 1; i < number.size(); ++i) std::swap(number[i], number[random.below(i + 1)]);
  Nfa other = nfa;
  for (State state = 0; state < nfa.size(); ++state)
    other.accepting[number[state]] = nfa.accepting[state];
  for (State& start : other.starts) start = number[start];
  for (Edge& edge : other.edges) edge = {number[edge.from], edge.symbol, number[edge.to]};
  return other;
}

// One start state and at least two accepting ones, so that no slip gives another book's variant.
Nfa operand(Random& random) {
  Nfa nfa = random.nfa(3, random.below(2) == 0);
  nfa.starts = {0};
  nfa.accepting[1] = nfa.accepting[2] = 1;
  nfa.add_edge(0, 0, 1);
  nfa.add_edge(1, 1, 2);
  return nfa;
}

// Sipser's construction, or Thompson's with a new start and a new accepting state.
Nfa constructed(std::string_view operation, const Nfa& left, const Nfa& right, bool is_framed) {
  Nfa nfa = left;
  const auto from_ends = [&](const Nfa& part, State to) {
    for (State state = 0; state < part.size(); ++state) {
      if (part.accepts_in(state)) nfa.add_edge(state, epsilon, to);
    }
  };
  const State second = operation == "union" || operation == "concat" ? nfa.absorb(right) : 0;
  if (operation == "concat" || operation == "star") from_ends(left, second);
  if (operation == "concat" || operation == "reverse")
    std::fill_n(nfa.accepting.begin(), left.size(), 0);
  if (operation != "concat" || is_framed) {
    nfa.starts = {nfa.add_state(operation == "star")};
    if (operation == "reverse") {
      from_ends(left, nfa.starts[0]);
      for (Edge& edge : nfa.edges) std::swap(edge.from, edge.to);
      nfa.accepting[0] = 1;
    } else {
      nfa.add_edge(nfa.starts[0], epsilon, 0);
    }
  }
  if (operation == "union") nfa.add_edge(nfa.starts[0], epsilon, second);
  if (!is_framed) return nfa;
  from_ends(Nfa(nfa), nfa.size());
  nfa.accepting.assign(nfa.size(), 0);
  nfa.add_state(true);
  return nfa;
}

}  // namespace

TEST_CASE("kind classes takes any word of each class, and nothing else") {
  Random random(1);
  for (int round = 0; round < 40; ++round) {
    const Nfa dfa = random.dfa(2 + random.below(4));
    const Labels classes = by_suffixes(dfa, dfa.size());
    std::map<std::size_t, std::vector<std::string>> members;
    for (const std::string& word : words_up_to(dfa.size()))
      members[classes[after(dfa, dfa.starts[0], word)]].push_back(word.empty() ? "ε" : word);
    const auto exercise = exercise_for(given(dfa), "kind: classes, alphabet: ab");
    std::vector<std::string> words;
    words.reserve(members.size());
    for (const auto& each : members) words.push_back(random.pick(each.second));
    require_verdict(*exercise, join(words, ", "), true);
    for (std::size_t i = 0; i < words.size(); ++i) {
      for (const auto& each : members) {
        std::vector<std::string> changed = words;
        changed[i] = random.pick(each.second);
        require_verdict(*exercise, join(changed, ", "), holds(each.second, words[i]));
      }
      require_verdict(*exercise, join(words, ", ") + ", " + words[i], false);
      std::vector<std::string> fewer = words;
      std::erase(fewer, words[i]);
      if (!fewer.empty()) require_verdict(*exercise, join(fewer, ", "), false);
    }
  }
}

TEST_CASE("kind minimise takes the blocks, the rounds and the table, and no slip in them") {
  Random random(2);
  for (int round = 0; round < 40; ++round) {
    const Nfa dfa = random.dfa(3 + random.below(5));
    const auto exercise = exercise_for(given(dfa), "kind: minimise, alphabet: ab");
    const Labels classes = by_suffixes(dfa, dfa.size());
    require_verdict(*exercise, written(classes), true);
    for (const Labels& slip : slips_of(classes)) {
      require_verdict(*exercise, written(slip), false);
      REQUIRE(has(texts(grade_answer(*exercise, written(slip))), "the only slip"));
    }
    for (const char* unmarked : {"-", " "}) {
      require_verdict(*exercise, pair_table(classes, {}, unmarked), true);
      for (std::size_t row = 1; row < dfa.size(); ++row) {
        for (std::size_t column = 0; column < row; ++column)
          require_verdict(*exercise, pair_table(classes, {row, column}, unmarked), false);
      }
    }
    std::vector<Labels> rounds{by_suffixes(dfa, 0)};
    while (rounds.back() != classes) rounds.push_back(by_suffixes(dfa, rounds.size()));
    const auto lines = [](const std::vector<Labels>& all) {
      std::string text;
      for (std::size_t i = 0; i < all.size(); ++i)
        text += fmt::format("Round {}: {}\n", i, written(all[i]));
      return text;
    };
    require_verdict(*exercise, lines(rounds), true);
    for (std::size_t i = 0; i < rounds.size(); ++i) {
      for (const Labels& slip : slips_of(rounds[i])) {
        std::vector<Labels> changed = rounds;
        changed[i] = slip;
        require_verdict(*exercise, lines(changed), false);
      }
    }
  }
}

TEST_CASE("kind combine takes the construction under any names, and no slip in it") {
  Random random(3);
  for (int round = 0; round < 6; ++round) {
    const Nfa left = operand(random), right = operand(random);
    for (const std::string_view operation : {"union", "concat", "star", "reverse"}) {
      const bool takes_two = operation == "union" || operation == "concat";
      const auto exercise = exercise_from(fmt::format(
          "{{kind: combine, alphabet: ab, limits: {{work: 1000000}}, operation: {}, left: {}{}}}",
          operation, given(left), takes_two ? ", right: " + given(right) : ""));
      for (const bool is_framed : {false, true}) {
        const Nfa answer = renamed(constructed(operation, left, right, is_framed), random);
        require_verdict(*exercise, as_tuple(answer, ab), true);
        if (is_framed != (round % 2 == 0)) continue;
        for (const Nfa& slip : slips_of(answer))
          require_verdict(*exercise, as_tuple(slip, ab), false);
      }
    }
  }
}

TEST_CASE("without ε-moves, a slip passes only if it keeps the language and adds none") {
  Random random(4);
  for (int round = 0; round < 15; ++round) {
    const Nfa nfa = random.nfa(3, true);
    const auto exercise = exercise_for(given(nfa), "kind: nfa, epsilon: false, alphabet: ab");
    Nfa answer(2);
    answer.starts = nfa.starts;
    for (State from = 0; from < nfa.size(); ++from) {
      Nfa walk = nfa;
      walk.starts = {from};
      answer.add_state(oracle_accepts(walk, {}));
      for (State to = 0; to < nfa.size(); ++to) {
        walk.accepting.assign(nfa.size(), 0);
        walk.accepting[to] = 1;
        for (const Symbol symbol : {0, 1}) {
          if (oracle_accepts(walk, {symbol})) answer.add_edge(from, symbol, to);
        }
      }
    }
    require_verdict(*exercise, as_tuple(answer, ab), true);
    for (const Nfa& slip : slips_of(answer))
      require_verdict(*exercise, as_tuple(slip, ab),
                      slip.edges.empty() || slip.edges.back().symbol != epsilon
                          ? oracle_difference(nfa, slip).equal()
                          : false);
  }
}

TEST_CASE("kind choice takes exactly the key's options, by letter or by text") {
  const std::vector<std::string> letters{"A", "b", "(C)", "d)"},
      options{"one", "one, or two", "a*", "A DFA is an NFA"};
  const auto picked = [](unsigned choice, const std::vector<std::string>& names) {
    std::vector<std::string> chosen;
    for (std::size_t i = 0; i < names.size(); ++i) {
      if ((choice >> i) % 2 == 1) chosen.push_back(names[i]);
    }
    return join(chosen, ", ");
  };
  for (unsigned key = 1; key < 16; ++key) {
    const auto exercise =
        exercise_from(fmt::format("{{kind: choice, options: ['{}'], answer: [{}]}}",
                                  join(options, "', '"), picked(key, letters)));
    for (unsigned choice = 1; choice < 16; ++choice) {
      require_verdict(*exercise, picked(choice, letters), choice == key);
      require_verdict(*exercise, picked(choice, options), choice == key);
    }
  }
}

}  // namespace myhill::test
