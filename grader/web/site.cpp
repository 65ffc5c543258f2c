#include "grader/web/site.hpp"

#include <fmt/core.h>

#include "core/support/text.hpp"
#include "grader/input/decode.hpp"
#include "grader/report/automaton_writers.hpp"
#include "grader/report/json.hpp"
#include "grader/spec/grade.hpp"
#include "grader/system/embedded.hpp"
#include "grader/system/files.hpp"

namespace myhill {
namespace {

constexpr unsigned usual_rate = 20;

HttpResponse refusal(int status, std::string_view cause) {
  return {status, "application/json", JsonObject().text("error", cause).str()};
}

std::string editor_json(const Editor& editor) {
  constexpr const char* names[] = {"text",         "prose",      "grid",
                                   "text-or-grid", "one-option", "several-options"};
  return JsonObject()
      .text("is", names[static_cast<std::size_t>(editor.is)])
      .flag("empty_moves", editor.has_empty_moves)
      .texts("options", editor.options)
      .str();
}

std::string listing_of(const Assignment& assignment) {
  std::vector<std::string> items;
  for (const auto& exercise : assignment.exercises) {
    items.push_back(JsonObject()
                        .text("id", exercise->id)
                        .text("title", exercise->title)
                        .text("prompt", exercise->prompt)
                        .text("kind", exercise->kind)
                        .number("points", exercise->points)
                        .texts("alphabet", exercise->alphabet.names())
                        .text("givens", exercise->checker->givens())
                        .text("template", exercise->checker->answer_template())
                        .raw("editor", editor_json(exercise->checker->editor()))
                        .str());
  }
  return JsonObject()
      .number("version", 1)
      .text("title", assignment.title)
      .list("exercises", items)
      .str();
}

std::string drawings_field(const Result& result) {
  std::vector<std::string> pictures;
  for (const std::string& picture : draw_exhibits(result.exhibits))
    pictures.push_back(json_string(picture));
  return fmt::format(R"(, "drawings": [{}])", join(pictures, ", "));
}

HttpResponse page_file(std::string_view path) {
  const std::string name(path == "/" ? "/index.html" : path);
  const std::string extension = extension_of(name);
  try {
    return {200,
            fmt::format("text/{}; charset=utf-8", extension == "js" ? "javascript" : extension),
            std::string(embedded("grader/web/page" + name))};
  } catch (const std::out_of_range&) {
    return refusal(404, "There is no such page.");
  }
}

}  // namespace

Site::Site(const Assignment& assignment, std::optional<unsigned> rate, unsigned jobs)
    : assignment_(assignment),
      listing_(listing_of(assignment)),
      limits_local_clients_(rate),
      rate_limit_(rate.value_or(usual_rate)),
      // More than there are processors, so that a few slow answers do not hold up the quick ones.
      graders_(4 * jobs) {}

// A proxy on this machine appends the real client to X-Forwarded-For. From anyone else it is
// ignored.
bool Site::admits(const HttpRequest& request) {
  const bool local = request.peer.starts_with("127.") || request.peer == "::1" ||
                     request.peer.starts_with("::ffff:127.");
  if (local && request.forwarded_for.empty() && !limits_local_clients_) return true;
  const std::string_view client = local && !request.forwarded_for.empty()
                                      ? trim(split(request.forwarded_for, ',').back())
                                      : request.peer;
  return rate_limit_.admits(std::string(client.substr(0, 64)));
}

HttpResponse Site::handle(const HttpRequest& request) {
  const bool reads = request.method == "GET" || request.method == "HEAD";
  if (is_one_of(request.path, {"/api/check", "/api/preview"}))
    return request.method == "POST" ? post(request) : refusal(405, "Use POST here.");
  if (!reads) return refusal(405, "Use GET here.");
  return request.path == "/api/exercises" ? HttpResponse{.body = listing_}
                                          : page_file(request.path);
}

HttpResponse Site::post(const HttpRequest& request) {
  if (!admits(request)) return refusal(429, "Too many requests. Wait a moment, and try again.");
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
  const Value* given = body.find("answer");
  if (id == nullptr || given == nullptr)
    return refusal(400, R"(The request must be {"exercise": ID, "answer": ...}.)");
  const Exercise* exercise = nullptr;
  try {
    exercise = &assignment_.exercise(id->text);
  } catch (const UsageError& error) {
    return refusal(404, error.what());
  }
  if (!graders_.try_acquire_for(std::chrono::seconds(20)))
    return refusal(503, "The server is busy. Try again in a moment.");
  const std::unique_ptr<std::counting_semaphore<>, void (*)(std::counting_semaphore<>*)> turn(
      &graders_, [](std::counting_semaphore<>* graders) { graders->release(); });

  Answer answer{0, "", Origin::of_file("answer")};
  std::optional<Result> result;
  try {
    answer.text = decode(given->flattened()).text;
  } catch (const SyntaxError&) {
    result = result_of_current_exception();
  }
  if (request.path == "/api/preview")
    return {.body = preview_json(*exercise, answer.text,
                                 body.find("words") != nullptr ? body.find("words")->as_list()
                                                               : std::vector<Value>{})};
  const auto graded = std::make_shared<const Result>(result ? std::move(*result)
                                                            : grade_answer(*exercise, answer.text));
  HttpResponse response;
  append_result_json(response.body, {exercise, &answer, graded}, nullptr);
  if (!graded->exhibits.empty())
    response.body.insert(response.body.size() - 1, drawings_field(*graded));
  return response;
}

}  // namespace myhill
