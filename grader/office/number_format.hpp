// The number in a workbook's cell as a person sees it.
#pragma once

#include <string>
#include <string_view>

namespace myhill {

// The code of a format that workbooks know by its number alone.
std::string_view built_in_format(std::size_t id);

// Padding, decimals, percentages and fixed text follow the format's code. Any date is written as
// 2030-02-01 21:15:00, which has one reading. Digits are never grouped, as ids have no commas.
std::string formatted_number(std::string_view stored, std::string_view format,
                             bool counts_from_1904);

}  // namespace myhill
