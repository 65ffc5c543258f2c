"""What the platforms are told about a submission, and what staff are told about the platforms."""

import json
import zipfile

import pytest

MIXED = """\
defaults: {alphabet: [a, b]}
exercises:
  - {id: q1, kind: regex, language: {ends_with: a}, points: 2}
  - {id: q2, kind: regex, language: {ends_with: b}, points: 3}
  - {id: q3, kind: essay, points: 5}
"""
SECRET = """\
exercises:
  - {id: q1, kind: choice, options: [one, two, three, four, five], answer: [A, B, C], points: 6,
     scoring: partial, feedback: verdict}
"""


def results(work, platform, answers, *options):
    folder = "submission" if platform == "gradescope" else "student"
    for old in work.path.glob(f"root/{folder}/*"):
        old.unlink()
    work.write_all(answers, f"root/{folder}")
    work.run("autograde", platform, "hw.yaml", "root", *options)
    return json.loads(work.read("root/results/results.json"))


@pytest.mark.parametrize("essay", [{"q3.txt": "It is a finite union."}, {}])
def test_gradescope_fails_nothing_that_waits_for_a_person(work, essay):
    work.write("hw.yaml", MIXED)
    graded = results(work, "gradescope",
                     {"q1.txt": "Σ*a", "q2.txt": "Σ*b", "q2 (1).txt": "b", **essay})
    right, *waiting = graded["tests"]
    assert (graded["score"], right["max_score"], right["status"]) == (2, 2, "passed")
    assert [test.keys() & {"score", "max_score", "status"} for test in waiting] == [set()] * 2
    assert "up to 3 points" in waiting[0]["output"] and "q2 is for course staff" in graded["output"]
    assert (graded["visibility"], graded["stdout_visibility"]) == ("visible", "hidden")


def test_the_bundle_says_what_staff_must_switch_on(work):
    work.write("hw.yaml", MIXED)
    said = work.run("bundle", "gradescope", "hw.yaml").stdout
    listed = zipfile.ZipFile(work.path / "gradescope.zip").read("README.txt").decode()
    assert listed in said
    for step in ['"Autograder Points" to 5.', "Enable Manual Grading", "q3 (5 points)"]:
        assert step in listed


def what_students_see(graded):
    return graded["output"], [test for test in graded["tests"] if test["visibility"] == "visible"]


def test_gradescope_keeps_a_partial_score_until_it_is_published(work):
    work.write("hw.yaml", SECRET)
    wrong = [results(work, "gradescope", {"q1.txt": ticks}) for ticks in ["D", "A", "A, B"]]
    scores = [graded["score"] for graded in wrong]
    assert 0 == scores[0] < scores[1] < scores[2] < 6
    for graded in wrong:
        assert what_students_see(graded) == what_students_see(wrong[0])
        assert [(test["visibility"], test.get("score"), test["status"])
                for test in graded["tests"]] == [("visible", None, "failed"),
                                                 ("after_published", graded["score"], "failed")]
    same, different = (results(work, "gradescope", {"q1.txt": "A", "q1 (1).txt": other})
                       for other in "BD")
    assert what_students_see(same) == what_students_see(different)
    assert results(work, "gradescope", {"q1.txt": "A, B, C"})["tests"][0]["status"] == "passed"


def test_prairielearn_gives_a_partial_score_only_for_a_single_attempt(work):
    work.write("hw.yaml", SECRET)
    assert "--single-attempt" in work.run("bundle", "prairielearn", "hw.yaml", status=2).stderr
    none, some = (results(work, "prairielearn", {"q1.txt": ticks}) for ticks in "DA")
    assert none == some and some["gradable"] is False
    assert results(work, "prairielearn", {"q1.txt": "A, B, C"})["score"] == 1
    said = work.run("bundle", "prairielearn", "hw.yaml", "--single-attempt").stdout
    archive = zipfile.ZipFile(work.path / "prairielearn.zip")
    script, = (archive.read(name) for name in archive.namelist() if name.endswith("/run"))
    assert "allowRealTimeGrading" in said and b" --single-attempt " in script
    assert 0 < results(work, "prairielearn", {"q1.txt": "A"}, "--single-attempt")["score"] < 1


def test_prairielearn_tells_nothing_for_a_try_that_uses_no_attempt(work):
    work.write("hw.yaml", "{id: q1, kind: regex, alphabet: ab, language: {ends_with: a}}")
    hedged = [{"q1.txt": f"Σ*{last}\nor the empty word"} for last in "ab"]
    right, wrong = (results(work, "prairielearn", each) for each in hedged)
    assert right == wrong and right["gradable"] is False and "may change" in right["message"]
    right, wrong = (results(work, "prairielearn", each, "--single-attempt") for each in hedged)
    assert right == wrong and right["gradable"] and "Not marked yet" in right["tests"][0]["output"]
