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

  // Those without a mark, and those whose override was for another answer.
  [[nodiscard]] std::string waiting() const;
  // These have a zero, which a person may want to change.
  [[nodiscard]] std::string unreadable() const;

 private:
  struct Item {
    std::string_view state;
    std::string body;
    std::optional<double> suggested;
    std::vector<Handed> answers{};
  };

  struct List {
    std::multimap<std::size_t, Item> items;  // by exercise
    std::unordered_map<std::string, Item*> by_content;
    std::size_t left_out = 0;
  };

  [[nodiscard]] std::string cards(const List& list) const;

  ReportContext context_;
  List waiting_, unreadable_;
};

}  // namespace myhill::html
