"""A class as Canvas gives it, with essays, proofs, reasons, automata and scans."""

import random
import struct
import zlib

from downloads import sheet

SPEC = r"""
title: Sheet 4
defaults: {alphabet: [a, b], scoring: partial, feedback: hint}
exercises:
  - id: q1
    title: An even number of a's
    kind: dfa
    prompt: >
      Give a DFA for $\{w : |w|_a \text{ is even}\}$.
    language: even-as
    points: 2
  - id: q2
    kind: choice
    prompt: Every subset of a regular language is regular. **Decide, and justify.**
    options: ["True", "False"]
    answer: B
    reason: {points: 2}
    rubric:
      - {text: Gives a regular language, points: 1}
      - {text: Gives a subset that is not regular, points: 1}
  - id: q3
    kind: essay
    prompt: Why does swapping the accepting states of an NFA not give the complement?
    points: 4
    solutions: ['A word may have one run that accepts and one that fails, so $w \in L(N)$ stays.']
    rubric:
      - {text: Speaks of several runs, points: 2}
      - {text: Gives an example, points: 2}
  - id: q4
    kind: nonregular
    prompt: >
      Show that $\{a^n b^n : n \ge 0\}$ is not regular.
    language: {set: "{ a^n b^n }"}
    points: 3
  - {id: q5, kind: regex, prompt: The words that end in ab., language: {ends_with: ab}, bonus: true}
"""

SENTENCES = [
    "An NFA accepts a word as soon as one of its runs ends in an accepting state",
    "After the swap the same word may still have such a run, since another run used to fail",
    "So the word lies in both languages, which cannot happen for a language and its complement",
    "A run may also get stuck halfway, and then the word is rejected before and after",
    "In a DFA there is exactly one run for each word, and that is why the trick works there"]


def png(width=600, height=400, seed=0):
    """Ruled paper, with strokes that differ by the seed."""
    rng = random.Random(seed)

    def chunk(name, body):
        return (struct.pack(">I", len(body)) + name + body
                + struct.pack(">I", zlib.crc32(name + body)))

    rows = b"".join(b"\0" + (rng.randbytes(width) if 20 < y % 50 < 30 else b"\xf8" * width)
                    for y in range(height))
    return (b"\x89PNG\r\n\x1a\n"
            + chunk(b"IHDR", struct.pack(">IIBBBBB", width, height, 8, 0, 0, 0, 0))
            + chunk(b"IDAT", zlib.compress(rows)) + chunk(b"IEND", b""))


def pdf(text):
    content = f"BT /F1 24 Tf 60 700 Td ({text}) Tj ET"
    objects = ["<</Type/Catalog/Pages 2 0 R>>", "<</Type/Pages/Kids[3 0 R]/Count 1>>",
               "<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R/Resources"
               "<</Font<</F1<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>>",
               f"<</Length {len(content)}>>\nstream\n{content}\nendstream"]
    body, places = "%PDF-1.4\n", ""
    for number, each in enumerate(objects, 1):
        places += f"{len(body):010} 00000 n \n"
        body += f"{number} 0 obj\n{each}\nendobj\n"
    return (f"{body}xref\n0 5\n0000000000 65535 f \n{places}trailer\n<</Size 5/Root 1 0 R>>\n"
            f"startxref\n{len(body)}\n%%EOF\n").encode()


def essay(n):
    rng = random.Random(n)
    return "\n\n".join(". ".join(rng.sample(SENTENCES, 3)) + "." for _ in range(2)) + (
        f"\n\nFor instance, $w = a^{{{n}}}$ has $\\hat\\delta(q_0, w) \\cap F \\neq \\emptyset$.\n")


def files_of(n):
    if n % 20 == 7:
        return {"homework.pdf": pdf(f"All my answers, number {n}")}
    return {
        "q1.txt": ["a b\n->*e o e\no e o", "a b\n->*e o e\no e e", "a b\n->*p q p\nq p q"][n % 3],
        "q2.txt": [f"False. The language Σ* is regular, but a^n b^n with n > {n} is not.",
                   f"True, because a subset has fewer words than the {n} before.", "B",
                   f"B\n\nReason: take the primes above {n} inside $a^*$."][n % 4],
        **({"q3.png": png(seed=n)} if n % 10 == 3 else {"q3.md": essay(n)}),
        "q4.txt": ["{word: a^p b^p, i: 2}", "{word: a^p b^p, i: 1}",
                   f"A machine cannot count beyond its {n} states, so it is not regular."][n % 3],
        "q5.txt": ["(a|b)*ab", "(a|b)*b", f"(a|b)*ab or the empty word{' ' * n}.", "(a|b*ab",
                   "(a|b)*ab"][n % 5]}


def write_trial_class(work, size):
    """Gives the words that grade it."""
    work.write("hw.yaml", SPEC)
    for n in range(1, size + 1):
        for name, content in files_of(n).items():
            work.write(f"class/name{n:03}{'_LATE' * (n % 25 == 4)}_{300 + n}_{9000 + n}_{name}",
                       content)
    work.write("book.csv", sheet(
        [["Student", "ID", "SIS Login ID", "Section", "Sheet 4 (7)"],
         ["Points Possible", "", "", "", "12"]]
        + [[f"Name{n:03}", 300 + n, f"s{n:03}", "A", ""] for n in range(1, size + 1)]))
    return ["class", "--roster", "book.csv", "--canvas-gradebook", "book.csv", "--out", "out"]
