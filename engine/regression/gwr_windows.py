"""The moving windows of geographically weighted regression."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..numerics.linear import squared_distances
from ..numerics.neighbours import SearchTree
from ..runtime.progress import chunks

KERNELS = ("bisquare", "gaussian")
# Beyond this many bandwidths a Gaussian weight is below 1e-8.
_GAUSSIAN_SUPPORT = 6.1
_GROUP = 512
_FEW = 300
_ENTRIES = 250_000


class Group(NamedTuple):
    """Targets that lie close together, the samples that their windows can hold, and the squared distances."""

    targets: np.ndarray
    samples: np.ndarray
    squares: np.ndarray


@dataclass(frozen=True)
class Window:
    """An adaptive `bandwidth` is a count of points. A fixed window widens, where it must, to hold `fewest`."""

    kernel: str
    is_adaptive: bool
    bandwidth: float
    fewest: int

    @property
    def rank(self) -> int:
        """Which nearest point, counting from 1, sets the width of an adaptive window or the least of a fixed one."""
        return int(self.bandwidth) if self.is_adaptive else self.fewest

    @property
    def least_count(self) -> int:
        """The smallest adaptive bandwidth. A Gaussian window also weighs the points beyond it, so it needs fewer."""
        return self.fewest if self.kernel == "bisquare" else 2

    def support(self, ranked_distance: float) -> float:
        """How far weights extend, where the point at `rank` is at most this far away."""
        width = ranked_distance if self.is_adaptive else max(ranked_distance, self.bandwidth)
        return 1.001 * width * (_GAUSSIAN_SUPPORT if self.kernel == "gaussian" else 1.0)

    def groups(self, tree: SearchTree, targets: np.ndarray, index: np.ndarray | None = None) -> Iterator[Group]:
        """The targets, or those in `index`, halved until each part is few and no wider than its windows."""
        index = np.arange(len(targets)) if index is None else index
        places = targets[index]
        centre = places.mean(axis=0)
        radius = float(np.linalg.norm(places - centre, axis=1).max())
        ranked = float(tree.query(centre, [self.rank])[0][0])
        if len(index) > _GROUP or (len(index) > 1 and tree.n > _FEW and radius > self.support(ranked)):
            for half in np.array_split(index[np.argsort(places[:, np.ptp(places, axis=0).argmax()])], 2):
                yield from self.groups(tree, targets, half)
            return
        support = radius + self.support(ranked + radius)
        if tree.n <= _FEW or support > np.linalg.norm(np.maximum(tree.maxes - centre, centre - tree.mins)):
            near = np.arange(tree.n)
        else:
            near = np.array(tree.query_ball_point(centre, support, return_sorted=True))
        for part in chunks(len(index), _ENTRIES // len(near)):
            yield Group(index[part], near, np.maximum(squared_distances(places[part], tree.points[near]), 0))

    def weights(self, squares: np.ndarray, ranked: np.ndarray | None = None) -> np.ndarray:
        """Relative to the nearest point's, which changes no estimate. `ranked` are the squares, sorted."""
        if ranked is None:
            nearest, farthest = squares.min(axis=1, keepdims=True), squares.max(axis=1, keepdims=True)
        else:
            nearest, farthest = ranked[:, :1], ranked[:, -1:]
        if self.is_adaptive or self.kernel == "bisquare":
            ranked = np.partition(squares, self.rank - 1, axis=1) if ranked is None else ranked
            # The margin keeps a window from being empty when its points are all equally far.
            width = ranked[:, self.rank - 1 : self.rank] * (1 + 1e-9) + 1e-12 * farthest + 1e-300
            width = width if self.is_adaptive else np.maximum(width, self.bandwidth**2)
        else:
            width = np.array(self.bandwidth**2)
        if self.kernel == "gaussian":
            scaled = (squares - nearest) * (-0.5 / width)
            return np.exp(np.maximum(scaled, -300.0, out=scaled), out=scaled)
        scaled = width - squares
        np.maximum(scaled, 0.0, out=scaled)
        scaled *= 1 / (width - nearest)
        return np.square(scaled, out=scaled)


class Products:
    """Products of the design's columns and the values, so that one matrix product gives many local regressions."""

    def __init__(self, design: np.ndarray, values: np.ndarray) -> None:
        self._columns = np.column_stack([design, values])
        self._first, self._second = np.triu_indices(self._columns.shape[1])
        self._position = np.empty((self._columns.shape[1],) * 2, dtype=np.intp)
        pairs = np.arange(len(self._first))
        self._position[self._first, self._second] = self._position[self._second, self._first] = pairs

    def of(self, samples: np.ndarray) -> np.ndarray:
        """A row for each of these positions in the samples, with the product of every pair of columns."""
        columns = self._columns[samples]
        return columns[:, self._first] * columns[:, self._second]

    def unpacked(self, sums: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """X'WX and X'Wy from weighted sums of the products."""
        gram = sums[:, self._position]
        return gram[:, :-1, :-1], gram[:, :-1, -1]
