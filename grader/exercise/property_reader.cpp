#include "grader/exercise/property_reader.hpp"

#include <fmt/format.h>

#include "core/automata/operations.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

std::vector<std::uint32_t> digit_values(const Field& base, const Alphabet& alphabet) {
  const std::string_view digits = std::string_view("0123456789abcdefghijklmnopqrstuvwxyz")
                                      .substr(0, as_size(base.natural(2, 36)));
  std::vector<std::uint32_t> values;
  for (const std::string& symbol : alphabet.names()) {
    if (!has(digits, lower(symbol)))
      base.fail(
          fmt::format("the symbol {} is not a digit in base {}.", quote(symbol), digits.size()));
    values.push_back(static_cast<std::uint32_t>(digits.find(lower(symbol))));
  }
  return values;
}

Symbol one_symbol(const Field& field, const Alphabet& alphabet) {
  const Word word = field.word(alphabet);
  if (word.size() != 1) field.fail(fmt::format("{} must be one symbol.", quote(field.value().key)));
  return word[0];
}

Nfa read_symbol_at(const Field& argument, const Alphabet& alphabet, Budget& budget) {
  argument.allow_only({"position", "is", "mod"});
  const std::int64_t first = read_position(argument.at("position"));
  const Symbol wanted = one_symbol(argument.at("is"), alphabet);
  const std::optional<Field> period = argument.find("mod");
  if (!period) return symbol_at(alphabet.size(), first, wanted, budget);
  return symbol_at_every(alphabet.size(), first, static_cast<std::uint32_t>(period->natural(1)),
                         wanted, budget);
}

Nfa read_every_run(const Field& argument, const Alphabet& alphabet, Budget& budget) {
  argument.allow_only({"of", "length"});
  const Symbol symbol = one_symbol(argument.at("of"), alphabet);
  return runs_are(alphabet.size(), symbol, read_run_length(argument.at("length")), budget);
}

}  // namespace

// Without `mod`, `is` gives the count itself.
CountRule read_count_rule(const Field& field, std::vector<std::string> other_keys) {
  other_keys.insert(other_keys.end(), {"min", "max", "mod", "is"});
  field.allow_only(other_keys);
  const auto number = [&](std::string_view key, std::uint64_t least = 0) {
    const auto entry = field.find(key);
    return entry ? std::optional(static_cast<std::uint32_t>(entry->natural(least))) : std::nullopt;
  };
  const auto is = number("is");
  CountRule rule{number("min").value_or(0), number("max"), number("mod", 1).value_or(1), 0};
  if (!is && !field.find("min") && !rule.max && !field.find("mod"))
    field.fail("give at least one of min, max, mod and is.");
  if (rule.max && *rule.max < rule.min) field.at("max").fail("\"max\" is less than \"min\".");
  if (field.find("mod")) {
    rule.remainder = is.value_or(0);
    if (rule.remainder >= rule.modulus)
      field.at("is").fail("a remainder must be less than \"mod\".");
  } else if (is) {
    if (*is < rule.min || *is > rule.max.value_or(*is))
      field.at("is").fail("\"is\" lies outside \"min\" and \"max\".");
    rule.min = *is;
    rule.max = *is;
  }
  return rule;
}

std::int64_t read_position(const Field& position) {
  std::string_view digits = trim(position.text());
  const bool from_end = consume(digits, "-") || consume(digits, "−");
  const auto distance = static_cast<std::int64_t>(
      std::min<std::uint64_t>(parse_natural(digits).value_or(0), INT32_MAX));
  if (distance == 0)
    position.fail("a position is a whole number: 1 is the first symbol and -1 the last.");
  return from_end ? -distance : distance;
}

CountRule read_run_length(const Field& length) {
  if (!length.value().is_text()) return read_count_rule(length, {});
  const auto exact = static_cast<std::uint32_t>(length.natural(1));
  return {exact, exact};
}

Nfa read_property(const std::string& key, const Field& argument, const Alphabet& alphabet,
                  Budget& budget) {
  const Symbol symbols = alphabet.size();
  if (key == "length") return length_is(symbols, read_count_rule(argument, {}), budget);
  if (key == "number") {
    const CountRule rule = read_count_rule(argument, {"base", "empty"});
    const Field base = argument.at("base");
    return number_is(digit_values(base, alphabet), static_cast<std::uint32_t>(base.natural(2, 36)),
                     rule, budget);
  }
  if (key == "count") {
    const CountRule rule = read_count_rule(argument, {"of"});
    const Word word = argument.at("of").word(alphabet);
    if (word.empty()) argument.at("of").fail("the empty word cannot be counted.");
    return occurrences_are(symbols, word, rule, budget);
  }
  if (key == "symbol_at") return read_symbol_at(argument, alphabet, budget);
  if (key == "every_run") return read_every_run(argument, alphabet, budget);
  if (key == "subsequence") return has_subsequence(symbols, argument.word(alphabet), budget);
  if (key == "words") {
    std::vector<Word> words;
    for (const Field& item : argument.list()) words.push_back(item.word(alphabet));
    return only_words(symbols, words);
  }
  Nfa nfa = only_words(symbols, {argument.word(alphabet)});
  if (key != "starts_with") nfa = concatenate(all_words(symbols), nfa);
  return key == "ends_with" ? nfa : concatenate(nfa, all_words(symbols));
}

}  // namespace myhill
