"""A whole document is cut at the one numbering that runs through the assignment."""
import json
import random

import pytest
from conftest import answer, regex_homework

IDS = ["q1a", "q1b", "q2", "q3a", "q3b"]
PROMPTS = [f"Give an expression for the words that end in a and then {count} times b."
           for count in ("one", "two", "three", "four", "five")]


@pytest.fixture(autouse=True)
def homework(work):
    write_homework(work, IDS)


def write_homework(work, ids, prompts=()):
    work.write("hw.yaml", json.dumps({
        "title": "Homework 3", "defaults": {"kind": "regex", "alphabet": "ab"},
        "exercises": [{"id": id, "language": {"ends_with": "a" + "b" * n},
                       **({"prompt": prompts[n - 1]} if prompts else {})}
                      for n, id in enumerate(ids, 1)]}))


def verdicts_of(work, text, ending="txt"):
    """In the text, @1 is the right answer to the first exercise."""
    for n in range(1, 6):
        text = text.replace(f"@{n}", answer(n))
    work.write(f"class/s001/homework.{ending}", text)
    return work.grade("class").verdicts["s001"]


def latex(body, preamble=""):
    return rf"\documentclass{{article}}{preamble}\begin{{document}}{body}\end{{document}}"


def parts(first, second, option=""):
    return (f"\n\\begin{{enumerate}}{option}\n\\item $@{first}$\n\\item $@{second}$\n"
            "\\end{enumerate}\n")


def problems(opening, closing=""):
    bodies = [parts(1, 2, "[(a)]"), "\n$@3$\n", parts(4, 5, r"[label=\alph*)]")]
    return "\n".join(opening.replace("N", str(n)) + body + closing
                     for n, body in enumerate(bodies, 1))


DOCUMENTS = {
    "exam class": latex(r"""\begin{questions}
\question Some words. \begin{parts}
\part[5] Unlike $b^*$. \begin{solution} $@1$ \end{solution}
\part[5] Unlike $a^*$. \begin{solution} $@2$ \end{solution} \end{parts}
\question[5] It must have \begin{enumerate} \item $ab$, \item $bb$. \end{enumerate}
\begin{solution} $@3$ \end{solution}
\question \begin{parts} \part $@4$ \part $@5$ \end{parts} \end{questions}"""),
    "nested lists": latex(rf"\begin{{enumerate}}\item{parts(1, 2)}\item $@3$ \item{parts(4, 5)}"
                          r"\end{enumerate}"),
    "numbered sections": latex(problems(r"\section{Exercise}"), r"\titleformat{\section}{}{}{}{}"),
    "an unknown environment": latex(problems(r"\begin{homeworkProblem}", r"\end{homeworkProblem}")),
    "its number as an argument": latex(problems(r"\begin{problem}{N}", r"\end{problem}")),
    "a theorem": latex(problems(r"\begin{thm}", r"\end{thm}"), r"\newtheorem{thm}{Exercise}"),
    "a counter": latex(problems(r"\next"), r"\newcounter{n}\setcounter{n}{-1}\addtocounter{n}{1}"
                       r"\newcommand{\next}{\stepcounter{n}\section*{Task \then}}"),
    "an environment that counts": latex(problems(r"\begin{job}", r"\end{job}"), r"""\newcounter{c}
\newenvironment{job}[1][-1]{\ifnum#1>0 \setcounter{c}{#1}\else\stepcounter{c}\fi
\section*{Problem \arabic{c}}}{}"""),
    "a header from a style file": latex(problems(r"\HomeworkHeader{3}{N}")),
    "a macro in bold": latex("\n\n".join(rf"\q{{{id}}} $@{n}$" for n, id in enumerate(
        ["1.A", "1.B", "2", "3.A", "3.B"], 1)), r"\newcommand{\q}[1]{{\textbf{Q{#1} solution}}}"),
    "a list that is resumed": latex(problems(r"\section*{QN}").replace(
        r"\item $@5$", r"\end{enumerate} \begin{enumerate}[label=\alph*),resume]\item $@5$")),
    "macros in the answers": latex(problems(r"\section*{Problem N}").replace("@3", r"\any abbb"),
                                   r"\newcommand{\any}{(a+b)^*}"),
    "headings": "# 1\n## a\n@1\n## b\n@2\n# 2\n@3\n# 3\n## a\n@4\n## b\n@5\n",
    "labels within headings": "# Endings (Exercise 1)\n## Part (a)\n@1\n## Part (b)\n@2\n"
                              "# More (Exercise 2)\n@3\n# Last (Exercise 3)\n(a) @4\n(b) @5\n",
    "two labels on a line": "1. a) @1\n   b) @2\n2. @3\n3. (a) @4\n   (b) @5\n",
    "compound and plain": "1a. @1\n1b. @2\n2) @3\n3a. @4\n3b. @5\n",
    "an unknown word": "## Vaja 1\na) @1\nb) @2\n## Vaja 2\n@3\n## Vaja 3\na) @4\nb) @5\n",
    "the questions first": "## 1\n(a) Ends in ab\n(b) Ends in abb\n### Solution\n(a) @1\n(b) @2\n"
                           "## 2\n@3\n## 3\n(a) @4\n(b) @5\n",
    "answers with their own numbers":
        "## Problem 1\n### Answer 1\n@1\n### Answer 2\n@2\n"
        "## Problem 2\nUnlike b*.\n### Answer 3\n@3\n## Problem 3\n### Answer 4\n@4\n"
        "### Answer 5\n@5\n",
    "a list of reasons": "Problem 1\na) @1\nb) @2\nProblem 2\n@3\n\n1. It is short.\n"
                         "2. It is plain.\n3. It works.\nProblem 3\na) @4\nb) @5\n",
}


@pytest.mark.parametrize("name", DOCUMENTS)
def test_each_kind_of_outline(work, name):
    assert verdicts_of(work, DOCUMENTS[name]) == ["correct"] * 5


@pytest.mark.parametrize("name", [name for name in DOCUMENTS if "own numbers" not in name])
def test_a_wrong_answer_in_it_is_marked_too(work, name):
    assert verdicts_of(work, DOCUMENTS[name].replace("@2", "b*a")) == [
        "correct", "incorrect", "correct", "correct", "correct"]


def test_a_fault_is_shown_at_its_place_in_the_file(work):
    verdicts_of(work, latex("\n\\section*{Q2}\n    Then\n    \\[ a^* \\cup (b \\]\n"), "tex")
    span = work.grade("class").results["s001", "q2"]["messages"][-1]
    assert (span["line"], span["column"]) == (4, 17)


@pytest.mark.parametrize("text", [
    "1. a*\n2. b*\n3. ab\n\n1. @1\n2. @2\n3. @3\n", "First: @1\n\nSecond: @2\n\nThird: @3\n"])
def test_without_one_numbering_the_document_goes_to_a_person_whole(work, text):
    write_homework(work, ["q1", "q2", "q3"])
    assert verdicts_of(work, text) == ["undecided"] * 3


def test_a_list_inside_a_question_is_not_the_answers(work):
    write_homework(work, ["q1", "q2", "q3"])
    assert "incorrect" not in verdicts_of(
        work, "The first one needs these two pieces, which are then joined:\n1. a*\n2. b\n\n@1\n")


def test_parts_that_go_by_position_are_never_marked_wrong(work):
    assert verdicts_of(work, "# 1\n- @1\n- b\n# 2\n@3\n# 3\n1. b\n2. @5\n") == [
        "correct", "undecided", "correct", "undecided", "correct"]


def test_a_file_that_is_named_for_a_question_is_cut_into_its_parts(work):
    work.write("class/s001/hw3_q3.md", f"(a) {answer(4)}\n(b) a\n")
    assert work.grade("class").verdicts["s001"] == ["missing"] * 3 + ["correct", "incorrect"]


@pytest.mark.parametrize("form", ["- {p}\n\n`{a}`\n", "{p}\n{a}\n", "{id}. {p} {a}"])
def test_a_restated_prompt_marks_its_exercise(work, form):
    write_homework(work, IDS, PROMPTS)
    text = "\n".join(form.format(p=PROMPTS[n], a="b" if n == 1 else f"@{n + 1}", id=IDS[n][1:])
                     for n in range(5))
    assert verdicts_of(work, text, "md") == ["correct", "incorrect"] + ["correct"] * 3


def test_the_prompts_own_formula_is_not_graded(work):
    write_homework(work, ["q1", "q2"], [r"Shorten the expression $(a+b)^*(a+b)^*ab$."] * 2)
    line = "Shorten the expression\n(a+b)*(a+b)*ab\n"
    assert verdicts_of(work, f"Q1\n{line}\nQ2\n{line}\n@2\n") == ["undecided", "correct"]


def test_the_given_automaton_is_not_the_answer(work):
    given = "| | a | b |\n|---|---|---|\n| -> p | p,q | p |\n| * q | - | - |\n"
    own = "| | a | b |\n|---|---|---|\n| -> x | y | x |\n| * y | y | {} |\n"
    work.write("hw.yaml", json.dumps({
        "defaults": {"kind": "dfa", "alphabet": "ab"},
        "exercises": [{"id": f"q{n}", "language": {"automaton": given}} for n in (1, 2, 3)]}))
    assert verdicts_of(work, f"## 1\n{given}\n{own.format('x')}\n## 2\n{given}\n{own.format('y')}\n"
                             f"## 3\n{given}", "md") == ["correct", "incorrect", "undecided"]


def test_an_alphabet_of_markup_signs_reads_as_it_does_alone(work):
    work.write("hw.yaml", """exercises:
  - {id: q1, kind: regex, alphabet: ab, language: {regex: a*}}
  - {id: q2, kind: regex, alphabet: "a#", language: {regex: "a*#a"}}""")
    assert verdicts_of(work, "**1.** a*\n\n**2.** a* # a\n", "md") == ["correct"] * 2


@pytest.mark.parametrize("seed", range(40))
def test_a_whole_document_gives_what_its_answers_give_alone(work, seed):
    rng = random.Random(seed)
    forms = ["{}", "${}$", "Answer: {}", "It can begin with anything.\n\n{}", "{}\n\nThat is all."]
    given = {id: rng.choice(forms).format(rng.choice([answer(n), answer(n + 1), "(a"]))
             for n, id in enumerate(IDS, 1) if rng.random() < 0.85}
    question, part = rng.choice([("## Problem {}", "### {})"), ("{}.", "({})"),
                                 ("**Q{}**", "{}."), ("Exercise {}:", "**{})**")])
    lines = []
    for id, text in given.items():
        if question.format(id[1]) not in lines:
            lines.append(question.format(id[1]))
        lines += [part.format(id[2]), text] if id[2:] else [text]
    work.write_all({"s001/all.md": "\n\n".join(lines)} | {
        f"s002/{id}.md": text for id, text in given.items()})
    results = work.grade("class").results
    for id in given:
        whole, alone = results["s001", id]["verdict"], results["s002", id]["verdict"]
        assert whole == alone or {whole, alone} == {"invalid", "undecided"}


THREE = "1. @1\n2. @2\n3. @3\n"
ASKED = "".join(f"{{0}}{n + 1}. {PROMPTS[n]}\n" for n in range(3))


@pytest.mark.parametrize("text", [
    "| Problem | Points |\n|---|---|\n| Q1 | 10 |\n| Q2 | 10 |\n| Q3 | 10 |\n\n" + THREE,
    "| No. | Question | Answer |\n|---|---|---|\n" + "".join(
        f"| {n} | Unlike `b*`. | `@{n}` |\n" for n in (1, 2, 3)),
    "1. @1\n3. @3\n2. @2\n", "1\t@1\n2\t@2\n3\t@3\n",
    ASKED.format("") + "\nAnswers\n" + THREE,
    ASKED.format("Problem ") + "\nSolution 1. @1\n\nSolution 2. @2\n\nSolution 3. @3\n",
    "".join(f"{n + 1}. {PROMPTS[n]} [10]\nAnswer: ____@{n + 1}______\n" for n in range(3)),
    latex("".join(rf"\begin{{problem}}[{n + 1}]$@{n}$\end{{problem}}" for n in (1, 2, 3)),
          r"\newtheorem{problem}{Problem}"),
    latex(r"\begin{questions}\question \fillin[$@1$] \titledquestion{Two}[10] $@2$"
          r"\question \answerline[$@3$]\end{questions}")], ids=range(9))
def test_what_a_handout_has_around_the_answers(work, text):
    write_homework(work, ["q1", "q2", "q3"], PROMPTS)
    assert verdicts_of(work, text) == ["correct"] * 3


@pytest.mark.parametrize("text, expected", [
    (f"1. {PROMPTS[0]}\n@1\n2. {PROMPTS[2]}\n@3\n", "CUC"),
    ("1. @1\nSolution: b* is the rest.\n2. @2\nSolution: b* is the rest.\n3. @3\n", "UUC"),
    ("## 1\nMy answer: b\n### Solution\n@1\n## 2\n@2\n## 3\n@3\n", "UCC"),
    ("1. @1\n2. @2\nFor the last one I got @3\n", "CCU"),
    ("1. b\n2. @2\n\n3. @3\n\nCorrection to 1: @1\n", "UCU"),
    ("## 1.1\n@1\n## 1.2\n@2\n## 2.1\n@3\n", "UUU"),
    (latex(r"\begin{enumerate}\item $@1$ \item $@3$\end{enumerate}"), "CUU"),
    (latex("\n\\section*{Q1}\n$@1$\n\\input{two}\n\\section*{Q3}\n$@3$\n"), "CUC"),
    ("1. @1\n3. b\n", "CMI")], ids=range(9))
def test_no_zero_where_the_answer_may_stand_elsewhere(work, text, expected):
    write_homework(work, ["q1", "q2", "q3"], PROMPTS)
    assert "".join(verdict[0] for verdict in verdicts_of(work, text)) == expected.lower()


def test_the_steps_of_a_proof_are_not_the_answers(work):
    work.write("hw.yaml", regex_homework("q1", "q2", "q3") + "  - {id: q4, kind: essay}\n"
               "  - {id: q5, language: {regex: b}}\n")
    steps = "".join(f"   {n}. Take a word.\n" for n in (1, 2, 3, 4))
    verdicts = verdicts_of(work, f"1. @1\n4. Proof:\n{steps}5. b\n")
    assert verdicts[0] == verdicts[4] == "correct" and "incorrect" not in verdicts


@pytest.mark.parametrize("second, after, verdict", [
    ("B. Palindromes", "\nAnswer: B\n", "correct"), ("**B. Palindromes**", "", "correct"),
    ("B. Palindromes", "", "undecided")])
def test_the_options_of_a_choice_are_not_its_answer(work, second, after, verdict):
    work.write("hw.yaml", regex_homework("q1") + "  - {id: q2, kind: choice, answer: B, "
               "options: [Finite sets, Palindromes, Even words]}\n")
    text = f"1. @1\n2.\nA. Finite sets\n{second}\nC. Even words\n{after}"
    assert verdicts_of(work, text, "md") == ["correct", verdict]
