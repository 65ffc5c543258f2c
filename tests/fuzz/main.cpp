// The environment variable FUZZ_TARGET names the parser.
#include <cstdint>
#include <cstdlib>

#include "tests/fuzz/targets.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const char* const wanted = std::getenv("FUZZ_TARGET");
  for (const auto& target : myhill::test::fuzz_targets()) {
    if (wanted == nullptr || target.name != wanted) continue;
    myhill::test::run_fuzz_target(target, {data, data + size});
    return 0;
  }
  std::abort();
}
