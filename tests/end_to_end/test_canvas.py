"""Drawing automata in headless Chromium."""

import json
import xml.etree.ElementTree as ElementTree

import pytest
from browser import MARKUP
from conftest import STARTER, corpus, showing
from selenium.webdriver import ActionChains
from selenium.webdriver.common.keys import Keys

LEFT, RIGHT, DOWN, ENTER = Keys.ARROW_LEFT, Keys.ARROW_RIGHT, Keys.ARROW_DOWN, Keys.ENTER
UNDO, REDO = (Keys.CONTROL + letter + Keys.NULL for letter in "zy")
EVERY_WAY = pytest.mark.parametrize("how", ["served", "static", "file"])
SHEET = """\
defaults: {alphabet: ab, feedback: hint}
exercises:
  - {id: dfa, kind: dfa, language: {ends_with: ab}}
  - {id: nfa, kind: nfa, language: {regex: a*b*}}
"""
ENDS_IN_AB = "a b\n-> p q p\nq q r\n* r q p"


class Hand:
    """Real input events, at the drawing's own coordinates."""

    def __init__(self, page, is_finger=False):
        self.page, self.is_finger = page, is_finger

    def on_screen(self, place):
        return self.page.driver.execute_script("""
            const { x, y } = new DOMPoint(...arguments[0])
              .matrixTransform(document.querySelector(".canvas svg").getScreenCTM());
            return { x, y };""", place)

    def send(self, step, at, modifiers, **more):
        if self.is_finger:
            self.page.driver.execute_cdp_cmd("Input.dispatchTouchEvent", {
                "type": ["touchStart", "touchMove", "touchEnd"][step],
                "touchPoints": [at] * (step < 2), **more})
        else:
            self.page.driver.execute_cdp_cmd("Input.dispatchMouseEvent", {
                "type": ["mousePressed", "mouseMoved", "mouseReleased"][step], "button": "left",
                "clickCount": 1, "modifiers": modifiers, **at, **more})

    def drag(self, *places, shift=False):
        self.page.driver.execute_script(
            "document.querySelector('.canvas').scrollIntoView({ block: 'nearest' })")
        points = [self.on_screen(place) for place in places]
        for step, at in [(0, points[0]), *((1, at) for at in points[1:]), (2, points[-1])]:
            self.send(step, at, 8 * shift)

    def double(self, place):
        """The page goes by the events' own times, so a slow machine makes no difference."""
        at = self.on_screen(place)
        now = self.page.driver.execute_script("return Date.now() / 1000")
        for step in (0, 2, 0, 2):
            self.send(step, at, 0, timestamp=now)

    def arrow(self, source, target, symbol):
        handle = (source[0] + 26, source[1] + 18)
        self.drag(handle, (source[0] + 50, source[1] + 60), target)
        self.page.button(symbol).click()


def places(page):
    return dict(page.driver.execute_script("""
        return [...document.querySelectorAll(".canvas .state")].map((state) => [
          state.querySelector("text").textContent,
          ["cx", "cy"].map((axis) => Number(state.querySelector("ellipse").getAttribute(axis))),
        ]);"""))


def keys(page, text):
    ActionChains(page.driver).send_keys(text).perform()


def as_text(page):
    page.switch("Text")
    return page.one("#answer").get_attribute("value")


def drop(page, text):
    page.driver.execute_script("""
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([arguments[0]], "dropped.jff"));
        document.querySelector("#editor").dispatchEvent(
          new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));""", text)


def downloaded(work, page, button, name):
    page.press(button)
    page.wait(lambda: (work.path / name).exists() and (work.path / name).stat().st_size)
    return work.path / name


def hand_in(work, page):
    page.fill("#student", "s001")
    downloaded(work, page, "Download submission", "s001.json")
    return work.grade("s001.json", assignment=STARTER).verdicts["s001"]


@pytest.fixture
def sheet(work, page):
    with showing(page, work.write("hw.yaml", SHEET)):
        page.one(".canvas")
        yield page


@pytest.mark.parametrize("how, is_finger", [
    ("served", False), ("static", False), ("file", False), ("served", True)])
def test_a_dfa_is_drawn_by_hand_mended_and_handed_in(work, page, how, is_finger):
    with showing(page, STARTER, how):
        page.screen(*((375, 1400) if is_finger else ()))
        page.driver.execute_cdp_cmd("Emulation.setTouchEmulationEnabled", {"enabled": is_finger})
        page.open("q2", "even number")
        page.one(".canvas .invitation")
        hand, even, odd = Hand(page, is_finger), (80, 130), (230, 130)
        hand.double(even)
        hand.double(even)
        hand.arrow(even, odd, "1")
        assert places(page) == {"q0": [*even], "q1": [*odd]}
        hand.arrow(even, even, "0")
        hand.arrow(odd, even, "1")
        page.button("0").click()
        page.button("Check").click()
        page.wait_for("#result", 'accepts "10"')
        page.wait_for(".stepper", "After 0 of 2 symbols")
        page.button("Step ▶").click()
        assert page.one(".canvas .current").text == "q1"
        assert page.one(".canvas .blamed").text == "q0"
        page.picture("canvas-phone" if is_finger else "page",
                     *((375, 1400) if is_finger else (1100, 1160)))

        hand.drag((155, 142))
        page.button("0").click()
        assert not page.all(".canvas .blamed, .canvas .current")
        hand.arrow(odd, odd, "0")
        hand.drag(odd, (240, 170), (250, 210))
        assert places(page)["q1"] == [250, 210]
        page.check("✓ Correct")
        assert hand_in(work, page) == ["missing", "correct", "missing"]


@EVERY_WAY
def test_a_dfa_is_drawn_by_keyboard_alone_mended_and_handed_in(work, page, how):
    with showing(page, STARTER, how):
        page.open("q2", "even number")
        page.one(".canvas")
        for _ in range(8):
            if page.driver.switch_to.active_element != page.one(".canvas"):
                keys(page, Keys.TAB)
        keys(page, f"nfreven{ENTER}l0{ENTER}an1{ENTER}{RIGHT}rodd{ENTER}a{ENTER}10")
        page.driver.switch_to.active_element.send_keys(Keys.CONTROL + ENTER)
        page.wait_for("#result", 'accepts "10"')
        keys(page, f"0{ENTER}l0{ENTER}")
        assert page.text(".selection [role=status]") == "odd: 1 to even, 0 to odd."
        page.driver.switch_to.active_element.send_keys(Keys.CONTROL + ENTER)
        page.wait_for("#result", "✓ Correct")
        page.one(".canvas").send_keys(Keys.SHIFT + DOWN)
        drawn = places(page)
        page.driver.refresh()
        page.one(".canvas .state")
        assert places(page) == drawn and page.text("#progress") == "1 of 3 correct"
        assert hand_in(work, page) == ["missing", "correct", "missing"]


def test_every_change_can_be_undone_and_redone(sheet):
    canvas, seen = sheet.one(".canvas"), []

    def picture():
        return places(sheet), [arrow.text for arrow in sheet.all(".canvas .arrow")], len(
            sheet.all(".canvas ellipse"))

    for change in ["n", "f", "n", f"a{ENTER}b", "a", f"{ENTER}rend{ENTER}", Keys.SHIFT + DOWN, "t",
                   DOWN + Keys.DELETE, Keys.DELETE]:
        seen.append(picture())
        canvas.send_keys(change)
        assert picture() != seen[-1], change
    last = picture()
    for earlier in reversed(seen):
        canvas.send_keys(UNDO)
        assert picture() == earlier
    canvas.send_keys(REDO * len(seen))
    assert picture() == last and not sheet.button("Redo").is_enabled()


def test_the_three_views_show_one_answer(sheet):
    sheet.switch("Text")
    sheet.fill("#answer", ENDS_IN_AB)
    sheet.switch("Draw")
    Hand(sheet).drag(places(sheet)["r"], (400, 60), (420, 50))
    assert as_text(sheet) == ENDS_IN_AB
    sheet.switch("Grid")
    sheet.cell(3, "on b", "r")
    sheet.one("[aria-label='Row 1: start']").send_keys(" ")
    sheet.switch("Draw")
    assert places(sheet)["r"] == [420, 50]
    sheet.one(".canvas").send_keys(f"{RIGHT}s{LEFT}{DOWN * 2}{Keys.DELETE}a{ENTER}b")
    sheet.check("✓ Correct")
    assert as_text(sheet).splitlines()[-1] == "  * r | q | p"


@pytest.mark.parametrize("answer", [
    "a b\n-> p q x y", "digraph { s [shape=point]; s -> p; p [shpae=doublecircle] }",
    "a b ε\n-> p p p q\n* q - - -"], ids=["unreadable", "in doubt", "no column"])
def test_what_a_drawing_would_lose_stays_text(sheet, answer):
    sheet.switch("Text")
    sheet.fill("#answer", answer)
    sheet.press("Draw")
    sheet.wait_for("#editor", "cannot show all of this answer")
    assert sheet.one("#answer").get_attribute("value") == answer


@pytest.mark.parametrize("names", [
    ["start", "final", "accept"], ["none", "empty", "x"], ["a", "b", "ab"], ["q_1", "q1", "Q1"],
    ["{p,q}", "{q,p}", "p"], ["∅", "ε", "0"], ["seen a", "-", "*|#"], [MARKUP, "a&b", '"']])
def test_a_name_never_changes_what_a_drawing_means(sheet, names):
    drop(sheet, ENDS_IN_AB)
    sheet.one(".canvas .state")
    for name in names:
        sheet.one(".canvas").send_keys(RIGHT + "r")
        sheet.fill("#state-name", name + ENTER)
    sheet.check("✓ Correct")
    assert not sheet.all("#injected, img")


@pytest.mark.parametrize("symbols", ["#|", ",-", "&<", "en", "δ*"])
def test_any_symbol_can_be_drawn(work, page, symbols):
    work.write("q.yaml", json.dumps({"kind": "nfa", "alphabet": [*symbols],
                                     "language": {"words": [*symbols]}}))
    with showing(page, work.path / "q.yaml"):
        page.one(".canvas").send_keys("nan")
        for symbol in symbols:
            page.button(symbol).click()
        keys(page, f"{ENTER}{RIGHT}f")
        page.check("✓ Correct")
        for button, name in [("JFLAP", "q.jff"), ("TikZ", "q.tex")]:
            work.run("check", "q.yaml", "--file", downloaded(work, page, button, name))


def test_a_name_must_be_new(sheet):
    sheet.one(".canvas").send_keys("nnr")
    keys(sheet, f"q0{ENTER}")
    assert list(places(sheet)) == ["q0", "q1"] and "Another state" in sheet.text(".selection")


def test_any_word_is_stepped_through_an_nfa(sheet):
    sheet.open("nfa", "nfa")
    sheet.one(".canvas").send_keys(f"nla{ENTER}an {ENTER}{RIGHT}flb")
    sheet.fill("#word", "ba")
    sheet.wait_for(".stepper", "After 0 of 2 symbols: in q0, q1.")
    keys(sheet, ENTER)
    assert [state.text for state in sheet.all(".canvas .current")] == ["q1"]
    keys(sheet, ENTER)
    assert "stuck, with no transition. The word is rejected." in sheet.text(".stepper")
    sheet.fill("#word", "ac")
    sheet.wait_for(".stepper", "c is not in the alphabet")


def test_each_download_is_the_automaton_that_was_drawn(work, sheet):
    sheet.open("nfa", "nfa")
    sheet.one(".canvas").send_keys(f"nfla{ENTER}an b{ENTER}{RIGHT}sflb{ENTER}r")
    keys(sheet, f"b&_{{%{ENTER}")
    drawn = places(sheet)
    for button, name in [("JFLAP", "nfa.jff"), ("TikZ", "nfa.tex")]:
        work.run("check", "hw.yaml#nfa", "--file", downloaded(work, sheet, button, name))
    states = ElementTree.parse(work.path / "nfa.jff").findall(".//state")
    assert {state.get("name"): [int(state.findtext(axis)) for axis in "xy"]
            for state in states[:2]} == drawn
    assert [state.find("initial") is not None for state in states] == [True, True]
    picture = ElementTree.parse(downloaded(work, sheet, "SVG", "nfa.svg"))
    assert sorted(text.text for text in picture.findall(".//{*}text")) == sorted(
        [*drawn, "a", "b", "b,ε"])


def test_a_dropped_jflap_file_keeps_its_places(sheet):
    drop(sheet, """<?xml version="1.0"?><structure><type>fa</type><automaton>
        <state id="7" name="z"><x>412.0</x><y>61.4</y><final/></state>
        <state id="2" name="y"><x>90.0</x><y>200.0</y><initial/></state>
        <transition><from>2</from><to>7</to><read>a</read></transition></automaton></structure>""")
    sheet.one(".canvas .state")
    assert places(sheet) == {"z": [412, 61], "y": [90, 200]}
    drop(sheet, "%PDF-1.4")
    sheet.wait_for("#result", "your answer was left as it is")
    assert len(places(sheet)) == 2


def test_a_jflap_8_file_keeps_its_places(work, page):
    file = next(path for path in sorted(corpus("jflap8").rglob("*.jflap"))
                if "fsa_trans" in path.read_text() and "state_point" in path.read_text())
    tree = ElementTree.parse(file)
    symbols = sorted({each.text for each in tree.findall(".//fsa_trans/input") if each.text})
    work.write("q.yaml", json.dumps({"kind": "nfa", "alphabet": symbols,
                                     "language": {"words": [""]}}))
    with showing(page, work.path / "q.yaml"):
        page.one(".canvas")
        drop(page, file.read_text())
        page.one(".canvas .state")
        assert sorted(places(page).values()) == sorted(
            [round(float(point.findtext(f".//{axis}"))) for axis in "xy"]
            for point in tree.findall(".//state_point"))


@pytest.mark.parametrize("mode", ["Draw", "Grid"])
def test_what_is_changed_while_the_server_is_down_is_handed_in(work, page, mode):
    with showing(page, work.write("hw.yaml", SHEET)):
        page.one(".canvas")
        drop(page, ENDS_IN_AB.replace("* r", "r").replace("-> p", "->* p"))
        page.wait(lambda: len(places(page)) == 3)
        page.switch(mode)
    for row, name in [(1, "p"), (3, "r")]:
        if mode == "Grid":
            page.one(f'[aria-label="Row {row}: accepting"]').click()
        else:
            Hand(page).double(places(page)[name])
    page.fill("#student", "s001")
    handed_in = downloaded(work, page, "Download submission", "s001.json")
    assert "myhill_draft" in handed_in.read_text()
    assert work.grade("s001.json").verdicts == {"s001": ["correct", "missing"]}
