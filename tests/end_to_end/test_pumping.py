import json
import os
import shutil

from conftest import ROOT
from test_schemas import validate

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
        assert (result["assurance"], result["up_to_p"]) == ("checked", 48)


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
