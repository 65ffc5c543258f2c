// Marks the table of a subset or product construction.
//
// Where rows are named by what they stand for, each cell is judged from its own row's name, so a
// slip is charged once. Otherwise the meanings are worked out by following the table from its
// start.
#pragma once

#include "core/automata/construction.hpp"
#include "grader/answers/automata/automaton_pieces.hpp"
#include "grader/answers/automata/table_writer.hpp"
#include "grader/answers/steps/worked_table.hpp"
#include "grader/kinds/kinds.hpp"
#include "grader/kinds/preview.hpp"

namespace myhill {

class ConstructionChecker : public Checker {
 public:
  [[nodiscard]] Found find(const Cut& cut) const override {
    return find_description(cut, options_,
                            [this](std::string_view text) { return read(text).description; });
  }
  [[nodiscard]] Result check(std::string_view answer) const override;
  [[nodiscard]] Preview preview(std::string_view answer) const override {
    return preview_description(read(answer).description, options_);
  }
  [[nodiscard]] std::string reading_of(std::string_view answer) const override {
    return read(answer).description.show(exercise_.alphabet);
  }
  [[nodiscard]] std::string worked_solution() const override {
    return write_table(worked_.machine, exercise_.alphabet);
  }

 protected:
  explicit ConstructionChecker(const KindSetup& setup);

  // The derived class calls this once, when its machines are in place.
  void prepare(Construction construction);
  // Throws SyntaxError if the name stands for nothing.
  [[nodiscard]] virtual Meant meaning_of(std::string_view name, Span place) const = 0;
  // What is wrong with a cell, without giving all of it.
  [[nodiscard]] virtual std::string fault_in(const Meaning& given,
                                             const Meaning& expected) const = 0;
  // Whether a cell, or with `epsilon` the row's accepting mark, stands in the question as it is.
  [[nodiscard]] virtual bool is_copied(const Meaning& /*row*/, Symbol /*symbol*/,
                                       const Meaning& /*cell*/) const {
    return false;
  }
  [[nodiscard]] std::string which_rows() const;
  [[nodiscard]] std::string template_with(std::string_view blank) const;
  [[nodiscard]] Editor editor_with(std::string_view blank) const;

  const Exercise& exercise_;

 private:
  class Marking;
  enum class Rows : std::uint8_t { reachable, full, either };

  [[nodiscard]] WorkedTable read(std::string_view answer) const;
  [[nodiscard]] Result judge(const WorkedTable& worked) const;
  [[nodiscard]] bool takes_work(const Meaning& row, Symbol symbol) const;
  [[nodiscard]] bool is_a_given(const Machine& table) const;

  ReadOptions options_{exercise_.alphabet,   exercise_.limits, exercise_.options.plus, true, false,
                       CellMeaning::one_name};
  Rows rows_ = Rows::either;
  Construction construction_;
  Constructed worked_;
  std::size_t cells_owed_ = 0, work_owed_ = 0;
};

}  // namespace myhill
