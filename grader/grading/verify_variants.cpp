#include "grader/grading/verify_variants.hpp"

#include <fmt/format.h>

#include <map>
#include <set>

#include "core/automata/small_dfa.hpp"
#include "core/support/text.hpp"
#include "grader/exercise/variants.hpp"

namespace myhill {
namespace {

struct Measured {
  const Exercise* variant;
  std::size_t states;
  std::uint64_t language;
};

std::vector<Measured> measured(const std::vector<const Exercise*>& variants) {
  std::vector<Measured> all;
  for (const Exercise* each : variants) {
    if (!each->language.nfa) continue;
    try {
      Budget budget(each->limits.work / 100);
      const Dfa dfa = quick_minimal_dfa(*each->language.nfa, budget);
      all.push_back({each, dfa.size(), hash_of_dfa(dfa)});
    } catch (const LimitReached&) {
      continue;  // it is left out of the comparison
    }
  }
  return all;
}

std::string all_that_is_shown(const Exercise& variant) {
  return join({variant.title, variant.prompt, variant.alphabet.show(), variant.checker->givens()},
              "\n");
}

}  // namespace

std::vector<Finding> compare_variants(const std::vector<const Exercise*>& variants) {
  const std::vector<Measured> all = measured(variants);
  if (all.size() < 2) return {};
  std::vector<Finding> findings;
  const auto warn = [&](std::string_view code, std::string text) {
    const Field vary = variants[0]->variants->vary()->spec().at("vary");
    findings.push_back({false, code, std::move(text),
                        locate(vary.file().origin, vary.file().text, vary.value().key_span())});
  };
  const auto [least, most] =
      std::minmax_element(all.begin(), all.end(),
                          [](const Measured& a, const Measured& b) { return a.states < b.states; });
  if (most->states >= std::max(2 * least->states, least->states + 3))
    warn("uneven-variants",
         fmt::format("the variants may not be equally hard. Their minimal automata differ much in "
                     "size: {} for {}, and {} for {}.",
                     counted(least->states, "state"), least->variant->variant.label(), most->states,
                     most->variant->variant.label()));
  std::map<std::string, const Measured*> by_question;
  std::set<std::uint64_t> languages;
  for (const Measured& each : all) {
    languages.insert(each.language);
    const Measured& twin =
        *by_question.try_emplace(all_that_is_shown(*each.variant), &each).first->second;
    if (twin.language == each.language) continue;
    warn("hidden-variant",
         fmt::format("variants {} and {} have different targets, but students are shown the same "
                     "question. Put the {{{{names}}}} into the prompt too.",
                     twin.variant->variant.number + 1, each.variant->variant.number + 1));
    return findings;
  }
  const auto is_asked_differently = [&](const Measured& each) {
    return each.variant->traits.describes_target &&
           each.variant->prompt != all[0].variant->prompt &&
           each.variant->kind == all[0].variant->kind &&
           each.variant->checker->givens() == all[0].variant->checker->givens() &&
           each.variant->alphabet.names() == all[0].variant->alphabet.names();
  };
  if (languages.size() == 1 && std::any_of(all.begin(), all.end(), is_asked_differently))
    warn("same-target",
         "the prompt varies, but every variant has the same target. Put the {{names}} into "
         "\"language\" too.");
  return findings;
}

}  // namespace myhill
