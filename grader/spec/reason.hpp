// Under `reason`, sentences stand beside the answer. A person marks those, so they must not keep
// the answer itself from being judged.
#pragma once

#include "grader/spec/grade.hpp"

namespace myhill {

// The answer without what follows "Reason:", or all of it. It is valid as long as both of them are.
class WithoutReason {
 public:
  WithoutReason(const Exercise& exercise, Written whole);
  // Only the text up to this place in the whole's plain text.
  WithoutReason(Written whole, std::size_t end) : written_(whole) { keep_until(end); }
  WithoutReason(const WithoutReason&) = delete;
  WithoutReason& operator=(const WithoutReason&) = delete;

  [[nodiscard]] Written written() const { return written_; }
  [[nodiscard]] bool is_cut() const { return is_cut_; }
  // Its places are not those of the whole.
  [[nodiscard]] bool is_rewritten() const { return !rewritten_.empty(); }

 private:
  void keep_until(std::size_t end);

  Written written_;
  bool is_cut_ = false;
  std::optional<Document> part_;
  std::string rewritten_;
};

// False only if there are hardly any words in it.
bool may_give_a_reason(const Exercise& exercise, Written answer);

// Whether a column's header, a key or a file's name says that it holds a reason.
bool is_for_a_reason(std::string_view name);

}  // namespace myhill
