// The answers that a person should look at, exercise by exercise. Those that are the same, and were
// held for the same reason, are shown and marked together.
#pragma once

#include <map>
#include <unordered_map>

#include "grader/report/html/parts.hpp"

namespace myhill::html {

class Queue {
 public:
  explicit Queue(const ReportContext& context) : context_(context) {}

  // Passes over a mark that needs nobody.
  void add(const MarkedStudent& student, std::size_t position, std::size_t exercise);

  // Every answer without a score, with the unreadable ones last.
  [[nodiscard]] std::string waiting() const;
  // The unreadable answers that were given 0 unasked, which a person may want to change.
  [[nodiscard]] std::string zeroed() const;
  [[nodiscard]] bool has_unreadable() const {
    return !unreadable_.items.empty() || !zeroed_.items.empty();
  }

 private:
  static constexpr std::size_t most_waiting = 2000;

  struct Item {
    std::string_view state;
    std::string body;
    std::optional<double> suggested;
    bool has_computed_score;
    std::vector<Handed> answers{};
  };

  struct List {
    std::size_t most_items;
    std::multimap<std::size_t, Item> items{};  // by exercise
    std::unordered_map<std::string, Item*> by_content{};
    // They have no card, but are counted, and can be given 0.
    std::map<std::size_t, std::vector<Handed>> left_out{};
  };

  [[nodiscard]] std::string cards(const List& list) const;

  ReportContext context_;
  List doubtful_{most_waiting}, unreadable_{most_listed}, zeroed_{most_listed};
};

}  // namespace myhill::html
