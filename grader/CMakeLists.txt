find_package(yaml-cpp REQUIRED)
find_package(CLI11 REQUIRED)
find_package(pugixml REQUIRED)
find_package(LibArchive REQUIRED)
find_package(ZLIB REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(httplib REQUIRED IMPORTED_TARGET cpp-httplib)

# The engine: one answer in, one result out.
include(engine_sources.cmake)
add_library(myhill_engine STATIC ${engine_sources})
target_link_libraries(myhill_engine
  PUBLIC myhill::core fmt::fmt
  PRIVATE $<IF:$<TARGET_EXISTS:yaml-cpp::yaml-cpp>,yaml-cpp::yaml-cpp,yaml-cpp>
          pugixml::pugixml gumbo csv cgraph cdt)
myhill_target(myhill_engine)

# The program: files, threads, processes and sockets.
file(GLOB_RECURSE program_sources CONFIGURE_DEPENDS *.cpp)
list(REMOVE_ITEM program_sources ${engine_sources})
list(FILTER program_sources EXCLUDE REGEX "/(cli/main|cli/own_fmt|browser/entry|(web|bundle)/module/[^/]*)\\.cpp$")

# The libraries that render prompts come from the system's packages, and are built in.
find_file(MYHILL_MARKED marked.min.js PATHS /usr/share/javascript/marked REQUIRED)
find_path(MYHILL_KATEX katex.min.css PATHS /usr/share/javascript/katex REQUIRED)
find_program(MYHILL_ESBUILD esbuild REQUIRED)
function(source_files result)
  file(GLOB_RECURSE found CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${ARGN})
  set(${result} ${found} PARENT_SCOPE)
endfunction()
source_files(embedded_files ../ci/templates/* ../exercises/starter/* ../submissions-schema/v1/*
  web/page/index.html bundle/files/* handout/files/*.tex handout/files/*.css)
source_files(scripts web/page/*.js report/html/*.js report/html/*.css handout/files/*.js)
set(page_styles web/page/style.css web/page/page.css web/page/diagram.css)
list(TRANSFORM page_styles PREPEND grader/)
set(embedded_paths ${embedded_files} ${scripts} ${page_styles})
list(TRANSFORM embedded_paths PREPEND ${PROJECT_SOURCE_DIR}/)
add_custom_command(OUTPUT embedded.cpp VERBATIM
  DEPENDS embed.cmake ${embedded_paths} ${MYHILL_MARKED} ${MYHILL_KATEX}/katex.min.css
  COMMAND ${CMAKE_COMMAND} -DOUTPUT=embedded.cpp -DROOT=${PROJECT_SOURCE_DIR}
          "-DFILES=${embedded_files}" "-DPAGE_STYLES=${page_styles}"
          -DESBUILD=${MYHILL_ESBUILD} -DMARKED=${MYHILL_MARKED} -DKATEX=${MYHILL_KATEX}
          -P ${CMAKE_CURRENT_SOURCE_DIR}/embed.cmake)

# It is only text, and KaTeX's has direction marks, of which a compiler warns.
set_property(SOURCE ${CMAKE_CURRENT_BINARY_DIR}/embedded.cpp PROPERTY COMPILE_OPTIONS -w)
add_library(myhill_program STATIC ${program_sources} ${CMAKE_CURRENT_BINARY_DIR}/embedded.cpp)
target_link_libraries(myhill_program
  PUBLIC myhill_engine Threads::Threads
  PRIVATE CLI11::CLI11 pugixml::pugixml LibArchive::LibArchive ZLIB::ZLIB
          cmark-gfm-extensions cmark-gfm ${CMAKE_DL_LIBS})
file(RELATIVE_PATH module_folder ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR}/myhill)
target_compile_definitions(myhill_program PRIVATE MYHILL_VERSION="${PROJECT_VERSION}"
  MYHILL_MODULE_FOLDER="${module_folder}")
file(RELATIVE_PATH data_folder ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/myhill)
set_property(SOURCE web/static_site.cpp PROPERTY COMPILE_DEFINITIONS
  MYHILL_DATA_FOLDER="${data_folder}" MYHILL_ENGINE_VERSION="${engine_version}")
myhill_target(myhill_program)

# Only a browser runs it, but this way it is linted.
add_library(myhill_browser_entry OBJECT EXCLUDE_FROM_ALL browser/entry.cpp)
target_link_libraries(myhill_browser_entry PRIVATE myhill_engine)

# See web/http.hpp for why this is apart.
add_library(myhill_http MODULE web/module/httplib_server.cpp)
target_include_directories(myhill_http PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(myhill_http PRIVATE PkgConfig::httplib Threads::Threads)
set_target_properties(myhill_http PROPERTIES PREFIX "" OUTPUT_NAME myhill-http
  LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
myhill_target(myhill_http)

add_library(myhill_no_unicode_tables MODULE bundle/module/no_unicode_tables.cpp)
set_target_properties(myhill_no_unicode_tables PROPERTIES PREFIX ""
  OUTPUT_NAME myhill-no-unicode-tables LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
myhill_target(myhill_no_unicode_tables)

add_executable(myhill cli/main.cpp)
add_dependencies(myhill myhill_http myhill_no_unicode_tables)
add_custom_command(TARGET myhill POST_BUILD WORKING_DIRECTORY ${PROJECT_BINARY_DIR}
  COMMAND myhill manual man > myhill.1
  COMMAND myhill manual bash > myhill.bash)
include(../ci/linking.cmake)
link_statically(myhill)
target_link_libraries(myhill PRIVATE myhill_program)
set_target_properties(myhill PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
myhill_target(myhill)

