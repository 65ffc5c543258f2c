// OpenDocument text, as LibreOffice writes it. Recursion is bounded by the depth that parse_xml
// allows.
#include <array>
#include <deque>
#include <set>
#include <utility>

#include "core/support/text.hpp"
#include "grader/input/equations.hpp"
#include "grader/input/page_text.hpp"
#include "grader/input/unopenable.hpp"
#include "grader/office/package.hpp"

namespace myhill {
namespace {

// A count in an attribute could otherwise make a small file into a huge text.
std::size_t repeats(const XmlElement& element, std::string_view attribute) {
  constexpr std::size_t most_repeats = 50;
  return std::min(parse_size(element.attribute(attribute), 1), most_repeats);
}

// The numbers of one list, or of the headings.
class ListCounter {
 public:
  void restart(std::size_t level, std::optional<std::uint64_t> at) {
    counts_.at(std::min(level, deepest)) = at ? std::optional(as_size(*at) - 1) : std::nullopt;
  }

  // Levels count from 0. Gives nothing for a bullet.
  std::string next(const XmlElement& style, std::size_t level) {
    level = std::min(level, deepest);
    for (std::size_t above = 0; above <= level; ++above) {
      const std::optional<std::size_t> count = counts_.at(above);
      counts_.at(above) = count ? *count + (above == level ? 1 : 0)
                                : parse_size(definition(style, above).attribute("start-value"), 1);
    }
    std::fill(counts_.begin() + static_cast<std::ptrdiff_t>(level) + 1, counts_.end(),
              std::nullopt);
    const XmlElement& own = definition(style, level);
    if (own.attribute("num-format").empty()) return {};
    std::vector<std::string> numbers;
    const std::size_t shown =
        std::clamp<std::size_t>(parse_size(own.attribute("display-levels"), 1), 1, level + 1);
    for (std::size_t each = level + 1 - shown; each <= level; ++each) {
      const std::string_view format = definition(style, each).attribute("num-format");
      if (!format.empty()) numbers.push_back(list_number(counts_.at(each).value_or(1), format));
    }
    return std::string(2 * level, ' ') + abridge(own.attribute("num-prefix")) + join(numbers, ".") +
           abridge(own.attribute("num-suffix")) + " ";
  }

 private:
  static constexpr std::size_t deepest = 9;

  static const XmlElement& definition(const XmlElement& style, std::size_t level) {
    static const XmlElement none;
    for (std::size_t i = 0; i < std::min(style.children.size(), deepest + 1); ++i) {
      if (parse_natural(style.children[i].attribute("level")) == level + 1)
        return style.children[i];
    }
    return none;
  }

  std::array<std::optional<std::size_t>, deepest + 1> counts_{};
};

class OpenDocument {
 public:
  OpenDocument(const Package& package, const XmlElement& content)
      : package_(package),
        shared_styles_(package.root_of("styles.xml")),
        outline_style_(shared_styles_.child("styles").child("outline-style")) {
    for (const XmlElement* group :
         {&shared_styles_.child("styles"), &content.child("automatic-styles")}) {
      for (const XmlElement& style : group->children)
        (style.name == "style" ? styles_ : list_styles_)[style.attribute("name")] = &style;
    }
  }

  Page page_of(const XmlElement& body) {
    read_children(body, {});
    Page page = page_.finish();
    page.pictures = std::move(pictures_);
    return page;
  }

 private:
  struct Setting {
    unsigned style = 0;
    bool is_struck = false, is_in_paragraph = false;
    std::string_view list_style{};
    ListCounter* list = nullptr;
    std::size_t list_depth = 0;
  };

  // An attribute of the element's style, or of a `group` in it, which a parent style may give.
  [[nodiscard]] std::optional<std::string_view> inherited(const XmlElement& element,
                                                          std::string_view group,
                                                          std::string_view key) const {
    constexpr int most_ancestors = 12;
    std::string_view name = element.attribute("style-name");
    for (int i = 0; i < most_ancestors && !name.empty(); ++i) {
      const XmlElement& style = look_up(styles_, name);
      for (const auto& [each, value] : (group.empty() ? style : style.child(group)).attributes) {
        if (each == key) return value;
      }
      name = style.attribute("parent-style-name");
    }
    return std::nullopt;
  }

  void apply_style(const XmlElement& element, Setting& setting) const {
    const auto look = [&](std::string_view key) {
      return inherited(element, "text-properties", key);
    };
    const auto set = [&](unsigned style, bool is_set) {
      setting.style = is_set ? setting.style | style : setting.style & ~style;
    };
    if (const auto line = look("text-line-through-style")) setting.is_struck = line != "none";
    if (look("display") == "none") setting.is_struck = true;
    if (const auto weight = look("font-weight"))
      set(Page::bold, weight == "bold" || parse_size(*weight, 0) >= 600);
    if (const auto slant = look("font-style")) set(Page::italic, slant != "normal");
    if (look("color").value_or("#000000") != "#000000") set(Page::italic, true);
    if (const auto line = look("text-underline-style")) set(Page::underlined, line != "none");
    if (const auto position = look("text-position")) {
      set(Page::raised,
          position->starts_with("super") || position->find_first_of("123456789") == 0);
      set(Page::lowered, position->starts_with("sub") || position->starts_with('-'));
    }
  }

  void add(std::string_view text, const Setting& setting) {
    if (!setting.is_struck) page_.add(text, setting.style);
  }

  void read_children(const XmlElement& parent, const Setting& setting) {
    std::size_t done = 0;
    const auto text_up_to = [&](std::size_t end) {
      if (setting.is_in_paragraph)
        add(replace_all(parent.text.substr(done, end - done), "\n", " "), setting);
      done = end;
    };
    for (const XmlElement& child : parent.children) {
      text_up_to(child.text_before);
      read(child, setting);
    }
    text_up_to(parent.text.size());
  }

  void read(const XmlElement& element, Setting setting) {
    const std::string& name = element.name;
    if (is_one_of(name, {"tracked-changes", "annotation", "number"}) ||
        (name == "section" && element.attribute("display") == "none"))
      return;
    if (name == "list") return list(element, setting);
    apply_style(element, setting);
    if (name == "s") return add(std::string(repeats(element, "c"), ' '), setting);
    if (name == "tab") return add("\t", setting);
    if (name == "line-break") return page_.end_line();
    if (name == "note") return add(unread_mark, setting);
    if (name == "frame") return frame(element, setting);
    if (is_one_of(name, {"custom-shape", "g", "line", "connector", "circle", "ellipse", "rect",
                         "path", "polygon", "polyline"}))
      return add_picture("", setting);
    if (name == "p" || name == "h") return paragraph(element, setting);
    if (name == "table-row") return row(element, setting);
    if (name == "table") page_.begin_table();
    read_children(element, setting);
    if (name == "table") page_.end_table();
  }

  void paragraph(const XmlElement& element, Setting setting) {
    if (element.name == "h" && setting.list == nullptr) {
      const std::size_t level = parse_size(element.attribute("outline-level"), 1) - 1;
      page_.open(Page::heading | Page::at_depth(level));
      if (element.attribute("restart-numbering") == "true")
        headings_.restart(level, parse_natural(element.attribute("start-value")));
      // A style with an empty list turns the number off.
      if (element.attribute("is-list-header") != "true" &&
          inherited(element, "", "list-style-name") != "")
        page_.add(headings_.next(outline_style_, level));
    }
    setting.is_in_paragraph = true;
    read_children(element, setting);
    page_.end_line();
    page_.open(0);
    for (const XmlElement* box : std::exchange(boxes_, {})) read_children(*box, {});
  }

  void row(const XmlElement& element, const Setting& setting) {
    page_.begin_row();
    std::size_t covered = 0;  // by the last cell, to its right
    for (const XmlElement& cell : element.children) {
      if (!cell.name.ends_with("table-cell")) continue;
      const bool is_covered = cell.name != "table-cell";
      const bool is_simple = cell.children.size() == 1 && cell.child("p").children.empty();
      for (std::size_t i = 0; i < repeats(cell, "number-columns-repeated"); ++i) {
        page_.begin_cell(!is_covered   ? PageCell::Merged::no
                         : covered > 1 ? PageCell::Merged::left
                                       : PageCell::Merged::above);
        covered = is_covered ? std::max<std::size_t>(covered, 1) - 1
                             : repeats(cell, "number-columns-spanned");
        if (is_covered || cell.children.empty()) continue;
        i == 0 || (is_simple && cell.child("p").text.size() < 100) ? read_children(cell, setting)
                                                                   : page_.add(unread_mark);
      }
    }
  }

  ListCounter& counter_for(const XmlElement& list, std::string_view style) {
    ListCounter* counter = lists_by_id_[list.attribute("continue-list")];
    if (counter == nullptr && list.attribute("continue-numbering") == "true")
      counter = last_of_style_[style];
    if (counter == nullptr) counter = &counters_.emplace_back();
    if (!list.attribute("id").empty()) lists_by_id_[list.attribute("id")] = counter;
    return *(last_of_style_[style] = counter);
  }

  void list(const XmlElement& element, Setting setting) {
    if (!element.attribute("style-name").empty())
      setting.list_style = element.attribute("style-name");
    if (setting.list == nullptr) setting.list = &counter_for(element, setting.list_style);
    const std::size_t level = setting.list_depth++;
    for (const XmlElement& item : element.children) {
      const XmlElement& first = item.find([](const XmlElement& each) {
        return is_one_of(each.name, {"p", "h", "list"});
      });
      // An item that only holds a deeper list shows no number.
      if (item.name == "list-item" && first && first.name != "list") {
        const std::string_view style = setting.list_style.empty()
                                           ? inherited(first, "", "list-style-name").value_or("")
                                           : setting.list_style;
        if (const auto start = parse_natural(item.attribute("start-value")))
          setting.list->restart(level, start);
        page_.open((first.name == "h" ? Page::heading : Page::item) | Page::at_depth(level));
        page_.add(setting.list->next(look_up(list_styles_, style), level));
      }
      read_children(item, setting);
    }
  }

  void frame(const XmlElement& element, Setting setting) {
    if (const XmlElement& box = element.child("text-box")) {
      boxes_.push_back(&box);
      // Such a box may lie under another heading.
      return element.attribute("anchor-type") == "page" ? add_picture("", setting)
                                                        : add("", setting);
    }
    const XmlElement& object = element.child("object");
    std::string_view folder = object.attribute("href");
    consume(folder, "./");
    if (folder.ends_with('/')) folder.remove_suffix(1);
    // Each part is read once, however often it is shown.
    const XmlElement part = !folder.empty() && embedded_.emplace(folder).second
                                ? package_.root_of(std::string(folder) + "/content.xml")
                                : XmlElement();
    const XmlElement& formula = part.name == "math" ? part : object.child("math");
    setting.style = formula ? unsigned{Page::math} : 0;
    if (formula) return add(mathml_text(formula), setting);
    add_picture(element.child("image").attribute("href"), setting);
  }

  void add_picture(std::string_view part, Setting setting) {
    pictures_.emplace_back(part);
    add(picture_mark, setting);
  }

  const Package& package_;
  std::vector<std::string> pictures_;
  XmlElement shared_styles_;
  const XmlElement& outline_style_;
  ElementIndex styles_, list_styles_;
  ListCounter headings_;
  std::deque<ListCounter> counters_;
  std::map<std::string_view, ListCounter*> lists_by_id_, last_of_style_;
  std::set<std::string_view> embedded_;
  std::vector<const XmlElement*> boxes_;  // of text, which follow their paragraph
  PageText page_;
};

}  // namespace

Page read_odt(const Package& package, const XmlElement& content) {
  const XmlElement& text = content.child("body").child("text");
  if (!text)
    throw Unopenable("this is an OpenDocument file, but not a text. Save a sheet as .xlsx or CSV.");
  return OpenDocument(package, content).page_of(text);
}

}  // namespace myhill
