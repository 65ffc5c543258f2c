"""An office file reads as what a person sees in it."""
import pytest
from conftest import answer, regex_homework
from downloads import zipped
from office import RELATIONS, docx, odt, paragraph, run, xlsx

ALL_RIGHT = ["correct"] * 3
LEVELS = """<w:abstractNum w:abstractNumId="0">
<w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:lvlText w:val="%1."/></w:lvl>
</w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>
<w:num w:numId="2"><w:abstractNumId w:val="0"/></w:num>
<w:num w:numId="3"><w:abstractNumId w:val="0"/>
<w:lvlOverride w:ilvl="0"><w:startOverride w:val="3"/></w:lvlOverride></w:num>"""
LIST_STYLES = "".join(f"""<text:list-style style:name="{name}"><text:list-level-style-number
    text:level="1" style:num-suffix="." style:num-format="1"/></text:list-style>"""
                      for name in ("A", "B"))


def item(text, instance=1, end=""):
    return paragraph(f'<w:pPr><w:numPr><w:numId w:val="{instance}"/></w:numPr>'
                     f"<w:rPr>{end}</w:rPr></w:pPr>", text)


def verdicts_of(work, name, content, ids=("q1", "q2", "q3")):
    if ids:
        work.write("hw.yaml", regex_homework(*ids))
    work.write(f"class/s001/{name}", content)
    return work.grade("class").verdicts["s001"]


@pytest.mark.parametrize("items", [
    [item(answer(1)), item(answer(2), 2), item(answer(3))],
    [item(f"<w:del>{run('b')}</w:del>", end="<w:del/>"), *(item(answer(n)) for n in (1, 2, 3))],
    [item(answer(1)), item("(a+b)*", end="<w:del/>"), item("abb"), item(answer(3))],
    [item(answer(1)), paragraph("2. " + answer(2)), item(answer(3), 3)]],
    ids=["shared count", "deleted item", "joined items", "restart"])
def test_word_numbers_a_list_as_it_shows_it(work, items):
    assert verdicts_of(work, "all.docx", docx(*items, numbering=LEVELS)) == ALL_RIGHT


def test_writer_continues_the_list_that_is_named(work):
    lists = "".join(f"<text:list {how}><text:list-item><text:p>{answer(n)}</text:p>"
                    "</text:list-item></text:list>" for n, how in enumerate([
                        'xml:id="x" text:style-name="A"',
                        'xml:id="y" text:style-name="B" text:continue-list="x"',
                        'text:style-name="B" text:continue-numbering="true"'], 1))
    assert verdicts_of(work, "all.odt", odt(lists, styles=LIST_STYLES)) == ALL_RIGHT


def test_writer_numbers_headings_by_the_outline_style(work):
    body = "".join(f'<text:h text:outline-level="1">Words</text:h><text:p>{answer(n)}</text:p>'
                   for n in (1, 2, 3))
    assert verdicts_of(work, "all.odt", odt(body, styles="""<text:outline-style>
        <text:outline-level-style text:level="1" style:num-format="1"/></text:outline-style>""")
                       ) == ALL_RIGHT


def field(instruction):
    return (f'<w:r><w:fldChar w:fldCharType="begin"/><w:instrText>{instruction}</w:instrText>'
            '<w:fldChar w:fldCharType="end"/></w:r>')


def box(text, place=""):
    content = f"<w:txbxContent>{paragraph(text)}</w:txbxContent>"
    return f"<w:r><w:drawing>{place}{content}</w:drawing></w:r>"


@pytest.mark.parametrize("runs, verdict", [
    (["(b*a)", run("+", '<w:position w:val="6"/>'), "b"], "correct"),
    (["(b*a)", run("+", '<w:rStyle w:val="child"/>'), "b"], "correct"),
    (["(a", field(r'SYMBOL 200 \f "Symbol"'), "b)*ab"], "correct"),
    (["B*(a+b)*ab"], "correct"), (["B*"], "incorrect"), ([box(answer(1))], "correct"),
    ([box("b", '<w:positionV relativeFrom="page"/>')], "undecided"),
    (["<w:sdt><w:sdtPr><w:showingPlcHdr/></w:sdtPr>" + run("Click here.") + "</w:sdt>", answer(1)],
     "correct")], ids=range(8))
def test_what_word_shows_in_a_paragraph(work, runs, verdict):
    styles = """<w:style w:styleId="up"><w:rPr><w:vertAlign w:val="superscript"/></w:rPr></w:style>
        <w:style w:styleId="child"><w:basedOn w:val="up"/></w:style>"""
    assert verdicts_of(work, "q1.docx", docx(paragraph(*runs), styles=styles))[0] == verdict
    assert work.json("check", "hw.yaml#q1", "--file", "class/s001/q1.docx",
                     status=int(verdict != "correct"))["verdict"] == verdict


def test_writers_styles_are_inherited_and_can_be_turned_off(work):
    styles = """<style:style style:name="up" style:parent-style-name="T1"/>
<style:style style:name="out"><style:text-properties style:text-line-through-style="solid"/>
</style:style>
<style:style style:name="in"><style:text-properties style:text-line-through-style="none"/>
</style:style>"""
    body = ('<text:p text:style-name="out">aa<text:span text:style-name="in">(b*a)'
            '<text:span text:style-name="up">+</text:span>b</text:span></text:p>')
    assert verdicts_of(work, "q1.odt", odt(body, styles=styles))[0] == "correct"


def test_the_label_c_as_word_corrects_it(work):
    lines = [paragraph(f"{label} {answer(n)}") for n, label in enumerate(["(a)", "(b)", "©"], 1)]
    assert verdicts_of(work, "all.docx", docx(*lines), ("q1a", "q1b", "q1c")) == ALL_RIGHT


def table(*rows):
    def cell(content):
        text, properties = content if isinstance(content, tuple) else (content, "")
        return f"<w:tc><w:tcPr>{properties}</w:tcPr>{paragraph(text)}</w:tc>"
    content = "".join(f"<w:tr>{''.join(map(cell, row))}</w:tr>" for row in rows)
    return f"<w:tbl>{content}</w:tbl>"


@pytest.mark.parametrize("look", ["<w:b/>", '<w:u w:val="single"/>', '<w:color w:val="FF0000"/>'])
def test_a_state_that_is_set_apart_may_accept(work, look):
    work.write("class/s001/q1.docx", docx(table(
        ["", "a", "b"], [run("→") + run("e", look), "o", "e"], ["o", "e", "o"])))
    result = work.grade("class").results["s001", "q1"]
    assert result.get("suggestion", result)["verdict"] == "correct"


@pytest.mark.parametrize("name, content", [
    ("q1.docx", docx(table(["", "a", "b"], ["→p", "q", "-"],
                           ["*q", ("q", '<w:gridSpan w:val="2"/>')]))),
    ("q1.docx", docx(table(["", "a", "b"], ["→p", ("q", '<w:vMerge w:val="restart"/>'), "-"],
                           ["*q", ("", "<w:vMerge/>"), "q"]))),
    ("q1.docx", docx(table(["", "A", "B"], ["→q0", "Q1", "-"], ["*q1", "Q1", "Q1"]))),
    ("q1.html", "<table><tr><td><td>a<td>b<tr><td>→p<td rowspan=2>q<td>-<tr><td>*q<td>q</table>"),
    ("q1.html", "<table><tr><td><td>a<td>b<tr><td>→p<td>q<td>-<tr><td>*q<td colspan=2>q</table>")],
    ids=range(5))
def test_merged_cells_and_automatic_capitals_in_a_table(work, name, content):
    work.write("hw.yaml", "{id: q1, kind: nfa, alphabet: ab, language: {starts_with: a}}")
    assert verdicts_of(work, name, content, ids=()) == ["correct"]


def test_the_package_says_which_part_is_the_document(work):
    assert verdicts_of(work, "q1.docx", zipped({
        "_rels/.rels": f'<Relationships><Relationship Id="1" Type="{RELATIONS}/officeDocument" '
                       'Target="/Word/Document2.xml"/></Relationships>',
        "word/document2.xml": f"<w:document><w:body>{paragraph(answer(1))}</w:body></w:document>"}
    ))[0] == "correct"


@pytest.mark.parametrize("stored, form, shown", [
    ("4711.0", "General", "4711"), ("1.1000000000000001", "General", "1.1"),
    ("42", "00000", "00042"), ("42", "&quot;s&quot;000", "s042"),
    ("1234567", "000-0000", "123-4567"),
    ("12345", "#,##0", "12345"), ("0.256", "0.0%", "25.6%"), ("2.5", "0.00", "2.50"),
    ("47515.5", "d/m/yy h:mm", "2030-02-01 12:00:00")])
def test_a_number_is_as_it_is_formatted(work, stored, form, shown):
    work.write("c.xlsx", xlsx([["student", "q2"], [[stored], "Σ*a"]], number_format=form))
    assert list(work.grade("c.xlsx").verdicts) == [shown]


def test_a_hidden_sheet_is_named_and_not_read(work):
    work.write("c.xlsx", xlsx([["student", "q2"], ["s001", "Σ*a"]],
                              [["student", "q2"], ["s001", "b"]], hidden=[2]))
    graded = work.grade("c.xlsx", "--attempt", "last")
    assert graded.verdicts["s001"][1] == "correct" and '"Sheet2"' in graded.notices


@pytest.mark.parametrize("content", [xlsx([[11]]), xlsx([["1"]], extra="<drawing/>")], ids=range(2))
def test_a_number_or_a_drawing_in_a_students_workbook_waits(work, content):
    work.write("hw.yaml", "{id: q1, kind: regex, alphabet: [0, 1], language: {regex: '0011'}}")
    assert verdicts_of(work, "q1.xlsx", content, ids=()) == ["undecided"]


def test_a_list_that_numbers_itself_may_have_shifted(work):
    content = docx(*map(item, ["Name: s001", answer(1), answer(2), answer(3)]), numbering=LEVELS)
    assert verdicts_of(work, "hw.docx", content) == ["undecided"] * 3


def test_a_table_straight_after_the_given_one_is_the_answer(work):
    work.write("hw.yaml", regex_homework("q1") + """  - {id: q2, kind: nfa, epsilon: false,
      language: {automaton: {start: p, accept: q, transitions: {p: {ε: q}, q: {b: q}}}}}""")
    content = docx(paragraph("1. " + answer(1)), paragraph("2."),
                   table(["", "b", "ε"], ["→p", "∅", "q"], ["*q", "q", "∅"]), paragraph(),
                   table(["", "a", "b"], ["→*p", "∅", "p"]))
    assert verdicts_of(work, "hw.docx", content, ids=()) == ["correct"] * 2


def test_a_student_who_may_be_on_a_hidden_sheet_waits(work):
    work.write("c.xlsx", xlsx([["student", "q2"], ["s001", "a"]],
                              [["student", "q2"], ["s002", "b"]], hidden=[2]))
    work.write("roster.txt", "s001\ns002\n")
    assert "wait" in work.run("grade", "hw.yaml", "c.xlsx", "--roster", "roster.txt").stdout.split(
        "s002")[1].splitlines()[0]
