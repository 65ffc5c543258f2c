"""The class report in headless Chromium."""

import json
import os

import pytest
from browser import MARKUP
from conftest import ROOT

STARTER = ROOT / "exercises/starter/assignment.yaml"


def write_class(work, extra=()):
    regexes = ["(0+1)*01"] * 5 + ["(0+1)*1", "Σ*1", "(0*1)^+", "0*1*01", "(0+1)*(01"]
    tables = ["0 1\n->*e e o\no o e"] + ["0 1\n->e e o\n*o o e", "0 1\n->p p q\n*q q p"]
    proofs = ["{word: 0^(p+1) 1^p, i: %d}" % i for i in (0, 0, 0, 2)] + ["{word: 0^p 1^p, i: 0}"]
    work.write("class.jsonl", "\n".join(json.dumps(line) for line in [*extra] + [
        {"student": f"s{n + 1:03}", "answers": {
            "q1": regexes[n % 19 % 10], "q2": tables[n % 3], "q3": proofs[n % 7 % 5]}}
        for n in range(24)]))


def test_the_report_groups_wrong_answers_by_language(work, page):
    write_class(work)
    work.run("grade", STARTER, "class.jsonl", "--out", "out")
    page.driver.get((work.path / "out/report.html").as_uri())
    page.picture("report", height=1250)
    page.picture("report-phone", 375)
    assert [group.text for group in page.all("#exercise-0 .group h3")] == [
        "6 students", "2 students"]
    assert 'matches "1"' in page.text("#exercise-0 .group") and page.all("#exercise-0 .group svg")
    top = page.text("#overview section")
    assert "Check the key of q2" in top and "key of q1" not in top and "s010, q1: unreadable" in top
    page.one("#exercise-0 .group a").click()
    assert "s006" in page.text(".student:target") and not page.one("#overview").is_displayed()
    page.picture("report-student")


def test_the_report_shows_a_suggestion_at_its_top(work, page):
    write_class(work, [{"student": "s099", "answers": {"q1": "(0+1)*01 or the empty word"}}])
    work.run("grade", STARTER, "class.jsonl", "--out", "out")
    page.driver.get((work.path / "out/report.html").as_uri())
    top = page.text("#overview section")
    assert "Suggestion: correct, 1/1" in top and "(0 ∪ 1)*01" in top
    page.picture("report-doubt")


@pytest.mark.parametrize("graphviz", [True, False])
def test_markup_stays_text_in_the_report(work, page, graphviz):
    drawn = {"start": "<b/id=injected>", "accept": [], "transitions": {}}
    write_class(work, [{"student": MARKUP, "answers": {"q1": MARKUP, "q2": drawn, MARKUP: "a"}}])
    work.run("grade", STARTER, "class.jsonl", "--out", "out",
             env=os.environ if graphviz else {**os.environ, "MYHILL_DOT": "none"})
    page.driver.get((work.path / "out/report.html").as_uri())
    assert MARKUP in page.text("#overview") and not page.all("#injected, img, script")
    assert bool(page.all("svg")) == graphviz
    assert graphviz or "δ" in page.text("#exercise-0 .group")
