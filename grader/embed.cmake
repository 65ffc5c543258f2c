# Run with -P. Writes OUTPUT, a C++ file that defines embedded() for FILES, which lie below ROOT, and
# for the scripts and styles that it puts together here.
set(code "#include <stdexcept>\n#include \"grader/system/embedded.hpp\"\n")
string(APPEND code "std::string_view myhill::embedded(std::string_view path) {\n")
function(embed name content)
  set(code "${code}  if (path == \"${name}\") return R\"embedded(${content})embedded\";\n" PARENT_SCOPE)
endfunction()

function(join_files result)
  set(joined "")
  foreach(path IN LISTS ARGN)
    file(READ "${ROOT}/${path}" content)
    string(APPEND joined "${content}")
  endforeach()
  set(${result} "${joined}" PARENT_SCOPE)
endfunction()

# A page that is opened from a local file cannot import modules, so they are joined into one script.
function(join_modules result first)
  execute_process(COMMAND ${ESBUILD} ${first} --bundle [[--banner:js="use strict";]] ${ARGN} --charset=utf8 --log-level=warning
    WORKING_DIRECTORY ${ROOT}/grader OUTPUT_VARIABLE joined COMMAND_ERROR_IS_FATAL ANY)
  set(${result} "${joined}" PARENT_SCOPE)
endfunction()

# The class report's policy lets only its own scripts run, and names each by its hash in base 64.
function(hash_of result script)
  set(alphabet "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/")
  string(SHA256 hex "${script}")
  set(hash "")
  foreach(bit RANGE 0 252 6)
    math(EXPR at "${bit} / 4")
    string(SUBSTRING "${hex}0" ${at} 2 byte)
    math(EXPR digit "(0x${byte} >> (2 - ${bit} % 4)) & 63")
    string(SUBSTRING "${alphabet}" ${digit} 1 letter)
    string(APPEND hash "${letter}")
  endforeach()
  set(${result} "${hash}=" PARENT_SCOPE)
endfunction()

foreach(path IN LISTS FILES)
  join_files(content "${path}")
  embed("${path}" "${content}")
endforeach()
join_files(style ${PAGE_STYLES})
embed(page-style "${style}")
join_modules(script web/page/app.js)
embed(page-script "${script}")
join_modules(script handout/files/sheet.js --minify)
embed(sheet-script "${script}")

# Each student's page has its own copy of these, so they are made small.
function(join_styles name first)
  execute_process(COMMAND ${ESBUILD} ${first} --bundle --minify --charset=utf8 --log-level=warning
    WORKING_DIRECTORY ${ROOT}/grader OUTPUT_VARIABLE joined COMMAND_ERROR_IS_FATAL ANY)
  embed(${name} "${joined}")
  set(code "${code}" PARENT_SCOPE)
endfunction()
join_styles(feedback-style report/html/work.css)
join_styles(report-style report/html/class_report.css)
join_modules(drawing report/html/script/feedback_page.js --minify)

join_modules(report report/html/script/report.js)
file(READ "${MARKED}" markdown)
# Inside a <script> element, HTML would take this for the start of a comment.
string(REPLACE "<!--" "\\x3c!--" markdown "${markdown}")
file(READ "${KATEX}/katex.min.js" mathematics)
string(PREPEND mathematics "/* KaTeX: Khan Academy and other contributors, under the MIT licence. */\n")
foreach(name report drawing markdown mathematics)
  hash_of(hash "${${name}}")
  embed(${name}-script "${${name}}")
  embed(${name}-script.sha256 "${hash}")
endforeach()

# The fonts go into the style sheet, so that the report stays one file.
file(READ "${KATEX}/katex.min.css" style)
string(REGEX REPLACE ",url\\([^)]*\\.(woff|ttf)\\) format\\([^)]*\\)" "" style "${style}")
string(REGEX MATCHALL "fonts/[A-Za-z0-9_-]+\\.woff2" fonts "${style}")
foreach(font IN LISTS fonts)
  execute_process(COMMAND base64 INPUT_FILE "${KATEX}/${font}" OUTPUT_VARIABLE bytes
    COMMAND_ERROR_IS_FATAL ANY)
  string(REPLACE "\n" "" bytes "${bytes}")
  string(REPLACE "${font}" "data:font/woff2;base64,${bytes}" style "${style}")
endforeach()
embed(mathematics-style "${style}")

string(APPEND code "  throw std::out_of_range(\"no such embedded file\");\n}\n")
file(WRITE "${OUTPUT}" "${code}")
