"""Giving each column its type: whole numbers, numbers, dates or text."""

from __future__ import annotations

import re

import numpy as np

from ..reading import results
from ..reading.dates import moment_in
from ..reading.guesses import Guess
from ..reading.numbers import StoredNumber, is_absent, is_error, is_gap_mark, is_grouped, number_in
from ..runtime import checkpoint, listing, notice, tr, warning
from .date_columns import add_date_from_parts, may_hold_dates, read_as_dates
from .model import Column, Table, quoted
from .notation import distinct

_IDENTIFIER = re.compile(r"0[0-9]+|[0-9]{16,}")
_NOT_PLAIN = re.compile(r"[^-+.0-9eE\n]|^(?:0[0-9]+|[0-9]{16,})$", re.MULTILINE)
_JUDGED = 2000
_USUAL_CODES = re.compile(r"-9{3,}([.,](0+|9+|25))?|-99[.,]9+|-[67]999|-3276[78]")


def assign_types(table: Table, counts_from_1904: bool, date_order: str) -> None:
    """Fill in each column's `kind` and `values`, and add a copy as written of each that was converted."""
    for column in list(table.columns):
        checkpoint()
        if may_hold_dates(table, column) or not _read_plain_numbers(column):
            _assign(table, column, counts_from_1904, date_order)
        if column.is_numeric:
            _mention_codes(table, column)
        if column.original:
            table.add(f"{column.name}_original", column.original, str, [cell or None for cell in column.original])
    add_date_from_parts(table)


def _read_plain_numbers(column: Column) -> bool:
    """The quick way, for a column that holds nothing but digits and decimal points."""
    text = "\n".join(column.cells)
    if _NOT_PLAIN.search(text) or (column.decimal_mark != "." and "." in text) or not text.strip():
        return False
    try:
        numbers = np.array([float(cell or "nan") for cell in column.cells])
    except ValueError:
        return False
    if np.isinf(numbers).any():
        return False
    _set_numbers(column, numbers)
    return True


def _set_numbers(column: Column, numbers: np.ndarray) -> None:
    gaps, filled = np.flatnonzero(np.isnan(numbers)), np.nan_to_num(numbers)
    column.kind = int if (filled % 1 == 0).all() and (np.abs(filled) < 2**31).all() else float
    # A number that is repeated is kept once.
    different, position = np.unique(filled.astype(column.kind), return_inverse=True)
    column.values = different.astype(object)[position].tolist()
    for row in gaps.tolist():
        column.values[row] = None


def _assign(table: Table, column: Column, counts_from_1904: bool, date_order: str) -> None:
    column.values = [cell or None for cell in column.cells]
    if _is_plainly_text(column):
        return
    cells = list(distinct(column.cells))
    present = [cell for cell in cells if not is_absent(cell)]
    if not present or read_as_dates(table, column, present, counts_from_1904, date_order):
        return
    read = {cell: number_in(cell, column.decimal_mark) for cell in distinct(present)}
    words = [cell for cell in present if read[cell] is None]
    codes = [cell for cell in present if _IDENTIFIER.fullmatch(cell)]
    if words and len(codes) <= len(present) / 2:
        _keep_as_text(table, column, words, len(present))
    elif codes:
        text = tr("'{column}' was kept as text, because it holds codes such as 007.").format(column=column.name)
        table.note(notice("column-as-text", text))
    elif not (gaps := list(filter(is_gap_mark, cells))) or table.guesses.settle(_gaps_guess(column, gaps)):
        # The same characters can be one number where stored, and another where typed.
        is_mixed = column.decimal_mark == "," and any(isinstance(cell, StoredNumber) for cell in column.cells)
        numbers = [number_in(cell, ",") for cell in column.cells] if is_mixed else list(map(read.get, column.cells))
        _set_numbers(column, np.array(numbers, dtype=float))
        if errors := set(filter(is_error, cells)):
            rows = listing(number for number, cell in zip(table.numbers, column.cells) if cell in errors)
            text = tr("'{column}' has spreadsheet errors in row {rows}, which were left empty.")
            table.note(warning("cells-unread", text.format(column=column.name, rows=rows)))


def _is_plainly_text(column: Column) -> bool:
    """A long column of names need not be read cell by cell."""
    some = set(column.cells[:: len(column.cells) // _JUDGED + 1])
    has_values = any(cell[:1].isdigit() or results.is_result(cell) or moment_in(cell, True) for cell in some)
    return len(some) > _JUDGED / 4 and not has_values


def _gaps_guess(column: Column, gaps: list[str]) -> Guess:
    claim = tr("{gaps} among the numbers of '{column}' means no value").format(gaps=quoted(gaps, 3), column=column.name)
    return Guess(f"gaps:{column.name}", claim, True, True, "missing-values")


def _mention_codes(table: Table, column: Column) -> None:
    """A number is never taken for a gap, since no name says that it is one."""
    least = min(filter(None, column.values), default=0)
    if _USUAL_CODES.fullmatch(f"{least:.10g}"):
        text = tr(
            "'{column}' holds {code:.10g}, which is a usual code for no value. It was kept. If it is one, enter it in "
            "'Missing values'."
        ).format(column=column.name, code=least)
        table.note(warning("missing-values", text))


def _keep_as_text(table: Table, column: Column, words: list[str], count: int) -> None:
    others: set[str] = set()
    for cell in words:
        others.update(() if results.is_result(cell) else (cell,))
        if len(others) >= count / 2:
            return
    for row, cell in enumerate(column.cells):
        if (result := results.result_in(cell)) and is_grouped(result.digits, column.decimal_mark):
            column.values[row] = result.scaled(0, column.decimal_mark)
    if not others:
        text = tr("'{column}' was kept as text, because it holds results such as {cells}.")
        table.note(notice("column-as-text", text.format(column=column.name, cells=quoted(words[:3]))))
        return
    odd = [(number, cell) for number, cell in zip(table.numbers, column.cells) if cell in others]
    shown = listing((tr("'{cell}' in row {row}").format(cell=cell[:40], row=number) for number, cell in odd), 5)
    text = tr(
        "'{column}' is mostly numbers, but was kept as text because of {cells}. To map it, correct those, or enter "
        "them in 'Missing values'."
    ).format(column=column.name, cells=shown)
    table.note(warning("cells-unread", text))
