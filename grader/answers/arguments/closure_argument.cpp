#include "grader/answers/arguments/closure_argument.hpp"

#include <fmt/format.h>

#include <map>

#include "core/notation/text/prose.hpp"
#include "core/notation/text/spellings.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

using Does = ClosureStep::Does;

constexpr std::string_view step_forms =
    "A step is complement, reverse, {intersect: R}, {union: R}, {minus: R}, {map: {c: ε}} or "
    "{preimage: {a: 01}}.";

constexpr std::pair<std::string_view, Does> operation_signs[] = {
    {"∩", Does::intersect}, {"∖", Does::minus}, {"∪", Does::unite}};

std::optional<Does> operation_named(std::string_view name) {
  for (const auto& [sign, does] : operation_signs) {
    if (spells(sign, name)) return does;
  }
  const std::initializer_list<std::pair<std::string_view, Does>> names = {
      {"complement complementation not", Does::complement},
      {"reverse reversal mirror", Does::reverse},
      {"intersect intersection", Does::intersect},
      {"minus subtract difference remove \\ -", Does::minus},
      {"union unite", Does::unite},
      {"map image homomorphism h", Does::image},
      {"preimage inverse", Does::preimage}};
  for (const auto& [spellings, does] : names) {
    if (is_listed(lower(name), spellings)) return does;
  }
  return std::nullopt;
}

// {intersect: R} and "intersect with R" both give an entry whose key is the operation.
Value as_entry(const Value& step) {
  if (step.is_map() && step.items.size() == 1) return step.items[0];
  if (!step.is_text())
    throw SyntaxError(fmt::format("each step does one thing. {}", step_forms), step.span());
  std::string_view text = trim(step.text);
  consume(text, "then ");
  std::size_t end = text.find_first_of(" :");
  for (const auto& [sign, does] : operation_signs) {
    if (const std::size_t size = sign_at_start(sign, text)) end = size;
  }
  std::string_view rest = trim(text.substr(std::min(end, text.size())));
  consume(rest, ":");
  consume(rest, "with ");
  return text_field(std::string(text.substr(0, end)), std::string(trim(rest)), step.offset);
}

std::vector<Value> entries_of(const Value& steps, const Limits& limits) {
  constexpr std::size_t most_steps = 20;
  std::vector<Value> entries;
  if (steps.is_text() && trim(steps.text).starts_with('[')) {
    const Value list = parse_yaml(steps.text, limits);
    for (const Value& step : list.items) entries.push_back(as_entry(step));
  } else if (steps.is_text()) {
    const std::string listed =
        replace_all(replace_all(steps.text, " and then ", ", "), " then ", ", ");
    for (const std::string_view step : split_outside_brackets(listed, ",;\n")) {
      if (!step.empty())
        entries.push_back(as_entry(text_field("", std::string(step), steps.offset)));
    }
  } else {
    for (const Value& step : steps.items) entries.push_back(steps.is_map() ? step : as_entry(step));
  }
  if (entries.size() > most_steps)
    throw LimitReached(fmt::format("there are more than {} steps", most_steps));
  if (entries.empty())
    throw SyntaxError(fmt::format("\"closure\" has no steps. {}", step_forms), steps.key_span());
  return entries;
}

struct Choices {
  bool other_regex, keeps_symbols;
};

class StepReader {
 public:
  StepReader(std::string_view answer, const Alphabet& alphabet, Plus plus, const Limits& limits,
             Choices choices)
      : answer_(answer), plus_(plus), limits_(limits), choices_(choices) {
    argument_.alphabet = alphabet;
  }

  Reading<ClosureArgument> run(const std::vector<Value>& entries, const Value& gives) {
    for (const Value& entry : entries) read_step(entry);
    SetReading set = fields().read(gives, [&](const std::string& text) {
      return read_set(text, argument_.alphabet, Division::rounds_down);
    });
    if (has(as_typed(gives), "/") && !argument_.alphabet.has('/'))
      add_doubt(doubts_,
                {"The slash in this set was read as rounding down, but may divide exactly.",
                 gives.span(), true});
    for (const Doubt& doubt : set.doubts)
      add_doubt(doubts_, {doubt.text, fields().place(gives, doubt.span)});
    argument_.gives = std::move(set.language);
    argument_.shown =
        fmt::format("closure: [{}]\ngives: {}", join(shown_, ", "), trim(as_typed(gives)));
    return {std::move(argument_), std::move(doubts_)};
  }

 private:
  [[nodiscard]] MathFields fields() const { return {answer_, argument_.alphabet}; }

  void read_step(const Value& entry) {
    const std::optional<Does> does = operation_named(trim(entry.key));
    const Span place =
        fields().place(text_field("", entry.key, entry.key_offset), {0, entry.key.size()});
    if (!does)
      throw SyntaxError(fmt::format("{} is no step. {}", quote(entry.key), step_forms), place);
    ClosureStep step{*does};
    const bool stands_alone = *does == Does::complement || *does == Does::reverse;
    if (stands_alone ? !is_one_of(as_typed(entry), {"", "true", "L"}) : as_typed(entry).empty())
      throw SyntaxError(fmt::format("this step is not complete, or has too much. {}", step_forms),
                        place);
    if (stands_alone) {
      shown_.emplace_back(*does == Does::reverse ? "reverse" : "complement");
    } else if (*does == Does::image || *does == Does::preimage) {
      step.map = read_map(entry, *does == Does::image);
    } else {
      step.regular = read_regular(entry);
    }
    argument_.steps.push_back(std::move(step));
  }

  Nfa read_regular(const Value& entry) {
    const Alphabet& alphabet = argument_.alphabet;
    std::string shown(trim(as_typed(entry)));
    Nfa nfa = fields().read(entry, [&](const std::string& text) {
      std::optional<RegexText> regex;
      try {
        regex.emplace(text, alphabet, plus_, limits_);
      } catch (const SyntaxError&) {
        if (!has(text, "{")) throw;
        return regular_set(text);
      }
      for (const Doubt& doubt : regex->doubts())
        add_doubt(doubts_, {doubt.text, fields().place(entry, doubt.span)});
      const std::vector<RegexReading>& readings = regex->readings();
      const RegexReading& chosen = readings[choices_.other_regex && readings.size() > 1 ? 1 : 0];
      if (std::optional<Doubt> against = chosen.against) {
        against->span = fields().place(entry, against->span);
        doubts_.push_back(std::move(*against));
      }
      shown = to_text(chosen.regex, alphabet);
      return to_nfa(chosen.regex, alphabet.size(), limits_);
    });
    shown_.push_back(fmt::format("{{{}: {}}}", entry.key, shown));
    return nfa;
  }

  [[nodiscard]] Nfa regular_set(const std::string& text) const {
    try {
      Budget budget(limits_.work / 4);
      return to_nfa(read_set(text, argument_.alphabet), argument_.alphabet.size(), budget);
    } catch (const NotPlainlyRegular& cause) {
      throw SyntaxError(
          fmt::format(
              "a step needs a regular language, and this set is not plainly one: {}. Give a regex.",
              cause.what()),
          {0, text.size()});
    }
  }

  // From {a: 0, c: ε} or "a -> 0, c -> ε".
  [[nodiscard]] std::map<char32_t, std::string> rules_of(const Value& entry) const {
    std::string text = as_typed(entry);
    if (text.starts_with('{') && text.ends_with('}')) text = text.substr(1, text.size() - 2);
    for (const std::string_view arrow : spellings_of("→")) text = replace_all(text, arrow, ":");
    std::map<char32_t, std::string> rules;
    for (const std::string_view rule : split(text, ',')) {
      std::string_view rest = trim(rule);
      const bool is_applied = consume(rest, "h(");
      const Character from = rest.empty() ? Character{} : character_at(rest, 0);
      rest = trim(rest.substr(from.size));
      if (is_applied) rest = trim(rest.substr(std::min<std::size_t>(1, rest.size())));
      const bool is_rule = consume(rest, ":") || consume(rest, "=");
      std::string to = spells_empty_word(trim(rest)) && !argument_.alphabet.word(trim(rest))
                           ? ""
                           : bare_text(trim(rest));
      std::erase(to, ' ');
      if (!is_rule || has(to, "^") || has(to, "*") || has(to, "ε") ||
          !rules.emplace(from.code, to).second)
        throw SyntaxError("a map gives each symbol one word, written out, as in {a: 01, c: ε}.",
                          fields().place(entry, {0, entry.text.size()}));
    }
    return rules;
  }

  // A symbol that an image does not mention stays as it is.
  std::vector<Word> read_map(const Value& entry, bool is_image) {
    const Alphabet old = argument_.alphabet;
    const Span place = fields().place(entry, {0, entry.text.size()});
    std::map<char32_t, std::string> rules = rules_of(entry);
    Alphabet next = choices_.keeps_symbols ? old : Alphabet();
    for (const auto& [from, to] : rules) {
      if (is_image && !old.has(from)) old.reject(from, place);
      if (!is_image && !next.has(from)) next.add(from);
    }
    std::vector<std::string> images, shown;
    for (const std::string& symbol : (is_image ? old : next).names()) {
      images.push_back(rules.try_emplace(character_at(symbol, 0).code, symbol).first->second);
      shown.push_back(fmt::format("{}: {}", symbol, images.back().empty() ? "ε" : images.back()));
    }
    for (const char32_t produced : is_image ? characters(join(images, "")) : U"") {
      if (!next.has(produced)) next.add(produced);
    }
    if (next.size() == 0) next = old;
    std::vector<Word> map;
    map.reserve(images.size());
    for (const std::string& image : images)
      map.push_back(image.empty() ? Word{} : read_word(image, is_image ? next : old, place));
    shown_.push_back(
        fmt::format("{{{}: {{{}}}}}", is_image ? "map" : "preimage", join(shown, ", ")));
    argument_.alphabet = std::move(next);
    return map;
  }

  std::string_view answer_;
  Plus plus_;
  const Limits& limits_;
  Choices choices_;
  ClosureArgument argument_;
  std::vector<std::string> shown_;
  Doubts doubts_;
};

}  // namespace

Readings<ClosureArgument> read_closure_argument(const Value& steps, const Value& gives,
                                                std::string_view answer, const Alphabet& alphabet,
                                                Plus plus, const Limits& limits) {
  const std::vector<Value> entries = entries_of(steps, limits);
  Readings<ClosureArgument> readings;
  std::exception_ptr refusal;
  for (const Choices choices :
       {Choices{false, false}, {false, true}, {true, false}, {true, true}}) {
    try {
      Reading<ClosureArgument> reading =
          StepReader(answer, alphabet, plus, limits, choices).run(entries, gives);
      const auto is_same = [&](const Reading<ClosureArgument>& other) {
        return other.value.shown == reading.value.shown &&
               other.value.alphabet.size() == reading.value.alphabet.size();
      };
      if (std::none_of(readings.begin(), readings.end(), is_same))
        readings.push_back(std::move(reading));
    } catch (const SyntaxError&) {
      if (!refusal) refusal = std::current_exception();
    }
  }
  if (readings.empty()) std::rethrow_exception(refusal);
  return readings;
}

}  // namespace myhill
