#include "grader/intake/names/traits.hpp"

#include <fmt/format.h>

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/intake/names/identity_columns.hpp"
#include "grader/intake/names/timestamp.hpp"
#include "grader/outline/name_words.hpp"

namespace myhill {
namespace {

constexpr std::size_t most_words_in_a_name = 7;

// "2.5", "3 / 5" or "80%". An id such as 2030/117 or 30.117 has longer numbers.
bool is_a_score(std::string_view value) {
  if (value.find_first_not_of("0123456789.,/% ") != std::string_view::npos ||
      value.find_first_of(".,/%") == std::string_view::npos)
    return false;
  const auto is_points = [](std::string_view number) {
    const std::size_t point = std::min(number.find_first_of(".,%"), number.size());
    return point <= 3 && number.size() - point <= 3;
  };
  const std::vector<std::string_view> numbers = split(value, '/');
  return numbers.size() <= 2 && std::all_of(numbers.begin(), numbers.end(),
                                            [&](auto number) { return is_points(trim(number)); });
}

// A date alone may be a birthday. A workbook holds a time as days with a long fraction.
bool is_a_time_of_day(std::string_view value) {
  const std::size_t colon = value.find(':');
  if (colon == std::string_view::npos)
    return value.find('.') == 5 && value.size() > 9 && parse_natural(value.substr(6, 4)) &&
           read_moment(value, true);
  return colon > 0 && is_digit(value[colon - 1]) && parse_natural(value.substr(colon + 1, 2));
}

// A lab's hour has no date.
bool is_a_timestamp(std::string_view value) {
  if (!is_a_time_of_day(value)) return false;
  const std::vector<std::string> words = words_of(value);
  const auto is_a_year = [](const std::string& word) {
    return word.size() >= 4 && parse_natural(word.substr(0, 4));
  };
  return read_moment(value, true) || read_moment(value, false) ||
         std::any_of(words.begin(), words.end(), is_a_year);
}

// Many share a name, so beside one alone, even a remark or a time of day counts.
bool might_tell_namesakes_apart(std::string_view value) {
  return !is_no_id(value) && value.find_first_of("\n*|^{") == std::string_view::npos &&
         !is_a_score(value) && !is_a_timestamp(value);
}

const Trait* trait_from(const Identity& who, const std::string& source) {
  const auto found = std::find_if(who.traits.begin(), who.traits.end(),
                                  [&](const Trait& trait) { return *trait.source == source; });
  return found == who.traits.end() ? nullptr : &*found;
}

}  // namespace

bool is_time_or_score(std::string_view header) {
  const std::string_view text = trim(header);
  return text.starts_with("Points - ") || text.starts_with("Feedback - ") ||
         text.ends_with("[Score]") || text.ends_with("[Feedback]") || text.starts_with("Grade/") ||
         is_listed(loose_name(header),
                   "timestamp starttime completiontime lastmodifiedtime state status startedon "
                   "started completed timetaken duration score totalscore totalpoints quizfeedback "
                   "feedback attempt grade maximumgrade gradecanbechanged lastmodifiedsubmission "
                   "lastmodifiedgrade marker feedbackcomments date totaldepuntos puntuación "
                   "gesamtpunktzahl punkte horadelaúltimamodificación responseid progress "
                   "durationinseconds finished");
}

bool might_identify(std::string_view value) {
  value = trim(value);
  return !is_a_time_of_day(value) && might_tell_namesakes_apart(value) &&
         static_cast<std::size_t>(std::count(value.begin(), value.end(), ' ')) <
             most_words_in_a_name;
}

bool has_real_id(const Identity& who) {
  return has_account(who) || (who.student != who.name && is_id_like(who.student));
}

std::string trait_key(std::string_view value) { return loose_name(without_accents(value)); }

void add_trait(Identity& who, std::shared_ptr<const std::string> source, std::string_view value) {
  const bool has_id = has_real_id(who);
  const bool identifies = has_id ? might_identify(value) : might_tell_namesakes_apart(trim(value));
  if (identifies || !has_id)
    who.traits.push_back({std::move(source), abridge(trim(value), 200), identifies});
}

void merge_traits(Identity& who, const Identity& same) {
  for (const Trait& trait : same.traits) {
    if (trait_from(who, *trait.source) == nullptr) who.traits.push_back(trait);
  }
}

std::string differing_trait(const Identity& a, const Identity& b) {
  for (const Trait& one : a.traits) {
    const Trait* other = trait_from(b, *one.source);
    if (other != nullptr && (one.identifies || other->identifies) && other->value != one.value &&
        trait_key(other->value) != trait_key(one.value))
      return fmt::format("{} and {} in the {}", quote(one.value), quote(other->value), *one.source);
  }
  return {};
}

}  // namespace myhill
