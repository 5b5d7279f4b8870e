"""Which samples a target may use."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..runtime import require, tr, tr_later, warning
from ..runtime.late import spatial

TOO_FEW_NEIGHBOURS = warning(
    "too-few-neighbours",
    tr_later("no-data, because too few samples lie within the radius. Raise it, or lower the minimum."),
)


class SearchTree:
    """A k-d tree in which ties between equally far points are always decided the same way.

    It holds the points moved by a few units of rounding, each in its own fixed direction; `points` are the true ones.
    """

    def __init__(self, points: np.ndarray) -> None:
        nudge = 64 * np.spacing(np.abs(points).max()) * np.random.default_rng(0).uniform(-1, 1, points.shape)
        tree = spatial.cKDTree(points + nudge, balanced_tree=False)
        self.points, self.n, self.data = points, len(points), tree.data
        self.mins, self.maxes = tree.mins, tree.maxes
        self.query, self.query_ball_point = tree.query, tree.query_ball_point

    @cached_property
    def _eastings(self) -> np.ndarray:
        return np.sort(self.points[:, 0])

    def coincident(self, targets: np.ndarray, tolerance: float) -> tuple[np.ndarray, np.ndarray]:
        """The targets that lie on a point, and those points. Comparing x first spares most targets a search."""
        after = self._eastings.take(np.searchsorted(self._eastings, targets[:, 0] - tolerance), mode="clip")
        maybe = np.flatnonzero(np.abs(after - targets[:, 0]) <= tolerance)
        distance, nearest = self.query(targets[maybe], distance_upper_bound=tolerance)
        return maybe[np.isfinite(distance)], nearest[np.isfinite(distance)]

    def around(self, targets: np.ndarray, count: int, most: int) -> np.ndarray:
        """At `most` so many of the targets' `count` nearest points: each one's nearest, then its second, and so on."""
        near = self.query(targets, min(count, self.n))[1].reshape(len(targets), -1)
        points, first = np.unique(near.T, return_index=True)
        return points[np.argsort(first)[:most]]

    def __reduce__(self) -> tuple[type, tuple[np.ndarray]]:
        return SearchTree, (self.points,)


@dataclass(frozen=True)
class Neighbourhood:
    """The `count` nearest samples within `radius`, and no result with fewer than `minimum`. 0 means no limit."""

    count: int = 0
    radius: float = 0.0
    minimum: int = 0

    def __post_init__(self) -> None:
        require(min(self.count, self.radius, self.minimum) >= 0, tr("Neighbours and radius cannot be negative."))
        text = tr("The minimum number of neighbours, {minimum}, is above their number, {count}. Lower it.")
        require(not self.count or self.minimum <= self.count, text.format(minimum=self.minimum, count=self.count))

    def describe(self, length: Callable[[float], str]) -> str:
        """In words. `length` writes a distance with its unit."""
        points = tr("the {count} nearest points").format(count=self.count) if self.count else tr("all points")
        return (
            tr("{points} within {length}").format(points=points, length=length(self.radius)) if self.radius else points
        )

    def most(self, tree: SearchTree, targets: np.ndarray, skip: int = 0) -> int:
        """An upper limit on the number of neighbours that any of the targets has."""
        if self.count or not self.radius:
            return int(min(self.count or tree.n, tree.n - skip))
        return max(1, int(tree.query_ball_point(targets, self.radius * (1 + 1e-9), return_length=True).max()) - skip)

    def search(
        self, tree: SearchTree, targets: np.ndarray, most: int, own: np.ndarray | None = None
    ) -> tuple[np.ndarray, np.ndarray]:
        """Distances, infinite for an unfilled slot, and positions. `own` are samples that the targets may not use."""
        limit = self.radius * (1 + 1e-9) if self.radius else np.inf
        distance, index = tree.query(targets, most if own is None else most + 1, distance_upper_bound=limit)
        distance, index = distance.reshape(len(targets), -1), index.reshape(len(targets), -1)
        if own is not None:
            others = np.argsort(index == own[:, None], axis=1, kind="stable")[:, :-1]
            distance, index = np.take_along_axis(distance, others, 1), np.take_along_axis(index, others, 1)
        return distance, np.minimum(index, tree.n - 1)

    def is_met(self, distance: np.ndarray) -> np.ndarray:
        """Which targets have enough neighbours, given the `distance` that `search` returned."""
        return np.asarray(np.isfinite(distance).sum(axis=1) >= max(1, self.minimum))
