"""`vary`: who gets which variant, and how it is checked, graded and reported."""

import json
import re
import runpy
import urllib.request
import zipfile

import bank
import pytest
from conftest import MYHILL, serving, showing
from test_autograders import results as autograded
from test_schemas import validate

WORDS = ["aab", "aba", "abb"]
VARIED = """\
title: Homework 4
seed: autumn
defaults: {alphabet: [a, b]}
exercises:
  - id: q1
    kind: regex
    title: Ends in {{w}}
    vary: [{w: aab, key: Σ*aab}, {w: aba, key: Σ*aba}, {w: abb, key: Σ*abb}]
    prompt: Give a regex for the words that end in {{w}}.
    language: {ends_with: {{w}}}
    solutions: ["{{key}}"]
"""
STUDENTS = {word: next(bank.students_with(at, "q1", 3, "autumn")) for at, word in enumerate(WORDS)}


@pytest.fixture(autouse=True)
def varied(work):
    work.write("hw.yaml", VARIED)


def graded(work, answers, *words):
    work.write("class.jsonl", "".join(json.dumps({"student": student, "answers": {"q1": answer}})
                                      + "\n" for student, answer in answers.items()))
    return work.grade("class.jsonl", *words)


def findings(work, spec, status=0):
    work.write("q.yaml", spec)
    return work.run("verify", "q.yaml", status=status).stdout


def test_a_variant_depends_only_on_the_id_the_exercise_and_the_seed(work):
    def drawn(students):
        results = graded(work, dict.fromkeys(students, "a")).results
        return [results[student, "q1"]["variant"]["w"] for student in students]

    students = [f"s{number:03}" for number in range(1, 301)]
    first = drawn(students)
    assert first[:8] == [WORDS[int(at)] for at in "20000211"]
    assert first == [WORDS[bank.variant_drawn(each, "q1", 3, "autumn")] for each in students]
    assert all(80 < first.count(word) < 120 for word in WORDS)
    assert drawn(["S007"]) == first[6:7]
    work.write("hw.yaml", VARIED.replace("autumn", "resit"))
    assert 170 < sum(old != new for old, new in zip(first, drawn(students))) < 230


@pytest.mark.parametrize("word", WORDS)
def test_every_way_in_gives_a_student_the_same_variant(work, word):
    student, answer = STUDENTS[word], f"(a|b)*{word}"
    for command in ["show", "sheet"]:
        assert f"end in {word}." in work.run(command, "hw.yaml", "--student", student).stdout
    result = work.json("check", "hw.yaml", answer, "--student", student)
    validate("results", result)
    assert result["variant"] == {"w": word, "key": f"Σ*{word}"}
    with serving(MYHILL, work.path / "hw.yaml") as port:
        api = f"http://127.0.0.1:{port}/api"
        listing = urllib.request.urlopen(f"{api}/exercises?student={student}").read().decode()
        reply = json.load(urllib.request.urlopen(f"{api}/check", json.dumps(
            {"exercise": "q1", "student": student, "answer": answer}).encode()))
    assert f"end in {word}." in listing and f"Σ*{word}" not in listing
    assert (reply["verdict"], reply["variant"]) == ("correct", {"w": word})

    work.write("root/submission_metadata.json", json.dumps(
        {"users": [{"sid": student, "email": "someone@example.org"}]}))
    assert autograded(work, "gradescope", {"q1.txt": answer})["score"] == 1

    work.run("bundle", "prairielearn", "hw.yaml")
    with zipfile.ZipFile(work.path / "prairielearn.zip") as bundle:
        files = {name.rsplit("/", 1)[1]: bundle.read(name) for name in bundle.namelist()
                 if name.startswith("questions/")}
    data = {"params": {}, "variant_seed": 7, "options": {"user": {"uin": student, "uid": "x"}}}
    runpy.run_path(str(work.write("server.py", files["server.py"])))["generate"](data)
    [shown] = [text for name, text in re.findall(r"(?s)\{\{#params\.(\w+)\}\}(.*?)\{\{/",
                                                 files["question.html"].decode())
               if data["params"].get(name)]
    work.write("root/data/data.json", json.dumps({"params": data["params"]}))
    assert f"end in {word}." in shown
    assert autograded(work, "prairielearn", {"answer.txt": answer})["score"] == 1


def test_an_autograder_that_is_told_no_student_gives_no_mark(work):
    [test] = autograded(work, "gradescope", {"q1.txt": "Σ*aab"})["tests"]
    assert "score" not in test and "variant is not known" in test["output"]


@pytest.mark.parametrize("kind, answer", [
    ("regex", "(a|b)*aba"), ("regex", "It is $(a + b)^* aba$."),
    ("nfa", "a b\n-> p {p,q} p\nq - r\nr s -\n* s - -")])
def test_an_answer_that_is_right_for_another_variant_waits(work, kind, answer):
    work.write("hw.yaml", VARIED.replace("kind: regex", f"kind: {kind}"))
    results = graded(work, dict.fromkeys(STUDENTS.values(), answer))
    assert [results.verdicts[student] for student in STUDENTS.values()] == [
        ["undecided"], ["correct"], ["undecided"]]
    assert "right for another variant" in results.text(STUDENTS["aab"], "q1")
    assert graded(work, {"s001": "Σ*bbb"}).verdicts == {"s001": ["incorrect"]}


def test_work_for_another_id_is_not_marked_against_a_question_it_never_saw(work):
    own, typed = STUDENTS["aab"], STUDENTS["abb"]
    name = f"download/{own}_311_9001_work.json"
    for answer, suggested in [("Σ*abb", "correct"), ("Σ*bb", "incorrect")]:
        work.write("roster.csv", f"student,name\n{own},{own}\n")
        work.write(name, json.dumps({"student": typed + " ", "answers": {"q1": answer}}))
        [result] = work.grade("download", "--roster", "roster.csv").results.values()
        assert (result["verdict"], result["suggestion"]["verdict"]) == ("undecided", suggested)
        assert "w = abb" in result["messages"][0]["text"]


def test_any_id_that_the_roster_has_for_a_student_is_theirs(work):
    address = next(each for each in map("u{}@example.org".format, range(99))
                   if bank.variant_drawn(each, "q1", 3, "autumn") == 2)
    work.write("roster.csv", f"student,email\n{STUDENTS['aab']},{address}\n")
    assert graded(work, {address: "Σ*abb"}, "--roster", "roster.csv").verdicts == {
        STUDENTS["aab"]: ["correct"]}


def test_names_work_in_every_value(work):
    work.write_all({"a.txt": "a*", "b.txt": "b*"}, ".")
    assert "0 problems, 0 warnings" in findings(work, """\
kind: "{{kind}}"
vary: {kind: [regex, any], x: [a, b], symbols: [[a, b], [a, b, c]]}
prompt: "A {{kind}} for {{ x }}, as in $x^{{{x}}}$"
alphabet: "{{symbols}}"
languages: {own: {image: {of: {file: "{{x}}.txt"}, map: {"{{x}}": "{{x}}{{x}}"}}}}
language: own
solutions: ["({{x}}{{x}})*"]
mistakes: [{answer: "{{x}}", hint: "More {{x}}'s."}]
""")
    work.run("bundle", "gradescope", "q.yaml")
    assert {"assignment/a.txt", "assignment/b.txt"} < set(
        zipfile.ZipFile(work.path / "gradescope.zip").namelist())


@pytest.mark.parametrize("change, said, status", [
    (("Σ*abb}", "Σ*ab}"), "in the variant w = abb: the solution", 1),
    (("w: abb", "w: abc"), "in the variant w = abc:", 1),
    (("abb", "abbabbabb"), "4 states for w = aab, and 10 for w = abbabbabb", 0),
    (("in {{w}}", "so"), "students are shown the same question", 0),
    (("end in {{w}}", "end in {{W}}"), 'Did you mean "w"?', 0),
    (('["{{key}}"]', '["Σ*{{w}}"]'), 'nothing uses "key"', 0),
    (("{{w}}}\n", "aab}\n"), "every variant has the same target", 1),
    (("    solutions", "    mistakes: [Σ*aaba|Σ*abb, Σ*aab]\n    solutions"), "for another", 1),
    (("kind: regex", "kind: regex\n    points: '{{w}}'"), "same in every variant", 1),
    ((", key: Σ*aba", ""), 'this variant has no "key"', 1)])
def test_verify_checks_every_variant(work, change, said, status):
    assert said in findings(work, VARIED.replace(*change), status)


def test_at_most_1000_variants_and_none_is_built_before_it_is_needed(work):
    spec = ("{kind: regex, alphabet: ab, prompt: '{{a}} {{b}} {{c}}', vary: {a: DIGITS, b: DIGITS,"
            " c: [0, 1, 2, 3, 4, 5, 6, 7, 8, x]}, language: {length: {min: '{{a}}{{b}}{{c}}'}}}")
    work.write("q.yaml", spec.replace("DIGITS", str(list(range(10)))))
    assert "1000 variants" in work.run("check", "q.yaml", "Σ*").stderr
    assert work.json("check", "q.yaml", "a", status=1)["verdict"] == "incorrect"
    assert "The same goes for 99 other variants" in work.run("verify", "q.yaml", status=1).stdout
    work.write("q.yaml", spec.replace("DIGITS", str(list(range(11)))))
    assert "at most 1000 variants" in work.run("show", "q.yaml", status=2).stderr


def test_a_new_seed_voids_the_marks_and_a_mended_solution_does_not(work):
    student = STUDENTS["aab"]
    work.write("marks.yaml", f"overrides: [{{student: {student}, exercise: q1, score: 0.5}}]")
    graded(work, {student: "a"}, "--overrides", "marks.yaml", "--out", "out")
    for change, score in [(("key: Σ*aba", "key: (a|b)*aba"), 0.5), (("autumn", "resit"), None)]:
        work.write("hw.yaml", VARIED.replace(*change))
        results = graded(work, {student: "a"}, "--out", "out", "--force").results
        assert results[student, "q1"]["score"] in ({score} if score else {None, 0})


def test_those_who_share_a_variant_are_not_taken_for_copiers(work):
    words = [f"{number:06b}".translate(str.maketrans("01", "ab")) * 2 for number in range(60)]
    work.write("hw.yaml", re.sub(r"vary: .*", f"vary: {{w: {words}, key: a}}", VARIED))
    answers = {student: f"(a|b)*{words[bank.variant_drawn(student, 'q1', 60, 'autumn')]}a"
               for student in map("s{:03}".format, range(150))}
    assert graded(work, answers).output["similar"] == []


def test_the_report_compares_the_variants_and_shows_each_its_question(work, page):
    drawn = {word: bank.students_with(at, "q1", 3, "autumn") for at, word in enumerate(WORDS)}
    answers = {next(drawn[word]): answer for word, answer in [
        ("aab", "Σ*aab"), ("aab", "Σ*aab"), ("aab", "b"), ("aba", "Σ*aba"), ("aba", "b"),
        ("abb", "b"), ("aba", "a or the empty word"), ("abb", "a or the empty word")]}
    graded(work, answers, "--out", "out")
    assert "end in abb." in work.read(f"out/feedback/{STUDENTS['abb']}.html")
    page.driver.get((work.path / "out/report.html").as_uri())
    assert re.findall(r"w = (\w+)\s+(\d)\s.*?(\d\.\d\d)/1", page.text(".variants")) == [
        ("aab", "3", "0.67"), ("aba", "3", "0.50"), ("abb", "2", "0.00")]
    assert [each.text for each in page.all(".group h3")] == [
        f"1 student, variant w = {word}" for word in WORDS]
    page.picture("report-variants", height=1400)
    page.one("#waiting a").click()
    asked = [page.one(".asked").text]
    page.press("Next")
    asked.append(page.one(".asked").text)
    assert sorted(re.search(r"end in (\w+)", text)[1] for text in asked) == ["aba", "abb"]


@pytest.mark.parametrize("how", ["served", "file"])
def test_the_page_gives_a_students_variant_and_then_another_like_it(work, page, how):
    with showing(page, work.path / "hw.yaml", how):
        page.wait_for("#prompt", "end in aab.")
        page.fill("#student", STUDENTS["aba"] + "\t")
        page.wait_for("#prompt", "end in aba.")
        page.fill("#answer", "Σ*abb")
        page.check("right for another variant")
        page.one("a.another").click()
        page.wait_for("#prompt", "end in abb.")
        assert page.one("#answer").get_attribute("value") == ""
        page.fill("#answer", "Σ*abb")
        page.check("✓ Correct")
        page.picture("another")
        page.driver.back()
        page.wait_for("#prompt", "end in aba.")
        page.driver.refresh()
        page.wait_for("#prompt", "end in aba.")
        assert page.one("#answer").get_attribute("value") == "Σ*abb"


def test_the_bank_has_thirty_exercises_that_vary():
    assert sum(len(bank.variants_of(spec)) > 1 for _, spec in bank.exercises()) >= 30


@pytest.mark.parametrize("written, shown", [
    (r"$x \pmod{{n}}$", r"$x \pmod{12}$"), (r"$\frac{{n}}{{w}}$", r"$\frac{12}{a}$"),
    (r"$\mathtt{{{w}}}$", r"$\mathtt{a}$"), (r"$\{0, 1\}{{w}}{{n}}$", r"$\{0, 1\}a12$")])
def test_a_value_is_the_whole_argument_of_a_latex_command(work, written, shown):
    work.write("q.yaml", json.dumps({"kind": "essay", "prompt": written,
                                     "vary": [{"n": 12, "w": "a"}]}))
    assert shown in work.run("sheet", "q.yaml").stdout
