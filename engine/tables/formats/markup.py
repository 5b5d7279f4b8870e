"""Tables in HTML and in Excel 2003's XML, which web portals export under the ending .xls."""

from __future__ import annotations

import html
import re

from ...reading.numbers import StoredNumber, is_number
from ...runtime import checkpoint, require, tr
from .. import limits
from ..model import Sheet, tidy
from .book import Book

_OPENING = re.compile(r"\s*<(?:!doctype|\?xml|html|head|meta|body|table|style|div|!--)", re.IGNORECASE)
# Browsers take a < that starts no tag, as in <0.5, for text.
_TAG = re.compile(r"<(/?)([a-z!?][^\s<>/]{0,40})([^<>]{0,2000})>", re.IGNORECASE)
_ATTRIBUTE = re.compile(r"(colspan|rowspan|index|mergeacross|mergedown)\s*=\s*[\"']?(\d{1,7})", re.IGNORECASE)


def read_markup(text: str, name: str) -> list[Sheet]:
    """A sheet for each table; none if the text is not markup."""
    if not _OPENING.match(text[:500]):
        return []
    tables, end = _Tables(Book(name)), 0
    for count, tag in enumerate(_TAG.finditer(text)):
        tables.pieces.append(text[end : tag.start()])
        tables.hear(tag[2].lower().rpartition(":")[2], bool(tag[1]), tag[3])
        end = tag.end()
        if count % 5000 == 0:
            checkpoint()
    tables.pieces.append(text[end:])
    tables.hear("table", True, "")
    problem = tr("'{name}' is a web page or an XML file with no table. Export the data as CSV or xlsx.")
    require(tables.book.sheets, problem.format(name=name))
    return tables.book.sheets


class _Tables:
    """Builds the sheets from tags. Cells and rows need not be closed. `pieces` is the text of the present cell."""

    def __init__(self, book: Book) -> None:
        self.book, self.pieces, self._row = book, list[str](), list[str]()
        self._cell: dict[str, int] | None = None
        self._number, self._column, self._is_number = 0, 0, False
        self._merged: list[tuple[int, int, int]] = []
        self._taken_until: dict[int, int] = {}

    def hear(self, kind: str, is_end: bool, attributes: str) -> None:
        if kind == "br":
            self.pieces.append(" ")
        elif kind == "data" and not is_end:
            self._is_number = '"Number"' in attributes
        elif kind in ("td", "th", "cell"):
            self._end_cell()
            if not is_end and self.book.sheets:
                self._cell = {key.lower(): int(value) for key, value in _ATTRIBUTE.findall(attributes)}
        elif kind in ("tr", "row", "table"):
            self._end_cell()
            self.book.add(self._row, self._number)
            self._row, self._column, self._number = [], 0, self._number + (not is_end)
            if kind == "table":
                self._end_table()
                self.book.sheets += [] if is_end else [Sheet(f"table_{len(self.book.sheets) + 1}")]

    def _end_cell(self) -> None:
        cell, text = self._cell, "".join(self.pieces)
        self._cell, self.pieces = None, []
        if cell is None:
            return
        self._column = max(self._column, cell.get("index", 0) - 1)
        while self._taken_until.get(self._column, -1) >= self._number:
            self._column += 1
        text = " ".join(tidy(html.unescape(text)).split())
        self.book.put(self._row, self._column, StoredNumber(text) if self._is_number and is_number(text) else text)
        width = min(max(cell.get("colspan", 1), cell.get("mergeacross", 0) + 1), limits.COLUMNS)
        if below := max(cell.get("rowspan", 1) - 1, cell.get("mergedown", 0)):
            self._merged.append((self._column, self._number, self._number + below))
            self._taken_until.update(dict.fromkeys(range(self._column, self._column + width), self._number + below))
        self._column += width
        limits.check_size(self.book.name, columns=self._column)

    def _end_table(self) -> None:
        for span in self._merged:
            self.book.merge_down(*span)
        self._number, self._merged, self._taken_until = 0, [], {}
