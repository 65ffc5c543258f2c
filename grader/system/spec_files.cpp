#include "grader/system/spec_files.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/input/usage_error.hpp"
#include "grader/spec/exercise_reader.hpp"
#include "grader/system/files.hpp"

namespace myhill {
namespace {

bool is_slip_for_any(std::string_view key, const std::vector<std::string>& known) {
  return std::any_of(known.begin(), known.end(), [&](const std::string& candidate) {
    return key.size() <= candidate.size() + 2 && edit_distance(key, candidate) <= 2;
  });
}

// Told from the text, so that a spec too broken to parse is still found and reported.
class Outline {
 public:
  explicit Outline(std::string_view text) : text_(text), is_braced_(trim(text).starts_with('{')) {
    if (is_braced_) {
      read_braced();
      return;
    }
    for (const std::string_view line : split(text, '\n')) {
      const std::string_view key = line.substr(0, line.find(':'));
      if (key.size() < line.size() && !key.empty() && !has(" \t#-", key.substr(0, 1)))
        entries_.push_back({lower(key), lower(trim(line.substr(key.size() + 1)))});
    }
  }

  [[nodiscard]] std::size_t count(std::initializer_list<std::string_view> keys) const {
    return static_cast<std::size_t>(std::count_if(
        keys.begin(), keys.end(), [&](std::string_view key) { return has_key(key); }));
  }

  // Kubernetes has a `kind`, Travis a `language` and Jekyll `defaults`. In doubt it is a spec.
  [[nodiscard]] bool is_for_another_tool() const {
    if (count({"exercises", "solutions", "mistakes"}) > 0 || has(lower(text_), "alphabet") ||
        count({"kind", "language", "prompt"}) > 1)
      return false;
    std::vector<std::string> ours = exercise_keys(nullptr, true);
    ours.insert(ours.end(), {"defaults", "exercises"});
    bool has_foreign_key = false;
    for (const auto& [key, value] : entries_) {
      if (key == "kind" && find_kind(value.substr(0, value.find(' '))) != nullptr) return false;
      has_foreign_key |= !is_slip_for_any(key, ours);
    }
    return has_foreign_key;
  }

 private:
  struct Entry {
    std::string key, value;
  };

  void read_braced() {
    try {
      for (const Value& entry : parse_document(text_).items)
        entries_.push_back({lower(entry.key), lower(entry.text)});
    } catch (const std::runtime_error&) {
      // Then no key is known to be foreign.
    }
  }

  [[nodiscard]] bool has_key(std::string_view key) const {
    if (is_braced_)
      return has(text_, fmt::format("\"{}\"", key)) || has(text_, fmt::format("{}:", key));
    return std::any_of(entries_.begin(), entries_.end(),
                       [&](const Entry& entry) { return entry.key == key; });
  }

  std::string_view text_;
  bool is_braced_;
  std::vector<Entry> entries_;
};

std::vector<std::filesystem::path> documents_below(const std::filesystem::path& folder) {
  using Entries = std::filesystem::recursive_directory_iterator;
  std::vector<std::filesystem::path> paths;
  for (auto entry = Entries(folder); entry != Entries(); ++entry) {
    if (entry->path().filename().string().starts_with('.')) {
      entry.disable_recursion_pending();
    } else if (entry->is_regular_file() &&
               is_one_of(extension_of(entry->path().string()), {"yaml", "yml", "json"})) {
      paths.push_back(entry->path());
    }
  }
  std::sort(paths.begin(), paths.end());
  return paths;
}

}  // namespace

SpecFiles find_specs(const std::filesystem::path& folder) {
  SpecFiles found;
  for (const std::filesystem::path& path : documents_below(folder)) {
    std::string text = "kind:";
    try {
      text = read_text(path);
    } catch (const UsageError&) {
      // Loading it will give the cause.
    }
    const Outline outline(text);
    if (outline.count({"answers", "student", "overrides", "results", "$id"}) > 0) continue;
    const bool is_assignment = outline.count({"exercises", "defaults"}) > 0;
    const bool is_exercise =
        outline.count({"kind", "language", "alphabet", "prompt", "solutions"}) > 0;
    if ((!is_assignment && !is_exercise) || outline.is_for_another_tool()) {
      found.others.push_back(path);
    } else {
      (is_assignment ? found.assignments : found.exercises).push_back(path);
    }
  }
  return found;
}

}  // namespace myhill
