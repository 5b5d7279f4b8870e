"""Giving each column its type: whole numbers, numbers, dates or text."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping
from datetime import date, datetime, time

from ..runtime.findings import Finding, listing, notice, warning
from ..runtime.progress import checkpoint, chunks
from . import dates, numerals
from .model import Column, Question, Sheet, StoredNumber, Table, quoted

_IDENTIFIER = re.compile(r"0[0-9]+|[0-9]{16,}")
_UNUSUAL_MARKS = {",": ",", ";": "."}
_MARK_NAMES = {".": "point", ",": "comma"}


def assign_types(table: Table, sheet: Sheet, decimal_mark: str) -> None:
    """Fill in each column's `kind` and `values`. With no `decimal_mark`, the cells must show which it is."""
    typed = ([cell for cell in column.cells if not isinstance(cell, StoredNumber)] for column in table.columns)
    shown = [numerals.evidence(_distinct(cells)) for cells in typed]
    everywhere = set().union(*(marks for marks, _ in shown))
    for column, (marks, doubtful) in zip(table.columns, shown):
        checkpoint()
        column.decimal_mark = decimal_mark or _mark(table, column, marks, everywhere, doubtful, sheet.separator)
        if doubtful and numerals.is_grouped(numerals.split_limit(doubtful[0])[1], column.decimal_mark):
            text = f"In '{column.name}', numbers such as '{doubtful[0]}' were read as having a thousands separator."
            table.findings.append(notice("table-read", text))
        table.findings += _assign(column, table.numbers, sheet.counts_from_1904)
    if everywhere:
        names = " or ".join(f"a {_MARK_NAMES[mark]}" for mark in sorted(everywhere))
        table.findings.append(notice("table-read", f"The decimal mark in '{table.name}' is {names}."))


def _distinct(cells: list[str]) -> Iterator[str]:
    """Each different cell once, with chances to cancel."""
    different = list(dict.fromkeys(cells))
    for part in chunks(len(different), 20_000):
        yield from different[part]


def _mark(
    table: Table, column: Column, own: set[str], everywhere: set[str], doubtful: list[str], separator: str
) -> str:
    """Other columns can make 1,234 a thousand and more, but not against the habit that the separator shows."""
    marks = own or everywhere
    if len(marks) == 1:
        mark = min(marks)
        if own or mark != _UNUSUAL_MARKS.get(separator) or all(mark in cell for cell in doubtful):
            return mark
    is_point_safe = marks != {","} and (separator == "," or (not marks and separator != ";"))
    undecided = [cell for cell in doubtful if "," in cell or not is_point_safe]
    if not undecided:
        return "."
    cell = undecided[0]
    raise Question(
        f"In '{table.name}', '{column.name}' holds '{cell}' in row {table.numbers[column.cells.index(cell)]}, which "
        f"could be {cell.replace(',', '.')} or {re.sub('[.,]', '', cell)}, and the other numbers do not tell. Set the "
        "decimal mark to point or comma.",
        "DECIMAL_MARK",
        list(_MARK_NAMES),
    )


def _assign(column: Column, numbers: list[int], counts_from_1904: bool) -> list[Finding]:
    present = [cell for cell in _distinct(column.cells) if not numerals.is_absent(cell)]
    read = {cell: numerals.number_in(cell, column.decimal_mark) for cell in _distinct(present)}
    column.values = [cell or None for cell in column.cells]
    if not present:
        return []
    serials = {}
    if dates.is_named_as_date(column.name):
        low, high = dates.SERIALS
        serials = {
            cell: dates.from_serial(number, counts_from_1904)
            for cell, number in read.items()
            if number is not None and low <= number <= high
        }
    if (findings := _as_dates(column, present, serials)) is not None:
        return findings
    words = [cell for cell in present if read[cell] is None]
    codes = sum(bool(_IDENTIFIER.fullmatch(cell)) for cell in present)
    if words and codes <= len(present) / 2:
        return _as_text(column, words, len(present), numbers)
    if codes:
        return [notice("column-as-text", f"'{column.name}' was kept as text, because it holds codes such as 007.")]
    values = [numerals.number_in(cell, column.decimal_mark) for cell in column.cells] if _is_mixed(column) else None
    column.values = values or [read.get(cell) for cell in column.cells]
    is_whole = all(value is None or (value.is_integer() and abs(value) < 2**31) for value in column.values)
    column.kind = int if is_whole else float
    if is_whole:
        column.values = [None if value is None else int(value) for value in column.values]
    errors = [number for number, cell in zip(numbers, column.cells) if cell[:1] in "#E" and numerals.is_error(cell)]
    text = f"'{column.name}' has spreadsheet errors in row {listing(errors)}, which were left empty."
    return [warning("cells-unread", text)] if errors else []


def _is_mixed(column: Column) -> bool:
    """Whether the same characters could be one number where stored, and another where typed."""
    return column.decimal_mark == "," and any(isinstance(cell, StoredNumber) for cell in column.cells)


def _as_text(column: Column, words: list[str], distinct: int, numbers: list[int]) -> list[Finding]:
    limits = [cell for cell in words if numerals.is_non_detect(cell)]
    others = set(words).difference(limits)
    if len(others) >= distinct / 2:
        return []
    for row, cell in enumerate(column.cells):
        if numerals.is_grouped(cell, column.decimal_mark):
            column.values[row] = f"{numerals.number_in(cell, column.decimal_mark) or 0:.15g}"
    if not others:
        text = f"'{column.name}' was kept as text, because it holds results such as {quoted(limits[:3])}."
        return [notice("column-as-text", text)]
    shown = listing((f"'{cell[:40]}' in row {n}" for n, cell in zip(numbers, column.cells) if cell in others), 5)
    text = f"'{column.name}' is mostly numbers, but was kept as text because of {shown}. To map it, correct those."
    return [warning("cells-unread", text)]


def _moments(cells: Collection[str], serials: Mapping[str, datetime], is_day_first: bool) -> dict[str, datetime]:
    """Empty unless every cell is a date."""
    moments = {}
    for cell in cells:
        if (moment := serials.get(cell) or dates.moment_in(cell, is_day_first)) is None:
            return {}
        moments[cell] = moment
    return moments


def _as_dates(column: Column, present: list[str], serials: Mapping[str, datetime]) -> list[Finding] | None:
    """None if the column does not hold dates."""
    day_first, month_first = (_moments(present, serials, order) for order in (True, False))
    if day_first and month_first and day_first != month_first:
        example = next(cell for cell in present if day_first[cell] != month_first[cell])
        text = (
            f"'{column.name}' was kept as text, because dates such as {example} could have the day or the month "
            "first. To have them read as dates, write them like 2024-01-31."
        )
        return [warning("dates-ambiguous", text)]
    moments = day_first or month_first
    if not moments:
        return None
    has_times = any(moment.time() != time() for moment in moments.values())
    values = {cell: moment if has_times else moment.date() for cell, moment in moments.items()}
    column.kind, column.values = datetime if has_times else date, [values.get(cell) for cell in column.cells]
    example = next(iter(serials or present))
    return [notice("table-read", f"'{column.name}' was read as dates: {example} is {values[example]:%d %B %Y}.")]
