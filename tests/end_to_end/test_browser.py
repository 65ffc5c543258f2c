"""The self-check page in headless Chromium."""

import json

import pytest
from browser import MARKUP
from conftest import STARTER, showing
from selenium.webdriver.common.keys import Keys


@pytest.fixture(params=["served", "file"])
def site(page, request):
    with showing(page, STARTER, request.param):
        yield page


def test_a_student_solves_everything_by_keyboard_and_hands_it_in(work, site):
    site.fill("#answer", "(0+1)*1")
    site.wait_for("#preview", "(0 ∪ 1)*1")
    site.one("#preview svg")
    site.check("Look at the last two symbols.")
    site.fill("#answer", "")
    site.press("Σ")
    site.one("#answer").send_keys("*01" + Keys.CONTROL + Keys.ENTER)
    site.wait_for("#result", "✓ Correct")

    site.open("q2", "even number")
    site.switch("Grid")
    site.press("Add a state")
    site.one("[aria-label='Row 1: accepting']").send_keys(" ")
    for row, symbol, target in [(1, 0, "q0"), (1, 1, "q1"), (2, 0, "q0"), (2, 1, "q0")]:
        site.cell(row, f"on {symbol}", target)
    site.check("Not correct")
    site.wait_for(".stepper", "After 0 of 2")
    site.press("101 should be accepted")
    site.wait_for(".stepper", "After 0 of 3")
    site.press("Step ▶")
    site.wait_for(".stepper", "After 1 of 3 symbols: in q1.")
    assert "q1" in site.one("#preview .current").text
    assert site.all("#result .blamed") and not site.all(".grid .blamed")
    site.picture("grid", height=1320)
    site.picture("grid-phone", 375, 1300)
    site.cell(2, "on 0", "q1")
    site.check("✓ Correct")

    site.open("q3", "More 0s")
    site.fill("#field-word", "0^(p+1) 1^p")
    site.fill("#field-i", "2")
    site.check("i = 0 works")
    assert [site.text(f".split .{part}").split() for part in "xyz"] == [
        ["ε", "x"], ["0", "y"], ["01", "z"]]
    site.picture("proof")
    site.fill("#field-i", "0")
    site.wait_for("#preview", "For p = 3, the word is")
    is_served = site.driver.current_url.startswith("http")
    site.check("Proved for every p" if is_served else "Checked for every p from 1 to")
    assert ("has no solver" in site.text("#result")) != is_served

    site.driver.refresh()
    site.wait_for("#progress", "3 of 3 correct" if is_served else "3 of 3 done")
    site.fill("#student", "s001")
    site.press("Download submission")
    site.wait((work.path / "s001.json").exists)
    results = work.grade("s001.json", assignment=STARTER).output["results"]
    assert [(r["student"], r["score"]) for r in results] == [("s001", 1), ("s001", 2), ("s001", 2)]


def test_a_jflap_file_can_be_opened_and_then_edited_in_the_grid(work, site):
    work.write("q2.jff", work.run("convert", "(0|10*1)*", "--to", "minimal",
                                  "--format", "jflap").stdout.encode("utf-16"))
    site.one("#answer")
    site.open("q2", "even number")
    site.one("#file").send_keys(str(work.path / "q2.jff"))
    site.one(".canvas .state")
    site.check("✓ Correct")
    site.switch("Grid")
    assert site.one("[aria-label='Row 2: on 1']").get_attribute("value") == "q0"


def test_markup_in_an_answer_stays_text_on_the_page(site):
    site.fill("#answer", "0" + MARKUP)
    site.check(MARKUP)
    site.fill("#answer", json.dumps({"start": "<b id=injected>", "accept": [], "transitions": {}}))
    site.wait_for("#preview", "<b id=injected>")
    site.check("Not correct")
    site.wait_for(".stepper", "in <b id=injected>")
    assert not site.all("#injected, img")


def test_the_page_shows_a_suggestion(site):
    site.fill("#answer", "(0+1)*01 or the empty word")
    site.check("Suggestion: correct, 1/1, if it is read as:")
    assert "(0 ∪ 1)*01" in site.text("#result") and "✓" not in site.text("#result")
    site.picture("page-doubt")


def test_regular_or_not_is_answered_in_any_form(work, page):
    work.write("q.yaml", "{kind: classify, alphabet: ab, prompt: Regular or not, "
               "language: {set: '{ a^n b^m : n != m }'}}")
    with showing(page, work.path / "q.yaml"):
        page.fill("#answer", "aa* + bb*")
        page.check("does not match")
        page.fill("#answer", "")
        page.press("Fooling set")
        page.fill("#field-fooling_set", "a^n")
        page.fill("#field-suffix", "b^(i+j)")
        page.check("does not tell them apart")
        page.picture("fooling-set")
        for field in ["fooling_set", "suffix"]:
            page.fill(f"#field-{field}", "")
        page.press("Closure")
        page.fill("#field-closure", "complement, intersect a*b*, map {a: b, b: a}")
        page.fill("#field-gives", "{ b^n a^n }")
        page.check("✓ Correct")
        page.picture("closure")
