"""The report of 10,000 answers, most of which is packed until someone opens it."""

import re

import pytest
import workloads  # in tests/bench, which conftest puts on the path
from conftest import Workspace
from marking import Marker
from measure import write_class


@pytest.fixture(scope="module")
def reports(tmp_path_factory):
    work = Workspace(tmp_path_factory.mktemp("large"))
    work.run(*write_class(work.path, workloads.textbook_class(10_000),
                          {"feedback": "hint", "scoring": "partial"})[1:], "--out", "out")
    return work.path / "out"


def open_report(page, reports, fragment=""):
    page.driver.get("about:blank")
    page.driver.get((reports / "report.html").as_uri() + fragment)


def test_it_is_small(reports):
    assert (reports / "report.html").stat().st_size < 2_000_000


def test_the_report_and_the_feedback_agree_on_every_tenth_student(page, reports):
    open_report(page, reports)
    assert not page.all("template")
    read_page = """
      const [student, done] = arguments;
      addEventListener("hashchange", async () => {
        while (!document.querySelector(".student .work")) await new Promise(requestAnimationFrame);
        done([...document.querySelectorAll(".student .sort")].map((each) => each.textContent));
      }, { once: true });
      location.hash = `#student-${student}`;"""
    for student in range(9, 500, 10):
        assert page.driver.execute_async_script(read_page, student) == re.findall(
            r"^[✓✗] q\d+  (.*)", (reports / f"feedback/s{student:06}.txt").read_text(), re.M)
    assert not page.all("[data-pages]") and page.errors() == []


def test_a_link_to_a_packed_page_opens_it_for_marking(work, page, reports):
    open_report(page, reports, "#student-499")
    page.one(".student .work pre")
    marker = Marker(work, page)
    marker.keys("0.25\n")
    assert marker.scores() == {"s000499": 0.25}
    marker.follow("Back", "#overview")


def test_packed_groups_open_with_their_pictures_and_can_be_marked(work, page, reports):
    open_report(page, reports)
    page.picture("report-large")
    offer = page.driver.find_element("xpath", "//button[starts-with(., 'Show ')]")
    section = "#" + offer.find_element("xpath", "ancestor::section").get_attribute("id")
    before, more = len(page.all(f"{section} .group")), int(offer.text.split()[1])
    offer.send_keys(" ")
    page.wait(lambda: len(page.all(f"{section} .mark-group")) == before + more)
    first = page.all(f"{section} .group")[before]
    page.wait(lambda: first.find_elements("tag name", "svg"))
    members = [link.text for link in first.find_elements("css selector", ".who")]
    address = first.find_element("css selector", ".mark-group").get_dom_attribute("href")
    open_report(page, reports, address)
    page.one("form.current")
    marker = Marker(work, page)
    marker.keys("1\n")
    assert list(marker.scores()) == members


def test_without_a_script_it_shows_tables_and_says_what_is_missing(page, reports):
    page.driver.execute_cdp_cmd("Emulation.setScriptExecutionDisabled", {"value": True})
    try:
        open_report(page, reports)
        text = page.one("main").text
    finally:
        page.driver.execute_cdp_cmd("Emulation.setScriptExecutionDisabled", {"value": False})
    assert "needs JavaScript" in text and "more groups, with JavaScript" in text and "δ" in text
