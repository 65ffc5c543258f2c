import pytest
from downloads import DOWNLOADS
from test_schemas import validate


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
