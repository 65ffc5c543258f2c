// Builds values from nlohmann/json's events, which keeps numbers as they were typed.
#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "core/support/text.hpp"
#include "grader/input/value.hpp"

namespace myhill {
namespace {

class Builder {
 public:
  Value root;

  bool null() { return add(Value::Type::nothing, true, {}); }
  bool boolean(bool value) { return add(Value::Type::text, false, value ? "true" : "false"); }
  bool number_integer(std::int64_t value) {
    return add(Value::Type::text, false, std::to_string(value));
  }
  bool number_unsigned(std::uint64_t value) {
    return add(Value::Type::text, false, std::to_string(value));
  }
  bool number_float(double, const std::string& typed) {
    return add(Value::Type::text, false, typed);
  }
  bool string(const std::string& text) { return add(Value::Type::text, true, text); }
  static bool binary(const nlohmann::json::binary_t&) { return false; }
  bool start_object(std::size_t) { return open(Value::Type::map); }
  bool start_array(std::size_t) { return open(Value::Type::list); }
  bool end_object() { return close(); }
  bool end_array() { return close(); }

  bool key(const std::string& text) {
    key_ = text;
    return true;
  }

  static bool parse_error(std::size_t position, const std::string&,
                          const nlohmann::json::exception& error) {
    std::string_view cause = error.what();
    if (const std::size_t dash = cause.find(" - "); dash != std::string_view::npos)
      cause.remove_prefix(dash + 3);
    const std::size_t at = std::max<std::size_t>(position, 1) - 1;
    throw SyntaxError(fmt::format("this is not valid JSON ({}).",
                                  abridge(cause.substr(0, cause.find("; last read")), 120)),
                      {at, at + 1});
  }

 private:
  bool add(Value::Type type, bool quoted, std::string_view text) {
    constexpr std::size_t most_values = 4'000'000;
    if (++values_ > most_values)
      throw LimitReached("the JSON has more than four million items; give a class as JSON Lines");
    Value& value = open_.empty() ? root : open_.back()->items.emplace_back();
    value.type = type;
    value.quoted = quoted;
    value.text = text;
    value.key.swap(key_);
    return true;
  }

  bool open(Value::Type type) {
    if (open_.size() >= deepest_document)
      throw LimitReached(
          fmt::format("the document nests more than {} levels deep", deepest_document));
    add(type, false, {});
    open_.push_back(open_.empty() ? &root : &open_.back()->items.back());
    return true;
  }

  bool close() {
    open_.pop_back();
    return true;
  }

  std::vector<Value*> open_;
  std::string key_;
  std::size_t values_ = 0;
};

}  // namespace

Value parse_json(std::string_view text) {
  Builder builder;
  nlohmann::json::sax_parse(text.data(), text.data() + text.size(), &builder);
  return std::move(builder.root);
}

}  // namespace myhill
