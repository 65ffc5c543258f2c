#include "grader/system/files.hpp"
#include "tests/fuzz/targets.hpp"
#include "tests/support/catch.hpp"

namespace myhill::test {

TEST_CASE("the fuzzers' seeds and findings are handled") {
  for (const FuzzTarget& target : fuzz_targets()) {
    for (const auto& entry : std::filesystem::directory_iterator(
             std::filesystem::path(MYHILL_SOURCE_DIR) / "tests/fuzz/inputs" / target.name)) {
      INFO(entry.path());
      CHECK_NOTHROW(run_fuzz_target(target, read_bytes(entry.path(), 1 << 20)));
    }
  }
}

}  // namespace myhill::test
