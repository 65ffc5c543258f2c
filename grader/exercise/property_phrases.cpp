#include "grader/exercise/property_phrases.hpp"

#include <fmt/format.h>

#include <array>

#include "core/support/text.hpp"
#include "grader/exercise/property_reader.hpp"

namespace myhill {
namespace {

Phrase having(const std::string& what) { return {"has " + what, "does not have " + what}; }

Phrase doing(std::string_view verb, const std::string& rest) {
  return {fmt::format("{}s {}", verb, rest), fmt::format("does not {} {}", verb, rest)};
}

// Symbols are often digits, and "at most 1 1" or "2 0's" is hard to read.
constexpr auto small_numbers = std::to_array<const char*>(
    {"zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"});

std::string cardinal(std::uint32_t number) {
  return number < small_numbers.size() ? small_numbers[number] : std::to_string(number);
}

// "at least two", or nothing if any number will do.
std::string range_of(const CountRule& rule) {
  const std::string least = cardinal(rule.min);
  if (rule.max == rule.min) return "exactly " + least;
  if (rule.max && rule.min > 0) return fmt::format("from {} to {}", least, cardinal(*rule.max));
  if (rule.max) return "at most " + cardinal(*rule.max);
  return rule.min > 0 || rule.modulus == 1 ? "at least " + least : "";
}

// What follows "that is".
std::string number_of_kind(const CountRule& rule) {
  if (rule.modulus == 1) return range_of(rule);
  const std::string kind =
      rule.modulus == 2 ? (rule.remainder == 0 ? "even" : "odd")
      : rule.remainder == 0
          ? fmt::format("a multiple of {}", rule.modulus)
          : fmt::format("{} more than a multiple of {}", cardinal(rule.remainder), rule.modulus);
  const std::string range = range_of(rule);
  return range.empty() ? kind : kind + " and " + range;
}

// `noun` is "length" or "number of a's".
Phrase count_phrase(const std::string& noun, const CountRule& rule) {
  if (rule.modulus == 2 && range_of(rule).empty()) {
    const std::string even = "has an even " + noun;
    const std::string odd = "has an odd " + noun;
    return rule.remainder == 0 ? Phrase{even, odd} : Phrase{odd, even};
  }
  return having(fmt::format("a {} that is {}", noun, number_of_kind(rule)));
}

// For a rule without a modulus.
Phrase amount(const CountRule& rule, const std::string& one, const std::string& many) {
  const std::uint32_t bound = rule.max.value_or(rule.min);
  const std::string& noun = bound == 1 ? one : many;
  Phrase phrase = having(range_of(rule) + " " + noun);
  if (!rule.max)
    phrase.if_broken =
        bound == 1 ? "has no " + many : fmt::format("has fewer than {} {}", cardinal(bound), noun);
  if (rule.max && rule.min == 0)
    phrase.if_broken = fmt::format("has more than {} {}", cardinal(bound), noun);
  if (rule.max == 0U) phrase = {"has no " + many, "has at least one " + one};
  return phrase;
}

Phrase count_phrase(const Field& argument, const Alphabet& alphabet) {
  const CountRule rule = read_count_rule(argument, {"of"});
  const Word word = argument.at("of").word(alphabet);
  const std::string spelt = alphabet.spell(word);
  const bool has_numerals = rule.max.value_or(rule.min) >= small_numbers.size();
  const bool is_short = word.size() == 1 && !has_numerals;
  const std::string one = is_short ? spelt : "occurrence of " + quote(spelt);
  const std::string many = is_short ? spelt + "'s" : "occurrences of " + quote(spelt);
  return rule.modulus > 1 ? count_phrase("number of " + many, rule) : amount(rule, one, many);
}

Phrase length_phrase(const CountRule& rule) {
  return rule.modulus > 1 ? count_phrase("length", rule) : amount(rule, "symbol", "symbols");
}

Phrase position_phrase(const Field& argument, const Alphabet& alphabet) {
  const std::string symbol = alphabet.show(argument.at("is").word(alphabet));
  const std::int64_t position = read_position(argument.at("position"));
  const auto first = static_cast<std::uint64_t>(std::abs(position));
  const std::string_view end = position < 0 ? " from the end" : "";
  if (const std::optional<Field> period = argument.find("mod")) {
    const std::uint64_t step = period->natural(1);
    return having(fmt::format("{} at all of positions {}, {}, {}, …{}", symbol, first, first + step,
                              first + 2 * step, end));
  }
  if (first == 1)
    return doing(position < 0 ? "end" : "start", (position < 0 ? "in " : "with ") + symbol);
  return having(fmt::format("{} at position {}{}", symbol, first, end));
}

Phrase run_phrase(const Field& argument, const Alphabet& alphabet) {
  const std::string symbol = alphabet.spell(argument.at("of").word(alphabet));
  const std::string length = number_of_kind(read_run_length(argument.at("length")));
  return {fmt::format("has only blocks of {}'s whose length is {}", symbol, length),
          fmt::format("has a block of {}'s whose length is not {}", symbol, length)};
}

}  // namespace

Phrase phrase_for(const std::string& key, const Field& argument, const Alphabet& alphabet) {
  const auto word = [&] { return alphabet.show(argument.word(alphabet)); };
  if (key == "starts_with") return doing("start", "with " + word());
  if (key == "ends_with") return doing("end", "in " + word());
  if (key == "contains") return doing("contain", word());
  if (key == "subsequence") return doing("contain", word() + " as a subsequence");
  if (key == "count") return count_phrase(argument, alphabet);
  if (key == "length") return length_phrase(read_count_rule(argument, {}));
  if (key == "symbol_at") return position_phrase(argument, alphabet);
  if (key == "every_run") return run_phrase(argument, alphabet);
  if (key == "words") return {"is one of the listed words", "is not one of the listed words"};
  if (key != "number") return {};
  return count_phrase(fmt::format("value in base {}", argument.at("base").natural()),
                      read_count_rule(argument, {"base"}));
}

}  // namespace myhill
