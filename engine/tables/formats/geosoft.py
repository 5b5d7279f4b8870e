"""Geosoft's XYZ format: comments after a slash, of which one names the columns, and rows under "Line 10"."""

from __future__ import annotations

import io
import re

from ...reading.numbers import is_absent, is_number
from ...runtime import checkpoint
from .. import limits
from ..model import Sheet, tidy

_LINE = re.compile(r"(?:line|tie|trend|base|test|random)[ \t]+(\S+)[ \t]*$", re.IGNORECASE | re.MULTILINE)


def read_geosoft(text: str, name: str) -> Sheet | None:
    """None unless it opens with such comments and a line's label. Each row gains that label, in a column "Line"."""
    if not re.match(r"\s*/(?!\*)", text[:200]) or not re.search(f"(?im)^{_LINE.pattern}", text[:50_000]):
        return None
    sheet, comments, label, cells = Sheet(name, " ", starts_with_header=True), [], "", 0
    for number, line in enumerate(map(tidy, io.StringIO(text)), 1):
        if line.startswith("/"):
            comments.append((number, line.lstrip("/").split()))
        elif found := _LINE.match(line):
            label = found[1]
        elif row := line.split():
            if not sheet.rows:
                sheet.add(*_header(comments, len(row)))
            cells += len(row)
            limits.check_size(name, 0, len(row), cells, len(line))
            sheet.add([*row, label], number)
        if number % 2000 == 0:
            checkpoint()
    return sheet if sheet.rows else None


def _header(comments: list[tuple[int, list[str]]], width: int) -> tuple[list[str], int]:
    """The last comment that has a word for each column."""
    for number, names in reversed(comments):
        if len(names) == width and not any(is_number(name) or is_absent(name) or "==" in name for name in names):
            return [*names, "Line"], number
    return [*[""] * width, "Line"], 1
