import os
import pty
import subprocess

import pytest
from conftest import EVEN_AS, MYHILL, ROOT

ENDS_IN_01 = ROOT / "exercises/regexes/ends-in-01.yaml"


def test_right_and_wrong_answers(work):
    assert work.run("check", ENDS_IN_01, "(0|1)*01").stdout == "✓ ends-in-01  1/1\n"
    assert work.run("check", ENDS_IN_01, "(0+1)*1", status=1).stdout == (
        "✗ ends-in-01  0/1\n"
        '  Your regex matches "1", which is not in the language.\n'
        "  Read as: (0 ∪ 1)*1\n"
        "  Hint: Look at the last two symbols.\n")


def test_json_result(work):
    result = work.json("check", "hw.yaml#q2", "(a|b)*", status=1)
    assert "student" not in result
    assert (result["verdict"], result["score"], result["points"]) == ("incorrect", 0, 2)
    assert result["counterexamples"] == {"should_accept": None, "should_reject": ""}
    assert result["messages"][0]["code"] == "accepts-too-much"


def test_syntax_error_has_a_caret(work):
    work.write("mine.txt", EVEN_AS.replace("o  e  o", "o  ee o"))
    assert work.run("check", "hw.yaml#q1", "--file", "mine.txt", status=1).stdout == (
        "✗ q1  could not be read\n"
        '  mine.txt:3:8: there is no state "ee". Did you mean "e"?\n'
        "        o  ee o\n"
        "           ^~\n")


def test_answers_that_look_like_options_or_lists(work):
    work.run("check", "hw.yaml#q1", "--file", "-", input=EVEN_AS)
    work.run("check", "hw.yaml#q1", "->*e a o\ne b e\no a e\no b o")
    work.run("check", "hw.yaml#q2", "[a,b]*[a]")
    assert work.json("check", "hw.yaml#q2", "", status=1)["verdict"] == "missing"


@pytest.mark.parametrize("words, cause", [
    (["check", "nowhere.yaml", "a"], "cannot read nowhere.yaml"),
    (["check", "hw.yaml", "a"], "hw.yaml#q1"),
    (["check", "hw.yaml#q22", "a"], 'Did you mean "q2"?'),
    (["check", "hw.yaml#q1"], "--file"),
    (["check", "hw.yaml#q1", "--file", "nowhere"], "cannot read nowhere"),
    (["check", "hw.yaml#q1", "a", "--format", "xml"], "text, json"),
    (["check", "hw.yaml#q1", "a", "--limit", "wrok=1"], 'Did you mean "work"?'),
    (["grade", "hw.yaml", "nowhere"], "cannot read nowhere"),
    (["grade", "hw.yaml", ".", "--jobs", "0"], "--jobs"),
    (["verify", "nowhere"], "no file or folder"),
    (["chek"], 'Did you mean "check"?'),
    ([], "Usage"),
])
def test_unusable_calls_exit_with_2(work, words, cause):
    done = work.run(*words, status=2)
    assert cause in done.stderr and done.stdout == ""


@pytest.mark.parametrize("no_color, coloured", [("", True), ("1", False)])
def test_colour_only_on_a_willing_terminal(no_color, coloured):
    reader, terminal = pty.openpty()
    subprocess.run([MYHILL, "check", ENDS_IN_01, "Σ*01"], stdout=terminal, check=True,
                   env={**os.environ, "NO_COLOR": no_color, "TERM": "xterm"})
    assert (b"\x1b[" in os.read(reader, 1000)) == coloured


def test_show_gives_a_readable_template_and_no_key(work):
    assert "end in 01" in work.run("show", ENDS_IN_01).stdout
    assert "*01" not in work.run("show", ENDS_IN_01).stdout
    template = work.run("show", "hw.yaml#q1", "--template").stdout
    assert work.json("check", "hw.yaml#q1", template, status=1)["verdict"] == "incorrect"


def test_languages_lists_the_catalogue(work):
    assert "binary-multiple-of-3" in work.run("languages").stdout


@pytest.mark.parametrize("draft", [
    '{"myhill_draft":1}', '{"myhill_draft":1,"rows":[{"name":"p"}],"columns":[]}',
    '{"myhill_draft":1,"states":[],"arrows":[{"from":0,"to":-1,"symbols":["a"]}]}'])
def test_a_damaged_draft_of_the_pages_is_unreadable(work, draft):
    assert "draft is damaged" in work.run("check", "hw.yaml#q1", draft, status=1).stdout


@pytest.mark.parametrize("prompt, sign", [("Why?", "?"), ("Why? Say", "?"), ("a [b] c", "["),
                                          ("`a` is", "`"), ("Note: this", ":")])
def test_a_sign_that_yaml_refuses_is_named(work, prompt, sign):
    work.write("ex.yaml", f"{{kind: essay, prompt: {prompt}}}")
    assert f'YAML takes the "{sign}" here' in work.run("show", "ex.yaml", status=2).stderr


@pytest.mark.parametrize("lines, place, cause", [
    ("  - id: q1\n\tkind: essay", "3:1", "not with tabs"),
    ("\t- id: q1\n\t\tkind: essay", "2:1", "not with tabs"),
    ("  - id:\u00a0q1\n\n    kind: essay", "2:8", "no-break space"),
    ("  -\u00a0id: q1\n    kind: essay", "2:4", "no-break space"),
    ("\u00a0\u00a0- id: q1", "2:1", "no-break space"),
    ("  - {id:\u202fq1, kind: essay}", "2:6", "no-break space"),
    ("  - prompt: |\n      \tindented\n    title: a: b", "4:13", 'takes the ":"')])
def test_a_space_that_yaml_does_not_take_for_one_is_named(work, lines, place, cause):
    work.write("ex.yaml", f"exercises:\n{lines}\n")
    error = work.run("show", "ex.yaml", status=2).stderr
    assert f"ex.yaml:{place}:" in error and cause in error


@pytest.mark.parametrize("name, language", [("ex.json", "JSON"), ("ex.yaml", "YAML")])
def test_a_specs_ending_says_what_it_is(work, name, language):
    work.write(name, '{"kind": "essay",\n "prompt": "Why" "not"}')
    assert f"not valid {language}" in work.run("show", name, status=2).stderr
    work.write(name, '{"kind": "essay",\n\t"prompt": "\\u03a3 null",\n "pints": 1}')
    assert f'{name}:3:2: unknown key "pints"' in work.run("show", name, status=2).stderr
    for prompt, shown in [(r"\ud83d\ude00", "😀"), (r"$\text{a}$", r"$\text{a}$")]:
        work.write(name, f'{{"kind": "essay", "prompt": "{prompt}"}}')
        assert shown in work.run("show", name).stdout
