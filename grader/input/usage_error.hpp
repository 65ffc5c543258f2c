#pragma once

#include <stdexcept>

namespace myhill {

// The call, or a file that it names, is unusable. The program exits with status 2.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace myhill
