"""The layers: a folder includes only those before it, and the engine stays inside itself."""

import re
import subprocess

import pytest
from conftest import MYHILL, ROOT


def folders(parent, names):
    return [f"{parent}/{name}" for name in names.split()]


ENGINE = [*folders("core", "support automata regex sets smt arguments closure_proofs diagnosis"),
          *folders("core", "notation/text notation notation/sets notation/closure_proofs"),
          "grader/input", "grader/document",
          *folders("grader/answers", "finding automata steps arguments"),
          *folders("grader", "exercise feedback kinds spec requests browser")]
LAYERS = [*ENGINE, "grader/system", "grader/office", "grader/outline",
          *folders("grader/intake", "files names platforms register submissions sheets layout"),
          *folders("grader", "intake grading similarity report report/html handout web web/module"),
          *folders("grader", "bundle bundle/module cli")]
OUTSIDE = re.compile(r"filesystem|fstream|iostream|cstdio|thread|future|mutex|chrono|ctime"
                     r"|random|archive.*|httplib\.h")
OPERATING_SYSTEM = re.compile(r"(unistd|fcntl|spawn|poll|sched|dlfcn|link|signal|pthread)\.h"
                              r"|csignal|clocale|(sys|netinet|arpa|linux)/.*")
PARSERS = re.compile(r"(yaml-cpp|rapidjson|graphviz)/.*|pugixml\.hpp|(gumbo|iconv|csv)\.h")
# cgraph's parser lives in globals, so the file that wraps it holds a lock.
EXCEPTIONS = {("grader/input/dot_graph.cpp", "mutex")}


def layer_of(path):
    folder = path.rpartition("/")[0]
    return LAYERS.index(folder) if folder in LAYERS else None


def is_allowed(path, bracket, header):
    own = layer_of(path)
    if bracket == '"' or header.startswith(("core/", "grader/")):
        return layer_of(header) is not None and layer_of(header) <= own and ".." not in header
    if OPERATING_SYSTEM.fullmatch(header):
        return LAYERS[own] == "grader/system"
    if own >= len(ENGINE) or (path, header) in EXCEPTIONS:
        return True
    return not OUTSIDE.fullmatch(header) and (LAYERS[own] == "grader/input"
                                              or not PARSERS.fullmatch(header))


def faults_in(root):
    for file in sorted([*root.glob("core/**/*.[ch]pp"), *root.glob("grader/**/*.[ch]pp")]):
        path = file.relative_to(root).as_posix()
        if layer_of(path) is None:
            yield f"{path} is in no layer"
            continue
        for bracket, header in re.findall(r'^\s*#\s*include\s*([<"])([^>"]*)', file.read_text(),
                                          re.M):
            if not is_allowed(path, bracket, header):
                yield f"{path} includes {header}"


def test_no_include_points_the_wrong_way():
    assert all((ROOT / name).is_dir() for name in LAYERS)
    assert list(faults_in(ROOT)) == []


@pytest.mark.parametrize("path, include", [
    ("core/regex/x.cpp", '"grader/input/value.hpp"'),
    ("grader/kinds/x.hpp", '"grader/spec/grade.hpp"'),
    ("grader/kinds/x.cpp", '"../spec/grade.hpp"'),
    ("grader/spec/x.cpp", "<filesystem>"),
    ("core/sets/x.cpp", '"core/smt/solver.hpp"'),
    ("core/notation/text/x.cpp", '"core/notation/regex_reader.hpp"'),
    ("grader/intake/files/x.cpp", '"grader/intake/layout/layout.hpp"'),
    ("grader/answers/steps/x.cpp", "<pugixml.hpp>"),
    ("grader/answers/elsewhere/x.cpp", "<string>"),
    ("grader/report/x.cpp", "<unistd.h>"),
    ("grader/elsewhere/x.cpp", "<string>"),
])
def test_a_wrong_include_is_found(work, path, include):
    work.write(path, f"#include {include}\n")
    assert len(list(faults_in(work.path))) == 1


def test_no_folder_is_crowded():
    sizes = {name: len(list((ROOT / name).glob("*.[ch]pp"))) for name in LAYERS}
    assert {name: size for name, size in sizes.items() if size > 55} == {}


def test_a_kinds_name_is_compared_only_among_the_kinds():
    comparison = re.compile(r'\bkind [!=]==? "|is_(one_of|listed)\([\w.>-]*\bkind,')
    files = [*ROOT.glob("grader/**/*.?pp"), *ROOT.glob("grader/**/*.js")]
    assert {file.parent.name for file in files if comparison.search(file.read_text())} == {"kinds"}


def test_no_two_headers_define_one_type():
    """The linker would mix up their templates' instances without a word."""
    names = [name for header in [*ROOT.glob("core/**/*.hpp"), *ROOT.glob("grader/**/*.hpp")]
             for name in re.findall(r"^(?:struct|class|enum class) (\w+) [^;\n]*\{",
                                    header.read_text(), re.M)]
    assert "Result" in names and [name for name in names if names.count(name) > 1] == []


@pytest.mark.parametrize("library", ["core/libmyhill_core.a", "grader/libmyhill_engine.a"])
def test_the_engine_calls_for_no_file_thread_process_or_clock(library):
    called = subprocess.run(["nm", "--undefined-only", "--demangle", MYHILL.parent / library],
                            capture_output=True, text=True, check=True).stdout
    assert "operator new" in called
    assert re.findall(r"std::(?:filesystem|thread|chrono|basic_[io]?fstream)\S*| U (?:f?open(?:64)?"
                      r"|fputs|fwrite|getenv|fork|popen|system|posix_spawn|pthread_create|time"
                      r"|clock_gettime)$", called, re.M) == []


def functions_in(text):
    return set(re.findall(r"^[A-Za-z\[][^=(\n]* (\w+)\(", text, re.M))


def captured_calls(unit, public):
    """The private functions of one file that could take over a call in another of its unit."""
    for path, text in unit.items():
        private = functions_in("".join(re.findall(r"^namespace \{$.*?^\}  // namespace$", text,
                                                  re.M | re.S)))
        for other, other_text in unit.items():
            called = set(re.findall(r"(?<![\w.>:])(\w+)\(", other_text))
            if other != path:
                yield from ((name, path, other)
                            for name in private & called & (public | functions_in(other_text)))


def test_compiling_files_together_changes_no_call():
    units = [re.findall(r'#include "(.*)"', unit.read_text())
             for unit in MYHILL.parent.glob("*/CMakeFiles/myhill_*/Unity/*.cxx")]
    if not units:
        pytest.skip("this build compiles file by file")
    public = functions_in("".join(header.read_text() for folder in ["core", "grader"]
                                  for header in ROOT.glob(f"{folder}/**/*.hpp")))
    assert [call for unit in units for call in captured_calls(
        {path: (ROOT / path).read_text() for path in unit}, public)] == []


def test_a_call_that_would_change_is_found():
    unit = {"a": "namespace {\nint size_of(char c) { return 1; }\n}  // namespace\n",
            "b": "int twice() { return 2 * size_of('b'); }\n"}
    assert list(captured_calls(unit, {"size_of"})) == [("size_of", "a", "b")]
