"""A whole sheet, with the parts that a person marks, from its spec to its reports."""

import json
import zipfile

import pytest
from browser import MARKUP
from conftest import MYHILL, ROOT
from selenium.webdriver.common.keys import Keys
from load import serving

SHEET = f"""\
title: Sheet 4
defaults: {{alphabet: [a, b]}}
languages:
  L: {{automaton: "a b\\n-> p q r\\n* q q r\\n* r q r"}}
  E: {{automaton: "a b ε\\n-> p p - q\\n* q - q -"}}
exercises:
  - {{id: q1, kind: choice, options: [one, "{MARKUP}", three], answer: [A, C]}}
  - {{id: q2, kind: essay, points: 3, solutions: [Count the runs.]}}
  - {{id: q3, kind: nfa, epsilon: false, language: E, accepts: [ab]}}
  - {{id: q4, kind: minimise, language: L, solutions: ["{{p}} {{q,r}}"]}}
  - {{id: q5, kind: classes, language: L, solutions: ["ε, a"]}}
  - {{id: q6, kind: combine, operation: reverse, left: L}}
"""
HUGE = "{symbol_at: {position: -30, is: a}}"


@pytest.mark.parametrize("language, column, cause", [
    ("{every_runs: a}", 2, 'unknown key "every_runs". Did you mean "every_run"?'),
    ("{every_run: {of: a}}", 13, 'the key "length" is missing.'),
    ("{every_run: {of: ab, length: 2}}", 18, '"of" must be one symbol.'),
    ("{minus: [L]}", 9, '"minus" needs a list of two languages.'),
    ("{xor: [L, even-a]}", 11, 'there is no language "even-a". Did you mean "even-as"?'),
    ("{class_of: {word: a}}", 12, 'the key "in" is missing.'),
    ("{image: {of: L}}", 9, 'give exactly one of "map" and "transducer".'),
    ("{image: {of: L, map: {a: c}}}", 26, '"c" is not in the alphabet {a, b}.'),
    ("{image: {of: L, map: {ab: a}}}", 23, "a map's keys are single symbols"),
    ("{preimage: {of: {regex: 0}, map: {a: 0}}}", 34, 'the map has no word for "b".'),
    ("{set: '{ x : x y in L2 }'}", 21, 'there is no language "L2". Did you mean "L"?'),
    ("{set: '{ x : x y in N }'}", 21, "a set can name only regular languages"),
    ("{set: '{ x z : x y z in L, |x| = |y| = |z| }'}", 10, "the lengths of x and z are tied"),
    ("{set: '{ x x : x y in L }'}", 10, "x occurs twice in the word"),
    ("{set: '{ x : x y in L, |y| = |x|^2 }'}", 10, "it is not linear in |x|"),
    ("{set: '{ x : x y in L, x != y }'}", 10, "it compares two pieces"),
    ("{set: '{ x : if x y in L then y in L }'}", 10, "it is not clear what y ranges over"),
    ("{set: '{ x : x y z in L for all y for some z }'}", 25, "use brackets"),
    ("{set: '{ x y : x a y in L, a in Σ }'}", 28, "a is a symbol of the alphabet"),
    ("{every_prefix: {set: '{ w : #a(w) >= #b(w) }'}}", 16, "drift apart without bound"),
    ("{every_prefix: N}", 16, "cannot be followed exactly"),
    ("{minus: [L, {regex: 'Σ*(aΣ^{30}a + bΣ^{30}b)Σ*'}]}", 1, 'the limit "work" is 200000000'),
    ("{set: '{ y x : x y in H }'}", 7, 'the limit "work" is 200000000'),
    ("{shuffle: [{length: {mod: 3000}}, {length: {mod: 2999}}]}", 1, 'the limit "work"'),
])
def test_a_wrong_target_is_refused_at_its_place(work, language, column, cause):
    names = {"L": "even-as", "N": "{set: '{ a^n b^n }'}", "H": HUGE}
    work.write("x.yaml", f"kind: dfa\nalphabet: ab\nlanguage:\n {language}\nlanguages:\n" + "".join(
        f"  {name}: {text}\n" for name, text in names.items()))
    error = work.run("check", "x.yaml", "a", status=2).stderr.splitlines()[0]
    assert f"x.yaml:4:{column + 1}: " in error and cause in error


@pytest.mark.parametrize("keys, cause", [
    ("kind: minimise, language: even-as", "is about a given automaton"),
    ("kind: minimise, language: E", 'only a DFA can be minimised, but state "p" has an ε-move.'),
    (f"kind: classes, language: {HUGE}", 'the limit "work"'),
    ("kind: combine, operation: union, left: E", 'the key "right" is missing.'),
    ("kind: combine, operation: star, left: E, right: E", 'a star takes only "left".'),
    ("kind: combine, operation: concatt, left: E", 'Did you mean "concat"?'),
    ("kind: dfa, language: E, epsilon: false", 'unknown key "epsilon"'),
    ("kind: choice, options: [regular, finite], answer: regualr", 'Did you mean "regular"?'),
    ("kind: choice, options: [b, a], answer: a", "may be the letter of option (A)"),
    ("kind: choice, options: [a, a], answer: A", "a text of its own"),
    ("kind: essay, mistakes: [a]", "marked by a person"),
])
def test_a_wrong_exercise_is_refused(work, keys, cause):
    work.write("x.yaml", SHEET[:SHEET.index("exercises:")] + f"exercises: [{{id: q, {keys}}}]")
    error = work.run("check", "x.yaml", "a", status=2).stderr.splitlines()[0]
    assert "x.yaml:6:" in error and cause in error


def test_the_schema_lists_every_kind(work):
    work.write("x.yaml", "kind: '?'")
    listed = work.run("check", "x.yaml", "a", status=2).stderr.split("The choices are: ")[1]
    schema = json.loads((ROOT / "submissions-schema/v1/exercise.schema.json").read_text())
    assert listed.split(".")[0].split(", ") == schema["properties"]["kind"]["enum"]


def test_show_gives_what_is_needed_and_no_template_is_right(work):
    work.write("sheet.yaml", SHEET)
    for number, needed in enumerate(["(C) three", "own words", "no ε-moves", "->  p  q  r",
                                     "each class", "reversal"], 1):
        exercise = f"sheet.yaml#q{number}"
        assert needed in work.run("show", exercise).stdout
        work.run("check", exercise, work.run("show", exercise, "--template").stdout, status=1)
    assert "ε" not in work.run("show", "sheet.yaml#q3", "--template").stdout


def test_an_essay_waits_with_its_whole_text_and_then_counts(work):
    essay = f"Name: s001\n{MARKUP}\n" + "Each run is counted. " * 1000 + "That is all."
    work.write("sheet.yaml", SHEET)
    work.write_all({"s001/q1.txt": "a, c", "s001/q2.txt": essay, "s001/q5.txt": "ε, b"})
    graded = work.grade("class", "--out", "out", assignment="sheet.yaml")
    assert graded.verdicts["s001"] == [
        "correct", "undecided", "missing", "missing", "correct", "missing"]
    report = work.read("out/report.html")
    assert report.count("Each run is counted.") >= 1000 and "Count the runs." in report
    assert MARKUP not in report
    work.write("marks.yaml", "overrides: [{student: s001, exercise: q2, score: 2.5}]")
    work.grade("class", "--out", "out", "--overrides", "marks.yaml", assignment="sheet.yaml")
    assert "Total: 4.5/8\n" in work.read("out/feedback/s001.txt")


def test_prairielearn_leaves_an_essay_to_its_staff(work):
    work.write("sheet.yaml", SHEET)
    work.run("bundle", "prairielearn", "sheet.yaml")
    archive = zipfile.ZipFile(work.path / "prairielearn.zip")
    files = {"/".join(name.split("/")[2:]): archive.read(name).decode()
             for name in archive.namelist() if name.startswith("questions/")}
    assert [json.loads(files[f"q{n}/info.json"])["gradingMethod"] for n in (1, 2)] == [
        "External", "Manual"]
    assert "(C) three" in files["q1/question.html"] and MARKUP not in files["q1/question.html"]


def test_the_page_has_a_place_for_each_kind(work, page):
    with serving(MYHILL, work.write("sheet.yaml", SHEET)) as port:
        page.driver.get(f"http://127.0.0.1:{port}/")
        page.one("[value=none]").send_keys(" ")
        page.check("left out")
        for label in "AC":
            page.one(f"[value='({label})']").send_keys(" ")
        page.check("✓ Correct")
        assert MARKUP in page.text(".options") and not page.all("#injected")
        page.picture("choice", 375, 900)
        page.open("q2", "q2")
        page.fill("#answer", "Because of the runs." + Keys.ENTER)
        page.check("A person marks this answer.")
        page.open("q3", "q3")
        page.switch("Grid")
        assert "ε" not in page.text(".grid") and "ε" in page.text("#givens")
        page.open("q4", "q4")
        page.switch("Text")
        page.fill("#answer", "{p,q} {r}")
        page.check("are not equivalent")
        page.picture("minimise")
        page.open("q6", "q6")
        page.wait_for(".grid", "ε")
