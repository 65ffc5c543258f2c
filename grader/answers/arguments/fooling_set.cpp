#include "grader/answers/arguments/fooling_set.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/answers/arguments/proof_letters.hpp"

namespace myhill {
namespace {

// "i < j", "0 <= m < n", "i > j" or "i != j". Bounds from below mean nothing here.
void read_order(const Value& where, const MathFields& fields, WrittenFoolingSet& written) {
  std::vector<std::string> names;
  bool falls = false;
  fields.read(where, [&](const std::string& text) {
    MathScanner in(text);
    if (in.take({U"0", U"1"}) && !in.take_sign("≤") && !in.take({U"<"})) in.fail_expecting("i < j");
    if (is_latin(in.peek())) names.push_back(in.read_name());
    written.claims_both_orders = in.take_sign("≠");
    falls = in.sees({U">"});
    if ((written.claims_both_orders || in.take({U"<", U">"})) && is_latin(in.peek()))
      names.push_back(in.read_name());
    if (falls && (in.take_sign("≥") || in.take({U">"}))) in.take({U"0", U"1"});
    if (names.size() != 2 || names[0] == names[1] || in.peek() != 0)
      in.fail("for a fooling set, \"where\" names the two indices, as in i < j.");
  });
  written.smaller = names[falls ? 1 : 0];
  written.larger = names[falls ? 0 : 1];
}

// Without i and j, the set's own letter is the smaller index, and any other the larger.
void name_indices(const std::vector<std::string>& used, const std::string& own,
                  WrittenFoolingSet& written) {
  std::vector<std::string> others = used;
  std::erase_if(others, [](const std::string& name) { return name == "i" || name == "j"; });
  if (others.empty()) return;
  if (holds(used, "i")) {
    written.larger = others[0];
  } else if (others.size() == 1 || holds(used, "j")) {
    written.smaller = others[0];
  } else {
    std::sort(others.begin(), others.end(), [&](const std::string& a, const std::string& b) {
      return std::pair(a != own, a) < std::pair(b != own, b);
    });
    written.smaller = others[0];
    written.larger = others[1];
    written.claims_both_orders = true;
  }
}

}  // namespace

const Value* fooling_set_entry(const Value& map) {
  const Value* entry = find_any(
      map, {"fooling_set", "fooling set", "fooling-set", "foolingset", "prefixes", "prefix"});
  if (entry != nullptr || map.find("word") != nullptr) return entry;
  return map.find("suffix") != nullptr ? find_any(map, {"f", "s", "set"})
         : map.find("z") != nullptr    ? map.find("f")
                                       : nullptr;
}

std::string read_word_family(const Value& value, const MathFields& fields, FoolingSet& fooling) {
  Value set = value;
  take_name(set, fields.alphabet());
  MathScope scope{.allows_repeats = true};
  fields.parse(set, scope, [&](MathParser& parser) {
    const bool braced = !fields.alphabet().has('{') && parser.in.take({U"{"});
    fooling.word = parser.pattern();
    if (scope.variables.size() != 1)
      parser.in.fail(
          "a fooling set is a word in one variable, such as a^n b, so that it has endless values.");
    scope.why_closed = "a fooling set has one variable.";
    if (parser.in.take({U"|", U":", U",", U"where", U"such that", U"with"}) ||
        parser.in.sees({U"for"}))
      fooling.index = parser.condition();
    if (braced) parser.in.expect('}');
  });
  if (!has_endless_solutions(fooling.index, 0))
    throw SyntaxError(
        "a fooling set must be infinite. Its condition may give lower bounds, and say that the "
        "variable is prime, even or odd.",
        fields.place(value, {0, value.text.size()}));
  // A lower bound changes nothing: only large indices count.
  std::vector<Constraint> parts;
  add_condition(parts, fooling.index);
  Expression kept;
  for (const Constraint& part : parts) {
    const Expression& test = *part.expression;
    if (test.op != Expression::Op::less_or_equal || test.operands[0].constant() > 1)
      kept.operands.push_back(test);
  }
  fooling.index = std::move(kept);
  return lone_name(scope.variables[0].name).value_or("");
}

WrittenFoolingSet read_fooling_set(const Value& map, std::string_view answer,
                                   const Alphabet& alphabet) {
  const MathFields fields(answer, alphabet);
  const Value* set = fooling_set_entry(map);
  if (set == nullptr)
    throw SyntaxError("the answer has no \"fooling_set\", as in fooling_set: a^n.", map.span());
  const Value* given = find_any(map, {"suffix", "z"});
  if (given == nullptr || (!given->quoted && as_typed(*given).empty()))
    throw SyntaxError(
        "the answer has no \"suffix\": say what tells the i-th word from the j-th, as in suffix: "
        "b^i.",
        map.span());
  map.allow_only({set->key, given->key, "where"});
  WrittenFoolingSet written;
  const std::string own = read_word_family(*set, fields, written.fooling);
  Value suffix = *given;
  take_name(suffix, alphabet);
  if (const Value* where = map.find("where")) {
    read_order(*where, fields, written);
  } else {
    name_indices(variables_of_word(suffix.text, alphabet).value_or(std::vector<std::string>{}), own,
                 written);
  }
  MathScope scope{.variables = {{written.smaller}, {written.larger}},
                  .why_closed = fmt::format("the suffix may depend only on {} and {}.",
                                            written.smaller, written.larger)};
  fields.parse(suffix, scope,
               [&](MathParser& parser) { written.fooling.suffix = parser.pattern(); });
  return written;
}

WrittenFoolingSet mirrored(WrittenFoolingSet written) {
  constexpr std::size_t spare = 2;
  for (const auto& [from, to] : {std::pair<std::size_t, std::size_t>{0, spare}, {1, 0}, {spare, 1}})
    substitute(written.fooling.suffix, from, Expression::variable(to));
  std::swap(written.smaller, written.larger);
  return written;
}

}  // namespace myhill
