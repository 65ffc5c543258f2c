"""The class report's statistics, groups and students' pages, in headless Chromium."""

import json

import pytest
from browser import MARKUP
from conftest import STARTER
from marking import Marker, write_answers
from selenium.webdriver.common.keys import Keys

DOUBT = {"student": "s090", "answers": {"q1": "(0+1)*01 or the empty word"}}


def write_class(work, extra=()):
    regexes = ["(0+1)*01"] * 5 + ["(0+1)*1", "Σ*1", "(0*1)^+", "0*1*01", "(0+1)*(01"]
    tables = ["0 1\n->*e e o\no o e"] + ["0 1\n->e e o\n*o o e", "0 1\n->p p q\n*q q p"]
    proofs = ["{word: 0^(p+1) 1^p, i: %d}" % i for i in (0, 0, 0, 2)] + ["{word: 0^p 1^p, i: 0}"]
    work.write("c.jsonl", "\n".join(json.dumps(line) for line in [*extra] + [
        {"student": f"s{n + 1:03}", "answers": {
            "q1": regexes[n % 19 % 10], "q2": tables[n % 3], "q3": proofs[n % 7 % 5]}}
        for n in range(24)]))


@pytest.fixture
def marker(work, page):
    write_class(work)
    yield Marker(work, page, assignment=STARTER)
    assert page.errors() == []


def test_the_report_groups_wrong_answers_by_language(marker, page):
    marker.regrade()
    page.picture("report-phone", 375)
    assert [group.text for group in page.all("#exercise-0 .group h3")] == [
        "6 students", "2 students"]
    assert 'matches "1"' in page.text("#exercise-0 .group") and page.all("#exercise-0 .group svg")
    top = page.text("#overview section")
    assert "Check the key of q2" in top and "key of q1" not in top and "1 unreadable" in top
    page.one("#exercise-0 .group a").click()
    page.wait_for(".student h2", "s006")
    assert not page.one("#overview").is_displayed()
    page.picture("report-student", 375)


def test_markup_stays_text_in_the_report_and_the_students_page(work, marker, page):
    state = "'&lt;<b/id=injected>"
    drawn = {"start": state, "accept": [], "transitions": {}}
    write_class(work, [{"student": MARKUP, "name": MARKUP, "answers": {
        "q1": MARKUP + " is my answer, $x</span>$", "q2": drawn, MARKUP: "a"}}])
    marker.regrade()
    assert MARKUP in page.text("#overview") and not page.all("#injected, img")
    assert any(state in picture.get_attribute("textContent")
               for picture in page.all("#exercise-1 .diagram"))
    marker.open("#student-0")
    comment = f'Nearly: "é" 😀 {MARKUP}</script> #1'
    page.driver.execute_script("arguments[0].value = arguments[1]", page.one("[name=comment]"),
                               comment)
    page.fill("[name=score]", "0,5" + Keys.ENTER)
    graded = marker.apply("#student-0")
    assert graded.results[MARKUP, "q1"]["override"]["comment"] == comment
    assert MARKUP in page.text(".student h2") and not page.all("#injected, img")
    marker.open(report=next(work.path.glob("out/feedback/_img*.html")))
    assert comment in page.text("main") and not page.all("#injected, img")


@pytest.mark.parametrize("group, own", [
    (0, {5: 1, 6: 0.75}), (0, dict.fromkeys([5, 6, 7, 15], 1)), (1, {8: 1})],
    ids=["two", "alike", "all but one"])
def test_marking_a_group_leaves_its_members_own_marks(marker, page, group, own):
    marker.regrade()
    members = [link.text for link in page.all("#exercise-0 .group")[group].find_elements(
        "css selector", ".who")]
    for position, score in own.items():
        marker.score(position, 0, str(score))
    kept = {f"s{position + 1:03}": score for position, score in own.items()}
    for score in [0.5, 0.25]:
        marker.open(f"#group-0-{group}")
        marker.keys(str(score), Keys.ENTER)
        assert marker.scores() == {**dict.fromkeys(members, score), **kept}
        marker.apply(f"#group-0-{group}")
    assert "keep a mark of their own" in page.text("output")
    page.press("Replace their marks too")
    assert marker.scores() == dict.fromkeys(members, 0.25)


def test_a_group_shows_every_answer_that_its_mark_goes_to(marker, page):
    marker.regrade()
    marker.follow("Mark these 6")
    assert [pre.text for pre in page.all("#work .work pre")] == ["(0+1)*1", "Σ*1", "(0*1)^+"]


def test_a_choice_is_grouped_by_its_options_and_shows_their_text(work, page):
    work.write("hw.yaml", "exercises: [{id: q1, kind: choice, answer: [A], "
                          "options: [Union, Subset, Infinite union]}]")
    write_answers(work, "q1", "A, B, C", "(A) (B) and (C)", "A, B", "A, C", "A")
    Marker(work, page).regrade()
    assert [(group.find_element("tag name", "h3").text, group.find_element("tag name", "pre").text)
            for group in page.all(".group")] == [
        ("2 students", "(A) Union\n(B) Subset\n(C) Infinite union"),
        ("1 student", "(A) Union\n(B) Subset"), ("1 student", "(A) Union\n(C) Infinite union")]


def test_answers_that_only_share_a_fault_are_marked_one_by_one(work, page):
    work.write("hw.yaml", "exercises: [{id: q1, kind: pumping-length, alphabet: ab, "
                          "language: {regex: aab*}}]")
    write_answers(work, "q1", "7", "p = 7", "7")
    marker = Marker(work, page)
    marker.regrade()
    marker.follow("Mark these 3")
    marker.keys("0.5", Keys.ENTER)
    assert marker.whose() == ["s002"] and marker.scores() == {"s001": 0.5, "s003": 0.5}


def test_a_proof_that_was_marked_wrong_is_among_the_mistakes(work, marker, page):
    write_class(work, [{"student": "s090", "answers": {"q3": "A machine cannot count so far."}}])
    marker.regrade(address="#queue-2")
    marker.keys("0 No word is chosen.", Keys.ENTER)
    said = work.run("grade", STARTER, *marker.words).stdout
    assert [line.split()[5] for line in said.splitlines() if line.startswith("q3")] == ["1"]
    marker.apply()
    assert "0 undecided" in page.text("#exercise-2 .counts")
    assert "No word is chosen." in page.text("#exercise-2 .by-people")
    said = work.run("grade", STARTER, *marker.words).stdout
    assert [line.split()[5] for line in said.splitlines() if line.startswith("q3")] == ["0"]


def test_a_download_keeps_earlier_overrides(work, marker, page):
    work.write("old.csv", "student,exercise,score\ns006,q1,1\ns404,q2,2\ns001,q2,0\n")
    marker.regrade("--overrides", "old.csv", address="#student-0")
    page.one(".desk:nth-of-type(2) .row button[type=button]").click()
    assert marker.scores() == {"s006": 1, "s404": 2}
    assert "override" not in marker.apply().results["s001", "q2"]


def test_a_mark_is_cleared_from_the_folder_by_a_report_that_was_not_reloaded(work, marker, page):
    write_class(work, [DOUBT])
    marker.regrade(address="#student-24")
    for action, score in [("Accept 1/1", 1), ("Clear", None)]:
        page.press(action)
        marker.download()
        assert marker.grade("--overrides", "overrides.json").results["s090", "q1"]["score"] == score


def test_typing_survives_a_reload_and_an_edited_file_beats_the_browser(work, marker, page):
    write_class(work, [DOUBT])
    marker.regrade(address="#queue-0-right")
    marker.keys("0.5")
    page.driver.refresh()
    assert marker.scores() == {"s090": 0.5}
    work.write("overrides.json", work.read("overrides.json").replace("0.5", "0.75"))
    marker.regrade("--overrides", "overrides.json")
    assert marker.scores() == {"s090": 0.75}


@pytest.mark.parametrize("how", ["from the download", "by remove", "from marks.json"])
def test_a_mark_that_was_deleted_does_not_come_back_from_the_browser(work, marker, how):
    write_class(work, [DOUBT])
    marker.regrade(address="#queue-0-right")
    marker.keys("a")
    marker.download()

    def delete_in(name):
        work.write(name, json.dumps({**json.loads(work.read(name)), "overrides": []}))

    if how == "from the download":
        delete_in("overrides.json")
    marker.grade("--overrides", "overrides.json")
    if how == "by remove":
        work.write("o.yaml", "remove: [{student: s090, exercise: q1}]")
        marker.grade("--overrides", "o.yaml")
    if how == "from marks.json":
        delete_in("out/marks.json")
    marker.regrade("--force")
    assert marker.download() == []


def test_unsaved_marks_follow_a_report_that_is_moved_and_no_other_course(work, marker):
    write_class(work, [DOUBT])
    marker.regrade(address="#queue-0-right")
    marker.keys("a")
    (work.path / "out").rename(work.path / "moved")
    marker.open(report=(work.path / "moved/report.html").rename(work.path / "moved/week 1.html"))
    assert marker.scores() == {"s090": 1}
    work.write("other.yaml", "title: Homework 1\nexercises: [{id: q1, kind: essay}]")
    work.grade("c.jsonl", "--out", "other", assignment="other.yaml")
    marker.open(report="other/report.html")
    assert marker.download() == []


def test_similar_work_stands_side_by_side_and_no_student_is_told(work, page):
    work.write("hw.yaml", "exercises: [{id: q1, kind: dfa, alphabet: ab, language: even-as}]")
    usual = "a b\n->*{0} {1} {0}\n{1} {0} {1}"
    write_answers(work, "q1", *[usual.format("e", "o")] * 20,
                  *[usual.format("walrus", "teapot")] * 2)
    marker = Marker(work, page)
    marker.regrade()
    assert "walrus" in page.text("#similar") and "%" not in page.text("#similar")
    marker.follow("side by side")
    left, right = page.all(".beside .diagram")
    assert left.rect["y"] == right.rect["y"] and page.text(".beside").startswith("s021")
    page.picture("report-similar")
    assert not [file for file in work.path.glob("out/feedback/s021.*")
                if "s022" in file.read_text() or "similar" in file.read_text().lower()]
