#pragma once

#include "grader/grading/batch.hpp"

namespace myhill {

// Appends one result object. `student` may be null, as it is for `check`.
void append_result_json(std::string& out, const Mark& mark, const Identity* student);

std::string json_string(std::string_view text);

// Builds one JSON object, field by field.
class JsonObject {
 public:
  JsonObject& raw(std::string_view key, std::string_view json);
  JsonObject& text(std::string_view key, std::string_view value) {
    return raw(key, json_string(value));
  }
  JsonObject& number(std::string_view key, double value);
  // The items are JSON already.
  JsonObject& list(std::string_view key, const std::vector<std::string>& items);
  JsonObject& texts(std::string_view key, const std::vector<std::string>& items);
  [[nodiscard]] std::string str() const { return "{" + fields_ + "}"; }

 private:
  std::string fields_;
};

}  // namespace myhill
