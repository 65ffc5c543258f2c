// Word's documents. Page headers, footers and review comments are not part of the text.
#include <array>

#include "core/support/text.hpp"
#include "grader/input/office.hpp"
#include "grader/input/page_text.hpp"
#include "grader/input/unopenable.hpp"

namespace myhill {
namespace {

constexpr std::size_t list_levels = 9;

std::string_view setting_of(const XmlElement& parent, std::string_view child) {
  return parent.child(child).attribute("val");
}

const XmlElement& child_with(const XmlElement& parent, std::string_view name, std::string_view key,
                             std::string_view value) {
  for (const XmlElement& child : parent.children) {
    if (child.name == name && child.attribute(key) == value) return child;
  }
  return parent.child("");
}

// The Symbol font shows other signs than its codes name. Word may move those codes up to U+F0xx.
std::string in_symbol_font(char32_t code) {
  constexpr std::u32string_view codes = U"elLSdfFs\xC6\xC8\xC7\xCE\xAE\xA3\xB3\xB9\xD7\xB7\xE5";
  constexpr std::u32string_view signs = U"ελΛΣδφΦσ∅∪∩∈→≤≥≠·•Σ";
  if (code >= 0xF000 && code <= 0xF0FF) code -= 0xF000;
  if (const std::size_t at = codes.find(code); at != std::u32string_view::npos)
    return utf8(signs[at]);
  const bool is_unchanged =
      is_digit(code) || holds(std::u32string_view(U" !#()*+,-./:;<=>?[]{|}"), code);
  return is_unchanged ? utf8(code) : std::string(unread_mark);
}

class WordDocument {
 public:
  explicit WordDocument(const Package& package)
      : numbering_(package.root_of("word/numbering.xml")),
        styles_(package.root_of("word/styles.xml")) {}

  std::string text_of(const XmlElement& body) {
    read_children(body);
    return page_.finish();
  }

 private:
  // Recursion is bounded by the depth that parse_xml allows.
  void read_children(const XmlElement& parent) {
    for (const XmlElement& child : parent.children) read(child);
  }

  void read(const XmlElement& element) {
    const std::string& name = element.name;
    if (name.ends_with("Pr") || is_one_of(name, {"del", "moveFrom"})) return;
    if (name == "r") return run(element);
    if (name == "oMath" || name == "oMathPara") return page_.add(office_math_text(element));
    if (name == "altChunk") return page_.add(unread_mark);
    if (name == "tr" && element.child("trPr").child("del")) return;
    if (name == "tbl") page_.begin_table();
    if (name == "tr") page_.begin_row();
    if (name == "tc") page_.begin_cell();
    if (name == "p") number(element.child("pPr"));
    read_children(element);
    if (name == "p") page_.end_line();
    if (name == "tbl") page_.end_table();
  }

  [[nodiscard]] const XmlElement& style(std::string_view id) const {
    return child_with(styles_, "style", "styleId", id);
  }

  void run(const XmlElement& element) {
    const XmlElement& own = element.child("rPr");
    const XmlElement& styled =
        own.child("rStyle") ? style(setting_of(own, "rStyle")).child("rPr") : own;
    const auto setting = [&](std::string_view name) -> const XmlElement& {
      return own.child(name) ? own : styled;
    };
    for (const std::string_view name : {"strike", "dstrike", "vanish"}) {
      if (is_on(setting(name), name)) return;
    }
    const bool is_raised = setting_of(setting("vertAlign"), "vertAlign") == "superscript";
    const bool is_symbol = setting("rFonts").child("rFonts").attribute("ascii") == "Symbol";
    for (const XmlElement& child : element.children) {
      const std::string& name = child.name;
      if (name == "t") {
        std::string text;
        for (const char32_t code : characters(child.text))
          text += is_symbol && (code < 0x100 || code >= 0xF000) ? in_symbol_font(code) : utf8(code);
        page_.add(text, is_raised);
      } else if (name == "sym") {
        page_.add(symbol(child), is_raised);
      } else if (name == "tab" || name == "noBreakHyphen") {
        page_.add(name == "tab" ? "\t" : "-");
      } else if (name == "br" || name == "cr") {
        page_.end_line();
      } else if (is_one_of(name, {"drawing", "pict", "object", "AlternateContent"})) {
        page_.add(picture_mark);
      } else if (is_one_of(name, {"footnoteReference", "endnoteReference", "ruby"})) {
        page_.add(unread_mark);
      }
    }
  }

  static std::string symbol(const XmlElement& element) {
    const auto code = static_cast<char32_t>(
        std::strtoul(std::string(element.attribute("char").substr(0, 4)).c_str(), nullptr, 16));
    if (element.attribute("font") == "Symbol") return in_symbol_font(code);
    // What AutoCorrect makes of "-->".
    return element.attribute("font") == "Wingdings" && code == 0xF0E0 ? "→"
                                                                      : std::string(unread_mark);
  }

  // Word does not store the "1." that it shows before a paragraph.
  void number(const XmlElement& properties) {
    const XmlElement& list =
        properties.child("numPr")
            ? properties.child("numPr")
            : style(setting_of(properties, "pStyle")).child("pPr").child("numPr");
    const std::string id(setting_of(list, "numId"));
    if (id.empty() || id == "0") return;
    const XmlElement& instance = child_with(numbering_, "num", "numId", id);
    const XmlElement& levels = child_with(numbering_, "abstractNum", "abstractNumId",
                                          setting_of(instance, "abstractNumId"));
    const auto definition = [&](std::size_t level) -> const XmlElement& {
      return child_with(levels, "lvl", "ilvl", std::to_string(level));
    };
    const std::size_t level =
        std::min<std::size_t>(parse_size(setting_of(list, "ilvl"), 0), list_levels - 1);
    std::array<std::size_t, list_levels>& counts = counts_[id];
    ++counts[level];
    std::fill(counts.begin() + static_cast<std::ptrdiff_t>(level) + 1, counts.end(), 0);
    if (is_one_of(setting_of(definition(level), "numFmt"), {"bullet", "none"})) return;
    std::string label = definition(level) ? abridge(setting_of(definition(level), "lvlText"))
                                          : "%" + std::to_string(level + 1) + ".";
    for (std::size_t each = 0; each <= level; ++each) {
      const std::string_view restart = setting_of(
          child_with(instance, "lvlOverride", "ilvl", std::to_string(each)), "startOverride");
      const std::uint64_t start =
          parse_natural(restart.empty() ? setting_of(definition(each), "start") : restart)
              .value_or(1);
      const std::string_view format = setting_of(definition(each), "numFmt");
      label = replace_all(label, "%" + std::to_string(each + 1),
                          list_number(as_size(start) + std::max<std::size_t>(counts[each], 1) - 1,
                                      format.ends_with("Letter")  ? "a"
                                      : format.ends_with("Roman") ? "i"
                                                                  : "1"));
    }
    page_.add(std::string(2 * level, ' ') + label + " ");
  }

  XmlElement numbering_, styles_;
  std::map<std::string, std::array<std::size_t, list_levels>> counts_;
  PageText page_;
};

}  // namespace

std::string docx_text(const Package& package) {
  const XmlElement document = package.root_of("word/document.xml");
  if (!document.child("body")) throw Unopenable("this is a Word document without a text.");
  return WordDocument(package).text_of(document.child("body"));
}

}  // namespace myhill
