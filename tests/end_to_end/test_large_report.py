"""The report of 10,000 answers, most of which is packed until someone opens it."""

import re

import pytest
import workloads  # in tests/bench, which conftest puts on the path
from conftest import Workspace
from measure import write_class
from test_report import download, type_keys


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


def test_every_student_has_a_page_that_agrees_with_their_feedback(page, reports):
    open_report(page, reports)
    assert not page.all(".student")
    read_pages = """
      const [first, end, done] = arguments;
      (async () => {
        const all = [];
        for (let n = first; n < end; n += 1) {
          if (!document.getElementById(`student-${n}`)) location.hash = `#student-${n}`;
          while (!document.getElementById(`student-${n}`)) await new Promise(requestAnimationFrame);
          all.push([...document.querySelectorAll(`#student-${n} h3`)].map((h) => h.textContent));
        }
        done(all);
      })();"""
    # A few at a time, since a busy machine cannot open them all within one script's time limit.
    shown = [headings for first in range(0, 500, 10)
             for headings in page.driver.execute_async_script(read_pages, first, first + 10)]
    assert shown == [re.findall(r"^[✓✗] q.*", path.read_text(), re.M)
                     for path in sorted(reports.glob("feedback/*"))]
    assert len(shown[0]) == 20 and not page.all("[data-pages]") and page.errors() == []


def test_a_link_to_a_packed_page_opens_it_for_marking(work, page, reports):
    open_report(page, reports, "#student-499")
    page.wait_for(".student:target h2", "s000499")
    page.fill(".student:target [name=score]", "0.25\n")
    assert [(entry["student"], entry["exercise"], entry["score"])
            for entry in download(work, page)] == [("s000499", "q0", 0.25)]
    page.one(".student:target a").send_keys("\n")
    page.wait(page.one("#overview").is_displayed)


def test_packed_groups_open_with_their_pictures_and_forms(work, page, reports):
    open_report(page, reports)
    page.picture("report-large")
    offer = page.driver.find_element("xpath", "//button[starts-with(., 'Show ')]")
    section = "#" + offer.find_element("xpath", "ancestor::section").get_attribute("id")
    before, more = len(page.all(f"{section} .group")), int(offer.text.split()[1])
    offer.send_keys(" ")
    page.wait(lambda: len(page.all(f"{section} .group form")) == before + more)
    first = page.all(f"{section} .group")[before]
    page.wait(lambda: first.find_elements("tag name", "svg"))
    members = [link.text for link in first.find_elements("tag name", "a")]
    type_keys(page, "1\n")
    assert [entry["student"] for entry in download(work, page)] == members


def test_without_a_script_it_shows_tables_and_says_what_is_missing(page, reports):
    page.driver.execute_cdp_cmd("Emulation.setScriptExecutionDisabled", {"value": True})
    try:
        open_report(page, reports)
        text = page.one("main").text
    finally:
        page.driver.execute_cdp_cmd("Emulation.setScriptExecutionDisabled", {"value": False})
    assert "need JavaScript" in text and "more groups, with JavaScript" in text and "δ" in text
