import pytest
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
