"""Telling a table's header, and the rows that continue it, from its titles and its data."""

from __future__ import annotations

import re
from collections.abc import Sequence
from statistics import median_high

from ..reading.dates import is_named_as_date, moment_in
from ..reading.numbers import is_absent
from ..reading.results import result_in
from ..reading.units import is_unit
from .angles import angle_in
from .axes import axes_named, named_pairs, place_columns
from .model import cell_at, filled

ROWS_SEARCHED = 200
_ROWS_UNDER = 4


def is_value(cell: str) -> bool:
    """Years are not, since they often name columns. Nor is S1, which could be one degree south."""
    if result_in(cell):
        return not re.fullmatch(r"(19|20)\d\d", cell)
    is_angle = not cell.isalnum() and any(angle_in(cell, position) is not None for position in (0, 1))
    return is_angle or any(moment_in(cell, order) for order in (True, False))


def header_of(rows: Sequence[list[str]]) -> tuple[int, bool]:
    """The position of the table's first row, and whether that is a header."""
    rows = rows[:ROWS_SEARCHED]
    values = [sum(map(is_value, row[:100])) for row in rows]
    width = median_high([filled(row) for row, count in zip(rows, values) if count][-50:] or [1])
    full = [index for index, row in enumerate(rows) if filled(row) > width / 2]
    # Among values, a lone E and N are hemispheres.
    titles = [[cell * (len(cell) > 1 or not count) for cell in row] for row, count in zip(rows, values)]
    named = [index for index, row in enumerate(titles) if named_pairs(row)]
    above_places = [index for index in named if _has_places_under(rows, index)]
    if likely := above_places or [own for own in named if own in full and not values[own] and any(values[own:])]:
        # Titles that are merged over two rows show in both, and the lower row names more.
        upper, lower = rows[likely[0]], rows[likely[0] + 1]
        is_repeated = all(upper[own] == cell_at(lower, own) for own in place_columns(upper))
        # If it was a repeat of the header that fitted best, the rows above it are data too.
        return rows.index(upper) + (is_repeated and not is_units(lower, upper)), True
    first = next((index for index in full if values[index] and filled(rows[index]) >= min(3, width)), None)
    if first is None:
        return full[0] if full else 0, True
    if is_named_as_date(rows[first][0]):
        return first, True
    above = [index for index in full if index < first and not is_units(rows[index])]
    if above:
        return max(reversed(above), key=lambda index: filled(rows[index])), True
    return first, bool(named_pairs(rows[first]))


def _has_places_under(rows: Sequence[list[str]], index: int) -> bool:
    under = rows[index + 1 : index + 1 + _ROWS_UNDER]
    pairs = [pair for pair in named_pairs(rows[index]) if not any(": " in rows[index][own] for own in pair)]
    return any(all(is_value(cell_at(row, position)) for position in pair) for pair in pairs for row in under)


def is_units(row: list[str], header: Sequence[str] = ()) -> bool:
    """Whether the row gives the units of the `header` above it, or their widths, as the USGS's RDB files do."""
    cells = [cell for position, cell in enumerate(row) if not is_absent(cell) and cell != cell_at(header, position)]
    if cells and all(re.fullmatch(r"\d{1,3}[sdn]", cell) for cell in cells):
        return len(cells) == len(header) > 2
    # Where the coordinates belong, two units leave no doubt, whatever else the row holds.
    under = [[cell_at(row, position) for position in pair] for pair in named_pairs(header)]
    if any(all(cell in cells and is_unit(cell) and not re.search(r"\d", cell) for cell in own) for own in under):
        return True
    units = sum(is_unit(cell) and len(axes_named(cell)) < 2 for cell in cells)
    return units > 0 and units >= len(cells) / 2 and not any(map(is_value, cells))


def continues(header: list[str], row: list[str]) -> bool:
    """Whether the row names columns that the header only groups, as Zn and Pb under Metals."""
    untitled = [position for position, cell in enumerate(row) if cell and not cell_at(header, position)]
    is_unplaced = all(not cell_at(row, position) for pair in named_pairs(header) for position in pair)
    return bool(untitled) and is_unplaced and not any(map(is_value, row))
