import csv
import io
import json

from conftest import EVEN_AS, RIGHT, SAMPLE


def submission(student, **answers):
    return json.dumps({"student": student, "answers": answers})


def test_every_form_of_submission(work):
    work.write("class/a.yaml", "student: s001\nanswers:\n  q2: \"(a+b)*a\"\n  q1: |\n"
               "              a     b\n    ->* even  odd   even\n        odd   even  odd\n")
    work.write("class/s002.json", json.dumps({"answers": {"q2": "Σ*a", "q1": {
        "start": "e", "accept": ["e"],
        "transitions": {"e": {"a": "o", "b": "e"}, "o": {"a": "e", "b": "o"}}}}}))
    work.write("class/more.jsonl", submission("s004", q2="b") + "\n\n" + submission("s003"))
    work.write("class/s005/q1.txt", EVEN_AS)
    work.write("class/s005/q2.re", "(a|b)*a\n")
    work.write("class/s006.yml", "{answers: {q2: 'Σ*a'}}")
    graded = work.grade("class")
    assert list(graded.verdicts.items()) == [
        ("s001", RIGHT), ("s002", RIGHT), ("s003", ["missing"] * 2),
        ("s004", ["missing", "incorrect"]), ("s005", RIGHT), ("s006", ["missing", "correct"])]
    assert graded.notices == ""


def test_a_bad_submission_stays_in_the_results_with_its_cause(work):
    work.write("class/s001.json", '{"student": "s001", "answers": {"q2": ')
    work.write("class/s002.yaml", b"\x00\x01\x02\xff\x00\x00\x07")
    work.write("class/s003.yaml", "")
    work.write("class/all.jsonl", '{"student": "s004", "answers": \n' + submission("s005", q2="a"))
    graded = work.grade("class")
    for student in ["s001", "s002", "s004"]:
        assert graded.verdicts[student] == ["undecided"] * 2
    assert graded.verdicts["s003"] == ["invalid"] * 2
    assert "class/s001.json:1:" in graded.text("s001", "q2")
    assert "binary data" in graded.text("s002", "q1")
    assert graded.verdicts["s005"] == ["missing", "incorrect"]


def test_an_error_is_placed_in_the_submission(work):
    work.write("s001.yaml", "answers:\n  q2: 'ab)'\n  q1: |\n        a b\n    ->* e od e\n")
    graded = work.grade("s001.yaml")
    assert graded.text("s001", "q2").startswith("s001.yaml:2:10: ")
    assert graded.text("s001", "q1").startswith("s001.yaml:5:11: ")


def test_unknown_ids_and_second_submissions_are_reported(work):
    work.write("class/a.json", submission("s001", q1=EVEN_AS, q2="Σ*a", q22="a"))
    work.write("class/b.json", submission("S001", q1=EVEN_AS, q2="a"))
    graded = work.grade("class")
    assert graded.verdicts == {"s001": ["correct", "undecided"]}
    assert graded.results["s001", "q2"]["score"] is None
    assert 'there is no exercise "q22"' in graded.notices
    assert "s001 has 2 submissions" in graded.notices
    for attempt, verdict in [("first", "correct"), ("last", "incorrect"), ("best", "correct")]:
        assert work.grade("class", "--attempt", attempt).verdicts["s001"][1] == verdict


def test_out_writes_every_report(work):
    done = work.run("grade", SAMPLE / "homework.yaml", SAMPLE / "submissions", "--out", "out")
    assert "4 students" in done.stdout
    rows = list(csv.DictReader(io.StringIO(work.read("out/grades.csv"))))
    assert [(row["student"], row["q2"]) for row in rows] == [
        ("s001", "2"), ("s002", "0"), ("s003", "2"), ("s004", "0")]
    assert "Hint: Three is odd too." in work.read("out/feedback/s002.txt")
    assert json.loads(work.read("out/results.json")) == work.json(
        "grade", SAMPLE / "homework.yaml", SAMPLE / "submissions")


def test_names_stay_text_and_inside_the_output_folder(work):
    names = ["../../escape", "/tmp/absolute", "..", "a/b", "a_b", "=1+1", "x" * 400,
             "::error::x", "esc\x1b[31m", "##[group]"]
    work.write("class.jsonl", "\n".join(submission(name, q2="a") for name in names))
    done = work.run("grade", "hw.yaml", "class.jsonl", "--out", "deep/out")
    assert [path.name for path in (work.path / "deep").iterdir()] == ["out"]
    assert len(list((work.path / "deep/out/feedback").iterdir())) == 2 * len(names)
    assert "\x1b" not in done.stdout and "\n::" not in done.stdout and "##[" not in done.stdout
    assert "\"'=1+1\"" in work.read("deep/out/grades.csv")
    assert set(work.grade("class.jsonl").verdicts) == set(names)


def test_a_regrade_removes_only_its_own_stale_files(work):
    work.write("class.jsonl", submission("s001") + "\n" + submission("s002"))
    work.run("grade", "hw.yaml", "class.jsonl", "--out", "out")
    work.write("out/feedback/notes.txt", "mine")
    work.write("class.jsonl", submission("s001"))
    work.run("grade", "hw.yaml", "class.jsonl", "--out", "out")
    assert sorted(p.name for p in (work.path / "out/feedback").iterdir()) == [
        "notes.txt", "s001.html", "s001.txt"]


def test_an_assignment_may_be_a_folder_or_include_files(work):
    work.write("bank/q2.yaml", "{kind: regex, alphabet: [a, b], language: {ends_with: a}}")
    work.write("week/hw.yaml", "exercises: [../bank/q2.yaml]")
    work.write("s001.json", submission("s001", q2="Σ*a"))
    for assignment in ["bank", "bank/q2.yaml", "week/hw.yaml"]:
        assert work.grade("s001.json", assignment=assignment).verdicts == {"s001": ["correct"]}
