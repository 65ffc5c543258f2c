// The text of office documents and the cells of workbooks. Each is a zip of XML parts, which the
// caller has unpacked. Text that is struck out, hidden or deleted is withdrawn, and is left out.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "grader/input/csv.hpp"
#include "grader/input/xml.hpp"

namespace myhill {

class Package {
 public:
  void add(const std::string& name, std::string xml) { parts_[name] = std::move(xml); }
  [[nodiscard]] std::vector<std::string> names() const;
  // The part's root, with the namespace prefixes taken off all names. It is nameless if there is no
  // such part. Throws Unopenable or LimitReached.
  [[nodiscard]] XmlElement root_of(const std::string& name) const;

 private:
  std::map<std::string, std::string> parts_;
};

// For the properties of a run in Word, or a font in Excel.
bool is_on(const XmlElement& properties, std::string_view name);
bool strikes_out(const XmlElement& properties);

std::string docx_text(const Package& package);
std::string odt_text(const Package& package);
// One table for each worksheet that has any cells. A row's `line` is its number.
std::vector<Csv> xlsx_sheets(const Package& package);

// An equation in Word's markup, and one in MathML.
std::string office_math_text(const XmlElement& equation);
std::string mathml_text(const XmlElement& equation);

}  // namespace myhill
