// native libfa|foma PAIRS: prints a 1 or 0 for each pair, and then the milliseconds taken.
// The peers are spared start-up, file reading and counterexamples, and keep each reference.
#include <chrono>
#include <cstdio>
#include <fstream>
#include <string>
#include <vector>

extern "C" {
#include <fa.h>
// fomalib.h does not compile as C++.
struct fsm;
fsm* fsm_parse_regex(char* regex, void* defined_networks, void* defined_functions);
fsm* fsm_copy(fsm* network);
fsm* fsm_minus(fsm* consumed, fsm* also_consumed);
int fsm_isempty(fsm* network);
int fsm_destroy(fsm* network);
}

namespace {

struct Libfa {
  static fa* compile(const std::string& regex) {
    fa* automaton = nullptr;
    fa_compile(regex.data(), regex.size(), &automaton);
    return automaton;
  }

  static fa* reference(const std::string& regex) {
    fa* automaton = compile(regex);
    fa_minimize(automaton);
    return automaton;
  }

  static bool equal(fa* target, const std::string& answer) {
    fa* given = compile(answer);
    const bool same = fa_equals(target, given) == 1;
    fa_free(given);
    return same;
  }
};

struct Foma {
  static fsm* reference(const std::string& regex) {
    std::string own;
    // foma groups with [ ], and writes x? as (x). Spaces before each operand leave room for that.
    std::vector<std::size_t> groups;
    std::size_t operand = 0;
    for (const char c : regex) {
      if (c == '(') {
        groups.push_back(own.size() + 1);
        own += "  [";
      } else if (c == ')') {
        operand = groups.back();
        groups.pop_back();
        own += ']';
      } else if (c == '?') {
        own[operand] = '(';
        own += ')';
      } else {
        if (c == 'a' || c == 'b') operand = own.size() + 1;
        own += {' ', ' ', c};
      }
    }
    return fsm_parse_regex(own.data(), nullptr, nullptr);
  }

  static bool includes(fsm* large, fsm* small) {
    fsm* rest = fsm_minus(fsm_copy(small), fsm_copy(large));
    const bool empty = fsm_isempty(rest) != 0;
    fsm_destroy(rest);
    return empty;
  }

  // Not fsm_equivalent: on a difference it leaves a global stack dirty, and the next call crashes.
  static bool equal(fsm* target, const std::string& answer) {
    fsm* given = reference(answer);
    const bool same = includes(target, given) && includes(given, target);
    fsm_destroy(given);
    return same;
  }
};

template <class Peer>
std::string compare_all(const std::vector<std::pair<std::string, std::string>>& pairs) {
  std::string verdicts;
  decltype(Peer::reference("")) target = nullptr;
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    if (i == 0 || pairs[i].first != pairs[i - 1].first) target = Peer::reference(pairs[i].first);
    verdicts += Peer::equal(target, pairs[i].second) ? '1' : '0';
  }
  return verdicts;
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  std::ifstream file(argv[2]);
  std::vector<std::pair<std::string, std::string>> pairs;
  for (std::string reference, answer; file >> reference >> answer;)
    pairs.emplace_back(reference, answer);
  const auto began = std::chrono::steady_clock::now();
  const std::string verdicts =
      std::string(argv[1]) == "foma" ? compare_all<Foma>(pairs) : compare_all<Libfa>(pairs);
  const std::chrono::duration<double, std::milli> taken = std::chrono::steady_clock::now() - began;
  std::printf("%s %f\n", verdicts.c_str(), taken.count());
}
