"""The self-check page and the class report in headless Chromium.

With MYHILL_SCREENSHOTS set to a folder, this also takes the pictures for the docs.
"""

import json
import os
import shutil
import sys

import pytest
from conftest import MYHILL, ROOT
from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.ui import WebDriverWait

sys.path.append(str(ROOT / "tests/bench"))
from load import serving  # noqa: E402

STARTER = ROOT / "exercises/starter/assignment.yaml"
MARKUP = "<img src=x onerror=alert(1)><b id=injected>"


class Page:
    def __init__(self, driver):
        self.driver = driver

    def wait(self, condition):
        return WebDriverWait(self.driver, 60, 0.05).until(lambda _: condition())

    def all(self, selector):
        return self.driver.find_elements("css selector", selector)

    def one(self, selector):
        return self.wait(lambda: self.all(selector))[0]

    def text(self, selector):
        return self.driver.execute_script(
            "return document.querySelector(arguments[0])?.innerText ?? ''", selector)

    def wait_for(self, selector, text):
        self.wait(lambda: text in self.text(selector))

    def press(self, name):
        self.driver.find_element("xpath", f"//button[normalize-space()='{name}']").send_keys(" ")

    def fill(self, selector, text):
        self.one(selector).send_keys(Keys.CONTROL + "a" + Keys.NULL + Keys.DELETE + text)

    def cell(self, row, name, text):
        self.fill(f"[aria-label='Row {row}: {name}']", text)

    def check(self, expected):
        self.press("Check")
        self.wait_for("#result", expected)

    def open(self, exercise, title):
        self.one(f"a[href='#{exercise}']").send_keys(Keys.ENTER)
        self.wait_for("#title", title)

    def picture(self, name, width=1100, height=1000):
        self.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", {
            "width": width, "height": height, "deviceScaleFactor": 1, "mobile": False})
        self.driver.execute_script("scrollTo(0, 0)")
        assert self.driver.execute_script("return document.documentElement.scrollWidth") <= width
        if "MYHILL_SCREENSHOTS" in os.environ:
            self.driver.save_screenshot(f"{os.environ['MYHILL_SCREENSHOTS']}/{name}.png")


@pytest.fixture
def page(work):
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for flag in ["headless", "disable-gpu", "disable-quic", "no-first-run", "disable-sync",
                 "disable-background-networking", "disable-component-update",
                 "disable-dev-shm-usage"] + ["no-sandbox"] * (os.geteuid() == 0):
        options.add_argument(f"--{flag}")
    driver = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)
    driver.execute_cdp_cmd("Browser.setDownloadBehavior",
                           {"behavior": "allow", "downloadPath": str(work.path)})
    yield Page(driver)
    driver.quit()


@pytest.fixture
def site(page):
    with serving(MYHILL, STARTER) as port:
        page.driver.get(f"http://127.0.0.1:{port}/")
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
    site.one(".grid")
    site.press("Add a state")
    site.one("[aria-label='Row 1: accepting']").send_keys(" ")
    for row, symbol, target in [(1, 0, "q0"), (1, 1, "q1"), (2, 0, "q0"), (2, 1, "q0")]:
        site.cell(row, f"on {symbol}", target)
    site.check("101 should be accepted")
    site.press("Step ▶")
    site.wait_for(".stepper", "After 1 of 3 symbols: in q1.")
    assert "q1" in site.one(".stepper .current").text
    site.picture("page", height=1120)
    site.picture("phone", 375, 1300)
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
    site.check("Proved for every p")

    site.driver.refresh()
    site.wait_for("#progress", "3 of 3 correct")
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
    site.one("#preview svg")
    site.check("✓ Correct")
    site.press("Grid")
    assert site.one("[aria-label='Row 2: on 1']").get_attribute("value") == "q0"


def test_markup_in_an_answer_stays_text_on_the_page(site):
    site.fill("#answer", "0" + MARKUP)
    site.check(MARKUP)
    site.fill("#answer", json.dumps({"start": "<b id=injected>", "accept": [], "transitions": {}}))
    site.wait_for("#preview", "<b id=injected>")
    site.check("in <b id=injected>")
    assert not site.all("#injected, img")


def test_the_page_shows_a_suggestion(site):
    site.fill("#answer", "(0+1)*01 or the empty word")
    site.check("Suggestion: correct, 1/1, if it is read as:")
    assert "(0 ∪ 1)*01" in site.text("#result") and "✓" not in site.text("#result")
    site.picture("page-doubt")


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
    page.picture("report", height=1250)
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
    page.picture("report-doubt")


@pytest.mark.parametrize("graphviz", [True, False])
def test_markup_stays_text_in_the_report(work, page, graphviz):
    drawn = {"start": "<b/id=injected>", "accept": [], "transitions": {}}
    write_class(work, [{"student": MARKUP, "answers": {"q1": MARKUP, "q2": drawn, MARKUP: "a"}}])
    work.run("grade", STARTER, "class.jsonl", "--out", "out",
             env=os.environ if graphviz else {**os.environ, "MYHILL_DOT": "none"})
    page.driver.get((work.path / "out/report.html").as_uri())
    assert MARKUP in page.text("#overview") and not page.all("#injected, img, script")
    assert bool(page.all("svg")) == graphviz
    assert graphviz or "δ" in page.text("#exercise-0 .group")
