#include "grader/answers/statements.hpp"

#include <fmt/core.h>

#include "core/notation/regex_parts.hpp"
#include "core/notation/spellings.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

std::string_view unquoted(std::string_view text) {
  text = trim(text);
  const bool quoted =
      text.size() >= 2 && (text[0] == '"' || text[0] == '\'') && text.back() == text[0];
  return quoted ? text.substr(1, text.size() - 2) : text;
}

std::vector<std::string_view> raw_statements(std::string_view text) {
  const bool is_map = text.starts_with('{') && text.ends_with('}') && has(text, ":") &&
                      split_outside_brackets(text, ":\n").size() == 1;
  const bool is_list = text.starts_with("[\"") && text.ends_with("\"]");
  if (is_map || is_list) return split_outside_brackets(text.substr(1, text.size() - 2), ",\n");
  if (has(text, "\n")) return split(text, '\n');
  std::vector<std::string_view> pieces;
  for (std::string_view rest : split_outside_brackets(text, ";")) {
    for (std::size_t gap = rest.find("   "); gap != std::string_view::npos;
         gap = rest.find("   ")) {
      pieces.push_back(rest.substr(0, gap));
      rest = trim(rest.substr(gap));
    }
    pieces.push_back(rest);
  }
  return pieces;
}

}  // namespace

std::vector<std::string_view> statements_of(std::string_view answer, const Alphabet& alphabet) {
  constexpr std::size_t most_statements = 100'000;
  std::vector<std::string_view> statements;
  for (std::string_view line : raw_statements(trim(inside_code_fence(answer)))) {
    line = trim(line);
    if (!alphabet.has('#'))
      line = line.starts_with('#') ? line.substr(0, 0) : trim(line.substr(0, line.find(" #")));
    if (!alphabet.has('-')) consume(line, "- ");
    if (split_outside_brackets(line, ":").size() == 1) line = unquoted(line);
    if (!line.empty()) statements.push_back(line);
  }
  if (statements.size() > most_statements)
    throw LimitReached(fmt::format("the answer has more than {} lines", most_statements));
  return statements;
}

std::optional<Labelled> split_label(std::string_view statement) {
  const std::vector<std::string_view> pieces = split_outside_brackets(statement, ":=");
  if (pieces.size() < 2) return std::nullopt;
  const std::size_t sign = statement.find_first_of(":=", span_in(statement, pieces[0]).end);
  if (sign == std::string_view::npos) return std::nullopt;
  return Labelled{unquoted(pieces[0]), unquoted(statement.substr(sign + 1))};
}

std::vector<Regex> readings_of(std::string_view answer, std::string_view regex,
                               const ReadOptions& options) {
  const Alphabet& alphabet = options.alphabet;
  const Span place = span_in(answer, regex);
  if (trim(regex).empty())
    throw SyntaxError("a regex is missing here. Write ∅ for no words, and ε for the empty one.",
                      place);
  try {
    const RegexText text(trim(regex) == "-" && !alphabet.has('-') ? "∅" : regex, alphabet,
                         options.plus, options.limits);
    std::vector<Regex> readings{text.regex()};
    if (auto other = text.allows_either() ? text.other_reading() : std::nullopt)
      readings.push_back(std::move(*other));
    return readings;
  } catch (SyntaxError& error) {
    error.span = {place.begin + error.span.begin, place.begin + error.span.end};
    throw;
  }
}

std::optional<State> find_state(const Machine& machine, std::string_view name) {
  if (const auto exact = machine.find(name)) return exact;
  const std::string key = state_key(name);
  for (State state = 0; state < machine.named_states(); ++state) {
    if (machine.names[state].size() == key.size() && state_key(machine.names[state]) == key)
      return state;
  }
  return std::nullopt;
}

State state_named(const Machine& machine, std::string_view name, Span place) {
  if (const auto state = find_state(machine, name)) return *state;
  throw SyntaxError(
      fmt::format("there is no state {}.{}", quote(name), suggestion(name, machine.names)), place);
}

StateSet states_named(const Machine& machine, std::string_view text, Span place) {
  if (const auto state = find_state(machine, text)) return {*state};
  StateSet states;
  for (const std::string& member : set_members(text)) {
    const auto several =
        find_state(machine, member) ? std::nullopt : run_together_names(machine.names, member);
    if (several) {
      states.insert(states.end(), several->begin(), several->end());
    } else {
      states.push_back(state_named(machine, member, place));
    }
  }
  sort_unique(states);
  return states;
}

std::optional<std::vector<State>> run_together_names(const std::vector<std::string>& names,
                                                     std::string_view text) {
  constexpr std::size_t longest = 500;
  if (text.size() > longest) return std::nullopt;
  // For each position, the number of ways to read the rest, and the first name of one of them.
  std::vector<std::pair<int, State>> ways(text.size() + 1);
  ways.back().first = 1;
  for (std::size_t at = text.size(); at-- > 0;) {
    for (State state = 0; state < names.size(); ++state) {
      if (names[state].empty() || !text.substr(at).starts_with(names[state]) ||
          ways[at + names[state].size()].first == 0)
        continue;
      ways[at] = {std::min(2, ways[at].first + ways[at + names[state].size()].first), state};
    }
  }
  if (ways[0].first != 1) return std::nullopt;
  std::vector<State> states;
  for (std::size_t at = 0; at < text.size(); at += names[states.back()].size())
    states.push_back(ways[at].second);
  return states;
}

}  // namespace myhill
