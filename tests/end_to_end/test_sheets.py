"""Sheets that people and spreadsheets have been at."""

import csv

import pytest
from conftest import RIGHT, answer, regex_homework
from downloads import sheet

ONE, TWO = answer(1), answer(2)


@pytest.fixture(autouse=True)
def homework(work):
    work.write("hw.yaml", regex_homework("q1", "q2"))


def grade(work, rows, *words):
    work.write("c.csv", sheet(rows))
    return work.grade("c.csv", *words)


@pytest.mark.parametrize("id", ["2.03E+11", "?", "none", "...", "#REF!"])
def test_what_is_no_id_joins_nobody(work, id):
    rows = [["Timestamp", "Student ID", "q1", "q2"], ["2030-03-04 10:00", id, ONE, TWO],
            ["2030-03-04 11:00", id, "a", "a"]]
    assert grade(work, rows).verdicts == {"c.csv:2": RIGHT, "c.csv:3": ["incorrect"] * 2}
    for row, address in zip(rows, ["Email", "s001@example.edu", "s002@example.edu"]):
        row.append(address)
    assert grade(work, rows).verdicts["s001@example.edu"] == RIGHT


def test_a_row_without_an_id_may_go_on_from_the_one_above(work):
    graded = grade(work, [["student", "q1", "q2"], ["s001", ONE, ""], ["", "", TWO],
                          ["s002", ONE, ""]])
    assert graded.verdicts["s001"][1] == "undecided" and "line 3" in graded.text("s001", "q2")
    assert graded.verdicts["s002"][1] == "missing"


@pytest.mark.parametrize("headers, verdict", [
    (["q1", "q1"], "undecided"), (["Q1 answer", "Q1 explanation"], "correct"),
    (["Q1: your regex", "Q1: why is it right?"], "correct"),
    (["Question 1 answer", "Question 1 comments"], "correct"),
    (["Q1: a regex (explain below)", "Q1: rough work"], "undecided")])
def test_two_columns_are_not_two_attempts(work, headers, verdict):
    rows = [["student", *headers, "q2"], ["s001", ONE, "a", TWO]]
    assert grade(work, rows, "--attempt", "last").verdicts == {"s001": [verdict, "correct"]}


@pytest.mark.parametrize("day, verdict", [("02", "undecided"), ("20", "incorrect")])
def test_the_times_in_two_sheets_must_agree_with_their_order(work, day, verdict):
    header = ["Timestamp", "student", "q1"]
    work.write_all({"a.csv": sheet([header, ["2030-03-14 10:00", "s001", ONE]]),
                    "b.csv": sheet([header, [f"2030-03-{day} 10:00", "s001", "a"]])})
    assert work.grade("class", "--attempt", "last").verdicts["s001"][0] == verdict


@pytest.mark.parametrize("header, row", [
    (["student", "q1", "q2"], ["s002", ONE, TWO]), (["student", "q2", "q1"], ["s002", TWO, ONE]),
    (["Q2", "Username", "Q1"], [TWO, "s002", ONE])])
def test_exports_that_were_pasted_together(work, header, row):
    rows = [["student", "q1", "q2"], ["s001", ONE, TWO], header, row]
    assert grade(work, rows).verdicts == {"s001": RIGHT, "s002": RIGHT}


def test_an_answer_that_is_a_headers_word_is_no_header(work):
    rows = [["student", "q1", "q2"], ["s001", "q1", TWO], ["s002", ONE, TWO]]
    assert grade(work, rows).verdicts == {"s001": ["invalid", "correct"], "s002": RIGHT}


def test_the_further_headers_of_qualtrics_are_no_students(work):
    rows = [["Email", "Q1", "Q2"], ["Your address", "Give a regex", "And another"],
            [f'{{"ImportId":"QID{n}"}}' for n in range(3)], ["s001@example.edu", ONE, TWO]]
    assert grade(work, rows).verdicts == {"s001@example.edu": RIGHT}


def test_a_sheet_cut_in_its_first_row_gives_no_zero(work):
    work.write("c.csv", f"student,q1,q2\ns001,{ONE}")
    work.write("roster.txt", "s001\ns002\n")
    assert work.grade("c.csv", "--roster", "roster.txt").verdicts == {
        "s001": ["correct", "undecided"], "s002": ["undecided"] * 2}


def test_a_quoted_sheet_cut_before_its_last_cell_stops_the_run(work):
    whole = sheet([["student", "q1", "q2"], ["s001", ONE, TWO]], quoting=csv.QUOTE_ALL)
    work.write("c.csv", whole[:whole.index(f'"{TWO}"')])
    assert "cut short" in work.run("grade", "hw.yaml", "c.csv", status=2).stderr


def test_a_sheet_without_a_last_line_break_is_whole(work):
    work.write("c.csv", "student,q1,q2\ns001,a,a\ns002,a,a")
    work.write("roster.txt", "s001\ns002\ns003\n")
    assert work.grade("c.csv", "--roster", "roster.txt").verdicts == {
        "s001": ["incorrect"] * 2, "s002": ["incorrect"] * 2, "s003": ["missing"] * 2}


def test_a_word_that_may_have_lost_its_zeros_is_no_wrong_answer(work):
    work.write("hw.yaml", "{id: q1, kind: regex, alphabet: [0, 1], language: {regex: '0011'}}")
    cells = {"11": "undecided", "-11": "undecided", "10": "incorrect", "0011": "correct",
             "011": "incorrect", '="11"': "incorrect", "11*": "incorrect"}
    graded = grade(work, [["student", "q1"]] + [[f"s00{n}", cell] for n, cell in enumerate(cells)])
    assert [each[0] for each in graded.verdicts.values()] == list(cells.values())


@pytest.mark.parametrize("exercise, text", [
    ("kind: nonregular, language: {set: '{ a^n b^n }'}", "word: a^p b^p   i: 1"),
    ("kind: dfa, language: even-as", "a b   ->e o e   o e o")])
def test_an_answer_that_moodle_may_have_shortened_is_not_marked_wrong(work, exercise, text):
    work.write("hw.yaml", f"{{alphabet: ab, {exercise}}}")
    graded = grade(work, [["Last name", "First name", "ID number", "State", "Response 1"],
                          ["Family1", "Given1", "s001", "Finished", text]])
    assert graded.verdicts == {"s001": ["undecided"]}
