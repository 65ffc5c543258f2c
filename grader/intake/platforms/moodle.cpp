// "Student One_58_assignsubmission_file", perhaps followed by "_" and a file's name. In a team
// assignment, the name and the number are the group's.
#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/intake/platforms/platforms.hpp"

namespace myhill {
namespace {

std::optional<PlatformFile> recognise_moodle(const InputFile& file) {
  const std::string_view mark = "_assignsubmission_";
  for (std::size_t depth = 0; depth < file.parts.size(); ++depth) {
    const std::string_view part = file.parts[depth];
    const std::size_t at = part.find(mark);
    if (at == std::string_view::npos) continue;
    const std::string_view prefix = part.substr(0, at);
    const std::size_t gap = part.find('_', at + mark.size());
    Identity owner{std::string(prefix)};
    if (const std::size_t last = prefix.rfind('_');
        last != std::string_view::npos && parse_natural(prefix.substr(last + 1))) {
      owner.name = prefix.substr(0, last);
      owner.aliases = {fmt::format("{}{}", moodle_alias, prefix.substr(last + 1))};
    }
    return PlatformFile{{std::move(owner)},
                        depth,
                        std::string(gap == std::string_view::npos ? "" : part.substr(gap + 1))};
  }
  return std::nullopt;
}

}  // namespace

Recogniser moodle_recogniser(std::span<const InputFile>) { return recognise_moodle; }

}  // namespace myhill
