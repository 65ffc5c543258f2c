// What Word shows without storing it in the text: inherited settings, and the numbers of lists.
#pragma once

#include <array>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "grader/office/package.hpp"

namespace myhill {

// Sets of properties, of which the first that has a setting decides it.
struct WordProperties {
  [[nodiscard]] const XmlElement& operator[](std::string_view name) const;
  [[nodiscard]] std::string_view value(std::string_view name) const {
    return (*this)[name].attribute("val");
  }

  std::vector<const XmlElement*> layers{};
};

class WordStyles {
 public:
  explicit WordStyles(const Package& package);

  // Adds the "pPr" or the "rPr" of a style, and of those on which it is based.
  void inherit(std::string_view style, std::string_view group, WordProperties& into) const;
  [[nodiscard]] std::optional<std::size_t> heading_level(const WordProperties& paragraph) const;

  struct Item {
    std::size_t level;
    std::string label;  // empty for a bullet
  };
  // Counts the paragraph, if it is in a list.
  std::optional<Item> count(const WordProperties& paragraph);

 private:
  static constexpr std::size_t levels = 9;

  [[nodiscard]] const XmlElement& abstract_list_of(const XmlElement& instance) const;

  XmlElement styles_, numbering_;
  ElementIndex style_by_id_, instance_by_id_, abstract_by_id_;
  // The instances of one abstract list count together.
  std::map<const XmlElement*, std::array<std::optional<std::size_t>, levels>> counts_;
  std::set<const XmlElement*> used_restarts_;
};

}  // namespace myhill
