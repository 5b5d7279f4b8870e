"""GSLIB's and Geo-EAS's format: a title, the number of columns, a line to name each, and rows of numbers."""

from __future__ import annotations

import io
import re

from ...reading.numbers import is_number
from ...runtime import checkpoint
from .. import limits
from ..model import Sheet, tidy

# A grid's file has its dimensions after the count.
_COUNT = re.compile(r"[^\n]*\n[ \t]*([0-9]{1,3})(?:[ \t]+[-+.0-9eE]+)*[ \t,]*\n")


def read_geoeas(text: str, name: str) -> Sheet | None:
    """None unless the count, the names and the first row all fit."""
    found = _COUNT.match(text[:2000])
    if found is None or int(found[1]) < 2:
        return None
    count, lines = int(found[1]), io.StringIO(text[found.end() :])
    titles = [" ".join(tidy(lines.readline()).split()) for _ in range(count)]
    if not all(titles) or any(all(map(is_number, _cells(title))) for title in titles):
        return None
    sheet, cells = Sheet(name, " ", rows=[titles], numbers=[3], starts_with_header=True), 0
    for number, line in enumerate(lines, count + 3):
        row = _cells(line)
        if row and len(sheet.rows) == 1 and not (len(row) >= count and all(map(is_number, row[:2]))):
            return None
        cells += len(row)
        limits.check_size(name, 0, len(row), cells, len(line))
        sheet.add(row, number)
        if number % 2000 == 0:
            checkpoint()
    return sheet if len(sheet.rows) > 1 else None


def _cells(line: str) -> list[str]:
    return tidy(line).replace(",", " ").split()
