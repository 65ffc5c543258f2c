"""The borders of an answer box are no part of the answer."""

import html

import pytest
from conftest import EVEN_AS, RIGHT
from office import docx, odt, paragraph

TABLE = [["", "a", "b"], ["→*e", "o", "e"], ["o", "e", "o"]]
# Borders that were read as unions would make the first wrong and the second right.
REGEXES = """\
defaults: {kind: regex, alphabet: [a, b]}
exercises: [{id: q1, language: {ends_with: ab}}, {id: q2, language: {regex: a*}}]
"""
ANSWERS = {"q1": "(a+b)*ab", "q2": "aa*"}
MARKUP = {
    "docx": (docx, paragraph, "w:tbl", "w:tr", "w:tc"),
    "odt": (odt, lambda text: "<text:p>{}</text:p>".format(html.escape(text)),
            "table:table", "table:table-row", "table:table-cell"),
    "html": (str, lambda text: f"\n    <p>{html.escape(text)}</p>\n  ", "table", "tr", "td")}


def document(ending, *blocks):
    """A block or a cell is text, or the rows of a table."""
    whole, line, table, row, cell = MARKUP[ending]

    def block(content):
        if isinstance(content, str):
            return "".join(line(text) for text in content.split("\n") if text)
        rows = ("".join(f"<{cell}>{block(each)}</{cell}>" for each in cells) for cells in content)
        return f"<{table}>" + "".join(f"<{row}>{cells}</{row}>" for cells in rows) + f"</{table}>"

    return whole("".join(map(block, blocks)))


def verdicts_in(work, ending, box):
    work.write("hw.yaml", REGEXES)
    work.write_all({f"s001/{id}.{ending}": box(id, text) for id, text in ANSWERS.items()})
    return work.grade("class").verdicts["s001"]


BOXES = {
    "one cell": lambda id, text: [[text]],
    "one column": lambda id, text: [["Answer:"], [text], [""]],
    "a label": lambda id, text: [["Answer", text]],
    "a label with a colon": lambda id, text: [["Regex:", text, ""], ["", "", ""]],
    "the id": lambda id, text: [[id, text]],
    "the number": lambda id, text: [[id[1] + ".", text]],
    "empty cells": lambda id, text: [["", "", ""], ["", text, ""]],
    "paragraphs": lambda id, text: [["My answer is:\n" + text]],
    "a box in a box": lambda id, text: [[[[text]]]]}


@pytest.mark.parametrize("ending", MARKUP)
@pytest.mark.parametrize("box", BOXES)
def test_a_boxed_regex_gets_its_own_mark(work, ending, box):
    assert verdicts_in(work, ending, lambda id, text: document(ending, BOXES[box](id, text))) == [
        "correct", "incorrect"]


@pytest.mark.parametrize("rows", [
    [["a", "{}"]], [["{}", "a", "aa"]], [["a", "{}"], ["aa", "a"]], [["{}", ""], ["", "a"]]])
@pytest.mark.parametrize("kind", ["regex", "any"])
def test_borders_between_formulas_never_give_a_mark(work, rows, kind):
    work.write("hw.yaml", REGEXES.replace("kind: regex", f"kind: {kind}"))
    work.write_all({f"s001/{id}.html": document("html", [
        [cell.format(text) for cell in row] for row in rows])
        for id, text in ANSWERS.items()})
    assert set(work.grade("class").verdicts["s001"]) <= {"undecided", "invalid"}


@pytest.mark.parametrize("drawing", [
    "| Answer: |\n|---|\n| {} |", "| {} |\n|:--|", "+-----+\n| {}  |\n+-----+",
    "┌─────┐\n│ {} │\n└─────┘", "+---+---+\n| Answer | {} |\n+---+---+", "-----\n|{}|\n-----"])
def test_a_box_that_is_drawn_in_text(work, drawing):
    assert verdicts_in(work, "txt", lambda id, text: drawing.format(text.replace("+", "|"))) == [
        "correct", "incorrect"]


def test_bars_without_a_rule_may_be_either(work):
    assert verdicts_in(work, "txt", lambda id, text: f"| {text} |") == ["undecided"] * 2


@pytest.mark.parametrize("ending", MARKUP)
@pytest.mark.parametrize("blocks", [
    ["Problem 1", [[TABLE]], "Problem 2", [["Σ*a"]]],
    ["Problem 1", [[EVEN_AS]], "Problem 2", [["Answer", "Σ*a"]]],
    [[["Problem 1"], [TABLE], ["Problem 2"], ["Σ*a"]]],
    [[["1", TABLE], ["2", "Σ*a"]]], [[["Q1", EVEN_AS], ["Q2", "Σ*a"]]],
    ["Problem 1", TABLE, [["Q2", "Σ*a", ""]]]])
def test_a_worksheet_with_a_real_table(work, ending, blocks):
    work.write(f"s001.{ending}", document(ending, *blocks))
    assert work.grade(f"s001.{ending}").verdicts == {"s001": RIGHT}


@pytest.mark.parametrize("titles, verdicts", [(["Answer", "Points"], ["correct", "incorrect"]),
                                              (["First", "Second"], ["undecided"] * 2)])
def test_in_a_list_with_further_cells_the_header_must_name_the_answers(work, titles, verdicts):
    work.write("hw.yaml", REGEXES)
    work.write("s001.html", document("html", [["Question", *titles]] + [
        [id.upper(), text, "a"] for id, text in ANSWERS.items()]))
    assert work.grade("s001.html").verdicts == {"s001": verdicts}


def test_an_empty_column_in_a_list_of_answers(work):
    work.write("hw.yaml", REGEXES)
    work.write("s001.html", document("html", [["Question", "Answer", "Points"]] + [
        [id[1], text, ""] for id, text in ANSWERS.items()]))
    assert work.grade("s001.html").verdicts == {"s001": ["correct", "incorrect"]}


@pytest.mark.parametrize("page", [
    "<table><tr><td><td>a<tr><td>→*even<td>odd<tr><td>odd<td>even</table>",
    document("html", [["State", "a"], ["→*Q0", "Q1"], ["Q1", "Q0"]])])
def test_a_table_of_two_columns_is_no_box(work, page):
    work.write("hw.yaml", "{id: q1, kind: dfa, alphabet: [a], language: {regex: (aa)*}}")
    work.write("class/s001/q1.html", page)
    assert work.grade("class").verdicts == {"s001": ["correct"]}
