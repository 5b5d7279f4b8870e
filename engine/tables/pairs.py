"""Choosing the columns that hold the coordinates, and reading their numbers."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np

from ..mapping.projection import facts
from ..reading.guesses import Question
from ..reading.numbers import number_in
from ..runtime import tr
from .angles import angle_in, signed_number_in
from .axes import axis_of, named_pairs
from .model import Column, Settings, Table, quoted
from .one_column import holds_places, places_in

# The words that make a coordinate's column its minutes or its seconds.
MINUTES = frozenset({"min", "mins", "minute", "minutes", "minuten", "minutos", "m", "mm", "мин", "分"})
SECONDS = frozenset({"sec", "secs", "second", "seconds", "sek", "seg", "segundos", "s", "ss", "сек", "秒"})
_GRID_REFERENCE = re.compile(r"(\d\d?[A-Z] ?)?[A-Z]{1,2} ?\d{3}")


class Pair(NamedTuple):
    """The columns `x` and `y`, which may be one, and their numbers. Names or angles may say that they are degrees."""

    x: Column
    y: Column
    xy: np.ndarray
    says_degrees: bool

    @property
    def label(self) -> str:
        """The columns' names, for a message."""
        return f"'{self.x.name}'" if self.x is self.y else tr("'{x}' and '{y}'").format(x=self.x.name, y=self.y.name)

    @property
    def usable(self) -> np.ndarray:
        """Which rows have both numbers."""
        return np.asarray(np.isfinite(self.xy).all(axis=1))

    @property
    def could_be_degrees(self) -> bool:
        """Whether most numbers are small enough."""
        return bool((np.abs(self.xy[self.usable]) <= 360).all(axis=1).mean() > 0.5)

    @property
    def is_degrees(self) -> bool:
        """Whether the names and the numbers agree on that."""
        return self.says_degrees and self.could_be_degrees

    @property
    def is_whole(self) -> bool:
        """Whether no number has a fraction."""
        return bool((self.xy[self.usable] % 1 == 0).all())


def numbers_of(column: Column) -> np.ndarray:
    """NaN where a cell is no number. A column of codes such as 007 has numbers too."""
    numbers = column.values if column.is_numeric else [number_in(cell, column.decimal_mark) for cell in column.cells]
    return np.array(numbers, dtype=float)


def pairs_in(table: Table, settings: Settings) -> list[Pair]:
    """The pair that the user named, or the only one that the names and the CRS leave, and then any others."""
    named = [_given(table, settings)] if settings.x_field or settings.y_field else _named(table)
    if not named:
        text = tr(
            "No coordinate columns were recognised in '{table}', which has {columns}. Set the X and Y columns or, if "
            "the places are in another table, give that as 'Table of places'."
        )
        raise Question(text.format(table=table.name, columns=quoted(table.names, 40)), "X_FIELD")
    pairs = [pair for pair in named if pair.usable.any()]
    if not pairs:
        cells = quoted([named[0].x.cells[0], named[0].y.cells[0]])
        text = tr(
            "In '{table}', {columns} hold no coordinates: row {row} has {cells}. Check the X column, which is the "
            "longitude or easting, and the Y column. If they are right, write their values as decimal numbers."
        ).format(table=table.name, columns=named[0].label, row=table.numbers[0], cells=cells)
        raise Question(text, "X_FIELD")
    if any(pair.is_whole and pair.is_degrees and not _is_a_part(pair) for pair in pairs):
        pairs = [pair for pair in pairs if not _is_a_part(pair)]
    wants_degrees = facts(settings.crs).is_geographic if settings.crs else not settings.is_local_grid
    fitting = [pair for pair in pairs if pair.is_degrees == wants_degrees] or pairs
    if len(fitting) > 1:
        text = tr("'{table}' has several pairs of coordinates: {pairs}. Choose one as the X and Y columns.")
        raise Question(text.format(table=table.name, pairs="; ".join(pair.label for pair in fitting)), "X_FIELD")
    return sorted(pairs, key=lambda pair: pair is not fitting[0])


def _is_a_part(pair: Pair) -> bool:
    return any((axis := axis_of(own.name)) and (MINUTES | SECONDS) & set(axis.rest) for own in (pair.x, pair.y))


def _named(table: Table) -> list[Pair]:
    pairs = [_pair(table.columns[x], table.columns[y]) for x, y in named_pairs(table.names)[:20]]
    if any(pair.usable.any() for pair in pairs):
        return pairs
    return [Pair(own, own, *places_in(table, own)) for own in table.columns if holds_places(own)][:5] or pairs


def _given(table: Table, settings: Settings) -> Pair:
    x, y = settings.x_field, settings.y_field
    if x and y and x.casefold() != y.casefold():
        return _pair(_column(table, x, "X"), _column(table, y, "Y"))
    column = _column(table, x or y, "X" if x else "Y")
    if holds_places(column, is_chosen=True):
        return Pair(column, column, *places_in(table, column))
    if not (x and y) and not _GRID_REFERENCE.match(column.cells[0]):
        text = tr("Set the {axis} column too. '{column}' does not hold both coordinates.")
        raise Question(text.format(axis="Y" if x else "X", column=column.name), "Y_FIELD" if x else "X_FIELD")
    text = tr(
        "'{column}' does not hold both coordinates as numbers: it has {cell}. Set the X and Y columns to two "
        "different ones. Grid references with letters must be converted to numbers first."
    )
    raise Question(text.format(column=column.name, cell=quoted(column.cells[:1])), "X_FIELD")


def _column(table: Table, name: str, axis: str) -> Column:
    for column in table.columns:
        if column.name.casefold() == " ".join(name.split()).casefold():
            return column
    text = tr("'{table}' has no column '{name}'. Set the {axis} column to one of {columns}.")
    raise Question(text.format(table=table.name, name=name, axis=axis, columns=quoted(table.names, 40)), "X_FIELD")


def _pair(x: Column, y: Column) -> Pair:
    xy, has_angles = np.column_stack([numbers_of(x), numbers_of(y)]), False
    for position, column in enumerate((x, y)):
        for row in np.flatnonzero(np.isnan(xy[:, position])):
            angle = angle_in(column.cells[row], position)
            angle = signed_number_in(column.cells[row], position) if angle is None else angle
            if angle is not None:
                xy[row, position], has_angles = angle, True
    is_named = all((axis := axis_of(column.name)) and axis.family == "degrees" for column in (x, y))
    return Pair(x, y, xy, is_named or has_angles)
