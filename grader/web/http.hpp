// The little of HTTP that the self-check page needs.
//
// cpp-httplib starts OpenSSL when it is loaded, which takes longer than all of `myhill check`, and
// adds a seventh to the time for a class. It is therefore linked into a module of its own, which
// only `serve` opens.
#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace myhill {

struct HttpRequest {
  std::string_view method, path, body;
  std::string_view peer;           // its address
  std::string_view forwarded_for;  // the last X-Forwarded-For header
  bool body_too_large = false;
  std::string student{};  // from the query
};

struct HttpResponse {
  int status = 200;
  std::string content_type = "application/json";
  std::string body;
};

struct HttpService {
  std::string host;
  int port;  // 0 takes any free one
  std::size_t most_body_bytes;
  std::function<HttpResponse(const HttpRequest&)> handle;  // called from many threads
  std::function<void(int port)> on_listening;
};

// Serves until the process ends. Returns false if it cannot listen.
extern "C" bool myhill_serve_http(const HttpService& service);

// Opens the module and calls it. Throws UsageError.
void serve_http(const HttpService& service);

}  // namespace myhill
