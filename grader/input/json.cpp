// Builds values from nlohmann/json's events, which keeps numbers as they were typed.
#include <fmt/format.h>

#include <nlohmann/json.hpp>
#include <utility>

#include "core/support/text.hpp"
#include "grader/input/value.hpp"

namespace myhill {
namespace {

// The events come without places, so the parser reads through this, which shows how far it is.
struct Cursor {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = char;

  char operator*() const { return **at; }
  Cursor& operator++() { return ++*at, *this; }
  bool operator==(const Cursor& other) const { return *at == *other.at; }

  const char** at;
};

class JsonBuilder {
 public:
  explicit JsonBuilder(std::string_view text) : text_(text), read_(text.data()) {}

  Value parse() && {
    const char* end = text_.data() + text_.size();
    nlohmann::json::sax_parse(Cursor{&read_}, Cursor{&end}, this);
    return std::move(root_);
  }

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
    key_offset_ = token_offset();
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
  std::size_t token_offset() {
    const std::size_t offset = text_.find_first_not_of(" \t\r\n,:", last_token_end_);
    last_token_end_ = static_cast<std::size_t>(read_ - text_.data());
    return offset;
  }

  bool add(Value::Type type, bool quoted, std::string_view text) {
    constexpr std::size_t most_values = 4'000'000;
    if (++values_ > most_values)
      throw LimitReached("the JSON has more than four million items; give a class as JSON Lines");
    Value& value = open_.empty() ? root_ : open_.back()->items.emplace_back();
    value.type = type;
    value.quoted = quoted;
    value.text = text;
    value.key.swap(key_);
    value.key_offset = std::exchange(key_offset_, 0);
    value.offset = token_offset();
    return true;
  }

  bool open(Value::Type type) {
    if (open_.size() >= deepest_document)
      throw LimitReached(
          fmt::format("the document nests more than {} levels deep", deepest_document));
    add(type, false, {});
    open_.push_back(open_.empty() ? &root_ : &open_.back()->items.back());
    return true;
  }

  bool close() {
    token_offset();
    open_.pop_back();
    return true;
  }

  std::string_view text_;
  const char* read_;
  std::size_t last_token_end_ = 0;
  Value root_;
  std::vector<Value*> open_;
  std::string key_;
  std::size_t key_offset_ = 0;
  std::size_t values_ = 0;
};

}  // namespace

Value parse_json(std::string_view text) { return JsonBuilder(text).parse(); }

}  // namespace myhill
