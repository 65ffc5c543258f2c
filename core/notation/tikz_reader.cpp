#include "core/notation/tikz_reader.hpp"

#include <fmt/core.h>

#include <set>

#include "core/notation/sketch.hpp"
#include "core/notation/spellings.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

// Comments become spaces, which keeps every offset.
std::string without_comments(std::string_view text) {
  std::string plain(text);
  bool in_comment = false;
  for (std::size_t at = 0; at < plain.size(); ++at) {
    in_comment = plain[at] != '\n' &&
                 (in_comment || (plain[at] == '%' && (at == 0 || plain[at - 1] != '\\')));
    if (in_comment) plain[at] = ' ';
  }
  return plain;
}

// A bracketed group without its brackets, or a bare word.
struct Item {
  char bracket;  // 0 for a word
  std::string_view text;
};

struct Node {
  std::string_view id, label;
  std::vector<std::string_view> options;
};

struct Arrow {
  std::string_view from, to, label, place;
};

class TikzReader {
 public:
  TikzReader(std::string_view text, const Alphabet& alphabet, const Limits& limits)
      : storage_(without_comments(text)), text_(storage_), sketch_(alphabet, limits) {}

  Machine run() {
    for (at_ = text_.find('\\'); at_ < text_.size(); at_ = text_.find('\\', at_)) {
      const std::string_view command = command_at(text_, at_);
      const Span where{at_, at_ + 1 + command.size()};
      at_ = where.end;
      if (is_one_of(command, {"foreach", "input", "include"}))
        throw SyntaxError(
            fmt::format("\\{} is not run here. Write out each node and edge.", command), where);
      if (command == "node" || command == "coordinate") read_node(statement());
      if (command == "path" || command == "draw") read_path(statement());
    }
    declare_states();
    for (const Arrow& arrow : arrows_) connect(arrow);
    return sketch_.finish("Give its node the option initial, as in \\node[state, initial].");
  }

 private:
  [[nodiscard]] Span place(std::string_view part) const { return span_in(text_, part); }

  std::string_view group(char close) {
    const std::size_t begin = at_++;
    for (std::size_t depth = 0; at_ < text_.size(); ++at_) {
      const char c = text_[at_];
      if (c == '\\') {
        ++at_;
      } else if (c == close && depth == 0) {
        return trim(text_.substr(begin + 1, at_++ - begin - 1));
      } else if (c == '{' || (c == '(' && close == ')')) {
        ++depth;
      } else if ((c == '}' || (c == ')' && close == ')')) && depth > 0) {
        --depth;
      }
    }
    throw SyntaxError("this bracket is never closed.", {begin, begin + 1});
  }

  std::vector<Item> statement() {
    std::vector<Item> items;
    while (at_ < text_.size() && text_[at_] != ';') {
      const char c = text_[at_];
      if (const std::size_t kind = std::string_view("[({").find(c);
          kind != std::string_view::npos) {
        items.push_back({c, group("])}"[kind])});
      } else if (c == '\\' && is_one_of(command_at(text_, at_), {"node", "path", "draw", "end"})) {
        break;  // the semicolon was left out
      } else if (is_letter(c) || c == '-' || c == '.') {
        const std::size_t begin = at_;
        while (at_ < text_.size() && (is_letter(c) ? is_letter(text_[at_]) : text_[at_] == c))
          ++at_;
        items.push_back({0, text_.substr(begin, at_ - begin)});
      } else {
        ++at_;
      }
    }
    return items;
  }

  void read_node(const std::vector<Item>& items) {
    Node node;
    for (std::size_t i = 0; i < items.size(); ++i) {
      if (items[i].bracket == '[') {
        for (const std::string_view option : split_outside_brackets(items[i].text, ","))
          node.options.push_back(option);
      } else if (items[i].bracket == '(' && (i == 0 || items[i - 1].text != "at")) {
        node.id = items[i].text;
      } else if (items[i].bracket == '{') {
        node.label = items[i].text;
        if (!node.id.empty()) nodes_.push_back(node);
        // A node may go straight on with its edges.
        std::vector<Item> path{{'(', node.id}};
        path.insert(path.end(), items.begin() + static_cast<std::ptrdiff_t>(i) + 1, items.end());
        return read_path(path);
      }
    }
    if (!node.id.empty()) nodes_.push_back(node);
  }

  // "edge" leaves the current point where it is; "to" and "--" move it on.
  void read_path(const std::vector<Item>& items) {
    std::string_view current;
    std::optional<Arrow> open;
    bool moves = false;
    bool backwards = false;
    bool in_label = false;
    const std::size_t first = arrows_.size();
    for (const Item& item : items) {
      std::string_view* label = open                     ? &open->label
                                : arrows_.size() > first ? &arrows_.back().label
                                                         : nullptr;
      if (item.bracket == 0 && is_one_of(item.text, {"edge", "to", "--"})) {
        open = Arrow{current, {}, {}, item.text};
        moves = item.text != "edge";
      } else if (item.bracket == 0) {
        in_label |= item.text == "node";
        if (item.text == "controls")
          throw SyntaxError("draw the transition with edge or to, rather than with control points.",
                            place(item.text));
      } else if (item.bracket == '[') {
        for (const std::string_view option : split_outside_brackets(item.text, ",")) {
          if (option.starts_with('"') && label != nullptr)
            *label = option.substr(1, option.rfind('"') - 1);
          if (option == "<-" || option == "->") backwards = option == "<-";
        }
      } else if (item.bracket == '{') {
        if (in_label && label != nullptr) *label = item.text;
        in_label = false;
      } else if (!in_label && !open) {
        current = item.text;
      } else if (!in_label) {
        open->to = item.text.empty() ? current : item.text;
        if (moves) current = open->to;
        if (backwards) std::swap(open->from, open->to);
        arrows_.push_back(*open);
        open.reset();
      }
    }
  }

  static bool has_option(const Node& node, std::string_view name) {
    return std::any_of(node.options.begin(), node.options.end(), [&](std::string_view option) {
      return consume(option, name) &&
             is_one_of(trim(option), {"", "above", "below", "left", "right", "by arrow",
                                      "by double", "by diamond"});
    });
  }

  static std::string without_anchor(std::string_view id) {
    return std::string(trim(id.substr(0, id.find('.'))));
  }

  // With a style of the author's own, a state shows itself by having transitions.
  void declare_states() {
    std::set<std::string> with_transitions;
    for (const Arrow& arrow : arrows_) {
      if (!arrow.label.empty() && without_markup(arrow.label) != "start")
        with_transitions.insert({without_anchor(arrow.from), without_anchor(arrow.to)});
    }
    for (const Node& node : nodes_) {
      const bool accepting =
          has_option(node, "accepting") || has_option(node, "double") || has_option(node, "final");
      const std::string id(node.id);
      if (!accepting && !has_option(node, "state") && !has_option(node, "initial") &&
          !with_transitions.contains(id))
        continue;
      if (sketch_.find(id))
        throw SyntaxError(fmt::format("two nodes are called {}.", quote(id)), place(node.id));
      const std::string name = state_name(node.label);
      const State state = sketch_.state(id, name.empty() ? id : name, place(node.id));
      if (has_option(node, "initial")) sketch_.mark_start(state);
      if (accepting) sketch_.mark_accepting(state);
    }
  }

  void connect(const Arrow& arrow) {
    const Span where = place(arrow.label.empty() ? arrow.place : arrow.label);
    const std::optional<State> from = sketch_.find(without_anchor(arrow.from));
    const std::optional<State> to = sketch_.find(without_anchor(arrow.to));
    if (!from && (arrow.label.empty() || without_markup(arrow.label) == "start")) {
      if (to) sketch_.mark_start(*to);
      return;
    }
    const State source = sketch_.existing(without_anchor(arrow.from),
                                          arrow.from.empty() ? where : place(arrow.from));
    sketch_.connect_labelled(
        source, arrow.label,
        sketch_.existing(without_anchor(arrow.to), arrow.to.empty() ? where : place(arrow.to)),
        where);
  }

  std::string storage_;
  std::string_view text_;
  Sketch sketch_;
  std::size_t at_ = 0;
  std::vector<Node> nodes_;
  std::vector<Arrow> arrows_;
};

}  // namespace

Machine read_tikz(std::string_view text, const Alphabet& alphabet, const Limits& limits) {
  return TikzReader(text, alphabet, limits).run();
}

}  // namespace myhill
