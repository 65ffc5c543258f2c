// All work is bounded by counts, never by the clock, so that a grade is the same on every machine.
#pragma once

#include <cstdint>
#include <string_view>

namespace myhill {

struct Limits {
  std::uint64_t answer_bytes = std::uint64_t{16} << 20;
  std::uint64_t nesting = 10'000;
  std::uint64_t repeat = 100'000;
  std::uint64_t states = 1'000'000;
  std::uint64_t work = 200'000'000;
  std::uint64_t alias_bytes = std::uint64_t{16} << 20;
  std::uint64_t file_bytes = std::uint64_t{256} << 20;
  std::uint64_t archive_bytes = std::uint64_t{512} << 20;
  std::uint64_t archive_files = 2'000'000;
  std::uint64_t archive_depth = 5;
};

// Throws LimitReached with a text that names the limit, so that an instructor can raise it.
[[noreturn]] void exceed(std::string_view what, std::string_view limit_name, std::uint64_t limit);

// A step is roughly one memory access. Whatever is stored costs about a step for every two bytes,
// so a budget bounds memory as well as time.
class Budget {
 public:
  explicit Budget(std::uint64_t steps = Limits{}.work) : total_(steps), left_(steps) {}

  void spend(std::uint64_t steps) {
    if (!try_spend(steps)) exceed("the check needs too many steps", "work", total_);
  }

  [[nodiscard]] bool try_spend(std::uint64_t steps) {
    const bool enough = steps <= left_;
    left_ = enough ? left_ - steps : 0;
    return enough;
  }

  // A budget for at most this fraction of the steps, which names the same limit when it ends.
  [[nodiscard]] Budget share(std::uint64_t divisor) const {
    Budget part = *this;
    part.left_ = left_ < total_ / divisor ? left_ : total_ / divisor;
    return part;
  }

  [[nodiscard]] std::uint64_t left() const { return left_; }
  [[nodiscard]] std::uint64_t spent() const { return total_ - left_; }

 private:
  std::uint64_t total_;
  std::uint64_t left_;
};

}  // namespace myhill
