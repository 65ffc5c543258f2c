"""Diagnoses as they reach programs, feedback files, the autograders, the page and the report."""

import json

import pytest
from browser import MARKUP
from conftest import MYHILL
from test_schemas import validate
from load import serving

HINTED = """\
title: Homework 4
defaults: {alphabet: [a, b], feedback: hint, scoring: structural}
exercises:
  - {id: q1, kind: regex, language: {ends_with: ab}}
  - {id: q2, kind: dfa, title: Two conditions, language: {all: [even-as, {ends_with: ba}]}}
"""
LOOSE = "Σ*(ab ∪ bb) ∪ ba"
FORGETFUL = "a b\n-> s s x\nx f x\n* f s x"
MERGED = 'ε and "a" both lead to state "s", but with "ba" added, "aba" is in the language'


@pytest.fixture
def course(work):
    work.write("hw.yaml", HINTED)
    work.write("class/s001.json", json.dumps({"answers": {"q1": LOOSE, "q2": FORGETFUL}}))
    return work


def test_a_dfa_s_diagnosis_has_the_fields_of_the_contract(course):
    graded = course.grade("class")
    validate("results", graded.output)
    assert graded.results["s001", "q2"]["diagnosis"] == {
        "reason": "merged", "state": "s", "state_index": 0, "words": ["", "a"], "suffix": "ba"}


@pytest.mark.parametrize("around", [
    "◊", "  ◊\n", "Answer: ◊", "$◊$", "\n```regex\n◊\n```", "q1) ◊", "x = ◊\nx",
    "<structure><type>re</type><!-- é --><expression>◊</expression></structure>"])
def test_a_span_counts_the_characters_of_the_answer_as_it_was_typed(course, around):
    answer = around.replace("◊", LOOSE)
    result = course.json("check", "hw.yaml#q1", answer, status=1)
    begin, end = result["diagnosis"]["span"]
    assert (begin, end) == (answer.rindex("ba"), answer.rindex("ba") + 2)


def test_a_student_reads_three_things_and_a_program_gets_all(course):
    words = "check", "hw.yaml#q2", "a b\n-> e o e\n* o e o"
    messages = course.json(*words, status=1)["messages"]
    assert [m["code"] for m in messages if m.get("aside")] == ["run", "run"]
    text = course.run(*words, status=1).stdout
    assert all((m["text"] in text) != ("aside" in m) for m in messages)


def test_an_answer_in_doubt_is_held_to_three_things_too(course):
    result = course.json("check", "hw.yaml#q1", "(a|b)*aa or the empty word", status=1)
    assert result["suggestion"]["verdict"] == "incorrect"
    assert [m["code"] for m in result["messages"] if "aside" in m] == ["accepts-too-much"]


def test_a_one_change_hint_comes_first_and_the_instructor_s_is_never_set_aside(work):
    work.write("q.yaml", "{kind: regex, alphabet: ab, feedback: hint, language: {ends_with: ab}, "
               "mistakes: [{answer: Σ*b, hint: Look again.}]}")

    def read(answer):
        messages = work.json("check", "q.yaml", answer, status=1)["messages"]
        return [m["code"] for m in messages if "aside" not in m]

    assert read("(a|b)*aa") == ["accepts-too-little", "repair", "diagnosis"]
    assert read("(a|b)*b") == ["accepts-too-much", "repair", "hint"]
    assert read("(a|b)*b or the word b") == ["doubt", "accepts-too-much", "repair", "hint"]


@pytest.mark.parametrize("spec, answer", [
    ("kind: regex, feedback: counterexample, language: even-as", "a*"),
    ("kind: regex, feedback: verdict, language: even-as", "a*"),
    ("kind: dfa, feedback: hint, language: {starts_with: a}", "aΣ*"),
    ("kind: regex, feedback: hint, language: even-as", "a* or the empty word"),
    ("kind: classify, feedback: hint, language: even-as", "a*")])
def test_there_is_no_diagnosis_where_none_is_due(work, spec, answer):
    work.write("q.yaml", "{alphabet: ab, %s}" % spec)
    assert "diagnosis" not in work.json("check", "q.yaml", answer, status=1)


def test_feedback_files_and_autograders_carry_the_words(course):
    course.run("grade", "hw.yaml", "class", "--out", "out")
    course.write("root/submission/q2.txt", FORGETFUL)
    course.write("root/student/q2.txt", FORGETFUL)
    said = [course.read("out/feedback/s001.txt")]
    for platform in ["gradescope", "prairielearn"]:
        course.run("autograde", platform, "hw.yaml", "root")
        said.append(json.loads(course.read("root/results/results.json"))["tests"][1]["output"])
    for text in said:
        assert MERGED in text and '"ba" ends in "ba", but has an odd number of a\'s.' in text


def test_init_gives_no_credit_without_a_word_of_the_language(work):
    work.run("init", "course")
    work.write("class/s001/q1.txt", "(0+1)*00")
    result = work.grade("class", assignment="course/assignment.yaml").results["s001", "q1"]
    assert (result["verdict"], result["score"]) == ("incorrect", 0)


def test_the_report_lights_up_the_span_and_the_state(course, page):
    drawn = {"start": MARKUP, "accept": [MARKUP], "transitions": {}}
    course.write("class/s002.json", json.dumps({"answers": {"q2": drawn}}))
    course.run("grade", "hw.yaml", "class", "--out", "out")
    page.driver.get((course.path / "out/report.html").as_uri())
    assert page.text("#exercise-0 mark") == "ba" and MERGED in page.text("#exercise-1")
    assert page.one("#exercise-1 .blamed").text == "s" and not page.all("#injected, img")
    page.picture("report-diagnoses", height=1900)
    page.one("#exercise-0 .group a").click()
    assert page.one(".student mark").text == "ba" and page.one(".student .blamed").text == "s"


def test_the_page_lights_up_the_span_and_the_state(course, page):
    with serving(MYHILL, course.path / "hw.yaml") as port:
        page.driver.get(f"http://127.0.0.1:{port}/")
        page.fill("#answer", f"```\n{LOOSE}\n```")
        page.check("the underlined ba")
        assert page.text("#result mark") == "ba"
        page.picture("page-span")

        page.open("q2", "Two conditions")
        page.switch("Text")
        page.fill("#answer", FORGETFUL)
        page.press("Grid")
        page.one(".grid")
        page.check(MERGED)
        assert page.one("#result .blamed").text == "s"
        assert page.one(".grid .blamed [aria-label$=name]").get_attribute("value") == "s"
        assert "Its run" not in page.text("#result")
        page.picture("page-state", height=1400)
        page.one("#result summary").click()
        assert "Its run" in page.text("#result")
        page.cell(1, "on a", "x")
        assert not page.all(".blamed")
