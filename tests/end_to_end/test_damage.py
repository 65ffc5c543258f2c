"""A class that cannot be read to its end gives no gradebook."""

import gzip
import io
import json
import struct
import subprocess
import zipfile

import pytest
from conftest import MYHILL, answer, regex_homework
from downloads import sheet, tarred, zipped

STUDENTS = range(1, 13)
CANVAS = {f"s{n:03}_{300 + n}_90{n}{q}_q{q}.txt": answer(q) for n in STUDENTS for q in (1, 2)}
FOLDERS = {f"s{n:03}/q{q}.txt": answer(q) for n in STUDENTS for q in (1, 2)}
BOOK = ["--out", "out", "--roster", "book.csv", "--canvas-gradebook", "book.csv"]


@pytest.fixture(autouse=True)
def course(work):
    work.write("hw.yaml", regex_homework("q1", "q2"))
    work.write("book.csv", sheet([["Student", "ID", "SIS Login ID", "Section", "Homework 3 (7)"],
                                  ["Points Possible", "", "", "", "2"]]
                                 + [[f"S {n}", 300 + n, f"s{n:03}", "A", ""] for n in STUDENTS]))


def stored(files):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def with_field(archive, member, offset, value):
    """Sets the flags (offset 6) or the method (8) in both of a zip member's headers."""
    data, name = bytearray(archive), member.encode()
    for header in (archive.index(name) - 30, archive.rindex(name) - 44):
        struct.pack_into("<H", data, header + offset, value)
    return bytes(data)


def refusal(work, *words):
    done = work.run("grade", "hw.yaml", *words, *BOOK, status=2)
    assert not (work.path / "out/canvas-gradebook.csv").exists()
    return done.stderr


@pytest.mark.parametrize("name, whole, argument", [
    ("c.zip", zipped(CANVAS), "c.zip"), ("c.zip", zipped(FOLDERS), "c.zip"),
    ("downloads/c.zip", zipped(FOLDERS), "downloads"),
    ("c.zip", stored({f"s{n:03}.zip": zipped({"q1.txt": answer(1), "q2.txt": answer(2)})
                      for n in STUDENTS}), "c.zip"),
    ("c.tar.gz", tarred(FOLDERS), "c.tar.gz"), ("c.tar", gzip.decompress(tarred(CANVAS)), "c.tar"),
], ids=["canvas", "folders", "in a folder", "zips", "tar.gz", "tar"])
def test_a_class_cut_at_200_points_never_gives_a_wrong_cell(work, name, whole, argument):
    book = work.path / "out/canvas-gradebook.csv"
    for size in [len(whole) * point // 200 for point in range(201)]:
        work.write(name, whole[:size])
        book.unlink(missing_ok=True)
        done = subprocess.run([MYHILL, "grade", "hw.yaml", argument, *BOOK], cwd=work.path,
                              capture_output=True, text=True)
        if done.returncode == 0 or size == len(whole):
            assert [row[-1] for row in work.rows(book)[1:]] == ["2.00"] * 12, size
        else:
            assert done.returncode == 2 and name in done.stderr and not book.exists(), size


def test_an_encrypted_class_or_one_past_a_limit_stops_the_run(work):
    work.write("c.zip", with_field(zipped(FOLDERS), "s004/q1.txt", 6, 1))
    assert "encrypted" in refusal(work, "c.zip")
    work.write("c.zip", zipped(FOLDERS))
    for limit in ["archive_files=5", "archive_bytes=100"]:
        assert limit.split("=")[0] in refusal(work, "c.zip", "--limit", limit)


def test_a_member_in_a_method_that_cannot_be_read_is_undecided(work):
    work.write("c.zip", with_field(zipped(FOLDERS), "s004/q1.txt", 8, 9))
    graded = work.grade("c.zip", *BOOK)
    assert graded.verdicts["s004"] == ["undecided", "correct"]
    assert [row[-1] for row in work.rows("out/canvas-gradebook.csv")[1:]] == ["2.00"] * 11


def test_a_bad_header_in_a_tar_is_damage_and_no_student(work):
    data = bytearray(gzip.decompress(tarred(FOLDERS)))
    data[4 * 1024 + 148] ^= 1
    work.write("c.tar", bytes(data))
    assert "damaged" in refusal(work, "c.tar")


def test_one_students_broken_zip_costs_only_their_cell(work):
    whole = zipped({"q1.txt": answer(1), "q2.txt": answer(2)})
    work.write_all({f"s{n:03}.zip": whole[:60] if n == 4 else whole for n in STUDENTS})
    assert work.grade("class", *BOOK).verdicts["s004"][1] == "undecided"
    assert [row[-1] for row in work.rows("out/canvas-gradebook.csv")[1:]] == ["2.00"] * 11


@pytest.mark.parametrize("name, text, words", [
    ("c.csv", 'student,q1,q2\ns001,a,b\ns002,"(a+b', []),
    ("c.csv", "student,q1,q2\ns001,a,b\ns002,(a+b", []),
    ("c.csv", "student,q1,q2\n" + "s001,a,b\n" * 99, ["--limit", "file_bytes=500"]),
    ("c.z01", b"PK\7\x08" + zipped(FOLDERS)[:300], []), ("c.z02", zipped(FOLDERS)[300:600], []),
    ("c.xlsx", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600), []),
    ("c.json", json.dumps([{"student": f"s00{n}", "answers": {}} for n in (1, 2, 3)])[:-20], [])])
def test_a_sheet_or_list_that_is_not_whole_stops_the_run(work, name, text, words):
    work.write(name, text)
    assert name in refusal(work, name, *words)


def test_json_lines_that_are_cut_short_give_the_absent_no_zero(work):
    work.write("c.jsonl", '{"student": "s001", "answers": {}}\n{"student": "s002", "answers": {"q')
    assert "may have had more students" in work.grade("c.jsonl", *BOOK).notices
    assert [row[2] for row in work.rows("out/canvas-gradebook.csv")[1:]] == ["s001"]


RECORDS = [{"student": f"s00{n}", "answers": {"q1": answer(1), "q2": answer(2)}} for n in (1, 2, 3)]
INDENTED = "".join(json.dumps(record, indent=2) + "\n" for record in RECORDS)


@pytest.mark.parametrize("text", [
    INDENTED, INDENTED.replace("\n", "\r\n"), json.dumps(RECORDS), json.dumps(RECORDS, indent=2),
], ids=["objects", "crlf", "list", "indented list"])
def test_json_lines_in_another_json_layout_are_not_taken_for_damage(work, text):
    work.write("c.jsonl", text)
    graded = work.grade("c.jsonl")
    assert graded.verdicts == {record["student"]: ["correct"] * 2 for record in RECORDS}
    assert graded.notices == ""


def test_indented_json_lines_that_break_off_keep_the_whole_objects(work):
    work.write("c.jsonl", INDENTED.removesuffix("  }\n}\n"))
    graded = work.grade("c.jsonl")
    assert graded.verdicts == {"s001": ["correct"] * 2, "s002": ["correct"] * 2,
                               "s003": ["undecided"] * 2}
    assert "may have had more students" in graded.notices and "c.jsonl:19:" in graded.notices


def test_a_list_that_breaks_off_stops_the_run_though_it_is_named_as_json_lines(work):
    work.write("c.jsonl", json.dumps(RECORDS, indent=2)[:-30])
    assert "cut short or broken" in refusal(work, "c.jsonl")


def test_a_second_download_that_is_cut_short_stops_the_run(work):
    work.write("downloads/first.zip", zipped(CANVAS))
    work.write("downloads/evening-class.zip", zipped(CANVAS)[:20])
    assert "evening-class.zip" in refusal(work, "downloads")
