import zipfile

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
    work.grade("m.zip", "--out", "out", "--moodle-worksheet", "sheet.csv")
    top, row = work.rows("out/moodle-worksheet.csv")
    assert top == header and row[:5] == ["Participant 51", "Étudiant 1", "30.00", "90.00", "-"]
    assert "&#60;b&#62;&#92;&#34;" in row[5] and "<b>" not in row[5]
    archive = zipfile.ZipFile(work.path / "out/moodle-feedback.zip")
    assert "Total: 1/3" in archive.read(
        "Étudiant 1_51_assignsubmission_file_/feedback.txt").decode()
