"""A later attempt that only refers to an earlier one does not replace it."""

import json
import string

import pytest
from conftest import EVEN_AS
from downloads import sheet

EXERCISES = {
    "regex": ({"kind": "regex", "language": {"ends_with": "ab"}}, "(a|b)*ab", "a"),
    "letters": ({"kind": "regex", "alphabet": list(string.ascii_lowercase),
                 "language": {"regex": "x*"}}, "x*", "xy*"),
    "dfa": ({"kind": "dfa", "language": "even-as"}, EVEN_AS, "a b\n->*e o e\no e e\n"),
    "choice": ({"kind": "choice", "options": ["red", "green", "blue"], "answer": "B"}, "B", "red"),
    "proof": ({"kind": "nonregular", "language": {"set": "{ a^n b^n }"}},
              "word: a^p b^p\ni: 2", "word: a^p b^p\ni: 1")}
REMARKS = ["same as before", "see above", "unchanged", "-", "n/a", "N/A", "wie vorher", "同上",
           "...", '"', "idem", "^", "?", "same as 1st", "—", "no change."]


def assign(work, exercise):
    work.write("hw.yaml", json.dumps({"defaults": {"alphabet": ["a", "b"]},
                                      "exercises": [{"id": "q1", **exercise}]}))


def hand_in(work, how, attempts):
    """Each student's attempts in order. Gives the arguments."""
    if how == "files":
        work.write_all({f"s{100 + n}/q1_v{version}.txt": text for n, texts in enumerate(attempts)
                        for version, text in enumerate(texts, 1)})
        return ["class", "--attempt", "last"]
    work.write("c.csv", sheet([["Timestamp", "Student ID", "q1"]] + [
        [f"2030-03-01 10:0{minute}", f"s{100 + n}", text] for n, texts in enumerate(attempts)
        for minute, text in enumerate(texts)]))
    return ["c.csv"]


@pytest.mark.parametrize("how", ["sheet", "files"])
@pytest.mark.parametrize("kind", EXERCISES)
def test_a_remark_waits_and_an_answer_counts(work, kind, how):
    exercise, right, wrong = EXERCISES[kind]
    assign(work, exercise)
    attempts = [[right, remark] for remark in REMARKS] + [
        [right, "ditto", "as before"], [right, wrong], [wrong, right], ["to come", right]]
    verdicts = [each[0] for each in work.grade(*hand_in(work, how, attempts)).verdicts.values()]
    assert dict(zip(REMARKS, verdicts)) == dict.fromkeys(REMARKS, "undecided")
    assert verdicts[len(REMARKS):] == ["undecided", "incorrect", "correct", "correct"]


def test_the_marker_of_an_essay_sees_the_earlier_text(work):
    assign(work, {"kind": "essay"})
    graded = work.grade(*hand_in(work, "sheet", [["It is a finite union.", "see above"]]),
                        "--out", "out")
    assert "c.csv:2" in graded.text("s100", "q1")
    assert "It is a finite union." in work.read("out/report.html")


def test_the_first_attempt_counts_if_that_is_asked_for(work):
    exercise, right, wrong = EXERCISES["regex"]
    assign(work, exercise)
    words = hand_in(work, "sheet", [[right, "same"], [wrong, right]])
    assert work.grade(*words, "--attempt", "first").verdicts == {"s100": ["correct"],
                                                                 "s101": ["incorrect"]}
