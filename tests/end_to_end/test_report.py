"""The class report in headless Chromium."""

import json
import os

import pytest
from browser import MARKUP
from conftest import ROOT
from selenium.webdriver import ActionChains
from selenium.webdriver.common.keys import Keys

STARTER = ROOT / "exercises/starter/assignment.yaml"


def write_class(work, extra=()):
    regexes = ["(0+1)*01"] * 5 + ["(0+1)*1", "Σ*1", "(0*1)^+", "0*1*01", "(0+1)*(01"]
    tables = ["0 1\n->*e e o\no o e"] + ["0 1\n->e e o\n*o o e", "0 1\n->p p q\n*q q p"]
    proofs = ["{word: 0^(p+1) 1^p, i: %d}" % i for i in (0, 0, 0, 2)] + ["{word: 0^p 1^p, i: 0}"]
    work.write("class.jsonl", "\n".join(json.dumps(line) for line in [*extra] + [
        {"student": f"s{n + 1:03}", "answers": {
            "q1": regexes[n % 19 % 10], "q2": tables[n % 3], "q3": proofs[n % 7 % 5]}}
        for n in range(24)]))


def test_the_report_groups_wrong_answers_by_language(work, page):
    write_class(work)
    work.run("grade", STARTER, "class.jsonl", "--out", "out")
    page.driver.get((work.path / "out/report.html").as_uri())
    page.picture("report-phone", 375)
    assert [group.text for group in page.all("#exercise-0 .group h3")] == [
        "6 students", "2 students"]
    assert 'matches "1"' in page.text("#exercise-0 .group") and page.all("#exercise-0 .group svg")
    top = page.text("#overview section")
    assert "Check the key of q2" in top and "key of q1" not in top and "s010, q1: unreadable" in top
    page.one("#exercise-0 .group a").click()
    assert "s006" in page.text(".student:target") and not page.one("#overview").is_displayed()
    page.picture("report-student")


def test_the_report_shows_a_suggestion_at_its_top(work, page):
    write_class(work, [{"student": "s099", "answers": {"q1": "(0+1)*01 or the empty word"}}])
    work.run("grade", STARTER, "class.jsonl", "--out", "out")
    page.driver.get((work.path / "out/report.html").as_uri())
    top = page.text("#overview section")
    assert "Suggestion: correct, 1/1" in top and "(0 ∪ 1)*01" in top
    assert "(0+1)*01 or the empty word" in top


def test_markup_stays_text_in_the_report(work, page):
    state = "'&lt;<b/id=injected>"
    drawn = {"start": state, "accept": [], "transitions": {}}
    write_class(work, [{"student": MARKUP, "answers": {"q1": MARKUP, "q2": drawn, MARKUP: "a"}}])
    work.run("grade", STARTER, "class.jsonl", "--out", "out",
             env={**os.environ, "MYHILL_DOT": "none"})
    page.driver.get((work.path / "out/report.html").as_uri())
    assert MARKUP in page.text("#overview") and not page.all("#injected, img")
    # Its data, marked, KaTeX and its own.
    assert len(page.all("script")) == 4 and page.all("form")
    assert any(state in picture.get_attribute("textContent")
               for picture in page.all("#exercise-1 .diagram"))


DOUBTS = [{"student": "s090", "answers": {"q1": "(0+1)*01 or the empty word"}},
          {"student": "s091", "answers": {"q1": "Σ*01", "the rest": "see my other file"}}]


def regrade(work, page, *words):
    graded = work.grade("class.jsonl", "--out", "out", *words, assignment=STARTER)
    page.driver.get("about:blank")
    page.driver.get((work.path / "out/report.html").as_uri())
    return graded


def type_keys(page, *keys):
    ActionChains(page.driver).send_keys(*keys).perform()


def download(work, page):
    (work.path / "overrides.json").unlink(missing_ok=True)
    page.press("Download overrides")
    page.wait((work.path / "overrides.json").exists)
    page.wait(lambda: work.read("overrides.json").endswith("]}\n"))
    return json.loads(work.read("overrides.json"))["overrides"]


def test_a_group_is_scored_downloaded_and_regraded(work, page):
    write_class(work, DOUBTS)
    regrade(work, page)
    page.picture("report", height=900)
    group = [link.text for link in page.all("#exercise-0 .group")[0].find_elements("tag name", "a")]
    comment = f'Nearly: "é" 😀 {MARKUP}</script> #1'
    page.fill("#exercise-0 .group [name=score]", "0,5")
    page.driver.execute_script("arguments[0].value = arguments[1]",
                               page.one("#exercise-0 .group [name=comment]"), comment)
    page.press("Mark all 6")
    page.driver.refresh()
    assert "Marked 0.5/1" in page.text("#exercise-0 .group output")
    assert len(download(work, page)) == len(group) == 6
    graded = regrade(work, page, "--overrides", "overrides.json")
    assert {student: (result["score"], result["override"]["comment"])
            for (student, _), result in graded.results.items() if "override" in result} == {
                student: (0.5, comment) for student in group}
    assert comment in page.text("#exercise-0 .group output") and not page.all("#injected")


def test_the_queue_is_marked_by_keyboard_alone(work, page):
    write_class(work, DOUBTS)
    regrade(work, page)
    assert "4 of 4 left" in page.text("#progress") and "see my other file" in page.text("#waiting")
    type_keys(page, "j", "a", "7", Keys.ENTER)
    assert "3 of 4 left" in page.text("#progress")
    type_keys(page, Keys.BACKSPACE, "1.5", Keys.TAB, "On paper.", Keys.ENTER, "0", Keys.ENTER)
    type_keys(page, "0", Keys.ENTER, "d")
    page.wait((work.path / "overrides.json").exists)
    assert "0 of 4 left" in page.text("#progress")
    download(work, page)
    graded = regrade(work, page, "--overrides", "overrides.json")
    assert [graded.results[key]["score"] for key in
            [("s090", "q1"), ("s091", "q2"), ("s091", "q3")]] == [1, 1.5, 0]
    assert "On paper." in graded.text("s091", "q2")
    assert page.text("#progress") == "Nothing left to mark"


def test_a_download_keeps_earlier_overrides_and_members_own_marks(work, page):
    write_class(work)
    work.write("old.csv", "student,exercise,score\ns006,q1,1\ns404,q2,2\ns001,q2,0\n")
    regrade(work, page, "--overrides", "old.csv")
    page.fill("#exercise-0 .group [name=score]", "0.25" + Keys.ENTER)
    assert "a mark of their own: s006" in page.text("#exercise-0 .group output")
    page.one("#students a").click()
    page.one(".student:target .marked button[type=button]").click()
    scores = {(entry["student"], entry["exercise"]): entry["score"]
              for entry in download(work, page)}
    assert (scores.pop(("s006", "q1")), scores.pop(("s404", "q2"))) == (1, 2)
    assert list(scores.values()) == [0.25] * 5


def test_a_mark_for_an_answer_that_changed_goes_back_to_the_queue(work, page):
    write_class(work, DOUBTS[:1])
    regrade(work, page)
    page.press("Accept 1/1")
    download(work, page)
    write_class(work, [{"student": "s090", "answers": {"q1": "0*"}}])
    graded = regrade(work, page, "--overrides", "overrides.json")
    assert "override" not in graded.results["s090", "q1"] and "has changed" in graded.notices
    assert "You gave 1/1 for an earlier answer" in page.text("#waiting")


def test_typing_survives_a_reload_and_an_edited_file_beats_the_browser(work, page):
    write_class(work, DOUBTS[:1])
    regrade(work, page)
    page.fill("#waiting [name=score]", "0.5")
    page.driver.refresh()
    assert [entry["score"] for entry in download(work, page)] == [0.5]
    work.write("overrides.json", work.read("overrides.json").replace("0.5", "0.75"))
    regrade(work, page, "--overrides", "overrides.json")
    assert [entry["score"] for entry in download(work, page)] == [0.75]


def mark_on_their_page(page, student, score):
    page.driver.find_element("css selector", "#students").find_element("link text", student).click()
    page.fill(".student:target [name=score]", score + Keys.ENTER)
    page.one(".student:target a").send_keys(Keys.ENTER)
    page.wait(page.one("#overview").is_displayed)


def scores_in_download(work, page):
    return {entry["student"]: entry["score"] for entry in download(work, page)}


@pytest.mark.parametrize("group, own", [
    (0, {"s006": 1, "s007": 0.75}), (0, dict.fromkeys(["s006", "s007", "s008", "s016"], 1)),
    (1, {"s009": 1, "s019": 0.75}), (1, {"s009": 1, "s019": 1})],
    ids=["two", "most alike", "all", "all alike"])
def test_marking_a_group_leaves_its_members_own_marks(work, page, group, own):
    write_class(work)
    regrade(work, page)
    for student, score in own.items():
        mark_on_their_page(page, student, str(score))
    for score in [0.5, 0.25]:
        card = page.all("#exercise-0 .group")[group]
        members = [link.text for link in card.find_elements("tag name", "a")]
        card.find_element("name", "score").send_keys(Keys.CONTROL, "a", Keys.NULL, f"{score}\n")
        assert scores_in_download(work, page) == {**dict.fromkeys(members, score), **own}
        if score == 0.5:
            regrade(work, page, "--overrides", "overrides.json")
    page.press("Replace their marks too")
    assert scores_in_download(work, page) == dict.fromkeys(members, 0.25)


def test_a_mark_that_was_removed_does_not_come_back_from_the_browser(work, page):
    write_class(work, DOUBTS[:1])
    regrade(work, page)
    page.press("Accept 1/1")
    download(work, page)
    work.grade("class.jsonl", "--out", "out", "--overrides", "overrides.json", assignment=STARTER)
    work.write("o.yaml", "remove: [{student: s090, exercise: q1}]")
    regrade(work, page, "--overrides", "o.yaml")
    regrade(work, page)
    assert download(work, page) == []


def test_a_mark_is_cleared_from_the_folder_by_a_report_that_was_not_reloaded(work, page):
    write_class(work, DOUBTS[:1])
    regrade(work, page)
    for action, score in [("Accept 1/1", 1), ("Clear", None)]:
        page.press(action)
        download(work, page)
        assert work.grade("class.jsonl", "--out", "out", "--overrides", "overrides.json",
                          assignment=STARTER).results["s090", "q1"]["score"] == score
