"""A class in which every exercise has 100 variants, against the same class without."""

import argparse
import json
import random
import statistics
import subprocess
from collections import Counter
from pathlib import Path

from goals import row
from measure import MYHILL, milliseconds

STUDENTS, EXERCISES, VARIANTS, ROUNDS = 1000, 10, 100, 11
WORDS = [f"{number:07b}".replace("0", "a").replace("1", "b") for number in range(VARIANTS)]
FORMS = {"ends_with": "(a|b)*{}", "starts_with": "{}(a|b)*", "contains": "(a|b)*{}(a|b)*"}


def write_assignment(path: Path, words: list[list[str]]) -> Path:
    """An exercise for each list of words, which varies unless there is one."""
    path.write_text(json.dumps({"defaults": {"kind": "regex", "alphabet": "ab"}, "exercises": [
        {"id": f"q{at}", "language": {[*FORMS][at % 3]: "{{w}}" if len(each) > 1 else each[0]},
         **({"vary": {"w": each}} if len(each) > 1 else {})} for at, each in enumerate(words)]}))
    return path


def grading(assignment: Path, answers: dict[str, dict[str, str]]) -> list[str | Path]:
    file = assignment.with_suffix(".jsonl")
    file.write_text("".join(json.dumps({"student": student, "answers": given}) + "\n"
                            for student, given in answers.items()))
    return [MYHILL, "grade", assignment, file, "--format", "json"]


def results_of(command: list[str | Path]) -> list[dict[str, object]]:
    output = subprocess.run(command, check=True, capture_output=True).stdout
    return list(json.loads(output)["results"])


def class_for(assignment: Path) -> list[str | Path]:
    """Half are right, a tenth answer any variant, and the rest have a slip. Few texts repeat."""
    chance = random.Random(1)
    answers: dict[str, dict[str, str]] = {f"s{number:04}": {} for number in range(STUDENTS)}
    for result in results_of(grading(assignment, answers)):
        variant, exercise, luck = result.get("variant"), str(result["exercise"]), chance.random()
        word = variant["w"] if isinstance(variant, dict) else WORDS[0]
        word = word if luck < 0.5 else chance.choice(WORDS) if luck < 0.6 else word + "a*b"
        regex = [*FORMS.values()][int(exercise[1:]) % 3].format(word)
        answers[str(result["student"])][exercise] = regex.replace(
            "(a|b)", f"(a|b|{chance.choice(WORDS)})", 1)
    return grading(assignment, answers)


def variants(scratch: Path, _: argparse.Namespace) -> None:
    commands = {
        "varied": class_for(write_assignment(scratch / "varied.json", [WORDS] * EXERCISES)),
        "plain": class_for(write_assignment(scratch / "plain.json", [WORDS[:1]] * EXERCISES)),
        "targets": grading(write_assignment(scratch / "targets.json",
                                            [[word] for word in WORDS] * EXERCISES), {"s001": {}})}
    counts = Counter(result["verdict"] for result in results_of(commands["varied"]))
    if not 0.08 < counts["undecided"] / (STUDENTS * EXERCISES) < 0.12 or len(counts) != 3:
        raise SystemExit(f"the verdicts are not those that were planted: {dict(counts)}")
    times = [[milliseconds(command, 1) for command in commands.values()] for _ in range(ROUNDS)]
    varied, plain, targets = (float(statistics.median(each)) for each in zip(*times))
    row(f"{STUDENTS:,} students, {VARIANTS} variants of each of {EXERCISES} exercises",
        f"{varied:.0f} ms; {plain:.0f} ms without variants, and {targets:.0f} ms to build the "
        f"targets; {(varied - targets) / plain:.1f}x besides those", "3x",
        varied < 3 * plain + targets)
