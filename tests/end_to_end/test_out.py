"""--out destroys nothing."""

import os
import shutil
import subprocess

import pytest
from conftest import MYHILL, SANITIZED
from downloads import DOWNLOADS, sheet
from test_released import MARKED, RELEASED
from trial_class import png


def snapshot(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def refusal(work, *words):
    before = snapshot(work.path)
    done = work.run("grade", "hw.yaml", *words, status=2)
    assert snapshot(work.path) == before and done.stdout == "" and "--force" in done.stderr
    return done.stderr


@pytest.fixture(autouse=True)
def a_class(work):
    work.write("c.csv", DOWNLOADS["plain.csv"])


@pytest.mark.parametrize("name", ["grades.csv", "report.html", "feedback/s002.txt"])
@pytest.mark.parametrize("said", ["was not written by myhill", "was edited"])
def test_a_persons_file_is_replaced_only_by_force(work, name, said):
    if said == "was edited":
        work.grade("c.csv", "--out", "out")
    work.write(f"out/{name}", "mine")
    assert f"out/{name} {said}" in refusal(work, "c.csv", "--out", "out")
    work.grade("c.csv", "--out", "out", "--force")
    assert work.read(f"out/{name}") != "mine"
    work.grade("c.csv", "--out", "out")


def test_an_input_is_never_replaced(work):
    work.write("grades.csv", DOWNLOADS["plain.csv"])
    assert "grades.csv is an input" in refusal(work, "grades.csv", "--out", ".")
    work.write("book.csv", sheet([["Student", "ID", "SIS Login ID", "Section", "Homework 3 (7)"],
                                  ["Points Possible", "", "", "", "3"],
                                  ["One", "311", "s001", "A", ""]]))
    work.grade("c.csv", "--out", "out", "--canvas-gradebook", "book.csv")
    assert "is an input" in refusal(
        work, "c.csv", "--out", "out", "--canvas-gradebook", "out/../out/canvas-gradebook.csv")
    work.grade("c.csv", "--out", "out", "--roster", "out/canvas-gradebook.csv")
    assert (work.path / "out/canvas-gradebook.csv").exists()
    assert "part of the assignment" in work.run(
        "bundle", "gradescope", "hw.yaml", "--out", "hw.yaml", status=2).stderr


def test_a_link_is_not_written_through(work):
    (work.path / "out").mkdir()
    (work.path / "out/grades.csv").symlink_to(work.write("mine.csv", "mine"))
    refusal(work, "c.csv", "--out", "out")
    work.grade("c.csv", "--out", "out", "--force")
    assert work.read("mine.csv") == "mine"


def test_an_edited_file_that_is_no_longer_written_is_kept(work):
    work.grade("c.csv", "--out", "out")
    work.write("out/feedback/s003.txt", "mine")
    work.write("c.csv", "student,q2\ns001,a\n")
    assert "s003.txt is not from this run" in work.run(
        "grade", "hw.yaml", "c.csv", "--out", "out").stderr
    assert sorted(os.listdir(work.path / "out/feedback")) == ["s001.html", "s001.txt", "s003.txt"]


def test_a_regrade_replaces_only_the_files_that_change(work):
    def inodes():
        return {path.name: path.stat().st_ino for path in work.path.glob("out/feedback/*")}

    work.write("c.csv", "student,q2\ns001,a\ns002,b\n")
    work.grade("c.csv", "--out", "out")
    before = inodes()
    work.write("c.csv", "student,q2\ns001,a\ns002,(a+b)*a\n")
    work.grade("c.csv", "--out", "out")
    assert {name for name, inode in inodes().items() if inode != before[name]} == {
        "s002.html", "s002.txt"}
    assert "✓ q2" in work.read("out/feedback/s002.txt")
    assert not (work.path / "out/.myhill-staging").exists()


@pytest.mark.skipif(SANITIZED, reason="the sanitizers cannot run under strace")
@pytest.mark.parametrize("before", ["no folder", "a folder", "a released folder"])
def test_a_kill_leaves_the_folder_old_or_new_or_says_that_it_is_neither(work, before):
    shutil.copytree(MARKED, work.path, dirs_exist_ok=True)
    out = work.path / "reports"
    words = ["grade", "assignment.yaml", "submissions", "--out", "reports"]
    if before == "no folder":
        shutil.rmtree(out)
    elif before == "a folder":
        work.run(*words)
    if out.exists():
        shutil.copytree(out, work.path / "old")
    work.write("submissions/s001/q1.txt", "Σ*a")
    work.write("submissions/s002/q2.png", png(20, 20))
    work.write("o.yaml", "overrides: [{student: s003, exercise: q2, score: 1}]\n"
               + "remove: [{student: s001, exercise: q2}]" * out.exists())
    words += ["--overrides", "o.yaml"]

    def visible():
        return {path: content for path, content in snapshot(out).items()
                if "/.myhill" not in str(path)}

    old = visible()
    work.run(*words)
    new, states = visible(), set()
    # Only these calls change what the folder shows, so it is killed before each in turn.
    for calls in ["rename,renameat,renameat2", "unlink,unlinkat"]:
        for count in range(1, 100):
            shutil.rmtree(out)
            if before != "no folder":
                shutil.copytree(work.path / "old", out)
            if subprocess.run(["strace", "-f", "-o", os.devnull, "-e", f"trace={calls}", "-e",
                               f"inject={calls}:signal=KILL:when={count}", MYHILL, *words],
                              cwd=work.path, capture_output=True).returncode == 0:
                break
            state = "old" if visible() == old else "new" if visible() == new else "neither"
            states.add(state)
            assert (out / "INCOMPLETE.txt").exists() == (state == "neither")
            assert ("stopped halfway" in work.run(*words).stderr) == (state == "neither")
            # The others also have the notices, which differ once the marks have been replaced.
            assert {path.name for path, content in visible().items() ^ new.items()} <= {
                "report.html", "results.json"}
    assert {"old", "neither"} <= states


def test_a_folder_without_checksums_is_replaced_only_by_force(work):
    shutil.copytree(RELEASED / "reports", work.path / "out")
    said = refusal(work, "c.csv", "--out", "out")
    assert "grades.csv was not written by myhill" in said and "s001, q3: 0.5" in said
    work.grade("c.csv", "--out", "out", "--force")
    assert len(work.rows("out/grades.csv")) == 4


def test_reports_of_the_release_are_not_submissions(work):
    shutil.copytree(RELEASED / "reports", work.path / "class/old")
    work.write("scan/s008/q1.png", png(20, 20))
    work.grade("scan", "--out", "class/new")
    work.write("class/s009/q2.txt", "a")
    assert list(work.grade("class").verdicts) == ["s009"]


def test_control_and_direction_characters_do_not_reach_the_grades(work):
    codes = [0x1, 0x9, 0xA, 0x1B, 0x7F, 0x85, 0x61C, 0x200F, 0x2028, 0x202E, 0x2067]
    work.write("c.jsonl", "".join(
        f'{{"student": "s\\u{code:04x}1", "name": "x\\u{code:04x}y", "answers": {{}}}}\n'
        for code in codes))
    work.grade("c.jsonl", "--out", "out")
    assert [(row[0], row[5]) for row in work.rows("out/grades.csv")[1:]] == [
        (f"s<U+{code:04X}>1", f"x<U+{code:04X}>y") for code in codes]
