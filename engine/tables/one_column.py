"""Both coordinates in one cell: as WKT, or as a pair such as "50.91, 5.71"."""

from __future__ import annotations

import math
import re

import numpy as np

from ..reading.guesses import Guess
from ..reading.names import mentions
from ..reading.numbers import number_in
from ..runtime import tr
from .angles import angle_in
from .axes import axes_named, first_axis_of
from .model import Column, Table

_NUMBER = r"([-+]?[0-9]*\.?[0-9]+(?:e[-+]?[0-9]+)?)"
_X_THEN_Y = re.compile(
    rf"(?:(?:SRID=4326;)?(?:MULTI)?POINT ?Z?M? ?\(+|\{{.{{0,40}}\"coordinates\": ?\[) ?{_NUMBER}[ ,]+{_NUMBER}",
    re.IGNORECASE,
)
_BETWEEN = (r" ?[;/|] ?", r", ", r",", r"(?<=[NSEW]) ", r" (?=[NSEW])", r" +")
_PLACE_NAMES = r"coord\w*|koordinat\w*|location|position|gps|geo\w*|point|latlo?ng?|lonlat"
_LONGEST, _JUDGED = 200, 50
# In degrees. A site's own grid starts near zero, or spreads wider.
_WIDEST_SURVEY = 20


def holds_places(column: Column, is_chosen: bool = False) -> bool:
    """Whether most of its first cells are WKT points or, if its name or the user says so, pairs of coordinates."""
    cells = [cell for cell in column.cells[: 20 * _JUDGED] if cell][:_JUDGED] if column.kind is str else []
    is_named = is_chosen or mentions(column.name, _PLACE_NAMES) or first_axis_of(column.name) is not None
    return 2 * sum(bool(_X_THEN_Y.match(cell) or (is_named and _halves(cell))) for cell in cells) > len(cells)


def places_in(table: Table, column: Column) -> tuple[np.ndarray, bool]:
    """Each row's x and y, and whether the column says that they are degrees."""
    points = [_X_THEN_Y.match(cell[:_LONGEST]) for cell in column.cells]
    if any(points):
        xy = np.array([[float(own) for own in found.groups()] if found else [math.nan] * 2 for found in points])
        known = xy[np.isfinite(xy).all(axis=1)]
        spread = float(np.ptp(known, axis=0).max()) if len(known) else math.inf
        is_a_survey = spread < min(_WIDEST_SURVEY, float(np.abs(known).max(initial=0)) / 2)
        return xy, is_a_survey or any("SRID=4326" in cell for cell in column.cells[:_JUDGED])
    halves = [_halves(cell) or ("", "") for cell in column.cells]
    readings = [np.array([_place(*own[::step]) for own in halves]) for step in (1, -1)]
    # Letters of hemispheres leave only one order that can be read.
    counts, first = [int(np.isfinite(own).all(axis=1).sum()) for own in readings], first_axis_of(column.name)
    is_y_first = counts[1] > counts[0] if counts[0] != counts[1] else first == 1
    if counts[0] == counts[1] and first is None:
        claim = tr("the first number in '{column}' is the latitude or the northing").format(column=column.name)
        guess = Guess("latitude-first", claim, False, True, "coordinates-read", must_be_settled=True)
        is_y_first = table.guesses.settle(guess)
    is_named = mentions(column.name, r"lat\w*|lon\w*|gps") or "degrees" in dict(axes_named(column.name))
    return readings[is_y_first], is_named or counts[0] != counts[1]


def _coordinate(text: str, position: int) -> float:
    number = number_in(text, "," if "," in text else ".")
    found = angle_in(text, position) if number is None else number
    return math.nan if found is None else found


def _place(x: str, y: str) -> tuple[float, float]:
    return _coordinate(x, 0), _coordinate(y, 1)


def _halves(cell: str) -> tuple[str, str] | None:
    for between in _BETWEEN if len(cell) < _LONGEST else ():
        halves = [half.strip() for half in re.split(between, cell.strip("()[] "))]
        # A third number is a height.
        are_two = len(halves) == 2 or (len(halves) == 3 and all("." in half for half in halves[:2]))
        if are_two and any(np.isfinite(_place(*halves[:2][::step])).all() for step in (1, -1)):
            return halves[0], halves[1]
    return None
