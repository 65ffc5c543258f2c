"""Two records are one student only if nothing that might identify them differs."""

import json

import pytest
from conftest import answer, regex_homework
from downloads import sheet

ONE = answer(1)
TIMES = ["2030-03-01 10:00", "2030-03-01 10:02", "2030-03-01 10:04"]


@pytest.fixture(autouse=True)
def homework(work):
    work.write("hw.yaml", regex_homework("q1", "q2"))


def form(headers, *people):
    """The first row is right, and the later ones are wrong."""
    return sheet([["Timestamp", *headers, "q1"]] + [
        [time, *person, "a" if time > TIMES[0] else ONE] for time, person in zip(TIMES, people)])


def first_verdicts(work, *words):
    return {student: each[0] for student, each in work.grade(*words).verdicts.items()}


@pytest.mark.parametrize("headers, one, other, ids", [
    (["Name", "Surname"], ["Given1", "Family1"], ["Given1", "Family2"],
     ["Given1 Family1", "Given1 Family2"]),
    (["Vorname", "Name"], ["Given1", "Family1"], ["Given2", "Family1"],
     ["Given1 Family1", "Given2 Family1"]),
    (["Name", "Name"], ["Given1", "Family1"], ["Given1", "van Family2"],
     ["Given1 Family1", "Given1 van Family2"]),
    (["Name", ""], ["Given1", "甲"], ["Given1", "乙 丙"], ["Given1 甲", "Given1 乙 丙"]),
    (["Name", "学号"], ["Given1", "30117"], ["Given1", "30242"], ["30117", "30242"]),
    (["Name", "Nr albumu"], ["Given1", "2030/117"], ["Given1", "2030/242"],
     ["2030/117", "2030/242"]),
    (["Name", "Почта"], ["Given1", "a@example.edu"], ["Given1", "b@example.edu"],
     ["a@example.edu", "b@example.edu"])])
def test_another_column_tells_namesakes_apart(work, headers, one, other, ids):
    work.write("c.csv", form(headers, one, other))
    graded = work.grade("c.csv")
    assert graded.verdicts == {ids[0]: ["correct", "undecided"], ids[1]: ["incorrect", "undecided"]}
    assert "shares a name" in graded.notices


def test_a_namesake_may_still_hand_in_twice(work):
    work.write("c.csv", sheet([["Timestamp", "Name", "Surname", "q1"],
                               [TIMES[0], "Given1", "Family1", "a"],
                               [TIMES[1], "Given1", "Family2", "a"],
                               [TIMES[2], "given1", "family1", ONE]]))
    assert first_verdicts(work, "c.csv") == {"Given1 Family1": "correct",
                                             "Given1 Family2": "incorrect"}


@pytest.mark.parametrize("known, header, values", [
    ("Name", "Seat", ["12", "17"]), ("Name", "Surname", ["", "Family2"]),
    ("Name", "Surname", ["**Family1**", "Family2"]), ("Name", "Lab", ["10:00", "14:00"]),
    ("Name", "Degree", [f"Bachelor of Science in the Theory of {word}" for word in "AB"]),
    ("Name", "番号", ["1", "2"]), ("Name", "Remarks", ["first try", "fixed a typo"]),
    ("Student ID", "Nachname", ["Family1", "Family2"]), ("Student ID", "Username", ["ab", "cd"]),
    ("Student ID", "Section", ["A", "B"]), ("Student ID", "Born", ["2010-01-02", "2010-03-04"]),
    ("Student ID", "Nr", ["30.117", "30.242"]),
    ("Name", "Page", ["https://example.edu/117", "https://example.edu/242"]),
    ("Student ID", "Nachname", ["", "Family1", "Family2"])])
def test_a_difference_that_may_be_two_people_waits(work, known, header, values):
    work.write("c.csv", form([known, header], *[["s001", value] for value in values]))
    for words in [[], ["--attempt", "last"], ["--attempt", "best"]]:
        graded = work.grade("c.csv", *words)
        assert graded.verdicts == {"s001": ["undecided"] * 2}
        assert f'column "{header}"' in graded.text("s001", "q1")


def test_one_address_does_not_make_two_names_one(work):
    work.write("c.csv", form(["Email", "Name"], ["lab@example.edu", "Given1"],
                             ["lab@example.edu", "Given2"]))
    assert first_verdicts(work, "c.csv") == {"lab@example.edu": "undecided"}


@pytest.mark.parametrize("header, values", [
    ("Nachname", ["Famíly1", "family1 "]), ("Punktzahl", ["1 / 2", "2 / 2"]),
    ("Note", ["1,5", "2,0"]), ("Fin", ["1.3.2030 10:01", "1.3.2030 10:03"]),
    ("Versuch", ["1", "2"]), ("Remarks", ["", "fixed"]), ("Q1 explanation", ["Loop", "Star"]),
    ("Fin", ["47543.416667", "47543.418056"]), ("One more", ["a*", "b*a"]),
    ("Remarks", [f"I am not at all sure about the {word} of these" for word in ["first", "last"]])])
def test_a_resubmission_is_still_an_attempt(work, header, values):
    work.write("c.csv", form(["Student ID", header], *[["s001", value] for value in values]))
    assert first_verdicts(work, "c.csv") == {"s001": "incorrect"}


@pytest.mark.parametrize("time", ["1.3.2030 10:0{}", "3/1/30 10:0{}", "1 de marzo de 2030, 10:0{}"])
def test_a_timestamp_under_any_header_tells_nobody_apart(work, time):
    work.write("c.csv", form(["Name", "Fin"], *[["s001", time.format(n)] for n in (1, 3)]))
    assert first_verdicts(work, "c.csv") == {"s001": "incorrect"}


def test_a_column_can_be_left_out(work):
    work.write("c.csv", form(["Name", "Hours"], ["s001", "3"], ["s001", "4"]))
    graded = work.grade("c.csv", "--column", "Hours=")
    assert graded.verdicts == {"s001": ["incorrect", "missing"]} and "Hours" not in graded.notices


def test_namesakes_in_two_exports(work):
    work.write_all({f"{n}.csv": sheet([["Name", "Surname", "q1"], ["Given1", f"Family{n}", text]])
                    for n, text in [(1, ONE), (2, "a")]})
    assert first_verdicts(work, "class", "--attempt", "last") == {"Given1": "undecided"}


def test_a_field_of_a_translated_moodle_quiz_tells_namesakes_apart(work):
    work.write("c.csv", sheet(
        [["姓", "名", "学号", "状态", "开始", "完成", "用时", "评分/2.00", "回答 1", "回答 2"]]
        + [["Family1", "Given1", id, "完成", time, time, "1分", "0", text, "-"]
           for id, time, text in zip(["30117", "30242"], TIMES, [ONE, "a"])]))
    assert first_verdicts(work, "c.csv") == {"30117": "correct", "30242": "incorrect"}


@pytest.mark.parametrize("key, values, verdict", [
    ("matrikel", [30117, 30242], "undecided"), ("email", ["a@x.edu", "b@x.edu"], "undecided"),
    ("handed_in", TIMES, "incorrect"), ("attempt", [1, 2], "incorrect")])
def test_a_json_list_follows_the_same_rule(work, key, values, verdict):
    work.write("c.json", json.dumps([{key: value, "student": "Given1", "answers": {"q1": text}}
                                     for value, text in zip(values, [ONE, "a"])]))
    assert first_verdicts(work, "c.json", "--attempt", "last") == {"Given1": verdict}


def test_a_roster_does_not_join_two_ids_by_their_name(work):
    work.write("roster.csv", "Student ID,Name\n30117,Given1\n")
    work.write("c.json", json.dumps([{"student": id, "name": "Given1", "answers": {"q1": text}}
                                     for id, text in [("30117", ONE), ("30242", "a")]]))
    graded = work.grade("c.json", "--roster", "roster.csv", "--attempt", "last")
    assert graded.verdicts["30117"][0] == "undecided" and '"30242"' in graded.notices


def test_a_roster_keeps_its_namesakes(work):
    work.write("class/Given1 Family1/q1.txt", ONE)
    work.write("roster.csv", "Vorname,Name\nGiven1,Family1\nGiven2,Family1\n")
    assert first_verdicts(work, "class", "--roster", "roster.csv") == {
        "Given1 Family1": "correct", "Given2 Family1": "missing"}
    work.write("roster.csv", "Student ID,Name\n30117,Given1\n30117,Given2\n")
    assert "own id" in work.run("grade", "hw.yaml", "class", "--roster", "roster.csv",
                                status=2).stderr


@pytest.mark.parametrize("path", ["{name}_5{n}_assignsubmission_file/q1.txt",
                                  "{name}_31{n}_900{n}_q1.txt"])
def test_members_of_groups_that_the_roster_does_not_show_get_no_zero(work, path):
    work.write_all({path.format(name=name, n=n): ONE for n, name in [(1, "stars"), (2, "loops")]})
    work.write("roster.csv", sheet([["Student", "ID", "Section"]]
                                   + [[f"Family{n}, Given{n}", 310 + n, "A"] for n in (1, 2, 3)]))
    verdicts = work.grade("class", "--roster", "roster.csv").verdicts
    assert [each for student, each in verdicts.items() if "Given3" in student] == [
        ["undecided"] * 2]
