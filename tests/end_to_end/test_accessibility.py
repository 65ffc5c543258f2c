"""axe-core on each kind of view, wide and narrow, light and dark."""

import pytest
from conftest import ROOT, STARTER, showing
from selenium.webdriver.common.keys import Keys
from test_prompts import RICH, assignment

LOOKS = pytest.mark.parametrize("width, scheme", [
    (1100, "light"), (1100, "dark"), (375, "light"), (375, "dark")])


def audit(page, name, width, scheme):
    page.driver.execute_cdp_cmd("Emulation.setEmulatedMedia", {
        "features": [{"name": "prefers-color-scheme", "value": scheme}]})
    page.picture(f"{name}-{width}-{scheme}", width, 1000 if width > 400 else 1400)
    if not page.driver.execute_script("return 'axe' in window"):
        page.driver.execute_script((ROOT / "node_modules/axe-core/axe.min.js").read_text())
    found = page.driver.execute_async_script("axe.run({ preload: false }).then(arguments[0])")
    assert len(found["passes"]) > 10
    assert [(name, fault["id"], fault["nodes"][0]["html"]) for fault in found["violations"]] == []


@LOOKS
def test_the_editors_and_their_feedback(page, width, scheme):
    with showing(page, STARTER, "file"):
        page.screen(width)
        page.fill("#answer", "(0+1)*1")
        page.check("Not correct")
        audit(page, "regex", width, scheme)
        page.open("q2", "even number")
        page.one(".canvas").send_keys("nfl0" + Keys.ENTER + "an1" + Keys.ENTER)
        page.check("Not correct")
        page.press("Step ▶")
        page.one(".help summary").click()
        audit(page, "canvas", width, scheme)
        page.switch("Grid")
        audit(page, "grid", width, scheme)
        page.open("q3", "More 0s")
        page.fill("#field-word", "0^(p+1) 1^p")
        page.fill("#field-i", "2")
        page.check("i = 0 works")
        audit(page, "proof", width, scheme)


@LOOKS
def test_the_bank(page, width, scheme):
    with showing(page, ROOT / "exercises", "file") as address:
        page.screen(width)
        page.one("#overview a")
        audit(page, "topics", width, scheme)
        for exercise, field in [("paths-direct", ".formal"),
                                ("minimise-by-table", "[type=checkbox]"),
                                ("eliminate-multiples-of-3", "select"), ("subset-full", ".formal"),
                                ("always-regular", "[name=option]")]:
            page.driver.get(f"{address}#{exercise}")
            page.one(f"a[aria-current][href='#{exercise}']")
            page.one(f"#editor {field}").send_keys(" " if "[" in field else "r2")
            page.press("Check")
            page.one("#result .verdict")
            audit(page, exercise, width, scheme)


@LOOKS
def test_a_prompt(work, page, width, scheme):
    with showing(page, assignment(work, [RICH]), "file"):
        page.one("#prompt .katex")
        audit(page, "prompt", width, scheme)
