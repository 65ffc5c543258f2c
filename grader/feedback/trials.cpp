#include "grader/feedback/trials.hpp"

#include <fmt/format.h>

#include "core/closure_proofs/objects.hpp"
#include "core/support/text.hpp"
#include "grader/answers/automata/table_writer.hpp"
#include "grader/feedback/counterexamples.hpp"
#include "grader/feedback/credit.hpp"
#include "grader/input/json_object.hpp"

namespace myhill {
namespace {

using Mend = TrialOutcome::Mend;

constexpr double one_part_credit = 0.75;
constexpr State most_states_shown = 24;

std::string kind_of(const GivenAutomaton& given) { return given.is_nfa ? "NFA" : "DFA"; }

std::string with_commas(std::size_t count) {
  return count < 1000 ? std::to_string(count) : fmt::format("{},{:03}", count / 1000, count % 1000);
}

Machine given_machine(const Specimen& specimen, std::size_t given, std::size_t given_count) {
  Machine machine{specimen.to_nfa()};
  for (State state = 0; state < specimen.size; ++state)
    machine.names.push_back(given_state_name(given, state, given_count));
  return machine;
}

// An NFA's targets are always lists, so that a reader need not tell the two apart.
std::string as_five_tuple(const Machine& machine, const GivenAutomaton& given) {
  const Nfa& nfa = machine.nfa;
  std::vector<std::string> accepting;
  JsonObject transitions;
  for (State state = 0; state < nfa.size(); ++state) {
    if (nfa.accepts_in(state)) accepting.push_back(machine.names[state]);
    JsonObject row;
    for (Symbol column = 0; column <= nfa.symbols; ++column) {
      const Symbol symbol = column == nfa.symbols ? epsilon : column;
      std::vector<std::string> targets;
      for (const Edge& edge : nfa.edges) {
        if (edge.from == state && edge.symbol == symbol) targets.push_back(machine.names[edge.to]);
      }
      if (targets.empty()) continue;
      const std::string name = symbol == epsilon ? "ε" : given.alphabet.name(symbol);
      given.is_nfa ? row.texts(name, targets) : row.text(name, targets[0]);
    }
    transitions.raw(machine.names[state], row.str());
  }
  return JsonObject()
      .text("start", machine.names[0])
      .texts("accept", accepting)
      .raw("transitions", transitions.str())
      .str();
}

void exhibit(Result& result, std::string caption, const Machine& machine,
             const Alphabet& alphabet) {
  const std::string table = write_table(machine, alphabet);
  result.say("automaton", caption + "\n  " + replace_all(trim(table), "\n", "\n  "));
  result.exhibits.push_back({std::move(caption), machine, alphabet});
}

void refute(Result& result, const FailedCase& failure, const RecipeSetting& setting) {
  const Alphabet& alphabet = setting.alphabet;
  const std::size_t count = setting.given.size();
  const Word& word = failure.difference.first_word();
  const bool is_missed = failure.difference.missing.word == word;
  result.fault(
      "wrong-language",
      fmt::format("Your construction fails for the {} shown. What it builds {} {}, which is {}in "
                  "the language asked for.",
                  count == 1 ? kind_of(setting.given[0]) : "two automata",
                  is_missed ? "rejects" : "accepts", alphabet.show(word), is_missed ? "" : "not "));
  record_difference(result, failure.difference, alphabet);
  std::vector<std::string> tuples, unreachable;
  for (std::size_t i = 0; i < count; ++i) {
    const Machine machine = given_machine(failure.given[i], i, count);
    exhibit(result, count == 1 ? "Given:" : fmt::format("Given for L{}:", i + 1), machine,
            setting.given[i].alphabet);
    tuples.push_back(as_five_tuple(machine, setting.given[i]));
    for (State state = 0; state < machine.nfa.size(); ++state) {
      if ((failure.given[i].reachable() >> state & 1) == 0)
        unreachable.push_back(machine.names[state]);
    }
  }
  result.details.push_back({"refutation", JsonObject()
                                              .text("reason", "wrong-language")
                                              .text("word", alphabet.spell(word))
                                              .list("machines", tuples)
                                              .str()});
  if (failure.built.nfa.starts.empty())
    return result.say("run", "What it builds has no start state.");
  if (failure.built.nfa.size() <= most_states_shown)
    exhibit(result, "Built, as far as its start reaches:", failure.built, alphabet);
  result.say("run", describe_run(failure.built, word, alphabet));
  if (!unreachable.empty())
    result.say("unreachable",
               fmt::format("No word leads to {}. A given automaton may have such states.",
                           join(unreachable, " or ")));
}

Result passed(const TrialOutcome& outcome, const RecipeSetting& setting) {
  const std::vector<GivenAutomaton>& given = setting.given;
  const std::size_t total = outcome.complete_cases + outcome.seeded_cases;
  const std::string noun = given.size() == 1 ? kind_of(given[0]) + "s"
                           : given[0].is_nfa == given[1].is_nfa
                               ? "pairs of " + kind_of(given[0]) + "s"
                               : "pairs of automata";
  std::vector<std::string> parts;
  if (outcome.complete_cases > 0)
    parts.push_back(fmt::format("all {} with up to {}{}", with_commas(outcome.complete_cases),
                                counted(outcome.complete_up_to, "state"),
                                given.size() == 1 ? "" : " each"));
  if (outcome.seeded_cases > 0)
    parts.push_back(fmt::format("{} {}with up to {}", with_commas(outcome.seeded_cases),
                                parts.empty() ? "" : "more ", counted(outcome.largest, "state")));
  Result result = Result::correct();
  result.say("checked", fmt::format("Checked on {} {}: {}. That is a test, not a proof.",
                                    with_commas(total), noun, join(parts, ", and ")));
  result.details.push_back({"assurance", json_string("checked")});
  result.details.push_back({"machines_checked", std::to_string(total)});
  return result;
}

void give_partial_credit(Result& result, const TrialOutcome& outcome, std::string_view part) {
  if (outcome.is_handed_back)
    return give_credit(result, 0, "this is the given automaton, unchanged");
  if (!outcome.failure)
    return give_credit(result, wrong_form_credit, "the language is right, but not the form");
  if (outcome.mend == Mend::unknown)
    return give_credit(result, 0,
                       "no change to only the start or the accepting states was found to mend it");
  give_credit(result, one_part_credit * (outcome.form_fault ? wrong_form_credit : 1),
              fmt::format("{}only the {} to change",
                          outcome.form_fault ? "apart from the form, " : "", part));
}

}  // namespace

Result result_of_trial(const TrialOutcome& outcome, const RecipeSetting& setting,
                       const Options& options) {
  if (!outcome.failure && !outcome.form_fault) return passed(outcome, setting);
  Result result;
  if (outcome.form_fault)
    result.fault("not-deterministic", outcome.form_fault->text, outcome.form_fault->place);
  if (outcome.failure) refute(result, *outcome.failure, setting);
  const std::string_view part =
      outcome.mend == Mend::start ? "start needs" : "accepting states need";
  if (options.feedback == FeedbackLevel::hint && outcome.mend != Mend::unknown)
    result.say("repair",
               fmt::format("Hint: the states and moves can stay. Only the {} to change.", part));
  if (options.partial_credit) give_partial_credit(result, outcome, part);
  return result;
}

}  // namespace myhill
