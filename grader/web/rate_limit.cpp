#include "grader/web/rate_limit.hpp"

namespace myhill {

bool RateLimit::admits(const std::string& client, Clock::time_point now) {
  constexpr std::chrono::seconds burst{10};
  constexpr std::size_t most_clients = 50'000;
  const std::lock_guard lock(mutex_);
  if (full_again_at_.size() >= most_clients) full_again_at_.clear();
  Clock::time_point& full_again = full_again_at_[client];
  const Clock::time_point after_this = std::max(full_again, now) + interval_;
  if (after_this > now + burst) return false;
  full_again = after_this;
  return true;
}

}  // namespace myhill
