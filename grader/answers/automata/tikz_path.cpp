#include "grader/answers/automata/tikz_path.hpp"

#include <utility>

#include "core/notation/text/prose.hpp"
#include "core/notation/text/spellings.hpp"

namespace myhill {
namespace {

using Text = std::string_view;
using Line = TikzPicture::Line;
using Point = TikzPicture::Point;

class PathReader {
 public:
  PathReader(TexCursor& in, TikzStyles& styles, const Look& scope, TikzPicture& picture)
      : in_(in), styles_(styles), picture_(picture) {
    path_.heads = scope.heads;
    path_.hidden = scope.hidden;
    styles_.apply_hook("every path", path_);
  }

  void run(Text command) {
    path_.drawn |= has(command, "draw");
    if (command == "node" || command == "coordinate") node(command);
    while (in_.peek() != '\0' && !in_.take(";") && !next_statement_begins()) step();
    if (open_) add_doubt(picture_.doubts, {"this line has no end.", open_->place});
    // A path's own options count wherever in it they stand, and over those of its "to".
    for (const std::size_t i : own_lines_) {
      Look& look = picture_.lines[i].look;
      if (path_.heads) look.heads = path_.heads;
      look.drawn |= path_.drawn;
      look.hidden |= path_.hidden;
      look.unknown.insert(path_.unknown.begin(), path_.unknown.end());
    }
  }

 private:
  // The semicolon was left out.
  bool next_statement_begins() {
    return in_.peek() == '}' ||
           (in_.peek() == '\\' && is_listed(command_at(in_.text, in_.at), "node path draw end"));
  }

  Text word() {
    const std::size_t begin = in_.at;
    while (in_.at < in_.text.size() && is_letter(in_.text[in_.at])) ++in_.at;
    return in_.text.substr(begin, in_.at - begin);
  }

  void step() {
    const std::size_t begin = in_.at;
    const bool relative = in_.take("++") || in_.take("+");
    if (const auto inside = in_.group('(')) return point(*inside, relative);
    if (const auto list = in_.group('[')) return options(*list);
    if (in_.take("--") || in_.take("-|") || in_.take("|-")) return open_line(begin, false);
    if (in_.take("..")) {
      in_controls_ = !in_controls_;
      if (in_controls_) open_line(begin, false);
      return;
    }
    const Text name = word();
    if (name == "edge" || name == "to") return open_line(begin, name == "edge");
    if (name == "node" || name == "coordinate") return node(name);
    if (name == "cycle") return point("0,0", true);
    if (is_listed(name, "circle ellipse rectangle arc grid")) return shape(name);
    if (in_controls_ && (name == "controls" || name == "and")) return;
    if (name.empty() && !relative && !in_.group('{')) {
      in_.at += in_.peek() == '\\' ? 1 + command_at(in_.text, in_.at).size()
                                   : character_at(in_.text, in_.at).size;
    }
    add_doubt(picture_.doubts, left_over(in_.text.substr(begin, in_.at - begin), {begin, in_.at}));
  }

  void options(Text list) {
    Look& look = open_ ? open_->look : path_;
    styles_.apply(list, look);
    for (std::string& label : std::exchange(look.labels, {}))
      add_label({std::move(label), in_.place(list)});
  }

  void add_label(TikzPicture::Label label) {
    if (open_ || last_line_)
      return (open_ ? *open_ : picture_.lines[*last_line_]).labels.push_back(std::move(label));
    picture_.nodes.push_back({.text = label, .place = label.place});
  }

  // "edge" is a path of its own, and leaves the current point where it is.
  void open_line(std::size_t begin, bool is_edge) {
    if (open_) add_doubt(picture_.doubts, {"this line has no end.", open_->place});
    open_ =
        Line{.from = current_, .place = {begin, in_.at}, .continues = !is_edge && stroke_goes_on_};
    open_is_edge_ = is_edge;
    if (is_edge) open_->look = {.drawn = true, .heads = path_.heads, .unknown = path_.unknown};
    styles_.apply_hook(is_edge ? "every edge" : "every to", open_->look);
  }

  [[nodiscard]] Point point_at(Text inside, bool relative) const {
    Text name = inside;
    if (name.starts_with('[') && has(name, "]")) name = trim(name.substr(name.find(']') + 1));
    const bool computed = relative || name.find_first_of("$,:|") != Text::npos;
    return {std::string(computed ? "" : name),
            relative ? Span{in_.at - 1, in_.at} : in_.place(inside)};
  }

  void point(Text inside, bool relative) {
    if (in_controls_) return;
    const Point point = inside.empty() ? current_ : point_at(inside, relative);
    if (!open_) {
      current_ = point;
      last_line_.reset();
      stroke_goes_on_ = false;
      return;
    }
    // A loop returns to its source, whatever target is written.
    open_->to = open_->look.loop || path_.loop ? current_ : point;
    last_line_ = picture_.lines.size();
    if (!open_is_edge_) own_lines_.push_back(*last_line_);
    if (!open_is_edge_) current_ = point;
    stroke_goes_on_ = !open_is_edge_;
    picture_.lines.push_back(std::move(*open_));
    open_.reset();
  }

  void shape(Text name) {
    const std::size_t begin = in_.place(name).begin;
    if (!in_.group('(')) in_.group('[');
    picture_.shapes.push_back({current_, {begin, in_.at}, name == "circle" || name == "ellipse"});
    current_ = {};
    last_line_.reset();
    stroke_goes_on_ = false;
  }

  void node(Text command) {
    TikzPicture::Node node{.place = in_.place(command), .is_coordinate = command == "coordinate"};
    std::string own_options;
    for (;;) {
      if (const auto list = in_.group('[')) {
        (own_options += *list) += ',';
      } else if (in_.take("at")) {
        in_.group('(');
      } else if (const auto name = node.name.empty() ? in_.group('(') : std::nullopt) {
        node.name = *name;
        node.place = in_.place(*name);
      } else {
        break;
      }
    }
    const auto text = node.is_coordinate ? std::nullopt : in_.group('{');
    if (text) node.text = {std::string(*text), in_.place(*text)};
    Look own;
    const std::size_t styles_before = styles_.mark();
    styles_.apply(own_options, own);
    for (const Text option : split_outside_brackets(own_options, ",")) {
      if (option.starts_with("name=") || option.starts_with("name ="))
        node.name = trim(option.substr(option.find('=') + 1));
      node.is_coordinate |= option == "coordinate";
    }
    if (text && (open_ || (last_line_ && !own.is_state()))) {
      add_label(node.text);
      node.is_coordinate = true;
      node.text = {};
    } else if (!node.is_coordinate) {
      styles_.apply_hook("every node", node.look);
      styles_.apply(own_options, node.look);
      // An edge that follows starts from this node.
      if (node.name.empty()) node.name = "#" + std::to_string(picture_.nodes.size() + 1);
    }
    styles_.restore(styles_before);
    if (!open_ && (!last_line_ || own.is_state())) current_ = {node.name, node.place};
    if (!node.name.empty()) picture_.nodes.push_back(std::move(node));
  }

  TexCursor& in_;
  TikzStyles& styles_;
  TikzPicture& picture_;
  Look path_;
  Point current_;
  std::optional<Line> open_;
  std::optional<std::size_t> last_line_;  // the one that a label after its end belongs to
  std::vector<std::size_t> own_lines_;
  bool open_is_edge_ = false, stroke_goes_on_ = false, in_controls_ = false;
};

}  // namespace

char TexCursor::peek() {
  while (at < text.size() && is_space(character_at(text, at).code))
    at += character_at(text, at).size;
  return at < text.size() ? text[at] : '\0';
}

bool TexCursor::take(std::string_view sign) {
  const bool found = peek() != '\0' && text.substr(at).starts_with(sign);
  if (found) at += sign.size();
  return found;
}

std::optional<std::string_view> TexCursor::group(char open) {
  if (peek() != open) return std::nullopt;
  const char close = open == '(' ? ')' : open == '[' ? ']' : '}';
  const std::size_t begin = at++;
  for (std::size_t depth = 0; at < text.size(); ++at) {
    const char c = text[at];
    if (c == '\\') {
      ++at;
    } else if (c == close && depth == 0) {
      return trim(text.substr(begin + 1, at++ - begin - 1));
    } else if (c == '{' || c == open) {
      ++depth;
    } else if ((c == '}' || c == close) && depth > 0) {
      --depth;
    }
  }
  throw SyntaxError("this bracket is never closed.", {begin, begin + 1});
}

void read_tikz_path(std::string_view command, TexCursor& in, TikzStyles& styles, const Look& scope,
                    TikzPicture& picture) {
  const std::size_t styles_before = styles.mark();
  PathReader(in, styles, scope, picture).run(command);
  styles.restore(styles_before);
}

}  // namespace myhill
