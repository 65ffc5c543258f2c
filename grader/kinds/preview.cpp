#include "grader/kinds/preview.hpp"

#include "core/automata/operations.hpp"
#include "core/automata/small_dfa.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

constexpr State most_states_shown = 60;

}  // namespace

Machine without_trap(const Dfa& dfa) {
  std::vector<bool> kept(dfa.size());
  for (State state = 0; state < dfa.size(); ++state)
    kept[state] = state == 0 || !dfa.is_trap(state);
  return with_numbered_states(restricted(dfa.to_nfa(), kept));
}

Preview preview_description(const Description& description, const ReadOptions& options) {
  Preview preview{.is_of_a_regex = description.regex.has_value(),
                  .is_in_doubt = !description.doubts().empty()};
  try {
    Budget budget(500'000);
    preview.language = quick_minimal_dfa(
        description.regex
            ? to_nfa(description.regex->regex(), options.alphabet.size(), options.limits)
            : description.machine->nfa,
        budget);
  } catch (const LimitReached&) {
    // The reading can still be shown.
  }
  if (description.regex) {
    preview.reading = description.show(options.alphabet);
    // Where an automaton was asked for, drawing one for a regex would do the exercise.
    if (preview.language && !options.expect_automaton)
      preview.drawing = without_trap(*preview.language);
  } else {
    preview.drawing = *description.machine;
    preview.drawing->names.resize(preview.drawing->nfa.size(), "·");
    preview.reading = join(description.machine->notes, " ");
  }
  if (preview.drawing && preview.drawing->nfa.size() > most_states_shown) preview.drawing.reset();
  return preview;
}

}  // namespace myhill
