#pragma once

#include <chrono>
#include <mutex>
#include <string>
#include <unordered_map>

namespace myhill {

// A token bucket per client, which holds ten seconds' worth of requests.
class RateLimit {
 public:
  using Clock = std::chrono::steady_clock;

  explicit RateLimit(unsigned per_second)
      : interval_(Clock::duration(std::chrono::seconds(1)) / per_second) {}
  bool admits(const std::string& client, Clock::time_point now = Clock::now());

 private:
  Clock::duration interval_;
  std::mutex mutex_;
  std::unordered_map<std::string, Clock::time_point> full_again_at_;
};

}  // namespace myhill
