"""The exercise bank, with each variant filled in and a student who gets it."""

import itertools
import json
import re
import runpy

import yaml
from conftest import ROOT


def variant_drawn(student, exercise, count, seed=""):
    """By the script that PrairieLearn runs, so that the tests also show that it agrees."""
    draw = runpy.run_path(str(ROOT / "grader/bundle/files/server.py"))["variant_drawn"]
    salt = 0xCBF29CE484222325
    for byte in f"{seed}\n{exercise.lower()}\n".encode():
        salt = (salt ^ byte) * 0x100000001B3 % 2**64
    draw.__globals__.update(SALT=salt, VARIANTS=count)
    return draw(student)


def students_with(number, exercise, count, seed=""):
    return (student for student in map("s{:03}".format, itertools.count(1))
            if variant_drawn(student, exercise, count, seed) == number)


def filled(value, names):
    if isinstance(value, dict):
        return {filled(key, names): filled(each, names) for key, each in value.items()}
    if isinstance(value, list):
        return [filled(each, names) for each in value]
    if value.strip()[2:-2] in names and re.fullmatch(r"\{\{\w+\}\}", value.strip()):
        return names[value.strip()[2:-2]]
    return re.sub(r"\{\{(\w+)\}\}", lambda found: names.get(found[1], found[0]), value)


def variants_of(spec):
    vary = spec.get("vary", [{}])
    if isinstance(vary, dict):
        vary = [dict(zip(vary, values)) for values in itertools.product(*vary.values())]
    return [filled(spec, names) for names in vary]


def exercises():
    for path in sorted((ROOT / "exercises").glob("*/*.yaml")):
        spec = yaml.load(path.read_text(), yaml.BaseLoader)
        if "kind" in spec:
            yield path, spec


def keys_of(spec):
    """Each solution and mistake as text, with the verdict that `verify` expects."""
    mistakes = [each["answer"] if isinstance(each, dict) and "answer" in each else each
                for each in spec.get("mistakes", [])]
    for answer, verdict in [*((each, "correct") for each in spec["solutions"]),
                            *((each, "incorrect") for each in mistakes)]:
        text = answer if isinstance(answer, str) else json.dumps(answer, ensure_ascii=False)
        yield text, "undecided" if spec["kind"] == "essay" else verdict
