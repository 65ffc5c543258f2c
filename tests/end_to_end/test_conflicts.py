"""Several attempts, and ids that cannot be trusted."""

import pytest
from conftest import answer, regex_homework
from downloads import sheet


@pytest.fixture(autouse=True)
def homework(work):
    work.write("hw.yaml", regex_homework("q1", "q2"))


@pytest.mark.parametrize("earlier, later", [
    ("q1.txt", "q1 (1).txt"), ("q1 (9).txt", "q1 (10).txt"), ("q1_v9.txt", "q1_v10.txt"),
    ("v9/q1.txt", "v10/q1.txt"), ("q1.txt", "q1_final.txt"), ("q1_old.txt", "q1.txt"),
    ("q1.txt", "late/q1.txt"), ("attempt 2/q1.txt", "attempt 11/q1.txt"),
    ("q1_2030-01-30.txt", "q1_2030-02-01.txt")])
def test_attempts_sort_naturally(work, earlier, later):
    work.write_all({f"s001/{earlier}": "a", f"s001/{later}": answer(1), "s002/q1.txt": "a"})
    assert [work.grade("class", *words).verdicts["s001"][0] for words in
            [[], ["--attempt", "first"], ["--attempt", "last"]]] == [
                "undecided", "incorrect", "correct"]


@pytest.mark.parametrize("one, other", [("q1_v2.txt", "q1_final.txt"), ("q1.re", "q1.txt"),
                                        ("q1 Mar 30.txt", "q1 Apr 2.txt")])
def test_names_that_do_not_tell_the_order_are_a_doubt(work, one, other):
    work.write_all({f"s001/{one}": "a", f"s001/{other}": answer(1), "s002/q1.txt": "a"})
    graded = work.grade("class", "--attempt", "last")
    assert graded.verdicts["s001"][0] == "undecided" and "order" in graded.text("s001", "q1")


def verdict_by_time(work, *times):
    rows = [[time, "s001", text] for time, text in zip(times, [answer(1), "a"])]
    work.write("c.csv", sheet([["Timestamp", "student", "q1"], *rows]))
    return work.grade("c.csv").verdicts["s001"][0]


@pytest.mark.parametrize("later, earlier", [
    ("2030/03/14 1:00:00 p. m. GMT+1", "2030/03/14 11:00:00 a. m. GMT+1"),
    ("2030/03/14 下午1:00:00 GMT+8", "2030/03/14 上午11:00:00 GMT+8"),
    ("2030/03/14 午後1:00:00", "2030/03/14 午前11:00:00"),
    ("2030. 3. 14 오후 1:00:00", "2030. 3. 14 오전 11:00:00"),
    ("14.03.2030 13:00", "28.02.2030 14:00"), ("1. März 2030 09:00", "27. Februar 2030 10:00"),
    ("1 août 2030 09:00", "30 juillet 2030 10:00"),
    ("2 de abril de 2030, 9:00", "30 de enero de 2030, 9:00"),
    ("2030年3月14日 09:00", "2030年2月20日 10:00"), ("3/14/2030 12:30 PM", "3/14/2030 12:45 AM"),
    ("2030-03-14T09:00:00-05:00", "2030-03-14T12:00:00Z")])
def test_times_in_other_languages(work, later, earlier):
    assert verdict_by_time(work, later, earlier) == "correct"
    assert verdict_by_time(work, earlier, later) == "incorrect"


@pytest.mark.parametrize("times", [
    ("2030/03/14 1:00 xx", "2030/03/14 11:00 yy"), ("2030/03/14 9:00", "2030/03/14 9:00"),
    ("yesterday", "2030/03/14 9:00"), ("Apr 1 8:00", "Mar 28 9:00"), ("4/1 08:00", "3/28 21:00"),
    ("01.04. 08:00", "28.03. 09:00")])
def test_times_in_no_clear_order_are_a_doubt(work, times):
    assert verdict_by_time(work, *times) == "undecided"


@pytest.mark.parametrize("files, said", [
    ({"c.csv": "Timestamp,Email Address,Student ID,q1\n2030-03-04 10:00,s001@example.edu,s001,a\n"
               "2030-03-04 11:00,s002@example.edu,s001,b\n"}, "s002@example.edu"),
    ({"secA/s001/q1.txt": "a", "secA/s002/q1.txt": "a", "secB/s001/q2.txt": "b",
      "secB/s003/q1.txt": "a"}, "secB"),
    ({"s001/a.yaml": "student: s002\nanswers: {q1: a}", "s002/q2.txt": "a"}, "s002"),
    ({"s001/s002_q1.txt": "a", "s002/q2.txt": "a", "s003/q1.txt": "a"}, "s002")])
def test_a_conflict_of_identity_is_named_and_left_to_a_person(work, files, said):
    work.write_all(files)
    graded = work.grade("class", "--attempt", "last")
    assert graded.verdicts["s001"][0] == "undecided" and said in graded.text("s001", "q1")


@pytest.mark.parametrize("one, other", [
    ("Student One_q1.txt", "Student_One_q2.txt"), ("stud_q1.txt", "stud_parity_q2.txt"),
    ("Student One_51_assignsubmission_file/q1.txt", "Student One/q2.txt"),
    ("s004_q1.txt", "s04_q2.txt"), ("s004_q1.txt", "sOO4_q2.txt"), ("s004_q1.txt", "004_q2.txt"),
    ("s004/q1.txt", "s004@example.edu/q2.txt")])
def test_a_student_who_may_have_two_names_gets_no_zero(work, one, other):
    work.write_all({one: answer(1), other: answer(2)})
    graded = work.grade("class")
    assert sorted(graded.verdicts.values()) == [["correct", "undecided"], ["undecided", "correct"]]
    assert "may be one student" in graded.notices


@pytest.mark.parametrize("inner", ["s004/q1.txt", "s004/parity/q1.txt", "late/s004/q1.txt"])
def test_a_folder_dropped_into_a_classmates_is_a_conflict(work, inner):
    work.write_all({f"s00{n}/q1.txt": answer(1) for n in (1, 2, 3)} | {f"s003/{inner}": "a"})
    graded = work.grade("class")
    assert graded.verdicts["s003"][0] == "undecided" and '"s004"' in graded.notices
    work.write("roster.txt", "s001\ns002\ns003\ns004\ns005\n")
    verdicts = work.grade("class", "--roster", "roster.txt").verdicts
    assert (verdicts["s004"][0], verdicts["s005"][0]) == ("undecided", "missing")


def test_a_courses_code_is_no_classmate(work):
    work.write_all({"ab123/cs374/q1.txt": answer(1), "cd456/q1.txt": "a", "ef789/q1.txt": "a"})
    assert work.grade("class").verdicts["ab123"] == ["correct", "missing"]


@pytest.mark.parametrize("path, text", [
    ("s004/hw2/q1.txt", "{}"), ("s004/HW04_q1.txt", "{}"), ("s004/homework 2.txt", "Problem 1: {}"),
    ("s004/ps2.yaml", "answers:\n  q1: {}")])
@pytest.mark.parametrize("given, verdict", [("a", "undecided"), (answer(1), "correct")])
def test_another_assignments_file_is_not_marked_wrong(work, path, text, given, verdict):
    work.write_all({f"s00{n}/q1.txt": "a" for n in (1, 2, 3)} | {path: text.format(given)})
    graded = work.grade("class")
    assert graded.verdicts["s004"][0] == verdict and graded.verdicts["s001"][0] == "incorrect"


def test_repositories_with_every_assignment_in_them(work):
    work.write_all({f"s00{n}/hw{hw}/q1.txt": answer(1) if hw == 3 else "a"
                    for n in (1, 2) for hw in (2, 3, 4)} | {"s003/hw2/q1.txt": "a"})
    graded = work.grade("class", "--attempt", "last")
    assert [verdicts[0] for verdicts in graded.verdicts.values()] == [
        "correct", "correct", "undecided"]
    assert "s001/hw4/q1.txt was not used: its path names another assignment" in graded.notices


def test_a_number_that_the_whole_class_uses_beats_the_title(work):
    work.write_all({f"s00{n}/hw7_q1.txt": "a" for n in (1, 2, 3)})
    assert work.grade("class").verdicts["s001"] == ["incorrect", "missing"]


def test_a_stated_layout_makes_numbered_folders_sections(work):
    work.write_all({"ps1/s001/q1.txt": "a", "ps2/s002/q1.txt": "a", "ps2/s003/q1.txt": "a"})
    assert work.grade("class").verdicts["s001"][0] == "undecided"
    stated = work.grade("class", "--layout", "{section}/{student}/{exercise}.*")
    assert stated.verdicts["s001"][0] == "incorrect"


@pytest.mark.parametrize("one, other", [("a123", "b123"), ("1-23", "12-3"), ("s010", "s100")])
def test_ids_that_are_only_near_are_two_students(work, one, other):
    work.write_all({f"{one}/q1.txt": answer(1), f"{other}/q2.txt": answer(2)})
    assert work.grade("class").verdicts == {one: ["correct", "missing"],
                                            other: ["missing", "correct"]}


def test_an_id_that_a_spreadsheet_made_a_decimal(work):
    work.write("c.csv", sheet([["student", "q1", "q2"], ["1234567", "a", ""],
                               ["1234567.0", "", "a"]]))
    assert work.grade("c.csv").verdicts["1234567"] == ["incorrect", "undecided"]
