"""Overlapping patches that let a method built for thousands of points map millions.

A patch is a box with the points nearest to it, and a few from each of several coarser random levels, which carry the
map across gaps. Blended patches have no steps, but they differ a little, and that can show in a map of slope.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..runtime import checkpoint
from ..runtime.late import spatial
from ..runtime.progress import chunks
from .boxes import Boxes
from .curve import runs
from .neighbours import SearchTree

_SEARCHED = 176
_MARGIN_SPACINGS = 2.8
_FEWEST = 96
_COARSE_SHARES = (16, 64, 256, 1024)
_COARSE_POINTS = 24


class Share(NamedTuple):
    """A patch's samples, the targets that it serves and its part in each."""

    samples: np.ndarray
    targets: np.ndarray
    weights: np.ndarray


class Patches:
    """`frame` takes coordinates to the space in which nearness is judged."""

    def __init__(self, points: np.ndarray, frame: np.ndarray | None = None) -> None:
        self._origin = (points.min(axis=0) + points.max(axis=0)) / 2
        self._frame = np.eye(points.shape[1]) if frame is None else frame
        framed = self._framed(points)
        self._tree = SearchTree(framed)
        order = np.random.default_rng(0).permutation(len(points))
        levels = [order[: len(order) // share] for share in _COARSE_SHARES if len(order) // share >= _COARSE_POINTS]
        self._levels = [(level, spatial.cKDTree(self._tree.data[level])) for level in levels]
        self._boxes = Boxes(self._tree, _SEARCHED, float(np.abs(framed).max()))

    def _framed(self, points: np.ndarray) -> np.ndarray:
        return (points - self._origin) @ self._frame

    def around(self, points: np.ndarray) -> list[np.ndarray]:
        """The samples of the patches that hold these places."""
        return [share.samples for share in self.shares(points, blend=False)]

    def shares(self, targets: np.ndarray, blend: bool = True) -> Iterator[Share]:
        """Each target's weights sum to 1. Without `blend`, it belongs to one patch."""
        if not len(targets):
            return
        cover = self._boxes.cover(self._framed(targets), blend)
        starts, counts = runs(cover.boxes)
        for part in chunks(len(starts), 500):
            for own, start, count in zip(self._members(cover.boxes[starts[part]]), starts[part], counts[part]):
                checkpoint()
                yield Share(own, cover.targets[start : start + count], cover.weights[start : start + count])

    def _members(self, boxes: np.ndarray) -> Iterator[np.ndarray]:
        centres, halves = self._boxes.centres[boxes], self._boxes.halves[boxes]
        distance, near = self._tree.query(centres, min(_SEARCHED, self._tree.n))
        beyond = np.maximum(np.abs(self._tree.data[near] - centres[:, None]) - halves[:, None], 0)
        gaps = np.einsum("bkd,bkd->bk", beyond, beyond)
        near, inside = np.take_along_axis(near, np.argsort(gaps, axis=1, kind="stable"), 1), (gaps == 0).sum(axis=1)
        counts = np.maximum((np.sqrt(inside) + 2 * _MARGIN_SPACINGS) ** 2, _FEWEST).astype(int)
        coarse = [level[tree.query(centres, _COARSE_POINTS)[1]] for level, tree in self._levels]
        # Among plenty of points the coarse levels add little; in a gap they are most of what there is.
        in_gaps = np.flatnonzero((inside < _COARSE_POINTS // 2) | (distance[:, 0] > 0.2 * distance[:, -1]))
        each_taken = np.full(len(boxes), _COARSE_POINTS // 3)
        each_taken[in_gaps], counts[in_gaps] = _COARSE_POINTS, _SEARCHED
        shores = dict(zip(in_gaps, self._shores(centres[in_gaps], np.linalg.norm(halves[in_gaps], axis=1))))
        for row, (count, taken) in enumerate(zip(counts, each_taken)):
            parts = [near[row, :count], *(level[row, :taken] for level in coarse), shores.get(row, near[row, :0])]
            yield np.unique(np.concatenate(parts))

    def _shores(self, centres: np.ndarray, radii: np.ndarray) -> np.ndarray:
        """In a gap the nearest points all lie on one side of it, so these are sought in every direction."""
        steps = np.array([step for step in itertools.product((-1, 0, 1), repeat=centres.shape[1]) if any(step)])
        steps = np.vstack([multiple * steps / np.linalg.norm(steps, axis=1)[:, None] for multiple in (1.5, 3, 6)])
        found = self._tree.query(centres[:, None] + radii[:, None, None] * steps, 3)[1]
        return found.reshape(len(centres), 3 * len(steps))
