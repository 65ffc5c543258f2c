#pragma once

#include <utility>

namespace myhill {

// Asks that the next few megabytes of the heap be on large pages, which spares a class a thousand
// page faults. It does nothing where the system has no such thing.
void prefer_large_pages();

// For what would take long to free just before the program ends. Once for each type.
template <class T>
T& kept_until_exit(T value) {
  // Volatile, so that a leak checker still finds it.
  static T* volatile kept = new T(std::move(value));
  return *kept;
}

}  // namespace myhill
