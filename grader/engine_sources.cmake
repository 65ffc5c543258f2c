# The engine's sources, for the program and for the browser alike.
set(engine_folders input answers exercise feedback kinds spec requests)
list(TRANSFORM engine_folders REPLACE .+ ${CMAKE_CURRENT_LIST_DIR}/\\0/*.cpp)
file(GLOB_RECURSE engine_sources CONFIGURE_DEPENDS ${engine_folders})
