// Sets in terms of other languages, against trying every way to cut and extend each short word.
#include <fmt/format.h>

#include "tests/support/catch.hpp"
#include "tests/support/targets.hpp"

namespace myhill::test {
namespace {

using Text = const std::string&;

// The product of L and M reaches any of its states within so many symbols.
constexpr std::size_t far = 8;

bool some_of_length(std::size_t length, const Predicate& test) {
  return some_word(length, [&](Text word) { return word.size() == length && test(word); });
}

using Require = std::function<void(std::initializer_list<const char*>, const Predicate&)>;

void on_random_operands(std::uint32_t seed, std::size_t longest,
                        const std::function<void(const Operands&, const Require&)>& body) {
  Random random(seed);
  for (int round = 0; round < 15; ++round) {
    const Operands in(random);
    body(in, [&](std::initializer_list<const char*> spellings, const Predicate& expected) {
      for (const char* set : spellings)
        require_target(fmt::format("{{set: '{}'}}", set), in.yaml, expected, longest);
    });
  }
}

}  // namespace

TEST_CASE("prefixes, quotients, rotations, insertions and deletions") {
  on_random_operands(1, 4, [](const Operands& in, const Require& require) {
    require({"{ x : x y in M }", "{x | xy∈M for some y∈Σ*}",
             R"(\{ x \mid \exists y \in \Sigma^* : xy \in M \})",
             "{ x : there is a word y such that x y is in M }", "{ x : ∃y (xy ∈ M) }",
             "{ x : exists y, x y in M }"},
            [&](Text w) { return some_word(3, [&](Text y) { return in.m(w + y); }); });
    require({"{ y : x y z in L }"}, [&](Text w) {
      return some_word(
          2, [&](Text x) { return some_word(2, [&](Text z) { return in.l(x + w + z); }); });
    });
    require({"{ x : x y in L and y in M }", "{ x : x y in L for some y in M }",
             "{ x : y ∈ M ∧ xy ∈ L }"},
            [&](Text w) { return some_word(far, [&](Text y) { return in.m(y) && in.l(w + y); }); });
    require({"{ w : a w b in M }"}, [&](Text w) { return in.m("a" + w + "b"); });
    require({"{ y x : x y in M }", "{ yx | xy in M for some x, y in Σ* }",
             "{ w : w = y x and x y in M }", "{ w2 w1 : w1 w2 in M }"},
            [&](Text w) { return some_cut(w, [&](Text y, Text x) { return in.m(x + y); }); });
    require({"{ x y : x b y in L }"},
            [&](Text w) { return some_cut(w, [&](Text x, Text y) { return in.l(x + "b" + y); }); });
    require({"{ x y : x c y in L for some c in Σ }", "{ x z : x y z in L, |y| = 1 }",
             "del(L) = { x y : x σ y in L for some σ ∈ Σ }",
             "{ x y : x c y in L for some symbol c, c in {a,b} }"},
            [&](Text w) {
              return some_cut(
                  w, [&](Text x, Text y) { return in.l(x + "a" + y) || in.l(x + "b" + y); });
            });
    require({"{ x a y : x y in M }"}, [&](Text w) {
      return some_cut(w,
                      [&](Text x, Text y) { return y.starts_with('a') && in.m(x + y.substr(1)); });
    });
    require({"{ x y^R : x y in M }"}, [&](Text w) {
      return some_cut(w, [&](Text x, Text y) { return in.m(x + reversed(y)); });
    });
    require({"{ x : x y in L } ∖ L", "{ x : x y in L and x not in L }"},
            [&](Text w) { return !in.l(w) && some_word(2, [&](Text y) { return in.l(w + y); }); });
  });
}

TEST_CASE("pieces that are used twice") {
  on_random_operands(2, 5, [](const Operands& in, const Require& require) {
    require({"{ w : w w^R in M }", "{ w : x = w w^R and x in M }"},
            [&](Text w) { return in.m(w + reversed(w)); });
    require({"{ w^R : w^R a w w in L }"},
            [&](Text w) { return in.l(w + "a" + reversed(w) + reversed(w)); });
    require({"{ w : www in L or w w ∉ M }"},
            [&](Text w) { return in.l(w + w + w) || !in.m(w + w); });
    require({"{ x y : x y, y x in L }"}, [&](Text w) {
      return in.l(w) && some_cut(w, [&](Text x, Text y) { return in.l(y + x); });
    });
    require({"{ x y : x, y not in L }"}, [&](Text w) {
      return some_cut(w, [&](Text x, Text y) { return !in.l(x) && !in.l(y); });
    });
    require({"{ w : w in L ∩ M^R }", "{ w in L : w^R in M }"},
            [&](Text w) { return in.l(w) && in.m(reversed(w)); });
    require({"{ a^n : a^n b^(2n+1) in L }"},
            [&](Text w) { return !has(w, "b") && in.l(w + std::string(2 * w.size() + 1, 'b')); });
    require({"{ w : w b^{|w|} in M }"},
            [&](Text w) { return in.m(w + std::string(w.size(), 'b')); });
  });
}

TEST_CASE("pieces whose lengths are tied") {
  on_random_operands(3, 3, [](const Operands& in, const Require& require) {
    const auto extends = [&](Text w, const std::function<bool(std::size_t)>& fits) {
      return some_word(far, [&](Text y) { return fits(y.size()) && in.l(w + y); });
    };
    require({"{ x : x y in L and |x| = |y| }", "{ x : |y| = |x|, xy in L }",
             "{ x : x y in L for some y with |y| = |x| }"},
            [&](Text w) { return extends(w, [&](std::size_t n) { return n == w.size(); }); });
    require({"{ x : x y in L and |y| = 2|x| + 1 }"}, [&](Text w) {
      return extends(w, [&](std::size_t n) { return n == 2 * w.size() + 1; });
    });
    require({"{ x : x y in L and 3|x| = 2|y| + 1 }"}, [&](Text w) {
      return extends(w, [&](std::size_t n) { return 3 * w.size() == 2 * n + 1; });
    });
    require({"{ x : x y in L and |y| < |x| }", "{ x : x y in L and not |y| >= |x| }"},
            [&](Text w) { return extends(w, [&](std::size_t n) { return n < w.size(); }); });
    require({"{ x : x y in L and |y| != |x| }"},
            [&](Text w) { return extends(w, [&](std::size_t n) { return n != w.size(); }); });
    require({"{ x : x y in L and |x| + |y| = 3 }"},
            [&](Text w) { return extends(w, [&](std::size_t n) { return n + w.size() == 3; }); });
    require({"{ x : x y in L and |x y| = 2k + 1 }"}, [&](Text w) {
      return extends(w, [&](std::size_t n) { return (n + w.size()) % 2 == 1; });
    });
    require({"{ y : x y z in M and |x| = |y| = |z| }"}, [&](Text w) {
      return some_of_length(w.size(), [&](Text x) {
        return some_of_length(w.size(), [&](Text z) { return in.m(x + w + z); });
      });
    });
    require({"{ x z : x y z in M and |y| = |x| + |z| }"}, [&](Text w) {
      return some_cut(w, [&](Text x, Text z) {
        return some_of_length(w.size(), [&](Text y) { return in.m(x + y + z); });
      });
    });
    require({"{ a^n : w in M and |w| = n }", "{ a^{|w|} : w in M }"},
            [&](Text w) { return !has(w, "b") && some_of_length(w.size(), in.m); });
    require({"{ x : x y in L and #a(y) = 2 and #b(x) is even }"}, [&](Text w) {
      return count(w, 'b') % 2 == 0 &&
             some_word(far, [&](Text y) { return count(y, 'a') == 2 && in.l(w + y); });
    });
  });
}

TEST_CASE("for all, and there is no") {
  on_random_operands(4, 4, [](const Operands& in, const Require& require) {
    require(
        {"{ w in L : w x not in L for all x != ε }",
         "{ w : w in L and w x in L for no non-empty word x }",
         "{ w in L : there is no x in Σ^+ such that w x in L }",
         "{ w in L : not (w x in L for some x != ε) }",
         "{ w : w in L, for all x with |x| > 0, w x ∉ L }", "{ w : w ∈ L ∧ ∀x (x ≠ ε ⇒ wx ∉ L) }"},
        [&](Text w) {
          return in.l(w) && !some_word(3, [&](Text x) { return !x.empty() && in.l(w + x); });
        });
    require({"{ w : w in L and w y in L for all y in M }"}, [&](Text w) {
      return in.l(w) && !some_word(far, [&](Text y) { return in.m(y) && !in.l(w + y); });
    });
    require({"{ w : for all x, y: if w = x y then y x in L }"},
            [&](Text w) { return !some_cut(w, [&](Text x, Text y) { return !in.l(y + x); }); });
    require({"{ x : for all y, there is a z such that x y z in L }"}, [&](Text w) {
      return !some_word(
          2, [&](Text y) { return !some_word(2, [&](Text z) { return in.l(w + y + z); }); });
    });
    require({"{ x : (x y in L for some y in a*) and (y x in L for some y in b*) }"}, [&](Text w) {
      return some_word(2, [&](Text y) { return !has(y, "b") && in.l(w + y); }) &&
             some_word(2, [&](Text y) { return !has(y, "a") && in.l(y + w); });
    });
  });
}

}  // namespace myhill::test
