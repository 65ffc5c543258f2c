"""Times the bank's page and the class report, in headless Chromium and by the page's own clock."""

import importlib
import statistics
import sys
from pathlib import Path
from typing import Any

# Runs before the page's scripts. It types an answer as soon as there is a field, and presses Check.
WATCH = """
const when = (selector) => new Promise((resolve) => {
  const look = () => document.querySelector(selector) && (observer.disconnect(), resolve(true));
  const observer = new MutationObserver(look);
  observer.observe(document, { childList: true, subtree: true });
  look();
});
window.verdictAfter = async (answer) => {
  await when("#answer");
  const field = document.querySelector("#answer");
  field.value = answer;
  field.dispatchEvent(new Event("input"));
  const pressed = performance.now();
  document.querySelector("#check").click();
  await when("#result .verdict:is(.correct, .incorrect, .checked)");
  return [performance.now(), performance.now() - pressed];
};
window.firstVerdict = verdictAfter("(0+1)*1");
"""
LATER = {
    "later regexes": ("ends-in-01", [f"(0+1)*{n:b}" for n in range(40)]),
    "later DFAs": ("minimal-ends-in-abb", [
        f"a b\n-> 0 1 0\n1 1 2\n2 {n % 4} 3\n* 3 {n // 4 % 4} {n // 16}" for n in range(40)]),
    "later proofs": ("anbn", [f"{{word: a^(p+{n}) b^(p+{n}), i: 2}}" for n in range(10)]),
}
# Each ends with the frame after its work, which is when a reader would see it.
REPORT_READY = """
addEventListener("load", () => requestAnimationFrame(() => setTimeout(() => {
  window.readyAfter = document.querySelector(".mark-group") && performance.now();
})));
"""
OPEN_LAST_STUDENT = """
const began = performance.now();
[...document.querySelectorAll("#students a")].at(-1).click();
const look = () => (document.querySelector(".student .work")
  ? setTimeout(() => arguments[0](performance.now() - began)) : requestAnimationFrame(look));
look();
"""


def open_browser(scratch: Path) -> Any:
    sys.path.append(str(Path(__file__).parents[1] / "end_to_end"))
    return importlib.import_module("browser").open_browser(scratch)


def time_report(report: Path, scratch: Path) -> tuple[float, float]:
    """Median milliseconds until a new browser shows the forms; then until it shows a student."""
    ready, student = [], []
    for _ in range(5):
        page = open_browser(scratch)
        with page.driver as driver:
            driver.execute_cdp_cmd("Page.addScriptToEvaluateOnNewDocument",
                                   {"source": REPORT_READY})
            driver.get(report.as_uri())
            ready.append(page.wait(lambda: driver.execute_script("return window.readyAfter")))
            student.append(driver.execute_async_script(OPEN_LAST_STUDENT))
    return statistics.median(ready), statistics.median(student)


def time_page(address: str, scratch: Path) -> tuple[list[float], dict[str, list[float]]]:
    """Milliseconds from opening the page, each time in a new browser; then from pressing Check."""
    first: list[float] = []
    later: dict[str, list[float]] = {}
    for _ in range(7):
        page = open_browser(scratch)
        with page.driver as driver:
            driver.execute_cdp_cmd("Page.addScriptToEvaluateOnNewDocument", {"source": WATCH})
            driver.get(f"{address}#ends-in-01")
            first.append(driver.execute_async_script("firstVerdict.then(arguments[0])")[0])
            if later:
                continue
            for name, (exercise, answers) in LATER.items():
                driver.get(f"{address}#{exercise}")
                page.one(f"a[aria-current][href='#{exercise}']")
                if page.all("#modes button"):
                    page.switch("Text")
                later[name] = [driver.execute_async_script(
                    "verdictAfter(arguments[0]).then(arguments[1])", answer)[1]
                    for answer in answers]
    return first, later
