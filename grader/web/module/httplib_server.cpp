#include <httplib.h>

#include "grader/system/sockets.hpp"
#include "grader/web/http.hpp"

namespace myhill {
namespace {

// The library gives each open connection a thread, so this is the number of clients at once.
constexpr std::size_t threads = 320;

void answer(const HttpService& service, const httplib::Request& request, std::string_view body,
            bool too_large, httplib::Response& response) {
  const char* header = "X-Forwarded-For";
  const std::string forwarded =
      request.has_header(header)
          ? request.get_header_value(header, request.get_header_value_count(header) - 1)
          : "";
  HttpResponse reply = service.handle(
      {request.method, request.path, body, request.remote_addr, forwarded, too_large});
  response.status = reply.status;
  if (reply.status == 429 || reply.status == 503) response.set_header("Retry-After", "1");
  // Given the text itself, the library would compress it, which takes longer than any verdict.
  const std::size_t size = reply.body.size();
  response.set_content_provider(
      size, reply.content_type,
      [text = std::move(reply.body)](std::size_t offset, std::size_t length,
                                     httplib::DataSink& sink) {
        const std::string_view part =
            std::string_view(text).substr(std::min(offset, text.size()), length);
        return !part.empty() && sink.write(part.data(), part.size());
      });
}

}  // namespace

extern "C" bool myhill_serve_http(const HttpService& service) {
  using Handled = httplib::Server::HandlerResponse;
  httplib::Server server;
  server.new_task_queue = [] { return new httplib::ThreadPool(threads); };
  server.set_tcp_nodelay(true).set_keep_alive_max_count(1000).set_payload_max_length(
      service.most_body_bytes);
  server.set_default_headers({{"Content-Security-Policy",
                               "default-src 'self'; style-src 'self' 'unsafe-inline'; font-src "
                               "data:; img-src 'self' data:; base-uri 'none'; form-action 'none'"},
                              {"X-Content-Type-Options", "nosniff"},
                              {"Cache-Control", "no-cache"}});
  // Not the library's default, which lets a second server share the port unnoticed.
  int listener = -1;
  server.set_socket_options(
      [&listener](socket_t socket) { allow_quick_restart(listener = socket); });
  // Only a plain POST may have its body read, and only by the counting reader below.
  server.set_pre_routing_handler([&](const httplib::Request& request, httplib::Response& response) {
    if (request.method == "POST" && !request.is_multipart_form_data()) return Handled::Unhandled;
    answer(service, request, "", false, response);
    return Handled::Handled;
  });
  server.Post(R"([\s\S]{0,200})", [&](const httplib::Request& request, httplib::Response& response,
                                      const httplib::ContentReader& read) {
    std::string body;
    const bool has_body =
        request.has_header("Content-Length") || request.has_header("Transfer-Encoding");
    const bool whole = !has_body || read([&](const char* data, std::size_t size) {
      return body.append(data, size).size() <= service.most_body_bytes;
    });
    answer(service, request, whole ? body : "",
           response.status == 413 || body.size() > service.most_body_bytes, response);
  });
  const int port = service.port == 0 ? server.bind_to_any_port(service.host)
                   : server.bind_to_port(service.host, service.port) ? service.port
                                                                     : -1;
  // The library's backlog of 5 drops connections when a class arrives at once.
  if (port < 0 || !use_longest_backlog(listener)) return false;
  service.on_listening(port);
  return server.listen_after_bind();
}

}  // namespace myhill
