// Orders the rows of a sheet by their times, under every reading of the dates that fits them all.
#pragma once

#include <set>
#include <span>

#include "grader/input/csv.hpp"
#include "grader/intake/files/submission.hpp"

namespace myhill {

class RowTimes {
 public:
  RowTimes(std::span<const CsvRow> sheet, std::size_t column);

  // Moves the row that `counts`, the first or the last, to that end. False if it is in doubt.
  bool order(std::vector<const CsvRow*>& rows, Attempt counts) const;

 private:
  std::size_t column_;
  std::set<bool> date_readings_{false, true};  // whether the day comes first
};

}  // namespace myhill
