#include "grader/answers/steps/epsilon_closures.hpp"

#include <fmt/format.h>

#include <utility>

#include "core/notation/text/prose.hpp"
#include "core/notation/text/spellings.hpp"
#include "grader/answers/automata/transition_list.hpp"
#include "grader/answers/steps/state_names.hpp"
#include "grader/answers/steps/steps.hpp"

namespace myhill {
namespace {

using Text = std::string_view;

class EpsilonClosureReader {
 public:
  EpsilonClosureReader(Text answer, const Machine& machine, const Alphabet& alphabet)
      : machine_(machine), steps_(answer, alphabet), given_(machine.nfa.size()) {}

  Readings<std::vector<EpsilonClosure>> run() {
    const std::vector<Text> clauses = steps_.clauses();
    for (const Text clause : clauses) {
      const std::optional<Steps::Entry> entry =
          entry_in(without_punctuation(clause, steps_.alphabet()));
      const bool is_header = clause.data() == clauses[0].data() && clauses.size() > 1 &&
                             has(lower(clause), "state") && !has(clause, "{");
      if (is_header) continue;
      if (!entry || (!state_in(entry->key) && is_prose(clause, steps_.alphabet()))) {
        steps_.pass_over(clause, "expected a state and its closure, as in \"q0: {q0, q1}\".");
        continue;
      }
      add(entry->key, entry->value);
      // "E(q1) = E(q2) = {q1, q2}" gives both.
      for (const Text other : entry->working) {
        if (has(other, "(") && state_in(other)) also_.emplace_back(other, entry->value);
      }
    }
    for (const auto& [key, value] : also_) {
      if (given_[*state_in(key)] == 0) add(key, value);
    }
    return one_reading(std::move(closures_), steps_.doubts);
  }

 private:
  [[nodiscard]] std::optional<Steps::Entry> entry_in(Text line) const {
    if (auto entry = steps_.entry_in(line); entry && !has(line, "=>")) return entry;
    if (const auto arrow = find_arrow(line);
        arrow && (arrow->label.empty() || spells_empty_word(replace_all(arrow->label, "*", ""))))
      return Steps::Entry{trim(line.substr(0, arrow->span.begin)),
                          trim(line.substr(arrow->span.end))};
    for (const Text sign : {" is ", " | "}) {
      if (const std::size_t at = line.find(sign); at != Text::npos)
        return Steps::Entry{trim(line.substr(0, at)), trim(line.substr(at + sign.size()))};
    }
    const Text first = split_outside_brackets(line, " \t")[0];
    return first.size() == line.size()
               ? std::nullopt
               : std::optional(Steps::Entry{first, trim(line.substr(first.size()))});
  }

  [[nodiscard]] Text name_in(Text key) const {
    if (find_state(machine_, key)) return key;
    const std::optional<Application> applied = as_application(key);
    if (applied && spells_empty_word(applied->input)) key = applied->state;
    if (const std::size_t of = key.rfind(" of "); of != Text::npos && has(lower(key), "closure"))
      key = trim(key.substr(of + 4));
    consume(key, "state ");
    const std::size_t open = key.find('(');
    if (open != Text::npos && key.ends_with(')') && !has(key.substr(0, open), "{") &&
        !find_state(machine_, key))
      key = trim(key.substr(open + 1, key.size() - open - 2));
    return key.size() > 2 && key.starts_with('{') && key.ends_with('}') &&
                   !find_state(machine_, key)
               ? trim(key.substr(1, key.size() - 2))
               : key;
  }

  [[nodiscard]] std::optional<State> state_in(Text key) const {
    return find_state(machine_, name_in(key));
  }

  void add(Text key, Text value) {
    const Text name = name_in(key);
    const State state = state_named(machine_, name, steps_.place(name));
    if (std::exchange(given_[state], 1) != 0)
      steps_.fail(name, fmt::format("the closure of {} is given twice.", quote(name)));
    closures_.push_back(
        {state, set_named(machine_, value, steps_.place(value)).meaning, steps_.place(value)});
  }

  const Machine& machine_;
  Steps steps_;
  std::vector<EpsilonClosure> closures_;
  std::vector<std::uint8_t> given_;
  std::vector<std::pair<Text, Text>> also_;
};

}  // namespace

Readings<std::vector<EpsilonClosure>> read_epsilon_closures(std::string_view answer,
                                                            const Machine& machine,
                                                            const Alphabet& alphabet) {
  return EpsilonClosureReader(answer, machine, alphabet).run();
}

}  // namespace myhill
