#include "grader/web/http.hpp"

#include <fmt/format.h>

#include "grader/system/files.hpp"
#include "grader/system/program.hpp"

namespace myhill {

void serve_http(const HttpService& service) {
  void* entry = function_in_module(module_file("myhill-http.so"), "myhill_serve_http");
  if (!reinterpret_cast<decltype(&myhill_serve_http)>(entry)(service)) {
    throw UsageError(
        fmt::format("cannot listen on {} port {}. It may be in use; choose another with --port.",
                    service.host, service.port));
  }
}

}  // namespace myhill
