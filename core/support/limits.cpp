#include "core/support/limits.hpp"

#include <fmt/format.h>

#include "core/support/error.hpp"

namespace myhill {

void exceed(std::string_view what, std::string_view limit_name, std::uint64_t limit) {
  throw LimitReached(fmt::format("{} (the limit \"{}\" is {})", what, limit_name, limit));
}

}  // namespace myhill
