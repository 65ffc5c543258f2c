"""The bank's solutions and mistakes, in seeded random Markdown, LaTeX and HTML."""

import html
import json
import random
import re

import pytest
import yaml
from conftest import ROOT, SANITIZED

# The sanitizers are slow, and look for faults that one dress shows as well as six.
DRESSES = 1 if SANITIZED else 6
LABELS = ["", "", "Answer:", "Solution.", "(c)", "Problem 7"]
OPENINGS = ["", "Here is my solution to this exercise.", "We follow the method from the lecture.",
            "Wir gehen wie in der Vorlesung vor.", "我们按照课上的方法来做。"]
CLOSINGS = ["", "This completes the exercise.", "I checked it on some short words.", "Thanks!"]
TEX_SIGNS = {"ε": r"\varepsilon ", "∪": r"\cup ", "Σ": r"\Sigma ", "∅": r"\emptyset ",
             "*": "^{*}", "|": r"\mid "}
HTML_SIGNS = {"ε": "&epsilon;", "∪": "&cup;", "Σ": "&Sigma;", "*": "<sup>*</sup>"}


def is_regex(spec, text):
    """Its signs can be respelt one by one."""
    symbols = "".join(spec.get("alphabet", ""))
    return (spec["kind"] == "regex" and symbols.isalnum()
            and re.fullmatch(f"[{symbols}()*+|∪Σε∅ ?]+", text))


def respelt(text, signs):
    return "".join(signs.get(sign, sign) for sign in text)


def markdown_forms(spec, text):
    forms = [text, f"```\n{text}\n```"]
    if is_regex(spec, text):
        forms += [f"`{text}`", f"- {text}", f"${respelt(text, TEX_SIGNS)}$",
                  f"$$\n{respelt(text, TEX_SIGNS)}\n$$", respelt(text, HTML_SIGNS),
                  text.replace("*", r"\*"), f"A regex that does this is `{text}`."]
    return forms


def markdown(pieces, label, opening, closing, chance):
    heading = label and chance.choice(["{}", "**{}**", "### {}"]).format(label)
    return "\n\n".join(filter(None, [heading, opening, *pieces, closing]))


def latex_forms(spec, text):
    forms = [f"\\begin{{verbatim}}\n{text}\n\\end{{verbatim}}"]
    if is_regex(spec, text):
        formula = respelt(text, TEX_SIGNS)
        forms += [f"\\[ {formula} \\]", f"$\\boxed{{{formula}}}$", f"\\verb!{text}!",
                  f"\\newcommand{{\\mine}}{{{formula}}}Ein passender Ausdruck ist $\\mine$.",
                  f"\\begin{{align*}} R &= {formula} \\end{{align*}}"]
    return forms


def latex(pieces, label, opening, closing, chance):
    heading = label and chance.choice(["\\textbf{{{}}}", "\\section*{{{}}}"]).format(label)
    body = "\n\n".join(filter(None, [heading, opening, *pieces, closing]))
    return chance.choice([body, "\\documentclass{article}\n\\usepackage{amsmath}\n"
                          f"\\begin{{document}}\n{body} % a comment\n\\end{{document}}"])


def html_forms(spec, text):
    forms = [f"<pre>{html.escape(text)}</pre>"]
    if is_regex(spec, text):
        formula = html.escape(respelt(text, TEX_SIGNS))
        forms += [f"<p>{respelt(text, HTML_SIGNS)}</p>", f"<ul><li><code>{text}</code></li></ul>",
                  f'<p><img class="equation_image" data-equation-content="{formula}"></p>']
    return forms


def web_page(pieces, label, opening, closing, chance):
    heading = label and chance.choice(["<h2>{}</h2>", "<p><strong>{}</strong></p>"]).format(label)
    return (heading + (opening and f"<p>{opening}</p>") + "".join(pieces)
            + (closing and f"<p><em>{closing}</em></p>"))


def dressed(spec, texts, chance):
    """Several texts take the same form, so that nothing sets one apart."""
    forms_of, page = chance.choice([(markdown_forms, markdown), (latex_forms, latex),
                                    (html_forms, web_page)])
    forms = chance.choice(list(zip(*(forms_of(spec, text) for text in texts))))
    # Among lettered options, "(c)" would be one of them.
    labels = [label for label in LABELS if label != "(c)" or spec["kind"] != "choice"]
    return page(forms, *map(chance.choice, (labels, OPENINGS, CLOSINGS)), chance)


def in_some_order(spec, solution, mistake, chance):
    """A coarser partition before the right one is an earlier round, and no second answer."""
    both = [solution, mistake]
    return both if spec["kind"] == "minimise" else chance.sample(both, 2)


def as_text(answer):
    return answer.strip("\n") if isinstance(answer, str) else json.dumps(answer, ensure_ascii=False)


def answers_of(spec):
    mistakes = [each["answer"] if isinstance(each, dict) and "answer" in each else each
                for each in spec.get("mistakes", [])]
    return ([as_text(each) for each in spec.get("solutions", [])],
            [as_text(each) for each in mistakes])


def exercises_in(folder):
    for path in sorted(folder.glob("*.yaml")):
        spec = yaml.load(path.read_text(), yaml.BaseLoader)
        if "kind" in spec and "vary" not in spec:
            yield spec.get("id", path.stem), spec


FOLDERS = [folder for folder in sorted((ROOT / "exercises").iterdir())
           if any(spec.get("solutions") for _, spec in exercises_in(folder))]


def verdicts(work, folder, answers):
    """For a list of (exercise, text), each with its messages."""
    work.write("class.jsonl", "".join(
        json.dumps({"student": f"s{number:04}", "answers": {exercise: text}}) + "\n"
        for number, (exercise, text) in enumerate(answers)))
    results = work.grade("class.jsonl", assignment=str(folder)).results
    return [(result["verdict"], [message["text"] for message in result["messages"]][:2])
            for number, (exercise, _) in enumerate(answers)
            for result in [results[f"s{number:04}", exercise]]]


@pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.name)
def test_markup_labels_and_sentences_never_change_the_verdict(work, folder):
    chance = random.Random(folder.name)
    answers = [(exercise, text if number == 0 else dressed(spec, [text], chance))
               for exercise, spec in exercises_in(folder)
               for text in sum(answers_of(spec), []) for number in range(DRESSES + 1)]
    found = verdicts(work, folder, answers)
    changed = [f"{answers[at][0]}: {answers[at][1]!r}\n    {found[at]}"
               for at in range(len(found)) if found[at][0] != found[at - at % (DRESSES + 1)][0]]
    assert {"correct"} <= {verdict for verdict, _ in found}
    assert not changed, "\n".join(changed)


@pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.name)
def test_a_right_and_a_wrong_answer_together_never_get_a_mark(work, folder):
    chance = random.Random(folder.name)
    answers = [(exercise, dressed(spec, in_some_order(spec, solution, mistake, chance), chance))
               for exercise, spec in exercises_in(folder)
               for solutions, mistakes in [answers_of(spec)]
               for solution in solutions for mistake in mistakes]
    marked = [f"{exercise}: {text!r}\n    {found}"
              for (exercise, text), found in zip(answers, verdicts(work, folder, answers))
              if found[0] in ("correct", "incorrect")]
    assert answers and not marked, "\n".join(marked)
