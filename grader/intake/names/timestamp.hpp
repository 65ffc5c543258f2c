// Reads the dates that forms and quizzes export, only as far as needed to put attempts in order.
// The words of a date are looked up in tables, and its numbers must fit one of a few formats.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace myhill {

struct Moment {
  std::int64_t day = 0;                  // counted from any fixed day
  std::int64_t second = 0;               // within it, as the clock showed
  std::optional<std::int64_t> offset{};  // of the time zone, in seconds
  std::string unknown_words{};           // any of which may mean "p.m."
};

// `day_first` settles 2/1/2030. Nothing if the text is no date under that reading.
std::optional<Moment> read_moment(std::string_view text, bool day_first);

// False also where it cannot be told.
bool is_surely_before(const Moment& a, const Moment& b);

}  // namespace myhill
