#include <fmt/format.h>

#include <random>

#include "core/support/text.hpp"
#include "grader/cli/command.hpp"
#include "grader/report/output.hpp"
#include "grader/system/embedded.hpp"
#include "grader/system/files.hpp"

namespace myhill {
namespace {

constexpr std::string_view publishing_on_github =
    "Once you set the repository variable MYHILL_REPOSITORY and choose GitHub Actions as the\n"
    "source of Pages, each push to main or master publishes practice.yaml as a site, normally a\n"
    "public one. A private repository needs a paid plan for Pages: do not make it public "
    "instead.\n";
constexpr std::string_view publishing_on_gitlab =
    "Once you set the CI/CD variable MYHILL_REPOSITORY, each push to the default branch publishes\n"
    "practice.yaml on GitLab Pages. Without Pages access control, that site is public.\n";

// The rules go last, because in git a later line beats an earlier one.
void add_ignore_rules(const std::filesystem::path& path) {
  const std::string_view rules = embedded("ci/templates/gitignore");
  const bool exists = std::filesystem::exists(path);
  std::string text = exists ? read_bytes(path, UINT64_MAX) : "";
  if (has(text, rules)) return;
  if (!text.empty()) text += text.ends_with('\n') ? "\n" : "\n\n";
  write_file_atomically(path, text.append(rules));
  print(fmt::format("{} {}\n", exists ? "added to" : "wrote", path.string()));
}

// Its students hand in from a page that holds no key.
std::string for_handing_in(const std::string& assignment) {
  std::vector<std::string> lines;
  for (const std::string_view line : split(assignment, '\n')) {
    lines.emplace_back(
        line.starts_with("  feedback:")
            ? "  feedback: none # students see only how an answer is read, until you grade"
            : line);
  }
  return join(lines, "\n");
}

// So that two courses have neither their variants nor their work in a browser in common.
std::string with_own_seed(const std::string& spec) {
  return replace_all(spec, "\ndefaults:\n",
                     fmt::format("\nseed: s{:08x} # decides who gets which variant\ndefaults:\n",
                                 std::random_device()()));
}

int run_init(const Arguments& arguments) {
  const std::filesystem::path folder = arguments.text("FOLDER", ".");
  const bool is_gitlab = arguments.text("--ci") == "gitlab";
  std::vector<std::pair<std::string, std::string>> files;
  for (const char* name : {"assignment.yaml", "practice.yaml", "submissions/s001.yaml"})
    files.emplace_back(name, fmt::format("exercises/starter/{}", name));
  if (is_gitlab) {
    files.emplace_back(".gitlab-ci.yml", "ci/templates/gitlab-ci.yml");
  } else {
    files.emplace_back(".github/workflows/myhill.yml", "ci/templates/github-actions.yml");
    files.emplace_back(".github/workflows/site.yml", "ci/templates/github-pages.yml");
  }
  for (const char* schema : {"assignment", "exercise"})
    files.emplace_back(fmt::format(".myhill/{}.schema.json", schema),
                       fmt::format("submissions-schema/v1/{}.schema.json", schema));
  for (const auto& file : files) {
    if (std::filesystem::exists(std::filesystem::symlink_status(folder / file.first)))
      throw UsageError(fmt::format("{} exists already, so nothing was written.",
                                   (folder / file.first).string()));
  }
  std::filesystem::create_directories(folder);
  add_ignore_rules(folder / ".gitignore");
  for (const auto& [name, source] : files) {
    std::filesystem::create_directories((folder / name).parent_path());
    std::string text(embedded(source));
    // A spec's first line points editors at the schema, which now lies beside it.
    if (name == "assignment.yaml" || name == "practice.yaml")
      text = with_own_seed(text.replace(
          0, text.find('\n'), "# yaml-language-server: $schema=.myhill/assignment.schema.json"));
    if (name == "assignment.yaml") text = for_handing_in(text);
    write_file_atomically(folder / name, text);
    print(fmt::format("wrote {}\n", (folder / name).string()));
  }
  print(fmt::format(
      "\nIn that folder, try:\n"
      "  myhill verify .\n"
      "  myhill site --hand-in assignment.yaml --out hand-in\n"
      "  myhill sheet assignment.yaml --out sheet.tex\n"
      "  myhill grade assignment.yaml submissions --out reports\n"
      "  myhill site practice.yaml --out site\n\n"
      "The folder hand-in is the page on which students write their answers. It holds no key, so\n"
      "give it to them when the homework is out.\n\n"
      "Keep the repository private: assignment.yaml holds the keys. Put students' work under\n"
      "submissions, which git ignores.\n\n{}",
      is_gitlab ? publishing_on_gitlab : publishing_on_github));
  return 0;
}

}  // namespace

Command init_command() {
  return {
      "init",
      "Write a starter assignment, practice exercises and CI workflows",
      {{"FOLDER", Takes::one, "Where to write it (default: here)"},
       {"--ci", Takes::one, "Which CI to write for (default: github)", "", {"github", "gitlab"}}},
      run_init};
}

}  // namespace myhill
