// OpenDocument text, as LibreOffice writes it.
#include <set>

#include "core/support/text.hpp"
#include "grader/input/office.hpp"
#include "grader/input/page_text.hpp"
#include "grader/input/unopenable.hpp"

namespace myhill {
namespace {

// A count in an attribute could otherwise make a small file into a huge text.
constexpr std::size_t most_repeats = 50;

std::size_t repeats(const XmlElement& element, std::string_view attribute) {
  return std::min(parse_size(element.attribute(attribute), 1), most_repeats);
}

class OpenDocument {
 public:
  OpenDocument(const Package& package, const XmlElement& content)
      : package_(package), shared_styles_(package.root_of("styles.xml")) {
    for (const XmlElement* group :
         {&shared_styles_.child("styles"), &content.child("automatic-styles")}) {
      for (const XmlElement& style : group->children) styles_[style.attribute("name")] = &style;
    }
  }

  std::string text_of(const XmlElement& body) {
    read_children(body, {});
    return page_.finish();
  }

 private:
  struct Setting {
    bool is_raised = false;
    std::string_view list_style{};
    std::size_t list_depth = 0;
  };

  [[nodiscard]] const XmlElement& style(std::string_view name) const {
    const auto found = styles_.find(name);
    return found == styles_.end() || name.empty() ? shared_styles_.child("") : *found->second;
  }

  // Recursion is bounded by the depth that parse_xml allows.
  void read_children(const XmlElement& parent, const Setting& setting) {
    std::size_t done = 0;
    const auto text_up_to = [&](std::size_t end) {
      if (in_paragraph_)
        page_.add(replace_all(parent.text.substr(done, end - done), "\n", " "), setting.is_raised);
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
    const XmlElement& look = style(element.attribute("style-name")).child("text-properties");
    if (is_one_of(name, {"tracked-changes", "annotation"}) || look.attribute("display") == "none" ||
        !is_one_of(look.attribute("text-line-through-style"), {"", "none"}))
      return;
    if (const std::string_view position = look.attribute("text-position"); !position.empty())
      setting.is_raised =
          position.starts_with("super") || (position[0] > '0' && position[0] <= '9');
    if (name == "s") return page_.add(std::string(repeats(element, "c"), ' '));
    if (name == "tab") return page_.add("\t");
    if (name == "line-break") return page_.end_line();
    if (name == "note") return page_.add(unread_mark);
    if (name == "frame") return page_.add(framed(element));
    if (is_one_of(name, {"custom-shape", "g", "line", "connector", "circle", "ellipse", "rect",
                         "path", "polygon", "polyline"}))
      return page_.add(picture_mark);
    if (name == "list") return list(element, setting);
    if (name == "table") return table(element, setting);
    if (name == "table-row") return row(element, setting);
    const bool is_paragraph = name == "p" || name == "h";
    in_paragraph_ |= is_paragraph;
    read_children(element, setting);
    if (!is_paragraph) return;
    in_paragraph_ = false;
    page_.end_line();
  }

  void table(const XmlElement& element, const Setting& setting) {
    page_.begin_table();
    read_children(element, setting);
    page_.end_table();
  }

  void row(const XmlElement& element, const Setting& setting) {
    page_.begin_row();
    for (const XmlElement& cell : element.children) {
      if (!cell.name.ends_with("table-cell")) continue;
      const bool is_blank = cell.child("p").text.empty() && cell.child("p").children.empty();
      page_.begin_cell();
      read_children(cell, setting);
      for (std::size_t i = 1; i < repeats(cell, "number-columns-repeated"); ++i) {
        page_.begin_cell();
        if (!is_blank) page_.add(unread_mark);
      }
    }
  }

  void list(const XmlElement& element, Setting setting) {
    if (!element.attribute("style-name").empty())
      setting.list_style = element.attribute("style-name");
    const std::string level = std::to_string(++setting.list_depth);
    const XmlElement& numbers = style(setting.list_style).find([&](const XmlElement& each) {
      return each.name == "list-level-style-number" && each.attribute("level") == level;
    });
    std::size_t& next = next_number_[{setting.list_style, setting.list_depth}];
    if (next == 0 || (element.attribute("continue-numbering") != "true" &&
                      element.attribute("continue-list").empty()))
      next = parse_size(numbers.attribute("start-value"), 1);
    for (const XmlElement& item : element.children) {
      // An item that only holds a deeper list shows no number.
      if (item.name == "list-item" && !item.children.empty() && item.children[0].name != "list" &&
          !numbers.attribute("num-format").empty()) {
        next = parse_size(item.attribute("start-value"), next);
        page_.add(std::string(2 * (setting.list_depth - 1), ' ') +
                  abridge(numbers.attribute("num-prefix")) +
                  list_number(next++, numbers.attribute("num-format")) +
                  abridge(numbers.attribute("num-suffix")) + " ");
      }
      read_children(item, setting);
    }
  }

  std::string framed(const XmlElement& frame) {
    const XmlElement& object = frame.child("object");
    if (object.child("math")) return mathml_text(object.child("math"));
    std::string_view folder = object.attribute("href");
    consume(folder, "./");
    if (folder.ends_with('/')) folder.remove_suffix(1);
    // Each part is read once, however often it is shown.
    if (folder.empty() || !embedded_.emplace(folder).second) return std::string(picture_mark);
    const XmlElement root = package_.root_of(std::string(folder) + "/content.xml");
    return root.name == "math" ? mathml_text(root) : std::string(picture_mark);
  }

  const Package& package_;
  XmlElement shared_styles_;
  std::map<std::string_view, const XmlElement*> styles_;
  std::map<std::pair<std::string_view, std::size_t>, std::size_t> next_number_;
  std::set<std::string_view> embedded_;
  bool in_paragraph_ = false;
  PageText page_;
};

}  // namespace

std::string odt_text(const Package& package) {
  const XmlElement content = package.root_of("content.xml");
  const XmlElement& text = content.child("body").child("text");
  if (!text)
    throw Unopenable("this is an OpenDocument file, but not a text. Save a sheet as .xlsx or CSV.");
  return OpenDocument(package, content).text_of(text);
}

}  // namespace myhill
