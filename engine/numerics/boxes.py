"""Overlapping boxes that are small where points crowd, and weights that blend smoothly from one to the next."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..runtime import checkpoint
from ..runtime.progress import chunks
from .curve import runs
from .neighbours import SearchTree

OVERLAP = 0.1
_NEARBY = 1.4
_DEEPEST = 90
_FAR_OUT = 3


class Cover(NamedTuple):
    """An entry for each box that serves a target, with each box's together. A target's weights sum to 1."""

    boxes: np.ndarray
    targets: np.ndarray
    weights: np.ndarray


class Boxes:
    """A cube around the origin, halved until the `count` points nearest to a box's centre reach well beyond the box.

    `farthest` is the largest coordinate of any sample. The boxes depend on the points alone,
    so a map made in them does not depend on its tiles.
    """

    def __init__(self, tree: SearchTree, count: int, farthest: float) -> None:
        dimensions, self._root = tree.data.shape[1], 1.6 * farthest
        centres, half = np.zeros((1, dimensions)), np.full(dimensions, self._root)
        all_centres, all_halves, children, made = [], [], [], 0
        for depth in range(_DEEPEST + 1):
            nearby = np.concatenate(
                [tree.query(centres[part], [count])[0][:, 0] for part in chunks(len(centres), 5000)]
            )
            # On the sphere the points lie on a surface, so only two of a box's sides count.
            splits = (nearby < _NEARBY * np.linalg.norm(np.sort(half)[-2:])) & (depth < _DEEPEST)
            made += len(centres)
            all_centres.append(centres)
            all_halves.append(np.broadcast_to(half, centres.shape))
            children.append(np.where(splits, made + 2 * (np.cumsum(splits) - 1), -1))
            if not splits.any():
                break
            step = np.eye(dimensions)[depth % dimensions] * half / 2
            centres, half = (centres[splits, None] + np.array([-step, step])).reshape(-1, dimensions), half - step
        # Box `b` has its halves at `_first_child[b]` and the next, or -1 if it is not divided.
        self.centres, self.halves, self._first_child = map(np.concatenate, (all_centres, all_halves, children))
        # The largest halves of the undivided boxes within each, which limit how far they reach beyond it.
        self._widest = self.halves.copy()
        for level in reversed(np.split(np.arange(made), np.cumsum([len(level) for level in children])[:-1])):
            divided = level[self._first_child[level] >= 0]
            first = self._first_child[divided]
            self._widest[divided] = np.maximum(self._widest[first], self._widest[first + 1])

    def places(self, boxes: np.ndarray, within: np.ndarray) -> np.ndarray:
        """Places in each box, given from -1 to 1 on each axis.

        An outermost box also serves all that lies beyond it, so places on its outer side are moved far out.
        """
        places = self.centres[boxes, None] + self.halves[boxes, None] * within
        return np.where(np.abs(places) > (1 - 1e-9) * self._root, _FAR_OUT * places, places)

    def cover(self, targets: np.ndarray, blend: bool = True) -> Cover:
        """The boxes that serve the targets. Without `blend`, each has one."""
        axes = np.ascontiguousarray(np.clip(targets, -self._root, self._root).T)
        boxes, index = self._reached(axes, OVERLAP if blend else 0.0)
        weights, (starts, counts) = np.ones(len(index)), runs(boxes)
        for axis, along in enumerate(axes if blend and len(index) else ()):
            # 1 inside the box, falling smoothly to 0 across a band on each edge.
            outward = np.abs(along.take(index) - self.centres[boxes[starts], axis].repeat(counts))
            outward /= self.halves[boxes[starts], axis].repeat(counts)
            ramp = np.clip((1 + 2 * OVERLAP - outward) / (4 * OVERLAP), 0.0, 1.0)
            weights *= ramp * ramp * (3 - 2 * ramp)
        kept = np.flatnonzero(weights)
        boxes, index, weights = boxes.take(kept), index.take(kept), weights.take(kept)
        return Cover(boxes, index, weights / np.bincount(index, weights).take(index))

    def _reached(self, axes: np.ndarray, overlap: float) -> tuple[np.ndarray, np.ndarray]:
        """Targets go down a level at a time, each in its box's turn. One that is near a division goes both ways."""
        boxes, counts, index = np.zeros(1, dtype=np.intp), np.array([axes.shape[1]]), np.arange(axes.shape[1])
        ended = [(boxes[:0], index[:0])]
        for depth in range(_DEEPEST + 1):
            checkpoint()
            if not (goes_on := (self._first_child[boxes] >= 0) & (counts > 0))[counts > 0].all():
                is_going = goes_on.repeat(counts)
                ended.append((boxes[~goes_on].repeat(counts[~goes_on]), index[~is_going]))
                index = index[is_going]
            if not len(index):
                break
            boxes, counts, axis = boxes[goes_on], counts[goes_on], depth % len(axes)
            offset = axes[axis].take(index) - self.centres[boxes, axis].repeat(counts)
            margin, ends = (2 * overlap * self._widest[boxes, axis]).repeat(counts), np.r_[0, np.cumsum(counts)]
            sides = np.flatnonzero(offset < margin), np.flatnonzero(offset >= -margin)
            boxes = np.concatenate([self._first_child[boxes], self._first_child[boxes] + 1])
            counts = np.concatenate([np.diff(np.searchsorted(side, ends)) for side in sides])
            index = index.take(np.concatenate(sides))
        return np.concatenate([boxes for boxes, _ in ended]), np.concatenate([index for _, index in ended])
