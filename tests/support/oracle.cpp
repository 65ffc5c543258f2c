#include "tests/support/oracle.hpp"

#include <deque>
#include <set>

namespace myhill::test {
namespace {

using Positions = std::set<std::size_t>;
using States = std::set<State>;

Positions ends(const Tree& tree, const std::string& word, Positions starts) {
  Positions result;
  switch (tree.op) {
    case '0':
      return {};
    case 'e':
      return starts;
    case '.':
      return ends(tree.operands[1], word, ends(tree.operands[0], word, starts));
    case '|':
      result = ends(tree.operands[0], word, starts);
      result.merge(ends(tree.operands[1], word, starts));
      return result;
    case '?':
      starts.merge(ends(tree.operands[0], word, starts));
      return starts;
    case '+':
    case '*':
      result = tree.op == '*' ? starts : ends(tree.operands[0], word, starts);
      for (std::size_t before = 0; before != result.size();) {
        before = result.size();
        result.merge(ends(tree.operands[0], word, result));
      }
      return result;
    default:
      for (const std::size_t at : starts) {
        if (at < word.size() && word[at] == tree.op) result.insert(at + 1);
      }
      return result;
  }
}

States follow(const Nfa& nfa, const States& states, Symbol symbol) {
  States next;
  for (const Edge& edge : nfa.edges) {
    if (edge.symbol == symbol && states.contains(edge.from)) next.insert(edge.to);
  }
  return next;
}

States closed(const Nfa& nfa, States states) {
  for (std::size_t before = 0; before != states.size();) {
    before = states.size();
    states.merge(follow(nfa, states, epsilon));
  }
  return states;
}

States initial(const Nfa& nfa) { return closed(nfa, {nfa.starts.begin(), nfa.starts.end()}); }

bool any_accepts(const Nfa& nfa, const StateSet& states) {
  return std::any_of(states.begin(), states.end(),
                     [&](State state) { return nfa.accepting[state] != 0; });
}

}  // namespace

std::string Tree::text() const {
  if (operands.empty()) return op == 'e' ? "ε" : op == '0' ? "∅" : std::string(1, op);
  if (operands.size() == 2)
    return "(" + operands[0].text() + (op == '|' ? "|" : "") + operands[1].text() + ")";
  return "(" + operands[0].text() + (op == '+' ? "^+" : std::string(1, op)) + ")";
}

bool Tree::matches(const std::string& word) const {
  return ends(*this, word, {0}).contains(word.size());
}

std::vector<Tree> all_trees(int size) {
  if (size == 1) return {{'a'}, {'b'}, {'e'}, {'0'}};
  std::vector<Tree> trees;
  for (const Tree& operand : all_trees(size - 1)) {
    for (const char op : {'*', '+', '?'}) trees.push_back({op, {operand}});
  }
  for (int left_size = 1; left_size < size - 1; ++left_size) {
    for (const Tree& left : all_trees(left_size)) {
      for (const Tree& right : all_trees(size - 1 - left_size)) {
        for (const char op : {'|', '.'}) trees.push_back({op, {left, right}});
      }
    }
  }
  return trees;
}

std::vector<std::string> words_up_to(std::size_t length, std::string_view symbols) {
  std::vector<std::string> words{""};
  for (std::size_t i = 0; words[i].size() < length; ++i) {
    for (const char symbol : symbols) words.push_back(words[i] + symbol);
  }
  return words;
}

Tree Random::tree(int size, std::string_view operators) {
  if (size <= 1) return {pick(std::string_view("aaaaaaaaabbbbbbbbbe0"))};
  const char op = pick(operators);
  if (op != '|' && op != '.') return {op, {tree(size - 1, operators)}};
  const int left = 1 + static_cast<int>(below(static_cast<std::size_t>(size - 1)));
  return {op, {tree(left, operators), tree(size - 1 - left, operators)}};
}

Nfa Random::nfa(State states, bool empty_moves) {
  Nfa result(2);
  for (State state = 0; state < states; ++state) result.add_state(below(3) == 0);
  result.starts = {0};
  if (states > 1 && below(4) == 0) result.starts.push_back(states - 1);
  for (State edges = states + below(2 * std::size_t{states}); edges > 0; --edges) {
    const Edge edge{below(states), empty_moves && below(5) == 0 ? epsilon : below(2),
                    below(states)};
    if (std::find(result.edges.begin(), result.edges.end(), edge) == result.edges.end())
      result.edges.push_back(edge);
  }
  return result;
}

Nfa Random::dfa(State states) {
  Nfa result(2);
  result.starts = {0};
  for (State state = 0; state < states; ++state) {
    result.add_state(below(2) == 0);
    for (Symbol symbol = 0; symbol < 2; ++symbol) result.add_edge(state, symbol, below(states));
  }
  return result;
}

Nfa Random::slipped(Nfa nfa, bool deterministic) {
  const std::uint32_t slip = nfa.edges.empty() ? 0 : below(deterministic ? 5 : 6);
  const std::size_t edge = below(std::max<std::size_t>(1, nfa.edges.size()));
  if (slip == 0) nfa.accepting[below(nfa.size())] ^= 1;
  if (slip == 1) nfa.starts = {below(nfa.size())};
  if (slip == 2 || slip == 3) nfa.edges[edge].to = below(nfa.size());
  if (slip == 4) nfa.edges.erase(nfa.edges.begin() + static_cast<std::ptrdiff_t>(edge));
  if (slip == 5) nfa.edges.push_back({below(nfa.size()), below(nfa.symbols), below(nfa.size())});
  return nfa;
}

StateSet oracle_states(const Nfa& nfa, const Word& word) {
  States states = initial(nfa);
  for (const Symbol symbol : word) states = closed(nfa, follow(nfa, states, symbol));
  return {states.begin(), states.end()};
}

bool oracle_accepts(const Nfa& nfa, const Word& word) {
  return any_accepts(nfa, oracle_states(nfa, word));
}

std::vector<Situation> oracle_situations(const Nfa& target, const Nfa& answer) {
  using Pair = std::pair<States, States>;
  std::vector<Situation> situations;
  std::set<Pair> seen;
  std::deque<std::pair<Pair, Word>> queue{{{initial(target), initial(answer)}, {}}};
  for (; !queue.empty(); queue.pop_front()) {
    const auto& [pair, word] = queue.front();
    if (!seen.insert(pair).second) continue;
    situations.push_back(
        {word, {pair.first.begin(), pair.first.end()}, {pair.second.begin(), pair.second.end()}});
    for (Symbol symbol = 0; symbol < target.symbols; ++symbol) {
      queue.emplace_back(Pair{closed(target, follow(target, pair.first, symbol)),
                              closed(answer, follow(answer, pair.second, symbol))},
                         word);
      queue.back().second.push_back(symbol);
    }
  }
  return situations;
}

Difference oracle_difference(const Nfa& target, const Nfa& answer) {
  Difference difference{{true}, {true}};
  for (const Situation& situation : oracle_situations(target, answer)) {
    const bool wanted = any_accepts(target, situation.target);
    std::optional<Word>& witness = (wanted ? difference.missing : difference.extra).word;
    if (wanted != any_accepts(answer, situation.answer) && !witness) witness = situation.word;
  }
  return difference;
}

}  // namespace myhill::test
