// An office file is a zip of XML parts, which the caller has unpacked. Each front end gives what a
// person sees, so text that is struck out, hidden or deleted is left out.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "grader/input/csv.hpp"
#include "grader/input/page.hpp"
#include "grader/input/xml.hpp"

namespace myhill {

class Package {
 public:
  struct Relationship {
    std::string type;  // its last word, such as "styles"
    std::string part;
  };

  void add(std::string_view name, std::string xml);
  // The part's root, with the namespace prefixes taken off all names. It is nameless if there is no
  // such part. Throws Unopenable or LimitReached.
  [[nodiscard]] XmlElement root_of(std::string_view name) const;
  // By their ids. The package's own are those of "".
  [[nodiscard]] std::map<std::string, Relationship> relationships_of(std::string_view part) const;
  // The part that `from` uses for this purpose, or else the one beside it that has the usual name.
  [[nodiscard]] std::string related(std::string_view from, std::string_view type) const;
  [[nodiscard]] std::string main_part() const;

 private:
  std::map<std::string, std::string> parts_;  // by their names in lower case
};

// Styles or lists, by the names that other elements give for them.
using ElementIndex = std::map<std::string_view, const XmlElement*>;
// A nameless element if there is none.
const XmlElement& look_up(const ElementIndex& index, std::string_view id);

struct OfficeFile {
  Page page;
  std::vector<Csv> sheets{};  // that are shown and have cells. A row's `line` is its number
  std::vector<std::string> hidden_sheets{};
};

// Nothing if it is no text and no workbook. Throws Unopenable or LimitReached.
std::optional<OfficeFile> read_office_file(const Package& package);

// Each is given the package's main part.
Page read_docx(const Package& package, const XmlElement& document);
Page read_odt(const Package& package, const XmlElement& content);
OfficeFile read_xlsx(const Package& package, const XmlElement& workbook);

}  // namespace myhill
