#include "grader/web/static_site.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/exercise/variants.hpp"
#include "grader/requests/listing.hpp"
#include "grader/spec/compiled.hpp"
#include "grader/system/files.hpp"
#include "grader/system/local_host.hpp"
#include "grader/system/program.hpp"
#include "grader/system/terminal.hpp"
#include "grader/web/page_files.hpp"

namespace myhill {
namespace {

namespace fs = std::filesystem;

std::string part(const fs::path& path) { return read_bytes(path, UINT64_MAX); }

// A fault here is found by the instructor now, and not by a student later.
void require_usable(const Exercise& exercise, std::string_view compiled) {
  for (std::size_t number = 0; number < variant_count(exercise); ++number) {
    if (variant_at(exercise, number).key_in_doubt)
      throw UsageError(
          fmt::format("part of the key of {} was not understood, so no answer could be marked. "
                      "`myhill verify` shows where.",
                      quote(exercise.id)));
  }
  try {
    const auto read = read_compiled(compiled, local_host());
    for (std::size_t number = 1; number < variant_count(*read); ++number) variant_at(*read, number);
  } catch (const UsageError& error) {
    throw UsageError(
        fmt::format("{} cannot be compiled for a site: {}", quote(exercise.id), error.what()));
  }
}

std::string variants_json(const Variants& variants) {
  std::vector<std::string> questions;
  for (std::size_t number = 0; number < variants.size(); ++number)
    questions.push_back(question_json(variants.at(number)));
  return JsonObject()
      .text("salt", std::to_string(variants.salt()))
      .list("questions", questions)
      .str();
}

// A script, as a page that is opened from a local file may not fetch JSON.
std::string exercises_script(const CompiledAssignment& compiled) {
  const Assignment& assignment = compiled.assignment;
  std::vector<std::string> variants;
  for (std::size_t i = 0; i < compiled.exercises.size(); ++i) {
    const Exercise& exercise = *assignment.exercises[i];
    require_usable(exercise, compiled.exercises[i]);
    variants.push_back(variant_count(exercise) > 1 ? variants_json(*exercise.variants) : "null");
  }
  return fmt::format(
      "var myhillSite = {};\n",
      JsonObject()
          .raw("listing", listing_json(assignment))
          .raw("edition", edition_json(assignment.seed, join(compiled.exercises, " ")))
          .texts("compiled", compiled.exercises)
          .list("variants", variants)
          .str());
}

// A static host sends no policy, so the page states its own: it may connect to nothing.
std::string index_with_engine(std::string_view index) {
  return replace_all(
      index, "<!-- engine -->",
      "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; script-src "
      "'self' "
      "file: 'wasm-unsafe-eval'; worker-src blob:; style-src 'self' file: 'unsafe-inline'; "
      "font-src data:; "
      "img-src data:; base-uri 'none'; form-action 'none'\">\n"
      "<script defer src=\"exercises.js\"></script>\n<script defer src=\"engine.js\"></script>");
}

}  // namespace

fs::path find_site_parts() {
  // Beside the program in a build folder, and under share once installed.
  const fs::path beside = program_folder();
  const std::optional<std::string> setting = environment_variable("MYHILL_SITE_PARTS");
  const std::vector<fs::path> folders =
      setting ? std::vector<fs::path>{*setting}
              : std::vector{beside / "site", beside / MYHILL_DATA_FOLDER / "site"};
  for (const fs::path& folder : folders) {
    if (!fs::exists(folder / "engine.js")) continue;
    if (part(folder / "engine.js").starts_with("// myhill engine " MYHILL_ENGINE_VERSION "\n"))
      return folder;
    throw UsageError(
        fmt::format("{} was built for another version of myhill. Run `ci/site` in myhill's source "
                    "folder to build it again.",
                    (folder / "engine.js").string()));
  }
  throw UsageError(
      "this myhill was built without the grader that runs in a browser. Run `ci/site` in myhill's "
      "source folder to build it, or install a package, which has it.");
}

void write_site(const CompiledAssignment& compiled, const fs::path& parts, StagedFolder& folder) {
  const auto write = [&](std::string_view name, std::string_view text) {
    Output output = folder.create(std::string(name));
    output.write(text);
    output.close();
  };
  write("exercises.js", exercises_script(compiled));
  for (const PageFile& file : page_files)
    write(file.name,
          file.name == "index.html" ? index_with_engine(file.text()) : std::string(file.text()));
  for (const char* name : {"engine.js", "licences.txt"}) write(name, part(parts / name));
}

}  // namespace myhill
