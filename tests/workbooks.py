"""Workbooks for tests, with cells of mixed types in one column, which GDAL cannot write."""

import io
import zipfile
from datetime import date
from xml.sax.saxutils import escape

_STYLES = '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>'


def _zipped(parts):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in parts.items():
            archive.writestr(zipfile.ZipInfo(name), text, zipfile.ZIP_DEFLATED)
    return content.getvalue()


def xlsx_of(rows, properties="", **more):
    """Takes each sheet's rows as XML. `rows` are those of a first sheet, unless None."""
    sheets = more if rows is None else {"Sheet1": rows, **more}
    listed = "".join(f'<sheet name="{name}" r:id="{name}"/>' for name in sheets)
    targets = {"styles": "styles", **dict.fromkeys(sheets, "worksheet")}
    links = "".join(f'<Relationship Id="{name}" Type="/{kind}" Target="{name}.xml"/>' for name, kind in targets.items())
    return _zipped(
        {
            "xl/workbook.xml": f"<workbook><workbookPr {properties}/><sheets>{listed}</sheets></workbook>",
            "xl/_rels/workbook.xml.rels": f"<Relationships>{links}</Relationships>",
            "xl/styles.xml": _STYLES,
            **{
                f"xl/{name}.xml": f"<worksheet><sheetData>{xml}</sheetData></worksheet>" for name, xml in sheets.items()
            },
        }
    )


def _xlsx_cell(value):
    if isinstance(value, str):
        return f'<c t="inlineStr"><is><t>{escape(value)}</t></is></c>'
    if isinstance(value, date):
        return f'<c s="1"><v>{(value - date(1899, 12, 30)).days}</v></c>'
    return "<c/>" if value is None else f"<c><v>{value:.17g}</v></c>"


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
