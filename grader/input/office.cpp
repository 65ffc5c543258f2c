#include "grader/input/office.hpp"

#include <fmt/format.h>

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

}  // namespace

std::vector<std::string> Package::names() const {
  std::vector<std::string> all;
  all.reserve(parts_.size());
  for (const auto& [name, xml] : parts_) all.push_back(name);
  return all;
}

bool is_on(const XmlElement& properties, std::string_view name) {
  const XmlElement& setting = properties.child(name);
  return setting && !is_one_of(setting.attribute("val"), {"0", "false", "off"});
}

bool strikes_out(const XmlElement& properties) {
  return is_on(properties, "strike") || is_on(properties, "dstrike");
}

XmlElement Package::root_of(const std::string& name) const {
  const auto part = parts_.find(name);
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

}  // namespace myhill
