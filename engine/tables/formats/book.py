"""Collecting a workbook's sheets, within the limits on size."""

from __future__ import annotations

from bisect import bisect_left, bisect_right

from .. import limits
from ..model import Sheet, cell_at


class Book:
    """Rows go to the last of its `sheets`."""

    def __init__(self, name: str) -> None:
        self.name, self._cells = name, 0
        self.sheets: list[Sheet] = []

    def put(self, row: list[str], column: int, cell: str, repeats: int = 1) -> None:
        """Place a cell at or beyond the row's end."""
        if cell:
            limits.check_size(self.name, columns=column + repeats, cell_length=len(cell))
            row.extend([""] * (column - len(row)) + [cell] * repeats)

    def add(self, row: list[str], number: int, repeats: int = 1) -> None:
        """Add a row that has any cells."""
        if row:
            sheet = self.sheets[-1]
            self._cells += len(row) * repeats
            limits.check_size(self.name, rows=len(sheet.rows) + repeats, cells=self._cells)
            sheet.rows.extend([row] * repeats)
            sheet.numbers.extend(range(number, number + repeats))

    def merge_down(self, column: int, first: int, last: int) -> None:
        """A merged cell shows in every row that it spans, from the number `first` to `last`."""
        sheet = self.sheets[-1]
        top, end = bisect_left(sheet.numbers, first), bisect_right(sheet.numbers, last)
        if top < end and sheet.numbers[top] == first and (cell := cell_at(sheet.rows[top], column)):
            self._cells += (end - top) * (column + 1)
            limits.check_size(self.name, cells=self._cells)
            for index in range(top + 1, end):
                row = sheet.rows[index]
                sheet.rows[index] = [*row[:column], *[""] * (column - len(row)), cell, *row[column + 1 :]]
