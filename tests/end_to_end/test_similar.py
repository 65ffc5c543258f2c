"""Students who share what is rare in their class."""

import pytest
from copiers import score, write_copiers  # in tests/bench, which conftest puts on the path
from downloads import sheet
from marking import write_answers
from test_schemas import validate

SENTENCE = ("Flipping the final states of a total deterministic machine exchanges acceptance with "
            "rejection, whatever input somebody happens to feed it.")
TEXTBOOK = "By definition, a language is regular if some deterministic finite automaton accepts it."
OTHERS = [f"Here is my own essay, which is number {n} of those in this class." for n in range(30)]


@pytest.mark.parametrize("seed", range(5))
def test_planted_copiers_are_found_and_few_others(work, seed):
    pairs = write_copiers(work.path, 300, seed)
    graded = work.grade("c.jsonl", assignment="hw.json")
    missed, honest = score(graded.output["similar"], pairs)
    assert missed == [] and honest <= 0.01 * 288
    if seed == 0:
        validate("results", {**graded.output, "results": []})


def listed(work, prompt, *answers, words=()):
    work.write("hw.yaml", f"exercises: [{{id: q1, kind: essay, prompt: '{prompt}'}}]")
    write_answers(work, "q1", *answers)
    return [each["students"] for each in work.grade("c.jsonl", *words).output["similar"]]


def test_what_many_share_or_the_question_gave_never_counts(work):
    assert listed(work, "Why?", SENTENCE, SENTENCE.upper(), *OTHERS) == [["s001", "s002"]]
    assert listed(work, "Why?", SENTENCE, SENTENCE.replace("machine", "one"), *OTHERS) == [
        ["s001", "s002"]]
    assert listed(work, "Why?", *[TEXTBOOK] * 2, *OTHERS) == []
    assert listed(work, "Why?", *[SENTENCE] * 7, *OTHERS) == []
    assert listed(work, f"Show this. {SENTENCE}", SENTENCE, SENTENCE, *OTHERS) == []


def test_a_team_hands_in_the_same_work(work):
    work.write("hw.yaml", "exercises: [{id: q1, kind: essay}]")
    work.write("roster.csv", sheet([["login_id", "group_name"]] + [
        [f"s{n:03}", f"Team {n // 2}"] for n in range(60)]))
    work.write_all({f"Team {n}/q1.txt": SENTENCE if n == 0 else OTHERS[n] for n in range(30)})
    assert work.grade("class", "--roster", "roster.csv").output["similar"] == []
    work.write("class/Team 1/q1.txt", SENTENCE)
    [found] = work.grade("class", "--roster", "roster.csv").output["similar"]
    assert found["students"] == ["s000", "s001", "s002", "s003"]


def test_one_shared_slip_is_not_enough(work):
    work.write("hw.yaml", "exercises: [{id: q1, kind: regex, alphabet: ab, "
                          "language: {regex: '(ab)*ba(aab)*b'}}]")
    write_answers(work, "q1", *["(ab)*ba(aab)*b"] * 30, *["ab*ba(aab)*b"] * 2)
    assert work.grade("c.jsonl").output["similar"] == []
