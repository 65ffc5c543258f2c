// Mermaid's state diagrams: [*] --> p marks the start, and q --> [*] an accepting state.
#include "grader/answers/automata/mermaid.hpp"

#include <fmt/format.h>

#include <set>

#include "core/notation/text/prose.hpp"
#include "grader/answers/automata/readers.hpp"
#include "grader/answers/automata/sketch.hpp"
#include "grader/input/html_text.hpp"

namespace myhill {
namespace {

using Text = std::string_view;

Text without_front_matter(Text text) {
  text = trim(text);
  const std::size_t end = text.starts_with("---\n") ? text.find("\n---") : Text::npos;
  return end == Text::npos ? text : text.substr(end + 4);
}

class StateDiagramReader {
 public:
  StateDiagramReader(Text text, const ReadOptions& options)
      : text_(text), sketch_(options.alphabet, options.limits) {}

  Machine run() {
    const std::vector<Text> statements = mermaid_statements(text_);
    if (!is_listed(statements[0], "stateDiagram stateDiagram-v2")) leave_over(statements[0]);
    bool in_note = false;
    for (std::size_t i = 1; i < statements.size(); ++i) {
      const Text statement = statements[i];
      if (in_note || statement.starts_with("note ")) {
        in_note = in_note ? statement != "end note" : !has(statement, ":");
      } else if (!is_mermaid_styling(statement) && !read(statement)) {
        leave_over(statement);
      }
    }
    if (in_note) sketch_.doubt({"A note is never ended, so it may hide transitions."});
    looks_.resize(sketch_.machine().nfa.size());
    sketch_.doubt_marks_by_look(looks_);
    sketch_.doubt_stray_names();
    Machine machine = sketch_.finish("Draw an arrow to it from [*], as in: [*] --> q0");
    for (const Text name : classes_) doubt_unknown_class(name, text_, machine.doubts);
    return machine;
  }

 private:
  [[nodiscard]] Span place(Text part) const { return span_in(text_, part); }
  void leave_over(Text part) { sketch_.doubt(left_over(part, place(part))); }

  static Text id_in(Text mention) { return trim(mention.substr(0, mention.find(":::"))); }

  static bool is_mention(Text mention) {
    const Text id = id_in(mention);
    return !id.empty() && id.find_first_of(" \t:-{}<>[]\"") == Text::npos &&
           trim(mention).find(' ', id.size() + 1) == Text::npos;
  }

  void give_class(State state, Text name) {
    if (is_accepting_class(name)) sketch_.mark_accepting(state);
    looks_.resize(std::max<std::size_t>(looks_.size(), state + 1));
    looks_[state] = name;
    classes_.insert(name);
  }

  // "q1", or "q1:::accepting".
  State state(Text mention) {
    const Text id = id_in(mention);
    const State found = sketch_.state(std::string(id), id, place(id));
    if (has(mention, ":::")) give_class(found, trim(mention.substr(mention.find(":::") + 3)));
    return found;
  }

  bool read(Text statement) {
    if (statement.ends_with('{') || has(statement, "<<") || statement == "--")
      throw SyntaxError(
          "a finite automaton has no nested states, forks or choices. Draw plain states.",
          place(statement));
    std::size_t colon = 0;
    while ((colon = statement.find(':', colon)) != Text::npos &&
           statement.substr(colon).starts_with(":::"))
      colon += 3;
    const Text head = trim(statement.substr(0, colon));
    const Text label = trim(statement.substr(colon == Text::npos ? statement.size() : colon + 1));
    if (const std::size_t arrow = head.find("-->"); arrow != Text::npos)
      return connect(trim(head.substr(0, arrow)), trim(head.substr(arrow + 3)), label, statement);
    if (consume(statement, "class ")) return read_class(trim(statement));
    if (consume(statement, "state "))
      return describe(
          trim(statement.substr(has(statement, "\" as ") ? statement.rfind("\" as ") + 5 : 0)), {});
    return describe(head, label);
  }

  bool read_class(Text rest) {
    const std::size_t space = rest.rfind(' ');
    if (space == Text::npos) return false;
    for (const Text id : split(rest.substr(0, space), ',')) {
      if (!is_mention(id)) return false;
      give_class(state(id), rest.substr(space + 1));
    }
    return true;
  }

  // A description is a caption, unless it says that the state accepts.
  bool describe(Text mention, Text description) {
    if (!is_mention(mention) || has(description, "-->")) return false;
    const State described = state(mention);
    const std::vector<std::string> words = words_of(description);
    if (any_listed(words, "accept accepting final") && !any_listed(words, "not non no")) {
      sketch_.mark_accepting(described);
      if (words.size() > 3)
        sketch_.doubt({"this was taken to make the state accepting.", place(description)});
    }
    return true;
  }

  bool connect(Text from, Text to, Text label, Text statement) {
    const bool starts = from == "[*]";
    const bool accepts = to == "[*]";
    if ((!starts && !is_mention(from)) || (!accepts && !is_mention(to)) || (starts && accepts))
      return false;
    if (!starts && !accepts) {
      const State source = state(from);
      sketch_.connect_labelled(source, mermaid_text(label), state(to),
                               place(label.empty() ? statement : label));
      return true;
    }
    if (starts) sketch_.mark_start(state(to));
    if (accepts) sketch_.mark_accepting(state(from));
    if (!label.empty() &&
        !is_listed(loose_name(label), "start initial accept accepting final end ε"))
      sketch_.doubt({fmt::format("an arrow at [*] reads nothing, so its label {} was not used.",
                                 quote(label)),
                     place(label)});
    return true;
  }

  Text text_;
  Sketch sketch_;
  std::vector<std::string> looks_;
  std::set<Text> classes_;
};

}  // namespace

std::vector<std::string_view> mermaid_statements(std::string_view text) {
  std::vector<Text> statements;
  for (Text line : split(without_front_matter(text), '\n')) {
    line = trim(line.substr(0, line.find("%%")));
    // An entity's semicolon ends no statement.
    for (const Text statement :
         has(line, "&") || has(line, "#") ? std::vector{line} : split_outside_brackets(line, ";")) {
      if (!statement.empty()) statements.push_back(statement);
    }
  }
  return statements;
}

bool is_mermaid_styling(std::string_view statement) {
  const Text first = statement.substr(0, statement.find_first_of(" :"));
  return !has(statement, "-->") && first.size() < statement.size() &&
         is_listed(first, "direction classDef linkStyle accTitle accDescr title hide");
}

std::string mermaid_text(std::string_view text) {
  if (text.size() > 1 && text.starts_with('"') && text.ends_with('"'))
    text = text.substr(1, text.size() - 2);
  return has(text, "<br") || has(text, "<sub") ? html_to_text(text) : with_entities_decoded(text);
}

bool is_accepting_class(std::string_view name) {
  const std::string loose = loose_name(name);
  return (has(loose, "accept") || has(loose, "final")) && !loose.starts_with("no");
}

void doubt_unknown_class(std::string_view name, std::string_view text, Doubts& doubts) {
  const std::string loose = loose_name(name);
  if (has(loose, "accept") || has(loose, "final") || names_a_trap(loose) ||
      is_listed(loose, "start initial state normal default hidden invisible") ||
      has(text, "classDef " + std::string(name)))
    return;
  add_doubt(doubts,
            {fmt::format("the class {} is not defined.", quote(name)), span_in(text, name)});
}

bool is_mermaid(std::string_view text) {
  if (!has(text, "stateDiagram")) return false;
  const std::vector<Text> statements = mermaid_statements(text);
  return !statements.empty() && statements[0].starts_with("stateDiagram");
}

Description read_mermaid(std::string_view text, const ReadOptions& options) {
  return {.machine = StateDiagramReader(text, options).run()};
}

}  // namespace myhill
