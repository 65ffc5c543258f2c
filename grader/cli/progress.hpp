// A progress bar on standard error, drawn only on a terminal and only after the first second.
// It also turns Ctrl-C into an exception, so that a stopped run cleans up after itself.
#pragma once

#include <chrono>
#include <mutex>

namespace myhill {

class Progress {
 public:
  Progress();
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress() { clear(); }

  // Safe to call from any thread. Throws UsageError once the run has been interrupted.
  void update(std::size_t done, std::size_t total);
  void clear();
  static void stop_if_interrupted();

 private:
  bool on_terminal_;
  bool drawn_ = false;
  std::chrono::steady_clock::time_point next_draw_;
  std::mutex mutex_;
};

}  // namespace myhill
