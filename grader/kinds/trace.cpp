// Kind trace: the states of a given automaton after each symbol of a word.
#include <fmt/core.h>

#include "core/automata/simulator.hpp"
#include "core/notation/regex_parts.hpp"
#include "core/notation/table_writer.hpp"
#include "core/support/text.hpp"
#include "grader/answers/statements.hpp"
#include "grader/feedback/tally.hpp"
#include "grader/kinds/kinds.hpp"

namespace myhill {
namespace {

// Arrows such as ->, → and -a-> become spaces, which keeps every offset.
std::string without_arrows(std::string_view answer) {
  std::string text(answer);
  for (const std::string_view head : {"->", "→", "⊢", "=>"}) {
    for (std::size_t at = text.find(head); at != std::string::npos; at = text.find(head, at)) {
      const std::size_t word = text.find_last_of(" \n}", at) + 1;
      const std::size_t begin = std::min(text.find('-', word), at);
      text.replace(begin, at + head.size() - begin, at + head.size() - begin, ' ');
    }
  }
  return text;
}

class TraceChecker : public Checker {
 public:
  explicit TraceChecker(const KindSetup& setup)
      : exercise_(setup.exercise),
        machine_(*exercise_.language.machine),
        word_(setup.spec.at("word").word(exercise_.alphabet)) {}

  [[nodiscard]] Result check(std::string_view answer) const override {
    Budget budget(exercise_.limits.work);
    Simulator simulator(machine_.nfa, budget);
    const std::vector<StateSet> truth = simulator.trace(word_);
    std::vector<Entry> entries = read(answer);
    // The start may be left out, but a trace that is merely one short should be told so.
    if (entries.size() == word_.size() && !word_.empty() &&
        (entries[0].states != truth[0] || truth[0] == truth[1]))
      entries.insert(entries.begin(), {truth[0], {}});
    Tally tally("step");
    for (std::size_t i = 0; i < truth.size(); ++i) {
      if (i >= entries.size()) {
        if (entries.empty() || !entries.back().states.empty())
          tally.wrong("trace-too-short",
                      fmt::format("The trace stops early: it needs the start and then {}.",
                                  counted(word_.size(), "step")));
        continue;
      }
      const StateSet expected =
          i == 0 ? truth[0] : simulator.step(entries[i - 1].states, word_[i - 1]);
      if (entries[i].states != expected && entries[i].states != truth[i]) {
        tally.wrong("wrong-step",
                    fmt::format("{}: {}.", step_name(i, entries),
                                set_fault(machine_, entries[i].states, expected)),
                    entries[i].place);
      } else {
        tally.right(!entries[i].states.empty() || truth[i].empty());
      }
    }
    if (entries.size() > truth.size())
      tally.wrong("trace-too-long", "The word has been read before this step.",
                  entries[truth.size()].place);
    return tally.result(exercise_);
  }

  [[nodiscard]] std::string answer_template() const override {
    const std::vector<std::string> blanks(
        word_.size() + 1, nondeterminism(machine_, exercise_.alphabet) ? "{...}" : "...");
    return "# The start, and then one entry per symbol. Follow ε-moves as far as they go.\n" +
           join(blanks, ", ") + "\n";
  }

  [[nodiscard]] std::string givens() const override {
    return fmt::format("{}w = {}\n", write_table(machine_, exercise_.alphabet),
                       word_.empty() ? "ε" : exercise_.alphabet.spell(word_));
  }

 private:
  struct Entry {
    StateSet states;
    Span place;
  };

  [[nodiscard]] std::vector<Entry> read(std::string_view answer) const {
    const std::string text = without_arrows(answer);
    std::vector<Entry> entries;
    for (std::string_view line : statements_of(text, Alphabet())) {
      if (line.starts_with('[') && line.ends_with(']') &&
          split_outside_brackets(line, ", ").size() == 1)
        line = line.substr(1, line.size() - 2);
      for (const std::string_view item : split_outside_brackets(line, ", \t")) {
        if (!item.empty() && entries.size() <= word_.size() + 1)
          entries.push_back(
              {states_named(machine_, item, span_in(text, item)), span_in(text, item)});
      }
    }
    return entries;
  }

  [[nodiscard]] std::string step_name(std::size_t i, const std::vector<Entry>& entries) const {
    if (i == 0) return "The start is wrong";
    return fmt::format("Step {}, from {} on {}, is wrong", i,
                       machine_.show_set(entries[i - 1].states),
                       quote(exercise_.alphabet.name(word_[i - 1])));
  }

  const Exercise& exercise_;
  const Machine& machine_;
  Word word_;
};

}  // namespace

std::unique_ptr<const Checker> make_trace_checker(const KindSetup& setup) {
  return std::make_unique<TraceChecker>(setup);
}

}  // namespace myhill
