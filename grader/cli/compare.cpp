#include <fmt/format.h>

#include "core/automata/compare.hpp"
#include "grader/cli/loose_input.hpp"
#include "grader/input/json_object.hpp"
#include "grader/input/place.hpp"

namespace myhill {
namespace {

int run_compare(const Arguments& arguments) {
  const LooseInput input = read_loose_input(arguments, {"A", "B"});
  const Alphabet& alphabet = input.alphabet;
  Budget budget(input.limits.work);
  const Difference difference = compare(input.automata[0], input.automata[1], budget);
  const std::string_view outcome = difference.equal()     ? "equal"
                                   : difference.differs() ? "different"
                                                          : "undecided";
  JsonObject json;
  json.text("outcome", outcome).texts("alphabet", alphabet.names());
  std::string text = fmt::format("{} over {}\n", outcome, alphabet.show());
  for (std::size_t side = 0; side < 2; ++side) {
    const Witness& witness = side == 0 ? difference.missing : difference.extra;
    if (witness.decided)
      json.raw(side == 0 ? "only_in_a" : "only_in_b",
               witness.word ? json_string(alphabet.spell(*witness.word)) : "null");
    if (witness.word)
      text += fmt::format("  only in {}: {}\n", "AB"[side], alphabet.show(*witness.word));
  }
  for (std::size_t side = 0; side < 2; ++side) {
    const std::optional<RegexText>& regex = input.descriptions[side].regex;
    if (regex && regex->doubtful())
      text +=
          fmt::format("  {} was read as: {}\n", "AB"[side], to_text(regex->regex(), alphabet, 300));
  }
  print(arguments.text("--format") == "json" ? json.str() + "\n" : printable(text));
  return difference.equal() ? 0 : 1;
}

}  // namespace

Command compare_command() {
  return {"compare", "Compare two regexes or automata, without a spec",
          with_loose_input_parameters(
              {{"A", Takes::required_one, "A regex or automaton, or a file that holds one"},
               {"B", Takes::required_one, "Another"},
               format_parameter()}),
          run_compare};
}

}  // namespace myhill
