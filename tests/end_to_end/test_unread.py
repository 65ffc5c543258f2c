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


@pytest.mark.parametrize("name, text", [
    ("q1.url", "[InternetShortcut]\nURL=https://example.edu/d/1\n"),
    ("q1.txt", "see www.example.edu/hw"), ("q1.gdoc", '{"doc_id": "1"}'),
    ("q1.jff", "version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 812\n"),
    ("q1.webloc", "<plist><dict><key>URL</key><string>https://example.edu</string></dict></plist>")
])
def test_a_link_in_the_place_of_a_file(work, name, text):
    work.write_all(OTHERS | {f"s003/{name}": text})
    graded = work.grade("class")
    assert graded.verdicts["s003"] == ["undecided"] * 2 and "link" in graded.text("s003", "q1")


@pytest.mark.parametrize("name, between", [
    ("q1.txt", "\n"), ("q1.txt", "\n\n"), ("q1-2.txt", "\n"), ("q1&2.txt", "; "),
    ("q1 and 2.txt", ", "), ("Q1_2.txt", "\n")])
def test_two_answers_in_one_file_without_headings(work, name, between):
    work.write_all(OTHERS | {f"s003/{name}": answer(1) + between + answer(2)})
    assert work.grade("class").verdicts["s003"] == ["undecided"] * 2


@pytest.mark.parametrize("cell, verdicts", [
    ("https://example.edu/open?id=1", ["undecided"] * 2),
    (f"1. {answer(1)}\n2. {answer(2)}", ["correct"] * 2),
    (f"{answer(1)}\nQ2: {answer(2)}", ["correct"] * 2),
    (f"{answer(1)}\n{answer(2)}", ["undecided"] * 2), ("(a+b", ["invalid", "missing"])])
def test_the_first_box_of_a_form(work, cell, verdicts):
    work.write("c.csv", sheet([["student", "q1", "q2"], ["s001", cell, ""]]))
    assert work.grade("c.csv").verdicts == {"s001": verdicts}


@pytest.mark.parametrize("files, cells", [
    ({"IMG_2031.jpg": b"\xff\xd8\xff"}, ["s002"]), ({"untitled.txt": answer(2)}, ["s002"]),
    ({"s003_s004/q1.txt": "a"}, ["s001", "s002"]),
    ({"handout.txt": "x"}, ["s001", "s002", "s003", "s004"])])
def test_work_that_is_nobodys_keeps_its_possible_owners_out_of_the_gradebook(work, files, cells):
    work.write_all(files | {"s001_q1.txt": "a", "s002_q1.txt": "a", "s002_q2.txt": "a"})
    work.write("book.csv", sheet([["Student", "ID", "SIS Login ID", "Section", "Homework 3 (7)"],
                                  ["Points Possible", "", "", "", "2"]]
                                 + [[f"S {n}", n, f"s00{n}", "A", ""] for n in (1, 2, 3, 4)]))
    work.grade("class", "--out", "out", "--roster", "book.csv", "--canvas-gradebook", "book.csv")
    assert [row[2] for row in work.rows("out/canvas-gradebook.csv")[1:]] == cells


def test_an_unreadable_answer_names_the_scan_beside_it(work):
    work.write_all(OTHERS | {"s001/q2.txt": "see the scan", "s001/scan.pdf": "%PDF-1.7\n"})
    graded = work.grade("class")
    assert graded.verdicts["s001"][1] == "undecided"
    assert "may be in class/s001/scan.pdf" in graded.text("s001", "q2")
