import json
import os
import shutil
import subprocess
import zipfile

import pytest
from conftest import HOMEWORK, MYHILL, ROOT, SANITIZED

pytestmark = pytest.mark.skipif(SANITIZED, reason="the sanitizers' runtimes need /proc")

ANSWERS = {"q1.txt": "<b>".encode(), "Q2.txt": "0 1\n->*e e o\no o e".encode("utf-16"),
           "q3.txt": "# 这是我的证明，请看下面\nword: 0^(p+1) 1^p\ni: 0".encode("utf-32")}


def unpack(work, platform, folder, program=MYHILL):
    """Into a root that has a static shell and no libraries at all. Modes are lost on the way."""
    subprocess.run([program, "bundle", platform, ROOT / "exercises/starter/assignment.yaml"],
                   cwd=work.path, check=True, capture_output=True)
    zipfile.ZipFile(work.path / f"{platform}.zip").extractall(work.path / "root" / folder)
    (work.path / "root/bin").mkdir()
    for name in ["sh", "chmod", "mkdir"]:
        shutil.copy(shutil.which("busybox"), work.path / "root/bin" / name)


def run_inside(work, script, **environment):
    as_root = [] if os.geteuid() == 0 else ["/usr/bin/unshare", "--map-root-user"]
    subprocess.run([*as_root, "/usr/sbin/chroot", work.path / "root", "/bin/sh", script],
                   check=True, env={"PATH": "/bin", **environment}, timeout=300)


def test_gradescope_grades_in_a_bare_chroot_and_always_leaves_results(work):
    unpack(work, "gradescope", "autograder/source")
    run_inside(work, "/autograder/source/setup.sh")

    def results():
        run_inside(work, "/autograder/source/run_autograder")
        return json.loads(work.read("root/autograder/results/results.json"))

    assert results()["score"] == 0
    for name, content in ANSWERS.items():
        work.write(f"root/autograder/submission/{name}", content)
    graded = results()
    assert (graded["score"], graded["output_format"]) == (4, "text")
    assert [test["status"] for test in graded["tests"]] == ["failed", "passed", "passed"]
    assert "Proved for every p" in graded["tests"][2]["output"]
    (work.path / "root/autograder/source/lib/myhill").unlink()
    assert "did not finish" in results()["output"]


def test_prairielearn_grades_files_and_typed_answers(work):
    unpack(work, "prairielearn", "grade")
    question, = work.path.glob("root/grade/questions/myhill-homework-1-*/q3")
    options = json.loads(work.read(question / "info.json"))["externalGradingOptions"]
    assert "{" not in work.read(question / "question.html")

    def results(**environment):
        run_inside(work, options["entrypoint"], **environment)
        return json.loads(work.read("root/grade/results/results.json"))

    work.write("root/grade/student/answer.txt", "word: a^p\ni: 2")
    unreadable = results(**options["environment"])
    assert unreadable["gradable"] is False and "alphabet" in unreadable["format_errors"][0]
    assert "\n" not in unreadable["format_errors"][0]
    assert "  word: a^p\n        ^" in unreadable["message"]
    work.write("root/grade/student/answer.txt", ANSWERS["q3.txt"])
    assert results(**options["environment"])["score"] == 1
    work.write("root/grade/data/data.json", json.dumps({"submitted_answers": {"q1": "Σ*01"}}))
    assert results()["score"] == 0.2


def test_a_bundle_takes_included_files_along_and_refuses_a_wrong_key(work):
    work.write("bank/q.yaml", "{kind: regex, alphabet: a, language: {file: key.txt}}")
    work.write("bank/key.txt", "a*")
    work.write("week/hw.yaml", "exercises: [../bank/q.yaml]")
    work.run("bundle", "gradescope", "week/hw.yaml", "--out", "b.zip")
    archive = zipfile.ZipFile(work.path / "b.zip")
    assert archive.read("assignment-path") == b"assignment/week/hw.yaml\n"
    assert archive.read("assignment/bank/key.txt") == b"a*"
    work.write("bank/q.yaml", "{kind: regex, alphabet: a, language: empty, accepts: [a]}")
    assert "sound keys" in work.run("bundle", "gradescope", "week/hw.yaml", status=2).stderr


def test_a_bundle_without_proofs_is_small(work):
    work.run("bundle", "prairielearn", "hw.yaml")
    sizes = {file.filename: file.file_size
             for file in zipfile.ZipFile(work.path / "prairielearn.zip").infolist()}
    assert sum(sizes.values()) < 16_000_000
    # One call into a shared C++ library would bring the last back, and slow every start.
    assert not [name for name in sizes if "libicu" in name or "libstdc++" in name]


def test_two_prairielearn_bundles_share_no_file(work):
    names = []
    for title in ["作业 1", "练习 1"]:
        work.write("hw.yaml", HOMEWORK.replace("Homework 3", title))
        work.run("bundle", "prairielearn", "hw.yaml")
        names.append(set(zipfile.ZipFile(work.path / "prairielearn.zip").namelist()))
    assert names[0] and not names[0] & names[1]


def test_z3_runs_out_of_memory_before_the_platform_does(work):
    solver = work.write("z3", '#!/bin/sh\necho "$@" >"$0.flags"\ncat >/dev/null\n'
                        'echo \'(error "out of memory")\'\n')
    solver.chmod(0o755)
    work.write("root/submission/q3.txt", ANSWERS["q3.txt"])
    work.run("autograde", "gradescope", ROOT / "exercises/starter/assignment.yaml", "root",
             env={**os.environ, "MYHILL_Z3": str(solver)})
    assert json.loads(work.read("root/results/results.json"))["tests"][2]["tags"] == ["undecided"]
    assert "-memory:512" in work.read("z3.flags")
