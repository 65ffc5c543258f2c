#include "grader/document/html_page.hpp"

#include <map>
#include <tuple>
#include <utility>

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/input/equations.hpp"
#include "grader/input/html_tree.hpp"
#include "grader/input/page_text.hpp"

namespace myhill {
namespace {

using Text = std::string_view;
using Element = HtmlElement::Is;
using Event = HtmlPage::Event::Is;

constexpr HtmlElement html_elements[] = {
    {"span font a small big mark nobr tbody thead html body", Element::phrase},
    {"b strong", Element::phrase, Document::bold},
    {"i em var", Element::phrase, Document::italic},
    {"u ins", Element::phrase, Document::underlined},
    {"code tt kbd samp", Element::phrase, Document::code},
    {"sup", Element::phrase, Document::raised},
    {"sub", Element::phrase, Document::lowered},
    {"pre", Element::block, Document::code},
    {"br p div hr center blockquote details summary caption figure", Element::block},
    {"h1 h2 h3 h4 h5 h6", Element::heading},
    {"ol ul", Element::list},
    {"li", Element::item},
    {"table", Element::table},
    {"tr", Element::row},
    {"td th", Element::cell},
    {"s strike del", Element::struck},
    {"img svg iframe object video math", Element::embedded},
    {"head title script style meta", Element::hidden},
};

// What CSS says of the same, without its spaces.
constexpr std::pair<Text, unsigned> css_styles[] = {{"font-weight:bold", Document::bold},
                                                    {"font-weight:700", Document::bold},
                                                    {"font-style:italic", Document::italic},
                                                    {"underline", Document::underlined},
                                                    {"vertical-align:super", Document::raised},
                                                    {"vertical-align:sub", Document::lowered},
                                                    {"pxdouble", Document::boxed}};

// From rules such as ".c1{text-decoration:line-through}", which Google Docs writes.
std::map<Text, std::string> rules_by_class(Text html) {
  std::map<Text, std::string> rules;
  for (const Text rule : has(html, "<style") ? split(html, '}') : std::vector<Text>{}) {
    const std::size_t open = rule.rfind('{');
    if (open == Text::npos || rule.size() - open > 1000) continue;
    for (const Text selector : split(rule.substr(0, open), ',')) {
      const Text name = trim(selector.substr(selector.rfind('.') + 1));
      if (has(selector, ".") && rules[name].size() < 1000) rules[name] += rule.substr(open);
    }
  }
  return rules;
}

void drop_text_children(XmlElement& element) {
  std::erase_if(element.children, [](const XmlElement& child) { return !child; });
  for (XmlElement& child : element.children) drop_text_children(child);
}

std::string formula_in(XmlElement math) {
  drop_text_children(math);
  const XmlElement& source = math.find([](const XmlElement& each) {
    return each.name == "annotation" && has(each.attribute("encoding"), "x-tex");
  });
  return source ? source.text : mathml_text(math);
}

// Canvas, Moodle and Blackboard each leave a picture that carries its formula.
std::optional<std::string> formula_of_picture(const XmlElement& picture) {
  Text alt = picture.attribute("alt");
  if (const Text typed = picture.attribute("data-equation-content"); !typed.empty())
    return std::string(typed);
  if (consume(alt, "LaTeX: ") || has(picture.attribute("class"), "texrender"))
    return std::string(alt);
  std::string mathml(picture.attribute("data-mathml"));
  if (mathml.empty()) return std::nullopt;
  for (const auto& [safe, sign] : {std::pair{"«", "<"}, {"»", ">"}, {"¨", "\""}, {"§", "&"}})
    mathml = replace_all(mathml, safe, sign);
  return formula_in(parse_html(mathml).child("body").child("math"));
}

// Recursion is bounded by the depth that parse_html allows.
class PageWalker {
 public:
  PageWalker(Text html, bool has_banner)
      : html_(html), has_banner_(has_banner), rules_(rules_by_class(html)) {}

  HtmlPage run() {
    walk(parse_html(html_), 0);
    return std::move(page_);
  }

 private:
  using RowsLeft = std::vector<std::size_t>;  // for each column, that a cell above still covers

  struct List {
    bool is_numbered;
    std::size_t next;
    Text style;
  };

  void add(Event is, Text text = {}, Span place = {}, unsigned style = 0) {
    const std::size_t begin = page_.text.text().size();
    page_.text.write(text, place);
    page_.events.push_back({is, {begin, begin + text.size()}, style});
  }

  // The text differs from what was typed only at its entities.
  void add_text(const XmlElement& node, unsigned style) {
    const std::size_t begin = page_.text.text().size();
    Text typed = text_in(html_, node.text_place);
    for (Text shown = node.text; !shown.empty();) {
      const Text character = shown.substr(0, character_at(shown, 0).size);
      const std::size_t end =
          typed.starts_with('&') ? typed.substr(0, 32).find_first_of("; ") : Text::npos;
      const bool is_entity =
          end != Text::npos && typed[end] == ';' && !shown.starts_with(typed.substr(0, end + 1));
      const Text part = typed.substr(0, is_entity ? end + 1 : character.size());
      if (part == character && character != "\u00A0") {
        page_.text.copy(character, span_in(html_, part).begin);
      } else {
        page_.text.write(character == "\u00A0" ? " " : character, span_in(html_, part));
      }
      typed.remove_prefix(part.size());
      shown.remove_prefix(character.size());
    }
    page_.events.push_back({Event::text, {begin, page_.text.text().size()}, style});
  }

  [[nodiscard]] std::string css_of(const XmlElement& element) const {
    std::string css(element.attribute("style"));
    for (const Text name : split(element.attribute("class").substr(0, 200), ' ')) {
      if (const auto rule = rules_.find(name); rule != rules_.end()) css += rule->second;
    }
    std::erase(css, ' ');
    return css;
  }

  void add_embedded(const XmlElement& element) {
    const std::optional<std::string> formula = element.name == "math" ? formula_in(element)
                                               : element.name == "script"
                                                   ? element.text
                                                   : formula_of_picture(element);
    add(formula ? Event::formula : Event::picture, formula.value_or(std::string(picture_mark)),
        element.place);
  }

  void add_item(const XmlElement& item) {
    constexpr std::size_t deepest_indent = 8;
    const unsigned style = Page::item | Page::at_depth(lists_.empty() ? 0 : lists_.size() - 1);
    if (lists_.empty() || !lists_.back().is_numbered) return add(Event::item, {}, {}, style);
    List& list = lists_.back();
    list.next = parse_size(item.attribute("value"), list.next);
    add(Event::item,
        std::string(2 * std::min(lists_.size() - 1, deepest_indent), ' ') +
            list_number(list.next++, list.style),
        item.place, style);
  }

  void open_list(const XmlElement& list, Text css) {
    const Text type = list.attribute("type");
    lists_.push_back({list.name == "ol", parse_size(list.attribute("start"), 1),
                      !type.empty()                              ? type
                      : has(css, "-alpha") || has(css, "-latin") ? "a"
                                                                 : "1"});
  }

  void add_covered_cells() {
    for (; column_ < rows_left_.size() && rows_left_[column_] > 0; --rows_left_[column_++])
      add(Event::cell, {}, {}, static_cast<unsigned>(PageCell::Merged::above));
  }

  void end_cell(const XmlElement& cell) {
    constexpr std::size_t most_merged = 8;
    const auto span = [&](Text way) {
      return std::clamp<std::size_t>(parse_size(cell.attribute(way), 1), 1, most_merged);
    };
    for (std::size_t i = 0; i < span("colspan"); ++i, ++column_) {
      if (i > 0) add(Event::cell, {}, {}, static_cast<unsigned>(PageCell::Merged::left));
      rows_left_.resize(std::max(rows_left_.size(), column_ + 1));
      rows_left_[column_] = span("rowspan") - 1;
    }
    add_covered_cells();
  }

  // Editors cut a superscript into runs wherever the typing paused.
  void open_script(unsigned script, Span place) {
    std::vector<HtmlPage::Event>& events = page_.events;
    if (events.empty() || events.back().is != Event::end_script || events.back().style != script)
      return add(Event::script, script == Document::raised ? "^{" : "_{",
                 {place.begin, place.begin + 1}, script);
    page_.text.truncate(events.back().span.begin);
    events.pop_back();
  }

  void walk(const XmlElement& element, unsigned style) {
    if (!element) {
      if (element.children.empty()) add_text(element, style);
      return;
    }
    const HtmlElement* known = find_html_element(element.name);
    const Element is = known == nullptr ? Element::phrase : known->is;
    const std::string css = css_of(element);
    // KaTeX and MathJax set a formula a second time, for the eye.
    if (is == Element::struck || has(css, "line-through") ||
        element.attribute("aria-hidden") == "true" ||
        has(element.attribute("class"), "MathJax_Preview") ||
        (element.name == "h1" && std::exchange(has_banner_, false)))
      return;
    if (is == Element::embedded || element.attribute("type").starts_with("math/tex"))
      return add_embedded(element);
    if (is == Element::hidden) return;
    unsigned own = known == nullptr ? 0 : known->style;
    for (const auto& [rule, its_style] : css_styles) own |= has(css, rule) ? its_style : 0;
    const unsigned script =
        (own & Document::raised) != 0 ? unsigned{Document::raised} : own & Document::lowered;
    if (script != 0) open_script(script, element.place);
    if (is == Element::list) open_list(element, css);
    if (is == Element::item) add_item(element);
    for (const auto& [each, event] : {std::pair{Element::block, Event::end_line},
                                      {Element::list, Event::end_line},
                                      {Element::table, Event::table},
                                      {Element::row, Event::row}}) {
      if (is == each) add(event);
    }
    if (is == Element::heading)
      add(Event::heading, {}, {},
          Page::heading | Page::at_depth(parse_size(element.name.substr(1), 1) - 1));
    if (is == Element::row) {
      column_ = 0;
      add_covered_cells();
    }
    if (is == Element::cell) add(Event::cell);
    const auto outer_cells = is == Element::table
                                 ? std::pair(column_, std::exchange(rows_left_, {}))
                                 : std::pair<std::size_t, RowsLeft>();
    const bool has_bar = has(css, "overline");
    if (has_bar) add(Event::script, "‾{", element.place);
    for (const XmlElement& child : element.children) walk(child, style | own);
    if (has_bar) add(Event::end_script, "}", element.place);
    if (script != 0)
      add(Event::end_script, "}",
          {std::max<std::size_t>(element.place.end, 1) - 1, element.place.end}, script);
    if (is == Element::list) lists_.pop_back();
    if (is == Element::table) std::tie(column_, rows_left_) = outer_cells;
    if (is != Element::phrase)
      add(is == Element::table                        ? Event::end_table
          : is == Element::cell || is == Element::row ? Event::end_cell
                                                      : Event::end_line);
    if (is == Element::cell) end_cell(element);
  }

  Text html_;
  bool has_banner_;
  std::map<Text, std::string> rules_;
  std::vector<List> lists_;
  std::size_t column_ = 0;
  RowsLeft rows_left_;
  HtmlPage page_;
};

}  // namespace

const HtmlElement* find_html_element(std::string_view name) {
  for (const HtmlElement& element : html_elements) {
    if (is_listed(name, element.names)) return &element;
  }
  return nullptr;
}

HtmlPage html_page(std::string_view html, bool has_banner) {
  return PageWalker(html, has_banner).run();
}

}  // namespace myhill
