"""What stands in the place of an answer, and holds back the zero."""

import pytest
from conftest import answer, regex_homework
from downloads import sheet, zipped

OTHERS = {"s001/q1.txt": answer(1), "s002/q1.txt": answer(1)}


@pytest.fixture(autouse=True)
def homework(work):
    work.write("hw.yaml", regex_homework("q1", "q2"))


@pytest.mark.parametrize("packed", [False, True])
@pytest.mark.parametrize("name, verdict", [
    (".q2.txt", "undecided"), (".txt", "undecided"), (".hw/q2.txt", "undecided"),
    (".q2.txt.icloud", "undecided"), (".q2.txt.swp", "undecided"), ("~$q2.docx", "undecided"),
    (".q1.txt.swp", "missing"), ("._q2.txt", "missing"), (".git/refs/heads/q2", "missing"),
    (".DS_Store", "missing")])
def test_a_hidden_file(work, name, verdict, packed):
    files = OTHERS | {f"s002/{name}": answer(2)}
    work.write("class", zipped(files)) if packed else work.write_all(files)
    assert work.grade("class").verdicts == {"s001": ["correct", "missing"],
                                            "s002": ["correct", verdict]}


def test_a_hidden_file_in_a_download(work):
    work.write_all({"S_51_assignsubmission_file/q1.txt": answer(1),
                    "S_51_assignsubmission_file/.q2.txt": answer(2)})
    assert work.grade("class").verdicts == {"S_51": ["correct", "undecided"]}


def test_a_students_archive_that_is_still_in_icloud(work):
    work.write_all(OTHERS | {".s003.zip.icloud": b"bplist00"})
    graded = work.grade("class")
    assert graded.verdicts["s003"] == ["undecided"] * 2 and "iCloud" in graded.text("s003", "q1")
