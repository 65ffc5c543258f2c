"""An answer that waits for a person has no score anywhere, and everything counts it alike."""

import json
import re

import pytest
from conftest import EVEN_AS
from marking import Marker
from selenium.webdriver.common.keys import Keys
from test_gradebooks import canvas_book, cells
from test_schemas import validate

UNREADABLE = "(a|b)*(a"


def write_answers(work, *to_q2):
    work.write("c.jsonl", "\n".join(
        json.dumps({"student": f"s{n:03}", "answers": {"q1": EVEN_AS, "q2": answer}})
        for n, answer in enumerate(to_q2, 1)))


@pytest.fixture
def marker(work, page):
    yield Marker(work, page)
    assert page.errors() == []


def waiting(marker, *words, address=""):
    """Gives how many answers wait, on which the terminal, the results and the report agree."""
    said = marker.work.run("grade", "hw.yaml", *marker.words, *words).stdout
    results = marker.regrade(address=address).results.values()
    count = [result["score"] for result in results].count(None)
    assert re.findall(r"look at: ([1-9]\d*) waiting", said) == ([str(count)] if count else [])
    return count


@pytest.mark.parametrize("words", [[], ["--invalid", "wait"]])
def test_an_unreadable_answer_has_no_score(work, words):
    write_answers(work, UNREADABLE, "Σ*a")
    graded = work.grade("c.jsonl", *canvas_book(work, "", ""), *words)
    validate("results", graded.output)
    result = graded.results["s001", "q2"]
    assert (result["verdict"], result["score"]) == ("invalid", None)
    assert work.rows("out/grades.csv")[1][:3] == ["s001", "1", ""]
    assert cells(work) == {"s002": "3.00"} and "an answer could not be read" in graded.notices
    assert "? q2  could not be read: a person must look" in work.read("out/feedback/s001.txt")


def test_feedback_gives_no_zero_total_while_an_answer_waits(work):
    work.write("class/s001/q2.txt", UNREADABLE)
    work.grade("class", "--out", "out")
    assert "0/" not in work.read("out/feedback/s001.txt")


def test_it_scores_zero_on_request_and_where_the_student_can_retry(work):
    write_answers(work, UNREADABLE)
    graded = work.grade("c.jsonl", *canvas_book(work, ""), "--invalid", "zero")
    assert graded.results["s001", "q2"]["score"] == 0 and cells(work) == {"s001": "1.00"}
    assert work.json("check", "hw.yaml#q2", UNREADABLE, status=1)["score"] == 0
    work.write_all({"q1.txt": EVEN_AS, "q2.txt": UNREADABLE}, "root/student")
    work.run("autograde", "prairielearn", "hw.yaml", "root")
    assert json.loads(work.read("root/results/results.json"))["score"] == pytest.approx(1 / 3, 1e-3)


@pytest.mark.parametrize("other, attempt, verdict", [
    ("b", [], "undecided"), ("b", ["--attempt", "best"], "undecided"),
    ("Σ*a", ["--attempt", "best"], "correct"),
    ("a)", [], "invalid"), ("a)", ["--attempt", "best"], "invalid")])
def test_an_unreadable_attempt_is_not_taken_for_a_zero(work, other, attempt, verdict):
    work.write("c.jsonl", "\n".join(json.dumps({"student": "s001", "answers": {"q2": answer}})
                                    for answer in [UNREADABLE, other]))
    result = work.grade("c.jsonl", *attempt).results["s001", "q2"]
    assert (result["verdict"], result["score"]) == (verdict, 2 if verdict == "correct" else None)


def test_the_unreadable_that_are_left_are_given_zero_at_once(work, marker, page):
    write_answers(work, *(f"({'a' * n}" for n in range(1, 111)), "Σ*a or the empty word")
    work.write("o.yaml", "- {student: s002, exercise: q2, comment: See me.}\n"
                         "- {student: s003, exercise: q2, score: 2, fingerprint: h0}\n"
                         "- {student: s110, exercise: q2, score: 1}")
    assert waiting(marker, "--overrides", "o.yaml", address="#queue-1-unreadable") == 110
    marker.keys("1.5", Keys.ENTER)
    marker.follow("The whole class", "#overview")
    marker.follow("see all, and give 0")
    page.press("Give 0 to these 100")
    page.press("Give 0 to these 7")
    assert "2 of 110 left" in marker.progress()
    page.press("Undo")
    assert "9 of 110 left" in marker.progress()
    page.press("Give 0 to these 7")
    graded = marker.apply()
    assert [graded.results[f"s{n:03}", "q2"]["score"] for n in range(1, 112)] == [
        1.5, 0, None, *[0] * 106, 1, None]
    assert "See me." in graded.text("s002", "q2")


def test_those_that_scored_zero_unasked_can_still_be_found(work, marker):
    write_answers(work, UNREADABLE)
    marker.regrade("--invalid", "zero")
    marker.follow("1 unreadable, and scored 0")
    assert marker.whose() == ["s001"]


@pytest.mark.parametrize("files", [["o.yaml", "overrides.json"], ["overrides.json", "o.yaml"]])
def test_such_a_zero_gives_way_to_a_colleagues_score(work, marker, page, files):
    write_answers(work, "(a", "(aa")
    waiting(marker, address="#review-1-unreadable")
    page.press("Give 0 to these 2")
    marker.download()
    work.write("o.yaml", "- {student: s001, exercise: q2, score: 1.5}")
    for overrides in files:
        graded = marker.grade("--overrides", overrides)
    assert [graded.results[student, "q2"]["score"] for student in ["s001", "s002"]] == [1.5, 0]


def test_a_student_who_hands_in_after_being_marked_is_not_uploaded(work, marker, page):
    write_answers(work, "Σ*a")
    marker.words = ["c.jsonl", "--roster", "book.csv", *canvas_book(work, "", "")]
    assert waiting(marker) == 0
    marker.score(1, 0, "0.5")
    marker.apply()
    assert cells(work) == {"s001": "3.00", "s002": "0.50"}
    write_answers(work, "Σ*a", "Σ*a")
    assert waiting(marker, address="#queue-0") == 1
    assert cells(work) == {"s001": "3.00"} and work.rows("out/grades.csv")[2][1] == ""
    page.press("Clear")
    assert "0 of 1 left" in marker.progress()
    marker.apply()
    assert cells(work) == {"s001": "3.00", "s002": "3.00"}


def test_answers_that_may_be_in_work_without_an_owner_are_counted(work, marker):
    work.write_all({"s001/q2.txt": "Σ*a", "s002/q1.txt": EVEN_AS, "s002/q2.txt": "b",
                    "q1.txt": EVEN_AS})
    marker.words = ["class", "--out", "out"]
    assert waiting(marker) == 1


def test_marks_from_the_report_do_not_outlive_the_key_or_the_points(work, marker, page):
    write_answers(work, "Σ*b", "(a|b)*b", "Σ*a or the empty word")
    waiting(marker, address="#queue-1")
    page.fill("[name=comment]", "Fine.")
    page.press("Accept 2/2")
    marker.open("#group-1-0")
    marker.keys("0.5", Keys.ENTER)
    marker.download()
    assert waiting(marker, "--overrides", "overrides.json") == 0
    before = work.read("hw.yaml")
    work.write("hw.yaml", before.replace("ends_with: a", "ends_with: b"))
    assert waiting(marker, "--overrides", "overrides.json", address="#queue-1") == 3
    assert "You gave 0.5/2 under an earlier key" in page.text("output")
    assert page.text("#view .primary") == "Accept 2/2"
    work.write("hw.yaml", before.replace("points: 2", "points: 4"))
    assert waiting(marker, address="#queue-1/1.2") == 3
    page.press("Accept 4/4")
    graded = marker.apply()
    assert [graded.results[f"s00{n}", "q2"]["score"] for n in (1, 2, 3)] == [None, None, 4]
    assert "Fine." in graded.text("s003", "q2")


def test_a_mark_that_only_the_browser_has_does_not_outlive_the_key(work, marker):
    write_answers(work, "Σ*b")
    waiting(marker, address="#group-1-0")
    marker.keys("0.5", Keys.ENTER)
    work.write("hw.yaml", work.read("hw.yaml").replace("ends_with: a", "ends_with: b"))
    marker.regrade()
    assert "the key of q2 has changed" in marker.apply().notices
