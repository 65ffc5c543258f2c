#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace myhill {

// Appends `text` as a JSON string. Malformed UTF-8 becomes U+FFFD.
void append_json_string(std::string& out, std::string_view text);
std::string json_string(std::string_view text);

// 2, 0.5 or 1.3333: at most four decimals, and no locale.
std::string format_number(double number);
inline std::string number_or_null(std::optional<double> number) {
  return number ? format_number(*number) : "null";
}

// Builds one JSON object, field by field.
class JsonObject {
 public:
  JsonObject& raw(std::string_view key, std::string_view json);
  JsonObject& text(std::string_view key, std::string_view value) {
    return raw(key, json_string(value));
  }
  JsonObject& number(std::string_view key, double value) { return raw(key, format_number(value)); }
  JsonObject& flag(std::string_view key, bool value) { return raw(key, value ? "true" : "false"); }
  // The items are JSON already.
  JsonObject& list(std::string_view key, const std::vector<std::string>& items);
  JsonObject& texts(std::string_view key, const std::vector<std::string>& items);
  [[nodiscard]] std::string str() const { return "{" + fields_ + "}"; }

 private:
  std::string fields_;
};

}  // namespace myhill
