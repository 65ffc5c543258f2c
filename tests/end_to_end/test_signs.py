"""Every spelling in the manual's table, in every reader that knows its sign."""

import json
import re

import pytest
from conftest import ROOT

ROWS = [[re.findall("`(.*?)`", cell.replace("\1", "|")) for cell in line.split("|")]
        for line in (ROOT / "docs/signs.md").read_text().replace("\\|", "\1").splitlines()
        if line.startswith("| `")]
FIRM = {row[1][0]: row[1] + row[3] + row[4] + row[5] for row in ROWS}
LOOSE = {row[1][0]: row[6] for row in ROWS}

NFA = "a b ε\n-> p p - q\n* q - q -"
DFA = "a b\n->* p q p\nq p q"
ANBN = {"set": "{ a^n b^n }"}
SAME = {"set": "{ w : #a(w) = #b(w) }"}


def exercise(kind, language, **others):
    """A text is a regex."""
    return {"kind": kind, "alphabet": "ab",
            "language": {"regex": language} if isinstance(language, str) else language, **others}


def tikz(label):
    return ("\\begin{tikzpicture}\\node[state,initial] (p) {p}; \\node[state,accepting] (q) {q};"
            f"\\path (p) edge node {{${label}$}} (q);\\end{{tikzpicture}}")


def arrows(label, language):
    """One arrow with that label, in each format."""
    nfa = exercise("nfa", language)
    quoted = json.dumps(label.replace("◊", "@@"), ensure_ascii=False).replace("@@", "◊◊")
    return [(nfa, text) for text in [
        f"start: p\naccept: q\np -> q: {label}", tikz(label),
        f'digraph {{ s [shape=point]; q [shape=doublecircle]; s -> p; p -> q [label="{label}"] }}',
        f"stateDiagram-v2\n[*] --> p\np --> q: {label}\nq --> [*]",
        f'{{"start": "p", "accept": ["q"], "transitions": [["p", {quoted}, "q"]]}}']]


def construction(text, operation="same"):
    language = {"reverse": {"reverse": "L"}} if operation == "same" else {operation: "L"}
    return exercise("construction", language, given="dfa"), text


def accepting(text, operation="same"):
    return construction(f"Q' = Q\ns' = s\nF' = {text}\nδ'(q, x) = δ(q, x)", operation)


def a_set(text, regex):
    """Here the spelling is in the key."""
    return exercise("regex", {"set": text}), regex


def proof(text, language=None):
    return exercise("nonregular", language or ANBN, prose="grade"), text


def prose(empty="|y| > 0", bound="|xy| ≤ p", outside="∉"):
    return proof("Let p be the pumping length. Choose w = a^p b^p. Then w = xyz with "
                 f"{empty} and {bound}. Take i = 2. Then xy^2z {outside} L, a contradiction.")


def elimination(regex):
    return exercise("elimination", {"automaton": "a b\n->* p p p"}), (
        f"remove p\nstart -> accept: {regex}\nregex: {regex}")


TRACE = exercise("trace", {"automaton": DFA}, word="a")
STAR = ("Q' = Q ∪ {new}\ns' = new\nF' = F ∪ {new}\nδ'(new, ◊ ) = {s}\nδ'(q, x) = {δ(q, x)}\n"
        "δ'(q, ◊ ) = {s} if q ∈ F")

# Each answer is right, with ◊ for the sign and ◊◊ for the sign inside a JSON string.
LOOSE_TOO = {
    "ε": [(exercise("regex", "a?b"), "(a| ◊ )b"), (exercise("nfa", "a*b*"), NFA.replace("ε", "◊")),
          (exercise("nfa", "ε"), "start: p\naccept: q\nδ(p, ◊ ) = q\nδ(p, a) = ∅"),
          (exercise("words", "a*", out=1), "in: ◊ , a\nout: b")],
    "∅": [(exercise("regex", "a"), "a|b ◊"), (exercise("nfa", "a*"), "a b\n->* p p ◊")],
    "∪": [(exercise("regex", "a|b"), "a ◊ b")],
    "·": [(exercise("regex", "ab"), "a ◊ b")],
}
CASES = {
    "ε": [*arrows("◊", "ε"), (TRACE, "(p, a) ⊢ (q, ◊ )"), (exercise("classes", "aΣ*"), "◊ , a, b"),
          (exercise("epsilon-closure", {"automaton": NFA}), "δ*(p, ◊ ) = {p, q}\nδ*(q, ◊ ) = {q}"),
          (exercise("decomposition", "a*", word="aa", p=1), "x: ◊\ny: a\nz: a"),
          (exercise("simplify", "a|ε|a", max_size=3), "= a | ◊"), elimination("(a|b| ◊ )*"),
          a_set("{ w : w = ◊ }", "ε"), a_set("{ a^n ◊ b }", "a*b"), prose(empty="y ≠ ◊ "),
          construction(STAR, "star"),
          ({"kind": "law", "left": "R + ε", "right": "R"}, "false; R = a; word = ◊"),
          ({"kind": "law", "left": "RS", "right": "R + RS"}, "false; R = ◊ ; S = a"),
          (exercise("nonregular", {"set": "{ a^n c b^n }"}, alphabet="abc"),
           "closure: map a -> a\ngives: '{ a^n c b^n }'\nword: a^p c ◊ b^p\ni: 2"),
          (exercise("nonregular", {"set": "{ a^n c b^n }"}, alphabet="abc"),
           "closure: [{map: {c: '◊'}}]\ngives: '{ a^n b^n }'\nword: a^p b^p\ni: 2")],
    "∅": [(exercise("trace", {"automaton": NFA}, word="ba"), "{p,q} -b-> {q} -a-> ◊"),
          (exercise("subset", {"automaton": NFA}),
           "a b\n->* {p,q} {p,q} {q}\n* {q} ◊ {q}\n◊ ◊ ◊"),
          elimination("(a|b| ◊ )*"), accepting("F ∪ ◊"), a_set("{ a^n : a^n in (a|b ◊ ) }", "a")],
    "Σ": [(exercise("regex", "a|b"), "◊"), *arrows("◊", "a|b"), elimination("◊ *"),
          a_set("{ w in ◊ * : |w| = 1 }", "a|b"), a_set("{ a w : w in ◊ * }", "aΣ*"),
          construction("Q' = Q\ns' = s\nF' = F\nδ'(q, x) = δ(q, x) for x ∈ ◊")],
    "δ": [(exercise("nfa", "a"), "start: p\naccept: q\n◊(p, a) = q\n◊(p, b) = ∅"),
          (exercise("nfa", "a"), "◊ a b\n-> p q -\n* q - -"), (TRACE, "◊(p, a) = q"),
          construction("Q' = Q\ns' = s\nF' = F\n◊'(q, x) = ◊(q, x)")],
    "∪": [*arrows("a ◊ b", "a|b"), elimination("(a ◊ b)*"), accepting("F ◊ F"),
          a_set("{ a^n } ◊ { b }", "a*|b"),
          (exercise("trace", {"automaton": NFA}, word="a"), "{p,q} -a-> {p} ◊ {q}"),
          proof("closure: ◊ ba\ngives: '{ a^n b^n } ◊ { ba }'\nword: a^p b^p\ni: 2")],
    "∩": [a_set("{ a^n b^m } ◊ { b^n }", "b*"), accepting("F ◊ Q"),
          proof("closure: ◊ a*b*\ngives: '{ a^n b^n }'\nword: a^p b^p\ni: 2", SAME)],
    "∖": [*arrows("Σ ◊ b", "a"), a_set("{ a^n } ◊ { a }", "ε|aaa*"), accepting("Q ◊ F", "not"),
          proof("closure: ◊ Σ*baΣ*\ngives: '{ a^n b^n }'\nword: a^p b^p\ni: 2", SAME)],
    "*": [(exercise("regex", "a*"), "a◊"), (exercise("regex", "a*"), "a^{◊}"),
          (exercise("nfa", "a"), "a b\n-> p q -\n◊ q - -"), elimination("(a|b)◊"),
          a_set("{ w in Σ^◊ : |w| = 1 }", "a|b"),
          construction("Q' = Q\ns' = s\nF' = F\nδ'(q, x) = δ^◊(q, x)"),
          construction("Q' = Q\ns' = s\nF' = F\nδ'(q, x) = δ◊(q, x)")],
    "·": [elimination("(a|b)* ◊ (a|b)*"),
          a_set("{ a^n ◊ b }", "a*b"), proof("word: a^p ◊ b^p\ni: 2"),
          accepting("{ q : δ*(q, ε ◊ ε) ∈ F }")],
    "×": [a_set("{ a^(2 ◊ n) }", "(aa)*"),
          construction("Q' = Q ◊ {0}\ns' = (s, 0)\nF' = F ◊ {0}\nδ'((q, 0), x) = (δ(q, x), 0)")],
    "|": [(exercise("regex", "a|b"), "a ◊ b"), *arrows("a ◊ b", "a|b"), elimination("(a ◊ b)*"),
          a_set("{ a^n ◊ n > 0 }", "aa*"), accepting("{ q ◊ q ∈ F }")],
    "→": [(exercise("nfa", "a"), "a b\n◊ p q -\n* q - -"), (TRACE, "p ◊ q"),
          (exercise("nfa", "a"), "start: p\naccept: q\np ◊ q: a"),
          (exercise("regex", "ab"), "A ◊ a\nAb"), a_set("{ a^n : n > 0 ◊ n = 2 }", "ε|aa"),
          construction("Q' = Q\ns' = s\nF' = F\nδ': Q × Σ ◊ Q\nδ'(q, x) = δ(q, x)"),
          (exercise("nonregular", {"set": "{ a^n c b^n }"}, alphabet="abc"),
           "closure: map c ◊ ε\ngives: '{ a^n b^n }'\nword: a^p b^p\ni: 2")],
    "⇒": [(exercise("nfa", "a"), "start: p\naccept: q\np ◊ q: a"), (TRACE, "p ◊ q"),
          a_set("{ a^n : n > 0 ◊ n = 2 }", "ε|aa"), accepting("{ q : q ∈ Q ◊ q ∈ F }")],
    "⊢": [(TRACE, "(p, a) ◊ (q, ε)")],
    "∈": [(exercise("words", "a*", **{"in": 1, "out": 1}), "a ◊ L\nb ∉ L"),
          a_set("{ w : w ◊ a* }", "a*"), accepting("{ q : q ◊ F }")],
    "∉": [(exercise("words", "a*", **{"in": 1, "out": 1}), "a ∈ L\nb ◊ L"), prose(outside="◊"),
          a_set("{ w : w ◊ a* }", "Σ*bΣ*"), accepting("{ q : q ◊ F }", "not")],
    "⊆": [accepting("{ q : {q} ◊ F }")],
    "≠": [a_set("{ a^n : n ◊ 0 }", "aa*"), a_set("{ w : w ◊ ε }", "ΣΣ*"), prose(empty="y ◊ ε"),
          accepting("{ q : {q} ∩ F ◊ ∅ }"), proof("word: a^p b^p\ni: any i ◊ 1")],
    "≤": [a_set("{ a^n : n ◊ 1 }", "a?"), prose(bound="|xy| ◊ p"),
          accepting("{ q : 1 ◊ |{q} ∩ F| }")],
    "≥": [a_set("{ a^n : n ◊ 1 }", "aa*"), prose(empty="|y| ◊ 1"),
          accepting("{ q : |{q} ∩ F| ◊ 1 }")],
    "∧": [a_set("{ a^n : n > 0 ◊ n < 2 }", "a"), accepting("{ q : q ∈ F ◊ q ∈ Q }")],
    "∨": [a_set("{ a^n : n = 0 ◊ n = 1 }", "a?"), accepting("{ q : q ∈ F ◊ q ∉ Q }")],
    "¬": [a_set("{ a^n : ◊ (n = 0) }", "aa*"), accepting("{ q : ◊ (q ∈ F) }", "not")],
    "∃": [a_set("{ a^n : ◊ k: n = 2k }", "(aa)*"), accepting("{ q : ◊ r ∈ F: q = r }")],
    "∀": [accepting("{ q : ◊ r ∈ F: q ≠ r }", "not")],
}


def test_every_sign_is_tried():
    assert list(CASES) == list(FIRM)
    assert list(LOOSE_TOO) == [sign for sign in LOOSE if LOOSE[sign]]


@pytest.mark.parametrize("spec, answer, spellings", [
    pytest.param(*case, FIRM[sign] + (LOOSE[sign] if cases is LOOSE_TOO else []),
                 id=f"{'loose-' * (cases is LOOSE_TOO)}U+{ord(sign):04X}-{number}")
    for cases in (CASES, LOOSE_TOO) for sign in cases for number, case in enumerate(cases[sign])])
def test_every_spelling_works(work, spec, answer, spellings):
    exercises, answers = [], {}
    for number, spelling in enumerate(spellings):
        escaped = json.dumps(spelling, ensure_ascii=False)[1:-1]
        exercises.append(json.dumps({"id": f"q{number}", **spec}, ensure_ascii=False)
                         .replace("◊", escaped))
        answers[f"q{number}"] = answer.replace("◊◊", escaped).replace("◊", spelling)
    work.write("hw.json", '{"exercises": [\n' + ",\n".join(exercises) + "]}")
    work.write("class.jsonl", json.dumps({"student": "s001", "answers": answers}))
    graded = work.grade("class.jsonl", assignment="hw.json")
    misses = [f"{spelling}: {graded.text('s001', id)}" for spelling, id in zip(spellings, answers)
              if graded.results["s001", id]["verdict"] != "correct"]
    assert not misses, "\n".join([repr(answer), *misses])
