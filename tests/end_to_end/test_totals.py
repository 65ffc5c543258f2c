"""Several files of overrides, marks for everyone, excuses, bonuses, adjustments and late work."""

import pytest
from conftest import EVEN_AS, HOMEWORK
from downloads import sheet
from test_gradebooks import canvas_book, cells
from test_schemas import validate


@pytest.fixture(autouse=True)
def a_class(work):
    """With 3, 1 and 0 of 3 points."""
    work.write_all({"s001/q1.txt": EVEN_AS, "s001/q2.txt": "Σ*a", "s002/q1.txt": EVEN_AS,
                    "s002/q2.txt": "b", "s003/q2.txt": "b"})


def grade(work, *files, words=("--out", "out")):
    for number, entries in enumerate(files):
        work.write(f"o{number}.yaml", f"[{entries}]")
        words = (*words, "--overrides", f"o{number}.yaml")
    graded = work.grade("class", *words)
    validate("results", graded.output)
    return graded


def totals(graded):
    return [(each["total"], each["out_of"]) for each in graded.output["totals"]]


@pytest.mark.parametrize("entries, expected", [
    ('{student: "*", exercise: q2, score: 2}', [(3, 3), (3, 3), (2, 3)]),
    ('{student: "*", exercise: q2, score: 2}, {student: s002, exercise: q2, score: 0}',
     [(3, 3), (1, 3), (2, 3)]),
    ("{student: s002, exercise: q2, excused: true}", [(3, 3), (1, 1), (0, 3)]),
    ('{student: "*", exercise: q1, excused: true}', [(2, 2), (0, 2), (0, 2)]),
    ('{student: s001, excused: true}, {student: "*", adjust: 1}', [(0, 0), (2, 3), (1, 3)]),
    ("{student: s001, excused: true}", [(0, 0), (1, 3), (0, 3)]),
    ("{student: s001, adjust: -2}, {student: s002, adjust: -2}", [(1, 3), (0, 3), (0, 3)]),
    ("{student: s001, adjust: -10%}, {student: s002, adjust: −50 %}", [(2.7, 3), (0.5, 3), (0, 3)]),
    ('{student: "*", adjust: +1}, {student: s001, adjust: -0.5}', [(3.5, 3), (2, 3), (1, 3)])])
def test_totals(work, entries, expected):
    assert totals(grade(work, entries)) == totals(grade(work)) == expected
    assert [(float(row[3]), float(row[4])) for row in work.rows("out/grades.csv")[1:]] == expected


def test_they_reach_the_gradebook_and_the_student(work):
    work.write("o.csv", "student,exercise,excused,adjust,comment\n"
                        "s001,,,-1.5,Late.\ns002,q2,yes,,\ns003,,yes,,\n")
    grade(work, words=(*canvas_book(work, "", "", ""), "--overrides", "o.csv"))
    assert cells(work) == {"s001": "1.50", "s002": "3.00", "s003": "EX"}
    assert "Total: 1.5/3\nAdjusted by -1.5. Late." in work.read("out/feedback/s001.txt")
    assert "– q2  excused\n" in work.read("out/feedback/s002.txt")


def test_a_bonus_is_not_in_the_maximum(work):
    work.write("hw.yaml", HOMEWORK.replace("kind: dfa", "bonus: true, kind: dfa"))
    assert totals(grade(work, words=canvas_book(work, "", "", ""))) == [(3, 2), (1, 2), (0, 2)]
    assert cells(work)["s001"] == "4.50"
    work.write("sheet.csv", sheet([["Identifier", "Username", "Grade", "Maximum Grade"],
                                   ["Participant 1", "s001", "", "10"]]))
    graded = grade(work, words=("--out", "moodle", "--moodle-worksheet", "sheet.csv"))
    assert work.rows("moodle/moodle-worksheet.csv")[1][2] == "10.00"
    assert "more than the maximum" in graded.notices


def test_files_that_agree_are_one_and_those_that_disagree_wait(work):
    same = "{student: s001, exercise: q2, score: 1}, "
    files = [same + "{student: s002, exercise: q2, score: 1}, {student: s003, adjust: 1}",
             same + "{student: s002, exercise: q2, score: 2}, {student: s003, adjust: 2}"]
    for given in [files, [], files[::-1]]:
        graded = grade(work, *given)
        assert totals(graded) == [(2, 3), (None, 3), (None, 3)]
        assert "s002 to q2 disagree" in graded.notices and "s001" not in graded.notices
    assert "1 from o" in graded.notices and "2 from o" in graded.notices
    assert totals(grade(work, files[0])) == [(2, 3), (2, 3), (1, 3)]


def test_a_rubric_mark_follows_its_items(work):
    def with_rubric(points, *items):
        rubric = ", ".join(f"{{text: {text}, points: {worth}}}" for text, worth in items)
        work.write("hw.yaml",
                   HOMEWORK.replace("points: 2", f"points: {points}, rubric: [{rubric}]"))
        return lambda *files: grade(work, *files).results["s002", "q2"]["score"]

    entry = "{student: s002, exercise: q2, rubric: [2]}"
    assert with_rubric(2, ("Star", 1), ("End", 1))(entry) == 1
    assert with_rubric(2, ("End", 1.5), ("Star", 0.5))() == 1.5
    assert with_rubric(4, ("End", 3), ("Star", 1))() == 3
    assert with_rubric(8, ("End", 3), ("Star", 1))() is None
    assert with_rubric(4, ("Ends", 3), ("Star", 1))() is None
    assert with_rubric(4, ("Ends, id: End", -0.5), ("Star", -1))() == 3.5


@pytest.mark.parametrize("entry, said", [
    ("{student: s001, adjust: lots}", "is not like -2"),
    ("{student: s001, score: 1}", "which exercise"),
    ("{student: s001, exercise: q1, adjust: 1}", "leave the exercise out"),
    ("{student: s001, exercise: q1, reason: 1}", "asks for no reason"),
    ("{student: s001, exercise: q1, rubric: [Neat]}", 'no item "Neat"'),
    ("{student: s001, exercise: q1, score: 1, excused: true}", "only one of")])
def test_a_faulty_entry_stops_the_run(work, entry, said):
    work.write("o.yaml", f"- {entry}")
    assert said in work.run("grade", "hw.yaml", "class", "--overrides", "o.yaml", status=2).stderr


@pytest.mark.parametrize("entries", ["overrides: [{student: s001, adjust: -1}]",
                                     "remove: [{student: s001, exercise: q1}]"])
def test_another_assignments_download_is_refused(work, entries):
    work.write("o.yaml", f"title: Last week\n{entries}")
    assert 'its marks are for "Last week"' in work.run(
        "grade", "hw.yaml", "class", "--overrides", "o.yaml", status=2).stderr


def test_an_essays_paragraphs_do_not_hold_back_a_skipped_exercise(work):
    work.write("hw.yaml", "exercises: [{id: q1, kind: essay}, {id: q2, kind: essay}, "
                          "{id: q3, kind: essay}]")
    work.write_all({f"{student}/q2.txt": "One thing.\n\nAnother." for student in ["s001", "s003"]})
    results = work.grade("class").results
    assert [results[student, "q3"]["score"] for student in ["s001", "s003"]] == [0, None]


def test_a_regrade_lists_the_marks_that_changed(work):
    def said(*words):
        return work.run("grade", "hw.yaml", "class", "--out", "out", *words).stdout

    assert "Changed" not in said() + said()
    work.write("class/s002/q2.txt", "Σ*a")
    work.write("class/s003/q2.txt", "(a")
    work.write("o.yaml", "- {student: s001, adjust: -1}")
    assert said("--overrides", "o.yaml").endswith(
        "Changed since the last run:\n  s001  total  3 → 2\n  s002  q2  0 → 2\n"
        "  s003  q2  0 → waiting\n")


@pytest.mark.parametrize("option, rows", [
    ("--moodle-worksheet", [
        ["Identifier", "Username", "Status", "Grade", "Maximum Grade"],
        ["Participant 1", "s001", "Submitted for grading", "", "3"],
        ["Participant 2", "s002", "Submitted for grading - 2 hours 5 mins late", "", "3"]]),
    ("--roster", [["SID", "Status", "Lateness (H:M:S)"], ["s001", "Graded", "00:00:00"],
                  ["s002", "Graded", "02:05:00"]])])
def test_work_that_a_sheet_calls_late_is_flagged(work, option, rows):
    work.write("sheet.csv", sheet(rows))
    grade(work, words=("--out", "out", option, "sheet.csv"))
    assert [row[-1] for row in work.rows("out/grades.csv")[1:]] == ["", "late", ""]


def test_canvas_says_so_in_its_file_names(work):
    work.write_all({"one_311_9001_q2.txt": "a", "two_LATE_312_9002_q2.txt": "a",
                    "LATE_anon_x7Kq2_9003_q2.txt": "a", "four_314_9004_q2_late.txt": "a"}, "canvas")
    students = work.grade("canvas").output["totals"]
    assert [each["student"] for each in students if "late" in each] == ["anon_x7Kq2", "two_312"]


def test_solutions_are_given_only_on_request(work):
    work.write("hw.yaml", HOMEWORK.replace("points: 2", "points: 2, solutions: [(b*a)(b*a)*]"))
    for words in [(), ("--solutions",)]:
        grade(work, words=("--out", "out", *words))
        assert ("(b*a)(b*a)*" in work.read("out/feedback/s002.html")) == bool(words)
