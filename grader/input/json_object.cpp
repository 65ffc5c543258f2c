#include "grader/input/json_object.hpp"

#include <fmt/format.h>

#include <cmath>

#include "core/support/text.hpp"
#include "grader/input/plain_prefix.hpp"

namespace myhill {
void append_json_string(std::string& out, std::string_view text) {
  out += '"';
  std::size_t copied = 0;
  for (std::size_t at = 0; at < text.size();) {
    at += plain_prefix<'"', '\\', '#'>(text.substr(at));
    if (at == text.size()) break;
    const auto [code, size] = character_at(text, at);
    // "##[" would be a command if the output went to a CI log.
    const bool harmless =
        code == '#' ? !text.substr(at).starts_with("##") : code >= 0xA0 && size > 1;
    if (!harmless) {
      out.append(text.substr(copied, at - copied));
      if (code == '"' || code == '\\' || code == '\n') {
        out += '\\';
        out += code == '\n' ? 'n' : static_cast<char>(code);
      } else {
        out += fmt::format("\\u{:04x}", static_cast<std::uint32_t>(code));
      }
      copied = at + size;
    }
    at += size;
  }
  out.append(text.substr(copied));
  out += '"';
}

std::string format_number(double number) {
  if (number == 0 || number == 1) return {number == 0 ? '0' : '1'};
  if (number == std::floor(number)) return std::to_string(static_cast<std::int64_t>(number));
  // Most marks are whole ten-thousandths, whose shortest form is the one wanted, and is quicker.
  if (number >= 0.001 && number < 1e6 && std::round(number * 1e4) / 1e4 == number)
    return fmt::format("{}", number);
  std::string text = fmt::format("{:.4f}", number);
  text.erase(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return text;
}

std::string json_string(std::string_view text) {
  std::string out;
  append_json_string(out, text);
  return out;
}

JsonObject& JsonObject::raw(std::string_view key, std::string_view json) {
  if (!fields_.empty()) fields_ += ", ";
  fields_.append(json_string(key)).append(": ").append(json);
  return *this;
}

JsonObject& JsonObject::list(std::string_view key, const std::vector<std::string>& items) {
  return raw(key, "[" + join(items, ", ") + "]");
}

JsonObject& JsonObject::texts(std::string_view key, const std::vector<std::string>& items) {
  std::vector<std::string> quoted;
  std::transform(items.begin(), items.end(), std::back_inserter(quoted), json_string);
  return list(key, quoted);
}

}  // namespace myhill
