"""Explaining point tables that QGIS has misread, by looking at the file itself."""

from __future__ import annotations

import codecs
import csv
import re
from collections import Counter

from ..engine.runtime import plural
from .text import tr, tr_later

_TEXT_ENDINGS = (".csv", ".txt", ".tsv", ".dat", ".xyz")
_DELIMITERS = {
    "\t": tr_later("tabs"),
    ";": tr_later("semicolons"),
    ",": tr_later("commas"),
    "|": tr_later("vertical bars"),
}
HOW_TO_ADD = tr_later(
    "Open the file with Import samples, in the Processing toolbox. Or load it with Layer > Add Layer > Add Delimited "
    "Text Layer"
)


def encoding_of(start: bytes) -> str:
    """The codec for a file that begins with these bytes."""
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if start.count(0) > len(start) / 4:
        return "utf-16-be" if start[0] == 0 else "utf-16-le"
    return "utf-8-sig"


def how_to_load(path: str) -> str:
    """The settings that the file needs, for a message about a misread layer. Empty if it is no text file."""
    if path.lower().endswith((".xlsx", ".xls", ".ods")):
        return tr(
            "Open the file with Import samples, in the Processing toolbox, which finds the header under any title."
        )
    if not path.lower().endswith(_TEXT_ENDINGS):
        return ""
    try:
        with open(path, "rb") as file:
            start = file.read(32_768)
        lines = start.decode(encoding_of(start), "replace").splitlines()[:50]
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
    needs = [tr("its columns are separated by {delimiter}").format(delimiter=_DELIMITERS[mark])]
    if encoding_of(start).startswith("utf-16"):
        needs.append(tr("its encoding is UTF-16"))
    if titles:
        text = tr("it has a title above the header, so discard {lines}").format(lines=plural(titles, "line", "lines"))
        needs.append(text)
    has_commas = any(re.fullmatch(r"\s*-?\d+,\d+\s*", cell) for row in tables[mark] for cell in row)
    if has_commas:
        needs.append(tr("its decimal separator is a comma"))
    text = tr("QGIS may have misread the file. {how_to_add}, choose the X and Y fields, and note that {needs}.")
    return text.format(how_to_add=HOW_TO_ADD, needs="; ".join(needs))
