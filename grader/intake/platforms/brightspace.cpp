#include <fmt/format.h>

#include <functional>

#include "core/support/text.hpp"
#include "grader/intake/platforms/platforms.hpp"
#include "grader/outline/name_words.hpp"

namespace myhill {
namespace {

struct BrightspaceName {
  std::string_view numbers, name, time, file;
};

// "4711-902 - Student One - Feb 1, 2030 915 AM - q1.txt", or a folder without the last part.
std::optional<BrightspaceName> read_brightspace_name(std::string_view rest) {
  const auto take_field = [&] {
    const std::string_view field = rest.substr(0, rest.find(" - "));
    rest.remove_prefix(std::min(rest.size(), field.size() + 3));
    return field;
  };
  const std::string_view numbers = take_field();
  const std::size_t dash = numbers.find('-');
  if (dash == std::string_view::npos || !parse_natural(numbers.substr(0, dash)) ||
      !parse_natural(numbers.substr(dash + 1)))
    return std::nullopt;
  std::string_view name = take_field();
  std::string_view time = take_field();
  for (; !has(time, " 20") && !rest.empty(); time = take_field()) name = through(name, time);
  return has(time, " 20") ? std::optional<BrightspaceName>({numbers, name, time, rest})
                          : std::nullopt;
}

std::optional<PlatformFile> recognise_brightspace(const InputFile& file) {
  for (std::size_t depth = 0; depth < file.parts.size(); ++depth) {
    const std::optional<BrightspaceName> found = read_brightspace_name(file.parts[depth]);
    if (!found) continue;
    const auto& [numbers, name, time, rest] = *found;
    return PlatformFile{{{fmt::format("{}_{}", name, numbers.substr(0, numbers.find('-'))),
                          std::string(name),
                          {fmt::format("{} - {} - {}", numbers, name, time)}}},
                        depth,
                        std::string(rest)};
  }
  return std::nullopt;
}

}  // namespace

std::string brightspace_time(std::string_view name) {
  const std::optional<BrightspaceName> found = read_brightspace_name(name);
  std::string time(found ? found->time : "");
  const std::vector<NameWord> words = name_words(time);
  const auto clock = std::find_if(words.rbegin(), words.rend(), std::mem_fn(&NameWord::is_number));
  if (clock != words.rend() && clock->place.end - clock->place.begin > 2)
    time.insert(clock->place.end - 2, ":");
  return time;
}

Recogniser brightspace_recogniser(std::span<const InputFile>) { return recognise_brightspace; }

}  // namespace myhill
