"""The answer is judged at once, and the reason beside it waits for a person."""

import json
import zipfile

import pytest
from conftest import EVEN_AS, showing
from downloads import sheet
from marking import Marker, write_answers
from selenium.webdriver.common.keys import Keys
from test_schemas import validate

KINDS = {
    "choice": "kind: choice, options: ['True', 'False'], answer: B",
    "several": "kind: choice, options: [union, subset, star], answer: [A, C]",
    "regex": "kind: regex, language: {ends_with: a}",
    "dfa": "kind: dfa, language: even-as",
    "length": "kind: pumping-length, language: {regex: aab*}",
    "law": "kind: law, left: (R+S)*, right: R*+S*",
    "proof": "kind: nonregular, language: {set: '{ a^n b^n }'}"}


def assign(work, kind="choice"):
    work.write("hw.yaml", "title: Reasons\nexercises:\n  - {id: q1, alphabet: ab, points: 1, "
                          f"reason: {{points: 2}}, {KINDS[kind]}}}")


@pytest.mark.parametrize("kind, answer, verdict", [
    ("choice", "B", "correct"), ("choice", "False. A subset of Σ* may be anything.", "correct"),
    ("choice", "False, because a^n b^n is a subset of a*b*.", "correct"),
    ("choice", "True - every subset has fewer words.", "incorrect"),
    ("choice", "(B)\nIt is true for finite languages, but not for a*b*.", "correct"),
    ("choice", "A\n\n**Reason:** B would need a counterexample.", "incorrect"),
    ("choice", "False\n\\textbf{Justification.} Or take the primes.", "correct"),
    ("choice", {"answer": "B", "reason": "Take a*b*, or actually Σ*."}, "correct"),
    ("choice", "True. Actually no, it is false.", "undecided"),
    ("choice", "A counterexample is a^n b^n inside a*b*. So False.", "correct"),
    ("choice", "If this were true, all would be regular.\nAnswer: False", "correct"),
    ("choice", "I think it's false since Σ* contains everything", "correct"),
    ("choice", "True, a*b* is regular. Its subset is not, though.", "undecided"),
    ("choice", "True: no, take the primes.", "undecided"),
    ("choice", "True, if it is finite. Otherwise take the primes.", "undecided"),
    ("choice", "B is wrong, because subsets are smaller.", "undecided"),
    ("choice", "A is wrong.", "undecided"), ("choice", "A fails for the primes.", "undecided"),
    ("regex", "(a|b)*a, because it ends in a, plus ε for the empty word", "undecided"),
    ("regex", "(a|b)*, because the start can be anything, followed by a", "undecided"),
    ("dfa", EVEN_AS + "\nBoth states are accepting because b can come at any time.", "undecided"),
    ("dfa", "start: e\naccept: e\ne a o\no a e\nAny b leaves the state unchanged.", "undecided"),
    ("law", "⊇ holds. ⊆ does not: ab.", "undecided"),
    ("law", "False, since the left side mixes words.", "correct"),
    ("choice", "True. But one subset is not, so the claim fails.", "undecided"),
    ("choice", "True,\xa0because\xa0it is smaller.", "incorrect"),
    ("several", "A, C\xa0because\xa0both have constructions.", "correct"),
    ("several", "A, C because both have constructions. B works by a filter.", "undecided"),
    ("several", "A because of a product, and C since we add a loop.", "undecided"),
    ("regex", "(a|b)* because the start is free, then a because of the end.", "undecided"),
    ("length", "Suppose p = 2. Then aa cannot be pumped. Hence p = 3.", "correct"),
    ("length", "Try p = 2. Then aa cannot be pumped. We need one more.", "undecided"),
    ("dfa", "start: e\naccept: e\ne a o because it is odd\no a e because it is even\ne b e\no b o",
     "undecided"),
    ("several", "A. C is closed as well.", "undecided"),
    ("regex", "(a|b)*a, since any word may come before the last a.", "correct"),
    ("regex", "(a|b)*b\nReason: it ends in b, or the empty word.", "incorrect"),
    ("regex", "(a|b)^+a, or just the letter a", "undecided"),
    ("dfa", EVEN_AS + "\nState e is final, as zero is even.", "correct"),
    ("length", "3, because aa cannot be pumped and aab can.", "correct"),
    ("proof", "{word: a^p b^p, i: 2}\nReason: y has only a's, so i = 1 is no use.", "correct")])
def test_the_answer_is_judged_beside_its_reason(work, kind, answer, verdict):
    assign(work, kind)
    write_answers(work, "q1", answer)
    graded = work.grade("c.jsonl")
    validate("results", graded.output)
    result = graded.results["s001", "q1"]
    assert (result["verdict"], result["score"], result["points"]) == (verdict, None, 3)


def test_it_has_a_score_once_the_reason_has(work):
    assign(work)
    write_answers(work, "q1", "B, since", "A, since", "B, since", "")
    work.write("o.yaml", "- {student: s001, exercise: q1, reason: 1.5}\n"
                         "- {student: s002, exercise: q1, reason: 0.5}\n"
                         "- {student: s003, exercise: q1, score: 2}")
    graded = work.grade("c.jsonl", "--overrides", "o.yaml", "--out", "out")
    assert [result["score"] for result in graded.results.values()] == [2.5, 0.5, 2, 0]
    assert "1/1 for the answer, 1.5/2 for the reason" in work.read("out/feedback/s001.txt")
    assert work.json("check", "hw.yaml", "B")["parts"] == {
        "answer": {"score": 1, "points": 1}, "reason": {"score": None, "points": 2}}


def test_a_score_for_the_whole_and_one_for_the_reason_never_both_stand(work, page):
    assign(work)
    write_answers(work, "q1", "B, since")
    work.write("whole.yaml", "- {student: s001, exercise: q1, score: 0.5}")
    work.write("reason.yaml", "- {student: s001, exercise: q1, reason: 1}")
    marker = Marker(work, page)
    for files, score in [(["whole"], 0.5), (["reason"], 2), ([], 2), (["whole"], 0.5), ([], 0.5),
                         (["whole", "reason"], None), ([], None)]:
        words = [word for file in files for word in ("--overrides", f"{file}.yaml")]
        assert marker.regrade(*words, address="#queue-0").results["s001", "q1"]["score"] == score
    marker.keys("2.5", Keys.ENTER)
    assert marker.apply().results["s001", "q1"]["score"] == 2.5


def test_an_excuse_can_be_taken_back_without_the_mark(work):
    assign(work)
    write_answers(work, "q1", "B, since")
    for text, score, said in [("overrides: [{%s, reason: 1}]", 2, ""),
                              ("overrides: [{%s, excused: true}]", None, "while they are excused"),
                              ("remove: [{%s, excused: true}]", 2, "")]:
        work.write("o.yaml", text % "student: s001, exercise: q1")
        graded = work.grade("c.jsonl", "--out", "out", "--overrides", "o.yaml")
        assert graded.results["s001", "q1"]["score"] == score and said in graded.notices


def test_going_back_to_a_marked_reason_changes_the_reason(work, page):
    assign(work)
    write_answers(work, "q1", "B, since one", "B, since two")
    marker = Marker(work, page)
    marker.regrade(address="#queue-0")
    marker.keys("2", Keys.ENTER, "k", "0.5", Keys.ENTER)
    assert marker.apply().results["s001", "q1"]["score"] == 1.5


@pytest.mark.parametrize("files_with", [
    lambda reason: {"c.csv": sheet([["student", "q1", "q1 reason"], ["s001", "B", reason]])},
    lambda reason: {"s001/q1.txt": "B", "s001/q1_reason.txt": reason},
    lambda reason: {"s001.yaml": f"student: s001\nanswers:\n  q1: B\n  q1 reason: {reason}"}],
    ids=["column", "file", "key"])
def test_a_reason_in_a_place_of_its_own_is_shown_and_counts_as_the_work(work, files_with):
    assign(work)
    work.write("o.yaml", "- {student: s001, exercise: q1, reason: 2}")
    for reason, words, score in [("Take primes.", ["--overrides", "o.yaml"], 3), ("No.", [], None)]:
        work.write_all(files_with(reason))
        result = work.grade("class", "--out", "out", *words).results["s001", "q1"]
        assert (result["verdict"], result["score"]) == ("correct", score)
        for page in ["report.html", "feedback/s001.html"]:
            assert f">{reason}<" in work.read(f"out/{page}")


def test_the_autograders_score_the_answer_and_leave_the_reason(work):
    assign(work)
    work.write_all({"student/answer.txt": "B", "student/reason.txt": "A is false.",
                    "submission/q1.txt": "B\nReason: take primes."}, "root")

    def results(platform):
        work.run("autograde", platform, "hw.yaml", "root")
        return json.loads(work.read("root/results/results.json"))

    assert results("prairielearn")["score"] == 1
    answer, reason = results("gradescope")["tests"]
    assert (answer["score"], answer["max_score"]) == (1, 1)
    assert "score" not in reason and "up to 2 points" in reason["output"]
    assert "the reason in q1 (2 points)" in work.run("bundle", "prairielearn", "hw.yaml").stdout
    bundle = zipfile.ZipFile(work.path / "prairielearn.zip")
    assert b"reason.txt" in bundle.read(next(n for n in bundle.namelist() if "question.html" in n))


def test_a_reason_goes_from_the_page_to_the_queue(work, page):
    assign(work, "regex")
    with showing(page, work.path / "hw.yaml", "file"):
        page.fill("#answer", "(a|b)*a")
        page.fill("#reason", "Or rather: any word, and then a.")
        page.check("Correct · 1/1")
        page.picture("reason")
        page.driver.refresh()
        page.fill("#student", "s001" + Keys.ENTER)
        page.wait(lambda: (work.path / "s001.json").exists() and work.read("s001.json"))
    marker = Marker(work, page, ("s001.json", "--out", "out"))
    marker.regrade(address="#queue-0")
    assert "any word, and then a." in page.text("#work")
    marker.keys("1.5", Keys.ENTER)
    assert marker.apply().results["s001", "q1"]["score"] == 2.5
