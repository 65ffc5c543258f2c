// A key is never guessed at. Where a spec can be read in several ways, its reader reports a fork
// and takes the way that it was told to. spec/key_readings.hpp has the exercise read in each way.
#pragma once

#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "grader/input/place.hpp"

namespace myhill {

// Something in a spec that was read, but perhaps not as it was meant.
struct SpecWarning {
  std::string_view code;
  std::string text;
  Place place;
  bool is_problem = false;
  std::string remedy{};  // may quote the key, so only `verify` shows it
};

struct SpecFork {
  enum class Is : std::uint8_t {
    ambiguous,
    likely_first,   // settled if the spec's own examples rule out the other ways
    empty_numeral,  // whether ε is a numeral: no fault, and the examples may settle it either way
  };

  std::uint32_t id;  // the same each time that the spec is read
  std::size_t ways;
  Is is;
  SpecWarning warning{};
};

// By a fork's id. One that is absent goes its first way.
using Ways = std::map<std::uint32_t, std::size_t>;

class SpecForks {
 public:
  explicit SpecForks(Ways ways) : ways_(std::move(ways)) {}

  [[nodiscard]] std::size_t way_of(std::uint32_t id) const {
    const auto found = ways_.find(id);
    return found == ways_.end() ? 0 : found->second;
  }

  std::size_t choose(SpecFork fork) {
    const std::size_t way = std::min(way_of(fork.id), fork.ways - 1);
    const auto is_same = [&](const SpecFork& known) { return known.id == fork.id; };
    if (std::none_of(met_.begin(), met_.end(), is_same)) met_.push_back(std::move(fork));
    return way;
  }

  [[nodiscard]] const std::vector<SpecFork>& met() const { return met_; }

 private:
  Ways ways_;
  std::vector<SpecFork> met_;
};

}  // namespace myhill
