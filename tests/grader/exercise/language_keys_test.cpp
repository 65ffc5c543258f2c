// Each key against the plain definition of what it means, on all short words.
#include <fmt/format.h>

#include "tests/support/catch.hpp"
#include "tests/support/targets.hpp"

namespace myhill::test {
namespace {

using Text = const std::string&;

constexpr int specs_tried = 40;

std::string shown(Text word) { return word.empty() ? "ε" : word; }

struct Mealy {
  explicit Mealy(Random& random, const std::vector<std::string>& words)
      : moves(1 + random.below(3)) {
    for (auto& row : moves) {
      for (auto& move : row) move = {random.below(moves.size()), random.pick(words)};
    }
  }

  [[nodiscard]] std::string table() const {
    std::string text = "δ a b\\n->";
    for (std::size_t state = 0; state < moves.size(); ++state) {
      text += fmt::format(" s{}", state);
      for (const auto& [to, output] : moves[state])
        text += fmt::format(" s{}/{}", to, shown(output));
      text += "\\n";
    }
    return text;
  }

  [[nodiscard]] std::string operator()(Text word) const {
    std::string written;
    std::size_t state = 0;
    for (const char symbol : word) {
      written += moves[state][symbol - 'a'].second;
      state = moves[state][symbol - 'a'].first;
    }
    return written;
  }

  std::vector<std::array<std::pair<std::size_t, std::string>, 2>> moves;
};

}  // namespace

TEST_CASE("every_run, symbol_at with mod and subsequence mean what they say") {
  Random random(1);
  for (int round = 0; round < specs_tried; ++round) {
    const std::size_t min = random.below(3), max = min + random.below(4), mod = 1 + random.below(3),
                      is = random.below(mod);
    const bool has_max = round % 2 == 0;
    require_target(
        fmt::format("{{every_run: {{of: a, length: {{min: {}, mod: {}, is: {}{}}}}}}}", min, mod,
                    is, has_max ? fmt::format(", max: {}", max) : ""),
        "",
        [&](Text w) {
          const std::vector<std::string_view> runs = split(w, 'b');
          return std::all_of(runs.begin(), runs.end(), [&](std::string_view run) {
            return run.empty() ||
                   (run.size() >= min && (!has_max || run.size() <= max) && run.size() % mod == is);
          });
        },
        8);
    const std::size_t first = 1 + random.below(4);
    require_target(
        fmt::format("{{symbol_at: {{position: {}{}, mod: {}, is: b}}}}", has_max ? "-" : "", first,
                    mod),
        "",
        [&](Text w) {
          for (std::size_t at = first; at <= w.size(); at += mod) {
            if (w[has_max ? w.size() - at : at - 1] != 'b') return false;
          }
          return true;
        },
        8);
    const std::string part = random.pick(words_up_to(4));
    require_target(fmt::format("{{subsequence: {}}}", shown(part)), "", [&](Text w) {
      return some_deal(w, [&](Text taken, Text) { return taken == part; });
    });
  }
}

TEST_CASE("minus, xor, shuffle, class_of and every_prefix mean what they say") {
  Random random(2);
  for (int round = 0; round < specs_tried; ++round) {
    const Operands in(random);
    require_target("{minus: [L, M]}", in.yaml, [&](Text w) { return in.l(w) && !in.m(w); });
    require_target("{xor: [L, M]}", in.yaml, [&](Text w) { return in.l(w) != in.m(w); });
    require_target("{shuffle: [L, M]}", in.yaml, [&](Text w) {
      return some_deal(w, [&](Text x, Text y) { return in.l(x) && in.m(y); });
    });
    const std::string word = random.pick(words_up_to(3));
    require_target(fmt::format("{{class_of: {{word: {}, in: L}}}}", shown(word)), in.yaml,
                   [&](Text w) {
                     return !some_word(Operands::most_states,
                                       [&](Text z) { return in.l(w + z) != in.l(word + z); });
                   });
    require_target("{every_prefix: {any: [L, M]}}", in.yaml, [&](Text w) {
      return !some_cut(w, [&](Text x, Text) { return !in.l(x) && !in.m(x); });
    });
  }
}

TEST_CASE("minus and xor take sets that are not regular") {
  const auto is_even = [](Text w) { return count(w, 'a') == count(w, 'b'); };
  const std::string even = "{set: '{ w : #a(w) = #b(w) }'}";
  require_target(
      "{minus: [{ends_with: a}, " + even + "]}", "",
      [&](Text w) { return w.ends_with('a') && !is_even(w); }, 6, "words");
  require_target(
      "{xor: [" + even + ", {ends_with: a}]}", "",
      [&](Text w) { return w.ends_with('a') != is_even(w); }, 6, "words");
}

TEST_CASE("every_prefix follows a bounded difference of counts") {
  Random random(3);
  for (int round = 0; round < specs_tried; ++round) {
    const Operands in(random);
    const long low = -static_cast<long>(random.below(3)), high = random.below(4),
               weight = 1 + random.below(2);
    const auto require_prefixes = [&](Text language, const Predicate& test) {
      require_target(
          "{every_prefix: " + language + "}", in.yaml,
          [&](Text w) { return !some_cut(w, [&](Text x, Text) { return !test(x); }); }, 8);
    };
    const auto lead = [&](Text w) { return count(w, 'a') - weight * count(w, 'b'); };
    require_prefixes(
        fmt::format("{{set: '{{ w : {} <= #a(w) - {} #b(w) <= {} }}'}}", low, weight, high),
        [&](Text w) { return low <= lead(w) && lead(w) <= high; });
    require_prefixes(
        fmt::format("{{all: [{{any: [L, M]}}, {{set: '{{ w : |#a(w) - {} #b(w)| <= {} }}'}}]}}",
                    weight, high),
        [&](Text w) { return (in.l(w) || in.m(w)) && std::abs(lead(w)) <= high; });
    require_prefixes(
        fmt::format("{{set: '{{ w : |#_{{ab}}(w) - #a(w)| <= {} and (w in L or |w| < 3) }}'}}",
                    high),
        [&](Text w) {
          const auto pairs = static_cast<long>(w.size() - replace_all(w, "ab", "a").size());
          return std::abs(pairs - count(w, 'a')) <= high && (in.l(w) || w.size() < 3);
        });
  }
}

TEST_CASE("images and preimages agree with translating each word") {
  Random random(4);
  for (int round = 0; round < specs_tried; ++round) {
    const Operands in(random);
    const Mealy erasing(random, words_up_to(2));
    require_target(fmt::format("{{preimage: {{of: M, transducer: \"{}\"}}}}", erasing.table()),
                   in.yaml, [&](Text w) { return in.m(erasing(w)); });
    const Mealy growing(random, {"a", "b", "ab", "ba", "bb"});
    require_target(fmt::format("{{image: {{of: M, transducer: \"{}\"}}}}", growing.table()),
                   in.yaml, [&](Text w) {
                     return some_word(w.size(), [&](Text x) { return growing(x) == w && in.m(x); });
                   });
    const std::string for_a = random.pick(words_up_to(2)),
                      for_b = random.pick(std::vector{"a", "b", "ab"});
    const auto mapped = [&](Text w) {
      std::string written;
      for (const char symbol : w) written += symbol == 'a' ? for_a : for_b;
      return written;
    };
    const std::string map = fmt::format("{{of: L, map: {{a: {}, b: {}}}}}", shown(for_a), for_b);
    require_target("{preimage: " + map + "}", in.yaml, [&](Text w) { return in.l(mapped(w)); });
    // No shortest source has as many erased symbols in a row as L has states.
    require_target(
        "{image: " + map + "}", in.yaml,
        [&](Text w) {
          return some_word((w.size() + 1) * Operands::most_states - 1,
                           [&](Text x) { return mapped(x) == w && in.l(x); });
        },
        2);
  }
}

TEST_CASE("the operand of a map has its own alphabet") {
  const auto only = [](const std::vector<std::string>& words) {
    return [words](Text w) { return holds(words, w); };
  };
  require_target("{image: {of: {length: {is: 1}}, map: {0: aa, 1: b}}}", "", only({"aa", "b"}));
  require_target("{image: {of: {regex: de}, map: {d: a, e: b}}}", "", only({"ab"}));
  for (const char* empty : {"e", "eps", R"("")"}) {
    require_target(
        fmt::format(
            "{{preimage: {{of: {{length: {{is: 0}}}}, transducer: 'Q a b\n\n-> p p/{} p/0'}}}}",
            empty),
        "", [](Text w) { return !has(w, "b"); });
  }
  require_target("{image: {of: {regex: acb}, map: {c: ε}}}", "", only({"ab"}));
  require_target("{image: {of: {length: {is: 1}}, map: {a: ab}}}", "", only({"ab", "b"}));
  require_target("{image: {of: {length: {is: 1}}, map: {c: ε}, alphabet: abc}}", "",
                 only({"", "a", "b"}));
  require_target("{preimage: {of: {words: [001, 1]}, map: {a: 0, b: 01}}}", "", only({"ab"}));
  require_target(
      R"({image: {of: {length: {max: 2}}, transducer: "0 1\n-> p {p/a, q/ε} -\n* q - q/bb"}})", "",
      only({"", "a", "bb"}));
}

}  // namespace myhill::test
