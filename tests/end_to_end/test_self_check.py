"""What a student who can try again is told about the key."""

import json
from urllib.request import Request, urlopen

import pytest
from conftest import MYHILL
from load import serving

CHOICE = "{id: q, kind: choice, options: [w, x, y, z], answer: [A, C], scoring: partial%s}"
PAIRS = """{id: q, kind: minimise, alphabet: a, language: {automaton:
  {start: p, accept: [q, s], transitions: {p: {a: q}, q: {a: r}, r: {a: s}, s: {a: p}}}}%s}"""


def served(work, answers):
    with serving(MYHILL, work.path / "q.yaml") as port:
        return [json.load(urlopen(Request(
            f"http://127.0.0.1:{port}/api/check",
            json.dumps({"exercise": "q", "answer": answer, "svg": False}).encode(),
            {"Content-Type": "application/json"}))) for answer in answers]


def test_under_verdict_all_wrong_answers_look_alike_until_the_class_is_graded(work):
    work.write("q.yaml", CHOICE % ", feedback: verdict, mistakes: [{answer: D, credit: 0.2}]")
    answers = ["(A)", "(B)", "(D)", "(A), (B), (C)"]
    results = [work.json("check", "q.yaml", answer, status=1) for answer in answers]
    assert results + served(work, answers) == [results[0]] * 8 and results[0]["score"] == 0
    work.write("class/s001/q.txt", "(A)")
    assert work.grade("class", assignment="q.yaml").results["s001", "q"]["score"] == 0.45


def test_under_other_levels_the_partial_score_is_shown(work):
    work.write("q.yaml", CHOICE % "")
    assert work.json("check", "q.yaml", "(A)", status=1)["score"] == 0.45


@pytest.mark.parametrize("level, marked", [("counterexample", 1), ("hint", 2)])
def test_only_a_hint_shows_every_wrong_pair(work, level, marked):
    work.write("q.yaml", PAIRS % f", feedback: {level}")
    (result,) = served(work, ["marked: (p,q), (p,r), (p,s), (q,r), (q,s), (r,s)"])
    assert len(result["wrong_cells"]) == marked
