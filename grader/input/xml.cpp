#include "grader/input/xml.hpp"

#include <fmt/format.h>

#include <pugixml.hpp>
#include <sstream>

#include "core/support/text.hpp"
#include "grader/input/value.hpp"

namespace myhill {
namespace {

const XmlElement absent;

Span place_of(pugi::xml_node node, std::string_view content) {
  const auto at = static_cast<std::size_t>(std::max<std::ptrdiff_t>(node.offset_debug(), 0));
  return {at, at + content.size()};
}

XmlElement copy_of(pugi::xml_node node, std::size_t depth) {
  if (depth > deepest_document)
    throw LimitReached(
        fmt::format("the document nests more than {} levels deep", deepest_document));
  XmlElement element{.name = node.name(), .place = place_of(node, node.name())};
  element.text_place = element.place;
  for (const pugi::xml_attribute attribute : node.attributes())
    element.attributes.emplace_back(attribute.name(), attribute.value());
  for (const pugi::xml_node child : node.children()) {
    if (child.type() == pugi::node_element) {
      element.children.push_back(copy_of(child, depth + 1));
      element.children.back().text_before = element.text.size();
      continue;
    }
    if (trim(element.text).empty()) element.text_place = place_of(child, child.value());
    element.text += child.value();
  }
  return element;
}

void append_to(pugi::xml_node parent, const XmlElement& element) {
  pugi::xml_node node = parent.append_child(element.name.c_str());
  for (const auto& [name, value] : element.attributes)
    node.append_attribute(name.c_str()) = value.c_str();
  if (!element.text.empty()) node.text() = element.text.c_str();
  for (const XmlElement& child : element.children) append_to(node, child);
}

}  // namespace

const XmlElement& XmlElement::child(std::string_view wanted) const {
  for (const XmlElement& each : children) {
    if (each.name == wanted) return each;
  }
  return absent;
}

std::string_view XmlElement::attribute(std::string_view wanted) const {
  for (const auto& [key, value] : attributes) {
    if (key == wanted) return value;
  }
  return {};
}

// Recursion is bounded by deepest_document.
const XmlElement& XmlElement::find(const std::function<bool(const XmlElement&)>& test) const {
  for (const XmlElement& each : children) {
    if (test(each)) return each;
    if (const XmlElement& below = each.find(test)) return below;
  }
  return absent;
}

XmlElement parse_xml(std::string_view text, bool is_document) {
  pugi::xml_document document;
  // As a fragment, so that text outside the root element is kept.
  const pugi::xml_parse_result parsed = document.load_buffer(
      text.data(), text.size(),
      pugi::parse_default | (is_document ? pugi::parse_ws_pcdata : pugi::parse_ws_pcdata_single) |
          pugi::parse_fragment,
      pugi::encoding_utf8);
  const auto at = static_cast<std::size_t>(parsed.offset);
  if (!parsed) throw SyntaxError(lower(parsed.description()), {at, at + 1});
  return copy_of(document, 0);
}

std::string write_xml(const XmlElement& root) {
  pugi::xml_document document;
  append_to(document, root);
  std::ostringstream out;
  document.save(out, "  ");
  return out.str();
}

}  // namespace myhill
