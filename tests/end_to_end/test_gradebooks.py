import zipfile

import pytest
from conftest import EVEN_AS
from downloads import DOWNLOADS, sheet, zipped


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
    assert work.rows("out/canvas-gradebook.csv") == [
        identity + ["Homework 3 (77)"],
        ["Same, Name", "311", "a", "A", "30.00"], ["Same, Name", "312", "b", "A", "20.00"]]
    assert "s003_313 was left out" in graded.notices


def test_the_moodle_worksheet_and_feedback_zip(work):
    work.write("m.zip", zipped({"Étudiant 1_51_assignsubmission_file/q1.txt": EVEN_AS,
                                "Étudiant 1_51_assignsubmission_file/q2.txt": '<b>\\"'}))
    header = ["Identifier", "Full name", "Grade", "Maximum Grade", "Last modified (grade)",
              "Feedback comments"]
    work.write("sheet.csv", sheet([header, ["Participant 51", "Étudiant 1", "", "90.00", "-", ""],
                                   ["Participant 52", "y", "5", "90.00", "-", "keep"]]))
    work.grade("m.zip", "--out", "out", "--moodle-worksheet", "sheet.csv", "--invalid", "zero")
    top, row = work.rows("out/moodle-worksheet.csv")
    assert top == header and row[:5] == ["Participant 51", "Étudiant 1", "30.00", "90.00", "-"]
    assert "&#60;b&#62;&#92;&#34;" in row[5] and "<b>" not in row[5]
    archive = zipfile.ZipFile(work.path / "out/moodle-feedback.zip")
    assert "Total: 1/3" in archive.read(
        "Étudiant 1_51_assignsubmission_file_/feedback.txt").decode()


@pytest.mark.parametrize("words", [["--roster", "sheet.csv"], ["--roster", "names.csv"],
                                   ["sheet.csv"]])
@pytest.mark.parametrize("status", [
    "Submitted for grading - 2 hours late", " Draft (not submitted)",
    "No submission - Extension granted until: Friday, 1 March 2030, 9:15 AM"])
def test_work_that_moodle_lists_and_the_download_lacks_gets_no_zero(work, words, status):
    work.write("m.zip", zipped({"Student 1_51_assignsubmission_file/q2.txt": "Σ*a"}))
    statuses = ["Submitted for grading", status, "No submission"]
    work.write("sheet.csv", sheet(
        [["Identifier", "Full name", "Status", "Grade", "Maximum Grade", "Online text"]]
        + [[f"Participant 5{n}", f"Student {n}", each, "", "3", ""]
           for n, each in enumerate(statuses, 1)]))
    work.write("names.csv", "Name\nStudent 1\nStudent 2\nStudent 3\n")
    work.grade("m.zip", *words, "--out", "out", "--moodle-worksheet", "sheet.csv")
    grades = {row[1]: row[3] for row in work.rows("out/moodle-worksheet.csv")[1:]}
    assert "Student 2" not in grades and grades.get("Student 3", "0.00") == "0.00"
    assert grades["Student 1"] == "2.00"


def canvas_book(work, *grades):
    work.write("book.csv", sheet(
        [["Student", "ID", "SIS Login ID", "Section", "Homework 3 (77)"],
         ["Points Possible", "", "", "", "3.00"]]
        + [[f"Student {n}", 310 + n, f"s00{n}", "A", grade] for n, grade in enumerate(grades, 1)]))
    return ["--out", "out", "--canvas-gradebook", "book.csv"]


def cells(work):
    return {row[2]: row[-1] for row in work.rows("out/canvas-gradebook.csv")[1:]}


def test_a_grade_without_a_submission_is_left_as_it_is(work):
    work.write("class/s001_311_9001_q2.txt", "Σ*a")
    words = ["class", "--roster", "book.csv", *canvas_book(work, "1.00", "9.00", "")]
    assert 's002 was left out, because they already have the grade "9.00"' in (
        work.grade(*words).notices)
    assert cells(work) == {"s001": "2.00", "s003": "0.00"}
    work.write("o.csv", "student,exercise,score\ns002,q1,1\n")
    work.grade(*words, "--overrides", "o.csv")
    assert cells(work)["s002"] == "1.00"


@pytest.mark.parametrize("present, rows", [(1, 1), (10, 20)])
def test_a_download_that_lacks_most_of_the_class_gives_no_zeros(work, present, rows):
    work.write_all({f"s00{n}_{310 + n}_900{n}_q2.txt": "Σ*a" for n in range(1, present + 1)})
    graded = work.grade("class", "--roster", "book.csv", *canvas_book(work, *[""] * (present + 10)))
    assert len(cells(work)) == rows and ("may be incomplete" in graded.notices) == (rows == 1)


def test_no_cell_is_written_while_something_is_unread(work):
    work.write_all({"s001/q2.txt": "Σ*a", "s001/scan.pdf": "%PDF-1.7\n", "s002/q2.txt": "Σ*a",
                    "s003/q1.txt": EVEN_AS, "s003/q2.txt": "Σ*a", "s003/notes.txt": "Thanks!"})
    book = canvas_book(work, "", "", "")
    assert work.grade("class", *book).verdicts["s001"] == ["undecided", "correct"]
    assert cells(work) == {"s002": "2.00", "s003": "3.00"}
    work.write("class/q1.txt", EVEN_AS)
    assert "work that has no owner may be theirs" in work.grade("class", *book).notices
    assert cells(work) == {"s003": "3.00"}


def test_each_member_of_a_canvas_group_gets_its_mark(work):
    work.write_all({"teama_311_9001_q2.txt": "Σ*a", "teamb_313_9002_q2.txt": "b"})
    book = canvas_book(work, "", "", "")
    work.grade("class", "--roster", "book.csv", *book)
    assert "s002" not in cells(work)
    work.write("groups.csv", sheet(
        [["name", "canvas_user_id", "login_id", "group_name"]]
        + [[f"Student {n}", 310 + n, f"s00{n}", f"Team {team}"]
           for n, team in enumerate("AAB", 1)]))
    work.grade("class", "--roster", "groups.csv", *book)
    assert cells(work) == {"s001": "2.00", "s002": "2.00", "s003": "0.00"}


def test_a_moodle_teams_number_is_no_participants(work):
    work.write("m.zip", zipped({"Team A_12_assignsubmission_file/q2.txt": "Σ*a",
                                "Team B_13_assignsubmission_file/q1.txt": EVEN_AS}))
    rows = [["Identifier", "Full name", "Grade", "Maximum Grade", "Group"]] + [
        [f"Participant {n}", f"Student {n}", "", "3.00", f"Team {team}"]
        for n, team in [(12, "B"), (13, "A"), (14, "A")]]

    def grades(columns, *words):
        work.write("sheet.csv", sheet([row[:columns] for row in rows]))
        work.grade("m.zip", "--out", "out", "--moodle-worksheet", "sheet.csv", *words)
        return [row[2] for row in work.rows("out/moodle-worksheet.csv")[1:]]

    assert grades(4) == []
    assert grades(5) == ["1.00", "2.00", "2.00"]
    assert zipfile.ZipFile(work.path / "out/moodle-feedback.zip").namelist() == [
        f"Team {name}_assignsubmission_file_/feedback.{ending}" for name in ["A_12", "B_13"]
        for ending in ["txt", "html"]]
    work.write("o.csv", "student,exercise,score\nTeam A_12,q1,1\nStudent 14,q1,0.5\n")
    assert grades(5, "--overrides", "o.csv") == ["1.00", "3.00", "2.50"]


def test_a_maximum_that_cannot_be_read_is_not_guessed(work):
    work.write("class/s001_311_9001_q2.txt", "Σ*a")
    work.write("book.csv", sheet([["Student", "ID", "Section", "Homework 3 (77)"],
                                  ["Points\u00a0Possible", "", "", "#REF!"],
                                  ["S", "311", "A", ""]]))
    assert 'the maximum grade "#REF!"' in work.run(
        "grade", "hw.yaml", "class", "--out", "out", "--canvas-gradebook", "book.csv",
        status=2).stderr


@pytest.mark.parametrize("name, text", [("s02/q2.txt", "Σ*a"), ("scan.pdf", "%PDF-1.7\n")])
def test_the_absent_get_no_zero_while_some_work_is_nobodys(work, name, text):
    work.write_all({"s001/q2.txt": "Σ*a", name: text})
    graded = work.grade("class", "--roster", "book.csv", *canvas_book(work, "", ""))
    assert graded.verdicts["s002"] == ["missing"] * 2 and cells(work) == {"s001": "2.00"}


def refused(work, *words):
    work.write("class/s001_311_9001_q2.txt", "Σ*a")
    done = work.run("grade", "hw.yaml", "class", "--out", "out", "--format", "json", *words,
                    status=2)
    assert done.stdout == "" and not (work.path / "out").exists()
    return done.stderr


@pytest.mark.parametrize("title, column", [
    ("Homework 3", "Midterm (77)"), ("Homework 1.1", "Homework 11 (77)"),
    ("Homework 37", "Homework 3 (7)")])
def test_a_column_of_another_name_is_filled_in_only_on_request(work, title, column):
    work.write("hw.yaml", work.read("hw.yaml").replace("Homework 3", title))
    work.write("book.csv", sheet([["Student", "ID", "Section", column],
                                  ["Points Possible", "", "", "60"], ["S", "311", "A", "43.00"]]))
    said = refused(work, "--canvas-gradebook", "book.csv")
    assert "--canvas-column" in said and column in said
    work.grade("class", "--out", "out", "--canvas-gradebook", "book.csv", "--canvas-column", column)
    assert work.rows("out/canvas-gradebook.csv")[1] == ["S", "311", "A", "40.00"]


CANVAS = "Student,ID,Section,Homework 3 (77)\n%sS,311,A,\n"


@pytest.mark.parametrize("option, text", [
    ("--canvas-gradebook", CANVAS % ""), ("--canvas-gradebook", CANVAS % "Points Possible,,,\n"),
    ("--canvas-gradebook", CANVAS % "Puntos posibles,,,30\n"),
    ("--canvas-gradebook", CANVAS % "Points Possible,,,0.00\n"),
    ("--moodle-worksheet", "Identifier,Grade\nParticipant 51,\n"),
    ("--moodle-worksheet", "Identifier,Grade,Maximum Grade\nParticipant 51,,\n"),
    ("--moodle-worksheet", "Identifier,Grade,Maximum Grade\nParticipant 51,,ten\n")], ids=range(7))
def test_a_gradebook_without_a_maximum_is_refused(work, option, text):
    work.write("book.csv", text)
    assert "book.csv: the maximum grade" in refused(work, option, "book.csv")
