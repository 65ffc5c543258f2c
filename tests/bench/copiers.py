"""A seeded class of honest students, among whom some pairs copy and disguise it."""

import argparse
import json
import random
import re
from collections.abc import Callable
from pathlib import Path

from measure import MYHILL, milliseconds

# The moves of each state on a and b, and the accepting states. The start is state 0.
Dfa = tuple[list[list[int]], set[int]]
Work = dict[str, str]

KEYS: dict[str, Dfa] = {
    "q1": ([[1, 0], [1, 2], [1, 3], [1, 0]], {3}),
    "q2": ([[1, 0], [2, 1], [3, 2], [4, 3], [0, 4]], {0})}
SPEC = {"defaults": {"alphabet": "ab"}, "exercises": [
    {"id": "q1", "kind": "dfa", "language": {"ends_with": "abb"}},
    {"id": "q2", "kind": "dfa", "language": {"count": {"of": "a", "mod": 5, "is": 0}}},
    {"id": "q3", "kind": "regex", "language": {"contains": "aba"}},
    {"id": "q4", "kind": "essay", "prompt": "Explain why the complement of a regular language is "
                                            "also a regular language."}]}
NAMES = [["q0", "q1", "q2", "q3", "q4"], list("ABCDE"), ["s0", "s1", "s2", "s3", "s4"],
         ["start", "seenA", "seenAB", "done", "rest"], ["zero", "one", "two", "three", "four"],
         ["red", "green", "blue", "pink", "grey"]]
REGEXES = (["(a|b)*aba(a|b)*"] * 12 + ["(a+b)*aba(a+b)*", "Σ*abaΣ*"] * 4
           + ["(a*b*)*aba(a*b*)*", "(b|a)*aba(b|a)*", "(a|b)*aba", "aba(a|b)*", "a*b*abaa*b*",
              "(a|b)*ab(a|b)*", "b*a(a|bbb*a)*ba(a|b)*"])
STOCK = ["Let M be a DFA that accepts the language L.",
         "The complement of a regular language is also a regular language.",
         "We swap the accepting and the rejecting states of the DFA.",
         "Therefore the complement is accepted by a DFA and so it is regular."]
WORDS = ("each word has exactly one run which ends in some state and we can simply flip these "
         "since the machine is total nothing gets stuck so every string that was rejected before "
         "now must be taken while all others fail because determinism matters here clearly").split()


def slipped(dfa: Dfa, slips: int, rng: random.Random) -> Dfa:
    moves, accepting = [row[:] for row in dfa[0]], set(dfa[1])
    for _ in range(slips):
        if rng.random() < 0.2:
            accepting ^= {rng.randrange(len(moves))}
        else:
            rng.choice(moves)[rng.randrange(2)] = rng.randrange(len(moves))
    return moves, accepting


def with_useless_states(dfa: Dfa, count: int, rng: random.Random) -> Dfa:
    size = len(dfa[0]) + count
    return dfa[0] + [[rng.randrange(size), rng.randrange(size)] for _ in range(count)], dfa[1]


def table(dfa: Dfa, names: list[str], rng: random.Random) -> str:
    names = names + [f"x{n}" for n in range(len(dfa[0]))]
    return "a b\n" + "\n".join(
        f"{'->' * (state == 0)}{'*' * (state in dfa[1])} {names[state]} "
        + " ".join(names[to] for to in dfa[0][state])
        for state in rng.sample(range(len(dfa[0])), len(dfa[0])))


def jflap(dfa: Dfa, names: list[str], points: list[tuple[int, int]]) -> str:
    states = "".join(
        f'<state id="{n}" name="{names[n]}"><x>{x}.0</x><y>{y}.0</y>'
        f'{"<initial/>" * (n == 0)}{"<final/>" * (n in dfa[1])}</state>'
        for n, (x, y) in enumerate(points[:len(dfa[0])]))
    moves = "".join(f"<transition><from>{n}</from><to>{to}</to><read>{symbol}</read></transition>"
                    for n, row in enumerate(dfa[0]) for symbol, to in zip("ab", row))
    return f"<structure><type>fa</type><automaton>{states}{moves}</automaton></structure>"


def clicks(rng: random.Random) -> list[tuple[int, int]]:
    """Most people draw from left to right."""
    return [(round(rng.gauss(90 + 130 * n, 25)), round(rng.gauss(150, 25))) for n in range(5)]


def sentence(rng: random.Random) -> str:
    return " ".join(rng.choices(WORDS, k=rng.randint(8, 20))).capitalize() + "."


def honest(rng: random.Random) -> Work:
    work = {"q3": rng.choice(REGEXES),
            "q4": " ".join(rng.sample(STOCK, 2) + [sentence(rng) for _ in range(2)])}
    if rng.random() < 0.1:
        work["q3"] = re.sub("aba", "".join(rng.choices("ab", k=rng.randint(2, 4))), work["q3"])
    for exercise, key in KEYS.items():
        dfa = slipped(key, rng.choices(range(4), [60, 25, 10, 5])[0], rng)
        names = rng.choices(NAMES, [60, 15, 10, 8, 6, 1])[0]
        work[exercise] = (
            jflap(dfa, names, clicks(rng)) if rng.random() < 0.3
            else table(with_useless_states(dfa, rng.random() < 0.03, rng), names, rng))
    return work


def wrong_language(rng: random.Random) -> list[Work]:
    dfa = ([[(n + 1) % 6, rng.randrange(6)] for n in range(6)], {rng.randrange(5), 5})
    return [{"q1": table(dfa, names, rng)} for names in NAMES[:2]]


def useless_states(rng: random.Random) -> list[Work]:
    dfa = with_useless_states(KEYS["q2"], 2, rng)
    return [{"q2": table(dfa, names, rng)} for names in NAMES[1:3]]


def positions(rng: random.Random) -> list[Work]:
    points = clicks(rng)
    moved = [(x + 40, y + 17) for x, y in points]
    return [{"q1": jflap(KEYS["q1"], NAMES[0], points)}, {"q1": jflap(KEYS["q1"], NAMES[1], moved)}]


def state_names(rng: random.Random) -> list[Work]:
    names = ["".join(rng.choices("klmnoprtu", k=6)) for _ in range(5)]
    return [{"q2": table(KEYS["q2"], names, rng)} for _ in range(2)]


def padded_regex(rng: random.Random) -> list[Work]:
    regex = f"(a|b|{''.join(rng.choices('ab', k=7))})*aba(b*|a*)*(a|b)*"
    return [{"q3": regex}, {"q3": regex.replace("|", " + ")}]


def sentences(rng: random.Random) -> list[Work]:
    shared = " ".join(sentence(rng) for _ in range(4))
    return [{"q4": f"{opening} {shared}"} for opening in STOCK[:2]]


WAYS: list[Callable[[random.Random], list[Work]]] = [
    wrong_language, useless_states, positions, state_names, padded_regex, sentences]


def write_copiers(folder: Path, size: int, seed: int) -> dict[str, list[str]]:
    """Writes hw.json and c.jsonl, and gives the pair who copied in each way."""
    rng = random.Random(seed)
    works = {f"s{n:04}": honest(rng) for n in range(size)}
    chosen = rng.sample(list(works), 2 * len(WAYS))
    pairs = {way.__name__: sorted(chosen[2 * n:2 * n + 2]) for n, way in enumerate(WAYS)}
    for way in WAYS:
        for student, copied in zip(pairs[way.__name__], way(rng)):
            works[student].update(copied)
    (folder / "hw.json").write_text(json.dumps(SPEC))
    (folder / "c.jsonl").write_text("".join(
        json.dumps({"student": student, "answers": work}) + "\n"
        for student, work in works.items()))
    return pairs


def score(similar: list[dict[str, list[str]]],
          pairs: dict[str, list[str]]) -> tuple[list[str], int]:
    """The ways of copying that were missed, and how many honest students were listed."""
    sets = [set(each["students"]) for each in similar]
    copiers = {student for pair in pairs.values() for student in pair}
    return ([way for way, pair in pairs.items() if not any(set(pair) <= each for each in sets)],
            sum(len(each - copiers) for each in sets))


def similar(scratch: Path, _: argparse.Namespace) -> None:
    times = []
    for size, seeds in [(300, 40), (3000, 3)]:
        missed, listed = 0, []
        for seed in range(100, 100 + seeds):
            pairs = write_copiers(scratch, size, seed)
            taken = milliseconds([MYHILL, "grade", scratch / "hw.json", scratch / "c.jsonl",
                                  "--format", "json"], 9 if seed == 100 else 1, scratch / "out")
            times += [taken] * (seed == 100)
            ways, honest_ones = score(json.loads((scratch / "out").read_text())["similar"], pairs)
            missed += len(ways)
            listed.append(100 * honest_ones / (size - 2 * len(WAYS)))
        print(f"{seeds} classes of {size:,}: {missed} of {seeds * len(WAYS)} copying pairs missed; "
              f"{sum(listed) / seeds:.2f}% of the honest listed, "
              f"at most {max(listed):.2f}% in a class")
    print(f"300 and 3,000 students: {times[0]:.0f} ms and {times[1]:.0f} ms, "
          f"{times[1] / times[0]:.1f}x (goal: 12x)")
