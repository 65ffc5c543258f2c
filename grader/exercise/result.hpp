// What grading one answer gives. It holds no place in any file, so equal answers can share it.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/automata/machine.hpp"
#include "core/support/rewritten_text.hpp"
#include "grader/input/json_object.hpp"

namespace myhill {

// The last is never given when a class is graded, and so is not counted.
enum class Verdict : std::uint8_t { correct, incorrect, invalid, missing, undecided, handed_in };

inline constexpr std::size_t verdict_count = 5;

inline std::string_view name_of(Verdict verdict) {
  static constexpr std::string_view names[] = {"correct", "incorrect", "invalid",
                                               "missing", "undecided", "handed-in"};
  return names[static_cast<std::size_t>(verdict)];
}

struct Message {
  std::string_view code;  // a literal, and stable across releases
  std::string text;
  std::optional<Span> span{};  // in the answer's text
  bool is_aside = false;       // for programs, and for a student who asks for more
};

struct Counterexample {
  bool searched = false;  // whether the search in this direction was completed
  std::optional<std::string> word;
};

// A field that only some kinds add to a result, already written as JSON.
struct Detail {
  std::string_view key;
  std::string json;
};

// What the likely reading of an answer in doubt would get.
struct Suggestion {
  std::string reading;
  Verdict verdict;
  double credit;
};

// An automaton that a message shows as a table, for the reports that can draw it instead.
struct Exhibit {
  std::string caption;  // the first line of that message
  Machine machine;
  Alphabet alphabet;
};

// Where a wrong regex or automaton goes wrong. The message with the code "diagnosis" says it in
// words, and has the place.
struct Diagnosis {
  JsonObject fields;           // all but a regex's span, which depends on the text around it
  std::optional<State> state;  // of an automaton
};

struct Preview;

struct Result {
  static Result correct() { return {Verdict::correct, 1}; }
  static Result incorrect(std::string_view code, std::string text, std::optional<Span> span = {}) {
    return with_message(Verdict::incorrect, code, std::move(text), span);
  }
  static Result with_message(Verdict verdict, std::string_view code, std::string text,
                             std::optional<Span> span = {}) {
    Result result{verdict};
    result.say(code, std::move(text), span);
    return result;
  }

  void say(std::string_view code, std::string text, std::optional<Span> span = {}) {
    if (messages.empty()) messages.reserve(3);
    messages.push_back({code, std::move(text), span});
  }

  void unsay(std::string_view code) {
    std::erase_if(messages, [&](const Message& message) { return message.code == code; });
  }

  // Records a fault, which makes the answer incorrect.
  void fault(std::string_view code, std::string text, std::optional<Span> span = {}) {
    verdict = Verdict::incorrect;
    credit = 0;
    say(code, std::move(text), span);
  }

  // For a result of a text that was made from the answer.
  void place_in_source(const RewrittenText& text) {
    for (Message& message : messages) {
      if (message.span) message.span = text.source_of(*message.span);
    }
    for (Span& cell : wrong_cells) cell = text.source_of(cell);
  }

  // For a result of a text that nobody has seen.
  void forget_places() {
    for (Message& message : messages) message.span.reset();
    wrong_cells.clear();
  }

  [[nodiscard]] std::optional<Span> blamed_span() const {
    for (const Message& message : messages) {
      if (diagnosis && message.code == "diagnosis") return message.span;
    }
    return std::nullopt;
  }

  [[nodiscard]] Verdict likely_verdict() const {
    return suggestion ? suggestion->verdict : verdict;
  }

  Verdict verdict = Verdict::undecided;
  double credit = 0;  // the share of the points, from 0 to 1
  Counterexample should_accept{};
  Counterexample should_reject{};
  std::vector<Message> messages{};
  std::vector<Detail> details{};
  std::vector<Exhibit> exhibits{};
  std::vector<Span> wrong_cells{};         // of worked steps, although only the first is explained
  std::vector<std::string> blank_cells{};  // that should not be, by their names in worksheets.js
  std::shared_ptr<const Diagnosis> diagnosis{};  // only if incorrect
  std::shared_ptr<const Preview> preview{};      // of an automaton, where a class is graded
  std::optional<Suggestion> suggestion{};        // only if undecided
  std::string reading{};                         // may be set where several readings were weighed
  bool lacks_only_proof = false;  // undecided only because it was checked and not proved
  bool unopened = false;          // invalid only because myhill cannot open such a file
};

}  // namespace myhill
