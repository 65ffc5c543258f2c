#include "grader/spec/limit_settings.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"

namespace myhill {
namespace {

struct NamedLimit {
  const char* name;
  std::uint64_t Limits::*member;
};

constexpr NamedLimit named_limits[] = {{"answer_bytes", &Limits::answer_bytes},
                                       {"nesting", &Limits::nesting},
                                       {"repeat", &Limits::repeat},
                                       {"states", &Limits::states},
                                       {"work", &Limits::work},
                                       {"alias_bytes", &Limits::alias_bytes},
                                       {"file_bytes", &Limits::file_bytes},
                                       {"archive_bytes", &Limits::archive_bytes},
                                       {"archive_files", &Limits::archive_files},
                                       {"archive_depth", &Limits::archive_depth}};

constexpr std::uint64_t highest = 1'000'000'000'000'000;

std::vector<std::string> names() {
  std::vector<std::string> all;
  for (const NamedLimit& limit : named_limits) all.emplace_back(limit.name);
  return all;
}

}  // namespace

void apply_limits(Limits& limits, const Field& field) {
  field.allow_only(names());
  for (const NamedLimit& limit : named_limits) {
    if (const auto entry = field.find(limit.name))
      limits.*limit.member = entry->natural(1, highest);
  }
}

void apply_limits(Limits& limits, const LimitSettings& settings) {
  for (const std::string& setting : settings) {
    std::vector<std::string_view> sides = split(setting, '=');
    const bool only_lowers = sides[0].ends_with('<');
    if (only_lowers) sides[0].remove_suffix(1);
    const auto* limit = std::find_if(std::begin(named_limits), std::end(named_limits),
                                     [&](const NamedLimit& each) { return each.name == sides[0]; });
    if (limit == std::end(named_limits)) {
      throw UsageError(fmt::format("there is no limit {}.{} The limits are: {}.", quote(sides[0]),
                                   suggestion(sides[0], names()), join(names(), ", ")));
    }
    const auto value = sides.size() == 2 ? parse_natural(sides[1]) : std::nullopt;
    if (!value || *value == 0 || *value > highest)
      throw UsageError(fmt::format("write the limit as {}=NUMBER, with a number from 1 to {}.",
                                   limit->name, highest));
    limits.*limit->member = only_lowers ? std::min(*value, limits.*limit->member) : *value;
  }
}

}  // namespace myhill
