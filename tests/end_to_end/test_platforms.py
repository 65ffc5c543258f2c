import pytest
from conftest import EVEN_AS, RIGHT, answer, regex_homework
from downloads import DOWNLOADS, MARKS, sheet, zipped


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
    assert graded.verdicts == {"s001": ["undecided", "correct"]}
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


def test_microsoft_forms_in_spanish(work):
    def rows(*people):
        header = ["Id", "Hora de inicio", "Hora de finalización", "Correo electrónico", "Nombre"]
        return sheet([header + ["q2"]] + [[n, "2/1/30 9:00", f"2/1/30 9:1{n}", person, "", text]
                                          for n, person, text in zip((1, 2), people, ["Σ*a", "b"])])

    work.write("f.csv", rows("s001@example.edu", "s002@example.edu"))
    assert list(work.grade("f.csv").verdicts) == ["s001@example.edu", "s002@example.edu"]
    work.write("f.csv", rows("anonymous", "anonymous"))
    assert [each[1] for each in work.grade("f.csv").verdicts.values()] == ["correct", "incorrect"]


def test_gradescopes_placeholder_names_nobody(work):
    index = "".join(f"submission_5{n}:\n  :submitters:\n  - :name: Student {n}\n    :sid: N/A\n"
                    f"    :email: s00{n}@example.edu\n" for n in (1, 2))
    work.write("g.zip", zipped({"e/submission_metadata.yml": index, "e/submission_51/q2.txt": "a",
                                "e/submission_52/q2.txt": "b"}))
    assert list(work.grade("g.zip").verdicts) == ["s001@example.edu", "s002@example.edu"]


def test_a_moodle_quiz_keeps_a_proofs_lines_and_warns_of_lost_text(work):
    work.write("hw.yaml", "{kind: nonregular, alphabet: ab, language: {set: '{ a^n b^n }'}}")
    work.write("q.csv", sheet(
        [["Last name", "First name", "Email address", "State", "Grade/1.00", "Response 1"],
         ["S", "1", "s001@example.edu", "Finished", "-", "word: a^p b^p   i: 2"]]))
    graded = work.grade("q.csv")
    assert graded.verdicts == {"s001@example.edu": ["correct"]} and "<" in graded.notices


def test_a_moodle_quiz_in_german(work):
    work.write("q.csv", sheet([
        ["Nachname", "Vorname", "E-Mail-Adresse", "Status", "Begonnen am", "Beendet",
         "Verbrauchte Zeit", "Bewertung/3,00", "Antwort 1", "Antwort 2"],
        ["S", "1", "s001@example.edu", "Beendet", "1. März 2030 09:00", "1. März 2030 09:10",
         "10 Minuten", "0,00", "-", "Σ*a"],
        ["S", "1", "s001@example.edu", "In Bearbeitung", "2. März 2030 09:00", "-", "-", "-", "-",
         "b"], ["Gesamtdurchschnitt", "", "", "", "", "", "", "0,00", "", ""]]))
    assert work.grade("q.csv").verdicts == {"s001@example.edu": ["missing", "correct"]}


@pytest.mark.parametrize("ids, name, verdicts", [
    (["1", "2", "3"], "q2-1.txt", ["missing", "correct", "missing"]),
    (["1", "2", "3"], "2-0b5e7c1a-3f2d-4e1b-9a3c-1d2e3f4a5b6c.txt",
     ["missing", "correct", "missing"]),
    (["q1.1", "q1"], "q1-1.txt", ["undecided", "correct"])])
def test_canvas_suffixes_are_not_exercises(work, ids, name, verdicts):
    work.write("hw.yaml", regex_homework(*ids))
    work.write(f"class/s001_311_9002_{name}", answer(2))
    assert work.grade("class").verdicts == {"s001_311": verdicts}


def test_a_canvas_quiz(work):
    work.write("hw.yaml", regex_homework("1", "2"))
    work.write("q.csv", sheet([
        ["name", "id", "sis_id", "section", "section_id", "section_sis_id", "submitted", "attempt",
         "501: Give a regex.", "2.0", "502: Give another.", "1.0", "n correct", "n incorrect",
         "score"],
        ["Student 1", "311", "s001", "A", "7", "", "2030-02-01 09:15:00 UTC", "1", answer(1), "0.0",
         answer(2), "0.0", "0", "2", "0.0"]]))
    assert work.grade("q.csv").verdicts == {"s001": RIGHT}


def test_a_space_before_a_label_in_a_canvas_text_entry(work):
    work.write("hw.yaml", regex_homework("q1", "q2", "q3"))
    work.write("class/s001_311_text.html", f"<html><body><h1>Homework 3: s001</h1><p>q1: "
               f"{answer(1)}</p><p>q2: {answer(2)}</p><p>&nbsp;q3: {answer(3)}</p></body></html>")
    assert work.grade("class").verdicts == {"s001_311": ["correct"] * 3}


def test_blackboards_attempts_are_in_the_order_of_their_times(work):
    work.write_all({f"HW 2_s001_attempt_2030-02-0{day}-09-15-00_{name}": text for day, name, text in
                    [(1, "q1.txt", EVEN_AS), (1, "q2_v7.txt", "b"), (2, "q2.txt", "Σ*a")]})
    assert work.grade("class", "--attempt", "last").verdicts == {"s001": RIGHT}


def test_blackboards_typed_text_is_read_and_a_comment_beside_it_is_not_lost(work):
    work.write("class/HW_s001_attempt_2030-02-01-09-15-00.txt",
               "Name: Student 1 (s001)\n\nSubmission Field:\n<p>Q2: Σ*a</p>\n\n"
               "Comments:\nThe first is on paper.\n\nFiles:\nNo files were attached.\n")
    graded = work.grade("class")
    assert graded.verdicts == {"s001": ["undecided", "correct"]} and "comment" in graded.notices
