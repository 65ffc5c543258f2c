option(MYHILL_REQUIRE_TESTS "Fail if the tests' libraries are missing" OFF)
find_package(Catch2 QUIET)
find_library(RAPIDCHECK_LIBRARY rapidcheck)
if(NOT Catch2_FOUND OR NOT RAPIDCHECK_LIBRARY)
  if(MYHILL_REQUIRE_TESTS)
    message(FATAL_ERROR "The tests need Catch2 and RapidCheck")
  endif()
  message(STATUS "Catch2 or RapidCheck is missing, so the tests are not built")
  return()
endif()

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS core/*.cpp grader/*.cpp support/*.cpp)
add_library(fuzz_targets OBJECT fuzz/targets.cpp)
target_link_libraries(fuzz_targets PUBLIC myhill_program)
target_compile_definitions(fuzz_targets PUBLIC MYHILL_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
myhill_target(fuzz_targets)

# Only clang has libFuzzer.
add_executable(fuzzer EXCLUDE_FROM_ALL fuzz/main.cpp)
target_link_libraries(fuzzer PRIVATE fuzz_targets)
target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)

add_executable(unit_tests ${test_sources})
target_link_libraries(unit_tests PRIVATE fuzz_targets ${RAPIDCHECK_LIBRARY}
  $<IF:$<VERSION_LESS:${Catch2_VERSION},3>,Catch2::Catch2,Catch2::Catch2WithMain>)
myhill_target(unit_tests)
set_property(SOURCE support/main.cpp PROPERTY SKIP_UNITY_BUILD_INCLUSION ON)
set_property(SOURCE support/main.cpp PROPERTY COMPILE_OPTIONS -O0)
# The test macros take long to optimise, and the time is spent in the library anyway.
target_compile_options(unit_tests PRIVATE -Og)
# Each case is a test of its own, so that they share the cores.
include(Catch)
catch_discover_tests(unit_tests)

# Debian's own Python is the one that sees Debian's packages.
find_program(MYHILL_PYTHON python3 HINTS /usr/bin)
function(add_pytest name)
  add_test(NAME ${name} COMMAND ${MYHILL_PYTHON} -B -m pytest -n 2 ${ARGN}
    ${CMAKE_CURRENT_SOURCE_DIR}/end_to_end)
  set_tests_properties(${name} PROPERTIES LABELS ${name} COST 1000
    ENVIRONMENT "MYHILL=$<TARGET_FILE:myhill>;MYHILL_SANITIZE=${MYHILL_SANITIZE}")
endfunction()
add_pytest(end_to_end --dist loadfile -m "not page and not packages")
add_pytest(page --dist loadfile -m page)
# One at a time, as they share the build folder.
add_pytest(packages --dist loadfile -m packages)
