#include "grader/answers/steps/state_names.hpp"

#include <fmt/format.h>

#include "core/notation/text/spellings.hpp"

namespace myhill {
namespace {

using Form = Meant::Form;

// Cuts "q0q1" into names, if that can be done in just one way.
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

// "q012" and "012" for q0, q1 and q2, where all states share the letter.
std::optional<std::vector<State>> abbreviated_names(const Machine& machine, std::string_view text) {
  const std::string_view first = machine.names[0];
  const std::string_view stem = first.substr(0, first.find_first_of("0123456789"));
  std::vector<std::string> numbers;
  for (const std::string& name : machine.names) {
    if (!name.starts_with(stem) || !parse_natural(name.substr(stem.size()))) return std::nullopt;
    numbers.push_back(name.substr(stem.size()));
  }
  consume(text, stem);
  auto states = text.empty() ? std::nullopt : run_together_names(numbers, text);
  const bool rises = states && std::adjacent_find(states->begin(), states->end(),
                                                  std::greater_equal()) == states->end();
  return rises ? states : std::nullopt;
}

bool is_bracketed(std::string_view name) {
  return name.find_first_of("{([<") == 0 || name.starts_with("⟨");
}

Form form_of(std::string_view name) {
  return is_bracketed(name) || has(name, ",") ? Form::bracketed
         : parse_natural(name)                ? Form::abbreviated
                                              : Form::run_together;
}

std::string_view without_brackets(std::string_view text) {
  if (text.size() > 6 && text.starts_with("⟨") && text.ends_with("⟩"))
    return text.substr(3, text.size() - 6);
  if (text.size() > 6 && text.starts_with("〈") && text.ends_with("〉"))
    return text.substr(3, text.size() - 6);
  const bool enclosed =
      text.size() > 2 && is_bracketed(text) && holds(std::string_view(")]}>"), text.back());
  return enclosed ? text.substr(1, text.size() - 2) : text;
}

State component(const Machine& machine, std::string_view name, Span place) {
  return !find_state(machine, name) && set_members(name).empty()
             ? machine.nfa.size()
             : state_named(machine, name, place);
}

}  // namespace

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

Meant set_named(const Machine& machine, std::string_view text, Span place) {
  if (const auto state = find_state(machine, text)) return {{*state}, Form::given_name};
  const std::string name = state_name(text);
  Meant meant{{}, form_of(name)};
  const std::string parts = replace_all(name, "∪", "\n");
  for (std::string_view part : split(parts, '\n')) {
    part = trim(part);
    if (part.empty() && parts.size() != name.size())
      throw SyntaxError("a union needs a set on each side.", place);
    for (const std::string& member :
         set_members(part.starts_with('{') ? part : without_brackets(part))) {
      if (const auto state = find_state(machine, member)) {
        meant.meaning.push_back(*state);
        continue;
      }
      auto states = run_together_names(machine.names, member);
      if (!states) states = run_together_names(machine.names, replace_all(member, "_", ""));
      if (!states) {
        states = abbreviated_names(machine, member);
        if (states && meant.form != Form::bracketed)
          meant.form = states->size() == 1 ? Form::one_name : Form::abbreviated;
      }
      if (!states) states = {state_named(machine, member, place)};
      meant.meaning.insert(meant.meaning.end(), states->begin(), states->end());
    }
  }
  sort_unique(meant.meaning);
  // ∅ says what it is in any table, and nothing about the other names.
  if (meant.meaning.empty()) meant.form = Form::one_name;
  return meant;
}

Meant pair_named(const Machine& left, const Machine& right, std::string_view text, Span place) {
  const std::string name = state_name(text);
  const std::string_view inside = without_brackets(name);
  if (const auto parts = split_outside_brackets(inside, ",;"); parts.size() == 2)
    return {{component(left, parts[0], place), component(right, parts[1], place)}, Form::bracketed};
  for (State first = 0; first < left.named_states(); ++first) {
    std::string_view rest = inside;
    if (!consume(rest, left.names[first])) continue;
    for (const std::string_view joint : {"_", "/", "-", " "}) consume(rest, joint);
    if (const auto second = find_state(right, rest)) return {{first, *second}, form_of(name)};
  }
  throw SyntaxError(fmt::format("{} is not a pair of states, such as ({},{}).", quote(text),
                                left.names[0], right.names[0]),
                    place);
}

}  // namespace myhill
