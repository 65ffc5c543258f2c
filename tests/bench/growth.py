"""Reading a class must take time in proportion to its size, whichever way it grows."""
import argparse
import json
import subprocess
import zipfile
from collections.abc import Callable
from pathlib import Path

from measure import MYHILL, milliseconds, with_peak_memory

Words = list[str | Path]


def write_assignment(folder: Path, exercises: int) -> Path:
    (folder / "hw.json").write_text(json.dumps({
        "defaults": {"kind": "regex", "alphabet": ["a", "b"]},
        "exercises": [{"id": f"q{n + 1}", "language": {"regex": "a*b"}}
                      for n in range(exercises)]}))
    return folder / "hw.json"


def long_document(folder: Path, size: int) -> Words:
    (folder / "class").mkdir()
    for student in range(10):
        (folder / f"class/s{student:03}.md").write_text("".join(
            f"## Problem {n + 1}\n\nAny run of one letter, and then the other.\n\n`a*b`\n\n"
            for n in range(size)))
    return [write_assignment(folder, size), folder / "class"]


def strangers(folder: Path, size: int) -> Words:
    (folder / "roster.txt").write_text("".join(f"r{n:06}\n" for n in range(size)))
    with zipfile.ZipFile(folder / "class.zip", "w") as archive:
        for n in range(size):
            archive.writestr(f"s{n:06}/q1.txt", "a*b")
    return [write_assignment(folder, 1), folder / "class.zip", "--roster", folder / "roster.txt"]


def attempts_in_files(folder: Path, size: int) -> Words:
    with zipfile.ZipFile(folder / "class.zip", "w") as archive:
        for n in range(size):
            archive.writestr(f"s001/attempt {n}/q1.txt", f"a*b + a^{{{n % 7}}}b")
    return [write_assignment(folder, 1), folder / "class.zip", "--attempt", "last"]


def attempts_in_rows(folder: Path, size: int) -> Words:
    (folder / "class.csv").write_text("student,q1\n" + "".join(
        f"s001,a*b + a^{{{n % 7}}}b\n" for n in range(size)))
    return [write_assignment(folder, 1), folder / "class.csv"]


def attempts_with_times(folder: Path, size: int) -> Words:
    (folder / "class.csv").write_text("Timestamp,student,q1\n" + "".join(
        f"2030-02-01 {n // 3600}:{n // 60 % 60:02}:{n % 60:02},s001,a*b + a^{{{n % 7}}}b\n"
        for n in range(size)))
    return [write_assignment(folder, 1), folder / "class.csv"]


# What grows, how it is made, its smaller size, and how many answers must be correct at a size.
GROWING: list[tuple[str, Callable[[Path, int], Words], int, Callable[[int], int]]] = [
    ("exercises in a document", long_document, 90, lambda size: 10 * size),
    ("students off the roster", strangers, 2000, lambda size: size),
    ("attempts of one student, as files", attempts_in_files, 2000, lambda _: 1),
    ("attempts of one student, as rows", attempts_in_rows, 2000, lambda _: 1),
    ("attempts of one student, as rows with times", attempts_with_times, 2000, lambda _: 1),
]


def sparse_workbook(folder: Path) -> Words:
    def cell(place: str, text: str) -> str:
        return f'<c r="{place}" t="inlineStr"><is><t>{text}</t></is></c>'

    rows = [("student", "q1", "note")] + [(f"s{n:03}", "a*b", "x") for n in range(500)]
    with zipfile.ZipFile(folder / "class.xlsx", "w") as archive:
        archive.writestr("xl/workbook.xml",
                         '<workbook><sheets><sheet id="r1"/></sheets></workbook>')
        archive.writestr(
            "xl/_rels/workbook.xml.rels",
            '<Relationships><Relationship Id="r1" Target="worksheets/sheet1.xml"/></Relationships>')
        archive.writestr("xl/worksheets/sheet1.xml", "<worksheet><sheetData>" + "".join(
            f'<row r="{r}">{cell(f"A{r}", a)}{cell(f"B{r}", b)}{cell(f"XFD{r}", c)}</row>'
            for r, (a, b, c) in enumerate(rows, 1)) + "</sheetData></worksheet>")
    return [write_assignment(folder, 1), folder / "class.xlsx"]


def require_correct(output: str, count: int) -> None:
    if sum(result["verdict"] == "correct" for result in json.loads(output)["results"]) != count:
        raise SystemExit("the class was misread")


def growth(scratch: Path, _: argparse.Namespace) -> None:
    for number, (name, write, size, correct) in enumerate(GROWING):
        times = []
        for each in (size, 10 * size):
            folder = scratch / f"growth{number}-{each}"
            folder.mkdir()
            times.append(milliseconds([MYHILL, "grade", *write(folder, each), "--format", "json"],
                                      5, folder / "out", stderr=subprocess.DEVNULL))
            require_correct((folder / "out").read_text(), correct(each))
        print(f"{size:,} and {10 * size:,} {name}: {times[0]:.0f} ms and {times[1]:.0f} ms, "
              f"{times[1] / times[0]:.1f}x (goal: 12x)")
    output, memory = with_peak_memory(
        [MYHILL, "grade", *sparse_workbook(scratch), "--format", "json"]) or ("", 0)
    require_correct(output, 500)
    print(f"a workbook of 500 rows that reach the last column: {memory:.0f} MiB (goal: 50 MB)")
