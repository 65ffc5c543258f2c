#include "tests/support/operations.hpp"

#include <map>
#include <set>

namespace myhill::test {
namespace {

using Text = const std::string&;
using Given = const Specimens&;

// The column of '2' holds the ε-moves.
unsigned moved(const Specimen& machine, unsigned states, char symbol) {
  unsigned reached = 0;
  for (State state = 0; state < machine.size; ++state) {
    if ((states >> state & 1) != 0)
      reached |= machine.moves[3 * state + static_cast<State>(symbol - '0')];
  }
  return reached;
}

unsigned after(const Specimen& machine, Text word, unsigned states = 1) {
  for (std::size_t read = 0;; ++read) {
    while ((moved(machine, states, '2') & ~states) != 0) states |= moved(machine, states, '2');
    if (read == word.size()) return states;
    states = moved(machine, states, word[read]);
  }
}

// After any one of `symbols`, or after any word of them.
unsigned after_one(const Specimen& machine, unsigned states, Text symbols = "01") {
  unsigned reached = 0;
  for (const char symbol : symbols) reached |= moved(machine, states, symbol);
  return reached;
}

unsigned after_any(const Specimen& machine, unsigned states, Text symbols = "01") {
  for (State round = 0; round < machine.size; ++round)
    states |= after_one(machine, states, symbols);
  return states;
}

bool ends(const Specimen& machine, unsigned states) { return (states & machine.accepting) != 0; }
bool in(const Specimen* machine, Text word) { return ends(*machine, after(*machine, word)); }
std::string reversed(Text word) { return {word.rbegin(), word.rend()}; }

template <class Test>
bool some_cut(Text word, Test test) {
  for (std::size_t at = 0; at <= word.size(); ++at) {
    if (test(word.substr(0, at), word.substr(at))) return true;
  }
  return false;
}

bool in_star(Given m, Text w) {
  return w.empty() ||
         some_cut(w, [&](Text x, Text y) { return !x.empty() && in(m[0], x) && in_star(m, y); });
}

bool in_shuffle(Given m, Text w) {
  for (unsigned chosen = 0; chosen >> w.size() == 0; ++chosen) {
    std::array<std::string, 2> parts;
    for (std::size_t i = 0; i < w.size(); ++i) parts[chosen >> i & 1] += w[i];
    if (in(m[0], parts[0]) && in(m[1], parts[1])) return true;
  }
  return false;
}

bool in_quotient(Given m, Text w) {
  std::vector<std::pair<unsigned, unsigned>> pending{{after(*m[0], w), 1}};
  std::set<std::pair<unsigned, unsigned>> seen;
  while (!pending.empty()) {
    const auto [first, second] = pending.back();
    pending.pop_back();
    if (!seen.emplace(first, second).second) continue;
    if (ends(*m[0], first) && ends(*m[1], second)) return true;
    for (const char symbol : {'0', '1'})
      pending.emplace_back(moved(*m[0], first, symbol), moved(*m[1], second, symbol));
  }
  return false;
}

// h(0) = 01 and h(1) = ε.
bool in_image(Given m, Text w) {
  unsigned states = after_any(*m[0], 1, "1");
  for (std::size_t at = 0; at < w.size(); at += 2) {
    if (w.substr(at, 2) != "01") return false;
    states = after_any(*m[0], moved(*m[0], states, '0'), "1");
  }
  return ends(*m[0], states);
}

bool in_preimage(Given m, Text w) {
  std::string image;
  for (const char symbol : w) image += symbol == '0' ? "01" : "";
  return in(m[0], image);
}

bool in_doubled(Given m, Text w) {
  std::string single;
  for (std::size_t at = 0; at < w.size(); at += 2) {
    if (w.substr(at, 2) != std::string(2, w[at])) return false;
    single += w[at];
  }
  return in(m[0], single);
}

bool in_every_other(Given m, Text w) {
  unsigned states = 1;
  for (const char symbol : w) states = moved(*m[0], after_one(*m[0], states), symbol);
  return ends(*m[0], states | after_one(*m[0], states));
}

bool in_subsequences(Given m, Text w) {
  unsigned states = after_any(*m[0], 1);
  for (const char symbol : w) states = after_any(*m[0], moved(*m[0], states, symbol));
  return ends(*m[0], states);
}

bool in_first_halves(Given m, Text w) {
  unsigned states = after(*m[0], w);
  for (std::size_t i = 0; i < w.size(); ++i) states = after_one(*m[0], states);
  return ends(*m[0], states);
}

}  // namespace

PlainOperation plain_operation(const std::string& id) {
  const auto complement = [](Given m, Text w) { return !in(m[0], w); };
  const std::map<std::string, PlainOperation> operations{
      {"complement-any-dfa", complement},
      {"complement-any-nfa", complement},
      {"determinise-any-nfa", [](Given m, Text w) { return in(m[0], w); }},
      {"intersect-any-two", [](Given m, Text w) { return in(m[0], w) && in(m[1], w); }},
      {"unite-any-two", [](Given m, Text w) { return in(m[0], w) || in(m[1], w); }},
      {"subtract-any-two", [](Given m, Text w) { return in(m[0], w) && !in(m[1], w); }},
      {"concatenate-any-two",
       [](Given m, Text w) {
         return some_cut(w, [&](Text x, Text y) { return in(m[0], x) && in(m[1], y); });
       }},
      {"star-of-any-dfa", in_star},
      {"star-of-any-nfa", in_star},
      {"reverse-any-dfa", [](Given m, Text w) { return in(m[0], reversed(w)); }},
      {"prefixes-of-any",
       [](Given m, Text w) { return ends(*m[0], after_any(*m[0], after(*m[0], w))); }},
      {"suffixes-of-any",
       [](Given m, Text w) { return ends(*m[0], after(*m[0], w, after_any(*m[0], 1))); }},
      {"maximal-words-of-any",
       [](Given m, Text w) {
         return in(m[0], w) && !ends(*m[0], after_any(*m[0], after_one(*m[0], after(*m[0], w))));
       }},
      {"minimal-words-of-any",
       [](Given m, Text w) {
         return in(m[0], w) &&
                !some_cut(w, [&](Text x, Text y) { return !y.empty() && in(m[0], x); });
       }},
      {"quotient-by-any", in_quotient},
      {"quotient-by-a-word", [](Given m, Text w) { return in(m[0], "01" + w); }},
      {"image-of-any", in_image},
      {"preimage-of-any", in_preimage},
      {"insert-into-any",
       [](Given m, Text w) {
         return some_cut(
             w, [&](Text x, Text y) { return y.starts_with('1') && in(m[0], x + y.substr(1)); });
       }},
      {"delete-from-any",
       [](Given m, Text w) {
         return some_cut(w, [&](Text x, Text y) { return in(m[0], x + "1" + y); });
       }},
      {"flip-one-in-any",
       [](Given m, Text w) {
         return some_cut(w, [&](Text x, Text y) {
           return !y.empty() && in(m[0], x + (y[0] == '0' ? "1" : "0") + y.substr(1));
         });
       }},
      {"every-other-of-any", in_every_other},
      {"double-each-of-any", in_doubled},
      {"subsequences-of-any", in_subsequences},
      {"shuffle-any-two", in_shuffle},
      {"rotations-of-any",
       [](Given m, Text w) {
         return some_cut(w, [&](Text y, Text x) { return in(m[0], x + y); });
       }},
      {"first-halves-of-any", in_first_halves},
      {"mirrored-halves-of-any", [](Given m, Text w) { return in(m[0], w + reversed(w)); }},
      {"square-roots-of-any", [](Given m, Text w) { return in(m[0], w + w); }}};
  return operations.at(id);
}

}  // namespace myhill::test
