#pragma once

#include <utility>

namespace myhill {

// Asks that the next few megabytes of the heap be on large pages, which spares a class a thousand
// page faults, and a tenth of its time. It does nothing where the system has no such thing.
void prefer_large_pages();

// For what a command needs until it ends: the system frees it at once, and far sooner than its
// destructor would.
template <class T>
T& kept_until_exit(T value) {
  // So that a leak checker can reach it.
  static T* volatile kept = nullptr;
  kept = new T(std::move(value));
  return *kept;
}

}  // namespace myhill
