#include "grader/intake/names/timestamp.hpp"

#include <date/date.h>

#include <array>
#include <cmath>
#include <functional>
#include <sstream>
#include <vector>

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/exercise/field.hpp"
#include "grader/outline/name_words.hpp"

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

// Whether the format fits all of the text.
template <class... Into>
bool fits(const std::string& text, const char* format, Into&... into) {
  std::istringstream in(text + ";");
  return date::from_stream(in, (format + std::string(";")).c_str(), into...).good();
}

// Takes "+02:00", "-0500" or the "+1" of "GMT+1" off the end.
std::optional<std::int64_t> take_offset(std::string& text) {
  const std::size_t sign = text.find_last_of("+-");
  if (sign == std::string::npos || text.find(':') > sign) return std::nullopt;
  for (const char* format : {"%Ez", "%z"}) {
    date::fields<std::chrono::seconds> unused;
    std::string* no_name = nullptr;
    std::chrono::minutes offset{};
    auto* into = &offset;
    // After a minus, the library overflows if no number follows.
    if (!fits("+" + replace_all(text.substr(sign + 1), " ", ""), format, unused, no_name, into))
      continue;
    const std::chrono::seconds ahead = text[sign] == '-' ? -offset : offset;
    text.resize(sign);
    return ahead.count();
  }
  return std::nullopt;
}

// `numbers` are a date's three and then a time's, with a named month as the second.
std::optional<date::sys_seconds> time_of(std::vector<std::string> numbers, bool day_first) {
  constexpr std::array day_formats{"%Y %m %d %H %M %S", "%d %m %Y %H %M %S", "%d %m %y %H %M %S"};
  constexpr std::array month_formats{day_formats[0], "%m %d %Y %H %M %S", "%m %d %y %H %M %S"};
  numbers.resize(6, "0");
  for (const char* format : day_first ? day_formats : month_formats) {
    date::sys_seconds time;
    // %Y would take the 30 of 2/1/30 for a year of antiquity.
    if (fits(join(numbers, " "), format, time) && time >= date::sys_days(date::year(1000) / 1 / 1))
      return time;
  }
  return std::nullopt;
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
  std::vector<std::string> numbers;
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
      numbers.push_back(word.text);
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
  // Without a year, the hour would be taken for one.
  if (has(plain, ":")) {
    const std::vector<NameWord> words =
        name_words(std::string_view(plain).substr(0, plain.find(':')));
    const auto to_the_hour =
        std::count_if(words.begin(), words.end(), std::mem_fn(&NameWord::is_number));
    if (to_the_hour < (month ? 3 : 4)) return std::nullopt;
  }
  if (month && numbers.size() >= 2) numbers.insert(numbers.begin() + 1, std::to_string(*month));
  const auto time = numbers.size() < 3 ? std::nullopt : time_of(numbers, day_first || month);
  if (!time) return std::nullopt;
  const date::sys_days day = date::floor<date::days>(*time);
  moment.day = day.time_since_epoch().count();
  moment.second = (*time - day).count();
  if (is_afternoon) moment.second = moment.second % (12 * hour) + (*is_afternoon ? 12 * hour : 0);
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
