# Loading shared libraries takes longer than checking an answer. So where the system has static
# libraries, the program in the build folder takes from them just what it uses. What is installed
# or packed is a second link of the same objects with the shared ones, so that students' files meet
# the system's security updates.
option(MYHILL_STATIC "Build the libraries into the program that is not installed" ON)
include(CheckCXXSourceCompiles)

set(static_libraries -Wl,--gc-sections -Wl,-Bstatic -lyaml-cpp -lpugixml -lgumbo -lcsv -lutf8proc
  -lcmark-gfm-extensions -lcmark-gfm -larchive -lnettle -llzma -lzstd -lbz2 -lz
  -Wl,-Bdynamic -static-libstdc++)

function(check_static_libraries)
  set(CMAKE_REQUIRED_LIBRARIES ${static_libraries})
  check_cxx_source_compiles([[
    #include <archive.h>
    int main() {
      archive* reader = archive_read_new();
      return archive_read_support_format_zip(reader) + archive_read_support_format_tar(reader) +
             archive_read_support_filter_gzip(reader) + archive_read_support_filter_bzip2(reader) +
             archive_read_support_filter_xz(reader) + archive_read_support_filter_zstd(reader) +
             archive_write_set_format_zip(archive_write_new());
    }]] MYHILL_HAS_STATIC_LIBRARIES)
endfunction()

# Sets `installed_program` to the target that has the shared libraries.
# The shared libraries still follow, and the linker drops those from which nothing is left to take.
function(link_statically program)
  set(installed_program ${program} CACHE INTERNAL "")
  if(NOT MYHILL_STATIC OR MYHILL_SANITIZE OR NOT CMAKE_SYSTEM_NAME STREQUAL Linux)
    return()
  endif()
  check_static_libraries()
  if(MYHILL_HAS_STATIC_LIBRARIES)
    target_sources(${program} PRIVATE ${PROJECT_SOURCE_DIR}/grader/cli/own_fmt.cpp)
    set_property(SOURCE ${PROJECT_SOURCE_DIR}/grader/cli/own_fmt.cpp
      PROPERTY SKIP_UNITY_BUILD_INCLUSION ON)
    target_link_options(${program} PRIVATE -Wl,--as-needed)
    target_link_libraries(${program} PRIVATE $<TARGET_FILE:myhill_program>
      $<TARGET_FILE:myhill_engine> $<TARGET_FILE:myhill_core> ${static_libraries})

    add_executable(${program}_shared ${PROJECT_SOURCE_DIR}/grader/cli/main.cpp)
    target_link_libraries(${program}_shared PRIVATE myhill_program)
    set_target_properties(${program}_shared PROPERTIES OUTPUT_NAME ${program}
      RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/to-install)
    myhill_target(${program}_shared)
    add_dependencies(${program} ${program}_shared)
    set(installed_program ${program}_shared CACHE INTERNAL "")
  endif()
endfunction()
