"""A folder keeps the instructor's marks, and no run loses one unasked."""

import json

import pytest
from downloads import sheet
from test_out import refusal, snapshot

MARKS = {"s001": 0.5, "s002": 1.5}


def write_students(work, *students):
    work.write("c.csv", "student,q2\n" + "".join(f"{student},b\n" for student in students))


def regrade(work, entries=None, *words, out="out"):
    if entries:
        work.write("o.yaml", entries)
        words += ("--overrides", "o.yaml")
    return work.grade("c.csv", "--out", out, *words)


def marks(graded):
    return {student: result["score"] for (student, _), result in graded.results.items()
            if "override" in result}


def edit(work, name, old, new):
    assert old in work.read(name)
    work.write(name, work.read(name).replace(old, new))


@pytest.fixture(autouse=True)
def marked(work):
    write_students(work, "s001", "s002", "s003")
    regrade(work, "- {student: s001, exercise: q2, score: 0.5, comment: \"Né\\e\\n #1\"}\n"
                  "- {student: S002, exercise: Q2, score: 1.5}\n"
                  "- {student: s404, exercise: q2, score: 1}")


def test_a_regrade_applies_the_kept_marks_and_changes_nothing(work):
    kept, feedback = work.read("out/marks.json"), snapshot(work.path / "out/feedback")
    for words in [[], ["--overrides", "out/marks.json"]]:
        graded = regrade(work, None, *words)
        assert marks(graded) == MARKS and graded.notices == ""
        assert work.read("out/marks.json") == kept
        assert snapshot(work.path / "out/feedback") == feedback
    assert marks(regrade(work, None, "--overrides", "out/marks.json", out="other")) == MARKS
    assert marks(work.grade("c.csv")) == {}


def test_a_file_changes_adds_and_removes_only_what_it_names(work):
    regrade(work, "- {student: s001, exercise: q2, score: 2}\n"
                  "- {student: s003, exercise: q2, score: 0}")
    assert marks(regrade(work)) == {"s001": 2, "s002": 1.5, "s003": 0}
    regrade(work, "remove: [{student: s002, exercise: q2}]")
    assert marks(regrade(work)) == {"s001": 2, "s003": 0}
    assert "s020" in regrade(work, "remove: [{student: s020, exercise: q2}]").notices


@pytest.mark.parametrize("change, said", [
    (lambda work: write_students(work, "s001", "s003"), "no such student"),
    (lambda work: edit(work, "hw.yaml", "id: q2", "id: q2b"), "no such exercise"),
    (lambda work: (work.path / "out/marks.json").unlink(), "no longer in marks.json"),
    (lambda work: work.write("out/marks.json", ""), "no longer in marks.json"),
    (lambda work: work.write("out/marks.json", work.read("out/marks.json")[:90]), "cannot be read"),
    (lambda work: work.write("out/marks.json", b"\x00\xff\x00\x01"), "cannot be read"),
    (lambda work: edit(work, "out/marks.json", "s002", "s003"), "no longer in marks.json"),
    (lambda work: [(work.path / "out" / name).unlink() for name in ["marks.json", "report.html"]],
     "no longer in marks.json"),
    (lambda work: [edit(work, "hw.yaml", "Homework 3", "Homework 4"),
                   edit(work, "hw.yaml", "ends_with: a", "ends_with: ab")], '"Homework 3"'),
], ids=["student", "exercise", "deleted", "emptied", "cut", "binary", "entry", "with the report",
        "another assignment"])
def test_a_run_that_would_drop_a_mark_stops(work, change, said):
    change(work)
    if said == "no such exercise":
        edit(work, "c.csv", "q2", "q2b")
    stopped = refusal(work, "c.csv", "--out", "out")
    assert "s002, q2: 1.5" in stopped and said in stopped
    before = snapshot(work.path)
    assert "s002, q2: 1.5 would be dropped" in regrade(work, None, "--dry-run").notices
    assert snapshot(work.path) == before
    assert "s002, q2: 1.5 was dropped" in regrade(work, None, "--force").notices
    assert "s002" not in marks(regrade(work))


def test_one_refusal_tells_all_that_force_would_do(work):
    write_students(work, "s001")
    work.write("out/grades.csv", "mine")
    stopped = refusal(work, "c.csv", "--out", "out")
    assert "grades.csv was edited" in stopped and "s002, q2: 1.5" in stopped


def test_force_is_not_needed_where_nothing_is_lost(work):
    edit(work, "out/marks.json", "1.5", "1.25")
    assert marks(regrade(work)) == {"s001": 0.5, "s002": 1.25}
    (work.path / "out/marks.json").rename(work.path / "copy.json")
    assert marks(regrade(work, None, "--overrides", "copy.json")) == {"s001": 0.5, "s002": 1.25}
    edit(work, "hw.yaml", "Homework 3", "Sheet 3")
    write_students(work, "s001")
    graded = regrade(work, "remove: [{student: s002, exercise: q2}]")
    assert marks(graded) == {"s001": 0.5} and graded.notices == ""


def test_a_dry_run_and_a_refused_one_make_no_folder(work):
    regrade(work, None, "--dry-run", "--overrides", "o.yaml", out="new/out")
    work.run("grade", "hw.yaml", "c.csv", "--out", "new/out", "--overrides", "absent", status=2)
    assert not (work.path / "new").exists()


@pytest.mark.parametrize("name, old, new, said", [
    ("c.csv", "s002,b", "s002,bb", "the answer of s002 to q2"),
    ("hw.yaml", "ends_with: a", "ends_with: aa", "the key of q2"),
    ("hw.yaml", "points: 2", "points: 4", "the number of points of q2"),
    ("hw.yaml", "points: 2", "points: 1", "the number of points of q2")])
def test_a_stale_mark_waits_and_is_not_lost(work, name, old, new, said):
    edit(work, name, old, new)
    for words in [[], ["--force"], ["--overrides", "out/marks.json"]]:
        graded = regrade(work, None, *words)
        assert graded.results["s002", "q2"]["score"] is None and said in graded.notices
    edit(work, name, new, old)
    assert marks(regrade(work)) == MARKS


def test_an_old_file_does_not_displace_the_mark_for_a_new_answer(work):
    work.write("old.json", work.read("out/marks.json"))
    edit(work, "c.csv", "s002,b", "s002,bb")
    regrade(work, "- {student: s002, exercise: q2, score: 1}")
    assert marks(regrade(work, None, "--overrides", "old.json")) == {"s001": 0.5, "s002": 1}


def test_an_entry_without_a_fingerprint_is_given_again_with_a_notice(work):
    edit(work, "c.csv", "s002,b", "s002,bb")
    graded = regrade(work, None, "--overrides", "o.yaml")
    assert marks(graded) == MARKS and "s002 to q2 has changed" in graded.notices


@pytest.mark.parametrize("old, new", [("with: a", "with: b"), ("points: 2", "points: 4")])
def test_passing_a_file_again_does_not_carry_it_past_a_change_of_the_exercise(work, old, new):
    edit(work, "hw.yaml", old, new)
    for _ in range(2):
        assert marks(regrade(work, None, "--overrides", "o.yaml")) == {}
    assert marks(regrade(work, "- {student: s001, exercise: q2, score: 1}")) == {"s001": 1}


def test_a_groups_new_mark_replaces_its_old_one_and_no_members_own(work):
    work.write("class/teama_311_9001_q2.txt", "b")
    work.write("groups.csv", sheet([["name", "canvas_user_id", "login_id", "group_name"]] + [
        [f"Student {n}", 310 + n, f"s00{n}", "Team A"] for n in (1, 2, 3)]))

    def after(student, score):
        work.write("o.csv", f"student,exercise,score\n{student},q2,{score}\n")
        return list(marks(work.grade("class", "--roster", "groups.csv", "--out", "teams",
                                     "--overrides", "o.csv")).values())

    assert after("teama_311", 1) == [1, 1, 1]
    assert after("s002", 0.5) == [1, 0.5, 1]
    assert after("teama_311", 2) == [2, 0.5, 2]


SPEC = """\
title: Keys
defaults: {alphabet: [a, b]}
languages: {given: {ends_with: a}}
exercises:
  - {id: q2, %s}
"""


@pytest.mark.parametrize("exercise, old, new, still_fits", [
    ("kind: regex, language: given", "ends_with: a", "ends_with: b", False),
    ("kind: regex, language: given", "ends_with: a", "regex: '(b*a)(b*a)*'", True),
    ("kind: regex, language: given", "given}", "given, prompt: New., feedback: hint}", True),
    ("kind: regex, language: given", "given}", "given, solutions: ['Σ*a']}", True),
    ("kind: dfa, language: given", "[a, b]}", "[a, b], max_states: 2}", False),
    ("kind: choice, options: [x, y], answer: A", "answer: A", "answer: B", False),
    ("kind: choice, options: [x, y], answer: A", "id: q2", "title: New, id: q2", True),
    ("kind: nonregular, language: {set: '{ a^n b^n }'}", "b^n", "b^(2n)", False),
    ("kind: construction, language: {star: L}", "star", "reverse", False),
    ("kind: construction, language: {any: [L, given]}", "with: a", "with: b", False),
    ("kind: epsilon-closure, language: {file: key.txt}", "->* p p p", "->* p p q\nq q q", False),
])
def test_a_mark_follows_the_key_and_not_its_wording(work, exercise, old, new, still_fits):
    work.write("hw.yaml", SPEC % exercise)
    work.write("key.txt", "a b\n->* p p p\n")
    regrade(work, "- {student: s001, exercise: q2, score: 1}", out="keys")
    edit(work, "key.txt" if "file" in exercise else "hw.yaml", old, new)
    assert marks(regrade(work, out="keys")) == ({"s001": 1} if still_fits else {})


def test_saved_marks_keep_their_form(work):
    """A change to any of these would send every saved mark back to the queue."""
    assert json.loads(work.read("out/marks.json"))["overrides"][1] == {
        "student": "s002", "exercise": "q2", "score": 1.5, "points": 2,
        "fingerprint": "h08a61e07b54dac5d", "key": "k3f9c311c2a6b04eb"}


def test_a_comment_alone_leaves_the_score(work):
    graded = regrade(work, "- {student: s002, exercise: q2, comment: Well argued.}")
    assert marks(graded) == marks(regrade(work)) == MARKS
    assert "Well argued." in graded.text("s002", "q2")


def test_a_score_that_is_replaced_is_named(work):
    graded = regrade(work, "- {student: s002, exercise: q2, score: 1}")
    assert "replaces your mark of 1.5 for the answer of s002 to q2" in graded.notices
