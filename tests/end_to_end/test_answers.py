"""Grades the answers in answers/*.txt, which are model-written and model-labelled.

    == SPEC         an exercise, on one line
    ~~ TEXT         what stands around the next answers, with ◊ in their place
    -- OUTCOME      what the next answers get: a verdict, or "doubt" and the suggested verdict
                    `share=0.5` and `share<=0.2` bound the credit, `says:TEXT` and `hides:TEXT` the
                    messages
    # ...           a comment

Any other line is an answer, with ⏎ for each line break.
"""

import json
import re
from pathlib import Path

import pytest


def groups_in(path):
    spec, around, outcome = None, "◊", None
    groups = []
    for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
        if line.startswith("== "):
            spec, around = line[3:], "◊"
            groups.append((f"{path.stem}:{number}", spec, []))
        elif line.startswith("~~ "):
            around = line[3:]
        elif re.match("-- (correct|incorrect|invalid|doubt|undecided)", line):
            outcome = line[3:]
        elif line and not line.startswith("# "):
            groups[-1][2].append((number, around.replace("◊", line).replace("⏎", "\n"), outcome))
    return groups


GROUPS = [group for path in sorted(Path(__file__).parent.glob("answers/*.txt"))
          for group in groups_in(path)]


def meets(result, outcome):
    outcome, *wording = re.split(" (says|hides):", outcome)
    said = " ".join(message["text"] for message in result["messages"])
    got = result["verdict"]
    if "suggestion" in result:
        got = "doubt " + result["suggestion"]["verdict"]
    wanted = re.fullmatch(r"([a-z ]+?)(?: share(<=|>=|=)(\S+))?", outcome)
    verdict, relation, share = wanted.groups()
    if relation:
        score, share = result["score"] or 0, float(share)
        if not {"<=": score <= share, ">=": score >= share, "=": score == share}[relation]:
            return False
    return got == verdict and all((text in said) == (how == "says")
                                  for how, text in zip(wording[::2], wording[1::2]))


@pytest.mark.parametrize("spec, answers", [group[1:] for group in GROUPS],
                         ids=[group[0] for group in GROUPS])
def test_each_answer_gets_its_outcome(work, spec, answers):
    work.write("ex.yaml", spec)
    exercise = work.json("verify", "ex.yaml")["exercises"][0]["id"]
    work.write("class.jsonl", "".join(
        json.dumps({"student": f"s{number:03}", "answers": {exercise: answer}}) + "\n"
        for number, answer, _ in answers))
    results = work.grade("class.jsonl", assignment="ex.yaml").results
    misses = [f"line {number}: wanted {outcome}, got {result['verdict']} {result['score']} "
              f"{result.get('suggestion', '')} {[m['text'] for m in result['messages']]}"
              for number, _, outcome in answers
              if not meets(result := results[f"s{number:03}", exercise], outcome)]
    assert answers and not misses, "\n".join(misses)
