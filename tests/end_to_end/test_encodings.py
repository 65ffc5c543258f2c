"""Text is UTF-8, or what its byte-order mark or --encoding says. Nothing is guessed."""

import json
import zipfile

import pytest
from conftest import EVEN_AS, HOMEWORK
from downloads import zipped

NAMES = [("cp1250", "Żółć Łąka"), ("cp1254", "Işıl Çağ"), ("cp1251", "Студент"),
         ("cp1252", "Étudiante"), ("cp1255", "סטודנט"), ("gbk", "第一组的学生"),
         ("shift_jis", "一番目の学生"), ("cp949", "첫번째 학생")]


@pytest.mark.parametrize("encoding, name", [*NAMES, ("utf-16le", "Żółć"), ("utf-16be", "plain")])
def test_a_sheet_stops_the_run_until_its_encoding_is_named(work, encoding, name):
    work.write("c.csv", f"student,q2,name\ns001,(a+b)*a,{name}".encode(encoding))
    refusal = work.run("grade", "hw.yaml", "c.csv", status=2).stderr
    assert "c.csv" in refusal and "not UTF-8" in refusal and "--encoding" in refusal
    result = work.grade("c.csv", "--encoding", encoding).results["s001", "q2"]
    assert (result["name"], result["verdict"]) == (name, "correct")


@pytest.mark.parametrize("name, text", [
    ("class/answers.txt", "student\tq2\né1\ta\né2\tb\n"),
    ("class/all.json", json.dumps([{"student": s, "answers": {"q2": "a"}} for s in ("é1", "é2")],
                                  ensure_ascii=False)),
    ("class/all.jsonl", '{"student": "é1", "answers": {}}\n{"student": "é2", "answers": {}}\n'),
    ("class/all.yaml", "student: é1\nanswers: {q2: a}\n---\nstudent: é2\nanswers: {q2: a}\n")])
def test_so_does_any_file_that_holds_a_class(work, name, text):
    work.write(name, text.encode("cp1252"))
    assert "--encoding" in work.run("grade", "hw.yaml", "class", status=2).stderr
    assert list(work.grade("class", "--encoding", "cp1252").verdicts) == ["é1", "é2"]


@pytest.mark.parametrize("flag, text", [
    ("--roster", "student,name\ns001,Étudiante\n"),
    ("--overrides", "overrides: [{student: s001, exercise: q2, comment: Très bien}]")])
def test_so_do_the_other_files_of_a_call(work, flag, text):
    work.write("class/s001/q2.txt", "a")
    work.write("other.txt", text.encode("cp1252"))
    call = ["grade", "hw.yaml", "class", flag, "other.txt"]
    assert "--encoding" in work.run(*call, status=2).stderr
    work.run(*call, "--encoding", "cp1252")


@pytest.mark.parametrize("options", [[], ["--invalid", "zero"], ["--encoding", "ascii"]])
def test_a_students_file_waits_and_the_others_are_graded(work, options):
    work.write_all({"s001/q2.txt": "(a∪b)*a".encode("gbk"), "s002/q2.txt": "(a∪b)*a",
                    "s003/q2.txt": "# 答案\nb".encode("gbk"),
                    "s004/q2.txt": "(a|b)*a".encode("utf-16le"),
                    "upload.yaml": "student: s005 # 答案\nanswers: {q2: b}".encode("gbk")})
    graded = work.grade("class", *options)
    assert [graded.results[f"s00{n}", "q2"]["score"] for n in range(1, 6)] == [
        None, 2, None, None, None]
    assert all("--encoding" in graded.text(f"s00{n}", "q2") for n in (1, 3, 4, 5))


def test_a_mark_and_utf8_count_before_the_named_encoding(work):
    work.write_all({f"s00{n}/q2.txt": "(a∪b)*a".encode(encoding) for n, encoding in enumerate(
        ["gbk", "utf-8", "utf-8-sig", "utf-16", "utf-32"])})
    assert list(work.grade("class", "--encoding", "gbk").verdicts.values()) == [
        ["missing", "correct"]] * 5


def test_an_answer_below_a_heading_that_did_not_decode_gets_no_zero(work):
    work.write("class/s001/all.txt", f"q1:\n{EVEN_AS}\n第二题\n(a+b)*a\n".encode("gbk"))
    assert [result["score"] for result in work.grade("class").results.values()] == [None, None]


def test_check_names_the_line_and_the_flag(work):
    work.write("a.txt", "\n(a∪b)*a".encode("gbk"))
    said = work.run("check", "hw.yaml#q2", "--file", "a.txt", status=1).stdout
    assert "line 2 is not UTF-8" in said and "--encoding" in said
    work.run("check", "hw.yaml#q2", "--file", "a.txt", "--encoding", "gbk")


def test_a_spec_needs_the_flag_but_its_bundle_does_not(work):
    work.write("hw.yaml", HOMEWORK.replace("Homework", "Übung").encode("cp1252"))
    assert "--encoding" in work.run("show", "hw.yaml#q1", status=2).stderr
    work.run("bundle", "gradescope", "hw.yaml", "--encoding", "cp1252")
    assert "Übung" in zipfile.ZipFile(work.path / "gradescope.zip").read(
        "assignment/hw.yaml").decode()


@pytest.mark.parametrize("name", ["klingon", "", "utf-8//IGNORE"])
def test_an_unknown_encoding_is_refused(work, name):
    assert "--encoding cannot be" in work.run("verify", "hw.yaml", "--encoding", name,
                                              status=2).stderr


@pytest.mark.parametrize("encoding, names", [("cp852", ["aą", "aę"]), ("gbk", ["学生甲", "学生乙"])])
def test_names_in_a_zip_stay_different_and_follow_the_flag(work, encoding, names):
    raw = [name.encode(encoding) for name in names]
    stand_ins = [letter * len(name) for letter, name in zip("XY", raw)]
    archive = zipped({f"{stand_ins[0]}/q2.txt": "Σ*a", f"{stand_ins[1]}/q2.txt": "b"})
    for stand_in, name in zip(stand_ins, raw):
        archive = archive.replace(f"{stand_in}/".encode(), name + b"/")
    work.write("c.zip", archive)
    graded = work.grade("c.zip")
    assert sorted(verdicts[1] for verdicts in graded.verdicts.values()) == ["correct", "incorrect"]
    assert "--encoding" in graded.notices
    assert work.grade("c.zip", "--encoding", encoding).verdicts == {
        names[0]: ["missing", "correct"], names[1]: ["missing", "incorrect"]}


@pytest.mark.parametrize("saved, named", [("gbk", "cp1252"), ("cp1252", "utf-16le")])
def test_a_file_in_another_encoding_than_the_named_one_gets_no_zero(work, saved, named):
    work.write("class/s001/q2.txt", "(a|b)*·a\n\n".encode("cp1252") if saved == "cp1252"
               else "(a∪b)*a".encode(saved))
    graded = work.grade("class", "--encoding", named, "--invalid", "zero")
    assert graded.results["s001", "q2"]["score"] is None
    assert "--encoding" in graded.text("s001", "q2")


def test_students_whose_ids_do_not_decode_stay_apart(work):
    work.write_all({f"upload{n}.yaml": f"student: {name}\nanswers: {{q2: a}}".encode("cp1252")
                    for n, name in enumerate(["sé", "sè"])})
    assert len(work.grade("class").verdicts) == 2


def test_a_class_in_utf16_without_a_mark_stops_the_run(work):
    work.write("all.json", '[{"student": "s001", "answers": {"q2": "a"}}]'.encode("utf-16le"))
    assert "--encoding" in work.run("grade", "hw.yaml", "all.json", status=2).stderr
