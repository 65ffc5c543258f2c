#pragma once

#include <cstddef>
#include <functional>

namespace myhill {

// The number of processors that this process may use.
unsigned available_processors();

// Calls work(0) to work(count - 1) on up to `jobs` threads, and rethrows the first exception.
void for_each_index(std::size_t count, unsigned jobs, const std::function<void(std::size_t)>& work);

}  // namespace myhill
