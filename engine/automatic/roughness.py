"""How large the errors are around each place, as a factor that is smooth everywhere and 1 far from the samples.

It is a kernel average on a lattice. Each bandwidth's is shrunk toward that of the next wider, so the detail suits the
density of the samples.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator

import numpy as np

from ..runtime.late import sparse

# As shares of the samples' longest side.
_MARGIN, _WIDEST = 0.35, 1 / 5
# Of the usual density of samples, that below which the factor fades to 1.
_SPARSE = 0.1
# By the number of coordinates, which is three on the sphere.
_MOST_NODES = {2: 200, 3: 40}


class Lattice:
    """Equally spaced nodes over the `points` and a margin."""

    def __init__(self, points: np.ndarray) -> None:
        low, high = points.min(axis=0), points.max(axis=0)
        self._side, nodes = float((high - low).max()), min(max(5 * np.sqrt(len(points)), 60), _MOST_NODES[len(low)])
        self._step = self._side * (1 + 2 * _MARGIN) / nodes
        self._shape = np.ceil((high - low + 2 * _MARGIN * self._side) / self._step).astype(np.intp) + 1
        self._origin = (low + high - self._step * (self._shape - 1)) / 2

    def _located(self, places: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        steps = np.clip((places - self._origin) / self._step, 0, self._shape - 1 - 1e-9)
        return steps.astype(np.intp), steps % 1

    def reader(self, places: np.ndarray) -> sparse.csr_matrix:
        """The matrix that interpolates linearly from the nodes to the places."""
        corner, beyond = self._located(places)
        shifts = np.array(list(itertools.product((0, 1), repeat=len(self._shape))))
        first, onward = (np.ravel_multi_index(tuple(own.T), tuple(self._shape)) for own in (corner, shifts))
        nodes = np.add.outer(first, onward)
        weights = np.prod([np.column_stack([1 - own, own])[:, shift] for own, shift in zip(beyond.T, shifts.T)], axis=0)
        starts = np.arange(len(places) + 1) * len(shifts)
        return sparse.csr_matrix((weights.ravel(), nodes.ravel(), starts), (len(places), int(self._shape.prod())))

    def bandwidths(self) -> Iterator[float]:
        """From the widest, halving as far as the nodes can follow."""
        width = _WIDEST * self._side
        while width >= self._step:
            yield width
            width /= 2

    def blurred(self, at_nodes: np.ndarray, width: float) -> np.ndarray:
        """Sums of each column under a Gaussian kernel whose peak is 1."""
        table = at_nodes.reshape(*self._shape, -1)
        for count in self._shape:
            along = np.arange(count) * self._step / width
            # Each turn takes the first axis and makes it the last.
            table = np.tensordot(table, np.exp(-np.minimum((along[:, None] - along) ** 2, 100) / 2), (0, 0))
        return table.reshape(at_nodes.shape[1], -1).T

    def own_weights(self, places: np.ndarray, width: float) -> np.ndarray:
        """What a value at each place adds to its own blurred sum."""
        beyond, next_node = self._located(places)[1], np.exp(-((self._step / width) ** 2) / 2)
        return np.asarray(np.prod(1 - 2 * beyond * (1 - beyond) * (1 - next_node), axis=1))


class Roughness:
    """Of `z_scores` at `places`, which have a column for each model and average 1.

    Each error counts as `worth` samples, and the wider bandwidth's estimate as `prior` samples. An error in a hole of
    some radius says nothing on the scale of much narrower bandwidths.
    """

    def __init__(
        self,
        lattice: Lattice,
        places: np.ndarray,
        z_scores: np.ndarray,
        worth: np.ndarray,
        radii: np.ndarray,
        prior: float,
    ) -> None:
        self._lattice, self._prior, self._places = lattice, prior, places
        self._own = worth[:, None] * np.column_stack([np.ones(len(places)), z_scores])
        to_nodes = lattice.reader(places).T
        self._sums = {
            width: lattice.blurred(to_nodes @ (self._own * (radii < 4 * width)[:, None]), width)
            for width in lattice.bandwidths()
        }

    def _shrunk(self, sums: Iterator[np.ndarray]) -> np.ndarray:
        factor = np.ones((1, 1))
        for own in sums:
            factor = (own[:, 1:] + self._prior * factor) / (own[:, :1] + self._prior)
        return factor

    def at_nodes(self) -> np.ndarray:
        """The factor for each node and model."""
        # The second bandwidth's count has all but vanished at the lattice's edge.
        density = list(self._sums.values())[1][:, :1]
        usual = float((density**2).sum() / (density.sum() or 1.0)) or 1.0
        is_sampled = np.tanh(density / (_SPARSE * usual)) ** 2
        return np.asarray(1 + (self._shrunk(iter(self._sums.values())) - 1) * is_sampled)

    def held_out(self, index: np.ndarray, radii: np.ndarray) -> np.ndarray:
        """The factors at some of its own places, without their errors or the detail within holes of these radii."""
        places = self._places[index]
        reader = self._lattice.reader(places)

        def sums() -> Iterator[np.ndarray]:
            for width, at_nodes in self._sums.items():
                others = reader @ at_nodes - self._lattice.own_weights(places, width)[:, None] * self._own[index]
                yield np.maximum(others, 0) * (radii < 2 * width)[:, None]

        return self._shrunk(sums())
