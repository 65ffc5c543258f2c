#include "grader/document/tex_macros.hpp"

#include <fmt/format.h>

#include <cmath>
#include <map>
#include <optional>

#include "core/notation/text/prose.hpp"
#include "core/notation/text/spellings.hpp"
#include "core/support/text.hpp"
#include "grader/input/tex_commands.hpp"

namespace myhill {
namespace {

// The source without its comments, and in front of it whatever macros have expanded to.
class Input {
 public:
  explicit Input(std::string_view source) : source_(source) {}

  // 0 at the end.
  char peek() {
    if (!pending_.empty()) return pending_.back();
    while (at_ < source_.size() && source_[at_] == '%' && !escaped_ && at_ >= typed_end_)
      at_ = std::min(source_.find_first_not_of(
                         " \t", std::min(source_.find('\n', at_), source_.size() - 1) + 1),
                     source_.size());
    return at_ < source_.size() ? source_[at_] : '\0';
  }

  char next() {
    const char c = peek();
    if (!pending_.empty()) {
      pending_.pop_back();
    } else if (at_ < source_.size()) {
      ++at_;
    }
    escaped_ = c == '\\' && !escaped_;
    return c;
  }

  bool take(char c) { return peek() == c && next() == c; }

  void skip_spaces() {
    while (take(' ') || take('\n') || take('\t')) {
    }
  }

  std::string character() {
    std::string bytes(1, next());
    while ((static_cast<unsigned char>(peek()) & 0xC0U) == 0x80) bytes += next();
    return bytes;
  }

  // After a backslash: its letters, or its one sign.
  std::string name() {
    std::string letters = character();
    while (is_letter(letters[0]) && (is_letter(peek()) || peek() == '@')) letters += next();
    return letters;
  }

  std::string until(char close) {
    std::string text;
    for (int depth = 0; peek() != '\0' && (depth > 0 || peek() != close);) {
      const char c = next();
      text += c;
      if (c == '\\' && peek() != '\0') text += next();
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
    }
    next();
    return text;
  }

  std::string argument() {
    skip_spaces();
    if (take('{')) return until('}');
    if (take('\\')) return '\\' + name();
    return peek() == '\0' ? "" : character();
  }

  std::optional<std::string> option() {
    skip_spaces();
    return take('[') ? std::optional(until(']')) : std::nullopt;
  }

  // Up to there, a % is a sign like any other.
  void keep_comments_until(std::string_view close) {
    if (pending_.empty() && at_ >= typed_end_) typed_end_ = source_.find(close, at_ + 1);
  }

  void keep_comments_in_delimiters() {
    if (pending_.empty() && at_ >= typed_end_)
      typed_end_ = source_.find_first_of(std::string{peek() == '{' ? '}' : peek(), '\n'}, at_ + 1);
  }

  void push(std::string_view text) { pending_.append(text.rbegin(), text.rend()); }
  [[nodiscard]] bool is_expanding() const { return !pending_.empty(); }
  [[nodiscard]] std::size_t position() const { return at_; }

 private:
  std::string_view source_;
  std::size_t at_ = 0, typed_end_ = 0;
  std::string pending_;  // backwards
  bool escaped_ = false;
};

struct Macro {
  std::string body;
  std::size_t parameters = 0;
  std::optional<std::string> first_by_default{};
  bool is_alias =
      false;  // \let to a command of TeX's own, which a later definition does not change
  bool is_provided = false;  // a sheet's own are put off, so a later \providecommand comes first
};

class Expander {
 public:
  Expander(std::string_view text, const Limits& limits)
      : in_(text), budget_(std::min<std::uint64_t>(limits.work, 8 * text.size() + 1'000'000)) {}

  RewrittenText run() {
    while (in_.peek() != '\0') {
      expanded_ = in_.is_expanding();
      if (!expanded_) call_begin_ = in_.position();
      const char c = in_.next();
      if (c != '\\') {
        emit(std::string_view(&c, 1));
      } else if (!command(in_.name())) {
        break;
      }
    }
    return std::move(out_);
  }

  std::vector<TexDefinition> definitions() {
    std::vector<TexDefinition> all;
    while (in_.peek() != '\0') {
      const std::size_t begin = in_.position();
      if (in_.next() != '\\') continue;
      const std::string name = in_.name();
      if (const std::optional<std::string> defined = define(name)) {
        all.push_back({{begin, in_.position()}, *defined});
      } else if (name == "tikzset" || name == "tikzstyle") {
        in_.argument();
        if (name == "tikzstyle") {
          in_.until('[');
          in_.until(']');
        }
        all.push_back({.source = {begin, in_.position()}, .is_style = true});
      } else {
        conditional(name);
      }
    }
    return all;
  }

 private:
  void emit(std::string_view piece) {
    if (expanded_ || in_.position() - call_begin_ < piece.size()) {
      out_.write(piece, {call_begin_, in_.position()});
    } else {
      out_.copy(piece, call_begin_);
    }
  }

  // Gives the name of the macro, if this command defines anything.
  std::optional<std::string> define(const std::string& command) {
    if (is_listed(command, "newcommand renewcommand providecommand DeclareRobustCommand"))
      return define_as_latex(command == "providecommand");
    if (is_listed(command, "def gdef edef")) return define_as_tex();
    if (command == "let") return define_alias();
    if (command == "newif") {
      switches_[in_.argument().erase(0, 3)] = false;
    } else if (command == "newenvironment" || command == "renewenvironment") {
      define_environment();
    } else {
      return std::nullopt;
    }
    return "";
  }

  // False at the end of the document.
  bool command(const std::string& name) {
    if (define(name)) return true;
    if (name == "foreach") {
      unroll();
    } else if (const auto macro = macros_.find('\\' + name); macro != macros_.end()) {
      expand(macro->second);
    } else if (name == "begin" || name == "end") {
      return environment(name, in_.argument());
    } else if (!conditional(name)) {
      if (name == "verb" || name == "lstinline") in_.keep_comments_in_delimiters();
      emit('\\' + name.substr(0, name.find('\0')));
    }
    return true;
  }

  bool environment(const std::string& command, const std::string& name) {
    if (command == "end" && name == "document") return false;
    if (const auto own = macros_.find(command + ' ' + name); own != macros_.end()) {
      expand(own->second);
      return true;
    }
    if (command == "begin" && find_tex_environment(name).holds == TexEnvironment::Holds::typed_text)
      in_.keep_comments_until("\\end{" + name + '}');
    if (command == "end" || name != "comment") {
      emit('\\' + command + '{' + name + '}');
      return true;
    }
    while (in_.peek() != '\0' &&
           !(in_.next() == '\\' && in_.name() == "end" && in_.argument() == name)) {
    }
    return true;
  }

  std::pair<std::string, Macro> take_definition() {
    in_.take('*');
    const std::string name(trim(in_.argument()));
    Macro macro;
    macro.parameters = std::min<std::size_t>(9, parse_size(in_.option().value_or(""), 0));
    macro.first_by_default = in_.option();
    macro.body = in_.argument();
    return {name, std::move(macro)};
  }

  std::string define_as_latex(bool only_provides) {
    auto [name, macro] = take_definition();
    macro.is_provided = only_provides;
    const auto known = macros_.find(name);
    if (!only_provides || known == macros_.end() || known->second.is_provided)
      macros_[name] = std::move(macro);
    return name;
  }

  // Only one that prints a number is expanded. Any other just frames its text.
  void define_environment() {
    auto [name, begin] = take_definition();
    const std::string end = in_.argument();
    if (!has(begin.body, "\\arabic") && !has(begin.body, "stepcounter") &&
        (begin.parameters == 0 || begin.first_by_default || !has(begin.body, "#")))
      return;
    begin.body = "\\par " + begin.body;
    macros_["begin " + name] = std::move(begin);
    macros_["end " + name] = {end + "\\par "};
  }

  // One whose parameters have delimiters stays undefined, so a use of it is left over.
  std::string define_as_tex() {
    std::string name = in_.argument();
    std::string pattern;
    while (in_.peek() != '{' && in_.peek() != '\0') pattern += in_.next();
    const std::string_view parameters = trim(pattern);
    macros_[name] = {in_.argument(), parameters.size() / 2};
    if (!std::string_view("#1#2#3#4#5#6#7#8#9").starts_with(parameters)) macros_.erase(name);
    return name;
  }

  std::string define_alias() {
    std::string name = in_.argument();
    in_.skip_spaces();
    in_.take('=');
    const std::string other = in_.argument();
    const auto known = macros_.find(other);
    Macro alias = known != macros_.end() ? known->second : Macro{.body = other, .is_alias = true};
    spend(alias.body.size());
    macros_[name] = std::move(alias);
    return name;
  }

  void spend(std::size_t bytes) {
    if (!budget_.try_spend(1 + bytes)) throw LimitReached("the file's macros expand to too much");
  }

  void expand(const Macro& macro) {
    // An empty group only ends the macro's name.
    if (macro.parameters == 0 && in_.take('{') && !in_.take('}')) in_.push("{");
    if (macro.is_alias) return out_.write(macro.body + ' ', {call_begin_, in_.position()});
    std::vector<std::string> arguments;
    if (macro.first_by_default) arguments.push_back(in_.option().value_or(*macro.first_by_default));
    while (arguments.size() < macro.parameters) arguments.push_back(in_.argument());
    spend(macro.body.size() + (arguments.empty() ? 0 : arguments[0].size()));
    std::string text;
    for (std::size_t at = 0; at < macro.body.size(); ++at) {
      const auto number = static_cast<std::size_t>(macro.body[at + 1] - '1');
      const bool is_parameter =
          macro.body[at] == '#' && number < arguments.size() && !text.ends_with('\\');
      if (is_parameter) spend(arguments[number].size());
      text += is_parameter ? arguments[number] : macro.body.substr(at, 1);
      if (is_parameter || macro.body.compare(at, 2, "##") == 0) ++at;
    }
    // A command at the end must not run into the letters that follow the call.
    const std::size_t last =
        text.find_last_not_of("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");
    if (last != std::string::npos && text[last] == '\\' && is_letter(in_.peek())) text += ' ';
    in_.push(text);
  }

  // "1,...,4" counts, and anything else is a plain list.
  std::vector<std::string> values_in(std::string_view list) {
    std::vector<std::string> values;
    bool counts = false;
    for (const std::string_view item : split_outside_brackets(list, ",")) {
      if (std::exchange(counts, item == "...")) {
        const std::size_t from = parse_size(values.empty() ? "" : values.back(), SIZE_MAX);
        const std::size_t to = parse_size(item, SIZE_MAX);
        const std::size_t step =
            values.size() > 1 ? from - parse_size(values[values.size() - 2], from) : 1;
        if (from > to || to > INT32_MAX || step == 0 || step > INT32_MAX)
          throw LimitReached("this \\foreach does not count upwards in whole numbers");
        for (std::size_t each = from + step; each <= to; each += step) {
          spend(sizeof(std::string));
          values.push_back(std::to_string(each));
        }
      } else if (!counts) {
        values.emplace_back(item);
      }
    }
    return values;
  }

  // TikZ's "\foreach \from/\to in {p/q, q/r} BODY" becomes a copy of the body for each value.
  void unroll() {
    const std::string head = in_.until('{');
    const std::vector<std::string> values = values_in(in_.until('}'));
    in_.skip_spaces();
    const std::string body = in_.take('{') ? in_.until('}') : in_.until(';') + ';';
    const std::string_view names = std::string_view(head).substr(0, head.rfind("in"));
    if (has(head, "[")) throw LimitReached("the options of \\foreach are not followed");
    std::string text;
    for (const std::string& value : values) {
      const std::vector<std::string_view> parts = split_outside_brackets(value, "/");
      std::size_t at = 0;
      for (const std::string_view name : split(names, '/')) {
        const std::string_view part = parts[std::min(at++, parts.size() - 1)];
        text += fmt::format("\\def{}{{{}}}", trim(name),
                            is_enclosed(part, '{', '}') ? part.substr(1, part.size() - 2) : part);
      }
      spend(head.size() + value.size() + body.size());
      text += body;
    }
    in_.push(text);
  }

  // Decides \iftrue, \iffalse and the file's own switches. Any other test stays in the text.
  bool conditional(const std::string& name) {
    for (const bool value : {true, false}) {
      const std::string_view ending = value ? "true" : "false";
      const auto own = name.ends_with(ending)
                           ? switches_.find(name.substr(0, name.size() - ending.size()))
                           : switches_.end();
      if (own == switches_.end()) continue;
      own->second = value;
      return true;
    }
    if (name == "ifnum") return compare_numbers();
    if (opens_conditional(name)) {
      const auto known = switches_.find(name.substr(2));
      decided_.push_back(known != switches_.end());
      if (decided_.back() && !known->second) skip_branch();
      return decided_.empty() || known != switches_.end();
    }
    if (decided_.empty() || (name != "else" && name != "fi")) return false;
    const bool was_decided = decided_.back();
    if (name == "fi") decided_.pop_back();
    if (name == "else" && was_decided) skip_branch();
    return was_decided;
  }

  // Templates ask whether a number was given, as in \ifnum#1>0.
  bool compare_numbers() {
    std::string test;
    while (holds(std::string_view("0123456789-<=> "), in_.peek())) test += in_.next();
    const std::size_t sign = std::min(test.find_first_of("<=>"), test.size());
    const std::string_view sides = test;
    const double left = parse_decimal(trim(sides.substr(0, sign))).value_or(NAN);
    const double right =
        parse_decimal(trim(sides.substr(std::min(sign + 1, test.size())))).value_or(NAN);
    const bool is_decided = !std::isunordered(left, right);
    decided_.push_back(is_decided);
    if (!is_decided) in_.push(test);
    if (is_decided && test[sign] != (left < right ? '<' : left > right ? '>' : '=')) skip_branch();
    return is_decided;
  }

  static bool opens_conditional(const std::string& name) {
    return name.starts_with("if") && !is_listed(name, "iff ifthenelse");
  }

  void skip_branch() {
    for (std::size_t depth = 0; in_.peek() != '\0';) {
      if (in_.next() != '\\') continue;
      const std::string name = in_.name();
      if (opens_conditional(name)) ++depth;
      if (name == "else" && depth == 0) return;
      if (name == "fi" && depth-- == 0) return decided_.pop_back();
    }
  }

  Input in_;
  Budget budget_;
  RewrittenText out_;
  std::map<std::string, Macro> macros_;
  std::map<std::string, bool> switches_{{"true", true}, {"false", false}};
  std::vector<bool> decided_;  // for each open conditional
  std::size_t call_begin_ = 0;
  bool expanded_ = false;
};

}  // namespace

RewrittenText expand_tex(std::string_view text, const Limits& limits) {
  return Expander(text, limits).run();
}

std::vector<TexDefinition> tex_definitions_in(std::string_view text) {
  return Expander(text, {}).definitions();
}

}  // namespace myhill
