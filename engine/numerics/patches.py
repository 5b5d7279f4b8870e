"""Overlapping patches that let a method built for thousands of points map millions, without seams.

Space is halved until the nearest points to a box's centre reach well beyond the box. A patch uses those points and a
few from each of several coarser random levels, which carry the map across gaps. Where patches overlap, their results
are blended. Patches depend on the samples alone, so the map does not depend on its tiles.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..runtime.late import spatial
from ..runtime.progress import checkpoint, chunks
from .neighbours import SearchTree

_SEARCHED = 176
_REACH = 1.4
_MARGIN_SPACINGS = 2.8
_FEWEST = 96
_OVERLAP = 0.1
_COARSE_SHARES = (16, 64, 256, 1024)
_COARSE_POINTS = 24
_DEEPEST = 90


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
        self._root = 1.6 * float(np.abs(framed).max())
        self._grow(points.shape[1])

    def _framed(self, points: np.ndarray) -> np.ndarray:
        return (points - self._origin) @ self._frame

    def _grow(self, dimensions: int) -> None:
        """Level by level. Box `b` has its halves at `_first_child[b]` and the next, or -1 if it is a patch."""
        centres, half = np.zeros((1, dimensions)), np.full(dimensions, self._root)
        all_centres, all_halves, children, count = [], [], [], 0
        for depth in range(_DEEPEST + 1):
            reach = np.concatenate(
                [self._tree.query(centres[part], [_SEARCHED])[0][:, 0] for part in chunks(len(centres), 5000)]
            )
            # On the sphere the points lie on a surface, so only two of a box's sides count.
            splits = (reach < _REACH * np.linalg.norm(np.sort(half)[-2:])) & (depth < _DEEPEST)
            count += len(centres)
            all_centres.append(centres)
            all_halves.append(np.broadcast_to(half, centres.shape))
            children.append(np.where(splits, count + 2 * (np.cumsum(splits) - 1), -1))
            if not splits.any():
                break
            step = np.eye(dimensions)[depth % dimensions] * half / 2
            centres, half = (centres[splits, None] + np.array([-step, step])).reshape(-1, dimensions), half - step
        self._centres, self._halves, self._first_child = map(np.concatenate, (all_centres, all_halves, children))

    def around(self, points: np.ndarray) -> list[np.ndarray]:
        """The samples of the patches that hold these places."""
        return [share.samples for share in self.shares(points, blend=False)]

    def shares(self, targets: np.ndarray, blend: bool = True) -> Iterator[Share]:
        """Each target's weights sum to 1. Without `blend`, it belongs to one patch."""
        axes = np.ascontiguousarray(np.clip(self._framed(targets), -self._root, self._root).T)
        served = self._served(axes, _OVERLAP if blend else 0.0)
        weights, totals = [], np.zeros(len(targets))
        for box, index in served:
            weights.append(self._weights(box, axes[:, index]) if blend else np.ones(len(index)))
            totals[index] += weights[-1]
        for part in chunks(len(served), 500):
            members = self._members(np.array([box for box, _ in served[part]]))
            for own, (_, index), weight in zip(members, served[part], weights[part]):
                checkpoint()
                yield Share(own, index, weight / totals[index])

    def _members(self, boxes: np.ndarray) -> Iterator[np.ndarray]:
        centres = self._centres[boxes]
        distance, near = self._tree.query(centres, min(_SEARCHED, self._tree.n))
        beyond = np.maximum(np.abs(self._tree.data[near] - centres[:, None]) - self._halves[boxes, None], 0)
        gaps = np.einsum("bkd,bkd->bk", beyond, beyond)
        near, inside = np.take_along_axis(near, np.argsort(gaps, axis=1, kind="stable"), 1), (gaps == 0).sum(axis=1)
        counts = np.maximum((np.sqrt(inside) + 2 * _MARGIN_SPACINGS) ** 2, _FEWEST).astype(int)
        coarse = [level[tree.query(centres, _COARSE_POINTS)[1]] for level, tree in self._levels]
        # Among plenty of points the coarse levels add little; in a gap they are most of what there is.
        in_gaps = np.flatnonzero((inside < _COARSE_POINTS // 2) | (distance[:, 0] > 0.2 * distance[:, -1]))
        reaches = np.full(len(boxes), _COARSE_POINTS // 3)
        reaches[in_gaps], counts[in_gaps] = _COARSE_POINTS, _SEARCHED
        shores = dict(
            zip(in_gaps, self._shores(centres[in_gaps], np.linalg.norm(self._halves[boxes[in_gaps]], axis=1)))
        )
        for row, (count, reach) in enumerate(zip(counts, reaches)):
            parts = [near[row, :count], *(level[row, :reach] for level in coarse), shores.get(row, near[row, :0])]
            yield np.unique(np.concatenate(parts))

    def _shores(self, centres: np.ndarray, radii: np.ndarray) -> np.ndarray:
        """In a gap the nearest points all lie on one side of it, so these are sought in every direction."""
        steps = np.array([step for step in itertools.product((-1, 0, 1), repeat=centres.shape[1]) if any(step)])
        steps = np.vstack([multiple * steps / np.linalg.norm(steps, axis=1)[:, None] for multiple in (1.5, 3, 6)])
        found = self._tree.query(centres[:, None] + radii[:, None, None] * steps, 3)[1]
        return found.reshape(len(centres), 3 * len(steps))

    def _served(self, axes: np.ndarray, overlap: float) -> list[tuple[int, np.ndarray]]:
        served, waiting = [], [(0, 0, np.arange(axes.shape[1]))]
        while waiting:
            box, depth, index = waiting.pop()
            first, axis = int(self._first_child[box]), depth % len(axes)
            if first < 0:
                if overlap:
                    outside = (
                        np.abs(axes[:, index] - self._centres[box, :, None])
                        >= (1 + 2 * overlap) * self._halves[box, :, None]
                    )
                    index = index[~outside.any(axis=0)]
                if len(index):
                    served.append((box, index))
                continue
            offset, margin = axes[axis].take(index) - self._centres[box, axis], overlap * self._halves[box, axis]
            halves = (first, index[offset < margin]), (first + 1, index[offset >= -margin])
            waiting += [(child, depth + 1, part) for child, part in halves if len(part)]
        return served

    def _weights(self, box: int, axes: np.ndarray) -> np.ndarray:
        """1 inside the box, falling smoothly to 0 across a band on each edge."""
        inward = 1 + 2 * _OVERLAP - np.abs(axes - self._centres[box, :, None]) / self._halves[box, :, None]
        ramp = np.minimum(inward / (4 * _OVERLAP), 1.0)
        return np.asarray((ramp * ramp * (3 - 2 * ramp)).prod(axis=0))
