#include "grader/intake/names/timestamp.hpp"

#include <array>
#include <chrono>
#include <cmath>
#include <vector>

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/exercise/field.hpp"
#include "grader/intake/files/name_words.hpp"

namespace myhill {
namespace {

constexpr std::int64_t hour = 3600;
constexpr std::int64_t whole_day = 24 * hour;

// How the names begin, without accents, in English, German, Dutch, the Nordic and Romance
// languages, Polish, Turkish and Russian.
constexpr std::array<std::string_view, 12> months{
    "jan ene gen stycz ocak янв",  "feb fev lut subat фев",
    "mar mrz maa mrt мар",         "apr avr abr kwie nisan апр",
    "may mai mag mei maj мая маи", "jun juin giu czerw haziran июн",
    "jul juil lug lip temmuz июл", "aug aou ago sierp agustos авг",
    "sep set wrze eylul сен",      "oct okt ott out pazdz ekim окт",
    "nov listopad kas ноя",        "dec dez dic grud aral дек"};
constexpr std::string_view before_noon = "am vorm fm πμ 上午 凌晨 早上 午前 오전 ص oo sa дп";
constexpr std::string_view after_noon = "pm nachm em μμ 下午 中午 晚上 午後 오후 م os ch пп";
constexpr std::string_view fillers =
    "t h de a as las at um uhr kl st nd rd th er o clock г 年 月 日 时 時 分 秒 년 월 일 시 분";

constexpr std::array<std::pair<std::string_view, int>, 9> zones{{{"z utc gmt wet", 0},
                                                                 {"cet mez bst", 1},
                                                                 {"cest mesz eet", 2},
                                                                 {"eest", 3},
                                                                 {"edt", -4},
                                                                 {"est cdt", -5},
                                                                 {"cst mdt", -6},
                                                                 {"mst pdt", -7},
                                                                 {"pst", -8}}};

std::optional<int> month_named(std::string_view word) {
  for (std::size_t month = 0; month < months.size(); ++month) {
    for (const std::string_view beginning : split(months[month], ' ')) {
      if (word.starts_with(beginning)) return static_cast<int>(month) + 1;
    }
  }
  return std::nullopt;
}

// A workbook stores the days since 1900.
std::optional<Moment> from_count(double days) {
  if (days < 30'000 || days > 80'000) return std::nullopt;
  const std::int64_t seconds = std::llround((days - 25'569) * whole_day);
  return Moment{seconds / whole_day, seconds % whole_day};
}

// Takes "+02:00", "-0500" or the "+1" of "GMT+1" off the end.
std::optional<std::int64_t> take_offset(std::string& text) {
  const std::size_t sign = text.find_last_of("+-");
  if (sign == std::string::npos || text.find(':') > sign) return std::nullopt;
  const std::string digits = replace_all(trim(std::string_view(text).substr(sign + 1)), ":", "");
  const auto number = static_cast<std::int64_t>(parse_natural(digits).value_or(0));
  if (!parse_natural(digits) || digits.size() > 4) return std::nullopt;
  const std::int64_t offset =
      digits.size() > 2 ? number / 100 * hour + number % 100 * 60 : number * hour;
  const bool is_behind = text[sign] == '-';
  text.resize(sign);
  return is_behind ? -offset : offset;
}

std::optional<std::int64_t> day_number(int year, int month, int day) {
  if (month > 12 || day > 31 || year > 9999) return std::nullopt;
  const std::chrono::year_month_day date{std::chrono::year(year < 100 ? year + 2000 : year),
                                         std::chrono::month(static_cast<unsigned>(month)),
                                         std::chrono::day(static_cast<unsigned>(day))};
  if (!date.ok()) return std::nullopt;
  return std::chrono::sys_days(date).time_since_epoch().count();
}

}  // namespace

std::optional<Moment> read_moment(std::string_view text, bool day_first) {
  if (const std::optional<double> count = parse_amount(trim(text))) return from_count(*count);
  std::string plain = lower(without_accents(compatibility_form(text.substr(0, 120))));
  for (const std::string_view half : {"a", "p", "π", "μ"}) {
    for (const std::string_view ending : {".m", ". m", ".μ", ". μ"})
      plain = replace_all(plain, std::string(half).append(ending),
                          std::string(half).append(trim(ending.substr(1))));
  }
  Moment moment;
  moment.offset = take_offset(plain);
  std::vector<int> numbers;
  std::optional<int> month;
  std::optional<bool> is_afternoon;
  for (const NameWord& word : name_words(plain)) {
    // A weekday may begin like a month, but comes before it.
    const std::optional<int> named = numbers.size() < 2 ? month_named(word.text) : std::nullopt;
    const auto zone = std::find_if(zones.begin(), zones.end(), [&](const auto& each) {
      return is_listed(word.text, each.first);
    });
    std::string_view rest = word.text;
    consume(rest, "日");
    if (word.is_number()) {
      numbers.push_back(static_cast<int>(*parse_natural(word.text.substr(0, 6))));
    } else if (named) {
      month = named;
    } else if (numbers.size() >= 2 &&
               (is_listed(rest, before_noon) || is_listed(rest, after_noon))) {
      is_afternoon = is_listed(rest, after_noon);
    } else if (zone != zones.end()) {
      moment.offset = moment.offset.value_or(0) + zone->second * hour;
    } else if (!numbers.empty() && !is_listed(word.text, fillers)) {
      // With its month unknown, the numbers of a date would be taken for each other.
      if (numbers.size() == 1 && !month) return std::nullopt;
      moment.unknown_words += word.text + " ";
    }
  }
  if (month && numbers.size() >= 2) numbers.insert(numbers.begin() + 1, *month);
  if (numbers.size() < 3) return std::nullopt;
  numbers.resize(6);
  day_first |= month.has_value();
  const auto day = numbers[0] > 31 ? day_number(numbers[0], numbers[1], numbers[2])
                                   : day_number(numbers[2], numbers[day_first ? 1 : 0],
                                                numbers[day_first ? 0 : 1]);
  if (!day || numbers[3] > 24 || numbers[4] > 59 || numbers[5] > 60) return std::nullopt;
  if (is_afternoon) numbers[3] = numbers[3] % 12 + (*is_afternoon ? 12 : 0);
  moment.day = *day;
  moment.second = numbers[3] * hour + numbers[4] * 60 + numbers[5];
  return moment;
}

bool is_surely_before(const Moment& a, const Moment& b) {
  const std::int64_t gap = (b.day - a.day) * whole_day + b.second - a.second;
  if (a.offset.has_value() != b.offset.has_value()) return gap > whole_day;
  // On a twelve-hour clock, 12:30 comes before 1:00.
  const bool may_wrap =
      !a.unknown_words.empty() && (a.second / hour == 12) != (b.second / hour == 12);
  if (a.day == b.day && (a.unknown_words != b.unknown_words || may_wrap)) return false;
  return gap - b.offset.value_or(0) + a.offset.value_or(0) > 0;
}

}  // namespace myhill
