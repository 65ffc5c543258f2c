"""A group's mark goes to its members, and to nobody else."""

import pytest
from conftest import answer, regex_homework
from downloads import sheet

RIGHT, WRONG, WAITING, MISSING = ["correct"], ["incorrect"], ["undecided"], ["missing"]
LOOKALIKES = [("Team 1-2", "Team 12"), ("C++", "C#"), ("Team 🦊", "Team 🐻"), ("🦊", "🐻")]


def grade(work, files, *groups, accounts=False):
    """Each group has two members, from s001 on."""
    work.write("hw.yaml", regex_homework("q1"))
    work.write_all(files)
    rows = [[f"s00{n + 1}", groups[n // 2], 301 + n] for n in range(2 * len(groups))]
    work.write("roster.csv", sheet([row[:3 if accounts else 2] for row in
                                    [["login_id", "group_name", "canvas_user_id"], *rows]]))
    return work.grade("class", "--roster", "roster.csv")


def marks(graded):
    return [verdicts for student, verdicts in graded.verdicts.items() if student.startswith("s0")]


@pytest.mark.parametrize("folder", ["{}", "{}_58_assignsubmission_file"])
@pytest.mark.parametrize("one, other", LOOKALIKES)
def test_groups_that_differ_only_in_signs_stay_apart(work, folder, one, other):
    graded = grade(work, {folder.format(one) + "/q1.txt": answer(1)}, one, other)
    assert marks(graded) == [RIGHT, RIGHT, MISSING, MISSING]


def test_a_group_with_other_signs_is_another_group(work):
    graded = grade(work, {"C#/q1.txt": answer(1), "Team B/q1.txt": "a"}, "C++", "Team B")
    assert RIGHT not in marks(graded) and graded.verdicts["C#"] == RIGHT


def test_canvas_drops_the_signs_so_the_members_account_decides(work):
    files = {"team12_303_9001_q1.txt": answer(1), "team12_301_9002_q1.txt": "a"}
    assert marks(grade(work, files, "Team 1-2", "Team 12", accounts=True)) == [
        WRONG, WRONG, RIGHT, RIGHT]


@pytest.mark.parametrize("name", ["team12_303_9001_q1.txt",
                                  "Team 12_58_assignsubmission_file/q1.txt"])
def test_a_name_that_fits_two_groups_is_left_to_a_person(work, name):
    graded = grade(work, {name: answer(1)}, "Team 1/2", "Team 12")
    assert marks(graded) == [WAITING] * 4 and '"Team 1/2" or the group "Team 12"' in graded.notices


def test_a_folder_may_add_the_word_group(work):
    graded = grade(work, {"Group 1/q1.txt": answer(1), "Group 2/q1.txt": "a"}, "1", "2")
    assert marks(graded) == [RIGHT, RIGHT, WRONG, WRONG]


@pytest.mark.parametrize("other", ["Team B/q1.txt", "s003/q1.txt"])
def test_one_member_may_hand_in_for_the_group(work, other):
    graded = grade(work, {"s001/q1.txt": answer(1), other: "a"}, "Team A", "Team B", "Team C")
    assert marks(graded)[:3] == [RIGHT, WAITING, WRONG] and marks(graded)[4:] == [MISSING] * 2
    assert '"s001"' in graded.text("s002", "q1")


@pytest.mark.parametrize("path", ["{id}/q1.txt", "{lab}/{id}/q1.txt", "{lab}/{id}_q1.txt"])
def test_a_group_whose_members_each_hand_in_is_a_section(work, path):
    files = {path.format(lab=lab, id=id): text for lab, id, text in [
        ("Lab A", "s001", answer(1)), ("Lab A", "s002", "a"), ("Lab B", "s003", answer(1))]}
    assert marks(grade(work, files, "Lab A", "Lab B")) == [RIGHT, WRONG, RIGHT, MISSING]


@pytest.mark.parametrize("one, other", LOOKALIKES[:3])
def test_such_folders_stay_apart_without_a_roster_too(work, one, other):
    work.write("hw.yaml", regex_homework("q1"))
    work.write_all({f"{one}/q1.txt": answer(1), f"{other}/q1.txt": "a"})
    assert work.grade("class").verdicts == {one: RIGHT, other: WRONG}


def test_members_may_share_out_the_exercises(work):
    grade(work, {"Team A/s001_q1.txt": answer(1), "Team A/s002_q2.txt": answer(2),
                 "Team B/s003_q1.txt": "a"}, "Team A", "Team B")
    work.write("hw.yaml", regex_homework("q1", "q2"))
    assert marks(work.grade("class", "--roster", "roster.csv")) == (
        [RIGHT + RIGHT] * 2 + [WRONG + MISSING] * 2)


@pytest.mark.parametrize("spelling", ["Team\u00a0A", "team  a", "TeamA", "Team-A"])
def test_one_group_may_be_typed_in_several_ways(work, spelling):
    assert marks(grade(work, {"Team A/q1.txt": answer(1)}, "Team A", spelling)) == [RIGHT] * 4
