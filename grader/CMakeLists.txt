find_package(yaml-cpp REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(CLI11 REQUIRED)
find_package(pugixml REQUIRED)
find_package(LibArchive REQUIRED)
find_package(Threads REQUIRED)

file(GLOB_RECURSE grader_sources CONFIGURE_DEPENDS *.cpp)
list(FILTER grader_sources EXCLUDE REGEX "/cli/main\\.cpp$")
add_library(myhill_grader STATIC ${grader_sources})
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

add_custom_target(myhill_generated)
