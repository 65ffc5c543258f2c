#include "grader/office/number_format.hpp"

#include <date/date.h>
#include <fmt/format.h>

#include <cmath>
#include <sstream>

#include "core/support/text.hpp"

namespace myhill {
namespace {

// The part of a format for numbers that are not negative.
struct NumberFormat {
  explicit NumberFormat(std::string_view code) {
    while (!code.empty() && code[0] != ';') {
      const char sign = code[0];
      code.remove_prefix(1);
      std::size_t size = 0;
      if (sign == '"' || sign == '[')
        size = std::min(code.find(sign == '"' ? '"' : ']'), code.size());
      if (holds(std::string_view("\\_*"), sign) && !code.empty()) size = character_at(code, 0).size;
      if (sign == '"' || sign == '\\') shown += code.substr(0, size);
      if (!holds(std::string_view("\"[\\_*"), sign)) take(sign);
      code.remove_prefix(std::min(size + (sign == '"' || sign == '[' ? 1 : 0), code.size()));
    }
  }

  void take(char sign) {
    signs += sign;
    if (sign == ',') return;
    if (sign == '.' && point == std::string::npos) point = shown.size();
    if (holds(std::string_view("0#?"), sign))
      (point == std::string::npos ? digits : decimals).push_back(shown.size());
    shown += sign;
  }

  [[nodiscard]] bool has_any(std::string_view of) const {
    return signs.find_first_of(of) != std::string::npos;
  }

  // The digits go into their places from the point outwards.
  [[nodiscard]] std::string filled_with(double number) const {
    std::string text = shown;
    std::string all = fmt::format("{:.{}f}", std::abs(number), decimals.size());
    bool is_trailing = true;
    for (auto place = decimals.rbegin(); place != decimals.rend(); ++place, all.pop_back()) {
      is_trailing &= all.back() == '0' && shown[*place] != '0';
      text.replace(*place, 1, is_trailing ? 0 : 1, all.back());
    }
    all.resize(all[0] == '0' ? 0 : std::min(all.find('.'), all.size()));
    for (std::size_t i = digits.size(); i-- > 0;) {
      const std::size_t rest = i == 0 || all.empty() ? 0 : all.size() - 1;
      text.replace(digits[i], 1, all.empty() && shown[digits[i]] == '0' ? "0" : all.substr(rest));
      all.resize(rest);
    }
    return (number < 0 ? "-" : "") + std::string(trim(text));
  }

  std::string shown, signs;                   // with and without its fixed text
  std::vector<std::size_t> digits, decimals;  // places in `shown`
  std::size_t point = std::string::npos;
};

std::string as_a_date(double days, bool counts_from_1904) {
  using namespace date::literals;
  const date::sys_seconds time =
      date::sys_days(counts_from_1904 ? 1904_y / 1 / 1 : 1899_y / 12 / 30) +
      std::chrono::seconds(std::llround(days * 86'400));
  return date::format(std::locale::classic(),
                      days < 1                   ? "%T"
                      : days == std::floor(days) ? "%F"
                                                 : "%F %T",
                      time);
}

}  // namespace

std::string_view built_in_format(std::size_t id) {
  if (id == 1 || id == 3 || id == 37 || id == 38) return "0";
  if (id == 2 || id == 4 || id == 39 || id == 40) return "0.00";
  if (id == 9 || id == 10) return id == 9 ? "0%" : "0.00%";
  const bool is_a_date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) ||
                         (id >= 45 && id <= 58 && id != 48 && id != 49);
  return is_a_date ? "ymd" : "";
}

std::string formatted_number(std::string_view stored, std::string_view format,
                             bool counts_from_1904) {
  constexpr double last_day = 2'958'465;
  stored = trim(stored);
  double number = 0;
  std::istringstream in{std::string(stored)};
  in.imbue(std::locale::classic());
  if (!(in >> number) || !std::isfinite(number)) return std::string(stored);
  const NumberFormat parsed(has(lower(format), "general") ? "" : format.substr(0, 255));
  if (parsed.has_any("ymdhsYMDHS") && number >= 0 && number <= last_day)
    return as_a_date(number, counts_from_1904);
  // A workbook keeps 15 digits.
  if (parsed.digits.empty() || parsed.has_any("Ee/ymdhs") || std::abs(number) >= 1e15)
    return fmt::format("{:.15G}", number);
  return parsed.filled_with(parsed.has_any("%") ? 100 * number : number);
}

}  // namespace myhill
