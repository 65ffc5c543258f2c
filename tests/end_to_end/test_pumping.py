import json
import os
import shutil
from urllib.request import urlopen

from conftest import MYHILL, ROOT
from test_schemas import validate
from load import serving

ANBN = ROOT / "exercises/pumping/anbn.yaml"


def test_results_carry_the_assurance_or_the_refutation(work):
    right = work.json("check", ANBN, "{word: a^p b^p, i: 2}")
    assert (right["assurance"], right["from_p"]) == ("proved", 1)
    wrong = work.json("check", ANBN, "{word: a^p b^p, i: 1}", status=1)
    assert wrong["refutation"] == {
        "reason": "pumps", "p": 1, "word": "ab", "x": "", "y": "a", "z": "b", "i": 1}
    validate("results", right)
    validate("results", wrong)


def write_class(work, proofs):
    work.write("class.jsonl", "\n".join(
        json.dumps({"student": f"s{i:03}", "answers": {"anbn": proof}})
        for i, proof in enumerate(proofs)))


def test_without_z3_it_says_so_once_and_only_checks(work):
    write_class(work, ["{word: a^p b^p, i: 2}", "{word: a^p b^p, i: 0}"])
    done = work.run("grade", ANBN, "class.jsonl", "--format", "json",
                    env={**os.environ, "PATH": str(work.path)})
    assert done.stderr.count("z3 is not installed") == 1
    for result in json.loads(done.stdout)["results"]:
        assert result["assurance"] == "checked" and result["up_to_p"] >= 48


def test_each_distinct_proof_is_solved_once(work):
    work.write("z3", f'#!/bin/sh\necho >> calls\nexec {shutil.which("z3")} "$@"\n').chmod(0o755)

    def solver_calls(proofs):
        write_class(work, proofs)
        work.write("calls", "")
        work.run("grade", ANBN, "class.jsonl", env={**os.environ, "MYHILL_Z3": work.path / "z3"})
        return len(work.read("calls"))

    one = solver_calls(["{word: a^p b^p, i: 2}"])
    assert one > 0
    assert solver_calls(["{word: aᵖbᵖ, i: 2}", "i: 2\nword: a^{p} b^p",
                         {"word": "a^pb^p", "i": 2}] * 3) == one


def test_defaults_set_the_rules_for_every_proof(work):
    work.write("hw.yaml", """
defaults: {kind: nonregular, alphabet: ab, prose: grade, method: pumping}
exercises:
  - {id: q1, language: {set: "{ a^n b^n }"}}
  - {id: q2, language: {set: "{ a^n b^n }"}, prose: review}
  - {id: q3, language: {set: "{ a^n b^n }"}, method: fooling-set}
  - {id: q4, kind: regex, language: {ends_with: a}}
""")
    proof = "Let p be the pumping length and w = a^p b^p. Then xyyz is not in L."
    work.write("s001.json", json.dumps(
        {"student": "s001", "answers": {"q1": proof, "q2": proof, "q3": proof, "q4": "Σ*a"}}))
    graded = work.grade("s001.json")
    assert graded.verdicts["s001"] == ["correct", "undecided", "incorrect", "correct"]
    assert "asks for a fooling set" in graded.text("s001", "q3")


def test_classify_does_not_give_away_which_it_is(work):
    """These two languages have the same short words."""
    spec = "{id: q, kind: classify, alphabet: ab, language: {set: '{ a^n b^n%s }'}}"
    seen = []
    for bound in ["", " : n < 40"]:
        work.write("q.yaml", spec % bound)
        with serving(MYHILL, work.path / "q.yaml") as port:
            listing = urlopen(f"http://127.0.0.1:{port}/api/exercises").read()
        seen.append([listing] + [
            work.run("check", "q.yaml", answer, "--format", "json", status=1).stdout for answer in [
                "regular", "not regular", "a*b*", "ε + ab", "(a", "a b\n->*p p p", "{word: a^p}",
                "{word: a^p b^(p+1), i: 2}", "{fooling_set: b^n, suffix: a^i}",
                "{closure: [complement], gives: '{ a^n b^n }'}", "I cannot tell at all"]])
    assert seen[0] == seen[1]


def test_a_regex_exercise_on_a_nonregular_set_says_why(work):
    work.write("x.yaml", "kind: regex\nalphabet: ab\nlanguage: {set: '{ a^n b^m | n > m }'}")
    assert "it compares n with m" in work.run("check", "x.yaml", "a", status=2).stderr


def test_the_game(work):
    won = work.run("play", ANBN, input="abb\nab\na^(\na^p b^p\n-1\n2\n").stdout
    for line in ["abb is not in the language.", "ab is shorter than p.", "I cannot read that",
                 "i must be 0 or more.", "You win"]:
        assert line in won
    lost = work.run("play", ROOT / "exercises/pumping/doubled-words.yaml", input="a^p a^p\n2\n",
                    status=1).stdout
    assert "y = aa," in lost and "I win" in lost
    assert "not finished" in work.run("play", ANBN, input="", status=1).stdout
