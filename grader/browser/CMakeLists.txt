# The engine as WebAssembly, in one script that a page can run from a local file. ci/site builds it.
enable_language(C)
add_compile_options(-fwasm-exceptions)
include(libraries.cmake)
include(../engine_sources.cmake)

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/core/*.cpp)
add_executable(engine ${core_sources} ${engine_sources} entry.cpp)
target_include_directories(engine PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(engine PRIVATE libraries)
myhill_target(engine)
# Sizes have 32 bits here, and a number that lost its upper half could change a verdict.
target_compile_options(engine PRIVATE -Wshorten-64-to-32)
target_link_options(engine PRIVATE -fwasm-exceptions --no-entry -sMODULARIZE
  -sEXPORT_NAME=startEngine -sENVIRONMENT=worker -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0
  -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=8MB -sINITIAL_MEMORY=32MB
  -sEXPORTED_FUNCTIONS=_myhill_ask,_malloc,_free
  -sEXPORTED_RUNTIME_METHODS=allocateUTF8,UTF8ToString)

set(parts ${PROJECT_BINARY_DIR}/site)
add_custom_command(OUTPUT ${parts}/engine.js DEPENDS engine worker.js wrap.cmake VERBATIM
  COMMAND ${CMAKE_COMMAND} -DENGINE=$<TARGET_FILE:engine> -DOUTPUT=${parts} -DSOURCES=${MYHILL_SOURCES}
          -DVERSION=${engine_version} -P ${CMAKE_CURRENT_SOURCE_DIR}/wrap.cmake)
add_custom_target(site_parts ALL DEPENDS ${parts}/engine.js)
install(DIRECTORY ${parts} DESTINATION .)
