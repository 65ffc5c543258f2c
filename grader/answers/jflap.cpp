// JFLAP 4 to 7 keep states and transitions side by side. JFLAP 8 nests typed sections.
#include <fmt/core.h>

#include <pugixml.hpp>

#include "core/notation/sketch.hpp"
#include "core/notation/spellings.hpp"
#include "core/support/text.hpp"
#include "grader/answers/readers.hpp"

namespace myhill {
namespace {

using pugi::xml_node;

Span place_of(xml_node node) {
  const auto at = static_cast<std::size_t>(std::max<std::ptrdiff_t>(node.offset_debug(), 0));
  return {
      at,
      at + std::string_view(node.type() == pugi::node_element ? node.name() : node.value()).size()};
}

Span place_of_text(xml_node element) {
  return place_of(element.first_child() ? element.first_child() : element);
}

std::string text_in(xml_node parent, const char* child) {
  return std::string(trim(parent.child_value(child)));
}

xml_node section(xml_node parent, const char* type) {
  return parent.find_child_by_attribute("structure", "type", type);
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
      : alphabet_(options.alphabet), sketch_(options.alphabet, options.limits) {}

  Machine read_version_7(xml_node automaton) {
    for (const xml_node node : automaton.children("state")) {
      const State state = add_state(std::string(trim(node.attribute("id").value())),
                                    node.attribute("name").value(), node);
      if (node.child("initial")) sketch_.mark_start(state);
      if (node.child("final")) sketch_.mark_accepting(state);
    }
    for (const xml_node node : automaton.children("transition")) {
      connect(state_with_id(text_in(node, "from"), node),
              node.child("read") ? node.child("read") : node,
              state_with_id(text_in(node, "to"), node));
    }
    return finish(automaton);
  }

  Machine read_version_8(xml_node automaton) {
    const auto state_in = [&](xml_node node) { return state_with_id(text_in(node, "id"), node); };
    for (const xml_node node : section(automaton, "state_set").children("state"))
      add_state(text_in(node, "id"), node.child_value("name"), node);
    for (const xml_node node : section(automaton, "start_state").children("state")) {
      if (node.child("id")) sketch_.mark_start(state_in(node));
    }
    for (const xml_node node : section(automaton, "final_states").children("state"))
      sketch_.mark_accepting(state_in(node));
    for (const xml_node node : section(automaton, "transition_set").children("fsa_trans")) {
      connect(state_in(node.child("from")), node.child("input"), state_in(node.child("to")));
    }
    return finish(automaton);
  }

 private:
  // Names may repeat, so the id is the key.
  State add_state(const std::string& id, std::string_view name, xml_node node) {
    if (sketch_.find(id))
      throw SyntaxError(fmt::format("two states have the id {}.", quote(id)), place_of(node));
    return sketch_.state(id, trim(name).empty() ? "q" + id : std::string(trim(name)),
                         place_of(node));
  }

  [[nodiscard]] State state_with_id(const std::string& id, xml_node node) const {
    if (const auto state = sketch_.find(id)) return *state;
    throw SyntaxError(fmt::format("no state has the id {}.", quote(id)), place_of(node));
  }

  void connect(State from, xml_node label_element, State to) {
    const std::string_view label =
        std::string_view(label_element.name()) == "transition" ? "" : label_element.child_value();
    const Span place = place_of_text(label_element);
    const bool as_jflap = alphabet_.word(label) ||
                          (label.size() == 5 && label[0] == '[' && label[2] == '-') ||
                          (label.size() == 4 && has(label, ".."));
    std::vector<std::string> shown;
    for (const Word& word : read_label(label, alphabet_, place)) {
      sketch_.connect(from, word, to, place);
      shown.push_back(word.empty() ? "ε" : alphabet_.spell(word));
    }
    if (!as_jflap)
      sketch_.note(fmt::format(
          "The label {} was read as {}. JFLAP itself would take it character by character.",
          quote(label), abridge(join(shown, " or "))));
  }

  Machine finish(xml_node automaton) {
    return sketch_.finish("In JFLAP, right-click a state and choose Initial.", place_of(automaton));
  }

  const Alphabet& alphabet_;
  Sketch sketch_;
};

// In JFLAP a + is always union. The padding keeps the regex at its place in the file.
Description read_expression(xml_node expression, const ReadOptions& options) {
  const std::string text =
      std::string(place_of_text(expression).begin, ' ') + expression.child_value();
  if (trim(text).empty())
    throw SyntaxError("the JFLAP file's expression is empty. In JFLAP, ! is the empty word.",
                      place_of(expression));
  return {.regex = RegexText(text, options.alphabet, Plus::always_union, options.limits)};
}

}  // namespace

bool is_jflap(std::string_view text) {
  return text.starts_with("<?xml") || (text.starts_with('<') && has(text, "<structure"));
}

Description read_jflap(std::string_view text, const ReadOptions& options) {
  // pugixml expands no entities of a document's own, so a file cannot name another.
  pugi::xml_document document;
  const pugi::xml_parse_result parsed =
      document.load_buffer(text.data(), text.size(),
                           pugi::parse_default | pugi::parse_ws_pcdata_single, pugi::encoding_utf8);
  const auto at = static_cast<std::size_t>(parsed.offset);
  if (!parsed)
    throw SyntaxError(
        fmt::format("this JFLAP file is damaged or cut short ({}).", lower(parsed.description())),
        {at, at + 1});
  const xml_node root = document.child("structure");
  if (!root)
    throw SyntaxError(document.child("svg") ? "this is an SVG picture, not a JFLAP file."
                                            : "this is XML, but not a JFLAP file.",
                      place_of(document.document_element()));
  const auto is_content = [](xml_node node) {
    return std::string_view(node.name()) == "structure" && node.attribute("type") &&
           !has(node.attribute("type").value(), "panel") &&
           !has(node.attribute("type").value(), "graph");
  };
  const xml_node version_8 = document.find_node(is_content);
  const std::string type =
      lower(version_8 ? version_8.attribute("type").value() : text_in(root, "type"));
  if (type == "fsa") return {.machine = JflapReader(options).read_version_8(version_8)};
  if (type == "fa")
    return {.machine = JflapReader(options).read_version_7(
                root.child("automaton") ? root.child("automaton") : root)};
  if (type == "re" || type == "regex") {
    return read_expression(
        root.find_node([](xml_node node) { return std::string_view(node.name()) == "expression"; }),
        options);
  }
  throw SyntaxError(
      fmt::format("this JFLAP file holds {}, not a finite automaton or a regular expression.",
                  what_it_holds(type)),
      version_8 ? place_of(version_8) : place_of_text(root.child("type")));
}

}  // namespace myhill
