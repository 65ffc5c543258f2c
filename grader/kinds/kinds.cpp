#include "grader/kinds/kinds.hpp"

#include <fmt/core.h>

#include "core/support/text.hpp"

namespace myhill {
namespace {

constexpr Kind table[] = {
    {"regex", Needs::regular_language, "", make_language_checker},
    {"dfa", Needs::regular_language, "", make_language_checker},
    {"nfa", Needs::regular_language, "", make_language_checker},
    {"any", Needs::regular_language, "", make_language_checker},
    {"decomposition", Needs::regular_language, "word p", make_decomposition_checker},
    {"nonregular", Needs::any_language, "require_split", make_nonregular_checker},
    {"pumping-length", Needs::regular_language, "", make_pumping_length_checker},
    {"words", Needs::any_language, "in out", make_words_checker},
    {"trace", Needs::automaton, "word", make_trace_checker},
    {"epsilon-closure", Needs::automaton, "", make_closure_checker},
    {"subset", Needs::automaton, "states", make_subset_checker},
    {"product", Needs::no_language, "left right operation states", make_product_checker},
    {"thompson", Needs::regex, "", make_thompson_checker},
    {"elimination", Needs::automaton, "", make_elimination_checker},
    {"paths", Needs::automaton, "up_to", make_paths_checker},
    {"law", Needs::no_language, "left right require_counterexample", make_law_checker},
    {"simplify", Needs::regex, "max_size require_laws", make_simplify_checker},
    {"equation", Needs::no_language, "s t least", make_equation_checker},
};

// YAML cannot read `i: p!/|y| + 1, where: m > 0, k > 0` or `x = a, y = b`, but people write them.
// A value here runs up to the next known key.
std::optional<Value> read_loose_map(std::string_view answer, const std::vector<std::string>& keys) {
  std::string_view content = trim(answer);
  if (content.starts_with('{') && content.ends_with('}'))
    content = content.substr(1, content.size() - 2);
  Value map{.type = Value::Type::map};
  for (const std::string_view piece : split_outside_brackets(content, ",;\n")) {
    if (piece.empty()) continue;
    const std::size_t sign = std::min(piece.find_first_of(":="), piece.size());
    const std::string key = lower(trim(piece.substr(0, sign)));
    if (sign < piece.size() && holds(keys, key) && map.find(key) == nullptr) {
      map.items.push_back({.type = Value::Type::text,
                           .key = key,
                           .offset = span_in(answer, trim(piece.substr(sign + 1))).begin,
                           .key_offset = span_in(answer, piece).begin});
    } else if (map.items.empty() || has(piece, ":")) {
      return std::nullopt;
    }
    Value& entry = map.items.back();
    entry.text = answer.substr(entry.offset,
                               std::max(entry.offset, span_in(answer, piece).end) - entry.offset);
  }
  for (Value& entry : map.items) {
    const std::string& text = entry.text;
    if (text.size() < 2 || (text[0] != '"' && text[0] != '\'') || text.back() != text[0]) continue;
    entry.text = text.substr(1, text.size() - 2);
    entry.quoted = true;
  }
  return map.items.empty() ? std::nullopt : std::optional(std::move(map));
}

}  // namespace

std::span<const Kind> kinds() { return table; }

const Kind* find_kind(std::string_view name) {
  const auto* found = std::find_if(std::begin(table), std::end(table),
                                   [&](const Kind& kind) { return kind.name == name; });
  return found == std::end(table) ? nullptr : found;
}

std::string set_fault(const Machine& machine, const StateSet& given, const StateSet& expected) {
  for (const State state : given) {
    if (!holds(expected, state))
      return fmt::format("{} does not belong in it", machine.names[state]);
  }
  const auto lacking = std::find_if(expected.begin(), expected.end(),
                                    [&](State state) { return !holds(given, state); });
  return fmt::format("it lacks {}", machine.names[*lacking]);
}

Value read_answer_map(std::string_view answer, const std::vector<std::string>& keys,
                      const Limits& limits) {
  try {
    Value map = parse_document(answer, limits);
    if (!map.is_map())
      throw SyntaxError(
          fmt::format("expected an answer of the form {{{}: ..., {}: ...}}.", keys[0], keys[1]),
          span_in(answer, trim(answer)));
    map.allow_only(keys);
    return map;
  } catch (const SyntaxError&) {
    if (auto loose = read_loose_map(answer, keys)) return std::move(*loose);
    throw;
  }
}

const Value& required_entry(const Value& map, std::string_view key) {
  const Value* entry = map.find(key);
  if (entry == nullptr)
    throw SyntaxError(fmt::format("the answer has no \"{}\".", key), map.span());
  return *entry;
}

}  // namespace myhill
