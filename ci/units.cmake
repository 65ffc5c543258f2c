# Compiles the files of a folder as one unit, so that their headers are read and their templates
# instantiated once. That takes under half the time. -DCMAKE_UNITY_BUILD=OFF compiles file by file.
#
# A name that is private to a file must therefore be unique in its unit: see test_layout.py.
function(myhill_units target)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(ABSOLUTE_PATH source OUTPUT_VARIABLE path)
    cmake_path(RELATIVE_PATH path BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
    cmake_path(GET path PARENT_PATH folder)
    # The tests' folders are small, so each tree of them is one unit.
    string(REGEX REPLACE "^(tests/[a-z]+)/.*" "\\1" folder "${folder}")
    if(NOT folder MATCHES "^(core|grader|tests)/" OR NOT EXISTS ${PROJECT_SOURCE_DIR}/${path})
      continue()
    endif()
    string(REPLACE / _ unit ${folder})
    set_property(SOURCE ${source} PROPERTY UNITY_GROUP ${unit})
    list(APPEND units ${unit})
  endforeach()
  set_property(TARGET ${target} PROPERTY UNITY_BUILD_MODE GROUP)
  # Clang would report one file's private names as shadowing those of the files before it.
  if(CMAKE_UNITY_BUILD AND CMAKE_CXX_COMPILER_ID MATCHES Clang)
    target_compile_options(${target} PRIVATE -Wno-shadow)
  endif()

  if(PROJECT_IS_TOP_LEVEL AND NOT MYHILL_SANITIZE AND NOT EMSCRIPTEN)
    if(CMAKE_UNITY_BUILD AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
      # Folding each such function into its caller makes huge ones, which are slow to compile. The
      # other two options are for clang's tools, which read these commands as well.
      target_compile_options(${target} PRIVATE -fno-inline-functions-called-once
        -Wno-ignored-optimization-argument -Wno-unknown-warning-option)
    endif()
    # These build in two thirds of the time at -O1, and a class is graded about as fast.
    list(FILTER units INCLUDE REGEX "^core_(sets|smt|arguments|notation_(sets|closure))|^grader_\
(answers_(automata|steps|arguments)|exercise|kinds|intake_(layout|sheets|platforms)|bundle|web|cli)")
    foreach(unit IN LISTS units)
      set_property(SOURCE ${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${target}.dir/Unity/unity_${unit}_cxx.cxx
        PROPERTY COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)
    endforeach()
  endif()
endfunction()
