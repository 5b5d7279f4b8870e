"""Tests that are as hard as a map's cells: samples left out alone, and within holes of every size.

A cell far from the samples is like a sample with all around it removed (buffered validation; Le Rest and others, 2014).
"""

from __future__ import annotations

import numpy as np

from ..data.samples import Samples
from ..numerics.linear import spread_sample
from ..runtime import checkpoint
from ..runtime.late import spatial
from ..variograms.held_out import HeldOut

_MOST_CLOSE, _MOST_IN_HOLES, _HOLES_PER_SAMPLE = 3000, 1500, 5
_NEIGHBOURS = 32
# The next point on a pass shares its errors, and is far nearer than the cells between passes.
_WITH_THEIR_PASS = 0.75
# The widest hole's radius, as a share of the samples' diameter.
_WIDEST = 1 / 3
# A tested sample lies up to this share of the radius from its hole's centre.
_OFF_CENTRE = 0.8
_THINNING, _ASKED = 4, 24


class Holes(HeldOut):
    """The tests. Those that `are_close` test a sample each, left out alone or, on tracks, mostly with its pass.

    `radii` say how much around each is missing. A hole takes the tested sample's whole pass too. Of more than
    `most` samples, only so many take part.
    """

    def __init__(self, every: Samples, most: int | None = None) -> None:
        pool = spread_sample(len(every), most or len(every))
        samples = every.take(pool) if len(pool) < len(every) else every
        points, count, rng = samples.coordinates, len(samples), np.random.default_rng(0)
        tree, size = spatial.cKDTree(points, balanced_tree=False), min(_NEIGHBOURS, count - 1)
        close = np.sort(spread_sample(count, _MOST_CLOSE))
        apart, nearest = (found[:, 1:] for found in tree.query(points[close], size + 1))
        gaps = np.zeros(len(close))
        if samples.tracks is not None:
            with_pass = np.flatnonzero(rng.uniform(size=len(close)) < _WITH_THEIR_PASS)
            around = _around_holes(samples, tree, close[with_pass], gaps[with_pass], size, rng)
            is_usable = _are_enough(around, count)
            nearest[with_pass[is_usable]], gaps[with_pass[is_usable]] = around[is_usable], samples.tracks.swath

        widest, tests = _WIDEST * samples.diameter, min(_MOST_IN_HOLES, _HOLES_PER_SAMPLE * count)
        narrowest = min(float(np.median(apart[:, min(1, size - 1)])), widest / 3)
        rows, radii = np.resize(rng.permutation(close), tests), rng.permutation(np.geomspace(narrowest, widest, tests))
        around = _around_holes(samples, tree, rows, radii, size, rng)
        is_usable = _are_enough(around, count)
        neighbours = np.r_[pool, -1][np.vstack([nearest, around[is_usable]])]
        super().__init__(every.coordinates, pool[np.r_[close, rows[is_usable]]], neighbours)
        self.radii = np.r_[gaps, np.maximum(radii[is_usable], gaps.max())]
        self.are_close = np.arange(len(self.rows)) < len(close)


def _are_enough(neighbours: np.ndarray, count: int) -> np.ndarray:
    return np.asarray((neighbours >= 0).sum(axis=1) >= min(neighbours.shape[1], count // 2) / 2)


def _around_holes(
    samples: Samples, tree: spatial.cKDTree, rows: np.ndarray, radii: np.ndarray, size: int, rng: np.random.Generator
) -> np.ndarray:
    """For each test, `size` samples beyond its hole: the nearest, and ever sparser ones farther off.

    The nearest alone would all lie on one side. The sparser ones are the nearest of ever thinner subsamples.
    """
    points, directions = samples.coordinates, rng.normal(size=(len(rows), samples.coordinates.shape[1]))
    outward = radii[:, None] * directions / np.linalg.norm(directions, axis=1, keepdims=True)
    centres = points[rows] - rng.uniform(0, _OFF_CENTRE, (len(rows), 1)) * outward
    candidates, turns, kept, order = [], [], np.arange(len(points)), rng.permutation(len(points))
    while True:
        checkpoint()
        for probes in (points[rows], centres + outward):
            near = kept[tree.query(probes, min(_ASKED, len(kept)))[1]]
            is_beyond = np.linalg.norm(points[near] - centres[:, None], axis=2) > radii[:, None]
            if samples.tracks is not None:
                is_beyond &= samples.tracks.number[near] != samples.tracks.number[rows, None]
            candidates.append(np.where(is_beyond, near, -1))
            turns.append(np.where(is_beyond, np.cumsum(is_beyond, axis=1), np.inf))
        if len(kept) <= _ASKED:
            return _first_distinct(np.hstack(candidates), np.hstack(turns), size)
        kept = order[: max(len(kept) // _THINNING, _ASKED)]
        tree = spatial.cKDTree(points[kept], balanced_tree=False)


def _first_distinct(candidates: np.ndarray, turns: np.ndarray, size: int) -> np.ndarray:
    """In each row, the `size` different candidates whose turns come first; -1 if they run out."""
    order = np.lexsort((turns, candidates))
    candidates, turns = (np.take_along_axis(table, order, 1) for table in (candidates, turns))
    is_repeat = np.diff(candidates, axis=1, prepend=-1) == 0
    candidates[is_repeat], turns[is_repeat] = -1, np.inf
    return np.take_along_axis(candidates, np.argsort(turns, axis=1, kind="stable")[:, :size], 1)
