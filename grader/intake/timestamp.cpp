#include "grader/intake/timestamp.hpp"

#include <string>
#include <vector>

#include "core/support/text.hpp"

namespace myhill {

std::optional<Moment> read_moment(std::string_view text, bool day_first) {
  const std::string small = lower(text.substr(0, 80));
  std::vector<int> numbers;
  for (std::size_t at = 0; at < small.size(); ++at) {
    if (!is_digit(small[at])) continue;
    const std::size_t end = std::min(small.find_first_not_of("0123456789", at), small.size());
    numbers.push_back(
        static_cast<int>(*parse_natural(small.substr(at, std::min<std::size_t>(end - at, 6)))));
    at = end;
  }
  const std::string_view months = "janfebmaraprmayjunjulaugsepoctnovdec";
  for (int month = 1; month <= 12 && numbers.size() >= 2; ++month) {
    if (!has(small, months.substr(static_cast<std::size_t>(month - 1) * 3, 3))) continue;
    numbers.insert(numbers.begin() + 1, month);
    day_first = true;
    break;
  }
  if (numbers.size() < 3) return std::nullopt;
  numbers.resize(6);
  Moment moment{numbers[0], numbers[1], numbers[2], numbers[3], numbers[4], numbers[5]};
  if (moment[0] < 100) {
    moment[0] = numbers[2] < 100 ? numbers[2] + 2000 : numbers[2];
    moment[1] = numbers[day_first ? 1 : 0];
    moment[2] = numbers[day_first ? 0 : 1];
  }
  if (has(small, "am") || has(small, "pm"))
    moment[3] = moment[3] % 12 + (has(small, "pm") ? 12 : 0);
  const bool valid = moment[1] >= 1 && moment[1] <= 12 && moment[2] >= 1 && moment[2] <= 31;
  return valid ? std::optional(moment) : std::nullopt;
}

}  // namespace myhill
