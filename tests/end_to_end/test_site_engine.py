"""The WebAssembly engine, in a site's own worker, against the program."""

import json
import os
import re

import bank
import pytest
import yaml
from conftest import ROOT, SANITIZED, write_site
from test_answers import GROUPS

pytestmark = pytest.mark.skipif(SANITIZED, reason="sanitizers do not reach into WebAssembly")

ASK_ALL = """
const [requests] = arguments;
const script = new Blob([`(${myhillWorker})()`], { type: "text/javascript" });
const worker = new Worker(URL.createObjectURL(script));
worker.postMessage(myhillBinary);
const ids = myhillSite.listing.exercises.map(({ id }) => id);
window.replies = [];
worker.onmessage = ({ data }) => replies.push(data);
for (const [id, answer] of requests)
  worker.postMessage({ route: "check", compiled: myhillSite.compiled[ids.indexOf(id)], answer });
"""
WITHOUT_Z3 = {**os.environ, "MYHILL_Z3": "/nonexistent"}
# Each takes another way through the compiler.
COMPILED = """\
defaults: {alphabet: ab, feedback: hint, scoring: partial}
languages:
  even: {count: {of: a, mod: 2, is: 0}}
  D: {automaton: {start: p, accept: q, transitions: {p: {a: q, ε: q}, q: {b: p}}}}
  same: {set: "{ w : #a(w) = #b(w) }"}
  after: {concat: [L, even]}
exercises:
  - {id: named, kind: dfa, language: {all: [even, {not: {ends_with: b}}]}}
  - {id: file, kind: regex, language: {file: key.txt},
     mistakes: [{answer: a*, hint: Add b., credit: 0.1}, {answer: "(", hint: Unreadable.}]}
  - {id: given, kind: nfa, epsilon: false, language: D}
  - {id: quiet, kind: regex, language: even, feedback: verdict, scoring: all-or-nothing,
     mistakes: [{answer: a, hint: No.}]}
  - {id: large, kind: nfa, language: {symbol_at: {position: -25, is: a}}}
  - {id: sets, kind: nonregular, language: {all: [same, {regex: a*b*}]}, known: [same]}
  - {id: disguise, kind: classify, language: {set: "{ u v : |u| = |v| }"}, equals: {regex: (ΣΣ)*}}
  - {id: operand, kind: construction, language: after}
  - {id: piece, kind: construction, language: {set: "{ x : x y in L and y in even }"}}
  - {id: wider, kind: construction, alphabet: abc,
     language: {image: {of: {concat: [{regex: ab}, L]}, map: {c: ε}}}}
  - {id: signs, kind: dfa, alphabet: [a, "#", "|", ",", "-"], language: {length: {min: 2}},
     mistakes: [{answer: a, hint: Too short.}]}
  - {id: none, kind: choice, options: [B, A], answer: []}
  - {id: one, kind: choice, options: [yes, no], answer: no}
  - {id: forked, kind: regex, language: {regex: a+b*}}
  - {id: halves, kind: nonregular, language: {set: "{ a^n b^m : m = 2(n/2) }"}}
  - {id: numeral, kind: regex, alphabet: ab, language: {preimage: {map: {a: 0, b: 1},
     of: {number: {base: 2, mod: 2, is: 0}}, alphabet: "01"}}}
  - {id: length, kind: pumping-length, language: {regex: ab*}}
"""
SAME_NFA = "Q' = Q\ns' = s\nF' = F\nδ'(q, x) = δ(q, x)"
ANSWERS = ["a*", "a*b", "a", "(ΣΣ)*", "a b\n->* p q p\nq p -", "{word: a^p b^p, i: 2}", SAME_NFA,
           "(B)", "none", "aa*b*", "Σ*a", "2", str(2**32 + 2)]


def in_the_browser(work, page, assignment, requests):
    page.driver.get(write_site(assignment, work.path / "site"))
    page.driver.execute_script(ASK_ALL, requests)
    page.wait(lambda: page.driver.execute_script("return replies.length") == len(requests), 900)
    return page.driver.execute_script("return replies")


def by_the_program(work, assignment, requests, **options):
    work.write("class.jsonl", "".join(
        json.dumps({"student": f"s{number:05}", "answers": {exercise: answer}}) + "\n"
        for number, (exercise, answer) in enumerate(requests)))
    results = work.grade("class.jsonl", "--invalid", "zero", assignment=assignment,
                         **options).results
    return [results[f"s{number:05}", exercise] for number, (exercise, _) in enumerate(requests)]


def whole(result):
    """All but the places, which name the answer's file, and what only a page is told."""
    fields = {key: value for key, value in result.items()
              if key not in ("student", "automata", "wrong_cells", "blank_cells")}
    return fields | {"messages": [
        (said["code"], said["text"].split(": ", 1)[1] if "line" in said else said["text"])
        for said in result.get("messages", [])]}


def outcome(result):
    """A site has no solver, so what the program proves is only checked there."""
    mark = result.get("suggestion", result) if "assurance" in result else result
    return [mark["verdict"], mark["score"], result["counterexamples"], result.get("refutation")]


def assert_alike(requests, ours, theirs, view):
    differences = [f"{request}\n  browser: {view(one)}\n  program: {view(other)}"
                   for request, one, other in zip(requests, ours, theirs, strict=True)
                   if view(one) != view(other)]
    assert not differences, "\n".join(differences)


def keys_of_the_bank():
    for path, spec in bank.exercises():
        for text, verdict in [] if "vary" in spec else bank.keys_of(spec):
            yield (spec.get("id", path.stem), text), verdict


def test_every_solution_and_mistake_of_the_bank_gets_the_programs_result(work, page):
    requests, labels = zip(*keys_of_the_bank())
    ours = in_the_browser(work, page, ROOT / "exercises", requests)
    theirs = by_the_program(work, ROOT / "exercises", requests)
    assert len(requests) > 500 and [outcome(result)[0] for result in theirs] == list(labels)
    assert_alike(requests, ours, theirs, outcome)
    assert {(one.get("assurance"), other.get("assurance")) for one, other in zip(ours, theirs)} == {
        (None, None), ("checked", "checked"), ("checked", "proved")}
    unproved = by_the_program(work, ROOT / "exercises", requests, env=WITHOUT_Z3)
    assert_alike(requests, ours, unproved, whole)


def test_hurried_answers_in_every_format_are_read_as_the_program_reads_them(work, page):
    requests = []
    for number, (_, spec, answers) in enumerate(GROUPS):
        work.write(f"specs/ex{number}.yaml", re.sub(r"\bid: [^,]*", f"id: ex{number}", spec))
        # Without z3 a proof takes long, and the bank has many.
        every = 4 if re.search("nonregular|classify", spec) else 1
        requests += [(f"ex{number}", answer) for _, answer, _ in answers[::every]]
    ours = in_the_browser(work, page, work.path / "specs", requests)
    theirs = by_the_program(work, "specs", requests, env=WITHOUT_Z3)
    assert len(requests) > 800
    assert_alike(requests, ours, theirs, whole)


def test_an_exercise_means_the_same_once_it_is_compiled(work, page):
    work.write("key.txt", "a*b")
    ids = [each["id"] for each in yaml.safe_load(COMPILED)["exercises"]]
    requests = [(exercise, answer) for exercise in ids for answer in ANSWERS]
    ours = in_the_browser(work, page, work.write("hw.yaml", COMPILED), requests)
    theirs = by_the_program(work, "hw.yaml", requests, env=WITHOUT_Z3)
    assert_alike(requests, ours, theirs, whole)
    assert {result["verdict"] for result in ours} >= {"correct", "incorrect", "invalid"}
