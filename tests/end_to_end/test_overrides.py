import json
import re

import pytest
from downloads import DOWNLOADS, zipped
from office import PICTURE, docx
from test_schemas import validate
from trial_class import png


@pytest.mark.parametrize("name, text", [
    ("o.yaml", "overrides:\n  - {student: s002, exercise: q1, score: 0.5, comment: Nearly.}\n"
               "  - {student: s404, exercise: q1, score: 1}"),
    ("o.csv", "Student;Exercise;Score;Comment\nS002;Q1;0,5;Nearly.\ns404;q1;1;\n"),
])
def test_overrides_are_shown_and_survive_a_regrade(work, name, text):
    work.write("c.csv", DOWNLOADS["plain.csv"])
    work.write(name, text)
    for _ in range(2):
        graded = work.grade("c.csv", "--overrides", name, "--out", "out")
        result = graded.results["s002", "q1"]
        assert (result["verdict"], result["score"]) == ("incorrect", 0.5)
        assert result["override"] == {"score": 0.5, "comment": "Nearly.", "computed_score": 0}
    validate("results", graded.output)
    assert "s404" in graded.notices
    assert "The instructor set this mark to 0.5" in work.read("out/feedback/s002.txt")
    assert work.rows("out/grades.csv")[2] == [
        "s002", "0.5", "2", "2.5", "3", "", "q1 overridden"]


def test_a_faulty_override_stops_the_run(work):
    work.write("c.csv", DOWNLOADS["plain.csv"])
    work.write("o.yaml", "- {student: s001, exercise: q1, score: 9}")
    assert "o.yaml:1: the score" in work.run(
        "grade", "hw.yaml", "c.csv", "--overrides", "o.yaml", status=2).stderr


def fingerprint(work, exercise):
    """As the report of a class of one holds it."""
    work.grade("class", "--out", "out")
    rows = re.search("id=rows>(.*?)</script>", work.read("out/report.html"), re.S)[1]
    return json.loads(rows)[0][exercise][0].split()[0]


@pytest.mark.parametrize("name, before, after", [
    ("q2.txt", "a", "b"), ("scan.pdf", "%PDF-1.7\n1", "%PDF-1.7\n2"),
    ("q2.png", b"\x89PNG\r\n\x1a\n1", b"\x89PNG\r\n\x1a\n2"), ("notes.txt", "see over", "or not"),
    ("q2.docx", docx(PICTURE, picture="1"), docx(PICTURE, picture="2"))], ids=range(5))
def test_an_override_holds_only_for_the_answer_that_it_was_given_for(work, name, before, after):
    work.write_all({f"s001/{name}": before, "s001/q1.txt": "a"})
    work.write("o.csv", f"student,exercise,score,fingerprint\ns001,q2,1.5,{fingerprint(work, 1)}\n")
    work.write("class/s001/q1.txt", "another answer to another exercise")
    assert work.grade("class", "--overrides", "o.csv").results["s001", "q2"]["score"] == 1.5
    work.write(f"class/s001/{name}", after)
    graded = work.grade("class", "--overrides", "o.csv")
    assert "override" not in graded.results["s001", "q2"]
    assert "o.csv:2: the answer of s001 to q2 has changed" in graded.notices


def test_a_picture_counts_to_its_last_byte_in_a_folder_or_a_zip(work):
    picture = png()
    work.write("class/s001/q2.png", picture)
    work.write("o.csv", f"student,exercise,score,fingerprint\ns001,q2,1.5,{fingerprint(work, 1)}\n")
    for content, score in [(picture, 1.5), (picture[:-1] + b"!", None)]:
        work.write("c.zip", zipped({"s001/q2.png": content, "s002/q2.txt": "a"}))
        graded = work.grade("c.zip", "--overrides", "o.csv", "--out", f"out{score}")
        assert graded.results["s001", "q2"]["score"] == score
        assert [scan.read_bytes() for scan in work.path.glob(f"out{score}/scans/*")] == [content]
