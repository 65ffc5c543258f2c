"""Files of format version 1.

`1` is as a28576a wrote it with `init`, `convert` and `grade`. It writes no overrides, so those are
only what it read. `1-marks` was marked in the report of 176103e and graded again, after s004 had
changed an answer. browser.json is the browser's storage, with PATH for the report's own path.
"""

import json
import shutil
from pathlib import Path

import pytest
from conftest import regex_homework
from marking import Marker
from test_schemas import validate

RELEASED = Path(__file__).parent / "released/1"
MARKED = Path(__file__).parent / "released/1-marks"
APPLIED = {("s001", "q1"): 0.5, ("s001", "q2"): 4, ("s002", "q1"): 0.5, ("s003", "q2"): 3,
           ("s004", "q2"): 1}


def test_a_released_course_gets_the_results_that_it_got(work):
    shutil.copytree(RELEASED, work.path, dirs_exist_ok=True)
    saved = json.loads(work.read("results.json"))
    validate("results", saved)
    graded = work.grade("submissions", "--overrides", "overrides.yaml",
                        assignment="assignment.yaml")
    assert len(graded.results) == len(saved["results"]) == 12
    for then in saved["results"]:
        now = graded.results[then["student"], then["exercise"]]
        then_codes, now_codes = ({m["code"] for m in r.pop("messages")} for r in (then, now))
        if then["verdict"] == "incorrect" and "partial-credit" in then_codes:
            # The formula for credit is another.
            assert 0 <= now["score"] <= 0.9 * now["points"]
            del then["score"]
        assert then.items() <= now.items() and then_codes <= now_codes


def scores(graded):
    return {key: result["score"] for key, result in graded.results.items() if "override" in result}


def regrade_marked(work, *words):
    return work.grade("submissions", "--out", "reports", *words, assignment="assignment.yaml")


@pytest.mark.parametrize("words", [[], ["--overrides", "overrides.json"]])
def test_a_released_folder_keeps_its_marks(work, words):
    shutil.copytree(MARKED, work.path, dirs_exist_ok=True)
    for again in [words, []]:
        graded = regrade_marked(work, *again)
        assert scores(graded) == APPLIED and "Très bien." in graded.text("s001", "q2")
        assert "the answer of s004 to q1 has changed" in graded.notices
    work.write("submissions/s004/q1.txt", "b")
    assert scores(regrade_marked(work)) == {**APPLIED, ("s004", "q1"): 0.25}


def test_released_overrides_apply_until_the_key_changes(work):
    shutil.copytree(MARKED, work.path, dirs_exist_ok=True, ignore=shutil.ignore_patterns("reports"))
    assert scores(regrade_marked(work, "--overrides", "overrides.json")) == APPLIED
    work.write("assignment.yaml", work.read("assignment.yaml").replace("with: a", "with: b"))
    assert scores(regrade_marked(work, "--overrides", "overrides.json")) == {
        key: score for key, score in APPLIED.items() if key[1] == "q2"}


def test_a_released_folder_notices_other_points_and_a_missing_student(work):
    shutil.copytree(MARKED, work.path, dirs_exist_ok=True)
    shutil.rmtree(work.path / "submissions/s002")
    assert "s002, q1: 0.5" in work.run(
        "grade", "assignment.yaml", "submissions", "--out", "reports", status=2).stderr
    work.write("assignment.yaml", work.read("assignment.yaml").replace("points: 4", "points: 8"))
    assert scores(regrade_marked(work, "--force")) == {("s001", "q1"): 0.5}


def test_the_work_that_a_browser_kept_still_applies(work, page):
    shutil.copytree(MARKED, work.path, dirs_exist_ok=True)
    page.driver.get((work.path / "reports/report.html").as_uri())
    page.driver.execute_script("""
      for (const [key, value] of Object.entries(arguments[0]))
        localStorage.setItem(key.replace("PATH", location.pathname), value);""",
                               json.loads(work.read("browser.json")))
    marker = Marker(work, page, ("submissions", "--out", "reports"), "assignment.yaml")
    marker.grade()
    marker.open("#student-1", "reports/report.html")
    assert marker.progress() == "1 of 3 left to mark · 2 not downloaded"
    assert [each.text for each in page.all("output")] == ["Marked 0.5/1.", "Marked 2/4."]
    marker.download()
    graded = marker.grade("--overrides", "overrides.json")
    assert scores(graded) == {**APPLIED, ("s002", "q2"): 2, ("s003", "q1"): 0.75}
    page.driver.refresh()
    assert marker.progress() == "1 of 1 left to mark" and page.errors() == []


def test_a_released_fingerprint_of_a_picture_or_of_text_beside_one_still_applies(work):
    work.write("hw.yaml", regex_homework("q1", "q2"))
    work.write_all({"s001/q1.png": b"\x89PNG\r\n\x1a\n" + bytes(40_000), "s001/q2.txt": "b",
                    "s002/q2.txt": "b"})
    work.write("o.csv", "student,exercise,score,fingerprint\n"
                        "s001,q1,0.5,hac7ee524a9fade1e\ns001,q2,0.25,h05c13bdfd946c19e\n")
    for words in [["--overrides", "o.csv"], []]:
        assert list(scores(work.grade("class", "--out", "out", *words)).values()) == [0.5, 0.25]


def test_a_mark_for_a_document_that_was_not_cut_still_applies(work):
    work.write("hw.yaml", regex_homework("q1", "q2"))
    work.write("overrides.json", """{"version": 1, "overrides": [
{"student":"s001","exercise":"q1","score":0.5,"fingerprint":"he1bff399782a9e5d"}]}""")
    for last, applied in [("a", {("s001", "q1"): 0.5}), ("ab", {})]:
        work.write("class/s001/hw.tex",
                   r"\begin{problem}$b$\end{problem}\begin{problem}$%s$\end{problem}" % last)
        assert scores(work.grade("class", "--overrides", "overrides.json")) == applied


def test_a_mark_in_the_browser_follows_its_student_to_the_rosters_id(work, page):
    work.write("hw.yaml", regex_homework("q1"))
    work.write("roster.csv", "Student,ID,SIS Login ID,Section\nS 1,311,s001,A\n")
    work.write("class/name_311_9001_q1.pdf", "%PDF-1.7\n")
    marker = Marker(work, page, ("class", "--out", "out"))
    marker.grade()
    marker.score(0, 0, "0.5")
    marker.regrade("--roster", "roster.csv")
    assert marker.scores() == {"s001": 0.5}
