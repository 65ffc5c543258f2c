#include "grader/intake/files/roots.hpp"

#include <map>
#include <set>

#include "core/notation/text/prose.hpp"
#include "grader/intake/files/archive.hpp"
#include "grader/outline/name_words.hpp"
#include "grader/system/files.hpp"

namespace myhill {
namespace {

namespace fs = std::filesystem;

bool says_whose_it_is(const fs::path& path) {
  const std::string name = without_archive_extension(path.filename().string());
  return is_listed(extension_of(name), "csv tsv xlsx jsonl ndjson") ||
         !personal_part(without_extensions(name), "").empty();
}

bool lies_in(const fs::path& path, const fs::path& folder) {
  return std::mismatch(folder.begin(), folder.end(), path.begin(), path.end()).first ==
         folder.end();
}

}  // namespace

std::vector<Root> roots_of(const std::vector<std::string>& paths) {
  std::map<fs::path, std::uint32_t> arguments;
  for (std::uint32_t i = 0; i < paths.size(); ++i) arguments.try_emplace(real_path(paths[i]), i);
  std::map<std::uint32_t, const fs::path*> wanted;
  std::set<fs::path> names;
  const fs::path* outer = nullptr;
  fs::path common;
  for (const auto& [path, argument] : arguments) {
    if (outer != nullptr && lies_in(path, *outer) && fs::exists(path)) continue;
    if (outer == nullptr) common = path.parent_path();
    while (common.has_relative_path() && !lies_in(path, common)) common = common.parent_path();
    wanted[argument] = outer = &path;
    names.insert(path.filename());
  }
  std::vector<Root> roots;
  for (const auto& [argument, path] : wanted) {
    const bool needs_folders =
        names.size() < wanted.size() && path->parent_path() != common && !says_whose_it_is(*path);
    roots.push_back(
        {argument, needs_folders ? path->parent_path().lexically_relative(common) : fs::path()});
  }
  return roots;
}

}  // namespace myhill
