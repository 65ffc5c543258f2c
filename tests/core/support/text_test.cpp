#include "core/support/text.hpp"

#include "tests/support/catch.hpp"

namespace myhill::test {
namespace {

TEST_CASE("a decimal is the nearest double, and has nothing but a sign, digits and one point") {
  CHECK(parse_decimal("0.1") == 0.1);
  CHECK(parse_decimal("-12.625") == -12.625);
  CHECK(parse_decimal(".5") == 0.5);
  CHECK(parse_decimal("5.") == 5.0);
  CHECK(parse_decimal("0.29999999999999999") == 0.3);
  for (const char* text : {"", ".", "-", "+1", "--1", "1e3", "1,5", "1.2.3", "0x1", "inf", " 1"})
    CHECK_FALSE(parse_decimal(text));
}

}  // namespace
}  // namespace myhill::test
