# What `cmake --install` and CPack put where.
include(CMakePackageConfigHelpers)
set(config_folder ${CMAKE_INSTALL_LIBDIR}/cmake/myhill)

install(TARGETS myhill_core EXPORT myhill-targets)
install(DIRECTORY core DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/myhill FILES_MATCHING PATTERN *.hpp)
install(EXPORT myhill-targets NAMESPACE myhill:: DESTINATION ${config_folder})
file(WRITE ${PROJECT_BINARY_DIR}/myhill-config.cmake [[
include(CMakeFindDependencyMacro)
find_dependency(fmt)
include(${CMAKE_CURRENT_LIST_DIR}/myhill-targets.cmake)
]])
write_basic_package_version_file(myhill-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/myhill-config.cmake
  ${PROJECT_BINARY_DIR}/myhill-config-version.cmake DESTINATION ${config_folder})

if(MYHILL_PROGRAM)
  install(TARGETS ${installed_program})
  install(TARGETS myhill_http myhill_no_unicode_tables DESTINATION ${CMAKE_INSTALL_LIBDIR}/myhill)
  # Side by side as in the source, so that each spec's link to its schema holds.
  install(DIRECTORY exercises submissions-schema ci/templates
    DESTINATION ${CMAKE_INSTALL_DATADIR}/myhill)
  # ci/site builds it, and ci/package calls that.
  install(DIRECTORY ${PROJECT_BINARY_DIR}/site DESTINATION ${CMAKE_INSTALL_DATADIR}/myhill OPTIONAL)
  install(DIRECTORY docs TYPE DOC)
  install(FILES README.md CHANGELOG.md LICENSE TYPE DOC)
  # The terms of the libraries that are built in, where Debian keeps them.
  foreach(package libfmt-dev rapidjson-dev libcli11-dev libhowardhinnant-date-dev
      libjs-katex fonts-katex libjs-marked)
    install(FILES /usr/share/doc/${package}/copyright RENAME ${package}.txt OPTIONAL
      DESTINATION ${CMAKE_INSTALL_DOCDIR}/licences)
  endforeach()
  install(FILES ${PROJECT_BINARY_DIR}/myhill.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES ${PROJECT_BINARY_DIR}/myhill.bash RENAME myhill
    DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
endif()

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The myhill authors")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "z3, graphviz")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libfmt-dev, libutf8proc-dev")
include(CPack)
