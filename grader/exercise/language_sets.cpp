// The languages of a spec that are sets, or are made of sets which have no automaton.
#include <fmt/core.h>

#include "core/notation/math_parser.hpp"
#include "core/pumping/set_algebra.hpp"
#include "core/pumping/set_comparison.hpp"
#include "core/support/text.hpp"
#include "grader/exercise/language_reader.hpp"

namespace myhill {

void LanguageReader::warn_of_rounding(const SetLanguage& set, const Field& argument) {
  constexpr std::uint64_t share_of_work = 100;
  const std::string text = argument.typed();
  const std::size_t slash = std::min(text.find('/'), text.find("÷"));
  if (slash == std::string::npos) return;
  const SetLanguage exact = argument.read([&](std::string_view) {
    return read_set(text, exercise_.alphabet, Division::exact).language;
  });
  if (are_alike(set, exact)) return;
  const ShortDifferences found = find_short_differences(
      set, exact, exercise_.alphabet.size(), Budget(exercise_.limits.work / share_of_work));
  const std::optional<Word>& word = found.only_left ? found.only_left : found.only_right;
  if (!word) return;
  scope_.warnings.push_back(
      {"rounded-division",
       fmt::format("This division rounds down, so {} is {}the language; with exact division it "
                   "would {}be. Write \\frac{{n}}{{2}} to divide exactly, or floor(n/2) to round.",
                   exercise_.alphabet.show(*word), found.only_left ? "in " : "not in ",
                   found.only_left ? "not " : ""),
       locate(argument.origin(), text, {slash, slash + 1})});
}

Language LanguageReader::from_set(const Field& argument) {
  Language language{.set_text = std::string(trim(argument.typed()))};
  SetReading reading = argument.read([&](std::string_view text) {
    return read_set(text, exercise_.alphabet, Division::rounds_down);
  });
  for (const Doubt& doubt : reading.doubts) {
    met_doubt_ = true;
    scope_.warnings.push_back({"doubtful-key",
                               doubt.text + " Until that is mended, every answer is undecided.",
                               locate(argument.origin(), argument.typed(), doubt.span)});
  }
  warn_of_rounding(reading.language, argument);
  language.set = std::move(reading.language);
  try {
    Budget budget(exercise_.limits.work / 4);
    language.nfa = to_nfa(*language.set, exercise_.alphabet.size(), budget);
  } catch (const NotPlainlyRegular& cause) {
    language.why_no_automaton = cause.what();
  } catch (const LimitReached&) {
    language.why_no_automaton = "its automaton would be too large";
  }
  return language;
}

Language LanguageReader::combined_sets(const std::string& key, const std::vector<Language>& parts,
                                       const std::string& why_no_automaton) {
  SetLanguage set = parts[0].as_set(budget_);
  for (std::size_t i = 1; i < parts.size(); ++i)
    set = (key == "all" ? intersection_of : union_of)(std::move(set), parts[i].as_set(budget_));
  if (key == "not") set = complement_of(std::move(set));
  if (key == "reverse") set = reverse_of(std::move(set), budget_);
  // A name can be used twice, and so double a set at every level.
  set.each_pattern([&](const SetLanguage&) { budget_.spend(exercise_.limits.work / 10'000); });
  std::vector<std::string> texts;
  texts.reserve(parts.size());
  for (const Language& part : parts)
    texts.push_back(part.set_text.empty() ? "a regular language" : part.set_text);
  const std::string all = abridge(join(texts, key == "all" ? " ∩ " : " ∪ "), 1000);
  return {.set = std::move(set),
          .set_text = key == "not"       ? "the complement of " + all
                      : key == "reverse" ? "the reverse of " + all
                                         : "(" + all + ")",
          .why_no_automaton = why_no_automaton};
}

}  // namespace myhill
