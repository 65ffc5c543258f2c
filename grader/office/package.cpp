#include "grader/office/package.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "core/support/text.hpp"
#include "grader/input/unopenable.hpp"

namespace myhill {
namespace {

// Each costs some hundred bytes once parsed. A sheet of 20,000 rows of 20 cells has fewer.
constexpr std::size_t most_tags = 2'000'000;

// Recursion is bounded by the depth that parse_xml allows.
void drop_prefixes(XmlElement& element) {
  element.name.erase(0, element.name.find(':') + 1);
  for (auto& [key, value] : element.attributes) key.erase(0, key.find(':') + 1);
  for (XmlElement& child : element.children) drop_prefixes(child);
}

std::string_view folder_of(std::string_view part) { return part.substr(0, part.rfind('/') + 1); }

std::string resolved(std::string_view from, std::string_view target) {
  const std::filesystem::path root("/");
  return (root / folder_of(from) / target).lexically_normal().relative_path().generic_string();
}

}  // namespace

void Package::add(std::string_view name, std::string xml) {
  parts_[lower(resolved("", replace_all(name, "\\", "/")))] = std::move(xml);
}

std::map<std::string, Package::Relationship> Package::relationships_of(
    std::string_view part) const {
  std::map<std::string, Relationship> all;
  const std::string_view folder = folder_of(part);
  const XmlElement list =
      root_of(fmt::format("{}_rels/{}.rels", folder, part.substr(folder.size())));
  for (const XmlElement& each : list.children) {
    const std::string_view type = each.attribute("Type");
    all[std::string(each.attribute("Id"))] = {std::string(type.substr(type.rfind('/') + 1)),
                                              resolved(part, each.attribute("Target"))};
  }
  return all;
}

std::string Package::related(std::string_view from, std::string_view type) const {
  for (const auto& [id, relationship] : relationships_of(from)) {
    if (relationship.type == type) return relationship.part;
  }
  return fmt::format("{}{}.xml", folder_of(from), type);
}

std::string Package::main_part() const {
  for (std::string name : {related("", "officeDocument"), std::string("word/document.xml"),
                           std::string("xl/workbook.xml")}) {
    if (parts_.contains(lower(name))) return name;
  }
  return "content.xml";
}

XmlElement Package::root_of(std::string_view name) const {
  const auto part = parts_.find(lower(name));
  if (part == parts_.end()) return {};
  const std::string& xml = part->second;
  if (static_cast<std::size_t>(std::count(xml.begin(), xml.end(), '<')) > most_tags)
    throw LimitReached(fmt::format("the document has more than {} tags", most_tags));
  try {
    XmlElement top = parse_xml(xml, true);
    if (top.children.empty()) throw SyntaxError("it is empty", {});
    drop_prefixes(top.children[0]);
    return std::move(top.children[0]);
  } catch (const SyntaxError& error) {
    throw Unopenable(fmt::format("the document is damaged ({}: {}).", abridge(name), error.what()));
  }
}

const XmlElement& look_up(const ElementIndex& index, std::string_view id) {
  static const XmlElement none;
  const auto found = index.find(id);
  return found == index.end() || id.empty() ? none : *found->second;
}

std::optional<OfficeFile> read_office_file(const Package& package) {
  const XmlElement root = package.root_of(package.main_part());
  if (root.name == "document") return OfficeFile{read_docx(package, root)};
  if (root.name == "document-content") return OfficeFile{read_odt(package, root)};
  if (root.name == "workbook") return read_xlsx(package, root);
  return std::nullopt;
}

}  // namespace myhill
