import re
import subprocess

import pytest
from conftest import MYHILL, ROOT, SANITIZED
from test_serve import ask, serving

pytestmark = pytest.mark.skipif(SANITIZED, reason="packages are made from the plain build")


def run(work, *command):
    done = subprocess.run(command, cwd=work.path, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout[-3000:] + done.stderr[-3000:]
    return done.stdout


def library_example(language, containing=""):
    blocks = re.findall(f"```{language}\n(.*?)```", (ROOT / "docs/install.md").read_text(), re.S)
    return next(block for block in blocks if containing in block)


def build_example(work, cmake_lines, *options):
    work.write("user/main.cpp", library_example("cpp"))
    work.write("user/CMakeLists.txt", "cmake_minimum_required(VERSION 3.22)\nproject(user CXX)\n"
               + cmake_lines + library_example("cmake", "target_link_libraries"))
    run(work, "cmake", "-S", "user", "-B", "built", "-G", "Ninja", *options)
    run(work, "cmake", "--build", "built", "--parallel", "2")
    assert run(work, "built/first_difference") == "ba\n"


@pytest.mark.parametrize("generator", ["DEB", "TGZ"])
def test_a_package_works_outside_the_checkout(work, generator):
    run(work, "cpack", "--config", MYHILL.parent / "CPackConfig.cmake", "-G", generator, "-B", ".")
    prefix = work.path / "root/usr"
    prefix.mkdir(parents=True)
    if generator == "DEB":
        package = next(work.path.glob("*.deb"))
        assert "libcpp-httplib" in run(work, "dpkg-deb", "--field", package, "Depends")
        run(work, "dpkg-deb", "--extract", package, "root")
    else:
        run(work, "tar", "-xf", next(work.path.glob("*.tar.gz")), "-C", prefix,
            "--strip-components=1")
    program, sample = prefix / "bin/myhill", prefix / "share/myhill/exercises/sample-class"
    assert "4 students" in run(work, program, "grade", sample / "homework.yaml",
                               sample / "submissions")
    with serving(program, sample / "homework.yaml") as port:
        assert ask(port, "/")[0] == 200
    run(work, program, "site", sample / "homework.yaml")
    assert (work.path / "site/engine.js").stat().st_size > 1_000_000
    assert "myhill grade" in (prefix / "share/man/man1/myhill.1").read_text()
    assert "Copyright" in (prefix / "share/doc/myhill/licences/libarchive-dev.txt").read_text()
    for spec in (prefix / "share/myhill/exercises").glob("*/*.yaml"):
        assert (spec.parent / spec.read_text().split("\n")[0].split("$schema=")[1]).exists()
    completion = prefix / "share/bash-completion/completions/myhill"
    assert run(work, "bash", "-c", f"source {completion}; COMP_WORDS=(myhill grade --ro); "
               "COMP_CWORD=2; _myhill; echo $COMPREPLY") == "--roster\n"
    build_example(work, library_example("cmake", "find_package"), f"-DCMAKE_PREFIX_PATH={prefix}")


@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="this is not a git checkout")
def test_the_library_builds_from_a_git_url(work):
    commit = run(work, "git", "-C", ROOT, "rev-parse", "HEAD").strip()
    build_example(work, library_example("cmake", "FetchContent").replace("main", commit),
                  f"-DMYHILL_REPOSITORY={ROOT.as_uri()}")
