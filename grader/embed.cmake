# Run with -P. Writes OUTPUT, a C++ file that defines embedded() for FILES, which lie below ROOT.
set(code "#include <stdexcept>\n#include \"grader/system/embedded.hpp\"\n")
string(APPEND code "std::string_view myhill::embedded(std::string_view path) {\n")
foreach(path IN LISTS FILES)
  file(READ "${ROOT}/${path}" content)
  string(APPEND code "  if (path == \"${path}\") return R\"embedded(${content})embedded\";\n")
endforeach()
string(APPEND code "  throw std::out_of_range(\"no such embedded file\");\n}\n")
file(WRITE "${OUTPUT}" "${code}")
