#include "grader/input/html_text.hpp"

#include <charconv>
#include <optional>
#include <set>
#include <utility>

#include "core/notation/text/signs.hpp"
#include "core/support/text.hpp"
#include "grader/input/page_text.hpp"

namespace myhill {
namespace {

std::optional<char32_t> entity(std::string_view name) {
  if (const auto code = named_character(name)) return code;
  if (!consume(name, "#")) return std::nullopt;
  const int base = consume(name, "x") || consume(name, "X") ? 16 : 10;
  std::uint32_t code = 0;
  const auto parsed = std::from_chars(name.data(), name.data() + name.size(), code, base);
  const bool valid = parsed.ptr == name.data() + name.size() && code > 0 && code <= 0x10FFFF &&
                     (code < 0xD800 || code > 0xDFFF);
  return valid ? std::optional<char32_t>(code == 0xA0 ? ' ' : code) : std::nullopt;
}

// Takes one character or entity off the front.
std::string next_character(std::string_view& rest) {
  const std::size_t end = rest[0] == '&' ? rest.substr(0, 12).find(';') : std::string_view::npos;
  const auto code = end == std::string_view::npos ? std::nullopt : entity(rest.substr(1, end - 1));
  const std::string_view typed = rest.substr(0, code ? end + 1 : character_at(rest, 0).size);
  rest.remove_prefix(typed.size());
  return code ? utf8(*code) : typed == "\xC2\xA0" ? " " : std::string(typed);
}

std::optional<std::string_view> attribute(std::string_view tag, const std::string& name) {
  const std::size_t at = tag.find(" " + name + "=");
  if (at == std::string_view::npos) return std::nullopt;
  std::string_view value = tag.substr(at + name.size() + 2);
  const char* ends = consume(value, "\"") ? "\"" : consume(value, "'") ? "'" : " ";
  return value.substr(0, value.find(ends));
}

// From rules such as ".c1{text-decoration:line-through}", which Google Docs writes.
std::set<std::string_view> striking_classes(std::string_view html) {
  std::set<std::string_view> classes;
  if (!has(html, "line-through")) return classes;
  for (const std::string_view rule : split(html, '}')) {
    const std::size_t open = rule.rfind('{');
    if (open == std::string_view::npos || !has(rule.substr(open), "line-through")) continue;
    for (const std::string_view selector : split(rule.substr(0, open), ',')) {
      if (has(selector, ".")) classes.insert(trim(selector.substr(selector.rfind('.') + 1)));
    }
  }
  return classes;
}

class Extractor {
 public:
  Extractor(std::string_view html, bool has_banner)
      : rest_(html), has_banner_(has_banner), striking_classes_(striking_classes(html)) {}

  std::string run() {
    while (!rest_.empty()) {
      if (consume(rest_, "<!--")) {
        skip_past("-->");
      } else if (rest_.size() > 1 && rest_[0] == '<' &&
                 (is_letter(rest_[1]) || rest_[1] == '/' || rest_[1] == '!')) {
        tag();
      } else if (consume(rest_, "\n")) {
        if (!awaits_item_) page_.end_line();
      } else {
        const std::string character = next_character(rest_);
        awaits_item_ &= trim(character).empty();
        if (!awaits_item_ && struck_depth_ == 0) page_.add(character, is_raised_);
      }
    }
    // Nothing shows where the line was meant to end.
    if (struck_depth_ > 0) page_.add(unread_mark);
    return page_.finish();
  }

 private:
  struct List {
    bool is_numbered;
    std::size_t next;
    std::string_view style;
  };

  std::string_view skip_past(std::string_view mark) {
    const std::string_view skipped = rest_.substr(0, rest_.find(mark));
    rest_.remove_prefix(std::min(rest_.size(), skipped.size() + mark.size()));
    return skipped;
  }

  void tag() {
    std::string_view inside = skip_past(">").substr(1);
    const bool closing = consume(inside, "/");
    const std::string name = lower(inside.substr(0, inside.find_first_of(" \n\t/")));
    follow_striking(name, inside, closing);
    const bool is_banner = name == "h1" && std::exchange(has_banner_, false);
    if (!closing && (is_banner || is_one_of(name, {"head", "title", "script", "style"}))) {
      skip_past("</" + std::string(inside.substr(0, name.size())) + ">");
    } else if (name == "sup") {
      is_raised_ = !closing;
    } else if (name == "td" || name == "th") {
      closing ? page_.end_cell() : page_.begin_cell();
    } else if (name == "tr") {
      closing ? page_.end_cell() : page_.begin_row();
    } else if (name == "table") {
      closing ? page_.end_table() : page_.begin_table();
    } else if (is_one_of(name, {"img", "svg", "iframe", "object", "video"})) {
      // Canvas's equation editor leaves a picture that carries its LaTeX.
      const auto equation = attribute(inside, "data-equation-content");
      if (!closing && struck_depth_ == 0)
        page_.add(equation ? with_entities_decoded(*equation) : std::string(picture_mark));
      awaits_item_ = false;
    } else if (name == "ol" || name == "ul") {
      list(inside, name == "ol", closing);
    } else if (name == "li" && !closing) {
      item(inside);
    } else if (is_one_of(name,
                         {"br", "p", "div", "li", "pre", "h1", "h2", "h3", "h4", "h5", "h6"})) {
      if (!awaits_item_) page_.end_line();
    }
  }

  [[nodiscard]] bool is_styled_as_struck(std::string_view tag) const {
    for (const std::string_view name : split(attribute(tag, "class").value_or(""), ' ')) {
      if (striking_classes_.contains(name)) return true;
    }
    return has(attribute(tag, "style").value_or(""), "line-through");
  }

  void follow_striking(const std::string& name, std::string_view tag, bool closing) {
    if (struck_depth_ > 0) {
      if (name == struck_by_) closing ? --struck_depth_ : ++struck_depth_;
    } else if (!closing && (is_one_of(name, {"s", "strike", "del"}) || is_styled_as_struck(tag))) {
      struck_by_ = name;
      struck_depth_ = 1;
    }
  }

  void list(std::string_view tag, bool is_numbered, bool closing) {
    awaits_item_ = false;
    page_.end_line();
    if (!closing) {
      const bool is_lettered = has(tag, "-alpha") || has(tag, "-latin");
      lists_.push_back({is_numbered, parse_size(attribute(tag, "start").value_or(""), 1),
                        attribute(tag, "type").value_or(is_lettered ? "a" : "1")});
    } else if (!lists_.empty()) {
      lists_.pop_back();
    }
  }

  void item(std::string_view tag) {
    constexpr std::size_t deepest_indent = 8;
    page_.end_line();
    if (lists_.empty() || !lists_.back().is_numbered) return;
    List& list = lists_.back();
    list.next = parse_size(attribute(tag, "value").value_or(""), list.next);
    page_.add(std::string(2 * std::min(lists_.size() - 1, deepest_indent), ' ') +
              list_number(list.next++, list.style) + ". ");
    awaits_item_ = true;
  }

  std::string_view rest_;
  bool has_banner_;
  std::set<std::string_view> striking_classes_;
  PageText page_;
  std::vector<List> lists_;
  std::string struck_by_;         // the element whose text is crossed out
  std::size_t struck_depth_ = 0;  // how many of that name are open, from that one on
  bool is_raised_ = false;
  bool awaits_item_ = false;  // a number is written, and its text is to follow on the same line
};

}  // namespace

bool is_html(std::string_view text) {
  std::string_view opening = trim(text);
  if (!consume(opening, "<")) return false;
  return lower(opening.substr(0, 13)) == "!doctype html" ||
         is_one_of(
             lower(opening.substr(0, std::min<std::size_t>(opening.find_first_of(" \n>"), 6))),
             {"html", "head", "body", "meta", "p", "div", "pre", "span", "ol", "ul", "table", "h1",
              "h2", "h3", "h4"});
}

std::string with_entities_decoded(std::string_view text) {
  std::string decoded;
  while (!text.empty()) decoded += next_character(text);
  return decoded;
}

std::string html_to_text(std::string_view html, bool has_banner) {
  return Extractor(html, has_banner).run();
}

}  // namespace myhill
