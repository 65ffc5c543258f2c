// Reads a regex or an automaton in any supported format. The format is told from the content.
#pragma once

#include <memory>
#include <optional>

#include "core/automata/machine.hpp"
#include "core/notation/regex_reader.hpp"
#include "grader/answers/automata/table_reader.hpp"
#include "grader/answers/finding/readings.hpp"

namespace myhill {

struct ReadOptions {
  const Alphabet& alphabet;
  const Limits& limits;
  Plus plus = Plus::automatic;
  // What was asked for decides only which error is shown for text that is neither.
  bool expect_automaton = false;
  bool expect_regex = false;
  CellMeaning cells = CellMeaning::rows_or_sets;
};

// Exactly one of `regex` and `machine` is set.
struct Description {
  std::optional<RegexText> regex;
  std::optional<Machine> machine;
  // The machine with "a, b" for each label "ab", if it has such labels.
  std::shared_ptr<const Description> with_labels_as_lists{};

  // Under the likeliest reading.
  [[nodiscard]] Nfa nfa(const ReadOptions& options) const;
  [[nodiscard]] const Doubts& doubts() const { return machine ? machine->doubts : regex->doubts(); }
  // A regex is one reading here, and has several of its own inside that.
  [[nodiscard]] Readings<const Description*> readings() const;
  // The likeliest reading, as a regex or a table.
  [[nodiscard]] std::string show(const Alphabet& alphabet) const;
};

// Throws SyntaxError or LimitReached.
Description read_description(std::string_view text, const ReadOptions& options);

// With the other reading of its labels, if they have one.
Description description_of(Machine machine, const Alphabet& alphabet);

// Whether the text is a drawing or a document, rather than a table, a list or a regex.
bool has_format_of_its_own(std::string_view text);

// Each has `doubts`, and whatever speaks against it.
Readings<Regex> readings_of(const std::vector<RegexReading>& readings, const Doubts& doubts = {});
std::string show_reading(const Regex& regex, const Alphabet& alphabet);
std::string show_reading(const Machine& machine, const Alphabet& alphabet);

}  // namespace myhill
