// Reads the dates that forms and quizzes export, only as far as needed to put attempts in order.
#pragma once

#include <array>
#include <optional>
#include <string_view>

namespace myhill {

// Year, month, day, hour, minute and second.
using Moment = std::array<int, 6>;

// `day_first` settles 2/1/2030. Nothing if the text is no date under that reading.
std::optional<Moment> read_moment(std::string_view text, bool day_first);

}  // namespace myhill
