"""Dividing samples into folds."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..data.region import places_among, within_hull
from ..data.samples import Samples
from ..data.tracks import Tracks
from ..numerics.linear import spread_sample
from ..runtime import checkpoint, require, tr
from ..runtime.late import spatial

_PROBES = 2000
_CLUSTERED_RATIO = 2.0
_MOST_GROUPS = 3000


@dataclass(frozen=True, eq=False)
class Folds:
    """`number` is each sample's fold, from 1. The gaps are distances to the nearest sample that may be used."""

    scheme: str
    number: np.ndarray
    map_gaps: np.ndarray | None = None
    test_gaps: np.ndarray | None = None
    sample_gaps: np.ndarray | None = None

    @property
    def count(self) -> int:
        """The number of folds."""
        return int(self.number.max())

    def tests(self) -> list[np.ndarray]:
        """The positions of the samples in each fold."""
        return [np.flatnonzero(self.number == fold) for fold in np.unique(self.number)]


def each_alone(samples: Samples) -> Folds:
    """The folds of leave-one-out: one for each place, so that repeats are held out together."""
    return Folds("loo", samples.place + 1)


def random_folds(samples: Samples, count: int, seed: int) -> Folds:
    """Points at one place share a fold, so that none is predicted from its twin."""
    return Folds("random", _at_random(samples.place, count, seed))


def pass_folds(samples: Samples, tracks: Tracks, count: int, seed: int) -> Folds:
    """Whole passes, since the next point along a track shares its errors and is far nearer than the map's cells are."""
    passes = np.unique(tracks.number[_first_of_each_place(samples)], return_inverse=True)[1]
    return Folds("passes", _at_random(passes, count, seed)[samples.place])


def _at_random(group: np.ndarray, count: int, seed: int) -> np.ndarray:
    """Each member's fold, with the groups dealt whole."""
    require(count >= 2, tr("Cross-validation needs at least 2 folds, not {count}.").format(count=count))
    return np.asarray((np.random.default_rng(seed).permutation(group.max() + 1) % count + 1)[group])


def is_clustered(samples: Samples, cells: np.ndarray | None) -> bool:
    """Whether the map, between the samples, is much farther from them than they are from each other."""
    if samples.place.max() + 1 < 30:
        return False
    inside = np.empty((0, 2)) if cells is None else cells[within_hull(samples.coordinates, cells)]
    points = samples.coordinates[_first_of_each_place(samples)]
    tree = spatial.cKDTree(points, balanced_tree=False)
    map_gaps = tree.query(inside if len(inside) > 100 else places_among(points, _PROBES))[0]
    sample_gaps = tree.query(points[spread_sample(len(points), _PROBES)], 2)[0][:, 1]
    return bool(np.median(map_gaps) > _CLUSTERED_RATIO * np.median(sample_gaps))


def _first_of_each_place(samples: Samples) -> np.ndarray:
    return np.unique(samples.place, return_index=True)[1]


def spatial_folds(samples: Samples, count: int, seed: int, cells: np.ndarray | None) -> Folds:
    """k-fold nearest-neighbour distance matching (Linnenbrink and others, 2024).

    Samples are grouped at many scales and the groups dealt into folds. The division wins whose distances from test to
    training points are closest, by Wasserstein's measure, to those from the map's `cells` to the samples.
    """
    first = _first_of_each_place(samples)
    points, rng = samples.coordinates[first], np.random.default_rng(seed)
    tree = spatial.cKDTree(points, balanced_tree=False)
    map_gaps = tree.query(places_among(points, _PROBES) if cells is None or len(cells) == 0 else cells)[0]
    probes = spread_sample(len(points), _PROBES)
    judged = np.union1d(spread_sample(len(points), 20_000), probes)

    def test_gaps(number: np.ndarray) -> np.ndarray:
        checkpoint()
        gaps = []
        for fold in np.unique(number[probes]):
            training = spatial.cKDTree(points[judged[number[judged] != fold]], balanced_tree=False)
            gaps.append(training.query(points[probes[number[probes] == fold]])[0])
        return np.concatenate(gaps)

    best = random_folds(samples, count, seed).number[first]
    best_gaps = test_gaps(best)
    centres = _far_apart(points[judged], min(len(judged) // 2, _MOST_GROUPS), rng)
    for groups in np.unique(np.geomspace(min(count, len(centres)), len(centres), 24).astype(int)):
        number = _dealt(spatial.cKDTree(centres[:groups]).query(points)[1], count, rng)
        if np.bincount(number).max() > max(0.5, 1.3 / count) * len(points):
            continue
        gaps = test_gaps(number)
        if _wasserstein(gaps, map_gaps) < _wasserstein(best_gaps, map_gaps):
            best, best_gaps = number, gaps
    return Folds("spatial", best[samples.place], map_gaps, best_gaps, tree.query(points[probes], 2)[0][:, 1])


def _wasserstein(first: np.ndarray, second: np.ndarray) -> float:
    """The area between the two empirical distribution functions."""
    steps = np.sort(np.concatenate([first, second]))
    ours, theirs = (np.searchsorted(np.sort(item), steps[:-1], "right") / len(item) for item in (first, second))
    return float(np.abs(ours - theirs) @ np.diff(steps))


def _far_apart(points: np.ndarray, count: int, rng: np.random.Generator) -> np.ndarray:
    """Each next point is the farthest from those before, so any leading part covers the samples evenly."""
    axes = np.ascontiguousarray(points.T)
    chosen, gap = [int(rng.integers(len(points)))], np.full(len(points), np.inf)
    while len(chosen) < count:
        np.minimum(gap, np.square(axes - axes[:, chosen[-1], None]).sum(axis=0), out=gap)
        # The first of any near ties, so that rounding cannot decide on a regular grid.
        chosen.append(int(np.argmax(gap >= gap.max() * (1 - 1e-6))))
    return points[chosen]


def _dealt(group: np.ndarray, count: int, rng: np.random.Generator) -> np.ndarray:
    """Groups go to the emptiest fold, the largest first."""
    sizes = np.bincount(group)
    shuffled = rng.permutation(len(sizes))
    totals, fold_of = np.zeros(count), np.zeros(len(sizes), dtype=int)
    for index in shuffled[np.argsort(-sizes[shuffled], kind="stable")]:
        fold_of[index] = totals.argmin()
        totals[fold_of[index]] += sizes[index]
    return fold_of[group] + 1
