find_package(yaml-cpp REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(CLI11 REQUIRED)
find_package(pugixml REQUIRED)
find_package(LibArchive REQUIRED)
find_package(Threads REQUIRED)

file(GLOB_RECURSE grader_sources CONFIGURE_DEPENDS *.cpp)
list(FILTER grader_sources EXCLUDE REGEX "/cli/main\\.cpp$")
file(GLOB_RECURSE embedded_files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
  ../ci/templates/* ../exercises/starter/* ../submissions-schema/v1/*)
list(TRANSFORM embedded_files PREPEND ${PROJECT_SOURCE_DIR}/ OUTPUT_VARIABLE embedded_paths)
add_custom_command(OUTPUT embedded.cpp DEPENDS embed.cmake ${embedded_paths} VERBATIM
  COMMAND ${CMAKE_COMMAND} -DOUTPUT=embedded.cpp -DROOT=${PROJECT_SOURCE_DIR}
          "-DFILES=${embedded_files}" -P ${CMAKE_CURRENT_SOURCE_DIR}/embed.cmake)

add_library(myhill_grader STATIC ${grader_sources} ${CMAKE_CURRENT_BINARY_DIR}/embedded.cpp)
target_link_libraries(myhill_grader
  PUBLIC myhill::core fmt::fmt Threads::Threads
  PRIVATE $<IF:$<TARGET_EXISTS:yaml-cpp::yaml-cpp>,yaml-cpp::yaml-cpp,yaml-cpp>
          nlohmann_json::nlohmann_json CLI11::CLI11 pugixml::pugixml LibArchive::LibArchive
          cgraph cdt ${CMAKE_DL_LIBS})
target_compile_definitions(myhill_grader PRIVATE MYHILL_VERSION="${PROJECT_VERSION}")
myhill_target(myhill_grader)

add_executable(myhill cli/main.cpp)
target_link_libraries(myhill PRIVATE myhill_grader)
set_target_properties(myhill PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
myhill_target(myhill)

