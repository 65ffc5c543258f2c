"""A construction that looks only so many steps ahead is refuted, however many that is."""

import json

import pytest

SAME_MOVES = "δ'(q, a) = δ(q, a)"


def after(start, symbols, move="δ"):
    for symbol in symbols:
        start = f"{move}({start}, {symbol})"
    return start


def letters(steps):
    return [f"b{step}" for step in range(1, steps + 1)]


def near(start, steps):
    return " ∪ ".join(after(start, "ε" * step) for step in range(steps + 1))


def maximal_words(steps):
    tests = " and ".join(f"δ*({after('q', ['Σ'] * step)}, ε) ∩ F = ∅"
                         for step in range(1, steps + 1))
    return ({"build": "dfa", "language": {"set": "{ w in L : w x not in L for all x != ε }"}},
            f"Q' = Q\ns' = s\n{SAME_MOVES}\nF' = {{q in F : {tests}}}")


def prefixes_by_a_counter(steps):
    return ({"language": {"set": "{ x : x y in L }"}},
            f"Q' = Q × {{0, …, {steps}}}\ns' = (s, 0)\nF' = F × {{0, …, {steps}}}\n"
            f"δ'((q, 0), a) = (δ(q, a), 0)\n"
            f"δ'((q, i), ε) = {{(δ(q, b), i + 1) : b ∈ Σ}} if i < {steps}")


def suffixes_by_named_steps(steps):
    sets = "".join(f"R{step + 1} = R{step} ∪ δ(R{step}, Σ)\n" for step in range(steps))
    return ({"language": {"set": "{ y : x y in L }"}},
            f"R0 = {{s}}\n{sets}Q' = Q\nS' = R{steps}\nF' = F\n{SAME_MOVES}")


def prefixes_backwards(steps):
    sets = "".join(f"R{step + 1} = R{step} ∪ {{q ∈ Q : δ(q, a) ∈ R{step} for some a ∈ Σ}}\n"
                   for step in range(steps))
    return ({"language": {"set": "{ x : x y in L }"}},
            f"R0 = F\n{sets}Q' = Q\ns' = s\nF' = R{steps}\n{SAME_MOVES}")


def zeros_at_the_end(steps):
    tests = " or ".join(f"δ*(q, {'0' * step or 'ε'}) ∈ F" for step in range(steps + 1))
    return ({"language": {"set": "{ x : x 0^n in L }"}},
            f"Q' = Q\ns' = s\n{SAME_MOVES}\nF' = {{q in Q : {tests}}}")


def closure_of_the_start(steps):
    return ({"given": ["nfa"], "language": {"not": "L"}},
            f"Q' = P(Q)\ns' = {near('{s}', steps)}\nF' = {{X ⊆ Q : X ∩ F = ∅}}\n"
            "δ'(X, a) = E(δ(X, a))")


def closure_after_a_move(steps):
    return ({"given": ["nfa"], "language": "L"},
            f"Q' = Q\nS' = E(s)\nF' = F\nδ'(q, a) = {near('δ(q, a)', steps)}")


def closure_in_the_second(steps):
    return ({"given": ["dfa", "nfa"], "language": {"all": ["L1", "L2"]}},
            f"Q' = Q1 × Q2\nS' = {{s1}} × ({near('{s2}', steps).replace('δ', 'δ2')})\n"
            "F' = F1 × F2\nδ'((p, q), a) = {δ1(p, a)} × δ2*(δ2(q, a), ε)")


def quotient(steps):
    names = letters(steps)
    tests = " or ".join(f"({after('q', names[:step], 'δ1')} ∈ F1 and "
                        f"{after('s2', names[:step], 'δ2')} ∈ F2)" for step in range(steps + 1))
    return ({"given": ["dfa", "dfa"], "language": {"set": "{ x : x y in L1 and y in L2 }"}},
            f"Q' = Q1\ns' = s1\nδ'(q, a) = δ1(q, a)\n"
            f"F' = {{q in Q1 : {tests} for some {', '.join(names)} in Σ}}")


def check(work, flawed, steps):
    spec, answer = flawed(steps)
    work.write("ex.yaml", json.dumps({"kind": "construction", "alphabet": "01", **spec}))
    return work.json("check", "ex.yaml", answer, status=1)


@pytest.mark.parametrize("flawed, steps", [(quotient, 5), (prefixes_backwards, 6), *(
    (flawed, steps) for steps in (2, 4, 9, 20)
    for flawed in (maximal_words, prefixes_by_a_counter, suffixes_by_named_steps, zeros_at_the_end,
                   closure_of_the_start, closure_after_a_move, closure_in_the_second))])
def test_a_longer_automaton_refutes_it(work, flawed, steps):
    result = check(work, flawed, steps)
    assert result["verdict"] == "incorrect", result["messages"]
    states = max(len(machine["transitions"]) for machine in result["refutation"]["machines"])
    assert steps < states <= steps + 5


def test_one_that_sees_beyond_the_longest_automaton_is_undecided(work):
    result = check(work, zeros_at_the_end, 40)
    assert result["verdict"] == "undecided" and "too far" in result["messages"][0]["text"]


def test_a_spec_may_have_a_person_confirm_what_passes(work):
    answer = f"Q' = Q\ns' = s\nF' = Q \\ F\n{SAME_MOVES}"
    work.write("ex.yaml", json.dumps({"kind": "construction", "alphabet": "01",
                                      "require_proof": True, "language": {"not": "L"},
                                      "solutions": [answer]}))
    result = work.json("check", "ex.yaml", answer, status=1)
    assert (result["verdict"], result["suggestion"]["verdict"]) == ("undecided", "correct")
    work.run("verify", "ex.yaml", "--strict")
