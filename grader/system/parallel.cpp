#include "grader/system/parallel.hpp"

#ifdef __linux__
#include <sched.h>
#endif

#include <algorithm>
#include <atomic>
#include <mutex>
#include <thread>
#include <vector>

namespace myhill {

unsigned available_processors() {
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
    return static_cast<unsigned>(CPU_COUNT(&allowed));
#endif
  return std::max(1U, std::thread::hardware_concurrency());
}

void for_each_index(std::size_t count, unsigned jobs,
                    const std::function<void(std::size_t)>& work) {
  std::atomic<std::size_t> next = 0;
  std::exception_ptr failure;
  std::once_flag first_failure;
  // Small runs of indices keep threads off each other's cache lines without unbalancing them.
  const std::size_t run = std::clamp<std::size_t>(count / (std::size_t{jobs} * 64), 1, 32);
  const auto drain = [&] {
    try {
      for (std::size_t begin = next.fetch_add(run); begin < count; begin = next.fetch_add(run)) {
        for (std::size_t i = begin; i < std::min(count, begin + run); ++i) work(i);
      }
    } catch (...) {
      std::call_once(first_failure, [&] { failure = std::current_exception(); });
      next = count;
    }
  };
  std::vector<std::thread> helpers;
  try {
    while (helpers.size() + 1 < std::min<std::size_t>(jobs, count)) helpers.emplace_back(drain);
  } catch (const std::exception&) {
    // Fewer threads do the same work.
  }
  drain();
  for (std::thread& helper : helpers) helper.join();
  if (failure) std::rethrow_exception(failure);
}

}  // namespace myhill
