// The engine's one function in a browser, which worker.js calls.
#include <map>

#include "core/support/text.hpp"
#include "grader/exercise/variants.hpp"
#include "grader/requests/replies.hpp"
#include "grader/spec/compiled.hpp"

namespace myhill {
namespace {

// It has no files, no z3 and one thread.
class BrowserHost : public Host {
 public:
  [[nodiscard]] HostFile open_beside(const std::string&, const std::string& name) const override {
    throw UsageError("a compiled exercise cannot name the file " + name + ".");
  }
  [[nodiscard]] const Solver& solver() const override { return no_solver_; }
  [[nodiscard]] Memo make_memo() const override {
    return [](const std::string&, const std::function<Result()>& compute) { return compute(); };
  }

 private:
  Solver no_solver_;
};

// An exercise is prepared when it is first asked about, so a large site opens as fast as a small.
const Exercise& prepared(const std::string& compiled) {
  constexpr std::size_t most_kept = 16;
  static const BrowserHost host;
  static std::map<std::string, std::unique_ptr<const Exercise>> kept;
  if (const auto found = kept.find(compiled); found != kept.end()) return *found->second;
  if (kept.size() == most_kept) kept.clear();
  return *kept.emplace(compiled, read_compiled(compiled, host)).first->second;
}

// Each of the request's `draws` is a salt and a number of variants.
std::string variants_reply(const Value& student, const Value& draws) {
  std::vector<std::string> numbers;
  numbers.reserve(draws.items.size());
  for (const Value& draw : draws.items)
    numbers.push_back(std::to_string(variant_drawn(student.text, std::stoull(draw.items.at(0).text),
                                                   parse_size(draw.items.at(1).text, 1))));
  return JsonObject().list("variants", numbers).str();
}

std::string reply_to(std::string_view text) {
  try {
    const Value request = parse_json(text);
    if (request.find("draws") != nullptr && request.find("student") != nullptr)
      return variants_reply(*request.find("student"), *request.find("draws"));
    const Value* route = request.find("route");
    const Value* compiled = request.find("compiled");
    Reply* const reply = route != nullptr ? reply_for(route->text) : nullptr;
    if (reply == nullptr || compiled == nullptr || request.find("answer") == nullptr)
      throw UsageError("a request needs a route, a compiled exercise and an answer.");
    return reply(variant_asked_for(prepared(compiled->text), request), request, nullptr);
  } catch (const std::exception& error) {
    return JsonObject().text("error", error.what()).str();
  }
}

}  // namespace
}  // namespace myhill

// Takes and gives JSON. The reply lasts until the next call.
extern "C" const char* myhill_ask(const char* request) {
  static std::string reply;
  return (reply = myhill::reply_to(request)).c_str();
}
