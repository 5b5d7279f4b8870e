"""Each row's place, and the CRS that it is in."""

from __future__ import annotations

import re

import numpy as np

from ..mapping.projection import LON_LAT, facts, share_within_use, utm_zone_of
from ..reading.guesses import Guess, Question
from ..reading.names import is_titled, mentions
from ..runtime import attempting, listing, notice, plural, require, tr, warning
from .degrees import completed
from .model import Settings, Table, quoted
from .pairs import Pair, pairs_in
from .utm import in_one_system, mention_next_zone, zone_columns

_CODE = "coordinates-read"
_EPSG_CODE = re.compile(r"(?i)(?:EPSG ?:? ?)?([0-9]{4,5})(?:\.0)?")
_OLD_DATUM = re.compile(r"(?i)(NAD|ED|SAD|PSAD|AGD|OSGB|NZGD)[ _-]?(19)?(27|50|69|56|66|84|36|49)")


def locate(table: Table, settings: Settings) -> tuple[np.ndarray, str]:
    """Each row's x and y, which are NaN where unusable, and their CRS, which is empty for a local grid."""
    require(not (settings.crs and settings.is_local_grid), tr("A local grid has no CRS. Unset one of the two."))
    pair, *others = pairs_in(table, settings)
    for other in others:
        _mention_unused(other, pair, table)
    text = tr("X and Y are both in '{x}'") if pair.x is pair.y else tr("X is '{x}' and Y is '{y}'")
    text = text.format(x=pair.x.name, y=pair.y.name)
    stated = "" if settings.is_local_grid else _stated_crs(pair, table, settings.crs)
    if settings.is_local_grid:
        xy, crs = pair.xy, ""
    elif zoned := in_one_system(pair, table, stated):
        xy, crs = zoned
    else:
        if facts(stated).is_geographic or (pair.says_degrees and not stated):
            pair = completed(pair, table)
        crs = _crs(pair, stated)
        pair = pair._replace(xy=pair.xy[:, ::-1]) if _are_swapped(pair, crs, table) else pair
        xy = _on_the_globe(pair, table) if facts(crs).is_geographic else _on_the_grid(pair, table, crs)
        if not stated:
            taken = tr(
                "{columns}, taken as longitude and latitude in WGS 84 (EPSG:4326). For another datum, set the CRS"
            )
            text = taken.format(columns=text)
            _mention_datums(table)
    table.note(notice(_CODE, f"{text}."))
    unusable = np.flatnonzero(~np.isfinite(xy).all(axis=1))
    text = tr("No row of '{table}' has a possible place in {columns}. Check them.")
    require(len(unusable) < len(xy), text.format(table=table.name, columns=pair.label))
    xy[unusable] = np.nan
    if len(unusable):
        rows = listing(f"{table.numbers[i]} ('{pair.x.cells[i][:30]}', '{pair.y.cells[i][:30]}')" for i in unusable)
        text = tr(
            "{count} of '{table}' without usable coordinates, kept with no geometry and so left out of maps: {rows}."
        ).format(count=plural(len(unusable), "row", "rows"), table=table.name, rows=rows)
        table.note(warning("rows-unplaced", text))
    return xy, crs


def _mention_unused(other: Pair, used: Pair, table: Table) -> None:
    text = tr("{columns} were not used. To use them, set the X and Y columns and their CRS.")
    text = text.format(columns=other.label)
    both, is_usable = np.hstack([other.xy, used.xy]).clip(-1e100, 1e100), other.usable & used.usable
    # Eastings start again in each zone.
    zones = [np.array(column.cells) for column in zone_columns(table)]
    by_zone = (all(_agree(both[is_usable & (cells == zone)]) for zone in set(cells)) for cells in zones)
    if _agree(both[is_usable]) or any(by_zone):
        table.note(notice(_CODE, text))
    else:
        doubt = tr("They do not show the same places as {columns}.").format(columns=used.label)
        table.note(warning(_CODE, f"{text} {doubt}"))


def _agree(both: np.ndarray) -> bool:
    """Whether each axis of one pair goes with an axis of the other, as it does in any projection."""
    if len(both) < 3 or (np.ptp(both, axis=0) < 1e-100).any():
        return True
    return bool((np.abs(np.corrcoef(both.T)[:2, 2:]).max(axis=0) > 0.9).all())


def _stated_crs(pair: Pair, table: Table, chosen: str) -> str:
    """The CRS that was `chosen` or else, if it suits the pair, the one code of a column such as EPSG."""
    for column in (own for own in table.columns if is_titled(own.name, "epsg srid crs srs", "code id")):
        found = [_EPSG_CODE.fullmatch(cell) for cell in set(column.cells) - {""}]
        codes = sorted({f"EPSG:{own[1]}" for own in found if own}) if all(found) else []
        if len(codes) > 1:
            text = tr("'{column}' names several systems: {codes}. Import the rows of each from a file of their own.")
            text = text.format(column=column.name, codes=listing(codes))
            if not chosen and not pair.is_degrees:
                raise Question(text, "CRS")
            table.note(warning(_CODE, text))
        elif codes and not chosen:
            suits = False
            with attempting(RuntimeError):  # No such code may exist.
                suits = pair.could_be_degrees if facts(codes[0]).is_geographic else not pair.is_degrees
            claim = tr("'{column}' gives the CRS of {columns}, {code}")
            claim = claim.format(column=column.name, columns=pair.label, code=codes[0])
            if table.guesses.settle(Guess("crs-column", claim, True, suits, _CODE)):
                return codes[0]
    return chosen


def _crs(pair: Pair, chosen: str) -> str:
    if not chosen and pair.is_degrees:
        return LON_LAT
    given, (x, y) = facts(chosen), pair.xy[pair.usable][0]
    holding = tr("{columns} hold values such as {x:.10g}, {y:.10g}").format(columns=pair.label, x=x, y=y)
    if not chosen:
        if pair.could_be_degrees:
            text = tr("{holding}, which could be degrees (EPSG:4326) or a grid.")
        elif pair.says_degrees:
            text = tr("{holding}, which are projected, unless they are degrees that lost their decimal point.")
        else:
            text = tr("{holding}, which are projected.")
        remedy = tr("The file does not say in which system. Set the CRS or, for a site's own grid, tick 'Local grid'.")
        raise Question(f"{text.format(holding=holding)} {remedy}", "CRS")
    if given.is_geographic and not pair.could_be_degrees:
        text = tr("{holding}, which are not degrees as {crs} needs. Set a projected CRS.")
    elif pair.is_degrees and not given.is_geographic:
        text = tr(
            "{holding}, which are degrees, but {crs} is projected. Set the CRS to the system that the file is in, "
            "such as EPSG:4326."
        )
    else:
        return chosen
    raise Question(text.format(holding=holding, crs=given.name), "CRS")


def _mention_datums(table: Table) -> None:
    """Modern datums lie within a metre or two of WGS 84, and older ones up to hundreds of metres from it."""
    for column in table.columns:
        if mentions(column.name, "datum") and (old := sorted(filter(_OLD_DATUM.match, set(column.cells)))):
            text = tr(
                "'{column}' gives some places in {datums}, which can be a hundred metres from WGS 84. If all are, set "
                "the CRS."
            ).format(column=column.name, datums=quoted(old, 3))
            table.note(warning(_CODE, text))


def _are_swapped(pair: Pair, crs: str, table: Table) -> bool:
    """Surveyors in many countries call the northing x. The names then speak against the values, so it is asked."""
    known = pair.xy[pair.usable]
    known = known[:: max(1, len(known) // 200)]
    if facts(crs).is_geographic:
        seems_so = bool((np.abs(known[:, 1]) > 90).mean() > 0.5)
    else:
        seems_so = share_within_use(known, crs) < 0.1 and share_within_use(known[:, ::-1], crs) > 0.9
    claim = tr("{columns} are swapped, as they seem to be in {crs}") if seems_so else tr("{columns} are swapped")
    claim = claim.format(columns=pair.label, crs=facts(crs).name)
    return table.guesses.settle(Guess("swapped", claim, False, seems_so, _CODE, seems_so, is_quiet=True))


def _on_the_grid(pair: Pair, table: Table, crs: str) -> np.ndarray:
    xy, zone = pair.xy.copy(), abs(utm_zone_of(crs))
    if zone and (xy[pair.usable, 0] // 1e6 == zone).all():
        claim = tr("the {zone} at the start of '{x}' is the zone, and no part of the easting")
        guess = Guess("zone-prefix", claim.format(zone=zone, x=pair.x.name), True, True, _CODE)
        xy[:, 0] -= zone * 1e6 * table.guesses.settle(guess)
    if share_within_use(xy[pair.usable][:: len(xy) // 200 + 1], crs) < 0.1:
        text = tr("The points lie far from the region for which {crs} is meant. Check the CRS and its unit.")
        table.note(warning(_CODE, text.format(crs=facts(crs).name)))
    mention_next_zone(xy, table, crs)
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
