// Debian has no static fmt, and the shared one would load the shared C++ library too. This puts the
// one function of it that myhill calls into the program: see ci/linking.cmake.
#define FMT_HEADER_ONLY
#include <fmt/format.h>

namespace myhill {

[[gnu::used]] std::string (*const built_in_format)(fmt::string_view,
                                                   fmt::format_args) = &fmt::vformat;

}  // namespace myhill
