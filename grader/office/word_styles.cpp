#include "grader/office/word_styles.hpp"

#include "core/support/text.hpp"
#include "grader/input/equations.hpp"
#include "grader/input/page_text.hpp"

namespace myhill {
namespace {

const XmlElement no_element;

std::string_view setting_of(const XmlElement& parent, std::string_view child) {
  return parent.child(child).attribute("val");
}

const XmlElement& at_level(const XmlElement& list, std::string_view name, std::size_t level) {
  constexpr std::size_t most_children = 30;
  for (std::size_t i = 0; i < std::min(list.children.size(), most_children); ++i) {
    const XmlElement& child = list.children[i];
    if (child.name == name && parse_natural(child.attribute("ilvl")) == level) return child;
  }
  return no_element;
}

std::string formatted_count(std::size_t count, std::string_view format) {
  if (format == "none") return "";
  return list_number(count, format.ends_with("Letter")  ? "a"
                            : format.ends_with("Roman") ? "i"
                                                        : "1");
}

}  // namespace

const XmlElement& WordProperties::operator[](std::string_view name) const {
  for (const XmlElement* layer : layers) {
    if (const XmlElement& setting = layer->child(name)) return setting;
  }
  return no_element;
}

WordStyles::WordStyles(const Package& package)
    : styles_(package.root_of(package.related(package.main_part(), "styles"))),
      numbering_(package.root_of(package.related(package.main_part(), "numbering"))) {
  constexpr std::size_t most_settings = 100;
  for (XmlElement& style : styles_.children) {
    // Every run looks through its style's settings.
    style.children.resize(std::min(style.children.size(), most_settings));
    for (XmlElement& group : style.children)
      group.children.resize(std::min(group.children.size(), most_settings));
    style_by_id_[style.attribute("styleId")] = &style;
  }
  for (const XmlElement& list : numbering_.children) {
    if (list.name == "num") instance_by_id_[list.attribute("numId")] = &list;
    if (list.name == "abstractNum") abstract_by_id_[list.attribute("abstractNumId")] = &list;
  }
}

void WordStyles::inherit(std::string_view style, std::string_view group,
                         WordProperties& into) const {
  constexpr int most_ancestors = 12;
  for (int i = 0; i < most_ancestors && !style.empty(); ++i) {
    const XmlElement& definition = look_up(style_by_id_, style);
    into.layers.push_back(&definition.child(group));
    style = setting_of(definition, "basedOn");
  }
}

std::optional<std::size_t> WordStyles::heading_level(const WordProperties& paragraph) const {
  // Word stores the names of its own styles in English.
  const std::string name =
      lower(setting_of(look_up(style_by_id_, paragraph.value("pStyle")), "name"));
  const std::size_t level = name.starts_with("heading ")
                                ? parse_size(name.substr(8), 0) - 1
                                : parse_size(paragraph.value("outlineLvl"), levels);
  return level < levels ? std::optional(level) : std::nullopt;
}

const XmlElement& WordStyles::abstract_list_of(const XmlElement& instance) const {
  const XmlElement& list = look_up(abstract_by_id_, setting_of(instance, "abstractNumId"));
  const XmlElement& style = look_up(style_by_id_, setting_of(list, "numStyleLink"));
  const XmlElement& linked =
      look_up(instance_by_id_, setting_of(style.child("pPr").child("numPr"), "numId"));
  return linked ? look_up(abstract_by_id_, setting_of(linked, "abstractNumId")) : list;
}

std::optional<WordStyles::Item> WordStyles::count(const WordProperties& paragraph) {
  WordProperties list;
  for (const XmlElement* layer : paragraph.layers) list.layers.push_back(&layer->child("numPr"));
  if (is_one_of(list.value("numId"), {"", "0"})) return std::nullopt;
  const XmlElement& instance = look_up(instance_by_id_, list.value("numId"));
  const XmlElement& abstract = abstract_list_of(instance);
  const auto definition = [&](std::size_t level) -> const XmlElement& {
    const XmlElement& own = at_level(instance, "lvlOverride", level).child("lvl");
    return own ? own : at_level(abstract, "lvl", level);
  };
  const auto restart = [&](std::size_t level) -> const XmlElement& {
    return at_level(instance, "lvlOverride", level).child("startOverride");
  };
  const auto start = [&](std::size_t level) {
    return parse_size(restart(level).attribute("val"),
                      parse_size(setting_of(definition(level), "start"), 1));
  };
  const std::size_t level = std::min(parse_size(list.value("ilvl"), 0), levels - 1);
  auto& counts = counts_[abstract ? &abstract : &instance];
  if (restart(level) && used_restarts_.insert(&restart(level)).second) counts.at(level).reset();
  const std::optional<std::size_t> before = counts.at(level);
  counts.at(level) = before ? *before + 1 : start(level);
  for (std::size_t deeper = level + 1; deeper < levels; ++deeper) {
    if (level < parse_size(setting_of(definition(deeper), "lvlRestart"), levels))
      counts.at(deeper).reset();
  }
  if (setting_of(definition(level), "numFmt") == "bullet") return Item{level, ""};
  std::string label = definition(level) ? abridge(setting_of(definition(level), "lvlText"))
                                        : "%" + std::to_string(level + 1) + ".";
  const bool is_all_digits = is_on(definition(level).child("isLgl"));
  for (std::size_t each = 0; each <= level; ++each) {
    // A level that was skipped counts as begun.
    const std::size_t count = counts.at(each).value_or(start(each));
    counts.at(each) = count;
    label = replace_all(
        label, "%" + std::to_string(each + 1),
        formatted_count(count, is_all_digits ? "" : setting_of(definition(each), "numFmt")));
  }
  return Item{level, label};
}

}  // namespace myhill
