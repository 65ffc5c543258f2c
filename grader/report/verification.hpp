// The outcome of `verify` in each of its formats.
#pragma once

#include "grader/grading/verify.hpp"

namespace myhill {

std::string verification_text(const Verification& verification, bool colour);
std::string verification_json(const Verification& verification);
std::string verification_junit(const Verification& verification);
// Workflow commands, which GitHub Actions shows as annotations.
std::string verification_github(const Verification& verification);

}  // namespace myhill
