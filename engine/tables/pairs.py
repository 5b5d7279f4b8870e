"""Choosing the columns that hold the coordinates, and reading their numbers."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..mapping.projection import facts
from ..reading.guesses import Question
from ..reading.numbers import number_in
from ..runtime import notice, tr, warning
from .angles import angle_in, signed_number_in
from .axes import axis_of, named_pairs
from .model import Column, Settings, Table, quoted
from .one_column import holds_places, places_in

# The words that make a coordinate's column its minutes or its seconds.
MINUTES = frozenset({"min", "mins", "minute", "minutes", "minuten", "minutos", "m", "mm", "мин", "分"})
SECONDS = frozenset({"sec", "secs", "second", "seconds", "sek", "seg", "segundos", "s", "ss", "сек", "秒"})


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


def chosen_pair(table: Table, settings: Settings) -> Pair:
    """The pair that the user named, or the only one that the names and the CRS leave."""
    named = [_given(table, settings)] if settings.x_field or settings.y_field else _named(table)
    if not named:
        raise Question(
            tr(
                "No coordinate columns were recognised in '{table}', which has {names}. Set the X and Y columns or, if "
                "the places are in another table, give that as 'Table of places'."
            ).format(table=table.name, names=quoted(table.names, 40)),
            "X_FIELD",
            table.names,
        )
    pairs = [pair for pair in named if pair.usable.any()]
    if not pairs:
        first = named[0]
        raise Question(
            tr(
                "In '{table}', {label} hold no coordinates: row {number} has {example}. Check the X column, which is "
                "the longitude or easting, and the Y column. If they are right, write their values as decimal numbers."
            ).format(
                table=table.name,
                label=first.label,
                number=table.numbers[0],
                example=quoted([first.x.cells[0], first.y.cells[0]]),
            ),
            "X_FIELD",
            table.names,
        )
    if any(pair.is_whole and pair.is_degrees and not _is_a_part(pair) for pair in pairs):
        pairs = [pair for pair in pairs if not _is_a_part(pair)]
    wants_degrees = facts(settings.crs).is_geographic if settings.crs else not settings.is_local_grid
    fitting = [pair for pair in pairs if pair.is_degrees == wants_degrees] or pairs
    if len(fitting) > 1:
        raise Question(
            tr("'{table}' has several pairs of coordinates: {fitting}. Choose one as the X and Y columns.").format(
                table=table.name, fitting="; ".join(pair.label for pair in fitting)
            ),
            "X_FIELD",
            list(dict.fromkeys(column.name for pair in fitting for column in (pair.x, pair.y))),
        )
    for other in (pair for pair in pairs if pair is not fitting[0]):
        text = tr("{label} were not used. To use them, set the X and Y columns and their CRS.").format(
            label=other.label
        )
        if _agree(other, fitting[0]):
            table.note(notice("coordinates-read", text))
        else:
            table.note(
                warning(
                    "coordinates-read",
                    tr("{text} They do not show the same places as {label}.").format(text=text, label=fitting[0].label),
                )
            )
    return fitting[0]


def _agree(one: Pair, other: Pair) -> bool:
    """Whether each axis of one pair goes with an axis of the other, as it does in any projection."""
    both = np.hstack([one.xy, other.xy])[one.usable & other.usable].clip(-1e100, 1e100)
    if len(both) < 3 or (np.ptp(both, axis=0) < 1e-100).any():
        return True
    return bool((np.abs(np.corrcoef(both.T)[:2, 2:]).max(axis=0) > 0.9).all())


def _is_a_part(pair: Pair) -> bool:
    return any((axis := axis_of(own.name)) and (MINUTES | SECONDS) & set(axis.rest) for own in (pair.x, pair.y))


def _named(table: Table) -> list[Pair]:
    pairs = [_pair(table.columns[x], table.columns[y]) for x, y in named_pairs(table.names)[:20]]
    if any(pair.usable.any() for pair in pairs):
        return pairs
    return [Pair(own, own, *places_in(table, own)) for own in table.columns if holds_places(own)][:5] or pairs


def _given(table: Table, settings: Settings) -> Pair:
    if len({settings.x_field.casefold(), settings.y_field.casefold()} - {""}) == 1:
        column = _column(table, settings.x_field or settings.y_field, "X")
        if holds_places(column, is_chosen=True):
            return Pair(column, column, *places_in(table, column))
        raise Question(
            tr(
                "'{column}' does not hold both coordinates as numbers: it has {cell}. Set the X and Y columns to two "
                "different ones. Grid references with letters must be converted to numbers first."
            ).format(column=column.name, cell=quoted(column.cells[:1])),
            "X_FIELD",
            table.names,
        )
    x, y = _column(table, settings.x_field, "X"), _column(table, settings.y_field, "Y")
    return _pair(x, y)


def _column(table: Table, name: str, axis: str) -> Column:
    for column in table.columns:
        if column.name.casefold() == " ".join(name.split()).casefold():
            return column
    problem = tr("'{table}' has no column '{name}'").format(table=table.name, name=name)
    raise Question(
        tr("{problem}. Set the {axis} column to one of {names}.").format(
            problem=problem, axis=axis, names=quoted(table.names, 40)
        ),
        "X_FIELD",
        table.names,
    )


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
