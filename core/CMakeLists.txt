file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS *.cpp)
add_library(myhill_core STATIC ${core_sources})
add_library(myhill::core ALIAS myhill_core)
set_target_properties(myhill_core PROPERTIES EXPORT_NAME core)
target_compile_features(myhill_core PUBLIC cxx_std_20)
target_include_directories(myhill_core PUBLIC
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/myhill>)
target_link_libraries(myhill_core PRIVATE fmt::fmt utf8proc)
myhill_target(myhill_core)
