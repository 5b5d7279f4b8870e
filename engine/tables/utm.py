"""Eastings and northings whose UTM zone stands in a column."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np

from ..mapping.projection import LON_LAT, Projection, facts, utm_like, utm_zone_of
from ..reading.guesses import Guess
from ..reading.names import mentions
from ..runtime import listing, tr, warning
from .model import Column, Table
from .pairs import Pair

_CODE = "coordinates-read"
_ZONE = re.compile(r"(?:UTM ?)?([0-5]?[0-9]|60)(?:\.0)? ?([C-HJ-NP-X]|NORTH|SOUTH)?")
_ZONE_WORDS = r"zone|zona|huso|fuso|fuseau|utmzone|utm|зона|带号"
# Northings of the latitude band S, which lies in the north, although S also stands for south.
_BAND_S = (3_530_000, 4_440_000)
# Lower numbers are more often a field's own zones than the Pacific's.
_LEAST_USUAL = 10
_MOST_APART = 6
_ACROSS_A_BORDER = 50_000
_FEWEST_COMPARED = 5


class _Zone(NamedTuple):
    number: int
    letter: str


def in_one_system(pair: Pair, table: Table, crs: str) -> tuple[np.ndarray, str] | None:
    """The places and their CRS, if a column of zones says more than the `crs`, which may be empty, does."""
    own_zone = utm_zone_of(crs) if crs else 0
    eastings, northings = pair.xy[pair.usable].T
    are_utm = np.mean((eastings > 1e5) & (eastings < 9e5) & (northings >= 0) & (northings <= 1e7)) > 0.9
    if not are_utm or (crs and not own_zone and not facts(crs).is_geographic):
        return None
    for column in zone_columns(table):
        zones = _zones(column)
        numbers, has_letters = [zone.number for zone in zones.values()], all(zone.letter for zone in zones.values())
        if not (own_zone or has_letters) or set(numbers) == {abs(own_zone)}:
            continue
        together = [*numbers, abs(own_zone) or numbers[0]]
        are_together = min(numbers) >= _LEAST_USUAL and bool(np.ptp(together) <= _MOST_APART)
        is_likely = mentions(column.name, r"utm\w*") or are_together
        claim = tr("'{column}' holds each row's UTM zone")
        claim = claim if crs else tr("'{column}' holds each row's UTM zone, in WGS 84")
        # Points in two zones lie on either side of a border, so their eastings are far apart.
        is_odd = is_likely and len(set(numbers)) > 1 and bool(np.ptp(eastings) < _ACROSS_A_BORDER)
        guess = Guess("zones", claim.format(column=column.name), True, is_likely and not is_odd, _CODE, is_odd)
        if not table.guesses.settle(guess):
            return None
        signed = {cell: zone.number * _side(zone, own_zone, northings, table) for cell, zone in zones.items()}
        systems = {cell: utm_like(crs or LON_LAT, zone) for cell, zone in signed.items()}
        target = crs or (next(iter(systems.values())) if len(set(signed.values())) == 1 else LON_LAT)
        xy, cells = pair.xy.copy() if own_zone else np.full_like(pair.xy, np.nan), np.array(column.cells)
        for cell, system in systems.items():
            xy[cells == cell] = Projection(system, target)(pair.xy[cells == cell])
        return xy, target
    return None


def zone_columns(table: Table) -> list[Column]:
    """Those whose names and cells could be of UTM zones."""
    return [column for column in table.columns if mentions(column.name, _ZONE_WORDS) and _zones(column)]


def mention_next_zone(xy: np.ndarray, table: Table, crs: str) -> None:
    """Warn of eastings that stand apart, but would lie with the rest if they were from the next zone.

    They are too near for the test of strays, which takes them for a remote site.
    """
    zone, rows = utm_zone_of(crs), np.flatnonzero((np.abs(xy) < 1e8).all(axis=1))
    if not zone or len(rows) < _FEWEST_COMPARED:
        return
    rows = rows[np.argsort(xy[rows, 0])]
    gaps = np.diff(xy[rows, 0])
    few, most = sorted(np.split(rows, [gaps.argmax() + 1]), key=len)
    low, high = xy[most].min(axis=0), xy[most].max(axis=0)
    if gaps.max() < max(_ACROSS_A_BORDER, high[0] - low[0]):
        return
    # The greatest eastings of the zone to the west adjoin the least of this one.
    other = (abs(zone) - 1 + (-1 if xy[few[0], 0] > high[0] else 1)) % 60 + 1
    moved = Projection(utm_like(crs, other if zone > 0 else -other), crs)(xy[few])
    if (np.hypot(*(moved - np.clip(moved, low, high)).T) < gaps.max() / 4).all():
        text = tr(
            "The easting in row {rows} is far from the rest, but would lie beside them in UTM zone {zone}. It was "
            "kept. If it is from that zone, add a column 'UTM zone' with each row's own."
        )
        table.note(warning(_CODE, text.format(rows=listing(table.numbers[row] for row in sorted(few)), zone=other)))


def _zones(column: Column) -> dict[str, _Zone]:
    """By cell; nothing unless every cell that is filled is a zone."""
    found = {cell: _ZONE.fullmatch(cell.upper()) for cell in set(column.cells) - {""}}
    zones = {cell: _Zone(int(own[1]), own[2] or "") for cell, own in found.items() if own and int(own[1])}
    return zones if len(zones) == len(found) else {}


def _side(zone: _Zone, own_zone: int, northings: np.ndarray, table: Table) -> int:
    """1 for the north and -1 for the south."""
    if own_zone and zone.letter in ("", "S"):
        return 1 if own_zone > 0 else -1
    if zone.letter == "S" and ((northings > _BAND_S[0]) & (northings < _BAND_S[1])).any():
        claim = tr("the S of a zone means south, and not the latitude band from 32 to 40 degrees north")
        return -1 if table.guesses.settle(Guess("south", claim, True, False, _CODE, True)) else 1
    return -1 if zone.letter in ("S", "SOUTH") or zone.letter < "N" else 1
