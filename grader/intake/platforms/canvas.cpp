// "name_314_9001_q1.txt" and its late, anonymous, text-entry and quiz forms.
#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/intake/platforms/platforms.hpp"
#include "grader/outline/name_words.hpp"

namespace myhill {
namespace {

bool is_number(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

// Canvas adds "-1", or a UUID, to a name that the student has uploaded before.
std::string without_suffix(std::string_view name) {
  constexpr std::size_t uuid_size = 36;
  const std::string_view stem = name.substr(0, without_extensions(name).size());
  std::size_t dash = stem.rfind('-');
  const std::string_view ending = stem.substr(stem.size() - std::min(stem.size(), uuid_size + 1));
  if (ending.size() > uuid_size && ending[0] == '-' &&
      std::count(ending.begin(), ending.end(), '-') == 5 &&
      ending.find_first_not_of("0123456789abcdef-") == std::string_view::npos) {
    dash = stem.size() - ending.size();
  } else if (dash == std::string_view::npos || stem.size() - dash > 3 ||
             !is_number(stem.substr(dash + 1))) {
    return {};
  }
  return fmt::format("{}{}", stem.substr(0, dash), name.substr(stem.size()));
}

PlatformFile owned(Identity owner, const std::string& name, bool is_late = false) {
  return {.owners = {std::move(owner)},
          .name = name,
          .name_if_renamed = without_suffix(name),
          .has_banner = name == "text.html",
          .is_late = is_late};
}

Identity canvas_identity(std::string_view name, std::string_view id) {
  return {name.empty() ? std::string(id) : fmt::format("{}_{}", name, id),
          std::string(name),
          {fmt::format("{}{}", canvas_alias, id)}};
}

std::optional<PlatformFile> read_canvas_name(std::string_view name) {
  std::vector<std::string_view> fields = split(name, '_');
  const auto from = [&](std::size_t i) {
    return std::string(name.substr(span_in(name, fields[i]).begin));
  };
  const auto is_entry = [&](std::size_t i) {
    return i + 1 == fields.size() && is_one_of(fields[i], {"text.html", "link.html"});
  };
  const auto rest_after_id = [&](std::size_t i) -> std::optional<std::string> {
    if (i + 1 < fields.size() && is_entry(i + 1)) return from(i + 1);
    if (i + 2 < fields.size() && is_number(fields[i + 1])) return from(i + 2);
    return std::nullopt;
  };
  for (std::size_t i = 1; i + 3 < fields.size(); ++i) {
    if (fields[i] != "question" || !is_number(fields[i + 1]) || !is_number(fields[i + 2])) continue;
    const std::string_view who = name.substr(0, span_in(name, fields[i - 1]).end);
    const std::size_t digits = who.find_last_not_of("0123456789") + 1;
    if (digits < who.size())
      return owned(canvas_identity(who.substr(0, digits), who.substr(digits)), from(i + 3));
  }
  const std::size_t first = is_one_of(fields[0], {"LATE", "late"}) ? 1 : 0;
  if (first + 1 < fields.size() && fields[first] == "anon") {
    if (auto rest = rest_after_id(first + 1))
      return owned({fmt::format("anon_{}", fields[first + 1])}, *rest, first == 1);
  }
  for (std::size_t i = first; i < fields.size(); ++i) {
    // A name may be all digits, and then three numbers stand in a row.
    if (!is_number(fields[i]) ||
        (i == 0 && fields.size() > 2 && is_number(fields[1]) && rest_after_id(1)))
      continue;
    auto rest = rest_after_id(i);
    if (!rest) continue;
    const std::size_t name_fields = i > 0 && is_one_of(fields[i - 1], {"LATE", "late"}) ? i - 1 : i;
    return owned(
        canvas_identity(
            name_fields == 0 ? "" : name.substr(0, span_in(name, fields[name_fields - 1]).end),
            fields[i]),
        *rest, name_fields < i);
  }
  return std::nullopt;
}

}  // namespace

Recogniser canvas_recogniser(std::span<const InputFile>) {
  return [](const InputFile& file) { return in_flat_download(file, read_canvas_name); };
}

}  // namespace myhill
