"""Explaining point tables that QGIS has misread, by looking at the file itself."""

from __future__ import annotations

import codecs
import csv
import re
from collections import Counter
from typing import Any

from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ..engine.runtime.errors import GeostatError
from ..engine.runtime.findings import Finding, listing, plural, warning

_TEXT_ENDINGS = (".csv", ".txt", ".tsv", ".dat", ".xyz")
_DELIMITERS = {"\t": "tabs", ";": "semicolons", ",": "commas", "|": "vertical bars"}
_LOAD = "Load it with Layer > Add Layer > Add Delimited Text Layer"


def _encoding(start: bytes) -> str:
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if start.count(0) > len(start) / 4:
        return "utf-16-be" if start[0] == 0 else "utf-16-le"
    return "utf-8-sig"


def how_to_load(path: str) -> str:
    """The settings that the file needs, for a message about a misread layer. Empty if it is no text file."""
    if path.lower().endswith((".xlsx", ".xls", ".ods")):
        return "In a spreadsheet, the first row must hold the field names: remove any title above them."
    if not path.lower().endswith(_TEXT_ENDINGS):
        return ""
    try:
        with open(path, "rb") as file:
            start = file.read(32_768)
        lines = start.decode(_encoding(start), "replace").splitlines()[:50]
        tables = {mark: list(csv.reader(lines, delimiter=mark)) for mark in _DELIMITERS}
    except (OSError, csv.Error):
        return ""
    if not lines:
        return ""
    widths = {
        mark: Counter(len(row) for row in rows if row).most_common(1) or [(0, 0)] for mark, rows in tables.items()
    }
    mark = next((mark for mark in _DELIMITERS if widths[mark][0][0] >= 3), ",")
    filled = [sum(bool(cell.strip()) for cell in row) for row in tables[mark]]
    titles = next((number for number, count in enumerate(filled) if count >= 3), 0)
    needs = [f"its columns are separated by {_DELIMITERS[mark]}"]
    if _encoding(start).startswith("utf-16"):
        needs.append("its encoding is UTF-16")
    if titles:
        needs.append(f"it has a title above the header, so discard {plural(titles, 'line')}")
    has_commas = any(re.fullmatch(r"\s*-?\d+,\d+\s*", cell) for row in tables[mark] for cell in row)
    if has_commas:
        needs.append("its decimal separator is a comma")
    return f"QGIS may have misread the file. {_LOAD}, choose the X and Y fields, and note that {'; '.join(needs)}."


def unread_rows(layer: Any) -> list[Finding]:
    """QGIS silently leaves out the rows of a delimited text file whose coordinates it cannot read."""
    query = QUrlQuery(QUrl(layer.uri))
    options = dict(query.queryItems(QUrl.ComponentFormattingOption.FullyDecoded))
    mark = options.get("delimiter", ",").replace("\\t", "\t")
    is_plain = (
        options.get("type", "csv") == "csv" and len(mark) == 1 and options.get("useHeader", "yes").lower() != "no"
    )
    if layer.provider != "delimitedtext" or not is_plain or not layer.is_whole or "xField" not in options:
        return []
    try:
        with open(layer.path, "rb") as file:
            encoding = _encoding(file.read(1000))
        with open(layer.path, encoding=encoding, errors="replace", newline="") as text:
            for _ in range(int(options.get("skipLines") or 0)):
                text.readline()
            rows = (row for row in csv.reader(text, delimiter=mark) if any(cell.strip() for cell in row))
            header = [cell.strip() for cell in next(rows, [])]
            axes = [header.index(options[axis]) for axis in ("xField", "yField") if options.get(axis) in header]
            overlong: list[int] = []
            count = commas = 0
            for count, row in enumerate(rows, 1):
                if any(row[len(header) :]) and len(overlong) < 1000:
                    overlong.append(count)
                commas += any("," in row[axis] for axis in axes if axis < len(row))
    except (OSError, ValueError, csv.Error):
        return []
    if mark == "," and overlong:
        raise GeostatError(
            f"In '{layer.name}', data rows {listing(overlong, 5)} have more cells than the header, so values "
            "have slipped "
            "into the wrong fields. A decimal comma in a comma-separated file does that. Save it with decimal points."
        )
    if count <= layer.count:
        return []
    cause = (
        f"QGIS loaded only {layer.count:,} of the {count:,} rows of '{layer.name}', because it could not read the "
        "coordinates of the rest."
    )
    if commas and options.get("decimalPoint") != ",":
        raise GeostatError(f"{cause} {_LOAD}, and tick 'Decimal separator is comma'.")
    return [warning("rows-unread", f"{cause} Check those rows in the file.")]
