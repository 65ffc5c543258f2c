"""`feedback: none`: what a student is told, and a site that holds no key."""

import json
import re
import zipfile

import bank
import pytest
from browser import open_firefox
from conftest import EVEN_AS, HOMEWORK, ROOT, SANITIZED, showing, write_site
from selenium.webdriver.common.keys import Keys
from test_autograders import results as autograded
from test_schemas import validate
from test_site import contents, run_site
from test_site_engine import in_the_browser
from test_variants import STUDENTS, VARIED

QUIET = HOMEWORK.replace("defaults: {", "defaults: {feedback: none, ")
# Each pair of brackets has one key and then another.
TWO_KEYS = """\
title: Exam
defaults: {alphabet: ab, feedback: none, scoring: «partial¦all-or-nothing»}
languages: {key: «{regex: a*b}¦{not: {contains: abba}}»}
exercises:
  - {id: q1, kind: regex, language: key, solutions: [«a*b¦b»], accepts: [«b¦ε»],
     mistakes: [{answer: a, hint: «One¦Another», credit: «0.1¦0.2»}]}
  - {id: q2, kind: dfa, language: «{regex: a+b*}¦{file: key.txt}»}
  - {id: q3, kind: nfa, language: «{automaton: "a b\\n->* p p -"}¦odd-as», max_states: 4}
  - {id: q4, kind: choice, options: [yes, no], answer: «A¦B», reason: {points: 1}}
  - {id: q5, kind: choice, options: [p, q, r], answer: «[A]¦[B, C]»}
  - {id: q6, kind: nonregular, language: {set: "«{ a^n b^n }¦{ w w }»"}}
  - {id: q7, kind: classify, «language: {set: "{ a^n b^n }"}¦language: key, equals: key»}
  - {id: q8, kind: construction, language: «{not: L}¦{reverse: L}»}
  - {id: q9, kind: construction, given: [dfa, dfa], language: {«all¦concat»: [L1, L2]}}
  - {id: q10, kind: words, language: «key¦{set: "{ a^n b^n }"}»}
  - {id: q11, kind: decomposition, language: key, word: aab, p: 2}
  - {id: q12, kind: classes, language: key}
  - {id: q13, kind: pumping-length, language: key}
  - {id: q14, kind: essay, solutions: [«Yes¦No»], rubric: [{text: «Says yes¦Says no», points: 1}]}
  - {id: q15, kind: regex, prompt: "Number {{n}}", language: {regex: "{{key}}"},
     vary: [{n: 1, key: «a¦bb»}, {n: 2, key: «ab*¦a»}]}
"""


def with_keys(which):
    return re.sub("«(.*?)¦(.*?)»", rf"\{which}", TWO_KEYS)


def test_two_sites_with_different_keys_are_the_same_byte_for_byte(work):
    for which in (1, 2):
        work.write(f"course{which}/key.txt", "abba")
        work.write(f"course{which}/hw{which}.yaml", with_keys(which))
        said = run_site(work, f"course{which}/hw{which}.yaml", "--out", f"site{which}").stdout
        assert "holds no key" in said and "recover" not in said
    one, other = ({file.name: file.read_bytes() for file in (work.path / folder).iterdir()}
                  for folder in ["site1", "site2"])
    assert "exercises.js" in one and one == other


def test_hand_in_takes_the_keys_out_whatever_the_spec_says(work):
    work.write("key.txt", "abba")
    for which, level in [(1, "hint"), (2, "verdict")]:
        work.write("hw.yaml", with_keys(which).replace("feedback: none", f"feedback: {level}"))
        run_site(work, "hw.yaml", "--hand-in", "--out", f"site{which}")
    assert contents(work.path / "site1") == contents(work.path / "site2")


@pytest.mark.parametrize("exercise, answer", [
    ("q1", "a*b"), ("q1", "a*b or the empty word"), ("q2", "a"), ("q4", "A\nReason: it is so"),
    ("q6", "{word: a^p b^p, i: 2}"), ("q7", "a*b"), ("q10", "in: b, ab\nout: a, ba"),
    ("q8", "Q' = Q\ns' = s\nF' = Q - F\nδ'(q, x) = δ(q, x)"), ("q11", "x = ε, y = a, z = ab"),
    ("q13", "2"), ("q14", "Yes"), ("q15", "a")])
def test_check_says_the_same_under_any_key(work, exercise, answer):
    work.write("key.txt", "abba")
    said = []
    for which in (1, 2):
        work.write("hw.yaml", with_keys(which))
        said.append(work.json("check", f"hw.yaml#{exercise}", answer))
    validate("results", said[0])
    assert (said[0]["verdict"], said[0]["score"]) == ("handed-in", None) and said[0] == said[1]


def test_what_cannot_be_read_says_why_and_grade_marks_as_usual(work):
    work.write("hw.yaml", QUIET)
    assert "Read as: (a ∪ b)*b" in work.run("check", "hw.yaml#q2", "(a+b)*b").stdout
    assert work.json("check", "hw.yaml#q2", "(a+b", status=1)["verdict"] == "invalid"
    assert work.json("check", "hw.yaml#q2", "No idea, sorry", status=1)["verdict"] == "undecided"
    work.write_all({"s001/q1.txt": EVEN_AS, "s001/q2.txt": "Σ*b"})
    graded = work.grade("class")
    assert graded.verdicts == {"s001": ["correct", "incorrect"]}
    assert "which is in the language" in graded.text("s001", "q2")


@pytest.mark.parametrize("platform", ["gradescope", "prairielearn"])
def test_an_autograder_says_only_how_it_was_read(work, platform):
    said = []
    for ending in "ab":
        work.write("hw.yaml", QUIET.replace("ends_with: a", f"ends_with: {ending}"))
        said.append(autograded(work, platform, {"q1.txt": "a (", "q2.txt": "Σ*a"}))
    assert said[0] == said[1] and "Read as: Σ*a" in json.dumps(said[0], ensure_ascii=False)
    assert not any("score" in test for test in said[0].get("tests", []))
    assert "feedback: none" in work.run("bundle", platform, "hw.yaml").stdout


def test_prairielearn_gets_the_prompt_typeset(work):
    work.write("hw.yaml", "id: q\nkind: essay\nprompt: |\n"
               "  Is $a^{{n}} < b$ **so**, for a*b* and $5?\n\n  - {{{x}}} <b>\n")
    work.run("bundle", "prairielearn", "hw.yaml")
    with zipfile.ZipFile(work.path / "prairielearn.zip") as bundle:
        [text] = [bundle.read(name).decode() for name in bundle.namelist() if ".html" in name]
    assert "{{" not in text and "<b>" not in text and "<li>" in text
    assert "$a^&#123;&#123;n}} &#60; b$ <strong>so</strong>, for a*b* and \\$5?" in text


def test_init_sets_a_course_up_for_handing_in(work):
    said = work.run("init", "course").stdout
    [command] = [line.split()[2:] for line in said.splitlines() if "--out hand-in" in line]
    assert "holds no key" in run_site(work, "course/assignment.yaml").stdout
    assert command == ["--hand-in", "assignment.yaml", "--out", "hand-in"]
    work.run("init", "other")
    assert work.read("other/practice.yaml") != work.read("course/practice.yaml")


@pytest.mark.skipif(SANITIZED, reason="sanitizers do not reach into WebAssembly")
def test_without_keys_every_solution_and_mistake_of_the_bank_is_still_read(work, page):
    paths = [str(path) for path, _ in bank.exercises()]
    work.write("all.yaml", json.dumps({"defaults": {"feedback": "none"}, "exercises": paths}))
    run_site(work, ROOT / "exercises", "--hand-in", "--out", "forced")
    requests = [(path.stem, text) for path, spec in bank.exercises() if "feedback" not in spec
                for text, _ in bank.keys_of(bank.variants_of(spec)[0])]
    replies = in_the_browser(work, page, work.path / "all.yaml", requests)
    assert [(request, reply) for request, reply in zip(requests, replies)
            if reply.get("verdict") != "handed-in"
            or any(message["code"] != "reading" for message in reply["messages"])] == []


def draw_and_hand_in(work, page):
    page.one(".canvas").send_keys(
        "nfana.lb.>a.a.lb.".replace(".", Keys.ENTER).replace(">", Keys.ARROW_RIGHT))
    page.fill("#word", "aba" + Keys.ENTER)
    page.wait_for(".stepper", "of 3 symbols")
    page.press("Show how it is read")
    page.wait_for("#result", "Can be read")
    page.open("q2", "q2")
    page.fill("#answer", "(a+b)*b")
    page.wait_for("#preview", "(a ∪ b)*b")
    page.wait_for("#progress", "2 of 2 answered")
    page.fill("#student", "s001")
    page.press("Download submission")
    page.wait_for("#hand-in-status", "2 of 2 answers")
    file = work.path / "s001.json"
    page.wait(lambda: file.exists() and file.stat().st_size)
    assert work.grade("s001.json").verdicts == {"s001": ["correct", "incorrect"]}


@pytest.mark.parametrize("how", ["served", "static"])
def test_from_drawing_to_download_to_grade(work, page, how):
    with showing(page, work.write("hw.yaml", QUIET), how):
        draw_and_hand_in(work, page)
        page.open("q1", "q1")
        page.press("Show how it is read")
        page.wait_for("#result", "Read as")
        page.picture("hand-in", height=1150)


@pytest.mark.page
@pytest.mark.skipif(SANITIZED, reason="sanitizers do not reach into WebAssembly")
def test_from_drawing_to_download_to_grade_in_firefox(work):
    address = write_site(work.write("hw.yaml", QUIET), work.path / "site")
    with open_firefox(work.path) as page:
        page.driver.get(address)
        draw_and_hand_in(work, page)


def test_a_variant_is_shown_only_once_the_student_says_who_they_are(work, page):
    work.write("hw.yaml", VARIED.replace("defaults: {", "defaults: {feedback: none, "))
    with showing(page, work.path / "hw.yaml", "file"):
        page.wait_for("#title", "Ends in …")
        assert "aab" not in page.text("body")
        page.picture("hand-in-id", 375, 700)
        page.fill("#identify-student", STUDENTS["aba"] + Keys.ENTER)
        page.wait_for("#prompt", "end in aba.")
        assert "Another like this" not in page.text("body")
        page.fill("#answer", "Σ*aba")
        page.fill("#student", STUDENTS["abb"] + Keys.ENTER)
        page.wait_for("#hand-in-status", "another variant than the one you answered in q1")
        page.fill("#student", STUDENTS["aba"] + Keys.ENTER)
        page.wait((work.path / f"{STUDENTS['aba']}.json").exists)
    assert work.grade(f"{STUDENTS['aba']}.json").verdicts == {STUDENTS["aba"]: ["correct"]}
