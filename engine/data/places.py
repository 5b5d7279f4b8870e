"""Which samples share a place, and merging them."""

from __future__ import annotations

import enum
import math
from collections.abc import Collection

import numpy as np

from ..numerics.linear import spread_sample
from ..runtime import GeostatError, listing, notice, plural, tr
from ..runtime.late import csgraph, sparse, spatial
from .classes import Classes, Covariate
from .samples import Places, Samples

# Near repeats are this many times closer to each other than to anything else, and than samples usually are.
_ISOLATION = 20.0
# Among points at random, chance pairs that close make up a fifth of a percent. Repeats must be far commoner.
_LEAST_SHARE = 0.05
_MOST_NEAR_REPEATS = 32
_PROBES = 2000


class Repeats(enum.Enum):
    """What a method does with samples that share a place. Whatever it keeps is still held out together."""

    KEEP = "keeps every row"
    MERGE_ALIKE = "merges rows that also have the same covariates"
    MERGE_COINCIDENT = "merges rows at one point, and near ones only if they are copies"
    MERGE_NEAR = "merges near ones too, which would mislead what it fits"
    BY_LEVEL = "merges rows that are also at one depth or step, and keeps the rest"


def same_place_tolerance(samples: Samples) -> float:
    """How near a target must be to lie on a sample: a millionth of the data's extent, and at most a millimetre."""
    return max(min(1e-6 * samples.diameter, 1e-3), 256 * float(np.spacing(np.abs(samples.coordinates).max())))


def typical_spacing(coordinates: np.ndarray) -> float:
    """The side of the square that each point would have if they were spread evenly. Stray points do not change it."""
    some = coordinates[spread_sample(len(coordinates), 10 * _PROBES)]
    narrow, wide = np.sort(2 * np.subtract(*np.quantile(some, [0.75, 0.25], axis=0)))[-2:]
    return max(math.sqrt(narrow * wide / len(coordinates)), float(wide) / len(coordinates))


def giveaway_distance(samples: Samples) -> float:
    """A point this near to a sample is that sample again, and no test of a model that has seen it."""
    return max(same_place_tolerance(samples), 0.005 * typical_spacing(samples.coordinates))


def find_places(samples: Samples) -> Places:
    """The places of sorted samples."""
    is_new = np.r_[True, (np.diff(samples.coordinates, axis=0) != 0).any(axis=1)]
    points = samples.coordinates[is_new]
    spacing = typical_spacing(points)
    # Across a continent, a few centimetres are rounding too.
    tolerance = max(same_place_tolerance(samples), min(1e-6 * samples.diameter, 1e-5 * spacing))
    tree = spatial.cKDTree(points, balanced_tree=False, compact_nodes=False)
    pairs = tree.query_pairs(tolerance, output_type="ndarray")
    coincident = _linked(len(points), pairs)
    if len(pairs):
        points = points[np.unique(coincident, return_index=True)[1]]
        tree = spatial.cKDTree(points, balanced_tree=False, compact_nodes=False)
    coincident, near = coincident[np.cumsum(is_new) - 1], _near_groups(tree, spacing)
    return Places(coincident, coincident if np.array_equal(near, np.arange(tree.n)) else near[coincident])


def _linked(count: int, pairs: np.ndarray) -> np.ndarray:
    if len(pairs) == 0:
        return np.arange(count)
    links = sparse.coo_matrix((np.ones(len(pairs)), (pairs[:, 0], pairs[:, 1])), shape=(count, count))
    return np.asarray(csgraph.connected_components(links, directed=False)[1])


def _near_groups(tree: spatial.cKDTree, spacing: float) -> np.ndarray:
    """Some points show how wide a group of near repeats is, and then all points that close are linked."""
    alone = np.arange(tree.n)
    if tree.n < 8:
        return alone
    distances = tree.query(tree.data[spread_sample(tree.n, _PROBES)], min(_MOST_NEAR_REPEATS + 1, tree.n // 2))[0]
    inner, outer = distances[:, 1:-1], distances[:, 2:]
    is_edge = _ISOLATION * inner < np.minimum(outer, spacing)
    if is_edge.any(axis=1).mean() < _LEAST_SHARE:
        return alone
    widths = (inner * is_edge).max(axis=1)
    tolerance = min(2 * float(np.quantile(widths[widths > 0], 0.9)), spacing / _ISOLATION)
    most = int(np.flatnonzero(is_edge.any(axis=0)).max()) + 2
    neighbours = tree.query(tree.data, most, distance_upper_bound=tolerance)[1]
    rows, columns = np.nonzero(neighbours < tree.n)
    group = _linked(tree.n, np.column_stack([rows, neighbours[rows, columns]]))
    # Points that merely form a chain, as along a track, are not one place.
    first = np.unique(group, return_index=True)[1][group]
    is_chain = np.isin(group, group[np.linalg.norm(tree.data - tree.data[first], axis=1) > 3 * tolerance])
    return np.unique(np.where(is_chain, alone, first), return_inverse=True)[1]


def merge_repeats(samples: Samples, repeats: Repeats, covariates: Collection[str] = ()) -> Samples:
    """Applies the user's policy for duplicates and then the method's, which uses these `covariates`."""
    if samples.places is None or not samples.has_repeats:
        return samples
    coincident, near = samples.places
    if samples.duplicates == "error" and np.bincount(coincident).max() > 1:
        remedy = tr("Remove them, or choose to average duplicates or to keep the first.")
        raise GeostatError(f"{_sharing(samples, coincident)} {remedy}")
    if repeats is Repeats.MERGE_NEAR:
        keys = [near]
    elif repeats is Repeats.MERGE_COINCIDENT:
        keys = [near, np.where(_are_copies(samples.values, near), -1, coincident)]
    elif samples.duplicates == "first":
        keys = [near]
    elif repeats is Repeats.MERGE_ALIKE:
        columns = [samples.covariates[name] for name in covariates]
        keys = [near, *(column.codes if isinstance(column, Classes) else column for column in columns)]
        if samples.labels:
            keys.append(samples.values)
    else:
        keys = [np.arange(len(samples))]
    merged = _merged(samples, np.unique(np.column_stack(keys), axis=0, return_inverse=True)[1].ravel())
    if merged.places is None or not merged.has_repeats or any(item.code == "repeats" for item in merged.findings):
        return merged
    outcome = tr("All are used, and validation holds each place out whole.")
    return merged.noting(notice("repeats", f"{_sharing(merged, merged.places.near)} {outcome}"))


def merge_within_levels(samples: Samples, level: np.ndarray, repeats: Repeats) -> Samples:
    """As `merge_repeats`, among rows of one `level`, a number from 0. The rows that remain keep their places."""
    if samples.places is None or not samples.has_repeats:
        return samples
    near = paired(samples.places.near, level)
    if near.max() + 1 == len(samples):
        return samples
    merged = merge_repeats(samples.placed(Places(paired(samples.places.coincident, level), near)), repeats)
    by_row = np.argsort(samples.rows)
    kept = by_row[np.searchsorted(samples.rows, merged.rows, sorter=by_row)]
    return merged.placed(Places(*(place[kept] for place in samples.places)))


def paired(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """A number from 0 for each distinct pair of these whole numbers, in their order."""
    return np.unique(first.astype(np.int64) * (int(second.max()) + 1) + second, return_inverse=True)[1]


def _are_copies(values: np.ndarray, group: np.ndarray) -> np.ndarray:
    some = np.empty(group.max() + 1)
    some[group] = values
    return np.asarray(np.bincount(group, values != some[group])[group] == 0)


def _sharing(samples: Samples, group: np.ndarray) -> str:
    sizes = np.bincount(group)
    shared = sizes[group] > 1
    some = np.empty(len(sizes), dtype=int)
    some[group] = np.arange(len(group))
    width = float(np.linalg.norm(samples.coordinates - samples.coordinates[some[group]], axis=1).max())
    points, places = plural(int(shared.sum()), "point", "points"), plural(int((sizes > 1).sum()), "place", "places")
    ids, length = listing(samples.ids[shared]), samples.space.length(width, 2)
    text = tr("{points} share {places} (duplicates; feature ids {ids}).")
    if width > 1e-3:
        text = tr("{points} share {places}, to within {length} (duplicates; feature ids {ids}).")
    return text.format(points=points, places=places, length=length, ids=ids)


def _merged(samples: Samples, group: np.ndarray) -> Samples:
    sizes = np.bincount(group)
    if len(sizes) == len(samples):
        return samples
    merged = samples.take(np.lexsort((samples.rows, group))[np.cumsum(sizes) - sizes])
    if samples.duplicates == "first" or samples.labels:
        outcome = tr("The first at each place was kept.")
        return merged.noting(notice("duplicates", f"{_sharing(samples, group)} {outcome}"))
    weights, outcome = np.ones(len(samples)), tr("Their values were averaged.")
    if samples.errors is not None:
        weights = 1 / np.maximum(samples.errors, 1e-100) ** 2
        outcome = tr("Their values were averaged, weighted by their errors.")
        # A row that is listed twice is still one measurement.
        counted = np.where(_are_copies(samples.values, group), weights / sizes[group], weights)
        merged = merged.with_errors(np.bincount(group, counted) ** -0.5)
    shares = weights / np.bincount(group, weights)[group]

    def averaged(column: np.ndarray, of_first: np.ndarray) -> np.ndarray:
        # As departures from the first, so that equal numbers stay exactly what they were.
        return of_first + np.bincount(group, shares * (column - of_first[group]))

    covariates: dict[str, Covariate] = dict(merged.covariates)
    for name, column in samples.covariates.items():
        if not isinstance(column, Classes):
            covariates[name] = averaged(column, np.asarray(covariates[name]))
    # The mean of some values lies between the means of their limits.
    limits = None if samples.limits is None else samples.limits.each(lambda end: np.bincount(group, shares * end))
    merged = merged.changed(values=averaged(samples.values, merged.values), limits=limits, covariates=covariates)
    return merged.noting(notice("duplicates", f"{_sharing(samples, group)} {outcome}"))
