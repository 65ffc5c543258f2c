// An XML document as plain values. No entity of a document's own is expanded, so a file cannot name
// another.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "core/support/error.hpp"

namespace myhill {

struct XmlElement {
  // An element that is not there has no name, and is empty in every other way too.
  explicit operator bool() const { return !name.empty(); }

  [[nodiscard]] const XmlElement& child(std::string_view wanted) const;
  [[nodiscard]] std::string_view attribute(std::string_view wanted) const;
  // The first element below this one, in the document's order, that passes the test.
  [[nodiscard]] const XmlElement& find(const std::function<bool(const XmlElement&)>& test) const;

  std::string name;
  std::vector<std::pair<std::string, std::string>> attributes;
  std::vector<XmlElement> children;
  std::string text;             // all that stands directly inside it
  std::size_t text_before = 0;  // how much of its parent's text comes before it
  Span place;                   // of its name
  Span text_place;
};

// Returns a nameless element that holds the top level. Throws SyntaxError, whose text is the
// parser's own short phrase, or LimitReached. In a document, unlike in data, a space between two
// elements is text.
XmlElement parse_xml(std::string_view text, bool is_document = false);

// A document with this root, indented. An element has either text or children.
std::string write_xml(const XmlElement& root);

}  // namespace myhill
