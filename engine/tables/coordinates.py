"""Each row's place, and the CRS that it is in."""

from __future__ import annotations

import re

import numpy as np

from ..mapping.projection import LON_LAT, facts, share_within_use, utm_zone_of
from ..reading.guesses import Guess, Question
from ..reading.names import mentions
from ..runtime import listing, notice, plural, require, tr, warning
from .degrees import completed
from .model import Settings, Table, quoted
from .pairs import Pair, chosen_pair
from .utm import in_one_system

_CODE = "coordinates-read"
_OLD_DATUM = re.compile(r"(?i)(NAD|ED|SAD|PSAD|AGD|OSGB|NZGD)[ _-]?(19)?(27|50|69|56|66|84|36|49)")


def locate(table: Table, settings: Settings) -> tuple[np.ndarray, str]:
    """Each row's x and y, which are NaN where unusable, and their CRS, which is empty for a local grid."""
    require(not (settings.crs and settings.is_local_grid), tr("A local grid has no CRS. Unset one of the two."))
    pair = chosen_pair(table, settings)
    text = (
        tr("X and Y are both in {label}").format(label=pair.label)
        if pair.x is pair.y
        else tr("X is '{x}' and Y is '{y}'").format(x=pair.x.name, y=pair.y.name)
    )
    if settings.is_local_grid:
        xy, crs = pair.xy, ""
    elif zoned := in_one_system(pair, table, settings.crs):
        xy, crs = zoned
    else:
        if facts(settings.crs).is_geographic or (pair.says_degrees and not settings.crs):
            pair = completed(pair, table)
        crs = _crs(pair, settings.crs)
        pair = pair._replace(xy=pair.xy[:, ::-1]) if _are_swapped(pair, crs, table) else pair
        xy = _on_the_globe(pair, table) if facts(crs).is_geographic else _on_the_grid(pair, table, crs)
        if not settings.crs:
            text += tr(", taken as longitude and latitude in WGS 84 (EPSG:4326). For another datum, set the CRS")
            _mention_datums(table)
    table.note(notice(_CODE, f"{text}."))
    unusable = np.flatnonzero(~np.isfinite(xy).all(axis=1))
    require(
        len(unusable) < len(xy),
        tr("No row of '{table}' has a possible place in {label}. Check them.").format(
            table=table.name, label=pair.label
        ),
    )
    xy[unusable] = np.nan
    if len(unusable):
        rows = listing(f"{table.numbers[i]} ('{pair.x.cells[i][:30]}', '{pair.y.cells[i][:30]}')" for i in unusable)
        text = tr(
            "{unusable} of '{table}' without usable coordinates, kept with no geometry and so left out of maps: {rows}."
        ).format(unusable=plural(len(unusable), "row", "rows"), table=table.name, rows=rows)
        table.note(warning("rows-unplaced", text))
    return xy, crs


def _crs(pair: Pair, chosen: str) -> str:
    x, y = pair.xy[pair.usable][0]
    holding = tr("{label} hold values such as {x:.10g}, {y:.10g}").format(label=pair.label, x=x, y=y)
    if not chosen:
        if pair.is_degrees:
            return LON_LAT
        hint = (
            tr("which could be degrees (EPSG:4326) or a grid") if pair.could_be_degrees else tr("which are projected")
        )
        hint += tr(", unless they are degrees that lost their decimal point") if pair.says_degrees else ""
        raise Question(
            tr(
                "{holding}, {hint}. The file does not say in which system. Set the CRS or, for a site's own grid, tick "
                "'Local grid'."
            ).format(holding=holding, hint=hint),
            "CRS",
        )
    given = facts(chosen)
    if given.is_geographic and not pair.could_be_degrees:
        raise Question(
            tr("{holding}, which are not degrees as {given} needs. Set a projected CRS.").format(
                holding=holding, given=given.name
            ),
            "CRS",
        )
    if pair.is_degrees and not given.is_geographic:
        raise Question(
            tr(
                "{holding}, which are degrees, but {given} is projected. Set the CRS to the system that the file is "
                "in, such as EPSG:4326."
            ).format(holding=holding, given=given.name),
            "CRS",
        )
    return chosen


def _mention_datums(table: Table) -> None:
    """Modern datums lie within a metre or two of WGS 84, and older ones up to hundreds of metres from it."""
    for column in table.columns:
        if mentions(column.name, "datum") and (old := sorted(filter(_OLD_DATUM.match, set(column.cells)))):
            text = tr(
                "'{column}' gives some places in {old}, which can be a hundred metres from WGS 84. If all are, set the "
                "CRS."
            ).format(column=column.name, old=quoted(old, 3))
            table.note(warning(_CODE, text))


def _are_swapped(pair: Pair, crs: str, table: Table) -> bool:
    """Surveyors in many countries call the northing x. The names then speak against the values, so it is asked."""
    known = pair.xy[pair.usable]
    known = known[:: max(1, len(known) // 200)]
    if facts(crs).is_geographic:
        seems_so = bool((np.abs(known[:, 1]) > 90).mean() > 0.5)
    else:
        seems_so = share_within_use(known, crs) < 0.1 and share_within_use(known[:, ::-1], crs) > 0.9
    claim = tr("{label} are swapped").format(label=pair.label) + (
        tr(", as they seem to be in {name}").format(name=facts(crs).name) if seems_so else ""
    )
    return table.guesses.settle(Guess("swapped", claim, False, seems_so, _CODE, seems_so, is_quiet=True))


def _on_the_grid(pair: Pair, table: Table, crs: str) -> np.ndarray:
    xy, zone = pair.xy.copy(), abs(utm_zone_of(crs))
    if zone and (xy[pair.usable, 0] // 1e6 == zone).all():
        claim = tr("the {zone} at the start of '{x}' is the zone, and no part of the easting").format(
            zone=zone, x=pair.x.name
        )
        xy[:, 0] -= zone * 1e6 * table.guesses.settle(Guess("zone-prefix", claim, True, True, _CODE))
    if share_within_use(xy[pair.usable][:: len(xy) // 200 + 1], crs) < 0.1:
        text = tr("The points lie far from the region for which {name} is meant. Check the CRS and its unit.").format(
            name=facts(crs).name
        )
        table.note(warning(_CODE, text))
    return xy


def _on_the_globe(pair: Pair, table: Table) -> np.ndarray:
    xy = pair.xy.copy()
    # On a grid that crosses the equator or Greenwich, 0, 0 is a place.
    is_zero = (xy == 0).all(axis=1)
    if is_zero.any() and ((xy == 0).any(axis=1) == is_zero).all():
        claim = tr("0, 0 is what a receiver wrote when it had no fix, and no place")
        xy[is_zero & table.guesses.settle(Guess("no-fix", claim, True, True, _CODE))] = np.nan
    xy[(np.abs(xy[:, 0]) > 360) | (np.abs(xy[:, 1]) > 90)] = np.nan
    if (is_beyond := np.abs(xy[:, 0]) > 180).any():
        xy[is_beyond, 0] -= 360 * np.sign(xy[is_beyond, 0])
        table.note(notice(_CODE, tr("Longitudes beyond 180 were brought between -180 and 180.")))
    return xy
