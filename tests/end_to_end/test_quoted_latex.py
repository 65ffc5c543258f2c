"""YAML's escapes, such as \\f and \\n, are also how many LaTeX commands begin."""

import pytest
from conftest import RIGHT


@pytest.mark.parametrize("proof", [
    r'{word: "a^{\frac{2p}{2}} b^p", i: 2}',
    r'{word: "a^{\\frac{2p}{2}} b^p", i: 2}',
    r'{word: "a^p b^p", i: "any i \neq 1"}',
    r'{word: "a^p b^p", i: "any i \ne 1"}',
    r'{word: "a^p b^p", i: "2 \times p"}',
    r'{word: "\texttt{a}^p \texttt{b}^p", i: 0}',
    r'{fooling_set: "a^n", suffix: "b^i", where: "i \neq j"}',
    'word: "a^{\\frac{2p}{2}}\n  b^p"\ni: 2'])
def test_a_proof_keeps_its_latex(work, proof):
    work.write("q.yaml", "kind: nonregular\nalphabet: ab\nlanguage: {set: '{ a^n b^n }'}")
    assert work.json("check", "q.yaml", proof)["assurance"] == "proved"


@pytest.mark.parametrize("condition, inside, outside", [
    (r"n \neq m", "aab", "ab"), (r"n = \frac{m}{2}", "abb", "abbb"),
    (r"n = m + m \bmod 2", "aab", "ab"), (r"n = 2 \times m", "aab", "ab")])
def test_a_spec_keeps_its_latex(work, condition, inside, outside):
    work.write("q.yaml", f'kind: nonregular\nalphabet: ab\naccepts: [{inside}]\n'
               f'rejects: [{outside}]\nlanguage: {{set: "{{ a^n b^m : {condition} }}"}}')
    assert "0 problems" in work.run("verify", "q.yaml").stdout


@pytest.mark.parametrize("table", [
    r"\ta\tb\n->* e\to\te\no\te\to", r"a b\no e o\ne o e\nstart: e\naccept: e",
    r"a b\n->* ev eq ev\neq ev eq", r"a b \n->* ev eq ev \neq ev eq",
    r"a b\ne eq e\neq e eq\nstart: e\naccept: e"])
def test_tabs_and_line_breaks_before_states_stay_escapes(work, table):
    work.write("s001.yaml", f'answers:\n  q1: "{table}"\n  q2: "(a+b+\\epsilon)^\\ast a"\n')
    assert work.grade("s001.yaml").verdicts["s001"] == RIGHT
    work.write("q.yaml", f'kind: regex\nalphabet: ab\nlanguage: {{automaton: "{table}"}}')
    assert work.json("check", "q.yaml", "(b + ab*a)*")["verdict"] == "correct"


@pytest.mark.parametrize("typed, shown", [
    (r'One.\nUse \\cup or \ast, say \"hi\".', 'One.\nUse \\cup or \\ast, say "hi".'),
    ("One \\frac{1}{2}.\n\n  Two.", "One \\frac{1}{2}.\nTwo.")])
def test_escapes_and_paragraphs_beside_latex_keep_their_meaning(work, typed, shown):
    work.write("q.yaml", f'kind: regex\nalphabet: ab\nlanguage: {{regex: a}}\nprompt: "{typed}"')
    assert shown in work.run("show", "q.yaml").stdout


def verdict_of_quoted(work, kind, language, typed):
    work.write("hw.yaml", "exercises:\n"
               f"  - {{id: q1, kind: {kind}, alphabet: ab, language: {language}}}")
    work.write("s001.yaml", f'answers:\n  q1: "{typed}"\n')
    return work.grade("s001.yaml").results["s001", "q1"]["verdict"]


@pytest.mark.parametrize("kind, typed", [
    ("regex", r"(a+b+\epsilon)*a\n"),
    ("regex", r"(a+b+\epsilon)*\ta"),
    ("regex", r"(a \\cup b \\cup \epsilon)*a"),
    ("regex", r"(a \u222a b + \epsilon)*a"),
    ("regex", r"\"(a+b+\epsilon)*a\""),
    ("nfa", r"a b \epsilon\n-> p {p,q} p -\n* q - - -")])
def test_a_submission_keeps_escapes_beside_latex(work, kind, typed):
    assert verdict_of_quoted(work, kind, "{ends_with: a}", typed) == "correct"


@pytest.mark.parametrize("typed", [
    r"word: a^p b^p\ni: any i \neq 1", r"where: i \neq j\nfooling_set: a^n\nsuffix: b^i",
    r"fooling_set: a^n\nsuffix: b^{\frac{2i}{2}}"])
def test_a_submitted_proof_keeps_its_lines_beside_latex(work, typed):
    assert verdict_of_quoted(work, "nonregular", "{set: '{ a^n b^n }'}", typed) == "correct"


@pytest.mark.parametrize("kind, typed", [
    ("regex", r"$(a+b+\epsilon)^*a$ \\"),
    ("regex", r"(a+b+\e+\epsilon)*a"),
    ("dfa", r"\begin{tabular}{ccc} \toprule & a & b \\ -> p & q & p \\* q & q & p \end{tabular}")])
def test_a_submission_of_pasted_latex_has_no_escapes(work, kind, typed):
    assert verdict_of_quoted(work, kind, "{ends_with: a}", typed) == "correct"
