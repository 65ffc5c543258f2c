// "4711-902 - Student One - Feb 1, 2030 915 AM - q1.txt", or a folder without the last part.
#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/intake/platforms/platforms.hpp"

namespace myhill {
namespace {

std::optional<PlatformFile> recognise_brightspace(const InputFile& file) {
  for (std::size_t depth = 0; depth < file.parts.size(); ++depth) {
    std::string_view rest = file.parts[depth];
    const auto take_field = [&] {
      const std::string_view field = rest.substr(0, rest.find(" - "));
      rest.remove_prefix(std::min(rest.size(), field.size() + 3));
      return field;
    };
    const std::string_view numbers = take_field();
    const std::size_t dash = numbers.find('-');
    if (dash == std::string_view::npos || !parse_natural(numbers.substr(0, dash)) ||
        !parse_natural(numbers.substr(dash + 1)))
      continue;
    const std::string_view name = take_field();
    const std::string_view time = take_field();
    if (!has(time, " 20")) continue;
    return PlatformFile{{{fmt::format("{}_{}", name, numbers.substr(0, dash)),
                          std::string(name),
                          {fmt::format("{} - {} - {}", numbers, name, time)}}},
                        depth,
                        std::string(rest)};
  }
  return std::nullopt;
}

}  // namespace

Recogniser brightspace_recogniser(std::span<const InputFile>) { return recognise_brightspace; }

}  // namespace myhill
