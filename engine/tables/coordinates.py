"""Choosing the coordinate columns, reading them, and settling their CRS."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..mapping.projection import LON_LAT, facts
from ..runtime.errors import GeostatError, require
from ..runtime.findings import listing, notice, plural, warning
from .angles import angle_in
from .axes import axis_of, named_pairs
from .model import Column, Question, Settings, Table, quoted, words
from .numerals import number_in

_NEGATIVE_SIDES = ({"w", "west", "oeste"}, {"s", "south", "sur", "sul"})


class _Pair(NamedTuple):
    x: Column
    y: Column
    xy: np.ndarray
    says_degrees: bool

    @property
    def label(self) -> str:
        return f"'{self.x.name}' and '{self.y.name}'"

    @property
    def usable(self) -> np.ndarray:
        return np.isfinite(self.xy).all(axis=1)

    @property
    def could_be_degrees(self) -> bool:
        return bool((np.abs(self.xy[self.usable]) <= 360).all(axis=1).mean() > 0.5)

    @property
    def is_degrees(self) -> bool:
        return self.says_degrees and self.could_be_degrees


def locate(table: Table, settings: Settings) -> tuple[np.ndarray, str]:
    """Each row's x and y, which are NaN where unusable, and their CRS, which is empty for a local grid."""
    pair = _chosen(table, settings)
    crs = _crs(pair, settings)
    text = f"X is '{pair.x.name}' and Y is '{pair.y.name}'"
    if crs and not settings.crs:
        text += ", taken as longitude and latitude in WGS 84 (EPSG:4326). For another datum, set the CRS"
    table.findings.append(notice("coordinates-read", f"{text}."))
    xy = _on_the_globe(pair, table) if crs and facts(crs).is_geographic else pair.xy
    unusable = np.flatnonzero(~np.isfinite(xy).all(axis=1))
    require(len(unusable) < len(xy), f"No row of '{table.name}' has a possible place in {pair.label}. Check them.")
    xy[unusable] = np.nan
    if len(unusable):
        rows = listing(f"{table.numbers[i]} ('{pair.x.cells[i][:30]}', '{pair.y.cells[i][:30]}')" for i in unusable)
        text = (
            f"{plural(len(unusable), 'row')} of '{table.name}' without usable coordinates, kept with no geometry "
            f"and so left out of maps: {rows}."
        )
        table.findings.append(warning("rows-unplaced", text))
    return xy, crs


def _pair(x: Column, y: Column) -> _Pair:
    xy, has_angles = np.full((len(x.cells), 2), np.nan), False
    for position, column in enumerate((x, y)):
        is_numeric = column.kind in (int, float)
        numbers = column.values if is_numeric else [number_in(cell, column.decimal_mark) for cell in column.cells]
        xy[:, position] = np.array(numbers, dtype=float)
        for row in np.flatnonzero(np.isnan(xy[:, position])):
            if (angle := angle_in(column.cells[row], position)) is not None:
                xy[row, position], has_angles = angle, True
    is_named = all((axis := axis_of(column.name)) and axis.family == "degrees" for column in (x, y))
    return _Pair(x, y, xy, is_named or has_angles)


def _named(table: Table, name: str, axis: str) -> Column:
    for column in table.columns:
        if column.name.casefold() == " ".join(name.split()).casefold():
            return column
    problem = f"'{table.name}' has no column '{name}'" if name else "Only one coordinate column was given"
    raise Question(f"{problem}. Set the {axis} column to one of {quoted(table.names, 40)}.", "X_FIELD", table.names)


def _chosen(table: Table, settings: Settings) -> _Pair:
    if settings.x_field or settings.y_field:
        x, y = _named(table, settings.x_field, "X"), _named(table, settings.y_field, "Y")
        if x is y:
            raise Question(f"The X and Y columns are both '{x.name}'. Choose two.", "X_FIELD", table.names)
        named = [_pair(x, y)]
    else:
        named = [_pair(table.columns[x], table.columns[y]) for x, y in named_pairs(table.names)[:20]]
    if not named:
        raise Question(
            f"No coordinate columns were recognised in '{table.name}', which has {quoted(table.names, 40)}. Set the "
            "X and Y columns or, if the places are in another table, give that as 'Table of places'.",
            "X_FIELD",
            table.names,
        )
    pairs = [pair for pair in named if pair.usable.any()]
    if not pairs:
        first = named[0]
        raise Question(
            f"In '{table.name}', {first.label} hold no coordinates: row {table.numbers[0]} has "
            f"{quoted([first.x.cells[0], first.y.cells[0]])}. Check the X column, which is the longitude or "
            "easting, and the Y column.",
            "X_FIELD",
            table.names,
        )
    wants_degrees = facts(settings.crs).is_geographic if settings.crs else not settings.is_local_grid
    fitting = [pair for pair in pairs if pair.is_degrees == wants_degrees] or pairs
    if len(fitting) > 1:
        raise Question(
            f"'{table.name}' has several pairs of coordinates: {'; '.join(pair.label for pair in fitting)}. Choose "
            "one as the X and Y columns.",
            "X_FIELD",
            list(dict.fromkeys(column.name for pair in fitting for column in (pair.x, pair.y))),
        )
    for other in (pair for pair in pairs if pair is not fitting[0]):
        text = f"{other.label} were not used. To use them, set the X and Y columns and their CRS."
        table.findings.append(notice("coordinates-read", text))
    return fitting[0]


def _crs(pair: _Pair, settings: Settings) -> str:
    require(not (settings.crs and settings.is_local_grid), "A local grid has no CRS. Unset one of the two.")
    if settings.is_local_grid:
        return ""
    x, y = pair.xy[pair.usable][0]
    holding = f"{pair.label} hold values such as {x:.10g}, {y:.10g}"
    if not settings.crs:
        if pair.is_degrees:
            return LON_LAT
        hint = "which could be degrees (EPSG:4326) or a grid" if pair.could_be_degrees else "which are projected"
        raise Question(
            f"{holding}, {hint}. The file does not say in which system. Set the CRS or, for a site's own grid, "
            "tick 'Local grid'.",
            "CRS",
        )
    given = facts(settings.crs)
    if given.is_geographic and not pair.could_be_degrees:
        raise Question(f"{holding}, which are not degrees as {given.name} needs. Set a projected CRS.", "CRS")
    if pair.is_degrees and not given.is_geographic:
        raise Question(
            f"{holding}, which are degrees, but {given.name} is projected. Set the CRS to the system that the file "
            "is in, such as EPSG:4326.",
            "CRS",
        )
    return settings.crs


def _on_the_globe(pair: _Pair, table: Table) -> np.ndarray:
    xy = pair.xy.copy()
    if (np.abs(xy[pair.usable, 1]) > 90).mean() > 0.5:
        raise GeostatError(
            f"The latitudes in '{pair.y.name}' are beyond 90 degrees. If the columns are swapped, set the X column "
            f"to '{pair.y.name}' and the Y column to '{pair.x.name}'."
        )
    for position, column in enumerate((pair.x, pair.y)):
        if _NEGATIVE_SIDES[position].intersection(words(column.name)) and (xy[pair.usable, position] >= 0).all():
            xy[:, position] *= -1
            text = f"'{column.name}' was made negative, because its name says {('west', 'south')[position]}."
            table.findings.append(notice("coordinates-read", text))
    # A receiver without a fix writes 0, 0. On a grid that crosses the equator or Greenwich, it is a place.
    is_zero = (xy == 0).all(axis=1)
    is_no_fix = is_zero & ((xy == 0).any(axis=1) == is_zero).all()
    xy[(np.abs(xy[:, 0]) > 360) | (np.abs(xy[:, 1]) > 90) | is_no_fix] = np.nan
    if (is_beyond := np.abs(xy[:, 0]) > 180).any():
        xy[is_beyond, 0] -= 360 * np.sign(xy[is_beyond, 0])
        table.findings.append(notice("coordinates-read", "Longitudes beyond 180 were brought between -180 and 180."))
    return xy
