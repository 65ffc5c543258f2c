// Recursion is bounded by the depth that parse_xml allows.
#include "grader/input/equations.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/input/page.hpp"

namespace myhill {
namespace {

std::string raised(const std::string& script) {
  // A prime is typed as a superscript, but belongs to the name.
  return script.empty() || is_one_of(script, {"'", "′", "″"}) ? script : "^{" + script + "}";
}

// LibreOffice saves "a^*" with nothing in the superscript.
std::string raised_alone(const std::string& script) {
  return script.empty() ? std::string(unread_mark) : raised(script);
}

std::string lowered(const std::string& script) {
  const bool is_index = script.find_first_not_of("0123456789") == std::string::npos;
  return is_index ? script : "_{" + script + "}";
}

std::string fraction(const std::string& above, const std::string& below) {
  return fmt::format("({})/({})", above, below);
}

std::string overlined(const std::string& text) { return "\\overline{" + text + "}"; }

template <class Read>
std::vector<std::string> each_child(const XmlElement& element, std::string_view name, Read read) {
  std::vector<std::string> texts;
  for (const XmlElement& child : element.children) {
    if (name.empty() || child.name == name) texts.push_back(read(child));
  }
  return texts;
}

std::string as_row(const std::vector<std::string>& cells) {
  return "| " + join(cells, " | ") + " |";
}

std::string delimited(const XmlElement& element) {
  const auto sign = [&](std::string_view name, std::string_view usual) {
    const XmlElement& given = element.child("dPr").child(name);
    return std::string(given ? given.attribute("val") : usual);
  };
  return sign("begChr", "(") +
         join(each_child(element, "e", office_math_text), sign("sepChr", "|")) +
         sign("endChr", ")");
}

std::string fenced(const XmlElement& element, const std::vector<std::string>& parts) {
  const auto sign = [&](std::string_view name, std::string_view usual) {
    for (const auto& [key, value] : element.attributes) {
      if (key == name) return value;
    }
    return std::string(usual);
  };
  return sign("open", "(") + join(parts, sign("separators", ",")) + sign("close", ")");
}

// LibreOffice keeps what was typed beside the MathML, which may have lost its stars.
std::string checked_against_source(const std::string& text, const XmlElement& source) {
  const auto stars = [](std::string_view each) {
    const std::string plain = replace_all(each, "∗", "*");
    return std::count(plain.begin(), plain.end(), '*');
  };
  if (!source.attribute("encoding").starts_with("StarMath") || stars(text) >= stars(source.text))
    return text;
  return fmt::format("{}{} typed as {}", text, has(text, unread_mark) ? "" : unread_mark,
                     source.text);
}

}  // namespace

bool is_on(const XmlElement& setting) {
  return setting && !is_one_of(setting.attribute("val"), {"0", "false", "off", "none"});
}

bool strikes_out(const XmlElement& properties) {
  return is_on(properties.child("strike")) || is_on(properties.child("dstrike"));
}

std::string office_math_text(const XmlElement& equation) {
  const std::string& name = equation.name;
  const auto part = [&](std::string_view child) { return office_math_text(equation.child(child)); };
  if (name == "t") return equation.text;
  if (name.empty() || name.ends_with("Pr") ||
      is_one_of(name, {"del", "moveFrom", "bookmarkStart", "bookmarkEnd", "proofErr",
                       "lastRenderedPageBreak"}))
    return {};
  // A run has two sets of properties, the equation's and Word's own.
  if (name == "r" && std::any_of(equation.children.begin(), equation.children.end(), strikes_out))
    return {};
  if (name == "br") return "\n";
  if (name == "sSup") return part("e") + raised_alone(part("sup"));
  if (is_one_of(name, {"sSub", "sSubSup"}))
    return part("e") + lowered(part("sub")) + raised(part("sup"));
  if (name == "d") return delimited(equation);
  if (name == "f") return fraction(part("num"), part("den"));
  if (name == "bar") return overlined(part("e"));
  if (name == "acc" &&
      is_one_of(equation.child("accPr").child("chr").attribute("val"), {"", "\u0302"}))
    return part("e") + "\u0302";
  if (name == "eqArr") return join(each_child(equation, "e", office_math_text), "\n");
  if (name == "oMathPara") return join(each_child(equation, "oMath", office_math_text), "\n");
  if (name == "m") return "\n" + join(each_child(equation, "mr", office_math_text), "\n") + "\n";
  if (name == "mr") return as_row(each_child(equation, "e", office_math_text));
  if (is_one_of(name, {"oMath", "r", "e", "sub", "sup", "num", "den", "box", "borderBox", "func",
                       "fName", "ins", "moveTo"}))
    return join(each_child(equation, "", office_math_text), "");
  return std::string(unread_mark);
}

std::string mathml_text(const XmlElement& equation) {
  const std::string& name = equation.name;
  if (is_one_of(name, {"mi", "mn", "mo"})) return std::string(trim(equation.text));
  if (name == "mtext") return equation.text;
  if (name == "mspace") return " ";
  if (name.starts_with("annotation")) return {};
  const std::vector<std::string> parts = each_child(equation, "", mathml_text);
  if (name == "semantics")
    return checked_against_source(join(parts, ""), equation.child("annotation"));
  if (is_one_of(name, {"math", "mrow", "mstyle", "mpadded", "mtd"})) return join(parts, "");
  if (name == "menclose" && equation.attribute("notation") == "top")
    return overlined(join(parts, ""));
  if (name == "mfenced") return fenced(equation, parts);
  if (name == "mtable") return join(parts, "\n");
  if (name == "mtr") return parts.size() == 1 ? parts[0] : as_row(parts);
  if (name == "msubsup" && parts.size() == 3)
    return parts[0] + lowered(parts[1]) + raised(parts[2]);
  if (parts.size() == 2) {
    if (name == "msup") return parts[0] + raised_alone(parts[1]);
    if (name == "msub") return parts[0] + lowered(parts[1]);
    if (name == "mfrac") return fraction(parts[0], parts[1]);
    if (name == "mover" && is_one_of(parts[1], {"¯", "‾"})) return overlined(parts[0]);
  }
  return std::string(unread_mark);
}

}  // namespace myhill
