#include "grader/intake/sheets/row_times.hpp"

#include <algorithm>
#include <map>

#include "grader/intake/names/timestamp.hpp"

namespace myhill {

RowTimes::RowTimes(std::span<const CsvRow> sheet, std::size_t column) : column_(column) {
  for (const CsvRow& row : sheet) {
    for (const bool day_first : {false, true}) {
      if (read_moment(row[column], !day_first) && !read_moment(row[column], day_first))
        date_readings_.erase(day_first);
    }
  }
}

bool RowTimes::order(std::vector<const CsvRow*>& rows, Attempt counts) const {
  const CsvRow* agreed = nullptr;
  for (const bool day_first : date_readings_) {
    std::map<const CsvRow*, Moment> moments;
    for (const CsvRow* row : rows) {
      const std::optional<Moment> moment = read_moment((*row)[column_], day_first);
      if (!moment) return false;
      moments[row] = *moment;
    }
    const auto beats = [&](const CsvRow* a, const CsvRow* b) {
      return counts == Attempt::first ? is_surely_before(moments[a], moments[b])
                                      : is_surely_before(moments[b], moments[a]);
    };
    const CsvRow* best = rows[0];
    for (const CsvRow* row : rows) best = beats(row, best) ? row : best;
    const auto is_beaten = [&](const CsvRow* row) {
      return row->cells == best->cells || beats(best, row);
    };
    if (!std::all_of(rows.begin(), rows.end(), is_beaten) || (agreed != nullptr && agreed != best))
      return false;
    agreed = best;
  }
  if (agreed == nullptr) return false;
  std::iter_swap(std::find(rows.begin(), rows.end(), agreed),
                 counts == Attempt::first ? rows.begin() : rows.end() - 1);
  return true;
}

}  // namespace myhill
