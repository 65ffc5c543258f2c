#include "grader/web/routes.hpp"

#include <fmt/format.h>

#include <random>

#include "core/support/text.hpp"
#include "grader/exercise/question.hpp"
#include "grader/report/graphviz.hpp"
#include "grader/requests/listing.hpp"
#include "grader/requests/replies.hpp"
#include "grader/system/files.hpp"
#include "grader/web/page_files.hpp"

namespace myhill {
namespace {

constexpr unsigned usual_rate = 20;
constexpr std::string_view too_many_requests = "Too many requests. Wait a moment, and try again.";

HttpResponse refusal(int status, std::string_view cause) {
  return {status, "application/json", JsonObject().text("error", cause).str()};
}

std::string question_reply(const Exercise& exercise, const Value&, const Painter*) {
  return question_json(exercise);
}

// The cause may quote the key, so only the server's own log has it.
HttpResponse broken_variant(const SpecError& error) {
  std::fputs(printable(fmt::format("myhill: {}\n", error.what())).c_str(), stderr);
  return refusal(500, "This variant of the exercise has a fault. Please tell course staff.");
}

Reply* reply_at(std::string_view path) {
  if (path == "/api/question") return question_reply;
  return consume(path, "/api/") ? reply_for(path) : nullptr;
}

HttpResponse page_file(std::string_view path) {
  if (path == "/") path = "/index.html";
  for (const PageFile& file : page_files) {
    if (path != fmt::format("/{}", file.name)) continue;
    const std::string extension = extension_of(file.name);
    return {200,
            fmt::format("text/{}; charset=utf-8", extension == "js" ? "javascript" : extension),
            std::string(file.text())};
  }
  return refusal(404, "There is no such page.");
}

}  // namespace

Routes::Routes(const Assignment& assignment, std::optional<unsigned> rate, unsigned jobs)
    : assignment_(assignment),
      // A hash of the keys could be matched against guesses, so each run is an edition of its own.
      edition_(edition_json(assignment.seed + "\n" + real_path(assignment.files[0]).string(),
                            fmt::format("{} {}", std::random_device()(), std::random_device()()))),
      listing_(listing_json(assignment)),
      limits_local_clients_(rate),
      rate_limit_(rate.value_or(usual_rate)),
      // More than there are processors, so that a few slow answers do not hold up the quick ones.
      graders_(4 * jobs) {}

// A proxy on this machine appends the real client to X-Forwarded-For. From anyone else it is
// ignored.
bool Routes::admits(const HttpRequest& request) {
  const bool local = request.peer.starts_with("127.") || request.peer == "::1" ||
                     request.peer.starts_with("::ffff:127.");
  if (local && request.forwarded_for.empty() && !limits_local_clients_) return true;
  const std::string_view client = local && !request.forwarded_for.empty()
                                      ? trim(split(request.forwarded_for, ',').back())
                                      : request.peer;
  return rate_limit_.admits(std::string(client.substr(0, 64)));
}

HttpResponse Routes::handle(const HttpRequest& request) {
  const bool reads = request.method == "GET" || request.method == "HEAD";
  if (reply_at(request.path) != nullptr)
    return request.method == "POST" ? post(request) : refusal(405, "Use POST here.");
  if (!reads) return refusal(405, "Use GET here.");
  if (request.path == "/api/edition") return {.body = edition_};
  return request.path == "/api/exercises" ? listing(request) : page_file(request.path);
}

HttpResponse Routes::listing(const HttpRequest& request) {
  if (request.student.empty() || !assignment_.varies()) return {.body = listing_};
  if (!admits(request)) return refusal(429, too_many_requests);
  try {
    return {.body = listing_json(assignment_, request.student)};
  } catch (const SpecError& error) {
    return broken_variant(error);
  }
}

HttpResponse Routes::post(const HttpRequest& request) {
  if (!admits(request)) return refusal(429, too_many_requests);
  if (request.body_too_large)
    return refusal(413, fmt::format("The answer is too large: a request may have {} bytes.",
                                    most_request_bytes));
  Value body;
  try {
    body = parse_json(request.body);
  } catch (const std::runtime_error& error) {
    return refusal(400, fmt::format("The request cannot be read: {}", error.what()));
  }
  const Value* id = body.find("exercise");
  if (id == nullptr || (body.find("answer") == nullptr && request.path != "/api/question"))
    return refusal(400, R"(The request must be {"exercise": ID, "answer": ...}.)");
  const Exercise* exercise = nullptr;
  try {
    exercise = &variant_asked_for(assignment_.exercise(id->text), body);
  } catch (const SpecError& error) {
    return broken_variant(error);
  } catch (const UsageError& error) {
    return refusal(404, error.what());
  }
  if (const Value* asks = body.find("asks");
      asks != nullptr && asks->text != digest_of_question(*exercise))
    return refusal(409,
                   "This exercise has changed since the page was opened. Reload the page: your "
                   "answer is kept.");
  if (!graders_.try_acquire_for(std::chrono::seconds(20)))
    return refusal(503, "The server is busy. Try again in a moment.");
  const std::unique_ptr<std::counting_semaphore<>, void (*)(std::counting_semaphore<>*)> turn(
      &graders_, [](std::counting_semaphore<>* graders) { graders->release(); });

  const Painter graphviz{[](const Machine& machine, const Alphabet& alphabet) {
                           return draw_svg(machine, alphabet).value_or("");
                         },
                         draw_exhibits};
  const Value* wants_svg = body.find("svg");
  const Painter* painter = wants_svg != nullptr && wants_svg->text == "false" ? nullptr : &graphviz;
  return {.body = reply_at(request.path)(*exercise, body, painter)};
}

}  // namespace myhill
