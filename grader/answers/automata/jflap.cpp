// JFLAP 4 to 7 keep states and transitions side by side. JFLAP 8 nests typed sections.
#include <fmt/format.h>

#include "core/notation/text/prose.hpp"
#include "core/notation/text/spellings.hpp"
#include "core/support/text.hpp"
#include "grader/answers/automata/readers.hpp"
#include "grader/answers/automata/sketch.hpp"
#include "grader/input/xml.hpp"

namespace myhill {
namespace {

std::string child_text(const XmlElement& parent, std::string_view child) {
  return std::string(trim(parent.child(child).text));
}

// The elements of one name in a typed section of a JFLAP 8 file.
std::vector<const XmlElement*> section(const XmlElement& parent, std::string_view type,
                                       std::string_view name) {
  std::vector<const XmlElement*> members;
  for (const XmlElement& part : parent.children) {
    if (part.name != "structure" || part.attribute("type") != type) continue;
    for (const XmlElement& member : part.children) {
      if (member.name == name) members.push_back(&member);
    }
  }
  return members;
}

std::string what_it_holds(const std::string& type) {
  if (has(type, "pda")) return "a pushdown automaton";
  if (has(type, "turing") || has(type, "tm")) return "a Turing machine";
  if (has(type, "grammar")) return "a grammar";
  if (has(type, "mealy") || has(type, "moore"))
    return has(type, "mealy") ? "a Mealy machine" : "a Moore machine";
  if (has(type, "pumping")) return "a pumping-lemma game";
  return has(type, "lsystem") ? "an L-system" : "a structure of type " + quote(type);
}

class JflapReader {
 public:
  explicit JflapReader(const ReadOptions& options)
      : alphabet_(options.alphabet),
        diagram_(options.limits, "In JFLAP, right-click a state and choose Initial.") {}

  Machine read_version_7(const XmlElement& automaton) {
    account_for(automaton, "state transition note type");
    std::vector<std::pair<int, int>> points;
    for (const XmlElement& node : automaton.children) {
      if (node.name != "state") continue;
      account_for(node, "x y label initial final");
      const State state =
          add_state(std::string(trim(node.attribute("id"))), node.attribute("name"), node);
      const auto pixel = [&](std::string_view axis) {
        return static_cast<int>(
            std::clamp(parse_decimal(child_text(node, axis)).value_or(0), -1e6, 1e6));
      };
      points.emplace_back(pixel("x"), pixel("y"));
      if (node.child("initial")) diagram_.mark_start(state);
      if (node.child("final")) diagram_.mark_accepting(state);
    }
    for (const XmlElement& node : automaton.children) {
      if (node.name != "transition") continue;
      account_for(node, "from to read controlx controly", true);
      connect(state_with_id(child_text(node, "from"), node), node, "read",
              state_with_id(child_text(node, "to"), node));
    }
    Machine machine = finish(automaton);
    machine.points = std::move(points);
    return machine;
  }

  Machine read_version_8(const XmlElement& automaton) {
    const auto state_in = [&](const XmlElement& node) {
      return state_with_id(child_text(node, "id"), node);
    };
    for (const XmlElement* node : section(automaton, "state_set", "state"))
      add_state(child_text(*node, "id"), node->child("name").text, *node);
    for (const XmlElement* node : section(automaton, "start_state", "state")) {
      if (node->child("id")) diagram_.mark_start(state_in(*node));
    }
    for (const XmlElement* node : section(automaton, "final_states", "state"))
      diagram_.mark_accepting(state_in(*node));
    for (const XmlElement* node : section(automaton, "transition_set", "fsa_trans")) {
      account_for(*node, "from to input", true);
      connect(state_in(node->child("from")), *node, "input", state_in(node->child("to")));
    }
    for (const XmlElement& part : automaton.children) {
      if (is_listed(part.attribute("type"), "state_set start_state final_states"))
        account_for(part, "state");
      if (part.attribute("type") == "transition_set") account_for(part, "fsa_trans");
    }
    return finish(automaton);
  }

  // Any other element inside `parent`, and any text between its elements, is left over.
  void account_for(const XmlElement& parent, std::string_view known, bool once_each = false) {
    if (!trim(parent.text).empty()) diagram_.doubt(left_over(parent.text, parent.text_place));
    for (const XmlElement& child : parent.children) {
      const bool is_mark = child.name == "initial" || child.name == "final";
      if (!is_listed(child.name, known) ||
          (once_each && (&parent.child(child.name) != &child ||
                         (child.name == "read" && !child.children.empty()))) ||
          (is_mark && !trim(child.text).empty()))
        diagram_.doubt(left_over("<" + child.name + ">", child.place));
    }
  }

 private:
  // Names may repeat, so the id is the key.
  State add_state(const std::string& id, std::string_view name, const XmlElement& node) {
    if (diagram_.find(id))
      throw SyntaxError(fmt::format("two states have the id {}.", quote(id)), node.place);
    return diagram_.state(id, trim(name).empty() ? "q" + id : std::string(trim(name)), node.place);
  }

  [[nodiscard]] State state_with_id(const std::string& id, const XmlElement& node) const {
    if (const auto state = diagram_.find(id)) return *state;
    throw SyntaxError(fmt::format("no state has the id {}.", quote(id)), node.place);
  }

  void connect(State from, const XmlElement& transition, std::string_view label_name, State to) {
    const XmlElement& element = transition.child(label_name);
    const std::string_view label = element.text;
    const Span place = element ? element.text_place : transition.place;
    diagram_.arrows.push_back({from, std::string(label), to, place});
  }

  Machine finish(const XmlElement& automaton) {
    diagram_.place_of_all = automaton.place;
    diagram_.has_jflap_labels = true;
    return finite_automaton(std::move(diagram_), {}, alphabet_);
  }

  const Alphabet& alphabet_;
  Diagram diagram_;
};

// In JFLAP a + is always union. The padding keeps the regex at its place in the file.
Description read_expression(const XmlElement& expression, const ReadOptions& options) {
  const std::string text = std::string(expression.text_place.begin, ' ') + expression.text;
  if (trim(text).empty())
    throw SyntaxError("the JFLAP file's expression is empty. In JFLAP, ! is the empty word.",
                      expression.place);
  return {.regex = RegexText(text, options.alphabet, Plus::always_union, options.limits)};
}

}  // namespace

bool is_jflap(std::string_view text) {
  return text.starts_with("<?xml") || (text.starts_with('<') && has(text, "<structure"));
}

Description read_jflap(std::string_view text, const ReadOptions& options) {
  XmlElement document;
  try {
    document = parse_xml(text);
  } catch (const SyntaxError& error) {
    throw SyntaxError(fmt::format("this JFLAP file is damaged or cut short ({}).", error.what()),
                      error.span);
  }
  const XmlElement& root = document.child("structure");
  if (!root)
    throw SyntaxError("this is XML, but not a JFLAP file.",
                      document.children.empty() ? Span{} : document.children[0].place);
  const auto is_content = [](const XmlElement& node) {
    return node.name == "structure" && !node.attribute("type").empty() &&
           !has(node.attribute("type"), "panel") && !has(node.attribute("type"), "graph");
  };
  const XmlElement& version_8 = document.find(is_content);
  const std::string type =
      lower(version_8 ? version_8.attribute("type") : trim(root.child("type").text));
  JflapReader reader(options);
  reader.account_for(document, "structure", true);
  if (type == "fsa") return {.machine = reader.read_version_8(version_8)};
  if (type == "fa") {
    if (root.child("automaton")) reader.account_for(root, "type automaton", true);
    return {.machine =
                reader.read_version_7(root.child("automaton") ? root.child("automaton") : root)};
  }
  if (type == "re" || type == "regex") {
    return read_expression(
        root.find([](const XmlElement& node) { return node.name == "expression"; }), options);
  }
  throw SyntaxError(
      fmt::format("this JFLAP file holds {}, not a finite automaton or a regular expression.",
                  what_it_holds(type)),
      version_8 ? version_8.place : root.child("type").text_place);
}

}  // namespace myhill
