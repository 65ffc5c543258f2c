"""Seeded random arguments, against brute force on plain strings. MYHILL_SEED picks other ones."""

import functools
import itertools
import json
import math
import os
import random
import re
from collections import Counter

from test_schemas import validate

SEED = int(os.environ.get("MYHILL_SEED", "1"))


def blocks(test, order="ab"):
    pattern = re.compile("".join(f"({symbol}*)" for symbol in order))
    return lambda w: bool((found := pattern.fullmatch(w)) and test(*map(len, found.groups())))


def counts(test):
    return lambda w: test(w.count("a"), w.count("b"))


RELATIONS = {
    "n = m": lambda n, m: n == m, "n != m": lambda n, m: n != m, "n > m": lambda n, m: n > m,
    "n < m": lambda n, m: n < m, "n >= m": lambda n, m: n >= m, "n <= m": lambda n, m: n <= m,
    "n = 2m": lambda n, m: n == 2 * m, "m = 2n": lambda n, m: m == 2 * n,
    "n != 2m": lambda n, m: n != 2 * m, "n = m + 1": lambda n, m: n == m + 1,
    "|n - m| <= 1": lambda n, m: abs(n - m) <= 1,
    "n = m or m mod 3 = 0": lambda n, m: n == m or m % 3 == 0,
    "n = m and n > 0": lambda n, m: n == m > 0, "m = 0": lambda n, m: m == 0}


def in_counts(relation):
    return re.sub(r"(?<![a-z])[nm](?![a-z])", lambda x: "#a(w)" if x[0] == "n" else "#b(w)",
                  relation)


SETS = {
    **{f"{{ a^n b^m : {text} }}": blocks(test) for text, test in RELATIONS.items()},
    **{f"{{ b^n a^m : {text} }}": blocks(test, "ba") for text, test in RELATIONS.items()},
    **{f"{{ w : {in_counts(text)} }}": counts(test) for text, test in RELATIONS.items()},
    "{ w : w = w^R }": lambda w: w == w[::-1],
    "{ w : w is not a palindrome }": lambda w: w != w[::-1],
    "{ w w }": lambda w: w[:len(w) // 2] == w[len(w) // 2:],
    "{ a^n b a^n }": lambda w: w == w[::-1] and w.count("b") == 1,
    "{ (ab)^n b^n }": lambda w: w == "ab" * w.count("a") + "b" * w.count("a"),
    "{ w : #_{aa}(w) = #b(w) }": lambda w: len(re.findall("(?=aa)", w)) == w.count("b"),
    "{ w : |w| is a square }": lambda w: math.isqrt(len(w)) ** 2 == len(w),
    "{ a^n b^m : gcd(n, m) = 1 }": blocks(lambda n, m: math.gcd(n, m) == 1)}


def grade(work, arguments):
    """Each is a set and an answer."""
    names = {text: f"q{i}" for i, text in enumerate(dict(arguments))}
    work.write("ex.json", json.dumps({"exercises": [
        {"id": name, "kind": "nonregular", "alphabet": "ab", "language": {"set": text}}
        for text, name in names.items()]}))
    work.write("class.jsonl", "".join(
        json.dumps({"student": f"s{i:03}", "answers": {names[text]: answer}}) + "\n"
        for i, (text, answer) in enumerate(arguments)))
    results = work.grade("class.jsonl", assignment="ex.json").results
    found = [results[f"s{i:03}", names[text]] for i, (text, _) in enumerate(arguments)]
    for result in found[:20]:
        validate("results", {key: result[key] for key in result if key != "student"})
    return found


EXPONENTS = {
    "1": lambda i, j: 1, "n": lambda n, _: n, "n+1": lambda n, _: n + 1, "2n": lambda n, _: 2 * n,
    "n^2": lambda n, _: n * n, "i": lambda i, j: i, "j": lambda i, j: j, "i+1": lambda i, j: i + 1,
    "2i": lambda i, j: 2 * i, "2j": lambda i, j: 2 * j, "j-i": lambda i, j: j - i,
    "2i+1": lambda i, j: 2 * i + 1, "i/2": lambda i, j: i // 2, "i mod 7": lambda i, j: i % 7}


def spell(runs, i, j=0):
    return "".join(unit * EXPONENTS[exponent](i, j) for unit, exponent in runs)


def random_fooling_set(rng):
    def runs(exponents):
        chosen = [(rng.choice(["a", "a", "b", "b", "ab"]), rng.choice(exponents))]
        if rng.random() < 0.4:
            chosen.insert(rng.randrange(2), (rng.choice("ab"), rng.choice(["1", *exponents])))
        return chosen

    return (rng.choice(list(SETS)), runs(["n", "n", "n+1", "2n", "n^2"]),
            runs(["i", "i", "j", "i+1", "2i", "2j", "j-i", "2i+1", "i/2", "i mod 7"]))


def confused_pairs(text, word, suffix, smaller, largest):
    for i in smaller:
        for j in range(i + 1, largest + 1):
            first, second = (SETS[text](spell(word, n) + spell(suffix, i, j)) for n in (i, j))
            if first == second:
                yield i, j


def test_fooling_sets_agree_with_brute_force(work):
    rng = random.Random(SEED)
    drawn = (random_fooling_set(rng) for _ in itertools.count())
    # Few random ones hold, so half are drawn from those that hold of small pairs.
    likely = (each for each in drawn if not any(confused_pairs(*each, range(3, 6), 8)))
    cases = [*itertools.islice(drawn, 60), *itertools.islice(likely, 60)]
    results = grade(work, [(text, {
        key: " ".join(f"({unit})^({exponent})" for unit, exponent in runs)
        for key, runs in [("fooling_set", word), ("suffix", suffix)]})
        for text, word, suffix in cases])
    for case, result in zip(cases, results):
        text, word, suffix = case
        if result["verdict"] == "correct":
            first = result["from_p"]
            assert not any(confused_pairs(*case, range(first, first + 30), first + 50)), case
        elif result["verdict"] == "incorrect":
            shown = result["refutation"]
            i, j = shown["i"], shown["j"]
            assert i < j and shown["words"] == [spell(word, i), spell(word, j)], case
            assert shown["suffix"] == spell(suffix, i, j), case
            assert len({SETS[text](each + shown["suffix"]) for each in shown["words"]}) == 1, case
            assert any(confused_pairs(*case, range(20, 50), 150)), case
    outcomes = Counter(result.get("assurance", result["verdict"]) for result in results)
    assert outcomes["proved"] >= 40 and outcomes["incorrect"] >= 40, outcomes
    assert outcomes["undecided"] <= 4 and not outcomes["invalid"], outcomes


def words_up_to(length):
    return ["".join(word) for size in range(length + 1)
            for word in itertools.product("ab", repeat=size)]


def mapped(word, images):
    return "".join(images[symbol] for symbol in word)


def sources(word, images):
    """No image is empty, so a word has few sources."""
    if not word:
        yield ""
    for symbol, image in images.items():
        if word.startswith(image):
            yield from (symbol + rest for rest in sources(word[len(image):], images))


def after_step(has, step):
    if isinstance(step, str):
        return (lambda w: not has(w)) if step == "complement" else lambda w: has(w[::-1])
    (name, operand), = step.items()
    if name == "map":
        return lambda w: any(map(has, sources(w, operand)))
    if name == "preimage":
        return lambda w: has(mapped(w, operand))
    join = {"intersect": lambda a, b: a and b, "union": lambda a, b: a or b,
            "minus": lambda a, b: a and not b}[name]
    return lambda w: join(has(w), bool(re.fullmatch(operand, w)))


def random_step(rng):
    regex = rng.choice(["a*b*", "a*b*", "b*a*", "aa*bb*", "a*ba*", "(a|b)*ba(a|b)*", "a*"])
    images = dict(zip("ab", rng.choice([("b", "a"), ("aa", "b"), ("a", "bb"), ("ab", "b")])))
    return rng.choice(["complement", "complement", "reverse", {"intersect": regex},
                       {"intersect": regex}, {"union": regex}, {"minus": regex}, {"map": images},
                       {"preimage": images}])


def test_closure_steps_agree_with_brute_force(work):
    rng = random.Random(SEED)
    short = words_up_to(5)
    samples = {text: set(filter(has, short)) for text, has in SETS.items()}
    cases, wanted = [], Counter({True: 70, False: 50})
    while +wanted:
        text = rng.choice(list(SETS))
        steps = [random_step(rng) for _ in range(rng.randint(1, 3))]
        has = functools.reduce(after_step, steps, SETS[text])
        sample = set(filter(has, short))
        # The nearest set makes the hardest wrong answer.
        gives = min(samples, key=lambda each: len(samples[each] ^ sample))
        if wanted[is_near := samples[gives] == sample] > 0:
            wanted[is_near] -= 1
            cases.append((text, steps, gives, has))
    results = grade(work, [(text, {"closure": steps, "gives": gives})
                           for text, steps, gives, _ in cases])
    outcomes, longer = Counter(), words_up_to(10)
    for (*case, has), result in zip(cases, results):
        stated = SETS[case[2]]
        if shown := result.get("refutation"):
            word, is_from_steps = shown["word"], shown["only_in"] == "steps"
            assert (has(word), stated(word)) == (is_from_steps, not is_from_steps), case
            outcomes["refuted"] += 1
        elif said := [m["text"] for m in result["messages"] if m["code"] == "steps"]:
            assert all(has(word) == stated(word) for word in longer), case
            outcomes["checked" if "not covered" in said[0] else "proved"] += 1
    assert outcomes["refuted"] >= 50 and outcomes["proved"] >= 40, outcomes
    assert outcomes.total() >= len(cases) - 4, outcomes


def is_prime(n):
    return n > 1 and all(n % d for d in range(2, math.isqrt(n) + 1))


CURVED = {
    "n is prime": lambda n, m: is_prime(n), "n is not prime": lambda n, m: not is_prime(n),
    "n + m is prime": lambda n, m: is_prime(n + m), "n != m": lambda n, m: n != m,
    "n is a square": lambda n, m: math.isqrt(n) ** 2 == n, "m = n^2": lambda n, m: m == n * n,
    "n = m^2": lambda n, m: n == m * m, "n >= m^2": lambda n, m: n >= m * m,
    "n is a power of 2": lambda n, m: n.bit_count() == 1, "n = 2^m": lambda n, m: n == 2 ** m,
    "n m is a square": lambda n, m: math.isqrt(n * m) ** 2 == n * m,
    "m divides n": lambda n, m: n % m == 0, "n divides m": lambda n, m: n > 0 and m % n == 0,
    "gcd(n, m) = 1": lambda n, m: math.gcd(n, m) == 1,
    "n mod 6 != m mod 6": lambda n, m: (n - m) % 6}
TERMS = {
    "p": lambda p: p, "p+1": lambda p: p + 1, "2p": lambda p: 2 * p, "p^2": lambda p: p * p,
    "(p+1)^2": lambda p: (p + 1) ** 2, "2^p": lambda p: 2 ** p, "p!": math.factorial,
    "p+p!": lambda p: p + math.factorial(p),
    "q": lambda p: next(filter(is_prime, itertools.count(p)))}
COPIES = {
    "0": lambda p, n, y: 0, "2": lambda p, n, y: 2, "3": lambda p, n, y: 3,
    "p+1": lambda p, n, y: p + 1, "p!/|y|+1": lambda p, n, y: math.factorial(p) // y + 1,
    "|y|+1": lambda p, n, y: y + 1, "(N)+1": lambda p, n, y: n + 1}


def proof_fails(condition, first, second, copies, p):
    """The word is a^n b^m with n >= p, so y is a's and only the counts matter."""
    has, n, m = CURVED[condition], TERMS[first](p), TERMS[second](p)
    return not has(n, m) or any(has(n + (COPIES[copies](p, n, y) - 1) * y, m)
                                for y in range(1, p + 1))


def test_what_the_lemmas_prove_is_true(work):
    """A false lemma would show in a proof that fails only now and then."""
    rng = random.Random(SEED)
    cases = {0: [], 1: []}
    while len(cases[0]) < 20 or len(cases[1]) < 20:
        case = [rng.choice(list(choices)) for choices in (CURVED, TERMS, TERMS, COPIES)]
        if case[0] != "n = 2^m" or "!" not in case[2]:
            failures = sum(proof_fails(*case, p) for p in range(4, 10))
            cases.get(math.ceil(failures / 5), []).append(case)
    chosen = cases[0][:20] + cases[1][:20]
    results = grade(work, [(f"{{ a^n b^m : {condition} }}", {
        "word": f"a^({first}) b^({second})", "i": copies.replace("N", first)})
        for condition, first, second, copies in chosen])
    for case, result in zip(chosen, results):
        if result["verdict"] == "correct":
            assert not any(proof_fails(*case, p) for p in range(result["from_p"], 12)), case
        elif result["verdict"] == "incorrect" and (p := result["refutation"]["p"]) < 12:
            assert proof_fails(*case, p), case
    outcomes = Counter(result.get("assurance", result["verdict"]) for result in results)
    assert outcomes["proved"] >= 5 and outcomes["incorrect"] >= 5, outcomes
