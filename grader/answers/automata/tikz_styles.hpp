// TikZ's options and styles, reduced to what they say about an automaton.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "core/support/limits.hpp"

namespace myhill {

struct Look {
  struct Heads {
    bool at_start = false, at_end = false;
  };

  [[nodiscard]] bool is_state() const { return state || initial || accepting; }

  bool state = false, initial = false, accepting = false;
  bool called_start = false;  // it has a style of that name, whatever the style draws
  bool round = false, drawn = false, hidden = false, loop = false;
  std::optional<Heads> heads;
  std::vector<std::string> labels;  // given as options
  std::set<std::string> unknown;    // styles that are defined nowhere in the text
  std::set<std::string> paint;      // colours, shapes and thicknesses
};

class TikzStyles {
 public:
  explicit TikzStyles(Budget& budget) : budget_(budget) {}

  // `options` is a list without its brackets. It may define styles as well as use them.
  void apply(std::string_view options, Look& look) { apply(options, look, 0); }
  // For "every node" and its like, which apply only if they are defined.
  void apply_hook(const std::string& name, Look& look) { apply_hook(name, "", look, 0); }
  void define(const std::string& name, std::string_view options, bool append);

  // Definitions made after mark() last until restore().
  [[nodiscard]] std::size_t mark() const { return replaced_.size(); }
  void restore(std::size_t mark);

 private:
  void apply(std::string_view options, Look& look, std::size_t depth);
  void apply_one(std::string_view option, Look& look, std::size_t depth);
  bool apply_hook(const std::string& name, std::string_view argument, Look& look,
                  std::size_t depth);

  Budget& budget_;
  std::map<std::string, std::string> styles_;
  std::vector<std::pair<std::string, std::optional<std::string>>> replaced_;
};

}  // namespace myhill
