# Run with -P. Writes OUTPUT, a C++ file that defines embedded() for FILES, which lie below ROOT.
set(code "#include <stdexcept>\n#include \"grader/system/embedded.hpp\"\n")
string(APPEND code "std::string_view myhill::embedded(std::string_view path) {\n")
function(embed name content)
  set(code "${code}  if (path == \"${name}\") return R\"embedded(${content})embedded\";\n" PARENT_SCOPE)
endfunction()

foreach(path IN LISTS FILES)
  file(READ "${ROOT}/${path}" content)
  embed("${path}" "${content}")
endforeach()

# The class report is one file, so the modules in SCRIPTS are joined into one.
foreach(path IN LISTS SCRIPTS)
  file(READ "${ROOT}/${path}" content)
  string(REGEX REPLACE "\nimport [^\n]*" "" content "${content}")
  string(APPEND script "${content}")
endforeach()
embed(report-script "${script}")

# Its policy lets no other script run, and names this one by its hash in base 64.
set(alphabet "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/")
string(SHA256 hex "${script}")
foreach(bit RANGE 0 252 6)
  math(EXPR at "${bit} / 4")
  string(SUBSTRING "${hex}0" ${at} 2 byte)
  math(EXPR digit "(0x${byte} >> (2 - ${bit} % 4)) & 63")
  string(SUBSTRING "${alphabet}" ${digit} 1 letter)
  string(APPEND hash "${letter}")
endforeach()
embed(report-script.sha256 "${hash}=")

string(APPEND code "  throw std::out_of_range(\"no such embedded file\");\n}\n")
file(WRITE "${OUTPUT}" "${code}")
