"""Rows at one place that disagree, because they are of different dates, depths or substances."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any

import numpy as np

from ..numerics.linear import spread_sample
from ..reading import dates
from ..reading.guesses import is_justified
from ..reading.names import mentions
from ..reading.results import is_result
from ..runtime import Finding, listing, plural, tr, tr_later, warning
from .places import find_places, paired
from .samples import Samples

DATE, DEPTH, KIND, GROUP = "date", "depth", "kind", "group"
_FIELDS = {
    DATE: tr_later("the date in {names}"),
    DEPTH: tr_later("the depth in {names}"),
    KIND: tr_later("the kind of measurement in {names}"),
}
_ONE_AT_A_TIME = tr_later("filter the layer, or use Extract by attribute")
_REMEDIES = {
    DATE: tr_later("Use Map series (mapseries) for a map of each date, or map one date at a time: {how}."),
    DEPTH: tr_later("Use 3-D kriging (kriging3d), or map one depth interval at a time: {how}."),
    KIND: tr_later("Use Map series (mapseries) for a map of each kind, or map one kind at a time: {how}."),
}
_IN_A_SERIES = tr_later("Map one at a time: {how}. Or put both in the field of dates or groups.")
_REPLICATES = r"rep|reps|replic\w+|repet\w+|dup\w*|sub\w*|run|reading|core|sample|id|fid"
_NAMES = {
    DATE: r"time\w*|year|yr|month|week|day|season|campaign|round|anio|ano|mes|dia|campan\w+",
    DEPTH: r"\w*depth\w*|top|bottom|from|to|upper|lower|horizon\w*|hzn|prof|profundi\w+|camada|z",
    KIND: r"constituent\w*|anal[yi]t[eo]|param\w*|determinand|substance|chemical|compound|element\w*|variable",
}
# Shares of the variance of ranks that lies within places. Laboratory duplicates stay well below the first.
_DISAGREEING, _GLARING = 0.1, 0.25
_LEAST_STACKED_SHARE = 0.1
_MOST_NEAR_SEARCHED, _MOST_PLACES_READ, _MOST_ROWS_READ = 20_000, 200, 5000

FieldReader = Callable[[np.ndarray], Mapping[str, Sequence[Any]]]


def stack_findings(
    samples: Samples, read: FieldReader, modelled: Collection[str], level: np.ndarray | None, is_a_series: bool = False
) -> list[Finding]:
    """A warning if rows at one place of these complete samples disagree, with the fields that tell them apart.

    `read` gives the other fields at some `rows`, as numbers, text and None; it is called only if rows do disagree.
    Fields in `modelled` are covariates, so the user knows of them. Rows of another `level`, a number from 0 for
    each depth or step that the method keeps apart, are not compared.
    """
    place = _places(samples) if level is None else paired(_places(samples), level)
    sizes = np.bincount(place)
    stacked = np.flatnonzero(sizes > 1)
    if sizes[stacked].sum() < _LEAST_STACKED_SHARE * len(samples) or len(sizes) < 2:
        return []
    share = _share_within(_ranks(samples.values), place)
    if share < _DISAGREEING:
        return []
    chosen = np.flatnonzero(np.isin(place, stacked[spread_sample(len(stacked), _MOST_PLACES_READ)]))
    chosen = chosen[np.argsort(place[chosen], kind="stable")[:_MOST_ROWS_READ]]
    values, group = _ranks(samples.values[chosen]), np.unique(place[chosen], return_inverse=True)[1]
    meanings = {name: _meaning(name, column, values, group) for name, column in read(samples.rows[chosen]).items()}
    telling = {kind: names for kind in _REMEDIES if (names := [name for name in meanings if meanings[name] == kind])}
    telling = {kind: names for kind, names in telling.items() if not set(names) & set(modelled)}
    groups = [name for name in meanings if meanings[name] == GROUP and name not in modelled]
    if telling:
        fields = [_FIELDS[kind].format(names=listing(map(repr, names), 3)) for kind, names in telling.items()]
        cause = tr("{fields} tells them apart.") if len(fields) == 1 else tr("{fields} tell them apart.")
        cause = cause.format(fields=tr(" and ").join(fields))
        remedy = (_IN_A_SERIES if is_a_series else _REMEDIES[[*telling][-1]]).format(how=_ONE_AT_A_TIME)
        advice = f"{cause[0].upper()}{cause[1:]} {remedy}"
    elif share > _GLARING and groups:
        advice = tr("The group in {groups} tells them apart. If they are different sites, map one at a time: {how}.")
        advice = advice.format(groups=listing(map(repr, groups), 3), how=_ONE_AT_A_TIME)
    elif share > _GLARING and np.median(sizes) > 2 and not any(meanings.values()):
        advice = tr("No field tells them apart. If they are of different dates or depths, {how}.")
        advice = advice.format(how=_ONE_AT_A_TIME)
    else:
        return []
    places = plural(len(stacked), "place", "places")
    text = tr(
        "Rows at one place disagree: {count:,} rows share {places}, and '{name}' differs within them. The map mixes "
        "them, so its pattern may only show which were sampled where. {advice}"
    ).format(count=sizes[stacked].sum(), places=places, name=samples.name, advice=advice)
    return [warning("rows-disagree", text)]


def _places(samples: Samples) -> np.ndarray:
    """In a large sample only exact repeats count, since the search for near ones would be felt."""
    if len(samples) > _MOST_NEAR_SEARCHED:
        offsets = samples.coordinates - samples.coordinates[0]
        return np.unique(sum(axis * np.pi**power for power, axis in enumerate(offsets.T)), return_inverse=True)[1]
    order = np.lexsort(samples.coordinates.T[::-1])
    return np.asarray(find_places(samples.take(order)).near[np.argsort(order)])


def _ranks(column: np.ndarray) -> np.ndarray:
    _, level, counts = np.unique(column, return_inverse=True, return_counts=True)
    return np.asarray((np.cumsum(counts) - counts / 2)[level])


def _departures(values: np.ndarray, group: np.ndarray) -> np.ndarray:
    return np.asarray(values - (np.bincount(group, values) / np.bincount(group))[group])


def _share_within(values: np.ndarray, group: np.ndarray) -> float:
    """The variance within groups over the variance in all, both unbiased."""
    freedom = len(values) - group.max() - 1
    if freedom == 0 or np.ptp(values) == 0:
        return float(freedom == 0)
    return float(np.square(_departures(values, group)).sum() / freedom / values.var(ddof=1))


def _meaning(name: str, column: Sequence[Any], values: np.ndarray, place: np.ndarray) -> str:
    """What a field that differs within places stands for; "clock" for a logger's time, and "" for anything else."""
    present = [item for item in column if item is not None and item != ""]
    if not present:
        return ""
    is_text = any(isinstance(item, str) for item in present)
    items = [present[0] if item is None or item == "" else item for item in column]
    filled = np.array(items, str if is_text else float)
    ranks, level = _ranks(filled), np.unique(filled, return_inverse=True)[1]
    if np.mean(_departures(ranks, place) != 0) < _LEAST_STACKED_SHARE:
        return ""
    is_named = dates.is_named_as_date(name) or mentions(name, _NAMES[DATE])
    if is_justified(is_named, is_text or _could_be_times(filled)) or all(map(_is_date, present)):
        # A logger that stands still repeats its place within moments, while visits span the whole survey.
        return DATE if _share_within(ranks, place) > _DISAGREEING else "clock"
    # How much of the disagreement the field's levels account for, or a steady change with it.
    departures = _departures(values, place)
    if mentions(name, _NAMES[DEPTH]):
        return DEPTH if _share_within(ranks, place) > _DISAGREEING or _follows(departures, ranks, place) else ""
    has_few_names = is_text and not _are_results(present) and 2 * level.max() < len(level)
    if (has_few_names and _share_within(departures, level) < 1 / 2) or mentions(name, _NAMES[KIND]):
        return KIND
    is_one_each = len(np.unique(paired(place, level))) == len(level) and 2 * level.max() < place.max()
    return GROUP if is_one_each and not mentions(name, _REPLICATES) else ""


def _could_be_times(numbers: np.ndarray) -> bool:
    """Counts of days or years, or a clock's large numbers; not a measurement such as "time_constant"."""
    return bool((numbers % 1 == 0).all() or numbers.min() > dates.YEARS[0])


def _follows(departures: np.ndarray, ranks: np.ndarray, place: np.ndarray) -> bool:
    """Whether the values change steadily with a height, which differs far less down a pit than between pits."""
    steps = np.sign(_departures(ranks, place))
    return bool(abs(steps @ departures) > _GLARING * np.linalg.norm(steps) * np.linalg.norm(departures))


def _are_results(texts: Sequence[Any]) -> bool:
    """Numbers kept as text, such as a copy of the variable, are no names."""
    return all(is_result(str(item).strip()) for item in texts)


def _is_date(item: object) -> bool:
    text = str(item).strip()
    is_number = re.fullmatch(r"(19|20)\d\d([01]\d[0-3]\d)?(\.0)?", text)
    return bool(is_number or dates.looks_like_a_date(text) or dates.month_in(text))
