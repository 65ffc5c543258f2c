#include "grader/input/json_object.hpp"

#include <fmt/format.h>

#include "grader/input/value.hpp"
#include "tests/support/catch.hpp"

namespace myhill::test {

TEST_CASE("JSON has the places that YAML gives to the same text") {
  const std::string text = R"( {"a": [1, -2.5 ,true,"x\\"],
    "b" : {"c":{}, "d":[[7]],"e":"}"}, "f":10} )";
  const Value json = parse_json(text);
  const Value yaml = parse_yaml(text);
  std::size_t compared = 0;
  for (std::vector pending{std::pair(&json, &yaml)}; !pending.empty(); ++compared) {
    const auto [ours, theirs] = pending.back();
    pending.pop_back();
    CAPTURE(ours->key, ours->text);
    CHECK(ours->span() == theirs->span());
    CHECK(ours->key_span() == theirs->key_span());
    for (std::size_t i = 0; i < ours->items.size(); ++i)
      pending.emplace_back(&ours->items[i], &theirs->items.at(i));
  }
  CHECK(compared == 13);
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
