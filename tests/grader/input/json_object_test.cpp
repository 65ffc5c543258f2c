#include "grader/input/json_object.hpp"

#include <fmt/format.h>

#include "tests/support/catch.hpp"

namespace myhill::test {

TEST_CASE("plain JSON text ends at the first byte that needs care, wherever that stands") {
  constexpr std::size_t length = 19;
  for (int byte = 0; byte < 256; ++byte) {
    const bool is_plain = byte >= ' ' && byte < 0x7F && byte != '"' && byte != '\\' && byte != '#';
    for (const char around : {' ', '!', '$', ']', '~'}) {
      for (std::size_t at = 0; at < length; ++at) {
        std::string text(length, around);
        text[at] = static_cast<char>(byte);
        CAPTURE(byte, around, at);
        REQUIRE(plain_json_prefix(text) == (is_plain ? length : at));
      }
    }
  }
}

TEST_CASE("a mark is written with at most four decimals, and no zeros at the end") {
  for (int count = 0; count <= 30'000; ++count) {
    for (const double number : {count / 1e4, count / 7.0, count * 33.3}) {
      std::string expected = fmt::format("{:.4f}", number);
      expected.erase(expected.find_last_not_of('0') + 1);
      if (expected.ends_with('.')) expected.pop_back();
      REQUIRE(format_number(number) == expected);
    }
  }
}

}  // namespace myhill::test
