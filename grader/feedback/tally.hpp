// Marks an answer that is made of cells or steps. Only the first wrong one is explained.
//
// Credit counts the work that was owed. A cell that can be copied from the question is no fault
// when it is right, but earns nothing either.
#pragma once

#include "grader/exercise/exercise.hpp"

namespace myhill {

class Tally {
 public:
  // `unit` is "cell", "step" or the like. `first_row` of them are too few to earn anything.
  Tally(std::string_view unit, std::size_t first_row) : unit_(unit), first_row_(first_row) {}

  // Right outright, or by following correctly from the student's own slip.
  void right(bool took_work = true) {
    ++given_;
    earned_ += took_work ? 1 : 0;
  }

  void wrong(std::string_view code, std::string text, std::optional<Span> span = {});
  // One fault, which stands for so many cells that were not given.
  void missing(std::string_view code, std::string text, std::size_t cells = 1,
               std::optional<Span> span = {});

  // For a page to mark, since these have no fault of their own or no place in the text.
  void point_at(Span cell) { wrong_cells_.push_back(cell); }
  void point_at_blank(std::string cell) { blank_cells_.push_back(std::move(cell)); }
  // A fault of a blank cell, which is explained at the row that it is in.
  void wrong_blank(std::string_view code, std::string text, Span row, std::string cell);

  // A cell is right only under an unlikely reading, so the mark is a suggestion.
  void doubt(Doubt doubt, std::string reading) {
    add_doubt(doubts_, std::move(doubt));
    if (doubted_reading_.empty()) doubted_reading_ = std::move(reading);
  }

  // Call with what each cell holds, so that an answer whose cells are all alike is noticed.
  void note_content(const std::vector<std::uint32_t>& content);
  // Where a slip can shorten the answer: the right one has so many cells, and so many take work.
  void owe(std::size_t cells, std::size_t work) {
    cells_owed_ = cells;
    work_owed_ = work;
  }
  // For an answer that got only part of the way to its goal, or that is the question handed back.
  void limit_credit(double share, std::string_view reason) {
    limit_ = share;
    limit_reason_ = reason;
  }

  [[nodiscard]] std::size_t faults() const { return faults_; }
  [[nodiscard]] Result result(const Exercise& exercise) const;

 private:
  [[nodiscard]] Result marked(const Exercise& exercise) const;
  void give_partial_credit(Result& result) const;

  std::string_view unit_;
  std::size_t first_row_;
  std::size_t given_ = 0, earned_ = 0, wrong_ = 0, missing_ = 0, faults_ = 0;
  std::size_t cells_owed_ = 0, work_owed_ = 0;
  std::vector<std::uint32_t> first_content_;
  std::size_t contents_ = 0;
  bool all_alike_ = true;
  double limit_ = 1;
  std::string_view limit_reason_;
  Message first_{};
  std::vector<Span> wrong_cells_;
  std::vector<std::string> blank_cells_;
  Doubts doubts_;
  std::string doubted_reading_;
};

}  // namespace myhill
