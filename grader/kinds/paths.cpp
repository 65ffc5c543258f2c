// Kind paths: the tables R(i,j,k) of a given automaton.
#include <fmt/core.h>

#include "core/notation/table_writer.hpp"
#include "core/regex/from_automaton.hpp"
#include "core/support/text.hpp"
#include "grader/answers/statements.hpp"
#include "grader/kinds/kinds.hpp"
#include "grader/kinds/regex_cells.hpp"

namespace myhill {
namespace {

using CellIndex = std::array<std::uint64_t, 3>;

// "R(1,2,0)", "R_{12}^{(0)}", "R₁₂⁰" or "R_{1,2}^0".
std::optional<CellIndex> cell_index(std::string_view key) {
  std::vector<std::string> numbers{""};
  for (const char c : compatibility_form(key)) {
    if (is_digit(c)) {
      numbers.back() += c;
    } else if (!numbers.back().empty()) {
      numbers.emplace_back();
    }
  }
  std::erase(numbers, "");
  if (const std::string digits = join(numbers, ""); digits.size() == 3)
    numbers = {digits.substr(0, 1), digits.substr(1, 1), digits.substr(2)};
  if (numbers.size() != 3) return std::nullopt;
  return CellIndex{parse_natural(numbers[0]).value_or(0), parse_natural(numbers[1]).value_or(0),
                   parse_natural(numbers[2]).value_or(UINT64_MAX)};
}

class PathsChecker : public Checker {
 public:
  explicit PathsChecker(const KindSetup& setup)
      : exercise_(setup.exercise),
        machine_(*exercise_.language.machine),
        size_(machine_.nfa.size()),
        last_k_(setup.count("up_to", size_)) {
    constexpr State most_states = 12;
    if (size_ > most_states)
      setup.spec.at("language")
          .fail(fmt::format("path tables are offered for up to {} states.", most_states));
    if (last_k_ > size_)
      setup.spec.at("up_to").fail(
          fmt::format("\"up_to\" is at most the number of states, {}.", size_));
  }

  [[nodiscard]] Result check(std::string_view answer) const override {
    std::optional<std::string_view> final_regex;
    const std::map<CellIndex, std::string_view> given = read(answer, final_regex);
    RegexCells cells(exercise_, answer);
    PathTable truth = direct_paths(machine_.nfa, cells.builder);
    PathTable own = truth;
    for (State k = 0; k <= size_; ++k) {
      if (k > 0) {
        truth = paths_through(truth, k - 1, cells.builder);
        own = paths_through(own, k - 1, cells.builder);
      }
      for (State i = 0; i < size_; ++i) {
        for (State j = 0; j < size_; ++j) {
          const std::string name = fmt::format("R({},{},{})", i + 1, j + 1, k);
          if (const auto cell = given.find({i + 1, j + 1, k}); cell != given.end()) {
            own[i][j] = cells.mark(name, cell->second, own[i][j], truth[i][j]);
          } else if (k <= last_k_) {
            cells.tally.wrong("missing-cell", name + " is missing.");
          }
        }
      }
    }
    if (final_regex)
      cells.mark("The final regex", *final_regex, accepting_paths(own, machine_.nfa, cells.builder),
                 accepting_paths(truth, machine_.nfa, cells.builder));
    return cells.tally.result(exercise_);
  }

  [[nodiscard]] std::string answer_template() const override {
    std::string text;
    for (std::size_t k = 0; k <= last_k_; ++k) {
      for (State cell = 0; cell < size_ * size_; ++cell)
        text += fmt::format("R({},{},{}) = ...\n", cell / size_ + 1, cell % size_ + 1, k);
    }
    return text + (last_k_ == size_ ? "regex: ...   # optional\n" : "");
  }

  [[nodiscard]] std::string givens() const override {
    std::vector<std::string> numbering;
    for (State state = 0; state < size_; ++state)
      numbering.push_back(fmt::format("{} is {}", machine_.names[state], state + 1));
    return fmt::format(
        "{}The states are numbered in this order: {}. Give every R(i,j,k) for k up to {}.\n",
        write_table(machine_, exercise_.alphabet), join(numbering, ", "), last_k_);
  }

 private:
  std::map<CellIndex, std::string_view> read(std::string_view answer,
                                             std::optional<std::string_view>& final_regex) const {
    std::map<CellIndex, std::string_view> given;
    for (const std::string_view line : statements_of(answer, exercise_.alphabet)) {
      const auto sides = split_label(line);
      // In "R(1,1,1) = ε + 1 + ... = 1*" the last form counts.
      const std::string_view value = !sides ? line
                                     : exercise_.alphabet.has('=')
                                         ? sides->value
                                         : trim(split(sides->value, '=').back());
      if (sides && is_one_of(loose_name(sides->key), {"regex", "result", "answer", "r"})) {
        final_regex = value;
        continue;
      }
      const auto index = sides ? cell_index(sides->key) : std::nullopt;
      if (!index)
        throw SyntaxError("expected a cell such as \"R(1,2,0) = REGEX\".", span_in(answer, line));
      const auto [i, j, k] = *index;
      if (i < 1 || j < 1 || i > size_ || j > size_ || k > size_)
        throw SyntaxError(fmt::format("i and j run from 1 to {0}, and k from 0 to {0}.", size_),
                          span_in(answer, sides->key));
      if (!given.emplace(*index, value).second)
        throw SyntaxError("this cell is given twice.", span_in(answer, sides->key));
    }
    return given;
  }

  const Exercise& exercise_;
  const Machine& machine_;
  State size_;
  std::size_t last_k_;
};

}  // namespace

std::unique_ptr<const Checker> make_paths_checker(const KindSetup& setup) {
  return std::make_unique<PathsChecker>(setup);
}

}  // namespace myhill
