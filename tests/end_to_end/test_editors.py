"""The page's grid, forms and tables say what the answer is, and point at what is wrong with it."""

import json

import pytest
from conftest import EVEN_AS, ROOT, showing
from selenium.webdriver.common.keys import Keys
from test_canvas import Hand
from test_kept_work import shown
from test_worksheets import SHEETS, fill_in

JFLAP = """<structure><type>fa</type><automaton>
<state id="0" name="NAME"><x>90</x><y>210</y><initial/></state>
<state id="1" name="end"><x>400</x><y>120</y><final/></state>
<transition><from>0</from><to>1</to><read>LABEL</read></transition>
</automaton></structure>"""


def bank(name):
    return ROOT / f"exercises/{name}.yaml"


def cell(page, label):
    return shown(page, f"[aria-label='{label}']")


def centres(page):
    return page.driver.execute_script("""return [...document.querySelectorAll(".canvas .state")]
        .map((state) => state.querySelector("ellipse"))
        .map(({ cx, cy }) => [cx.baseVal.value, cy.baseVal.value])""")


def saved(work, page, name, file):
    page.press(name)
    page.wait((work.path / file).exists)
    return work.path / file


@pytest.mark.parametrize("name", ["dead state", "a-b", "none"])
def test_the_grid_keeps_names_and_a_file_its_places(work, page, name):
    work.write("q.yaml", "{kind: dfa, alphabet: ab, language: {words: [b]}}")
    with showing(page, work.path / "q.yaml"):
        page.switch("Grid")
        page.one("#file").send_keys(
            str(work.write("q.jff", JFLAP.replace("NAME", name).replace("LABEL", "a"))))
        page.wait(lambda: cell(page, "Row 1: name") == name)
        page.cell(1, "on a", "")
        page.cell(1, "on b", "end")
        page.cell(2, "on a", name)
        page.check("Not correct")
        page.cell(2, "on a", "")
        page.check("✓ Correct")
        page.driver.refresh()
        page.wait(lambda: cell(page, "Row 1: name") == name)
        page.switch("Draw")
        assert centres(page) == [[90, 210], [400, 120]] and name in page.text(".canvas")


def test_cells_follow_a_row_that_is_renamed_or_removed_and_that_can_be_undone(work, page):
    with showing(page, work.path / "hw.yaml"):
        page.switch("Grid")
        assert cell(page, "Row 1: name") == "" and not page.all(".grid :checked")
        page.one("#file").send_keys(str(work.write("q.txt", EVEN_AS)))
        page.wait(lambda: cell(page, "Row 2: name") == "o")
        page.cell(2, "name", "even not")
        assert [cell(page, f"Row {row}: on a") for row in (1, 2)] == ["even not", "e"]
        page.check("✓ Correct")
        page.one("[aria-label='Row 2: remove']").click()
        assert [cell(page, f"Row 1: on {symbol}") for symbol in "ab"] == ["", "e"]
        page.one("#editor button:not([aria-label]):nth-of-type(2)").click()
        page.check("✓ Correct")
        page.one("[aria-label='Row 2: name']").send_keys(Keys.CONTROL + "z")
        assert (cell(page, "Row 2: name"), cell(page, "Row 1: on a")) == ("o", "o")
        page.cell(2, "name", "e")
        assert cell(page, "Row 1: on a") == "o"
        page.cell(2, "name", "")
        page.check("row 2 has no name")


@pytest.mark.parametrize("spec, answer", [
    ("{kind: nfa, alphabet: ab, epsilon: false, max_states: 2, language: {regex: a*|b*}}",
     "a b\n->* p p -\n->* q - q"),
    ("{kind: dfa, alphabet: ab, language: {words: [aa]}}", JFLAP.replace("LABEL", "aa")),
    ("{kind: dfa, alphabet: ab, language: {words: [ab]}}", JFLAP.replace("LABEL", "ab")),
    ("{kind: nfa, alphabet: ab, language: {words: [ab]}}", JFLAP.replace("LABEL", "ab")),
    *((json.dumps({"kind": "dfa", "alphabet": ["a", sign], "language": {"words": [sign]}}),
       json.dumps({"start": "p", "accept": ["q"], "transitions": {"p": {sign: "q"}}}))
      for sign in "$^,[")])
def test_a_saved_file_has_the_verdict_of_the_drawing(work, page, spec, answer):
    def verdict(file):
        done = work.grade(work.write("class/s001/q" + file.suffix, file.read_text()).parents[1],
                          assignment="q.yaml")
        (work.path / f"class/s001/q{file.suffix}").unlink()
        return done.verdicts["s001"]

    with showing(page, work.write("q.yaml", spec)):
        page.one("#file").send_keys(str(work.write("given.txt", answer)))
        page.one(".canvas .state")
        assert "<structure" not in answer or centres(page) == [[90, 210], [400, 120]]
        files = [saved(work, page, "JFLAP", "q.jff"), saved(work, page, "TikZ", "q.tex")]
    assert [verdict(file) for file in files] == [verdict(work.path / "given.txt")] * 2
    assert "<read>[</read>" not in files[0].read_text()


def test_forms_give_no_false_errors(page):
    with showing(page, bank("decompositions/split-even-bs")):
        page.fill("#field-y", "a")
        page.wait_for("#preview", "xyz is")
    with showing(page, bank("closure-arguments/blocks-differ")):
        page.fill("#field-closure", "complement then intersect a*b*")
        page.check("Still to fill in: “gives”")
        page.fill("#field-gives", "{ a^n b^n }")
        page.check("✓ Correct")
        assert "intersect R" in page.text("#editor")
    with showing(page, bank("minimising/minimise-unreachable")):
        for pair in ["pq", "pr", "ps", "qs", "rs"]:
            page.one(f"[aria-label='{pair[0]} and {pair[1]} differ']").click()
        page.check("✓ Correct")


@pytest.mark.parametrize("exercise, label, text", [
    ("runs/trace-dfa", "After 10", ""), ("runs/trace-dfa", "After 1001", ""),
    ("runs/closures-of-a-chain", "Closure of q1", ""), ("to-regexes/paths-direct", "R(1,2,0)", ""),
    ("to-regexes/eliminate-multiples-of-3", "Step 1: r1 to r1", ""),
    ("reading/read-closure", "In the language: word 2", "ε"),
    ("reading/read-closure", "Not in the language: word 2", ""),
    ("simplifying/simplify-absorb", "Step 2: law", ""),
    ("simplifying/simplify-absorb", "Step 2: regex", "")])
def test_a_blank_or_repeated_cell_is_the_one_that_is_marked(page, exercise, label, text):
    with showing(page, bank(exercise)):
        fill_in(page, SHEETS[exercise][0] | {label: text})
        page.check("Not ")
        assert page.wrong_cells()[:1] == [label] and "blank" not in page.text("#result")


def test_a_blank_move_and_a_blank_part_of_a_construction_are_marked(page):
    with showing(page, bank("constructions/subset-reachable")):
        page.cell(1, "name", "{q0}")
        page.cell(1, "on 0", "{q0}")
        page.check("Not correct")
        assert page.wrong_cells() == ["Row 1: on 1"]
    with showing(page, bank("closure-proofs/complement-any-dfa")):
        page.wait_for("#editor", "For example, state q")
        fill_in(page, {"Q', the states": "Q", "s', the start state": "s", "Rule 1: state": "q",
                       "Rule 1: symbol": "a", "Rule 1: result": "δ(q, a)"})
        page.check("Still to fill in")
        assert page.wrong_cells() == ["F', the accepting states"]


def test_the_drawing_stays_under_the_pointer(work, page):
    def top():
        return page.driver.execute_script(
            "return document.querySelector('.canvas').getBoundingClientRect().top")

    with showing(page, work.path / "hw.yaml"):
        page.screen(1100, 650)
        page.one(".canvas")
        hand = Hand(page)
        before = hand.on_screen([300, 230])
        hand.double([300, 230])
        page.one(".canvas .state")
        assert hand.on_screen(centres(page)[0]) == pytest.approx(before, abs=2)
        page.check("Not correct")
        page.driver.execute_script("scrollBy(0, 1000)")
        before = top()
        page.driver.execute_script("""document.querySelector(".canvas")
            .dispatchEvent(new KeyboardEvent("keydown", { key: "f" }))""")
        page.wait(lambda: page.text("#result") == "")
        assert top() == pytest.approx(before, abs=2)


def test_on_a_phone_a_check_leaves_the_work_in_sight(work, page):
    def is_in_sight(selector):
        return page.driver.execute_script("""
            const box = document.querySelector(arguments[0]).getBoundingClientRect();
            return box.top >= 0 && box.bottom <= innerHeight && box.left >= 0
              && box.right <= innerWidth && box.height > 0;""", selector)

    with showing(page, work.path / "hw.yaml"):
        page.screen(375, 620)
        page.one(".canvas").send_keys("n")
        page.check("Not correct")
        page.wait(lambda: is_in_sight(".canvas") and is_in_sight("#result-bar"))
        assert "Not correct" in page.text("#result-bar")
    with showing(page, bank("to-regexes/paths-direct")):
        page.screen(375, 620)
        fill_in(page, SHEETS["to-regexes/paths-direct"][0] | {"R(1,3,0)": "1"})
        page.driver.execute_script("document.querySelector('#editor .scroll').scrollTo(0, 0)")
        page.check("Not correct")
        page.wait(lambda: is_in_sight("[aria-invalid=true]"))


@pytest.mark.parametrize("exercise, said", [
    ("classify/as-many-01-as-10", "If the language is regular, give a regex here"),
    ("to-regexes/eliminate-two-states", "has an ε-edge to the old start")])
def test_an_editor_says_how_to_use_it(page, exercise, said):
    with showing(page, bank(exercise)):
        page.wait_for("#editor", said)
        assert "#" not in page.text("#editor") and not page.all("[placeholder*='#']")


@pytest.mark.parametrize("exercise", SHEETS)
def test_text_that_was_edited_goes_back_into_the_table(page, exercise):
    right, slips = SHEETS[exercise]
    label, slip = next(iter(slips.items()))
    with showing(page, bank(exercise)):
        fill_in(page, right | {label: slip})
        page.switch("Text")
        # Without the cells that it was written from.
        page.driver.execute_script("""for (const key of Object.keys(localStorage))
            if (key.includes(":work:"))
              localStorage.setItem(key, JSON.stringify({ answer: arguments[0] }));""",
                                   shown(page).replace(", ", " ,  ") + " \n")
        page.driver.refresh()
        page.switch("Table")
        page.check("Not correct")
        assert label in page.wrong_cells()


def test_no_tick_is_an_answer_and_an_essay_can_be_done(work, page):
    work.write("hw.yaml", """exercises:
  - {id: q1, kind: minimise, alphabet: a, language: {automaton: "a\\n->* p q\\n* q p"}}
  - {id: q2, kind: essay, prompt: "| Sign | Means |\\n|---|---|\\n| bar | a|b |"}""")
    with showing(page, work.path / "hw.yaml"):
        page.one(".worksheet")
        page.check("✓ Correct")
        page.open("q2", "q2")
        assert "a|b" in page.text("#prompt")
        page.fill("#answer", "Because.")
        page.wait_for("#progress", "2 of 2 done")
