// The routes of `myhill serve`.
#pragma once

#include <semaphore>

#include "grader/exercise/exercise.hpp"
#include "grader/web/http.hpp"
#include "grader/web/rate_limit.hpp"

namespace myhill {

inline constexpr std::size_t most_request_bytes = 256 << 10;

class Routes {
 public:
  // Without `rate`, clients get 20 requests a second, and direct ones on this machine are not
  // limited.
  Routes(const Assignment& assignment, std::optional<unsigned> rate, unsigned jobs);

  HttpResponse handle(const HttpRequest& request);

 private:
  bool admits(const HttpRequest& request);
  HttpResponse listing(const HttpRequest& request);
  HttpResponse post(const HttpRequest& request);

  const Assignment& assignment_;
  std::string edition_, listing_;
  bool limits_local_clients_;
  RateLimit rate_limit_;
  std::counting_semaphore<> graders_;
};

}  // namespace myhill
