"""The tables for worked steps, in headless Chromium."""

import pytest
from conftest import ROOT, showing
from selenium.webdriver.common.keys import Keys

# An exercise of the bank, its right cells, and slips that each spoil one cell.
SHEETS = {
    "runs/trace-dfa": ({"After ε, the start": "r0", "After 1": "r1", "After 10": "r2",
                        "After 100": "r1", "After 1001": "r0"}, {"After 1001": "r2"}),
    "runs/closures-of-a-chain": (
        {"Closure of q0": "q0, q1, q2", "Closure of q1": "{q1,q2}", "Closure of q2": "q2"},
        {"Closure of q0": "q0 q1", "Closure of q2": "∅"}),
    "to-regexes/paths-direct": (
        {f"R({i // 3 + 1},{i % 3 + 1},0)": regex
         for i, regex in enumerate("ε+1 0 ∅ 1 ε 0 ∅ 1 ε+0".split())},
        {"R(1,1,0)": "1", "R(3,2,0)": "0"}),
    "to-regexes/eliminate-multiples-of-3": (
        {"Step 1: the state to remove": "r2", "Step 1: r1 to r1": "01*0",
         "Step 2: the state to remove": "r1", "Step 2: r0 to r0": "0 + 1(01*0)*1",
         "Step 3: the state to remove": "r0", "The final regex": "(0 + 1(01*0)*1)*"},
        {"Step 1: r1 to r1": "010"}),
    "reading/read-closure": (
        {"In the language: word 1": "ε", "In the language: word 2": "0110",
         "Not in the language: word 1": "1", "Not in the language: word 2": "010"},
        {"In the language: word 2": "01", "Not in the language: word 1": "11"}),
    "myhill-nerode/classes-ends-in-01": (
        {"A word of class 1": "ε", "A word of class 2": "0", "A word of class 3": "01"},
        {"A word of class 3": "10"}),
    "simplifying/simplify-absorb": (
        {"Step 1: regex": "0ε + 01*", "Step 1: law": "identity", "Step 2: regex": "0(ε + 1*)",
         "Step 2: law": "distributivity", "Step 3: regex": "01*", "Step 3: law": "containment"},
        {"Step 2: law": "sliding"}),
}


def fill_in(page, cells):
    for label, text in cells.items():
        field = page.one(f'[aria-label="{label}"]')
        if field.tag_name == "select":
            field.send_keys(text)
        else:
            page.field(label, text)


@pytest.mark.parametrize("exercise", SHEETS)
def test_each_wrong_cell_is_marked_and_the_table_survives_a_reload(page, exercise):
    right, slips = SHEETS[exercise]
    with showing(page, ROOT / f"exercises/{exercise}.yaml"):
        fill_in(page, right | slips)
        page.check("Not correct")
        assert sorted(page.wrong_cells()) == sorted(slips)
        page.picture(f"sheet-{exercise.split('/')[1]}", height=1300)
        page.driver.refresh()
        fill_in(page, {label: right[label] for label in slips})
        page.check("✓ Correct")
        assert page.wrong_cells() == []


def test_a_gap_in_a_run_is_marked_and_moves_nothing_up(page):
    with showing(page, ROOT / "exercises/runs/trace-dfa.yaml"):
        fill_in(page, SHEETS["runs/trace-dfa"][0] | {"After ε, the start": ""})
        page.press("Check")
        page.wait(page.wrong_cells)
        assert page.wrong_cells() == ["After ε, the start"]


def test_pairs_are_ticked(page):
    with showing(page, ROOT / "exercises/minimising/minimise-by-table.yaml"):
        for pair in ["AB", "BC", "AD", "BD", "CD", "BE", "AC"]:
            page.one(f"[aria-label='{pair[0]} and {pair[1]} differ']").click()
        page.check("Not correct")
        assert page.wrong_cells() == ["A and C differ"]
        page.picture("sheet-pairs", 375, 1300)
        page.one("[aria-invalid=true]").click()
        page.check("are not equivalent")
        assert page.wrong_cells() == ["D and E differ"]
        page.one("[aria-invalid=true]").click()
        page.check("✓ Correct")


def test_a_product_names_its_rows_and_shows_both_automata(page):
    rows = ["(e,x) (o,x) (e,y)", "(e,y) (o,y) (e,y)", "(o,x) (o,x) (o,y)", "(o,y) (e,y) (o,x)"]
    with showing(page, ROOT / "exercises/constructions/product-difference.yaml"):
        page.one(".grid")
        assert [(figure.text.splitlines()[0], len(figure.find_elements("css selector", ".state")))
                for figure in page.all("#givens figure")] == [("First DFA:", 2), ("Second DFA:", 2)]
        page.one("[aria-label='Row 1: accepting']").click()
        for number, row in enumerate(rows, 1):
            for column, text in zip(["name", "on a", "on b"], row.split()):
                page.cell(number, column, text)
            page.press("Add a state")
        page.check("first of 2 faults")
        assert page.wrong_cells() == ["Row 2: on b", "Row 3: on a"]
        page.picture("sheet-product", height=1500)
        page.cell(2, "on b", "(e,x)")
        page.cell(3, "on a", "(e,x)")
        page.switch("Draw")
        page.press("Tidy")
        page.one(".canvas").send_keys("n" + Keys.DELETE)
        page.check("✓ Correct")


def test_only_a_full_table_tells_its_number_of_rows(page):
    for exercise, rows in [("subset-full", 8), ("subset-reachable", 1)]:
        with showing(page, ROOT / f"exercises/constructions/{exercise}.yaml"):
            page.one(".grid")
            assert len(page.all(".grid tbody tr")) == rows


def test_no_cell_is_marked_where_only_the_verdict_is_given(work, page):
    spec = (ROOT / "exercises/runs/trace-dfa.yaml").read_text() + "feedback: verdict\n"
    with showing(page, work.write("quiet.yaml", spec)):
        fill_in(page, SHEETS["runs/trace-dfa"][0] | {"After 10": "r0"})
        page.check("Not correct")
        assert page.wrong_cells() == []


def test_a_closure_proof_has_fields_and_is_read_as_it_is_typed(page):
    with showing(page, ROOT / "exercises/closure-proofs/complement-any-dfa.yaml"):
        fill_in(page, {"Q', the states": "Q", "s', the start state": "s",
                       "F', the accepting states": "F", "Rule 1: state": "q", "Rule 1: symbol": "a",
                       "Rule 1: result": "δ(q, a)"})
        page.wait_for("#preview", "δ'(q, a) = δ(q, a)")
        page.check("Not correct")
        page.one("#result figure .state")
        page.picture("sheet-recipe", height=1400)
        page.field("F', the accepting states", "Q \\ F")
        page.check("✓ Correct")
