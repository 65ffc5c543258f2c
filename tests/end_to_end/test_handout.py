"""`myhill sheet`, and what `grade` makes of a sheet that comes back."""

import json
import re
import subprocess

import bank
import pytest
from conftest import EVEN_AS, ROOT, SANITIZED

FORMATS = {"latex": ("tex", r"\\begin\{answer\}\{ID\}\n.*?(?=\\end\{answer\})"),
           "markdown": ("md", r"```answer ID\n.*?(?=^```$)")}
BOTH = pytest.mark.parametrize("form", FORMATS)
AWKWARD = r"""
title: 50% of a_b & {c} #1
instructions: Due **Friday**. Use <b>no</b> ~tools~ ^ \ "at all".
defaults: {alphabet: [a, b]}
exercises:
  - id: q_1
    kind: regex
    language: {ends_with: a}
    prompt: |
      Is a*b*a in { a^n b^(n+1) | n ≥ 0 }, or in $\{ w \in \Sigma^* : |w| \lt 5 \}$ or $\N$?
      Ask ta_301@example.org about $#_a(w) = a²·\empty$ and $\set{a}$.
      It costs $5 and $6. See [the notes](https://example.org/a_b#c) and [ab](a+b).

      3. `co_de{}` and *emphasis*
         - [nested]

      | Sign | Means |
      |---|---|
      | bar | a|b |

      $$\begin{aligned} x &= 1 \\ y &= 2 \end{aligned}$$
  - {id: q2, kind: choice, options: [a*b*, "$a^n$", "- 1"], answer: A, reason: {points: 1}}
  - id: q3
    kind: trace
    alphabet: ["#", "$", "%"]
    word: "#$"
    language: {automaton: {start: p_0, accept: [p_0], transitions: {p_0: {"#": p_0, "$": p_0}}}}
"""


def sheet(work, form, *words, assignment="hw.yaml"):
    return work.run("sheet", assignment, "--format", form, *words).stdout


def with_answers(text, form, answers):
    for exercise, answer in answers.items():
        place = FORMATS[form][1].replace("ID", re.escape(exercise))
        text, count = re.subn(place, lambda found: found[0] + answer.rstrip() + "\n", text,
                              flags=re.S | re.M)
        assert count == 1
    return text


def graded(work, form, text):
    work.write(f"class/s001.{FORMATS[form][0]}", text)
    return work.grade("class")


def compiled(work, text):
    work.write("sheet.tex", text)
    done = subprocess.run(["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "sheet.tex"],
                          cwd=work.path, capture_output=True, text=True, errors="replace")
    assert done.returncode == 0, done.stdout[-1500:]
    assert "Overfull \\hbox" not in done.stdout and "Missing character" not in done.stdout
    return subprocess.run(["pdftotext", "-layout", "sheet.pdf", "-"], cwd=work.path, check=True,
                          capture_output=True, text=True).stdout


@BOTH
def test_every_solution_and_mistake_of_the_bank_comes_back_with_its_verdict(work, form):
    def needs(path, spec):
        variants = bank.variants_of(spec)
        for number, variant in enumerate(variants[:1] if SANITIZED else variants):
            students = bank.students_with(number, path.stem, len(variants))
            for (text, verdict), student in zip(bank.keys_of(variant), students):
                yield student, path.stem, text, verdict

    expected, answers = {}, {}
    for path, spec in bank.exercises():
        for student, exercise, text, verdict in needs(path, spec):
            answers.setdefault(student, {})[exercise] = text
            expected[student, exercise] = verdict
    work.write("roster.txt", "\n".join(answers))
    paths = [str(path) for path, _ in bank.exercises()]
    work.write("hw.yaml", json.dumps({"defaults": {"require_proof": False}, "exercises": paths}))
    sheet(work, form, "--roster", "roster.txt", "--out", "blank")
    for student, given in answers.items():
        name = f"{student}.{FORMATS[form][0]}"
        work.write(f"class/{name}", with_answers(work.read(f"blank/{name}"), form, given))
    results = work.grade("class").results
    assert len(expected) > 500
    assert {key: (result["verdict"], result["messages"][:1]) for key, result in results.items()
            if result["verdict"] != expected.get(key, "missing")} == {}
    assert {result["score"] for key, result in results.items() if key not in expected} == {0}


@pytest.mark.parametrize("words", [[], ["--solutions"]])
def test_the_banks_sheet_compiles_and_draws_its_automata(work, words):
    text = sheet(work, "latex", *words, assignment=ROOT / "exercises")
    assert text.count("\\begin{tikzpicture}") > (100 if words else 40)
    assert "Explain why every finite language is regular." in compiled(work, text)


def test_where_a_spec_has_no_solution_a_right_one_is_worked_out(work):
    specs = [{**{key: value for key, value in bank.variants_of(spec)[0].items()
                 if key not in ("solutions", "vary")}, "id": path.stem}
             for path, spec in bank.exercises()]
    work.write("hw.yaml", json.dumps({"exercises": [
        str(work.write(f"{spec['id']}.json", json.dumps(spec))) for spec in specs]}))
    done = work.run("sheet", "hw.yaml", "--format", "markdown", "--solutions")
    parts = done.stdout.split("\n## ")[1:]
    unsolved = [spec for spec, part in zip(specs, parts, strict=True) if "cannot work" in part]
    by_a_person = {"nonregular", "classify", "construction", "simplify", "essay"}
    assert "cannot work them out" in done.stderr
    assert [spec["id"] for spec in unsolved
            if spec["kind"] not in by_a_person and "max_states" not in spec] == []


@pytest.mark.parametrize("form", [*FORMATS, "html"])
def test_a_sheet_holds_no_key(work, form):
    spec = ("{id: q, kind: regex, alphabet: ab, prompt: Guess., language: {contains: KEY},"
            " solutions: [Σ*KEYΣ*], mistakes: [{answer: KEY, hint: KEY}], accepts: [KEY]}")
    sheets = []
    for key in ["abbab", "ba"]:
        work.write("hw.yaml", spec.replace("KEY", key))
        sheets.append(sheet(work, form))
        assert key in sheet(work, form, "--solutions").replace("\\", "").split("Guess.")[1]
    assert sheets[0] == sheets[1]


def test_whatever_a_prompt_holds_stays_text(work):
    work.write("hw.yaml", AWKWARD)
    for words in [[], ["--solutions"]]:
        shown = " ".join(compiled(work, sheet(work, "latex", *words)).split())
        for part in ["50% of a", "<b>no</b>", "a*b*a", "$5 and $6", "example.org/a_b#c", "a|b",
                     "ta_301@example.org", "[ab](a+b)", "3. co_de{}", "(A) a*b*", "(C) - 1",
                     "w = #$"]:
            assert part in shown
    assert "a\\*b\\*a" in sheet(work, "markdown")


def test_the_html_sheet_is_typeset_and_drawn(work, page):
    work.write("hw.yaml", AWKWARD)
    work.run("sheet", "hw.yaml", "--out", "sheet.html")
    page.driver.get((work.path / "sheet.html").as_uri())
    assert len(page.all(".katex")) >= 4 and len(page.all("svg ellipse")) == 2
    assert [each.get_attribute("data-exercise") for each in page.all(".answer")] == [
        "q_1", "q2", "q3"]
    assert all(part in page.text("body") for part in ["<b>no</b>", "a*b*a", "a|b"])
    page.picture("handout-phone", 375, 1600)
    assert page.errors() == []


def test_letters_that_pdflatex_lacks_are_named_and_do_not_stop_it(work):
    work.write("hw.yaml", "{id: q, kind: essay, prompt: Prüfe 正 ε.}")
    done = work.run("sheet", "hw.yaml")
    assert '"正"' in done.stderr and "Prüfe" in compiled(work, done.stdout)


@BOTH
def test_an_untouched_place_is_missing_and_only_places_count(work, form):
    text = with_answers(sheet(work, form), form, {"q2": "(a|b)*a"})
    for version in [text, text.replace("\n", "\r\n"),
                    "\ufeff" + text.replace("Student: ", "Student: s1")]:
        results = graded(work, form, version).results
        assert [(each["verdict"], each["score"]) for each in results.values()] == [
            ("missing", 0), ("correct", 2)]
    assert work.json("check", "hw.yaml#q2", "--file", f"class/s001.{FORMATS[form][0]}")["score"]


@BOTH
@pytest.mark.parametrize("where", ["above", "below", "in the comment", "instead", "at the end",
                                   "after the remark"])
def test_an_answer_beside_its_place_waits(work, form, where):
    head, heading, rest = re.split(r"(\\exercise\{q2\}|## q2)", sheet(work, form))
    rest = re.sub(*{"above": (r"(The alphabet.*\n)", r"\1(a|b)*a\n"),
                    "below": (r"(\\end\{answer\}|\n```)\n", r"\1\n(a|b)*a\n"),
                    "after the remark": (r"(place below is graded.*)", r"\1 (a|b)*a"),
                    "at the end": (r"\Z", "\n## My answers\nQ2: (a|b)*a\n"),
                    "in the comment": (r"\(\.\.\. \| \.\.\.\)\* \.\.\.", "(a|b)*a"),
                    "instead": (r"(?s)(\\begin\{answer|```answer).*(answer\}|```)", "(a|b)*a")}[
                        where], rest)
    results = graded(work, form, head + heading + rest).results
    assert results["s001", "q2"]["score"] is None


def test_a_student_writes_latex_with_macros_of_their_own(work):
    drawing = work.run("convert", EVEN_AS, "--to", "minimal", "--format", "tikz").stdout
    text = with_answers(sheet(work, "latex"), "latex", {
        "q1": "My automaton:\n\n" + drawing,
        "q2": "% first try: $b^*$\nIt is $\\any a$. % I hope"}).replace(
            "go here.\n", "go here.\n\\newcommand{\\any}{(a \\cup b)^*}\n")
    assert "My automaton" in compiled(work, text)
    assert graded(work, "latex", text).verdicts == {"s001": ["correct", "correct"]}


@pytest.mark.parametrize("mark, line", [("\\begin{answer}{q2}", "$(a|b)^*a$ MARK"),
                                        ("\\end{answer}", "MARK $(a|b)^*a$")])
def test_an_answer_on_the_line_of_its_places_mark_waits(work, mark, line):
    before, _, after = sheet(work, "latex").rpartition(mark)
    done = graded(work, "latex", before + line.replace("MARK", mark) + after)
    assert done.results["s001", "q2"]["score"] is None and "(a|b)^*a" in done.notices


BITS = """\
defaults: {alphabet: [0, 1]}
exercises:
  - {id: q1, kind: regex, language: {regex: "0*"}}
  - {id: q2, kind: regex, language: {ends_with: 1}}
  - {id: q3, kind: words, language: {regex: "0*"}}
"""
OWN_MACROS = "% Your own packages and macros go here."


@pytest.mark.parametrize("own, first, last, verdict", [
    (r"\newcommand{\A}{(0|1)}", "", "", "correct"),
    ("\\newcommand{\\A}\n  {(0|1)} % any bit", "", r"\renewcommand{\A}{0}", "correct"),
    (r"\def\A{0}", "", r"\def\A{(0|1)}", "incorrect"),
    (r"\newcommand{\A}{(0|1)}", r"\renewcommand{\A}{0}", "", "correct"),
    (r"\newcommand{\A}{0}", r"\renewcommand{\A}{(0|1)}", "", "incorrect"),
    (r"\def\A{\set{0,1}} \iffalse \def\A{0} \fi % \def\A{1}", "", "", "correct"),
    ("", r"\newcommand{\A}{(0|1)}", "", "correct"),
    (r"\def\A{0}", r"\gdef\A{(0|1)}", "", "correct"),
    (r"\newcommand{\A}{(0|1)} \providecommand{\A}{0}", "", "", "correct"),
    (r"\providecommand{\Z}{(0|1)} \def\A{\Z}", "", "", "correct")])
def test_a_macro_means_what_it_does_at_its_place(work, own, first, last, verdict):
    work.write("hw.yaml", BITS)
    text = with_answers(sheet(work, "latex"), "latex", {
        "q1": first + "$0^*$", "q2": r"$\A^*1$", "q3": last + "in: $\\eps$, 0\n\nout: 1, 11"})
    text = text.replace(OWN_MACROS, "\\newcommand{\\eps}{\\varepsilon}\n" + own)
    assert graded(work, "latex", text).verdicts == {"s001": ["correct", verdict, "correct"]}
    checked = work.json("check", "hw.yaml#q2", "--file", "class/s001.tex",
                        status=int(verdict != "correct"))
    assert checked["verdict"] == verdict


def test_a_tikz_style_ends_with_its_place(work):
    work.write("hw.yaml", BITS.replace("q2, kind: regex", "q2, kind: nfa"))
    text = with_answers(sheet(work, "latex"), "latex", {
        "q1": r"\tikzset{last/.style={state}} $0^*$",
        "q2": r"\begin{tikzpicture} \node[state, initial] (p) {p}; \node[last] (q) at (2,0) {q};"
              r"\path[->] (p) edge[loop above] node {0,1} () edge node {1} (q); \end{tikzpicture}"})
    text = text.replace(OWN_MACROS, r"\tikzset{last/.style={state, accepting}}")
    assert graded(work, "latex", text).results["s001", "q2"]["verdict"] == "correct"


@pytest.mark.parametrize("form, sign", [("latex", "%"), ("markdown", "#")])
def test_a_line_that_is_filled_in_but_still_a_comment_waits(work, form, sign):
    work.write("hw.yaml", BITS)
    text = with_answers(sheet(work, form), form, {"q3": f"in: 0, 00\n{sign} out: 1, 11"})
    done = graded(work, form, text)
    assert done.results["s001", "q3"]["score"] is None
    assert "still a comment" in done.text("s001", "q3")


def test_a_template_compiles_once_its_comment_signs_are_gone(work):
    work.write("hw.yaml", "{id: q, kind: nonregular, method: pumping, alphabet: ab,"
                          " language: {set: '{a^n b^n}'}}")
    head, place = sheet(work, "latex").split("\\begin{answer}{q}")
    place = re.sub("(?m)^% (?!Written)", "", place).replace("word: ...", "word: a^p b^p", 1)
    text = head + "\\begin{answer}{q}" + place.replace("i: ...", "i: 2", 1)
    compiled(work, text)
    assert graded(work, "latex", text).verdicts == {"s001": ["correct"]}


@pytest.mark.parametrize("answer", [f"```\n{EVEN_AS}```", f"My DFA:\n\n```text\n{EVEN_AS}```"])
def test_a_fence_inside_a_place_does_not_end_it(work, answer):
    text = with_answers(sheet(work, "markdown"), "markdown", {"q2": "Σ*a", "q1": answer})
    assert graded(work, "markdown", text).verdicts == {"s001": ["correct", "correct"]}


def test_a_message_points_into_the_sheet(work):
    text = with_answers(sheet(work, "markdown"), "markdown", {"q2": "(a|b*a"})
    message = graded(work, "markdown", text).results["s001", "q2"]["messages"][0]
    assert text.splitlines()[message["line"] - 1] == "(a|b*a"


def test_out_replaces_only_a_sheet_that_nobody_has_written_in(work):
    for _ in range(2):
        work.run("sheet", "hw.yaml", "--out", "hw.md")
    work.write("hw.md", with_answers(work.read("hw.md"), "markdown", {"q2": "a"}))
    assert "was edited" in work.run("sheet", "hw.yaml", "--out", "hw.md", status=2).stderr
    assert "part of the assignment" in work.run("sheet", "hw.yaml", "--out", "hw.yaml", "--force",
                                                "--format", "latex", status=2).stderr
    work.run("sheet", "hw.yaml", "--out", "hw.md", "--force")
    assert "for students" in work.run("sheet", "hw.yaml", "--solutions", "--out", "hw.md",
                                      status=2).stderr
    assert "For a PDF" in work.run("sheet", "hw.yaml", "--out", "hw.pdf", status=2).stderr


@BOTH
def test_text_outside_the_places_is_never_graded_and_holds_back_a_zero(work, form):
    text = with_answers(sheet(work, form), form, {"q2": "b"})
    at_the_top = re.sub(r"(\\exercise\{q1|## q1)", r"Q1: see my drawing\n\n\1", text)
    for version in [at_the_top, text + "Correction to q2: (a|b)*a\n"]:
        done = graded(work, form, version)
        assert [(each["verdict"], each["score"]) for each in done.results.values()] == [
            ("missing", None), ("incorrect", 0)]
    assert "Correction to q2" in done.notices


@pytest.mark.parametrize("form, sign, answer, score", [
    ("latex", "%", "\\begin{verbatim}\na*%\n\\end{verbatim}", 1), ("latex", "%", "\\verb|a*%|", 1),
    ("latex", "%", "$a^*\\%$", 1), ("markdown", "#", "a*#", 1), ("markdown", "#", "# a*#", None)])
def test_the_sign_for_a_comment_can_be_a_symbol(work, form, sign, answer, score):
    work.write("hw.yaml", json.dumps({"id": "q", "kind": "regex", "alphabet": ["a", sign],
                                      "language": {"regex": "a*" + sign}}))
    text = with_answers(sheet(work, form), form, {"q": answer})
    assert graded(work, form, text).results["s001", "q"]["score"] == score


@pytest.mark.parametrize("old, new, scores", [
    ("Week 1", "Week 2", [0, 0, 1]), ("End in a.", "End  in a.", [0, 0, 1]),
    ("[p, q]", "[q, p]", [None, 0, 1]), ("[p, q], answer: A", "[q, p], answer: B", [None, 0, 1]),
    ("End in a.", "End in b.", [0, None, 1])])
def test_an_answer_to_a_question_that_is_no_longer_asked_waits(work, old, new, scores):
    regex = "kind: regex, alphabet: ab, prompt: End in a., language: {ends_with: a}"
    spec = ("{title: Week 1, exercises: [{id: q1, kind: choice, options: [p, q], answer: A},"
            f" {{id: q2, {regex}}}, {{id: q3, {regex}}}]}}")
    work.write("hw.yaml", spec)
    text = with_answers(sheet(work, "markdown"), "markdown", {"q1": "B", "q2": "b", "q3": "Σ*a"})
    work.write("hw.yaml", spec.replace(old, new))
    assert [each["score"] for each in graded(work, "markdown", text).results.values()] == scores


@pytest.mark.parametrize("other, answer, score", [(1, "A", None), (2, "A", 1), (1, "B", None)])
def test_an_option_that_was_picked_for_another_variant_is_not_right_by_luck(
        work, other, answer, score):
    work.write("hw.yaml", "{id: q, kind: choice, prompt: 'Is {{n}} odd?', options: [Yes, No],"
                          " answer: '{{k}}', vary: [{n: 1, k: A}, {n: 2, k: B}, {n: 3, k: A}]}")
    student, stated = (next(bank.students_with(number, "q", 3)) for number in (0, other))
    text = with_answers(sheet(work, "markdown", "--student", stated), "markdown", {"q": answer})
    work.write(f"class/{student}.md", text)
    assert work.grade("class").results[student, "q"]["score"] == score


def test_a_sheet_says_which_variant_it_has(work):
    work.write("hw.yaml", "{id: q, kind: regex, alphabet: a, vary: {n: [12, 14, 16]},"
                          " prompt: '$a^{{n}}$', language: {regex: 'a^{{n}}'}}")
    student = next(bank.students_with(2, "q", 3))
    own = with_answers(sheet(work, "latex", "--student", student), "latex", {"q": "a^{16}"})
    assert "$a^{16}$" in own and work.json("check", "hw.yaml", "--file", work.write("a.tex", own))
    work.write(f"class/{student}.tex", with_answers(sheet(work, "latex"), "latex", {"q": "a"}))
    assert "names no student" in work.grade("class").text(student, "q")
