// The routes of the self-check page. Nothing here reads an exercise's target or solutions, except
// through the grading function.
#pragma once

#include <semaphore>

#include "grader/exercise/exercise.hpp"
#include "grader/input/value.hpp"
#include "grader/web/http.hpp"
#include "grader/web/rate_limit.hpp"

namespace myhill {

inline constexpr std::size_t most_request_bytes = 256 << 10;

class Site {
 public:
  // Without `rate`, clients get 20 requests a second, and direct ones on this machine are not
  // limited.
  Site(const Assignment& assignment, std::optional<unsigned> rate, unsigned jobs);

  HttpResponse handle(const HttpRequest& request);

 private:
  bool admits(const HttpRequest& request);
  HttpResponse post(const HttpRequest& request);

  const Assignment& assignment_;
  std::string listing_;
  bool limits_local_clients_;
  RateLimit rate_limit_;
  std::counting_semaphore<> graders_;
};

// How the answer was read, its automaton drawn, and that automaton's runs on `words`.
std::string preview_json(const Exercise& exercise, const std::string& answer,
                         const std::vector<Value>& words);

}  // namespace myhill
