"""Seeded slips in the bank's solutions. Each is paired with a text that says, in signs of one
meaning, what a person would read. The slipped text may be correct only if that one is."""

import json
import random
import re

import pytest
import yaml
from conftest import ROOT

SLIPS_OF_A_SORT = 4


def solutions():
    for path in sorted((ROOT / "exercises").glob("*/*.yaml")):
        spec = yaml.load(path.read_text(), yaml.BaseLoader)
        for solution in spec.get("solutions", []) if "kind" in spec and "vary" not in spec else []:
            yield spec.get("id", path.stem), spec, solution


def is_regex(spec, solution):
    return (spec["kind"] in ("regex", "any", "equation", "classify") and isinstance(solution, str)
            and not re.search("[:\n]", solution.strip())
            and not set("+.") & set(spec_symbols(spec)))


def spec_symbols(spec):
    return "".join(spec.get("alphabet", ""))


def with_plain_unions(text):
    return text if "|" in text else re.sub(r"(?<!\^)\+(?=\s*[^\s)+*])", "∪", text)


def plus_slips(spec, solution, chance):
    """A + goes in between two parts, where a person takes it for a union."""
    if not is_regex(spec, solution):
        return
    ends = re.escape(spec_symbols(spec)) + "Σ"
    places = [found.end() for found in re.finditer(f"[{ends})*](?=[{ends}(])", solution)
              if not re.search(r"[\[{][^\]}]*$", solution[:found.end()])]
    for at in chance.sample(places, min(len(places), SLIPS_OF_A_SORT)):
        before, after = solution[:at], solution[at:]
        meant = with_plain_unions(before + "\0" + after).replace("\0", "∪")
        yield f"{before} + {after}", meant
        if before.endswith("*"):
            yield f"{before}+{after}", meant


def stop_slips(spec, solution, _):
    """A full stop ends the solution, or what is left of it without its last part."""
    if not isinstance(solution, str) or "." in spec_symbols(spec):
        return
    text = solution.rstrip()
    yield text + ".", text
    if is_regex(spec, solution):
        shorter = re.sub(r"(\([^()]*\)|\[[^\]]*\]|.)$", "", text)
        for cut in [shorter] if shorter else []:
            yield cut + ".", cut
            yield f"The answer is {cut}.", cut


def mistyped(name, chance):
    ways = [name.swapcase(), name + name[-1], name[::-1], name.replace("1", "l").replace("0", "O")]
    if len(name) > 3:
        ways.append(name[0] + name[2:])
    return chance.choice([way for way in ways if way != name])


def arrows_of(table):
    """The start, the accepting states and the arrows of a table that `convert` printed."""
    header, *rows = table.splitlines()
    marks, arrows = {"->": [], "*": []}, []
    for row in rows:
        signs, name, cells = re.fullmatch(r"([-> *]*)(\S+)(.*)", row).groups()
        for sign, states in marks.items():
            states += [name] * (sign in signs)
        for symbol, cell in zip(header.split()[1:], cells.split(), strict=True):
            arrows += [(name, symbol, to) for to in cell.strip("{}").split(",") if to != "-"]
    return marks["->"], marks["*"], arrows


def state_slips(work, spec, solution, chance):
    """An arrow goes to a mistyped state. One that led nowhere useful looks the same as before."""
    is_automaton = spec["kind"] in ("dfa", "nfa", "thompson", "combine")
    if not is_automaton or not spec_symbols(spec).isalnum():
        return
    work.write("solution.txt", solution if isinstance(solution, str) else json.dumps(solution))
    table = work.run("convert", "solution.txt", "--to", "nfa", "--alphabet", spec_symbols(spec))
    starts, accepting, arrows = arrows_of(table.stdout)
    names = sorted({name for name, _, _ in arrows})
    leading_on = {name for name, _, to in arrows if to != name} | set(accepting)
    into_traps = [i for i, (_, _, to) in enumerate(arrows) if to not in leading_on]

    def written(changed, target):
        lines = [f"δ({name}, {symbol}) = {target if i == changed else to}"
                 for i, (name, symbol, to) in enumerate(arrows)]
        return "\n".join([f"start: {', '.join(starts)}", f"F = {{{', '.join(accepting)}}}", *lines])

    for _ in range(SLIPS_OF_A_SORT if names else 0):
        changed, target = chance.choice(into_traps or range(len(arrows))), chance.choice(names)
        if (slip := mistyped(target, chance)) not in names:
            yield written(changed, slip), written(changed, target)


@pytest.mark.parametrize("sort, fewest_wrong", [("plus", 100), ("stop", 40), ("state", 100)])
def test_no_slip_that_a_person_reads_as_wrong_is_correct(work, sort, fewest_wrong):
    slips = {"plus": plus_slips, "stop": stop_slips,
             "state": lambda *each: state_slips(work, *each)}[sort]
    chance = random.Random(1)
    pairs = [(exercise, *pair) for exercise, spec, solution in solutions()
             for pair in slips(spec, solution, chance)]
    used = sorted({exercise for exercise, _, _ in pairs})
    paths = {path.stem: str(path) for path in (ROOT / "exercises").glob("*/*.yaml")}
    work.write("bank.yaml", json.dumps({"exercises": [paths[exercise] for exercise in used]}))
    work.write("class.jsonl", "".join(
        json.dumps({"student": f"s{number:04}{side}", "answers": {exercise: text}}) + "\n"
        for number, (exercise, *texts) in enumerate(pairs) for side, text in zip("ab", texts)))
    results = work.grade("class.jsonl", assignment="bank.yaml").results
    wrong = [(exercise, slipped, results[f"s{number:04}a", exercise]["verdict"])
             for number, (exercise, slipped, _) in enumerate(pairs)
             if results[f"s{number:04}b", exercise]["verdict"] == "incorrect"]
    print(f"{sort}: {len(pairs)} slips, of which {len(wrong)} are wrong")
    assert len(wrong) >= fewest_wrong
    assert [each for each in wrong if each[2] == "correct"] == []
