# Loading shared libraries took longer than checking an answer, and libarchive's brought 31 MB of
# Unicode tables into every bundle. So where the system has static libraries, the program takes
# from them just what it uses. Otherwise, or with -DMYHILL_STATIC=OFF, it uses the shared ones.
option(MYHILL_STATIC "Build the libraries into the program, where the system has them" ON)
include(CheckCXXSourceCompiles)

set(static_libraries -Wl,--gc-sections -Wl,-Bstatic -lyaml-cpp -lpugixml -luchardet -lutf8proc
  -larchive -lnettle -llzma -lzstd -lbz2 -lz -Wl,-Bdynamic -static-libstdc++)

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

# The shared libraries still follow, and the linker drops those from which nothing is left to take.
function(link_statically program)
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
  endif()
endfunction()
