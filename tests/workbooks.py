"""Workbooks for tests, with cells of mixed types in one column, which GDAL cannot write."""

import io
import struct
import zipfile
from datetime import date
from xml.sax.saxutils import escape, quoteattr

_STYLES = (
    '<styleSheet><numFmt numFmtId="164" formatCode={}/>'
    '<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>'
)


def _zipped(parts):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in parts.items():
            archive.writestr(zipfile.ZipInfo(name), text, zipfile.ZIP_DEFLATED)
    return content.getvalue()


def xlsx_of(rows, properties="", code="0", merged="", **more):
    """Takes each sheet's rows as XML. `rows` are those of a first sheet, unless None. Style 2 has the format `code`."""
    merges = "".join(f'<mergeCell ref="{cells}"/>' for cells in merged.split())
    sheets = more if rows is None else {"Sheet1": rows, **more}
    listed = "".join(f'<sheet name="{name}" r:id="{name}"/>' for name in sheets)
    targets = {"styles": "styles", **dict.fromkeys(sheets, "worksheet")}
    links = "".join(f'<Relationship Id="{name}" Type="/{kind}" Target="{name}.xml"/>' for name, kind in targets.items())
    return _zipped(
        {
            "xl/workbook.xml": f"<workbook><workbookPr {properties}/><sheets>{listed}</sheets></workbook>",
            "xl/_rels/workbook.xml.rels": f"<Relationships>{links}</Relationships>",
            "xl/styles.xml": _STYLES.format(quoteattr(code)),
            **{
                f"xl/{name}.xml": f"<worksheet><sheetData>{xml}</sheetData>{merges}</worksheet>"
                for name, xml in sheets.items()
            },
        }
    )


def _xlsx_cell(value):
    if isinstance(value, str):
        return f'<c t="inlineStr"><is><t>{escape(value)}</t></is></c>'
    if isinstance(value, date):
        return f'<c s="1"><v>{(value - date(1899, 12, 30)).days}</v></c>'
    return "<c/>" if value is None else f"<c><v>{value:.17g}</v></c>"


def xlsx_rows(rows):
    """A cell that is a tuple of one number has style 2."""
    cells = (
        (f'<c s="2"><v>{own[0]}</v></c>' if isinstance(own, tuple) else _xlsx_cell(own) for own in row) for row in rows
    )
    return "".join(f"<row>{''.join(row)}</row>" for row in cells)


def ods_of(rows):
    """Takes one sheet's rows as XML."""
    return _zipped({"content.xml": f'<table:table table:name="a">{rows}</table:table>'})


def _ods_cell(value):
    if isinstance(value, str):
        comment = "<office:annotation><text:p>A comment</text:p></office:annotation>"
        return f"<table:table-cell>{comment}<text:p>{escape(value)}</text:p></table:table-cell>"
    kind = "date-value" if isinstance(value, date) else "value"
    return "<table:table-cell/>" if value is None else f'<table:table-cell office:{kind}="{value}"/>'


def write_workbook(path, **sheets):
    """Writes an xlsx or ods file from each sheet's rows of values, and returns its bytes."""
    tag, cell = ("row", _xlsx_cell) if path.suffix == ".xlsx" else ("table:table-row", _ods_cell)
    xml = {name: "".join(f"<{tag}>{''.join(map(cell, row))}</{tag}>" for row in rows) for name, rows in sheets.items()}
    tables = "".join(f'<table:table table:name="{name}">{rows}</table:table>' for name, rows in xml.items())
    content = xlsx_of(None, **xml) if path.suffix == ".xlsx" else _zipped({"content.xml": f"<body>{tables}</body>"})
    path.write_bytes(content)
    return content


def xls_of(rows):
    """An Excel 97 workbook of text and numbers: one stream of BIFF8 records in a compound file."""

    def record(kind, body=b""):
        return struct.pack("<HH", kind, len(body)) + body

    def opening(kind):
        return record(0x809, struct.pack("<HHHHII", 0x600, kind, 0, 1997, 0, 0))

    texts = [cell for row in rows for cell in row if isinstance(cell, str)]
    strings = b"".join(struct.pack("<HB", len(text), 0) + text.encode("latin-1") for text in texts)
    shared = record(0x42, struct.pack("<H", 1200)) + record(0xFC, struct.pack("<II", len(texts), len(texts)) + strings)
    book = opening(5) + shared
    book += record(0x85, struct.pack("<IHBB", len(book) + 17, 0, 1, 0) + b"a") + record(0xA)
    book += opening(0x10) + record(0x200, struct.pack("<IIHHH", 0, len(rows), 0, len(rows[0]), 0))
    for number, row in enumerate(rows):
        for column, cell in enumerate(row):
            kind, value = (
                (0xFD, struct.pack("<I", texts.index(cell))) if cell in texts else (0x203, struct.pack("<d", cell))
            )
            book += record(kind, struct.pack("<HHH", number, column, 0) + value)
    return _compound_file((book + record(0xA)).ljust(4096, b"\0"))


def _compound_file(stream):
    """Eight sectors of the stream, then the table of sectors, then the directory."""

    def entry(name, kind, child, start, size):
        title = f"{name}\0".encode("utf-16-le")
        return struct.pack("<64sHBBiii36xiI4x", title, len(title), kind, 1, -1, -1, child, start, size)

    header = bytes.fromhex("d0cf11e0a1b11ae1") + struct.pack(
        "<16x5H6x9i", 0x3E, 3, 0xFFFE, 9, 6, 0, 1, 9, 0, 4096, -2, 0, -2, 0
    )
    sectors = struct.pack("<10i", *range(1, 8), -2, -3, -2).ljust(512, b"\xff")
    directory = entry("Root Entry", 5, 1, -2, 0) + entry("Workbook", 2, -1, 0, len(stream))
    return (header + struct.pack("<i", 8)).ljust(512, b"\xff") + stream + sectors + directory.ljust(512, b"\0")
