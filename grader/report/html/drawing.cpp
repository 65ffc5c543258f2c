#include "grader/report/html/drawing.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/report/html/parts.hpp"
#include "grader/report/markup.hpp"

namespace myhill::html {
namespace {

// As in diagram.js.
constexpr State most_states_drawn = 60;
constexpr std::size_t most_edges_drawn = 400;

// [names, starts, accepting, edges]. A report may hold thousands, so it has no keys.
std::string compact_json(const Machine& machine, const Alphabet& alphabet) {
  const Nfa& nfa = machine.nfa;
  std::string json = "[[";
  const auto end_list = [&](std::string_view ending) {
    if (json.back() == ',') json.pop_back();
    json += ending;
  };
  for (const std::string& name : machine.names) {
    append_json_string(json, printable(name));
    json += ',';
  }
  end_list("],[");
  for (const State start : nfa.starts) json.append(std::to_string(start)) += ',';
  end_list("],[");
  for (State state = 0; state < nfa.size(); ++state) {
    if (nfa.accepts_in(state)) json.append(std::to_string(state)) += ',';
  }
  end_list("],[");
  for (const Edge& edge : nfa.edges) {
    json.append("[").append(std::to_string(edge.from)) += ',';
    append_json_string(json, edge.symbol == epsilon ? "ε" : alphabet.name(edge.symbol));
    json.append(",").append(std::to_string(edge.to)) += "],";
  }
  end_list("]]");
  return json;
}

// These signs stand only inside JSON's strings, where an escape keeps them from ending the
// attribute.
std::string in_single_quotes(const std::string& json) {
  return "'" +
         replace_all(replace_all(replace_all(json, "'", "\\u0027"), "&", "\\u0026"), "<",
                     "\\u003c") +
         "'";
}

}  // namespace

std::string drawing_of(const Machine& machine, const Alphabet& alphabet, std::string_view table,
                       std::optional<State> blamed) {
  std::string attributes;
  if (machine.nfa.size() <= most_states_drawn && machine.nfa.edges.size() <= most_edges_drawn) {
    attributes = "data-automaton=" + in_single_quotes(compact_json(machine, alphabet));
    if (blamed) attributes += fmt::format(" data-blamed={}", *blamed);
  }
  return tag("pre", attributes, escape_markup(table));
}

}  // namespace myhill::html
