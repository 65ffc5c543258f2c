#include <httplib.h>

#include "grader/system/sockets.hpp"
#include "grader/web/http.hpp"

namespace myhill {
namespace {

// The library gives each open connection a thread, so this is the number of clients at once.
constexpr std::size_t threads = 320;

constexpr int body_too_large = 413;
constexpr int malformed_range = 416;

using Handled = httplib::Server::HandlerResponse;

// What is left of a request that was not read to its end would be taken for the next one.
enum class Afterwards : std::uint8_t { keep_open, close };

bool has_body(const httplib::Request& request) {
  return request.has_header("Transfer-Encoding") ||
         request.get_header_value("Content-Length").find_first_not_of('0') != std::string::npos;
}

void reply_with(HttpResponse reply, Afterwards afterwards, const httplib::Request& request,
                httplib::Response& response) {
  // The library has no switch for ranges, or for closing. It reads both off its own request.
  auto& as_read = const_cast<httplib::Request&>(request);
  as_read.ranges.clear();
  const bool closes = afterwards == Afterwards::close;
  if (closes) {
    as_read.headers.erase("Connection");
    as_read.set_header("Connection", "close");
    // It drops a connection when the content fails, and never asks for the content of a HEAD.
    as_read.method = "GET";
  }
  response.status = reply.status;
  if (reply.status == 429 || reply.status == 503) response.set_header("Retry-After", "1");
  // Given the text itself, the library would compress it, which takes longer than any verdict.
  const std::size_t size = reply.body.size();
  response.set_content_provider(
      size, reply.content_type,
      [text = std::move(reply.body), closes](std::size_t, std::size_t, httplib::DataSink& sink) {
        return !text.empty() && sink.write(text.data(), text.size()) && !closes;
      });
}

HttpResponse handle(const HttpService& service, const httplib::Request& request,
                    std::string_view body = {}, bool too_large = false) {
  std::string_view forwarded;
  for (auto [each, end] = request.headers.equal_range("X-Forwarded-For"); each != end; ++each)
    forwarded = each->second;
  return service.handle({request.method, request.path, body, request.remote_addr, forwarded,
                         too_large, request.get_param_value("student")});
}

void answer_without_reading(const HttpService& service, const httplib::Request& request,
                            httplib::Response& response) {
  reply_with(handle(service, request),
             has_body(request) ? Afterwards::close : Afterwards::keep_open, request, response);
}

void answer_post(const HttpService& service, const httplib::Request& request,
                 httplib::Response& response, const httplib::ContentReader& read) {
  std::string body;
  const bool whole = !has_body(request) || read([&](const char* data, std::size_t size) {
    return body.append(data, size).size() <= service.most_body_bytes;
  });
  // Left to answer_refused, since newer versions of the library throw away a reply made here.
  if (response.status == body_too_large || body.size() > service.most_body_bytes) {
    response.status = body_too_large;
    return;
  }
  reply_with(handle(service, request, whole ? body : ""),
             whole ? Afterwards::keep_open : Afterwards::close, request, response);
}

// The library refuses some requests by itself, and would then read on from wherever it stopped.
Handled answer_refused(const HttpService& service, const httplib::Request& request,
                       httplib::Response& response) {
  if (response.has_header("Content-Type")) return Handled::Unhandled;
  if (response.status == body_too_large) {
    reply_with(handle(service, request, "", true), Afterwards::close, request, response);
  } else if (response.status == malformed_range && !has_body(request)) {
    answer_without_reading(service, request, response);
  } else {
    reply_with({.status = response.status == malformed_range ? 400 : response.status,
                .body = R"({"error": "The request could not be read."})"},
               Afterwards::close, request, response);
  }
  return Handled::Handled;
}

}  // namespace

extern "C" bool myhill_serve_http(const HttpService& service) {
  httplib::Server server;
  server.new_task_queue = [] { return new httplib::ThreadPool(threads); };
  server.set_tcp_nodelay(true).set_keep_alive_max_count(1000).set_payload_max_length(
      service.most_body_bytes);
  server.set_default_headers({{"Content-Security-Policy",
                               "default-src 'self'; style-src 'self' 'unsafe-inline'; font-src "
                               "data:; img-src 'self' data:; base-uri 'none'; form-action 'none'"},
                              {"X-Content-Type-Options", "nosniff"},
                              {"Accept-Ranges", "none"},
                              {"Cache-Control", "no-cache"}});
  // Not the library's default, which lets a second server share the port unnoticed.
  int listener = -1;
  server.set_socket_options(
      [&listener](socket_t socket) { allow_quick_restart(listener = socket); });
  // Only a plain POST may have its body read, and only by the counting reader.
  server.set_pre_routing_handler([&](const httplib::Request& request, httplib::Response& response) {
    if (request.method == "POST" && !request.is_multipart_form_data()) return Handled::Unhandled;
    answer_without_reading(service, request, response);
    return Handled::Handled;
  });
  server.Post(R"([\s\S]{0,200})", [&](const httplib::Request& request, httplib::Response& response,
                                      const httplib::ContentReader& read) {
    answer_post(service, request, response, read);
  });
  server.set_error_handler(httplib::Server::HandlerWithResponse(
      [&](const httplib::Request& request, httplib::Response& response) {
        return answer_refused(service, request, response);
      }));
  const int port = service.port == 0 ? server.bind_to_any_port(service.host)
                   : server.bind_to_port(service.host, service.port) ? service.port
                                                                     : -1;
  // The library's backlog of 5 drops connections when a class arrives at once.
  if (port < 0 || !use_longest_backlog(listener)) return false;
  service.on_listening(port);
  return server.listen_after_bind();
}

}  // namespace myhill
