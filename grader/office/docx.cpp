// Word's documents. Page headers, footers and review comments are not part of the text. Recursion
// is bounded by the depth that parse_xml allows.
#include <cstdlib>
#include <utility>

#include "core/support/text.hpp"
#include "grader/input/equations.hpp"
#include "grader/input/page_text.hpp"
#include "grader/input/unopenable.hpp"
#include "grader/office/word_styles.hpp"

namespace myhill {
namespace {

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

std::string symbol_in(std::string_view font, std::string_view number, int base) {
  const auto code =
      static_cast<char32_t>(std::strtoul(std::string(number.substr(0, 8)).c_str(), nullptr, base));
  if (font == "Symbol") return in_symbol_font(code);
  // What AutoCorrect makes of "-->".
  return font == "Wingdings" && code % 0x1000 == 0xE0 ? "→" : std::string(unread_mark);
}

// Most fields store what they show. These two are drawn from their instruction alone.
std::string drawn_by_field(std::string_view instruction) {
  instruction = trim(instruction);
  if (instruction.starts_with("EQ ")) return std::string(unread_mark);
  if (!consume(instruction, "SYMBOL ")) return {};
  instruction = trim(instruction);
  return symbol_in(has(instruction, "Wingdings") ? "Wingdings"
                   : has(instruction, "Symbol")  ? "Symbol"
                                                 : "",
                   instruction, instruction.starts_with("0x") ? 16 : 10);
}

unsigned style_of_run(const WordProperties& look) {
  // In half points. Converters leave smaller shifts in ordinary text.
  constexpr double least_shift = 3;
  const double shift = parse_decimal(look.value("position")).value_or(0);
  const bool is_coloured =
      is_on(look["highlight"]) || !is_one_of(look.value("color"), {"", "auto", "000000"});
  unsigned style = 0;
  for (const auto& [is_set, its_style] :
       {std::pair{is_on(look["b"]), Page::bold},
        {is_on(look["i"]) || is_coloured, Page::italic},
        {is_on(look["u"]), Page::underlined},
        {is_on(look["bdr"]) && look.value("bdr") != "nil", Page::boxed},
        {look.value("vertAlign") == "superscript" || shift >= least_shift, Page::raised},
        {look.value("vertAlign") == "subscript", Page::lowered}})
    style |= is_set ? unsigned{its_style} : 0U;
  return style;
}

const XmlElement& first_called(const XmlElement& parent,
                               std::initializer_list<std::string_view> names) {
  return parent.find([&](const XmlElement& each) { return is_one_of(each.name, names); });
}

// A plain box that stands at its paragraph. Another may be a state, or lie under another heading.
bool is_an_answer_box(const XmlElement& drawing) {
  constexpr std::size_t two_centimetres = 720'000;
  const XmlElement& height = first_called(drawing, {"positionV"});
  const bool stays =
      !height || (is_one_of(height.attribute("relativeFrom"), {"paragraph", "line"}) &&
                  parse_size(height.child("posOffset").text, SIZE_MAX) < two_centimetres);
  return stays &&
         is_one_of(first_called(drawing, {"prstGeom"}).attribute("prst"),
                   {"", "rect", "roundRect"}) &&
         !first_called(drawing, {"wgp", "wpc", "group", "oval", "pic", "imagedata"});
}

class WordDocument {
 public:
  explicit WordDocument(const Package& package)
      : styles_(package), relationships_(package.relationships_of(package.main_part())) {}

  Page page_of(const XmlElement& body) {
    read_children(body);
    Page page = page_.finish();
    page.pictures = std::move(pictures_);
    return page;
  }

 private:
  void read_children(const XmlElement& parent) {
    // A paragraph whose end was deleted is the beginning of the next one.
    std::vector<const XmlElement*> joined;
    for (const XmlElement& child : parent.children) {
      if (child.name == "p") joined.push_back(&child);
      const XmlElement& end = child.child("pPr").child("rPr");
      const bool goes_on = end.child("del") || end.child("moveFrom") || is_on(end.child("vanish"));
      if (!joined.empty() && (child.name == "tbl" || (child.name == "p" && !goes_on)))
        paragraph(std::exchange(joined, {}), child.name == "p");
      if (child.name != "p") read(child);
    }
    if (!joined.empty()) paragraph(joined, false);
  }

  void read(const XmlElement& element) {
    const std::string& name = element.name;
    if (name.ends_with("Pr") || is_one_of(name, {"del", "moveFrom", "Fallback"}) ||
        element.child("trPr").child("del") || is_on(element.child("sdtPr").child("showingPlcHdr")))
      return;
    if (name == "r") return run(element);
    if (name == "oMath" || name == "oMathPara")
      return page_.add(office_math_text(element), Page::math);
    if (name == "altChunk") return page_.add(unread_mark);
    if (name == "tc") return cell(element);
    if (name == "fldSimple" && !element.child("r"))
      page_.add(drawn_by_field(element.attribute("instr")));
    if (name == "tbl") page_.begin_table();
    if (name == "tr") page_.begin_row();
    add_cells(element.child("trPr").child("gridBefore"), 0, PageCell::Merged::no);
    read_children(element);
    if (name == "tbl") page_.end_table();
  }

  void add_cells(const XmlElement& count, std::size_t done, PageCell::Merged merged) {
    constexpr std::size_t most_columns = 63;
    for (; done < std::min(parse_size(count.attribute("val"), 0), most_columns); ++done)
      page_.begin_cell(merged);
  }

  void cell(const XmlElement& element) {
    const XmlElement& properties = element.child("tcPr");
    const auto is_covered = [&](std::string_view way) {
      return properties.child(way) && properties.child(way).attribute("val") != "restart";
    };
    const PageCell::Merged merged = is_covered("vMerge")   ? PageCell::Merged::above
                                    : is_covered("hMerge") ? PageCell::Merged::left
                                                           : PageCell::Merged::no;
    page_.begin_cell(merged);
    if (merged == PageCell::Merged::no) read_children(element);
    add_cells(properties.child("gridSpan"), 1, PageCell::Merged::left);
  }

  void paragraph(const std::vector<const XmlElement*>& parts, bool is_counted) {
    WordProperties properties{{&parts.back()->child("pPr")}};
    const std::string_view style = properties.value("pStyle");
    styles_.inherit(style, "pPr", properties);
    const std::optional<WordStyles::Item> item =
        is_counted ? styles_.count(properties) : std::nullopt;
    const std::optional<std::size_t> level = styles_.heading_level(properties);
    page_.open(level  ? Page::heading | Page::at_depth(*level)
               : item ? Page::item | Page::at_depth(item->level)
                      : 0);
    if (item && !item->label.empty())
      page_.add(std::string(2 * item->level, ' ') + item->label + " ");
    paragraph_style_ = style;
    for (const XmlElement* part : parts) read_children(*part);
    page_.end_line();
    for (const XmlElement* box : std::exchange(boxes_, {})) read_children(*box);
  }

  void run(const XmlElement& element) {
    WordProperties look{{&element.child("rPr")}};
    styles_.inherit(look.value("rStyle"), "rPr", look);
    styles_.inherit(paragraph_style_, "rPr", look);
    if (is_on(look["strike"]) || is_on(look["dstrike"]) || is_on(look["vanish"])) return;
    const unsigned style = style_of_run(look);
    const bool is_symbol = look["rFonts"].attribute("ascii") == "Symbol";
    for (const XmlElement& child : element.children) {
      if (child.name != "t") {
        page_.add(shown_for(child), style);
        continue;
      }
      std::string text;
      for (const char32_t code : characters(child.text))
        text += is_symbol && (code < 0x100 || code >= 0xF000) ? in_symbol_font(code) : utf8(code);
      page_.add(text, style);
    }
  }

  // For what a run holds beside its text.
  std::string shown_for(const XmlElement& element) {
    const std::string& name = element.name;
    if (name == "sym") return symbol_in(element.attribute("font"), element.attribute("char"), 16);
    if (name == "tab" || name == "ptab") return "\t";
    if (name == "noBreakHyphen") return "-";
    if (is_one_of(name, {"footnoteReference", "endnoteReference", "ruby"}))
      return std::string(unread_mark);
    if (name == "br" || name == "cr") page_.end_line();
    if (name == "instrText") instruction_ += element.text;
    if (name == "fldChar") {
      const std::string instruction = std::exchange(instruction_, {});
      return element.attribute("fldCharType") == "end" ? drawn_by_field(instruction) : "";
    }
    if (!is_one_of(name, {"drawing", "pict", "object", "AlternateContent"})) return {};
    const XmlElement& box = first_called(element, {"txbxContent"});
    if (box) boxes_.push_back(&box);
    const bool is_a_rule = element.child("rect").attribute("hr") == "t";
    if (is_a_rule || (box && is_an_answer_box(element))) return {};
    const XmlElement& image = first_called(element, {"blip", "imagedata"});
    const auto part =
        relationships_.find(std::string(image.attribute(image.name == "blip" ? "embed" : "id")));
    pictures_.push_back(part == relationships_.end() ? "" : part->second.part);
    return std::string(picture_mark);
  }

  WordStyles styles_;
  std::map<std::string, Package::Relationship> relationships_;
  std::vector<std::string> pictures_;
  std::string_view paragraph_style_;
  std::string instruction_;               // of the field that is open
  std::vector<const XmlElement*> boxes_;  // of text, which follow their paragraph
  PageText page_;
};

}  // namespace

Page read_docx(const Package& package, const XmlElement& document) {
  if (!document.child("body")) throw Unopenable("this is a Word document without a text.");
  return WordDocument(package).page_of(document.child("body"));
}

}  // namespace myhill
