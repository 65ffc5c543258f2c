"""The least that Word, Writer and Excel put into a file."""

from xml.sax.saxutils import escape

from downloads import zipped

OPEN_XML = "http://schemas.openxmlformats.org"
RELATIONS = f"{OPEN_XML}/officeDocument/2006/relationships"
PICTURE = "<w:p><w:r><w:drawing/></w:r></w:p>"


def run(text, properties=""):
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{escape(text)}</w:t></w:r>'


def paragraph(*runs):
    return "<w:p>" + "".join(each if each[:1] == "<" else run(each) for each in runs) + "</w:p>"


def word_table(rows):
    return "<w:tbl>" + "".join("<w:tr>" + "".join(
        f"<w:tc>{paragraph(cell)}</w:tc>" for cell in row) + "</w:tr>" for row in rows) + "</w:tbl>"


def docx(*blocks, picture="", numbering="", styles="", pictures=None):
    """`pictures` has the bytes of each, by the id under which the text embeds it."""
    pictures = pictures or {}
    spaces = (f'xmlns:w="{OPEN_XML}/wordprocessingml/2006/main" '
              f'xmlns:m="{OPEN_XML}/officeDocument/2006/math"')
    return zipped({
        "[Content_Types].xml": "<Types/>", "word/media/image1.png": picture,
        **{f"word/media/{id}.png": content for id, content in pictures.items()},
        **({"word/_rels/document.xml.rels": "<Relationships>" + "".join(
            f'<Relationship Id="{id}" Type="image" Target="media/{id}.png"/>' for id in pictures)
            + "</Relationships>"} if pictures else {}),
        "word/numbering.xml": f"<w:numbering {spaces}>{numbering}</w:numbering>",
        "word/styles.xml": f"<w:styles {spaces}>{styles}</w:styles>",
        "word/document.xml":
        f"<w:document {spaces}><w:body>{''.join(blocks)}</w:body></w:document>"})


def odt(body, styles="", **objects):
    spaces = " ".join(f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
                      for name in ["office", "text", "table", "style", "draw"])
    return zipped({
        "mimetype": "application/vnd.oasis.opendocument.text",
        "styles.xml": f"<office:document-styles {spaces}><office:styles>{styles}</office:styles>"
                      "</office:document-styles>",
        "content.xml": f"""<office:document-content {spaces}
            xmlns:xlink="http://www.w3.org/1999/xlink"><office:automatic-styles>
            <style:style style:name="T1"><style:text-properties style:text-position="super 58%"/>
            </style:style><text:list-style style:name="L1"><text:list-level-style-number
            text:level="1" style:num-suffix="." style:num-format="1"/></text:list-style>
            </office:automatic-styles><office:body><office:text>{body}</office:text></office:body>
            </office:document-content>""",
        **{f"{name}/content.xml": text for name, text in objects.items()}})


def xlsx(*sheets, hidden=(), number_format="", extra=""):
    """A cell is text, a number, or None where it is left out. A tuple is a cell with a struck font,
    and holds its text and then any that is not struck. A list holds a number in the format."""
    strings = []

    def cell(place, value):
        if isinstance(value, tuple):
            struck, *kept = [f"<t>{escape(text)}</t>" for text in value]
            runs = f"<r>{struck}</r><r><rPr><b/></rPr>{kept[0]}</r>" if kept else struck
            strings.append(f"<si>{runs}</si>")
            return f'<c r="{place}" t="s" s="1"><v>{len(strings) - 1}</v></c>'
        if isinstance(value, list):
            return f'<c r="{place}" s="2"><v>{value[0]}</v></c>'
        if not isinstance(value, str):
            return "" if value is None else f'<c r="{place}"><v>{value}</v></c>'
        strings.append(f'<si><t xml:space="preserve">{escape(value)}</t></si>')
        return f'<c r="{place}" t="s"><v>{len(strings) - 1}</v></c>'

    numbers = range(1, len(sheets) + 1)
    parts = {f"xl/worksheets/sheet{n}.xml": "<worksheet><sheetData>" + "".join(
        f'<row r="{r}">' + "".join(cell(f"{chr(65 + c)}{r}", value) for c, value in enumerate(row))
        + "</row>" for r, row in enumerate(rows, 1)) + f"</sheetData>{extra}</worksheet>"
        for n, rows in zip(numbers, sheets)}
    return zipped({
        "xl/workbook.xml": f'<workbook xmlns:r="{RELATIONS}"><sheets>' + "".join(
            f'<sheet name="Sheet{n}" r:id="r{n}" state="{"hidden" if n in hidden else "visible"}"/>'
            for n in numbers) + "</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": "<Relationships>" + "".join(
            f'<Relationship Id="r{n}" Target="worksheets/sheet{n}.xml"/>' for n in numbers)
        + "</Relationships>",
        "xl/styles.xml": "<styleSheet><fonts><font/><font><strike/></font></fonts>"
        f'<numFmts><numFmt numFmtId="164" formatCode="{number_format}"/></numFmts>'
                         '<cellXfs><xf fontId="0"/><xf fontId="1"/><xf numFmtId="164"/></cellXfs>'
                         "</styleSheet>",
        "xl/sharedStrings.xml": f"<sst>{''.join(strings)}</sst>", **parts})
