"""Points along Morton's (1966) curve, on which those of every cell of a quadtree or an octree follow one another."""

from __future__ import annotations

import numpy as np

from ..runtime import checkpoint


class Curve:
    """`order` sorts the points along the curve, and positions in every method refer to that order.

    A cell of level 0 holds all points, and each level halves its `side`, down to the level `deepest`.
    """

    def __init__(self, points: np.ndarray) -> None:
        self._dimensions = dimensions = points.shape[1]
        self.deepest = 60 // dimensions
        self.side = float(np.ptp(points, axis=0).max()) * (1 + 1e-9) or 1.0
        whole = ((points - points.min(axis=0)) / self.side * 2**self.deepest).astype(np.int64)
        bits = np.arange(10, dtype=np.int64)
        spaced = ((np.arange(1024)[:, None] >> bits) & 1) @ (1 << (dimensions * bits))
        codes = np.zeros(len(points), dtype=np.int64)
        for axis, column in enumerate(whole.T):
            checkpoint()
            for lowest in range(0, self.deepest, 10):
                codes |= spaced[(column >> lowest) & 1023] << (dimensions * lowest + axis)
        self.order = np.argsort(codes, kind="stable")
        self._codes = codes[self.order]

    def cells(self, positions: np.ndarray, level: int) -> np.ndarray:
        """A number for the cell of this level that holds each of the points at `positions`."""
        return np.asarray(self._codes[positions] >> (self._dimensions * (self.deepest - level)))

    def halvings(self) -> tuple[np.ndarray, np.ndarray, list[np.ndarray]]:
        """The binary tree of the cells, down to single points, with node 0 as its root.

        For each node, the first of its two children or -1, and its first point's position. Then the nodes by depth.
        """
        starts, stops, made = np.zeros(1, dtype=np.intp), np.full(1, len(self._codes)), 0
        children, positions, levels = [], [], []
        while len(starts):
            checkpoint()
            levels.append(np.arange(made, made := made + len(starts)))
            splits = stops - starts > 1
            children.append(np.where(splits, made + 2 * (np.cumsum(splits) - 1), -1))
            positions.append(starts)
            starts, stops = starts[splits], stops[splits]
            first, last = self._codes[starts], self._codes[stops - 1]
            bit = np.maximum(np.searchsorted(1 << np.arange(62, dtype=np.int64), first ^ last, "right") - 1, 0)
            middles = np.where(first == last, (starts + stops) // 2, np.searchsorted(self._codes, last >> bit << bit))
            starts, stops = np.column_stack([starts, middles]).ravel(), np.column_stack([middles, stops]).ravel()
        return np.concatenate(children), np.concatenate(positions), levels

    def coarse_to_fine(self) -> np.ndarray:
        """The positions in an order whose every beginning covers the occupied area evenly, however the points crowd."""
        rng = np.random.default_rng(0)
        count = len(self._codes)
        lots, levels, open_ = rng.permutation(count), np.full(count, self.deepest + 1), np.arange(count)
        for level in range(self.deepest + 1):
            checkpoint()
            starts, sizes = runs(self.cells(open_, level))
            # A cell's winner also wins each smaller cell that it lies in.
            winners = open_[lots[open_] == np.repeat(np.minimum.reduceat(lots[open_], starts), sizes)]
            levels[winners] = np.minimum(levels[winners], level)
            if not len(open_ := open_[np.repeat(sizes > 1, sizes)]):
                break
        return np.argsort(levels * count + rng.permutation(count))


def runs(keys: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Where each run of equal keys starts, and its length."""
    starts = np.flatnonzero(np.r_[True, keys[1:] != keys[:-1]])
    return starts, np.diff(np.r_[starts, len(keys)])
