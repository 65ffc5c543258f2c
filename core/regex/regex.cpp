#include "core/regex/regex.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/regex/optional_run.hpp"
#include "core/support/small_vector.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

// Wires each node between two given states, top-down. A node never adds an edge into its first
// state or out of its second, so neighbours can share states, and a textbook regex needs few.
class Wiring {
 public:
  Wiring(const Regex& regex, Symbol symbols, const Limits& limits)
      : regex_(regex), limits_(limits), nfa_(symbols) {
    nfa_.edges.reserve(regex.nodes.size() + 8);
    nfa_.accepting.reserve(regex.nodes.size() + 2);
  }

  [[gnu::flatten]] Nfa run() {
    nfa_.starts = {nfa_.add_state()};
    jobs_.push_back({regex_.root, 0, nfa_.add_state(true)});
    for (std::uint64_t done = 0; !jobs_.empty(); ++done) {
      const Job job = jobs_.pop_back();
      wire(regex_.nodes[job.node], job.from, job.to);
      if (nfa_.size() > limits_.states || (done + nfa_.edges.size()) / 16 > limits_.states) {
        exceed("the regex is too large once its repeats are written out", "states", limits_.states);
      }
    }
    return std::move(nfa_);
  }

 private:
  struct Job {
    NodeId node;
    State from, to;
  };

  void wire(const RegexNode& node, State from, State to) {
    switch (node.op) {
      case RegexOp::nothing:
        return;
      case RegexOp::empty_word:
        return skip(from, to);
      case RegexOp::symbol:
        return nfa_.add_edge(from, node.left, to);
      case RegexOp::any_symbol:
        for (Symbol symbol = 0; symbol < nfa_.symbols; ++symbol) nfa_.add_edge(from, symbol, to);
        return;
      case RegexOp::either:
        schedule(node.left, from, to);
        return schedule(node.right, from, to);
      case RegexOp::then:
        if (is_long_ && wire_optional_run(node, from, to)) return;
        return schedule(node.right, once(node.left, from), to);
      case RegexOp::star:
        return loop(node.left, from, to);
      case RegexOp::plus: {
        const State entry = nfa_.add_state();
        const State exit = once(node.left, entry);
        skip(from, entry);
        skip(exit, entry);
        return skip(exit, to);
      }
      case RegexOp::optional:
        skip(from, to);
        return schedule(node.left, from, to);
      case RegexOp::repeat:
        return repeat(node, from, to);
    }
  }

  // Half of all nodes are symbols, which need no job.
  void schedule(NodeId node, State from, State to) {
    if (regex_.nodes[node].op == RegexOp::symbol)
      return nfa_.add_edge(from, regex_.nodes[node].left, to);
    jobs_.push_back({node, from, to});
  }

  void skip(State from, State to) { nfa_.add_edge(from, epsilon, to); }

  State once(NodeId node, State from) {
    const State to = nfa_.add_state();
    schedule(node, from, to);
    return to;
  }

  void loop(NodeId node, State from, State to) {
    const State hub = nfa_.add_state();
    skip(from, hub);
    skip(hub, to);
    schedule(node, hub, hub);
  }

  // Of the options that are written alike, a word loses nothing by taking the first that is left.
  // So each place leads to one option of each shape, and not to the next place.
  [[gnu::noinline]] bool wire_optional_run(const RegexNode& node, State from, State to) {
    const std::optional<OptionalRun> run = optional_run_ending(regex_, node);
    if (!run) return false;
    std::vector<std::optional<State>> next_of_shape(run->shapes);
    State place = to;
    for (const auto& options : run->factors) {
      for (const auto& [part, shape] : options)
        schedule(part, next_of_shape[shape].emplace(nfa_.add_state()), place);
      place = nfa_.add_state();
      skip(place, to);
      for (const std::optional<State>& entry : next_of_shape) {
        if (entry) skip(place, *entry);
      }
    }
    schedule(run->before, from, place);
    return true;
  }

  // (x?)ⁿ is x up to n times.
  [[gnu::noinline]] bool wire_optional_repeat(const RegexNode& node, State from, State to) {
    const auto options = options_of(regex_, node.left);
    if (!options) return false;
    for (std::uint32_t i = 0; i < node.max && nfa_.size() <= limits_.states; ++i) {
      skip(from, to);
      const State next = nfa_.add_state();
      for (const NodeId option : *options) schedule(option, from, next);
      from = next;
    }
    skip(from, to);
    return true;
  }

  void repeat(const RegexNode& node, State from, State to) {
    const bool is_long = node.max >= shortest_optional_run && node.max != unbounded;
    if (is_long && wire_optional_repeat(node, from, to)) return;
    const std::uint32_t copies = node.max == unbounded ? node.min : node.max;
    for (std::uint32_t i = 0; i < copies && nfa_.size() <= limits_.states; ++i) {
      if (i >= node.min) skip(from, to);
      from = once(node.left, from);
    }
    if (node.max == unbounded) return loop(node.left, from, to);
    skip(from, to);
  }

  const Regex& regex_;
  const Limits& limits_;
  bool is_long_ = regex_.nodes.size() > 3 * shortest_optional_run;
  Nfa nfa_;
  SmallVector<Job, 64> jobs_;
};

// Each operator has a second spelling, for alphabets in which the first is a symbol.
void append_postfix(std::string& text, const RegexNode& node, const Alphabet& alphabet) {
  if (node.op == RegexOp::star) {
    text += alphabet.has('*') ? "∗" : "*";
  } else if (node.op == RegexOp::plus) {
    text += alphabet.has('^') ? "⁺" : "^+";
  } else if (node.op == RegexOp::optional) {
    text += alphabet.has('?') ? "^?" : "?";
  } else if (node.min == node.max) {
    text += fmt::format("^{{{}}}", node.min);
  } else {
    text +=
        fmt::format("^{{{},{}}}", node.min, node.max == unbounded ? "" : std::to_string(node.max));
  }
}

int precedence(const RegexNode& node) {
  if (node.is_binary()) return node.op == RegexOp::either ? 0 : 1;
  return node.is_postfix() ? 2 : 3;
}

}  // namespace

Nfa to_nfa(const Regex& regex, Symbol symbols, const Limits& limits) {
  return Wiring(regex, symbols, limits).run();
}

std::string to_text(const Regex& regex, const Alphabet& alphabet, std::size_t most_bytes) {
  enum class Part : std::uint8_t { node, postfix, union_sign, close };
  struct Piece {
    NodeId node;
    Part part;
    int context;
  };
  const bool round_brackets = !alphabet.has('(') && !alphabet.has(')');
  std::string text;
  text.reserve(std::min(most_bytes, 2 * regex.nodes.size() + 16));
  SmallVector<Piece, 64> pending;
  pending.push_back({regex.root, Part::node, 0});
  while (!pending.empty()) {
    if (text.size() > most_bytes) return text + "…";
    const Piece piece = pending.pop_back();
    const RegexNode& node = regex.nodes[piece.node];
    if (piece.part == Part::postfix) {
      append_postfix(text, node, alphabet);
    } else if (piece.part == Part::union_sign) {
      text += " ∪ ";
    } else if (piece.part == Part::close) {
      round_brackets ? text += ')' : text += "\\}";
    } else if (precedence(node) < piece.context) {
      round_brackets ? text += '(' : text += "\\{";
      pending.push_back({piece.node, Part::close, 0});
      pending.push_back({piece.node, Part::node, 0});
    } else if (node.is_binary()) {
      pending.push_back({node.right, Part::node, precedence(node)});
      if (node.op == RegexOp::either) pending.push_back({piece.node, Part::union_sign, 0});
      pending.push_back({node.left, Part::node, precedence(node)});
    } else if (node.is_postfix()) {
      pending.push_back({piece.node, Part::postfix, 0});
      pending.push_back({node.left, Part::node, 3});
    } else if (node.op == RegexOp::symbol) {
      // Appending a few bytes one by one is quicker than a call.
      for (const char byte : alphabet.name(node.left)) text += byte;
    } else {
      text += node.op == RegexOp::nothing ? "∅" : node.op == RegexOp::empty_word ? "ε" : "Σ";
    }
  }
  return text;
}

std::uint64_t regex_size(const Regex& regex) {
  std::vector<std::uint64_t> sizes;
  for (const RegexNode& node : regex.nodes) {
    std::uint64_t size = node.op == RegexOp::then ? 0 : 1;
    if (!node.is_leaf()) size += sizes[node.left];
    if (node.is_binary()) size += sizes[node.right];
    if (node.op == RegexOp::repeat) {
      const std::uint32_t copies = node.max == unbounded ? node.min + 1 : node.max;
      size = std::max<std::uint64_t>(1, sizes[node.left] * copies + (copies - node.min));
    }
    sizes.push_back(std::min<std::uint64_t>(size, INT32_MAX));
  }
  return sizes[regex.root];
}

}  // namespace myhill
