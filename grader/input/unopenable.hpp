#pragma once

#include "core/support/error.hpp"

namespace myhill {

// A file that may well hold an answer, in a form that myhill cannot open: a picture, a PDF, another
// editor's drawing. A student can try again, but in a class a person must look at it.
class Unopenable : public SyntaxError {
 public:
  explicit Unopenable(const std::string& cause) : SyntaxError(cause, {}) {}
};

}  // namespace myhill
