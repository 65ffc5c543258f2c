// The interface behind which each exercise kind sits.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/automata/compare.hpp"
#include "core/automata/dfa.hpp"
#include "core/automata/machine.hpp"
#include "grader/answers/finding/found.hpp"
#include "grader/exercise/result.hpp"

namespace myhill {

// No wrong answer earns more than this share of the points.
inline constexpr double most_partial_credit = 0.9;
// Worked steps with one slip earn at least this.
inline constexpr double one_slip_credit = 0.6;
// For the right language in the wrong form.
inline constexpr double wrong_form_credit = 0.5;

// What can be said of an answer without looking at the key.
struct Preview {
  std::string reading;
  std::optional<Dfa> language;     // minimal, if the answer has one and it is small
  std::optional<Machine> drawing;  // small enough to show, and with every state named
  bool is_of_a_regex = false;      // so the drawing is myhill's work, and not the student's
  bool is_in_doubt = false;        // the drawing may not be all that the answer says
};

// The shape of a table to fill in. It must not give the key away.
struct Worksheet {
  std::string_view is;  // one of the tables in web/page/worksheets.js, or empty
  std::vector<std::string> labels{};
  std::vector<std::size_t> sizes{};
};

// How a page lets an answer be entered. Text is always possible.
struct Editor {
  enum class Is : std::uint8_t { text, prose, grid, text_or_grid, one_option, several_options };

  Is is = Is::text;
  bool has_empty_moves = false;  // a grid's column for ε
  std::vector<std::string> options{};
  Worksheet worksheet{};
};

class Checker {
 public:
  virtual ~Checker() = default;

  // The pieces of an answer that are to be checked. By default they are worked steps.
  [[nodiscard]] virtual Found find(const Cut& cut) const { return find_steps(cut); }
  // The text is such a piece. May throw SyntaxError or LimitReached. Called from several threads
  // at once.
  [[nodiscard]] virtual Result check(std::string_view answer) const = 0;
  // May throw as check() does.
  [[nodiscard]] virtual Preview preview(std::string_view /*answer*/) const { return {}; }
  // Where an answer describes a language, the one that it is compared with.
  [[nodiscard]] virtual const Target* target() const { return nullptr; }
  // The likeliest reading of an answer that check() can read, for a person to confirm. By default
  // it is the text itself.
  [[nodiscard]] virtual std::string reading_of(std::string_view answer) const;
  // The shape of an answer. It must not give the key away.
  [[nodiscard]] virtual std::string answer_template() const = 0;
  // What a student needs besides the prompt, such as the automaton to convert.
  [[nodiscard]] virtual std::string givens() const { return {}; }
  // Those whose tables stand in givens(), in order.
  [[nodiscard]] virtual std::vector<const Machine*> given_machines() const { return {}; }
  [[nodiscard]] virtual Editor editor() const { return {}; }
  // Whether the text is an answer just as it stands, so that nothing is looked for in it.
  [[nodiscard]] virtual bool takes_as_typed(std::string_view /*answer*/) const { return false; }
  // For an answer of which find() says that it is of sentences. Places are in the document's text.
  [[nodiscard]] virtual Result check_sentences(const Cut& /*cut*/) const { return {}; }
  // Whether marks come from the language, from a key that simply states them, or from a person.
  enum class Marks : std::uint8_t { computed, stated, by_a_person };
  [[nodiscard]] virtual Marks marks() const { return Marks::computed; }
  // Where the marks are stated, the positions of the right options.
  [[nodiscard]] virtual std::vector<std::size_t> right_options() const { return {}; }
  // A right answer that myhill works out, or nothing. May throw LimitReached.
  [[nodiscard]] virtual std::string worked_solution() const { return {}; }
  // As under `language` in a spec: one under which every answer is read as it is under the key.
  [[nodiscard]] virtual std::string stand_in() const { return "{set: '{ ε }'}"; }
  // Why no answer can be correct, if that is so.
  [[nodiscard]] virtual std::optional<std::string> why_unsolvable() const { return std::nullopt; }
  // Whether only a correct solution can show that there is one.
  [[nodiscard]] virtual bool may_be_unsolvable() const { return false; }
  // Whether an answer repeats one of the spec's `mistakes`. By default only spacing may differ.
  [[nodiscard]] virtual bool is_same_answer(std::string_view answer,
                                            std::string_view mistake) const;
};

}  // namespace myhill
