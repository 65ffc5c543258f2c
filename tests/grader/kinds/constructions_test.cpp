#include <fmt/format.h>

#include "core/automata/construction.hpp"
#include "core/automata/simulator.hpp"
#include "core/regex/thompson.hpp"
#include "core/support/text.hpp"
#include "grader/answers/automata/table_writer.hpp"
#include "grader/answers/steps/step_writers.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/helpers.hpp"
#include "tests/support/oracle.hpp"

namespace myhill::test {
namespace {

constexpr int machines_tried = 60;

std::unique_ptr<const Exercise> about(const Nfa& nfa, const std::string& keys) {
  return exercise_for(fmt::format("{{automaton: {}}}", as_tuple(nfa, ab)),
                      "alphabet: ab, kind: " + keys);
}

void require_correct(const Exercise& exercise, const std::string& answer) {
  const Result result = grade_answer(exercise, answer);
  INFO(exercise.checker->givens() << answer << texts(result));
  REQUIRE(result.verdict == Verdict::correct);
}

// The first message names `what`, and points into the given line.
void require_fault(const Exercise& exercise, const std::string& answer, std::size_t line,
                   const std::string& what) {
  const Result result = grade_answer(exercise, answer);
  INFO(exercise.checker->givens() << answer << "\n" << texts(result));
  REQUIRE(result.verdict == Verdict::incorrect);
  REQUIRE(has(result.messages[0].text, what));
  REQUIRE(locate({}, answer, *result.messages[0].span).line == line + 1);
}

std::vector<std::string> lines_of(const std::string& text) {
  const std::vector<std::string_view> views = split(trim(text), '\n');
  return {views.begin(), views.end()};
}

StateSet toggled(StateSet states, State state) {
  if (std::erase(states, state) == 0) states.push_back(state);
  sort_unique(states);
  return states;
}

// The given automata have the names q0, q1 and so on, which would say what a row stands for.
std::string with_own_labels(const Nfa& nfa) {
  Machine machine = with_numbered_states(nfa);
  for (std::string& name : machine.names) name[0] = 'D';
  return write_table(machine, ab);
}

void check_table(const Exercise& exercise, const Construction& construction, bool full,
                 Random& random) {
  Budget budget;
  Machine table = carry_out(construction, full, budget).machine;
  require_correct(exercise, write_table(table, ab));
  if (!full) require_correct(exercise, with_own_labels(table.nfa));
  if (table.nfa.size() == 1) return;
  Edge& edge = table.nfa.edges[random.below(table.nfa.edges.size())];
  edge.to = (edge.to + 1 + random.below(table.nfa.size() - 1)) % table.nfa.size();
  require_fault(exercise, write_table(table, ab), edge.from + 1,
                fmt::format("row {} under \"{}\"", table.names[edge.from], ab.name(edge.symbol)));
  CHECK(has(texts(grade_answer(exercise, write_table(table, ab))), "That is the only slip."));
  if (full) return;
  const std::string renamed = with_own_labels(table.nfa);
  INFO(renamed);
  CHECK(has(texts(grade_answer(exercise, renamed)), "That is the only slip."));
}

// Adds the word that no cell can hold.
void check_regex_cells(const std::string& kind, decltype(worked_paths) worked, std::uint32_t seed) {
  Random random(seed);
  for (int round = 0; round < machines_tried; ++round) {
    const auto exercise = exercise_for(
        fmt::format("{{automaton: {}}}", as_tuple(random.nfa(1 + random.below(4), true), ab)),
        "alphabet: abc, kind: " + kind);
    Budget budget;
    std::vector<std::string> lines =
        lines_of(worked(*exercise->language.machine, exercise->alphabet, budget));
    require_correct(*exercise, join(lines, "\n"));
    std::size_t line = random.below(lines.size());
    while (lines[line].starts_with("remove")) ++line;
    lines[line] += " ∪ c";
    require_fault(*exercise, join(lines, "\n"), line, "wrongly includes \"c\"");
  }
}

}  // namespace

TEST_CASE("a worked trace passes, and one wrong step fails there") {
  Random random(10);
  for (int round = 0; round < machines_tried; ++round) {
    const Nfa nfa = round % 2 == 0 ? random.nfa(4, true) : random.dfa(4);
    const std::string word = random.pick(words_up_to(5));
    const auto exercise = about(nfa, "trace, word: '" + word + "'");
    Budget budget;
    const std::vector<StateSet> sets = Simulator(nfa, budget).trace(*ab.word(word));
    std::vector<std::string> lines;
    lines.reserve(sets.size());
    for (const StateSet& set : sets) lines.push_back(exercise->language.machine->show_set(set));
    require_correct(*exercise, join(lines, " -> "));
    const std::size_t step = random.below(lines.size());
    lines[step] = exercise->language.machine->show_set(toggled(sets[step], random.below(4)));
    require_fault(*exercise, join(lines, "\n"), step,
                  step == 0 ? "The start" : fmt::format("Step {},", step));
  }
}

TEST_CASE("worked closures pass, and one wrong closure fails there") {
  Random random(11);
  for (int round = 0; round < machines_tried; ++round) {
    const Nfa nfa = random.nfa(5, true);
    const auto exercise = about(nfa, "epsilon-closure");
    Budget budget;
    const auto answer = [&](State wrong) {
      std::string text;
      for (State state = 0; state < nfa.size(); ++state) {
        const StateSet closure = Simulator(nfa, budget).closure({state});
        text += fmt::format("E(q{}) = {}\n", state,
                            exercise->language.machine->show_set(
                                state == wrong ? toggled(closure, random.below(5)) : closure));
      }
      return text;
    };
    require_correct(*exercise, answer(5));
    const State wrong = random.below(5);
    require_fault(*exercise, answer(wrong), wrong, fmt::format("closure of \"q{}\"", wrong));
  }
}

TEST_CASE("a worked subset construction passes under any names, and one wrong cell fails there") {
  Random random(12);
  for (int round = 0; round < machines_tried; ++round) {
    const auto exercise =
        about(random.nfa(1 + random.below(4), true),
              round % 3 == 0 ? "subset, states: full" : "subset, states: reachable");
    check_table(*exercise, subset_construction(*exercise->language.machine), round % 3 == 0,
                random);
  }
}

TEST_CASE("a worked product passes under any names, and one wrong cell fails there") {
  Random random(13);
  for (int round = 0; round < machines_tried; ++round) {
    const Machine left = with_numbered_states(random.dfa(3));
    Machine right = with_numbered_states(random.dfa(3));
    if (round % 2 == 0) right.nfa.edges.pop_back();
    const auto exercise =
        exercise_from(fmt::format("{{kind: product, alphabet: ab, left: {{automaton: {}}}, right: "
                                  "{{automaton: {}}}, operation: {}}}",
                                  as_tuple(left.nfa, ab), as_tuple(right.nfa, ab),
                                  std::array{"union", "intersection", "difference"}[round % 3]));
    const Construction product =
        product_construction(left, right, static_cast<Operation>(round % 3));
    check_table(*exercise, product, false, random);
    Budget budget;
    const Nfa built = carry_out(product, false, budget).machine.nfa;
    for (const std::string& text : words_up_to(4)) {
      const bool a = oracle_accepts(left.nfa, *ab.word(text));
      const bool b = oracle_accepts(right.nfa, *ab.word(text));
      REQUIRE(oracle_accepts(built, *ab.word(text)) ==
              std::array{a || b, a && b, a && !b}[round % 3]);
    }
  }
}

TEST_CASE("a worked ε-NFA passes, and one wrong cell fails there") {
  Random random(14);
  for (int round = 0; round < machines_tried; ++round) {
    const std::string regex = replace_all(random.tree(6).text(), "∅", "a");
    const auto exercise = exercise_for("{regex: '" + regex + "'}", "kind: thompson, alphabet: ab");
    Budget budget;
    Machine machine = with_numbered_states(thompson(*exercise->language.regex, 2, budget));
    require_correct(*exercise, write_table(machine, ab));
    std::vector<Edge>& edges = machine.nfa.edges;
    std::rotate(edges.begin(), edges.begin() + random.below(edges.size()), edges.end());
    const auto edge = std::find_if(edges.begin(), edges.end(),
                                   [](const Edge& each) { return each.symbol != epsilon; });
    if (edge == edges.end()) continue;
    edge->to = edge->from;
    require_fault(*exercise, write_table(machine, ab), edge->from + 1,
                  fmt::format("state \"q{}\" does on \"{}\"", edge->from, ab.name(edge->symbol)));
  }
}

TEST_CASE("a worked elimination passes, and one wrong label fails there") {
  check_regex_cells("elimination", worked_elimination, 15);
}

TEST_CASE("worked path tables pass, and one wrong cell fails there") {
  check_regex_cells("paths", worked_paths, 16);
}

TEST_CASE("a chain of equal regexes passes, and one wrong step fails there") {
  Random random(17);
  for (int round = 0; round < machines_tried; ++round) {
    const std::string core = random.tree(5).text();
    const auto exercise = exercise_for(fmt::format("{{regex: '({0}|{0})ε|∅'}}", core),
                                       "kind: simplify, alphabet: abc");
    std::vector<std::string> lines{fmt::format("({0}|{0})ε", core), fmt::format("{0}|{0}", core),
                                   core};
    require_correct(*exercise, fmt::format("{} by identity\n= {} [identity]\n= {} (idempotence)",
                                           lines[0], lines[1], lines[2]));
    const std::size_t step = random.below(3);
    lines[step] += "|c";
    require_fault(*exercise, join(lines, "\n"), step, fmt::format("Step {} changes", step + 1));
  }
}

TEST_CASE("a slip is charged once") {
  const std::string two_states = R"({automaton: "0 1\n->q1 q2 q1\n*q2 q2 q2"})";
  const auto only_slip = [](const std::string& language, const std::string& kind,
                            const char* answer) {
    const Result result = grade_answer(
        *exercise_for(language, "alphabet: 01, scoring: partial, kind: " + kind), answer);
    INFO(texts(result));
    CHECK((has(texts(result), "That is the only slip.") && result.credit >= 0.6 &&
           result.credit <= 0.9));
  };
  only_slip(two_states, "trace, word: 1101", "q1 q2 q2 q2 q2");
  only_slip(two_states, "elimination",
            "remove q1\ns -> q2: 0\nq2 -> q2: 0+1\nremove q2\ns -> f: 0(0+1)*\nregex: 0(0+1)*");
  only_slip(two_states, "paths, up_to: 1",
            "R11(0) = ε\nR12(0) = 0\nR21(0) = ∅\nR22(0) = ε+0+1\nR₁₁¹ = ε\nR_{12}^{(1)} = "
            "0\nR(2,1,1) = ∅\nR(2,2,1) = ε+0+1");
  only_slip(R"({automaton: "0 1\n->p p {p,q}\n*q - -"})", "subset", "0 1\n->{p} {p} {q}\n*{q} - -");
  only_slip("{regex: 0+0+1}", "simplify, max_size: 1", "0+0\n0");
}

TEST_CASE("every textbook's ε-NFA is accepted, and a short cut is not") {
  const auto exercise = exercise_for("{regex: (ab)*}", "kind: thompson, alphabet: ab");
  for (const char* variant : {"a b ε\n->*s - - 1\n1 2 - -\n2 - - 3\n3 - 4 -\n*4 - - 1",
                              "a b ε\n->s - - {1,f}\n1 2 - -\n2 - 3 -\n3 - - {1,f}\n*f - - -",
                              "a b ε\n->*s - - 1\n1 2 x -\n2 x x 3\n3 x 4 -\n4 x x s\nx x x -"}) {
    require_correct(*exercise, variant);
  }
  CHECK(has(texts(grade_answer(*exercise_for("{regex: (a|b)*b}", "kind: thompson, alphabet: ab"),
                               "a b\n->p p {p,q}\n*q - -")),
            "does not follow the construction"));
}

TEST_CASE("an elimination may stop at the start and accepting states, but must show a step") {
  const auto exercise = exercise_for(R"({automaton: "a b\n->p q -\nq - r\n*r q -"})",
                                     "kind: elimination, alphabet: ab");
  require_correct(*exercise, "eliminate q\np → r: ab\nr → r: ab\nregex: ab(ab)*");
  CHECK(
      has(texts(grade_answer(*exercise, "regex: ab(ab)*")), "The step that removes p is missing."));
  CHECK(has(texts(grade_answer(*exercise, "remove q\np -> r: ab\nregex: ab")),
            "edge r → r needs a new label"));
}

}  // namespace myhill::test
