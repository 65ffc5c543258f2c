"""Two markers, each in a browser of their own."""

import pytest
from browser import open_firefox
from marking import Marker, write_answers
from selenium.webdriver.common.keys import Keys
from test_queue import ESSAY
from trial_class import write_trial_class


def introduce(marker, name, share=1, shares=1):
    marker.open()
    for field, text in [("#marker", name), ("#shares", shares), ("#share", share)]:
        marker.page.fill(field, f"{text}{Keys.TAB}")


def forget(marker):
    marker.page.driver.execute_script("localStorage.clear()")


def mark_their_share(marker, score):
    """Gives how many forms they filled in."""
    marker.page.press("Start marking")
    marker.page.one("#view .queue")
    for count in range(200):
        if not marker.page.all("form.current"):
            if not marker.page.all("#view .card a"):
                return count
            marker.keys("n")
            marker.page.one("form.current")
        marker.keys("s", score, Keys.ENTER)
    raise AssertionError("the queue has no end")


def test_a_class_of_60_is_split_between_chromium_and_firefox(work, page):
    words = write_trial_class(work, 60)
    with open_firefox(work.path) as firefox:
        one, other = Marker(work, page, words), Marker(work, firefox, words)
        waiting = [key for key, result in one.grade().results.items() if result["score"] is None]
        introduce(one, "A", 1, 2)
        introduce(other, "B", 2, 2)
        other.open("#queue-2-scan")
        other.open("#student-2")
        firefox.wait(lambda: firefox.one("img").get_property("naturalWidth") == 600)
        other.open()
        assert min(mark_their_share(one, "1"), mark_their_share(other, "0.5")) > 40
        given = [{(entry["student"], entry["exercise"]) for entry in marker.download(name)}
                 for marker, name in [(one, "overrides-A.json"), (other, "overrides-B.json")]]
    assert not given[0] & given[1] and given[0] | given[1] == set(waiting)
    graded = one.regrade("--overrides", "overrides-A.json", "--overrides", "overrides-B.json")
    assert [graded.results[student, "q3"]["score"] for student in ["s001", "s002"]] == [1, 0.5]
    assert {row[2]: float(row[4]) for row in work.rows("out/canvas-gradebook.csv")[1:]} == {
        each["student"]: round(each["total"], 2) for each in graded.output["totals"]}
    assert len(graded.output["totals"]) == 60 and one.progress() == "Nothing left to mark"


@pytest.fixture
def marker(work, page):
    """A and B agree on s001, disagree on s002, and only B has marked s003."""
    work.write("hw.yaml", ESSAY)
    write_answers(work, "q1", "The first essay.", "The second essay.", "The third essay.")
    marker = Marker(work, page)
    marker.grade()
    for name, scores in [("A", ["5 Good.", "2"]), ("B", ["5 Fine.", "4", "1"])]:
        introduce(marker, name)
        marker.open("#queue-0")
        marker.keys(*[key for score in scores for key in (score, Keys.ENTER)])
        marker.download(f"overrides-{name}.json")
        forget(marker)
    return marker


def scores(graded):
    return [graded.results[f"s00{n}", "q1"]["score"] for n in (1, 2, 3)]


A, B = ["--overrides", "overrides-A.json"], ["--overrides", "overrides-B.json"]


@pytest.mark.parametrize("runs", [[A + B], [A, B], [B, A, B + A]], ids=["once", "twice", "again"])
def test_a_disagreement_waits_until_someone_chooses(marker, page, runs):
    for words in [*runs, []]:
        graded = marker.regrade(*words, address="#queue-0-disputed")
    assert scores(graded) == [5, None, 1] and "2 from A" in graded.notices
    assert sorted(graded.results["s001", "q1"]["override"]["comment"].split()) == ["Fine.", "Good."]
    page.driver.find_element("xpath", "//p[contains(., 'B gave 4/5')]/button").click()
    assert scores(marker.apply()) == scores(marker.grade(*A, *B)) == [5, 4, 1]


def test_files_are_joined_in_the_report(work, marker, page):
    marker.open()
    for name in "AB":
        page.one("#join").send_keys(str(work.path / f"overrides-{name}.json"))
        page.wait_for("#news", f"Joined {2 if name == 'A' else 3} new marks")
    marker.follow("1 markers disagree")
    marker.keys("3", Keys.ENTER)
    assert scores(marker.apply()) == scores(marker.grade(*A, *B)) == [5, 3, 1]


def test_a_disagreement_on_the_mark_for_everyone_is_settled_from_any_card(work, marker, page):
    for name, score in [("x", 3), ("y", 4)]:
        work.write(f"{name}.yaml", f'- {{student: "*", exercise: q2, score: {score}}}')
    marker.regrade("--overrides", "x.yaml", "--overrides", "y.yaml", address="#queue-1-disputed")
    page.driver.find_element("xpath", "//p[contains(., 'gave everyone 4/4')]/button").click()
    assert {result["score"] for key, result in marker.apply().results.items() if "q2" in key} == {4}


def test_a_copy_of_an_old_mark_does_not_undo_a_change(work, marker):
    marker.regrade(*B)
    marker.download()
    (work.path / "overrides.json").rename(work.path / "copy.json")
    marker.score(0, 0, "3")
    marker.open("#student-1")
    marker.page.press("Clear")
    marker.download()
    for files in [["overrides.json", "copy.json"], ["copy.json"]]:
        words = [word for file in files for word in ("--overrides", file)]
        assert scores(marker.grade(*words)) == [3, None, 1]
