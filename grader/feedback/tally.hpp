// Marks an answer that is made of cells or steps. Only the first wrong one is explained.
#pragma once

#include "grader/exercise/exercise.hpp"

namespace myhill {

class Tally {
 public:
  // `unit` is "cell", "step" or the like.
  explicit Tally(std::string_view unit) : unit_(unit) {}

  // A right cell that is empty only because of an earlier slip is no fault, but earns nothing.
  void right(bool earns = true) {
    ++total_;
    earned_ += earns ? 1 : 0;
  }

  void wrong(std::string_view code, std::string text, std::optional<Span> span = {});
  [[nodiscard]] std::size_t wrong_count() const { return wrong_; }
  [[nodiscard]] Result result(const Exercise& exercise) const;

 private:
  std::string_view unit_;
  std::size_t total_ = 0, earned_ = 0, wrong_ = 0;
  Message first_{};
};

}  // namespace myhill
