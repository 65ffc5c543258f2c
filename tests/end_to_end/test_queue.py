"""Marking in the report's queue."""

import pytest
from conftest import HOMEWORK
from marking import Marker, write_answers
from office import docx
from selenium.webdriver import ActionChains
from selenium.webdriver.common.keys import Keys
from test_accessibility import audit
from trial_class import pdf, png, write_trial_class

ESSAY = """\
title: Essays
exercises:
  - id: q1
    kind: essay
    prompt: Why is $L^*$ regular?
    points: 5
    solutions: [Add a new start state.]
  - id: q2
    kind: essay
    points: 4
    rubric: [{text: Names p, points: 1}, {text: Picks a word, points: 3}]
"""
DOUBTFUL = [f"(a|b)*a or the empty word, {word}" for word in ["I think", "perhaps", "surely"]]


@pytest.fixture
def marker(work, page):
    work.write("hw.yaml", ESSAY)
    page.screen(1280, 800)
    yield Marker(work, page)
    assert page.errors() == []


@pytest.fixture
def doubts(work, marker):
    work.write("hw.yaml", HOMEWORK)
    write_answers(work, "q2", *DOUBTFUL)
    marker.regrade(address="#queue-1")
    return marker


@pytest.fixture
def essays(work, marker):
    write_answers(work, "q2", "The first essay.", "The second essay.", "The third essay.")
    marker.regrade(address="#queue-1")
    return marker


def scores_of(graded, exercise):
    return [result["score"] for key, result in graded.results.items() if key[1] == exercise]


def test_prose_is_wrapped_typeset_and_whole_under_its_prompt(work, marker, page):
    paragraph = "An ordinary sentence of an essay goes on for quite a while. " * 40
    write_answers(work, "q1", f"{paragraph}\n\n{paragraph}\n\nSo $a^n \\in L$. The end.")
    marker.regrade()
    for address, width in [("#queue-0", 1280), ("#queue-0", 375), ("#student-0", 1280)]:
        page.screen(width)
        marker.open(address)
        prose = page.one("#view .work .prose")
        assert prose.get_property("scrollWidth") <= prose.get_property("clientWidth") < width
        assert prose.text.count("ordinary") == 80 and prose.text.endswith("The end.")
        assert page.all("#view .work .katex") and page.all("#view .prompt .katex")
        assert "Add a new start state." in page.text("#view .solution")


def test_latex_is_shown_as_its_page_would_be(work, marker, page):
    work.write("class/s001/q1.tex", r"""\documentclass{article}\newcommand{\lang}{\mathcal{L}}
\begin{document} We \textbf{claim} that $\lang^{*}$ is regular.
\begin{enumerate}\item Take an NFA for it. \item Add a loop. \end{enumerate}
\[ \frac{n}{2} \le \sum_{i=1}^{n} i \] \end{document}""")
    marker.words = ("class", "--out", "out")
    marker.regrade(address="#queue-0")
    assert "\\" not in page.text(".work .prose") and page.text(".work b") == "claim"
    assert "2. Add a loop." in page.text(".work .prose") and page.all(".work .katex .mfrac")


def test_displays_are_set_whole_with_or_without_a_students_macros(work, marker, page):
    work.write("class/s001/hw.tex", r"""\documentclass{article}\newcommand{\abs}[1]{|#1|}
\begin{document}\section*{Problem 1} We have these: \begin{enumerate}\item the first\end{enumerate}
\begin{align*} n &= \frac{k+1}{2} \\ &\le k \end{align*} And further on, we find that
\[ \abs{w} = \begin{cases} \frac{n}{2} & \text{if } n > 1 \\ 0 & \text{otherwise} \end{cases} \]
\section*{Problem 2} Nothing more.\end{document}""")
    marker.words = ("class", "--out", "out")
    marker.regrade(address="#queue-0")
    assert len(page.all(".work .katex .mtable")) == 1 and "1. the first" in page.text(".work")
    assert [each.text for each in page.all(".work .cases > span")] == [
        "n\n2", "if n > 1", "0", "otherwise"]
    assert "And further" not in " ".join(each.text for each in page.all(".work .displayed"))


def test_scans_are_shown_and_a_whole_homework_is_one_card(work, marker, page):
    work.write_all({"s001/q1.png": png(), "s001/q2.txt": "Words.", "s002/all.pdf": pdf("Mine")})
    marker.words = ("class", "--out", "out")
    marker.regrade(address="#queue-0")
    page.wait(lambda: page.one("#work img").get_property("naturalWidth") == 600)
    assert "plain text" not in page.text("main")
    marker.open("#queue--1")
    shown = page.one("#work iframe").get_dom_attribute("src").split("#")[0]
    assert (work.path / "out" / shown).read_bytes() == pdf("Mine")
    assert "1 of 1" in page.text(".queue nav") and len(page.all("form.marking")) == 2
    marker.keys("4", Keys.ENTER, "2", Keys.ENTER)
    graded = marker.apply()
    assert [graded.results["s002", id]["score"] for id in ("q1", "q2")] == [4, 3]
    assert (work.path / "out/report.html").stat().st_size < 1_200_000


def test_a_documents_pictures_go_to_their_own_answers(work, marker, page):
    def shown(text, picture):
        return (f"<w:p><w:r><w:t>{text}</w:t></w:r></w:p><w:p><w:r><w:drawing>"
                f'<w:blip w:embed="{picture}"/></w:drawing></w:r></w:p>')

    def write(second):
        work.write("class/s001/hw.docx", docx(shown("Problem 1", "a"), shown("Problem 2", "b"),
                                              pictures={"a": png(100), "b": png(second)}))

    write(200)
    marker.words = ("class", "--out", "out")
    marker.regrade(address="#student-0")
    page.wait(lambda: [each.get_property("naturalWidth") for each in page.all("img")] == [100, 200])
    marker.keys("4", Keys.ENTER, "2", Keys.ENTER)
    marker.apply()
    write(300)
    assert [each["score"] for each in marker.regrade().results.values()] == [4, None]


def test_replacing_a_picture_voids_only_its_own_mark(work, marker):
    picture = png()
    work.write_all({"s001/q1.png": picture, "s001/q2.txt": "An essay.", "s001/me.png": png(9)})
    marker.words = ("class", "--out", "out")
    marker.regrade(address="#student-0")
    marker.keys("4", Keys.ENTER, "2", Keys.ENTER)
    assert [each["score"] for each in marker.apply().results.values()] == [4, 3]
    work.write_all({"s001/q1.png": picture[:-20] + b"\0" + picture[-19:]})
    assert len(picture) > 30_000
    assert [each["score"] for each in marker.regrade().results.values()] == [None, 3]
    work.write_all({"s001/me.png": png(10)})
    assert [each["score"] for each in marker.regrade().results.values()] == [None, 3]


def test_a_double_click_accepts_one_answer(doubts, page):
    ActionChains(page.driver).double_click(page.button("Accept 2/2")).perform()
    assert doubts.whose() == ["s002"] and doubts.scores() == {"s001": 2}


def test_no_button_moves_when_a_typed_score_is_saved(doubts, page):
    doubts.open("#student-0")
    page.fill(".desk:nth-of-type(1) [name=score]", "0.5")
    accept = page.button("Accept 2/2")
    before = accept.rect
    ActionChains(page.driver).click_and_hold(accept).perform()
    assert "Marked 0.5/1" in page.text("output") and accept.rect == before
    ActionChains(page.driver).release().perform()
    assert [entry["score"] for entry in doubts.download()] == [0.5, 2]


def test_a_score_may_be_a_fraction_and_words_go_to_the_comment(work, marker, page):
    write_answers(work, "q1", "The first essay.", "The second essay.", "The third essay.")
    marker.regrade(address="#queue-0")
    marker.keys("3/5", Keys.ENTER, "4/5 Nearly all there.", Keys.ENTER, "3/4", Keys.ENTER)
    assert marker.whose() == ["s003"] and "Not saved" in page.text("output")
    page.fill("[name=score]", "2" + Keys.ESCAPE)
    marker.keys("c", "near", Keys.DOWN, Keys.ENTER, Keys.ENTER)
    assert [(entry["score"], entry.get("comment")) for entry in marker.download()] == [
        (3, None), (4, "Nearly all there."), (2, "Nearly all there.")]


def test_a_score_is_never_cut_short_or_given_a_key_as_its_comment(work, marker, page):
    write_answers(work, "q1", "The first essay.", "The second essay.")
    marker.regrade(address="#queue-0")
    marker.keys("2j", "2 1/2", Keys.ENTER)
    assert marker.whose() == ["s002"] and "Not saved" in page.text("output")
    page.fill("[name=score]", "2,5")
    assert [(entry["score"], entry.get("comment")) for entry in marker.download()] == [
        (2, None), (2.5, None)]


def test_enter_goes_on_after_a_click(essays, page):
    essays.keys("12")
    page.button("Undo").click()
    essays.keys(Keys.ENTER)
    page.button("Excuse from q2").click()
    essays.keys(Keys.ENTER)
    assert essays.whose() == ["s003"]
    assert [entry.get("rubric", entry.get("excused")) for entry in essays.download()] == [
        ["Names p"], True]


def test_a_rubric_that_counts_down_has_a_key_for_full_marks(work, essays):
    work.write("hw.yaml", ESSAY.replace("points: 1}", "points: -1}").replace(": 3}", ": -3}"))
    essays.regrade(address="#queue-1")
    essays.keys("a", "1", Keys.ENTER)
    assert scores_of(essays.apply(), "q2") == [4, 3, None]


def test_a_mark_can_be_given_again_to_a_resubmission(work, essays, page):
    essays.keys("2", Keys.ENTER)
    essays.apply()
    write_answers(work, "q2", "The first essay, mended.")
    essays.regrade(address="#queue-1-stale")
    assert "3/4 (Picks a word)" in page.text(".dispute")
    page.press("Use this")
    assert scores_of(essays.apply(), "q2") == [3]


def test_what_may_be_in_a_scan_for_another_exercise_gets_0_at_once(work, marker, page):
    work.write_all({"s001/q1.pdf": pdf("One"), "s002/q1.png": png(), "s003/all.pdf": pdf("All")})
    marker.words = ("class", "--out", "out")
    marker.regrade()
    marker.follow("see all, and give 0")
    page.press("Give 0 to these 2")
    assert scores_of(marker.apply(), "q2") == [0, 0, None]


def test_accepting_over_a_mark_drops_its_comment_and_can_be_undone(doubts):
    doubts.keys("1 Half right.", Keys.ENTER, "k", "a")
    assert [(entry["score"], entry.get("comment")) for entry in doubts.download()] == [(2, None)]
    doubts.grade("--overrides", "overrides.json")
    doubts.keys("u")
    doubts.page.wait(lambda: doubts.whose() == ["s001"])
    assert doubts.apply().results["s001", "q2"]["override"]["comment"] == "Half right."


def test_a_resubmission_that_is_now_graded_can_be_accepted(work, doubts, page):
    doubts.keys("1", Keys.ENTER)
    doubts.apply()
    write_answers(work, "q2", "Σ*a", *DOUBTFUL[1:])
    doubts.regrade(address="#queue-1-stale")
    assert "You gave 1/2 for an earlier answer" in page.text("output")
    page.press("Accept 2/2")
    assert doubts.apply().results["s001", "q2"]["score"] == 2


def test_feedback_agrees_with_the_mark(work, doubts):
    write_answers(work, "q2", *DOUBTFUL, "Σ*a")
    doubts.regrade(address="#queue-1")
    doubts.keys("0.5", Keys.ENTER, "a", "0", Keys.ENTER)
    doubts.score(3, 1, "0 Copied.")
    doubts.apply()
    for n, heading in enumerate(["◐ q2 · 0.5/2", "✓ q2 · 2/2", "✗ q2 · 0/2", "✗ q2 · 0/2"], 1):
        doubts.open(report=f"out/feedback/s00{n}.html")
        for text in [doubts.page.text("main"), work.read(f"out/feedback/s00{n}.txt")]:
            assert heading in text.replace("  ", " · ")
            assert not [word for word in ["Suggestion", "must", "may change"] if word in text]


def test_rubric_items_are_ticked_by_key_and_follow_their_points(work, essays, page):
    essays.keys("12", Keys.ENTER, "121", Keys.ENTER, "1", "s", "1.5", Keys.ENTER)
    assert scores_of(essays.apply("#queue-1"), "q2") == [4, 3, 1.5]
    page.one(".rubric-editor summary").click()
    page.field("Points for Picks a word", "2" + Keys.ENTER)
    page.field("A new item", "Neat" + Keys.ENTER + "0.5" + Keys.ENTER)
    page.one(".rubric label:nth-child(3) input").click()
    assert scores_of(essays.apply(), "q2") == [3.5, 2, 1.5]
    work.write("hw.yaml", ESSAY.replace("points: 1}", "points: 0.5}").replace(": 3}", ": 1}"))
    assert scores_of(essays.regrade(), "q2") == [2, 1, 1]
    assert "+0.5 Neat" in work.read("out/feedback/s001.txt")


def test_every_action_can_be_undone(essays, page):
    essays.keys("1", "c", "Good.", Keys.ENTER)
    page.press("Excuse from q2")
    essays.open("#everyone-0")
    essays.keys("5", Keys.ENTER)
    marks = essays.download()
    essays.open("#student-2")
    page.fill("[name=adjust]", "-10%" + Keys.TAB)
    page.press("Excuse from everything")
    page.driver.execute_script("location.hash = '#queue-1/1.0'")
    page.press("Clear")
    page.one(".rubric-editor summary").click()
    page.field("Points for Names p", "2" + Keys.ENTER)
    assert essays.progress().endswith("3 not downloaded")
    for _ in range(4):
        page.press("Undo")
    assert not page.button("Undo").is_enabled() and essays.download() == marks


def test_marks_for_everyone_excuses_and_adjustments_reach_the_grades(work, essays, page):
    essays.keys("2", Keys.ENTER)
    page.press("Excuse from q2")
    essays.open("#everyone-0")
    essays.keys("5", Keys.ENTER)
    essays.open("#student-0")
    page.fill("[name=adjust]", "-25%" + Keys.TAB + "Late." + Keys.TAB)
    assert page.text(".student h2") == "s001: 6/9"
    essays.open()
    assert [cell.text for cell in page.all("#students td:nth-child(2)")] == [
        "6/9", "5/5", "5/9 so far"]
    essays.apply()
    assert [row[:5] for row in work.rows("out/grades.csv")[1:]] == [
        ["s001", "5", "3", "6", "9"], ["s002", "5", "EX", "5", "5"], ["s003", "5", "", "5", "9"]]


def test_suggestions_are_accepted_at_once_after_they_are_shown(doubts, page):
    doubts.open()
    doubts.follow("see all, and accept")
    assert all(text in page.text(".review") for text in ["I think", "perhaps", "surely"])
    page.all(".review [type=checkbox]")[1].click()
    doubts.follow("s002", ".student")
    doubts.follow("Back", ".review")
    page.press("Accept these 2")
    assert doubts.scores() == {"s001": 2, "s003": 2}


def test_the_queue_is_easy_to_get_around(work, marker, page):
    marker.words = write_trial_class(work, 30)
    graded = marker.regrade()
    assert "25 essay" in page.text(".to-mark") and "2 scan" not in page.text("#notices")
    assert len(page.all("#notices li")) < 8 < 28 <= graded.notices.count("was left out")
    marker.follow("q3")
    marker.keys("j", "1", Keys.ENTER, "1", "k", "k", "n")
    assert marker.whose() == ["s004"] and "late" in page.text("#work h3")
    marker.follow("s004", ".student")
    marker.follow("Back", "#work")
    assert marker.whose() == ["s004"]
    page.picture("report", 1100, 720)
    marker.keys("h")
    page.wait(lambda: marker.whose() == ["Student 4"])
    for address in ["#queue-2/2.2", "#queue--1", "#student-3", ""]:
        marker.open(address)
        assert not [name for name in ["s00", "ame00"] if name in page.one("main").text]
    page.driver.execute_script("scrollTo(0, 1500)")
    page.driver.execute_script("location.hash = '#student-3'")
    marker.follow("Back", "#overview")
    assert page.driver.execute_script("return scrollY") == 1500


@pytest.mark.parametrize("width", [1100, 375])
def test_each_view_is_accessible(work, marker, page, width):
    marker.words = write_trial_class(work, 8)
    marker.grade()
    addresses = ["", "#queue-1", "#queue-2/2.2", "#student-0", "#review-3-wrong"]
    for number, address in enumerate(addresses):
        marker.open(address)
        audit(page, f"report-{number}", width, "light")
    marker.open(report="out/feedback/s001.html")
    assert len(page.all(".arrow.taken")) == 2
    audit(page, "feedback", width, "light")
