#include "grader/bundle/runtime.hpp"

#include <fmt/format.h>

#include <set>

#include "core/support/text.hpp"
#include "grader/system/embedded.hpp"
#include "grader/system/files.hpp"
#include "grader/system/process.hpp"
#include "grader/system/program.hpp"

namespace myhill {
namespace {

namespace fs = std::filesystem;

std::string content_of(const fs::path& path) { return read_bytes(path, UINT64_MAX); }

// See module/no_unicode_tables.cpp, which has the tables' name for each version with two digits.
fs::path as_bundled(const fs::path& library) {
  const std::string name = library.filename().string();
  std::string_view version = name;
  if (!consume(version, "libicudata.so.") || version.size() != 2 || version[0] < '6')
    return library;
  return module_file("myhill-no-unicode-tables.so");
}

// The list by which glibc finds iconv's modules.
constexpr const char* converter_list =
    "module UTF-16LE// INTERNAL UTF-16 1\nmodule UTF-16BE// INTERNAL UTF-16 1\n"
    "module UTF-32LE// INTERNAL UTF-32 1\nmodule UTF-32BE// INTERNAL UTF-32 1\n";

void add_z3(ZipWriter& zip, const std::string& prefix, std::set<fs::path>& libraries) {
  const auto z3 = find_program("z3", "MYHILL_Z3");
  if (!z3 || !content_of(*z3).starts_with("\177ELF"))
    throw UsageError(
        "this assignment has pumping proofs, so the bundle needs the z3 program. Install it "
        "first.");
  const std::string listing = run_program_with_input({z3->string()}, "", std::chrono::seconds(30),
                                                     {"LD_TRACE_LOADED_OBJECTS=1"})
                                  .value_or("");
  for (const std::string_view line : split(listing, '\n')) {
    if (has(line, " => /"))
      libraries.emplace(line.substr(line.find('/'), line.rfind(" (") - line.find('/')));
  }
  zip.add(prefix + "lib/z3", content_of(*z3), true);
  zip.add(prefix + "bin/z3", embedded("grader/bundle/files/launch"), true);
}

std::string add_assignment(ZipWriter& zip, const std::string& prefix, const Assignment& assignment,
                           const fs::path& assignment_path) {
  const auto whole = [](const fs::path& path) { return fs::absolute(path).lexically_normal(); };
  std::set<fs::path> files;
  for (const std::string& file : assignment.files) files.insert(whole(file));
  fs::path root = fs::is_directory(assignment_path) ? whole(assignment_path / "")
                                                    : whole(assignment_path).parent_path();
  const auto is_outside = [&](const fs::path& file) {
    return *file.lexically_relative(root).begin() == "..";
  };
  while (std::any_of(files.begin(), files.end(), is_outside)) root = root.parent_path();
  for (const fs::path& file : files) {
    // In UTF-8, as the platform is not given --encoding.
    const std::string content = read_text(file);
    for (const fs::path& other : files) {
      if (has(content, other.string()))
        throw UsageError(
            fmt::format("{} names {} by its absolute path, which will not exist on the platform. "
                        "Use a relative one.",
                        file.string(), other.string()));
    }
    zip.add(prefix + "assignment/" + file.lexically_relative(root).string(), content);
  }
  return ("assignment" / whole(assignment_path).lexically_relative(root))
      .lexically_normal()
      .string();
}

}  // namespace

std::string add_runtime(ZipWriter& zip, const std::string& prefix, const Assignment& assignment,
                        const fs::path& assignment_path) {
  std::set<fs::path> libraries = own_libraries();
  if (std::any_of(assignment.exercises.begin(), assignment.exercises.end(),
                  [](const auto& exercise) { return exercise->traits.may_be_argument; }))
    add_z3(zip, prefix, libraries);
  std::set<std::string> names;
  for (const fs::path& library : libraries) {
    const std::string name =
        library.filename().string().starts_with("ld-") ? "loader" : library.filename().string();
    if (names.insert(name).second)
      zip.add(fmt::format("{}lib/{}", prefix, name), content_of(as_bundled(library)),
              name == "loader");
  }
  zip.add(prefix + "lib/gconv-modules", converter_list);
  zip.add(prefix + "lib/myhill", content_of(program_file()), true);
  zip.add(prefix + "bin/myhill", embedded("grader/bundle/files/launch"), true);
  return add_assignment(zip, prefix, assignment, assignment_path);
}

}  // namespace myhill
