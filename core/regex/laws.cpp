#include "core/regex/laws.hpp"

#include <set>

#include "core/automata/compare.hpp"
#include "core/support/sequence_table.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

enum Law : LawSet {
  associativity = 1 << 0,
  commutativity = 1 << 1,
  identity = 1 << 2,        // ∅ + R = R, εR = R
  annihilation = 1 << 3,    // ∅R = ∅
  idempotence = 1 << 4,     // R + R = R
  distributivity = 1 << 5,  // R(S + T) = RS + RT
  containment = 1 << 6,     // R + S = S, where S includes R
  star_of_star = 1 << 7,    // R** = R*R* = (ε + R)* = R*, ∅* = ε* = ε
  definition = 1 << 8,      // R⁺ = RR* = R*R, R? = ε + R
  unrolling = 1 << 9,       // ε + RR* = ε + R*R = ε + R⁺ = R*
  denesting = 1 << 10,      // (R*S)*R* = R*(SR*)* = (R*S*)* = (R + S)*
  sliding = 1 << 11,        // (RS)*R = R(SR)*
};

struct LawName {
  std::string_view name;  // empty for a synonym
  std::string_view stem;
  LawSet laws;
};

constexpr LawSet star_laws = star_of_star | definition | unrolling | denesting | sliding;

constexpr LawName names[] = {{"associativity", "assoc", associativity},
                             {"commutativity", "commut", commutativity},
                             {"identity", "identity", identity},
                             {"annihilation", "annihil", annihilation},
                             {"idempotence", "idempot", idempotence},
                             {"distributivity", "distrib", distributivity},
                             {"containment", "contain", containment},
                             {"star of star", "starofstar", star_of_star},
                             {"definition", "defin", definition},
                             {"unrolling", "unroll", unrolling},
                             {"denesting", "denest", denesting},
                             {"sliding", "slid", sliding},
                             {"", "unit", identity},
                             {"", "neutral", identity},
                             {"", "zero", annihilation},
                             {"", "absor", annihilation | containment},
                             {"", "factor", distributivity},
                             {"", "subsum", containment},
                             {"", "unfold", unrolling},
                             {"", "shift", sliding},
                             {"", "closure", star_laws},
                             {"", "star", star_laws}};

using Term = std::uint32_t;
using Terms = std::vector<Term>;

// Terms are interned as an operator followed by its operands; unions and concatenations are flat.
class Normaliser {
 public:
  Normaliser(LawSet laws, Symbol symbols, Budget& budget)
      : laws_(laws), symbols_(symbols), budget_(budget) {}

  Term of(const Regex& regex) { return of_each_node(regex)[regex.root]; }

  // The normal forms of all that single uses of the laws make of a term that was built without
  // them.
  std::set<Term> forms_reached(Term start, LawSet laws, Normaliser& under_laws) {
    Terms reached{start};
    std::set<Term> seen{start};
    for (std::size_t done = 0; done < reached.size(); ++done) {
      for (const Term next : rewrites(reached[done], laws, 0)) {
        if (seen.insert(next).second) reached.push_back(next);
      }
    }
    const Terms normal = under_laws.of_each_node(regex_);
    std::set<Term> forms;
    for (const Term term : reached) forms.insert(normal[nodes_[term]]);
    return forms;
  }

 private:
  Terms of_each_node(const Regex& regex) {
    Terms terms;
    for (const RegexNode& node : regex.nodes) {
      const Term left = node.is_leaf() ? 0 : terms[node.left];
      if (node.is_leaf()) {
        terms.push_back(make(node.op, {node.left}));
      } else if (node.is_binary()) {
        terms.push_back(node.op == RegexOp::either ? either({left, terms[node.right]})
                                                   : then({left, terms[node.right]}));
      } else if (node.op == RegexOp::star) {
        terms.push_back(star(left));
      } else if (uses(definition) && node.op != RegexOp::repeat) {
        terms.push_back(node.op == RegexOp::plus ? then({left, star(left)})
                                                 : either({empty_word_, left}));
      } else {
        terms.push_back(make(
            node.op, node.op == RegexOp::repeat ? Terms{left, node.min, node.max} : Terms{left}));
      }
    }
    return terms;
  }

  Terms rewrites(Term term, LawSet laws, std::size_t depth) {
    constexpr std::size_t deepest_rewrite = 200;
    if (depth > deepest_rewrite) throw LimitReached("the regex nests too deeply to check its law");
    const RegexOp kind = op(term);
    if (kind < RegexOp::either || kind == RegexOp::repeat) return {};
    const Terms operands(table_[term].begin() + 1, table_[term].end());
    Terms found = rewrites_at_root(kind, operands, laws);
    for (std::size_t i = 0; i < operands.size(); ++i) {
      for (const Term inner : rewrites(operands[i], laws, depth + 1))
        found.push_back(rebuilt(kind, operands, i, 1, inner));
    }
    return found;
  }

  // With `count` operands from the i-th on replaced by one.
  Term rebuilt(RegexOp kind, Terms operands, std::size_t i, std::size_t count, Term by) {
    const auto at = operands.begin() + static_cast<std::ptrdiff_t>(i);
    *at = by;
    operands.erase(at + 1, at + static_cast<std::ptrdiff_t>(count));
    return kind == RegexOp::either
               ? either(operands)
               : make(kind, kind == RegexOp::then ? flattened(kind, operands) : operands);
  }

  // Only the laws whose result depends on where they are used first.
  Terms rewrites_at_root(RegexOp kind, const Terms& operands, LawSet laws) {
    Terms found;
    for (std::size_t i = 0; kind == RegexOp::either && i < operands.size(); ++i) {
      Terms others = operands;
      others.erase(others.begin() + static_cast<std::ptrdiff_t>(i));
      if ((laws & containment) != 0 && includes(either(others), operands[i]))
        found.push_back(either(others));
      const auto empty = std::find(others.begin(), others.end(), empty_word_);
      if (const auto whole = (laws & unrolling) != 0 && empty != others.end()
                                 ? star_it_completes(operands[i])
                                 : std::nullopt) {
        *empty = *whole;
        found.push_back(either(others));
      }
    }
    for (std::size_t i = 0; kind == RegexOp::then && i + 1 < operands.size(); ++i) {
      for (const bool plain_first : {false, true}) {
        const auto joined = (laws & denesting) != 0
                                ? denested(operands[plain_first ? i + 1 : i],
                                           operands[plain_first ? i : i + 1], plain_first)
                                : std::nullopt;
        if (joined) found.push_back(rebuilt(kind, operands, i, 2, *joined));
      }
    }
    return found;
  }

  [[nodiscard]] bool uses(LawSet law) const { return (laws_ & law) != 0; }
  [[nodiscard]] RegexOp op(Term term) const { return static_cast<RegexOp>(table_[term][0]); }
  [[nodiscard]] Term operand(Term term) const { return table_[term][1]; }
  [[nodiscard]] Terms parts(RegexOp joining, Term term) const {
    return op(term) == joining ? Terms(table_[term].begin() + 1, table_[term].end()) : Terms{term};
  }

  Term make(RegexOp kind, Terms operands) {
    budget_.spend(32 * operands.size());
    const bool joins = kind == RegexOp::either || kind == RegexOp::then;
    if (joins && operands.size() < 2)
      return operands.empty() ? (kind == RegexOp::either ? nothing_ : empty_word_) : operands[0];
    operands.insert(operands.begin(), static_cast<Term>(kind));
    const Term term = table_.intern(operands);
    if (term < nodes_.size()) return term;
    NodeId node = kind < RegexOp::either ? regex_.add(kind, operands[1]) : nodes_[operands[1]];
    for (std::size_t i = 2; joins && i < operands.size(); ++i)
      node = regex_.add(kind, node, nodes_[operands[i]]);
    if (kind >= RegexOp::star)
      node =
          regex_.add({kind, node, 0, kind == RegexOp::repeat ? operands[2] : 0, operands.back()});
    nodes_.push_back(node);
    return term;
  }

  [[nodiscard]] Terms flattened(RegexOp joining, const Terms& terms) const {
    Terms flat;
    for (const Term term : terms) {
      for (const Term part : parts(joining, term)) flat.push_back(part);
    }
    return flat;
  }

  bool includes(Term large, Term small) {
    const auto nfa = [&](Term term) {
      regex_.root = nodes_[term];
      return to_nfa(regex_, symbols_);
    };
    return decide(nfa(large), nfa(make(RegexOp::either, {large, small})), budget_).equal();
  }

  // The R* of which the term is RR*, R*R or R⁺.
  std::optional<Term> star_it_completes(Term term) {
    if (op(term) == RegexOp::plus) return make(RegexOp::star, {operand(term)});
    const Terms factors = parts(RegexOp::then, term);
    if (op(factors.back()) == RegexOp::star &&
        parts(RegexOp::then, operand(factors.back())) == Terms(factors.begin(), factors.end() - 1))
      return factors.back();
    if (op(factors[0]) == RegexOp::star &&
        parts(RegexOp::then, operand(factors[0])) == Terms(factors.begin() + 1, factors.end()))
      return factors[0];
    return std::nullopt;
  }

  Term either(const Terms& operands) {
    Terms terms = flattened(RegexOp::either, operands);
    if (uses(identity)) std::erase(terms, nothing_);
    for (std::size_t i = 0; uses(unrolling) && i < terms.size() && holds(terms, empty_word_); ++i) {
      const auto whole = star_it_completes(terms[i]);
      if (!whole) continue;
      terms[i] = *whole;
      terms.erase(std::find(terms.begin(), terms.end(), empty_word_));
    }
    if (uses(commutativity)) std::sort(terms.begin(), terms.end());
    if (uses(idempotence)) terms.erase(std::unique(terms.begin(), terms.end()), terms.end());
    for (std::size_t i = terms.size(); uses(containment) && i-- > 0;) {
      const auto covers = [&](const Term& other) {
        return &other != &terms[i] && includes(other, terms[i]);
      };
      if (std::any_of(terms.begin(), terms.end(), covers))
        terms.erase(terms.begin() + static_cast<std::ptrdiff_t>(i));
    }
    return make(RegexOp::either, terms);
  }

  // The (R + S)* that two neighbours make, where `plain` is R* and `nested` is (R*S)* or (SR*)*.
  std::optional<Term> denested(Term nested, Term plain, bool plain_comes_first) {
    if (op(nested) != RegexOp::star || op(plain) != RegexOp::star) return std::nullopt;
    Terms inside = parts(RegexOp::then, operand(nested));
    const auto inner_star = plain_comes_first ? inside.end() - 1 : inside.begin();
    if (inside.size() < 2 || *inner_star != plain) return std::nullopt;
    inside.erase(inner_star);
    return make(RegexOp::star, {either({operand(plain), make(RegexOp::then, inside)})});
  }

  // Adds one factor to a concatenation that is in normal form.
  void push_factor(Terms& factors, Term next) {
    if (factors.empty() || op(factors.back()) != RegexOp::star) return factors.push_back(next);
    Term& last = factors.back();
    if (uses(star_of_star | idempotence) && last == next) return;
    if (uses(denesting)) {
      auto joined = denested(last, next, false);
      if (!joined) joined = denested(next, last, true);
      if (joined) return void(last = *joined);
    }
    Terms looped = parts(RegexOp::then, operand(last));
    if (!uses(sliding | definition) || looped[0] != next) return factors.push_back(next);
    std::rotate(looped.begin(), looped.begin() + 1, looped.end());
    last = next;
    factors.push_back(make(RegexOp::star, {make(RegexOp::then, looped)}));
  }

  Term then(const Terms& operands) {
    if (uses(annihilation) && holds(operands, nothing_)) return nothing_;
    if (uses(distributivity) &&
        (op(operands[0]) == RegexOp::either || op(operands[1]) == RegexOp::either)) {
      Terms products;
      for (const Term left : parts(RegexOp::either, operands[0])) {
        for (const Term right : parts(RegexOp::either, operands[1]))
          products.push_back(then({left, right}));
      }
      return either(products);
    }
    Terms factors;
    for (const Term next : flattened(RegexOp::then, operands)) {
      // Factoring R out of R + RS leaves an ε without remark.
      if (next != empty_word_ || !uses(identity | distributivity)) push_factor(factors, next);
    }
    return make(RegexOp::then, factors);
  }

  Term star(Term inside) {
    if (uses(star_of_star)) {
      Terms options = parts(RegexOp::either, inside);
      std::erase(options, empty_word_);
      inside = make(RegexOp::either, options);
      if (inside == nothing_ || op(inside) == RegexOp::star)
        return inside == nothing_ ? empty_word_ : inside;
    }
    if (uses(denesting)) {
      Terms factors = parts(RegexOp::then, inside);
      const bool all_starred = std::all_of(factors.begin(), factors.end(),
                                           [&](Term term) { return op(term) == RegexOp::star; });
      if (!all_starred) factors = parts(RegexOp::either, inside);
      for (Term& term : factors) term = op(term) == RegexOp::star ? operand(term) : term;
      inside = either(factors);
    }
    return make(RegexOp::star, {inside});
  }

  LawSet laws_;
  Symbol symbols_;
  Budget& budget_;
  SequenceTable table_;
  Regex regex_;  // every term again, for questions about its language
  std::vector<NodeId> nodes_;
  Term nothing_ = make(RegexOp::nothing, {0});
  Term empty_word_ = make(RegexOp::empty_word, {0});
};

}  // namespace

std::optional<LawSet> laws_named(std::string_view name) {
  const std::string typed = loose_name(name);
  LawSet laws = 0;
  for (const LawName& known : names) {
    if (has(typed, known.stem) && (laws == 0 || known.laws != star_laws)) laws |= known.laws;
  }
  return laws == 0 ? std::nullopt : std::optional(laws);
}

std::vector<std::string> law_names() {
  std::vector<std::string> all;
  for (const LawName& known : names) {
    if (!known.name.empty()) all.emplace_back(known.name);
  }
  return all;
}

bool follows_by(LawSet laws, const Regex& before, const Regex& after, Symbol symbols,
                Budget& budget) {
  const auto same_under = [&](LawSet rules) {
    Normaliser normaliser(rules, symbols, budget);
    const Term first = normaliser.of(before);
    return first == normaliser.of(after);
  };
  if (same_under(associativity)) return (laws & associativity) != 0;
  if (same_under(commutativity)) return (laws & commutativity) != 0;
  if (same_under(laws | commutativity)) return true;
  // A normal form uses a law wherever it first can, which may spoil the place where it was meant.
  if ((laws & (containment | unrolling | denesting)) == 0) return false;
  Normaliser plain(commutativity, symbols, budget);
  Normaliser under_laws(laws | commutativity, symbols, budget);
  const std::set<Term> from_before = plain.forms_reached(plain.of(before), laws, under_laws);
  const std::set<Term> from_after = plain.forms_reached(plain.of(after), laws, under_laws);
  return std::any_of(from_before.begin(), from_before.end(),
                     [&](Term form) { return from_after.contains(form); });
}

std::size_t spare_laws(LawSet laws, const Regex& before, const Regex& after, Symbol symbols,
                       Budget& budget) {
  const bool stars_as_one = (laws & star_laws) == star_laws;
  std::size_t spare = 0;
  for (const LawSet law :
       {LawSet{identity}, LawSet{annihilation}, LawSet{idempotence}, LawSet{distributivity},
        LawSet{containment}, stars_as_one ? star_laws : LawSet{star_of_star}, LawSet{definition},
        LawSet{unrolling}, LawSet{denesting}, LawSet{sliding}}) {
    const bool is_counted =
        (laws & law) != 0 && (!stars_as_one || law == star_laws || (law & star_laws) == 0);
    if (!is_counted || !follows_by(laws & ~law, before, after, symbols, budget)) continue;
    laws &= ~law;
    ++spare;
  }
  return spare;
}

}  // namespace myhill
