"""Seeded pairs of a reference regex and an answer over {a, b}, in which + repeats."""

import random
from collections.abc import Iterator

Pair = tuple[str, str]
# A letter, or an operator followed by its operands.
Tree = tuple[str, tuple["Tree", ...]]

A: Tree = ("a", ())
B: Tree = ("b", ())


def node(op: str, *operands: Tree) -> Tree:
    return (op, operands)


def text(tree: Tree, binding: int = 0) -> str:
    op, operands = tree
    if not operands:
        return op
    own = {"|": 0, ".": 1}.get(op, 2)
    if own == 2:
        written = text(operands[0], 3) + op
    else:
        written = op.strip(".").join(text(operand, own) for operand in operands)
    return f"({written})" if own < binding else written


def random_tree(rng: random.Random, leaves: int) -> Tree:
    if leaves == 1:
        tree = rng.choice([A, B, node("|", A, B)])
    else:
        left = rng.randint(1, leaves - 1)
        tree = node(rng.choice("..|"), random_tree(rng, left), random_tree(rng, leaves - left))
    return node(rng.choice("***+?"), tree) if rng.random() < 0.35 else tree


def altered(rng: random.Random, tree: Tree, keep_language: bool) -> Tree:
    """Rewrites one subtree by a law, or makes a slip in it."""
    op, operands = tree
    if operands and rng.random() < 0.7:
        at = rng.randrange(len(operands))
        changed = altered(rng, operands[at], keep_language)
        return node(op, *operands[:at], changed, *operands[at + 1:])
    if not keep_language:
        return rng.choice([node("*", tree), node(".", tree, B), A, *operands])
    if op == "*":
        return rng.choice([node(".", tree, tree), node("?", node("+", *operands)),
                           node("?", node(".", *operands, tree))])
    if op == "+":
        return node(".", *operands, node("*", *operands))
    return node("|", *reversed(operands)) if op == "|" else node("|", tree, tree)


def textbook_class(answers: int) -> Iterator[Pair]:
    """Twenty exercises with distinct answers of 10 to 70 characters, some of them wrong."""
    rng = random.Random(1)
    for _ in range(20):
        reference = random_tree(rng, 5)
        seen: set[str] = set()
        while len(seen) < answers // 20:
            tree = reference
            for _ in range(rng.randint(2, 9)):
                tree = altered(rng, tree, rng.random() < 0.85)
            answer = text(tree)
            if 10 <= len(answer) <= 70 and answer not in seen:
                seen.add(answer)
                yield text(reference), answer


def far_from_the_end(n: int, equal: bool) -> Pair:
    """The language's DFA has 2^(n+1) states."""
    return "(a|b)*a" + "(a|b)" * n, "(a*b*)*a" + "(a|b)" * (n if equal else n - 1)


def equal_far_apart(n: int) -> Pair:
    """Two equal symbols n + 1 apart, with the gap cut differently on the two sides."""
    def language(gap: str) -> str:
        return f"(a|b)*(a{gap}a|b{gap}b)(a|b)*"
    return language("(a|b)" * n), language("(aa|ab|ba|bb)" * (n // 2))


def multiples(k: int) -> Pair:
    """Binary multiples of k, from two orders of state elimination that give long regexes."""
    rng = random.Random(k)
    found = set()
    for _ in range(200):
        label: dict[tuple[int, int], str] = {}
        for state in range(k):
            label[state, 2 * state % k] = "a"
            label[state, (2 * state + 1) % k] = "b"
        for gone in rng.sample(range(1, k), k - 1):
            loop = f"({label.pop((gone, gone))})*" if (gone, gone) in label else ""
            entering = {i: label.pop((i, gone)) for i in range(k) if (i, gone) in label}
            leaving = {j: label.pop((gone, j)) for j in range(k) if (gone, j) in label}
            for i, first in entering.items():
                for j, last in leaving.items():
                    path = first + loop + last
                    label[i, j] = f"({label[i, j]}|{path})" if (i, j) in label else path
        found.add(label[0, 0] + "*")
    longest = sorted((regex for regex in found if len(regex) <= 50_000), key=lambda r: (-len(r), r))
    return longest[0], longest[1]


SLY_PROOFS = [
    ("{ a^(2^n) }", "{word: a^(2^p), i: 2^p/p+1}"),
    ("{ a^n : n is prime }", "{word: a^q, i: [0, 2, 3, 4, 5, 6]}"),
    ("{ a^n b^n : n is not a power of 3 }", "{word: a^p b^p, i: 2}"),
    ("{ a^n b^m : n = m or m = k! }", "{word: a^p b^p, i: 2}"),
    ("{ a^n b^m : n = m or ((n-m) mod 11 = 0 and (n-m) mod 13 = 0) }", "{word: a^q b^q, i: 2}"),
    ("{ a^n b^m : n = m or n/20 > 20 or m/20 > 20 }", "{word: a^q b^q, i: 2}"),
    ("{ a^n b^n }", "{word: a^p b^p, i: 2, x: a^k, y: a^m, z: a^(p-k-m) b^p, where: k*m <= 40p}")]
