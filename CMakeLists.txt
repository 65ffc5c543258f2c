cmake_minimum_required(VERSION 3.22)
project(myhill VERSION 0.1.0 LANGUAGES CXX
  DESCRIPTION "Grader and exercise checker for regular languages")

option(MYHILL_PROGRAM "Build the myhill program as well as myhill::core" ${PROJECT_IS_TOP_LEVEL})
option(MYHILL_TESTS "Build the tests, if their libraries are installed" ${PROJECT_IS_TOP_LEVEL})
option(MYHILL_WERROR "Treat warnings as errors" OFF)
set(MYHILL_SANITIZE "" CACHE STRING "Sanitizers to build with, as for -fsanitize=")

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
  endif()
  # At -O3, GCC 12 warns of overflows inside std::string that cannot happen.
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
if(NOT DEFINED CMAKE_UNITY_BUILD)
  set(CMAKE_UNITY_BUILD ON)
endif()
include(GNUInstallDirs)

if(MYHILL_SANITIZE)
  add_compile_options(-fsanitize=${MYHILL_SANITIZE} -fno-sanitize-recover=all -O1 -g1)
  # What libFuzzer steers by. Its tracing of comparisons would double the tests' time.
  add_compile_options($<$<CXX_COMPILER_ID:Clang>:-fsanitize-coverage=inline-8bit-counters,pc-table>)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=${MYHILL_SANITIZE})
endif()

include(ci/units.cmake)
function(myhill_target target)
  # Members left out of an initialiser take their defaults, which is intended throughout.
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow
    -Wno-missing-field-initializers $<$<BOOL:${MYHILL_WERROR}>:-Werror>)
  # GCC 12 reports overlapping copies inside std::string that cannot happen (GCC bug 105329).
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
  # Fused multiply-add would make partial credit differ between processors.
  target_compile_options(${target} PRIVATE -ffp-contract=off)
  myhill_units(${target})
endfunction()

if(EMSCRIPTEN)
  add_subdirectory(grader/browser)
  return()
endif()

find_package(fmt REQUIRED)
add_subdirectory(core)

if(MYHILL_PROGRAM)
  add_subdirectory(grader)
  if(MYHILL_TESTS)
    enable_testing()
    add_subdirectory(tests)
  endif()
endif()

if(PROJECT_IS_TOP_LEVEL)
  # CPack would otherwise build the tests before it packs.
  set(CMAKE_SKIP_INSTALL_ALL_DEPENDENCY ON)
  include(ci/packaging.cmake)
endif()
