// All that the engine asks of the world outside it. The program supplies files, z3 and locks; a
// browser can supply less.
#pragma once

#include <functional>
#include <string>

#include "core/arguments/obligations.hpp"
#include "grader/exercise/result.hpp"

namespace myhill {

struct HostFile {
  std::string path;
  std::string text;
};

// Gives the result that belongs to a key, and computes it only if it is not at hand.
using Memo = std::function<Result(const std::string& key, const std::function<Result()>& compute)>;

// Takes a step while no other thread takes one through the same function.
using Exclusive = std::function<void(const std::function<void()>& step)>;

class Host {
 public:
  virtual ~Host() = default;

  // The file that a spec at `spec_path` means by `name`. Throws UsageError.
  [[nodiscard]] virtual HostFile open_beside(const std::string& spec_path,
                                             const std::string& name) const = 0;
  // Empty where there is none. Called only when a proof needs it.
  [[nodiscard]] virtual const Solver& solver() const = 0;
  // Each call gives a new memo, which every thread that grades may use.
  [[nodiscard]] virtual Memo make_memo() const = 0;
  // Each call gives a new one. By default there is only one thread.
  [[nodiscard]] virtual Exclusive make_exclusive() const {
    return [](const std::function<void()>& step) { step(); };
  }
};

}  // namespace myhill
