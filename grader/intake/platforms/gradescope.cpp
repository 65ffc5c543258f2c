// Folders called "submission_501", beside an index that says whose each is.
#include <map>

#include "core/support/text.hpp"
#include "grader/intake/files/yaml_entries.hpp"
#include "grader/intake/names/identity_columns.hpp"
#include "grader/intake/platforms/platforms.hpp"

namespace myhill {
namespace {

bool is_index(const InputFile& file) { return file.name() == "submission_metadata.yml"; }

// Read by lines, because real exports are not valid YAML. Only the submitters matter.
std::map<std::string, std::vector<Identity>> read_index(std::string_view text) {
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
      if (names_nobody(value)) continue;
      if (content.starts_with(":name:")) person.name = value;
      if (content.starts_with(":sid:")) person.student = value;
      if (content.starts_with(":email:")) person.aliases.push_back(lower(value));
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

Recogniser gradescope_recogniser(std::span<const InputFile> files) {
  // The outermost index is the platform's; a student could hand in another.
  std::size_t index_depth = SIZE_MAX;
  for (const InputFile& file : files) {
    if (is_index(file)) index_depth = std::min(index_depth, file.parts.size());
  }
  std::map<std::string, std::vector<Identity>> submitters;
  for (const InputFile& file : files) {
    if (is_index(file) && file.parts.size() == index_depth) submitters.merge(read_index(file.text));
  }
  return [index_depth, submitters = std::move(submitters)](
             const InputFile& file) -> std::optional<PlatformFile> {
    // The index enters everyone, including those whose folder is missing.
    if (is_index(file) && file.parts.size() == index_depth && !submitters.empty()) {
      PlatformFile index{.depth = index_depth - 1, .text = ""};
      for (const auto& [folder, people] : submitters)
        index.owners.insert(index.owners.end(), people.begin(), people.end());
      return index;
    }
    for (std::size_t depth = 0; depth < file.parts.size(); ++depth) {
      if (const auto group = submitters.find(file.parts[depth]); group != submitters.end())
        return PlatformFile{group->second, depth};
    }
    return std::nullopt;
  };
}

}  // namespace myhill
