// One entry point per parser. libFuzzer drives them, and the unit tests replay what it has found.
#pragma once

#include <span>
#include <string>
#include <string_view>

namespace myhill::test {

struct FuzzTarget {
  std::string_view name;
  // Throws, or trips a sanitizer, only where the product is at fault.
  void (*run)(const std::string& text);
};

std::span<const FuzzTarget> fuzz_targets();
void run_fuzz_target(const FuzzTarget& target, std::string bytes);

}  // namespace myhill::test
