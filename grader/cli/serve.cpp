#include <fmt/format.h>

#include "grader/cli/command.hpp"
#include "grader/system/loader.hpp"
#include "grader/web/routes.hpp"

namespace myhill {
namespace {

int run_serve(const Arguments& arguments) {
  // One request gets less than one answer of a batch, unless --limit says otherwise.
  LimitSettings limits{"work<=50000000", "states<=200000"};
  limits.insert(limits.end(), arguments.all("--limit").begin(), arguments.all("--limit").end());
  const Assignment assignment =
      with_warnings_shown(load_assignment(arguments.text("ASSIGNMENT"), limits));
  Routes routes(assignment,
                arguments.has("--rate") ? std::optional(arguments.number("--rate", 0, 1, 1'000'000))
                                        : std::nullopt,
                jobs_from(arguments));
  const std::string host = arguments.text("--host", "127.0.0.1");
  serve_http(
      {host, static_cast<int>(arguments.number("--port", 8080, 0, 65535)), most_request_bytes,
       [&](const HttpRequest& request) { return routes.handle(request); },
       [&](int port) {
         print(printable(fmt::format("Serving {} at http://{}:{}/\n", assignment.title,
                                     host.find(':') == std::string::npos ? host : "[" + host + "]",
                                     port)));
       }});
  return 0;
}

}  // namespace

Command serve_command() {
  return {"serve",
          "Serve the self-check page",
          {assignment_parameter(),
           {"--host", Takes::one, "The address to listen on (default: 127.0.0.1)", "ADDRESS"},
           {"--port", Takes::one, "The port; 0 takes any free one (default: 8080)", "N"},
           {"--rate", Takes::one,
            "Requests a second for each client (default: 20, and no limit on this machine)", "N"},
           jobs_parameter(),
           limit_parameter()},
          run_serve};
}

}  // namespace myhill
