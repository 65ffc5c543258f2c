"""What becomes of an answer, a file or a key that cannot be read for sure."""

import pytest
from conftest import EVEN_AS

IN_DOUBT = "(a+b)*a or the empty word"


def codes(verified):
    return [finding["code"] for finding in verified["findings"]]


def test_a_suggestion_reaches_the_terminal_the_json_and_the_feedback(work):
    suggested = "Suggestion: correct, 2/2, if it is read as:\n    (a ∪ b)*a\n"
    assert suggested in work.run("check", "hw.yaml#q2", IN_DOUBT, status=1).stdout
    work.write("class/s001/q2.txt", IN_DOUBT)
    result = work.grade("class", "--out", "out").results["s001", "q2"]
    assert (result["verdict"], result["score"]) == ("undecided", None)
    assert result["suggestion"] == {"reading": "(a ∪ b)*a", "verdict": "correct", "score": 2}
    assert suggested in work.read("out/feedback/s001.txt")


def test_an_override_settles_a_doubt(work):
    work.write("class/s001/q2.txt", IN_DOUBT)
    work.write("marks.yaml", "overrides: [{student: s001, exercise: q2, score: 1.5}]")
    assert work.grade("class", "--overrides", "marks.yaml").results["s001", "q2"]["score"] == 1.5


@pytest.mark.parametrize("name, content, called", [
    ("q1.svg", '<svg xmlns="http://www.w3.org/2000/svg"><circle r="3"/></svg>', "SVG"),
    ("q1.typ", '#import "@preview/finite:0.3.0": automaton\n#automaton((q0: ()))', "Typst"),
    ("q1.xml", "<mxfile><diagram/></mxfile>", "draw.io"),
    ("q1.json", '{"shapes": [{"kind": "circle"}], "zoom": 1}', "JSON of an editor"),
    ("q1.pdf", b"%PDF-1.5\n\x00\x01\x02", "PDF"),
])
def test_a_file_that_cannot_be_opened_is_named_and_left_to_a_person(work, name, content, called):
    work.write(f"class/s001/{name}", content)
    checked = work.json("check", "hw.yaml#q1", "--file", f"class/s001/{name}", status=1)
    assert checked["verdict"] == "invalid" and called in checked["messages"][0]["text"]
    graded = work.grade("class")
    assert graded.verdicts["s001"][0] == "undecided" and called in graded.text("s001", "q1")


@pytest.mark.parametrize("quote", ['"', "'"])
@pytest.mark.parametrize("command, status", [("show", 2), ("verify", 1)])
def test_an_unclosed_quote_is_refused_and_leaks_no_key(work, quote, command, status):
    work.write("open.yaml", f"""\
exercises:
  - id: q1
    kind: regex
    alphabet: ab
    language: {{regex: a}}
    prompt: {quote}Give a regex.
  - id: q2
    kind: regex
    alphabet: ab
    language: {{regex: abbabba}}
""")
    done = work.run(command, "open.yaml", status=status)
    said = done.stdout + done.stderr
    assert "open.yaml:6:13" in said and "quote" in said and "abbabba" not in said


def test_the_escape_for_a_no_break_space_is_a_space(work):
    work.write("class/s001.yaml", 'student: s001\nanswers:\n  q2: "(a\\_+\\_b)*a"\n')
    assert work.grade("class").verdicts["s001"][1] == "correct"


@pytest.mark.parametrize("alphabet, key, advice", [
    ('"ab/*"', r"'/\*(a|b)*\*/'", "^*"),
    ('"01"', "0^10", "^{10}"),
    ('"ab#"', "a #b", "quotes"),
])
def test_a_key_that_may_be_misread_fails_verify(work, alphabet, key, advice):
    work.write("ex.yaml", f"kind: regex\nalphabet: {alphabet}\nlanguage:\n  regex: {key}\n")
    findings = work.json("verify", "ex.yaml", status=1)["findings"]
    assert any(found["code"] == "doubtful-key" and advice in found["text"] for found in findings)


def test_the_bars_of_a_typed_box_give_no_mark(work):
    work.write("ex.yaml", "{kind: regex, alphabet: ab, language: {regex: a*}}")
    assert work.json("check", "ex.yaml", "| aa* |", status=1)["verdict"] == "undecided"


def test_a_stray_name_is_doubted_after_many_dead_ends(work):
    work.write("ex.yaml", "{kind: nfa, alphabet: ab, language: {regex: aa*}}")
    # With their digits in order, none looks like another one mistyped.
    dead_ends = [f"q0 b q{n}" for n in range(2, 290) if sorted(str(n)) == list(str(n))]
    lines = ["start: q0", "accept: q1", "q0 a q1", "q1 a q1", *dead_ends]
    assert len(dead_ends) > 100 and work.json("check", "ex.yaml", "\n".join(lines))["score"] == 1
    result = work.json("check", "ex.yaml", "\n".join([*lines, "q1 b q1_oops"]), status=1)
    assert result["verdict"] == "undecided" and "q1_oops" in result["messages"][0]["text"]


def test_convert_says_which_meaning_of_a_sign_it_took(work):
    assert "was read as a^+b^+" in work.run("convert", "a+b+", "--to", "dfa").stderr
    assert work.run("convert", "(a+b)*", "--to", "dfa").stderr == ""


def test_a_key_with_something_left_over_gives_no_marks(work):
    work.write("key.dot", """digraph { s [shape=point]; e [shape=doublecircle]; s -> e;
        e -> o [label=a]; o -> e [label=a]; e -> e [label=b] } o -> o [label=b]""")
    work.write("ex.yaml", "kind: dfa\nalphabet: ab\nlanguage: {file: key.dot}\n")
    assert "doubtful-key" in codes(work.json("verify", "ex.yaml", status=1))
    assert work.json("check", "ex.yaml", EVEN_AS, status=1)["verdict"] == "undecided"
