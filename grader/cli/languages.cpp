#include <fmt/format.h>

#include "core/automata/alphabet.hpp"
#include "grader/cli/command.hpp"
#include "grader/exercise/catalogue.hpp"

namespace myhill {
namespace {

int run_languages(const Arguments&) {
  std::string text = fmt::format("{:24}{:11}{}\n", "name", "alphabet", "language");
  for (const CatalogueEntry& entry : catalogue()) {
    text += fmt::format("{:24}{:11}{}\n", entry.name,
                        entry.alphabet.empty() ? "any" : Alphabet(entry.alphabet).show(),
                        entry.description);
  }
  print(text);
  return 0;
}

}  // namespace

Command languages_command() {
  return {"languages", "List the built-in named languages", {}, run_languages};
}

}  // namespace myhill
