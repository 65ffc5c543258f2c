#include "grader/intake/platforms/platforms.hpp"

#include <array>

#include "core/support/text.hpp"

namespace myhill {

std::span<const Platform> platforms() {
  static constexpr std::array<Platform, 5> table{{
      {"Gradescope", gradescope_recogniser},
      {"Moodle", moodle_recogniser},
      {"Blackboard", blackboard_recogniser},
      {"Brightspace", brightspace_recogniser},
      {"Canvas", canvas_recogniser},
  }};
  return table;
}

const Platform* platform_called(std::string_view name) {
  for (const Platform& platform : platforms()) {
    if (lower(platform.name) == lower(name)) return &platform;
  }
  return nullptr;
}

std::optional<PlatformFile> in_flat_download(
    const InputFile& file, std::optional<PlatformFile> (*read)(std::string_view)) {
  for (std::size_t i = file.parts.size() > 1 ? 1 : 0; i < file.parts.size(); ++i) {
    if (!has(file.parts[i], "_")) continue;
    const bool is_file =
        i + 1 == file.parts.size() || has(composed_form(file.shown), file.parts[i] + ".");
    if (auto found = is_file ? read(file.parts[i]) : std::nullopt) {
      found->depth = i;
      return found;
    }
  }
  return std::nullopt;
}

}  // namespace myhill
