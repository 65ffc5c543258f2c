#include "grader/intake/platforms.hpp"

#include <fmt/core.h>

#include "core/support/text.hpp"
#include "grader/intake/yaml_entries.hpp"

namespace myhill {
namespace {

struct Component {
  Identity owner;
  std::string rest;
};

bool is_number(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

// "Student One_58_assignsubmission_file", perhaps followed by "_" and a file's name.
std::optional<Component> moodle_component(std::string_view name) {
  const std::string_view mark = "_assignsubmission_";
  const std::size_t at = name.find(mark);
  if (at == std::string_view::npos) return std::nullopt;
  const std::string_view prefix = name.substr(0, at);
  const std::string_view plugin_and_rest = name.substr(at + mark.size());
  const std::size_t gap = plugin_and_rest.find('_');
  Component component{
      {std::string(prefix)},
      std::string(gap == std::string_view::npos ? "" : plugin_and_rest.substr(gap + 1))};
  if (const std::size_t last = prefix.rfind('_');
      last != std::string_view::npos && is_number(prefix.substr(last + 1))) {
    component.owner.name = prefix.substr(0, last);
    component.owner.aliases = {fmt::format("{}{}", moodle_alias, prefix.substr(last + 1))};
  }
  return component;
}

Identity canvas_identity(std::string_view name, std::string_view id) {
  return {name.empty() ? std::string(id) : fmt::format("{}_{}", name, id),
          std::string(name),
          {fmt::format("{}{}", canvas_alias, id)}};
}

// "name_314_9001_q1.txt" and its late, anonymous, text-entry and quiz forms.
std::optional<Component> canvas_component(std::string_view name) {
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
      return Component{canvas_identity(who.substr(0, digits), who.substr(digits)), from(i + 3)};
  }
  const std::size_t first = is_one_of(fields[0], {"LATE", "late"}) ? 1 : 0;
  if (first + 1 < fields.size() && fields[first] == "anon") {
    if (auto rest = rest_after_id(first + 1))
      return Component{{fmt::format("anon_{}", fields[first + 1])}, std::move(*rest)};
  }
  for (std::size_t i = first; i < fields.size(); ++i) {
    // A name may be all digits, and then three numbers stand in a row.
    if (!is_number(fields[i]) ||
        (i == 0 && fields.size() > 2 && is_number(fields[1]) && rest_after_id(1)))
      continue;
    auto rest = rest_after_id(i);
    if (!rest) continue;
    const std::size_t name_fields = i > 0 && is_one_of(fields[i - 1], {"LATE", "late"}) ? i - 1 : i;
    return Component{
        canvas_identity(
            name_fields == 0 ? "" : name.substr(0, span_in(name, fields[name_fields - 1]).end),
            fields[i]),
        std::move(*rest)};
  }
  return std::nullopt;
}

// Read by lines, because real exports are not valid YAML. Only the submitters matter.
std::map<std::string, std::vector<Identity>> gradescope_submitters(std::string_view text) {
  std::map<std::string, std::vector<Identity>> submitters;
  std::vector<Identity>* group = nullptr;
  bool in_submitters = false;
  for (const Line& line : numbered_lines(text)) {
    std::string_view content = line.text;
    if (content.starts_with("submission_") && trim(content).ends_with(':')) {
      group = &submitters[std::string(content.substr(0, content.find(':')))];
      in_submitters = false;
    } else if (content.starts_with("  :")) {
      in_submitters = group != nullptr && group->empty() && trim(content) == ":submitters:";
    } else if (in_submitters) {
      if (consume(content, "  - ")) group->emplace_back();
      content = trim(content);
      const std::size_t colon = content.find(':', 1);
      if (group->empty() || colon == std::string_view::npos) continue;
      const std::string value(
          trim(text_of({"", line, trim(content.substr(colon + 1)), {}}, {}).text));
      Identity& person = group->back();
      if (content.starts_with(":name:")) person.name = value;
      if (content.starts_with(":sid:")) person.student = value;
      if (content.starts_with(":email:") && !value.empty()) person.aliases.push_back(value);
    }
  }
  for (auto& [folder, people] : submitters) {
    if (people.empty()) people.emplace_back();
    for (Identity& person : people) {
      if (person.student.empty())
        person.student = !person.aliases.empty() ? person.aliases[0]
                         : !person.name.empty()  ? person.name
                                                 : folder;
    }
  }
  return submitters;
}

}  // namespace

Platforms::Platforms(const std::vector<InputFile>& files) {
  // The outermost index is the platform's; a student could hand in another.
  const InputFile* index = nullptr;
  for (const InputFile& file : files) {
    if (is_index(file) && (index == nullptr || file.parts.size() < index->parts.size()))
      index = &file;
  }
  for (const InputFile& file : files) {
    if (is_index(file) && file.parts.size() == index->parts.size())
      submitters_.merge(gradescope_submitters(file.text));
  }
}

std::optional<PlatformFile> Platforms::recognise(const InputFile& file) const {
  const auto rest_from = [&](std::size_t i) {
    return std::vector(file.parts.begin() + static_cast<std::ptrdiff_t>(i), file.parts.end());
  };
  const auto found = [&](Component component, std::size_t i) {
    PlatformFile result{{std::move(component.owner)}, rest_from(i + 1)};
    if (!component.rest.empty() || result.parts.empty())
      result.parts.insert(result.parts.begin(), std::move(component.rest));
    return result;
  };
  for (std::size_t i = 0; i < file.parts.size(); ++i) {
    if (const auto group = submitters_.find(file.parts[i]);
        group != submitters_.end() && i + 1 < file.parts.size())
      return PlatformFile{group->second, rest_from(i + 1)};
    if (auto component = moodle_component(file.parts[i])) return found(std::move(*component), i);
  }
  // Canvas's download is flat, so its names belong to files and to students' archives.
  for (std::size_t i = file.parts.size() > 1 ? 1 : 0; i < file.parts.size(); ++i) {
    const bool is_file = i + 1 == file.parts.size() || has(file.shown, file.parts[i] + ".");
    if (auto component = is_file ? canvas_component(file.parts[i]) : std::nullopt)
      return found(std::move(*component), i);
  }
  return std::nullopt;
}

}  // namespace myhill
