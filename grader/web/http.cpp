#include "grader/web/http.hpp"

#include <fmt/format.h>

#include "grader/system/files.hpp"
#include "grader/system/program.hpp"

namespace myhill {

void serve_http(const HttpService& service) {
  // Beside the program in a build folder, and under lib once installed.
  const std::filesystem::path folder = program_folder();
  std::filesystem::path path = folder / "myhill-http.so";
  if (!std::filesystem::exists(path)) path = folder / MYHILL_MODULE_FOLDER / path.filename();
  void* entry = function_in_module(path, "myhill_serve_http");
  if (!reinterpret_cast<decltype(&myhill_serve_http)>(entry)(service)) {
    throw UsageError(
        fmt::format("cannot listen on {} port {}. It may be in use; choose another with --port.",
                    service.host, service.port));
  }
}

}  // namespace myhill
