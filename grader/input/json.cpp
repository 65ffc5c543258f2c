// Builds values from nlohmann/json's events, which keeps numbers as they were typed.
#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "core/support/text.hpp"
#include "grader/input/json_object.hpp"
#include "grader/input/value.hpp"

namespace myhill {
namespace {

class JsonBuilder {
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

// A class's JSON is nearly always objects of ASCII strings without escapes. Those are read here in
// a fraction of the time; anything else, errors included, is left to the library.
class PlainObjects {
 public:
  explicit PlainObjects(std::string_view text) : rest_(text) {}

  bool read_all(Value& root) {
    return take('{') && read_entries(root, 2) &&
           rest_.find_first_not_of(" \n") == std::string_view::npos;
  }

 private:
  bool take(char sign) {
    while (rest_.starts_with(' ') || rest_.starts_with('\n')) rest_.remove_prefix(1);
    if (!rest_.starts_with(sign)) return false;
    rest_.remove_prefix(1);
    return true;
  }

  bool read_string(std::string& text) {
    if (!take('"')) return false;
    const std::size_t end = plain_json_prefix(rest_);
    if (end == rest_.size() || rest_[end] != '"') return false;
    text = rest_.substr(0, end);
    rest_.remove_prefix(end + 1);
    return true;
  }

  bool read_entries(Value& map, int levels) {
    constexpr std::size_t most_entries = 1000;
    map.type = Value::Type::map;
    map.items.reserve(levels == 2 ? 4 : std::min(most_entries, 1 + rest_.size() / 24));
    do {
      Value& entry = map.items.emplace_back();
      if (map.items.size() > most_entries || !read_string(entry.key) || !take(':')) return false;
      entry.type = Value::Type::text;
      entry.quoted = !take('{');
      if (entry.quoted ? !read_string(entry.text) : levels == 1 || !read_entries(entry, levels - 1))
        return false;
    } while (take(','));
    return take('}');
  }

  std::string_view rest_;
};

}  // namespace

Value parse_json(std::string_view text) {
  if (Value plain; PlainObjects(text).read_all(plain)) return plain;
  JsonBuilder builder;
  nlohmann::json::sax_parse(text.data(), text.data() + text.size(), &builder);
  return std::move(builder.root);
}

}  // namespace myhill
