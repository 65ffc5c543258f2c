import csv
import io
import zipfile

import pytest
from conftest import EVEN_AS
from downloads import DOWNLOADS, MARKS, sheet, zipped
from test_schemas import validate


def rows_of(work, name):
    return list(csv.reader(io.StringIO(work.read(name))))


@pytest.mark.parametrize("name", DOWNLOADS)
def test_every_download_gives_the_same_marks(work, name):
    work.write(name, DOWNLOADS[name])
    graded = work.grade(name)
    assert [[graded.results[student, q]["score"] for q in ["q1", "q2"]]
            for student in graded.verdicts] == MARKS
    assert {v for verdicts in graded.verdicts.values() for v in verdicts} == {
        "correct", "incorrect"}


def test_a_platform_decides_whose_a_file_is(work):
    work.write("c.zip", zipped({"s001_311_9001_a.yaml": "student: s002\nanswers: {q2: a}"}))
    assert list(work.grade("c.zip").verdicts) == ["s001_311"]


def test_columns_can_be_named_and_mapped(work):
    work.write("f.csv", sheet([["Who", "The regex", "Remarks"], ["s001", "Σ*a", "none"]]))
    assert "--id-column" in work.run("grade", "hw.yaml", "f.csv", status=2).stderr
    assert "--column" in work.run("grade", "hw.yaml", "f.csv", "--id-column", "who",
                                  status=2).stderr
    graded = work.grade("f.csv", "--id-column", "who", "--column", "the regex=q2")
    assert graded.verdicts == {"s001": ["missing", "correct"]}
    assert 'the column "Remarks" was not used' in graded.notices


def test_which_attempt_counts(work):
    def verdict(dates, *options):
        work.write("f.csv", sheet([["Timestamp", "student", "q2"]] + [
            [date, "s001", answer] for date, answer in zip(dates, ["a", "Σ*a", "b"])]))
        return work.grade("f.csv", *options).verdicts["s001"][1]

    dates = ["1/20/2030 9:00", "2/1/2030 9:00", "1/21/2030 9:00"]
    assert verdict(dates) == "correct"
    assert verdict(dates, "--attempt", "first") == "incorrect"
    assert verdict(dates[::-1], "--attempt", "best") == "correct"
    assert verdict(["1/2/2030", "2/1/2030"]) == "undecided"


def test_a_roster_adds_the_absent_and_reports_strangers(work):
    work.write("canvas.zip", DOWNLOADS["canvas.zip"])
    work.write("roster.txt", "s001\nS002\ns009\n")
    graded = work.grade("canvas.zip", "--roster", "roster.txt")
    assert graded.verdicts["s009"] == ["missing", "missing"] and len(graded.verdicts) == 4
    assert "s003_313 handed in work, but is not on the roster" in graded.notices


def test_the_canvas_gradebook_is_filled_in(work):
    work.write("canvas.zip", DOWNLOADS["canvas.zip"])
    identity = ["Student", "ID", "SIS Login ID", "Section"]
    work.write("book.csv", sheet(
        [identity + ["Quiz (76)", "Homework 3 (77)", "Current Score"],
         ["", "", "", "", "Manual Posting", "", ""],
         ["    Points Possible", "", "", "", "5,00", "30,00", "(read only)"],
         ["Same, Name", "311", "a", "A", "1", "", ""], ["Same, Name", "312", "b", "A", "2", "", ""],
         ["Third", "313", "c", "A", "", "EX", ""], ["Absent", "314", "d", "A", "", "7", ""]],
        delimiter=";"))
    graded = work.grade("canvas.zip", "--out", "out", "--canvas-gradebook", "book.csv")
    assert rows_of(work, "out/canvas-gradebook.csv") == [
        identity + ["Homework 3 (77)"],
        ["Same, Name", "311", "a", "A", "30.00"], ["Same, Name", "312", "b", "A", "20.00"]]
    assert "s003_313 was left out" in graded.notices


def test_the_moodle_worksheet_and_feedback_zip(work):
    work.write("m.zip", zipped({"Étudiant 1_51_assignsubmission_file/q1.txt": EVEN_AS,
                                "Étudiant 1_51_assignsubmission_file/q2.txt": '<b>\\"'}))
    header = ["Identifier", "Full name", "Grade", "Maximum Grade", "Last modified (grade)",
              "Feedback comments"]
    work.write("sheet.csv", sheet([header, ["Participant 51", "x", "", "90.00", "-", ""],
                                   ["Participant 52", "y", "5", "90.00", "-", "keep"]]))
    work.grade("m.zip", "--out", "out", "--moodle-worksheet", "sheet.csv")
    top, row = rows_of(work, "out/moodle-worksheet.csv")
    assert top == header and row[:5] == ["Participant 51", "x", "30.00", "90.00", "-"]
    assert "&#60;b&#62;&#92;&#34;" in row[5] and "<b>" not in row[5]
    archive = zipfile.ZipFile(work.path / "out/moodle-feedback.zip")
    assert "Total: 1/3" in archive.read(
        "Étudiant 1_51_assignsubmission_file_/feedback.txt").decode()


@pytest.mark.parametrize("name, text", [
    ("o.yaml", "overrides:\n  - {student: s002, exercise: q1, score: 0.5, comment: Nearly.}\n"
               "  - {student: s404, exercise: q1, score: 1}"),
    ("o.csv", "Student;Exercise;Score;Comment\nS002;Q1;0,5;Nearly.\ns404;q1;1;\n"),
])
def test_overrides_are_shown_and_survive_a_regrade(work, name, text):
    work.write("c.csv", DOWNLOADS["plain.csv"])
    work.write(name, text)
    for _ in range(2):
        graded = work.grade("c.csv", "--overrides", name, "--out", "out")
        result = graded.results["s002", "q1"]
        assert (result["verdict"], result["score"]) == ("incorrect", 0.5)
        assert result["override"] == {"score": 0.5, "comment": "Nearly.", "computed_score": 0}
    validate("results", graded.output)
    assert "s404" in graded.notices
    assert "The instructor set this mark to 0.5" in work.read("out/feedback/s002.txt")
    assert rows_of(work, "out/grades.csv")[2] == [
        "s002", "0.5", "2", "2.5", "3", "", "q1 overridden"]


def test_a_faulty_override_stops_the_run(work):
    work.write("c.csv", DOWNLOADS["plain.csv"])
    work.write("o.yaml", "- {student: s001, exercise: q1, score: 9}")
    assert "o.yaml:1: the score" in work.run(
        "grade", "hw.yaml", "c.csv", "--overrides", "o.yaml", status=2).stderr
