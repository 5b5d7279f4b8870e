"""How a table writes its numbers: its decimal mark, and its codes for missing values."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ..reading.guesses import Question
from ..reading.numbers import Marks, StoredNumber, is_grouped, marks_of, number_in
from ..reading.results import digits_of
from ..runtime import checkpoint, listing, notice, plural, tr, tr_later
from ..runtime.progress import chunks
from .model import Column, Table

_UNUSUAL_MARKS = {",": ",", ";": "."}
_MARK_NAMES = {".": tr_later("a point"), ",": tr_later("a comma"), ",.": tr_later("a comma or a point")}


def distinct(cells: list[str]) -> Iterator[str]:
    """Each different cell once, with chances to cancel."""
    different = list(dict.fromkeys(cells))
    for part in chunks(len(different), 20_000):
        yield from different[part]


def settle_marks(table: Table, separator: str, chosen: str) -> None:
    """Give each column its `decimal_mark`. If none was `chosen`, the cells must show which it is."""
    shown = [_marks(column.cells) for column in table.columns]
    everywhere = set().union(*(marks.decimal for marks in shown))
    for column, marks in zip(table.columns, shown):
        column.decimal_mark = chosen or _mark(table, column, marks, everywhere, separator)
        if marks.doubtful and is_grouped(marks.doubtful[0], column.decimal_mark):
            text = tr(
                "In '{column}', numbers such as '{cell}' were read as having a thousands separator. If that is "
                "wrong, set 'Decimal mark'."
            ).format(column=column.name, cell=marks.doubtful[0])
            table.note(notice("table-read", text))
    if everywhere:
        mark = _MARK_NAMES["".join(sorted(everywhere))]
        text = tr("The decimal mark in '{table}' is {mark}.").format(table=table.name, mark=mark)
        table.note(notice("table-read", text))


def _marks(cells: list[str]) -> Marks:
    checkpoint()
    text = "\n".join(cells)
    if "," not in text and "，" not in text and not re.search(r"\.[0-9]{3}[. ]", text):
        # With no rival, the first cells that prove a point are enough.
        first = marks_of(digits_of(cell) for cell in cells[:500] if not isinstance(cell, StoredNumber))
        if first.decimal or "." not in text:
            return first
    return marks_of(map(digits_of, distinct([cell for cell in cells if not isinstance(cell, StoredNumber)])))


def _mark(table: Table, column: Column, own: Marks, everywhere: set[str], separator: str) -> str:
    """Other columns can make 1,234 a thousand and more, but not against the habit that the separator shows."""
    marks = own.decimal or everywhere
    if len(marks) == 1:
        mark = min(marks)
        if own.decimal or mark != _UNUSUAL_MARKS.get(separator) or all(mark in cell for cell in own.doubtful):
            return mark
    is_point_safe = marks != {","} and (separator == "," or (not marks and separator != ";"))
    undecided = [cell for cell in own.doubtful if "," in cell or not is_point_safe]
    if not undecided:
        return "."
    cell = undecided[0]
    row = next(number for number, written in zip(table.numbers, column.cells) if cell in written)
    decimal, whole = cell.replace(",", "."), re.sub("[.,]", "", cell)
    text = tr(
        "In '{table}', '{column}' holds '{cell}' in row {row}, which could be {decimal} or {whole}, and the other "
        "numbers do not tell. Set the decimal mark to point or comma."
    ).format(table=table.name, column=column.name, cell=cell, row=row, decimal=decimal, whole=whole)
    raise Question(text, "DECIMAL_MARK")


def blank_out(table: Table, missing: str) -> None:
    """Empty the cells that hold one of the `missing` words or numbers, which semicolons or else commas separate."""
    codes = {code.strip().casefold() for code in missing.split(";" if ";" in missing else ",")} - {""}
    numbers, counts = {number_in(code) for code in codes} - {None}, []
    for column in table.columns if codes else ():
        found = {cell for cell in distinct(column.cells) if cell.casefold() in codes or number_in(cell) in numbers}
        if found:
            cells = plural(sum(cell in found for cell in column.cells), "cell", "cells")
            counts.append(tr("{cells} of '{column}'").format(cells=cells, column=column.name))
            column.cells = ["" if cell in found else cell for cell in column.cells]
    if codes:
        text = tr("Left empty as missing values: {counts}.") if counts else tr("No cell holds '{missing}'.")
        table.note(notice("missing-values", text.format(counts=listing(counts), missing=missing[:60])))
