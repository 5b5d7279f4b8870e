"""Sums of a smooth radial kernel over points, by FFT on a regular mesh (Essmann and others, 1995).

Each point's weight is spread over the nearest nodes by a B-spline, the nodes are convolved with the kernel, and the
same spline reads the result anywhere. What it reads has four continuous derivatives, so no mesh shows in a hillshade.
"""

from __future__ import annotations

import itertools
import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from functools import reduce

import numpy as np

from ..runtime.late import fft, sparse
from ..runtime.progress import chunks

Radial = Callable[[np.ndarray], np.ndarray]

ORDER = 6
# The quintic B-spline's six pieces, as polynomials in the position within a step, from the constant term up.
_PIECES = (
    np.array(
        [
            [1, 26, 66, 26, 1, 0],
            [-5, -50, 0, 50, 5, 0],
            [10, 20, -60, 20, 10, 0],
            [-10, 20, 0, -20, 10, 0],
            [5, -20, 30, -20, 5, 0],
            [-1, 5, -10, 10, -5, 1],
        ]
    )
    / 120
)
# The kernel has a crease where its periodic copies meet, and the spline feels it for this many nodes.
_CREASE = 12
_ENTRIES_AT_ONCE, _TRANSFORMED_AT_ONCE = 200_000, 40_000


class Mesh(ABC):
    """Evenly spaced nodes in an array of this `shape`, whose last axes are those of space."""

    shape: tuple[int, ...]
    # How many nodes one convolution transforms.
    cost: int

    @abstractmethod
    def holds(self, points: np.ndarray) -> np.ndarray:
        """Which of the points lie where the mesh can be read."""

    @abstractmethod
    def convolved(self, charges: np.ndarray) -> np.ndarray:
        """The field at the nodes, from the weights that were spread over them. Both are flat."""

    @abstractmethod
    def _located(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The flat position of each point's first node, and how far along its step the point is on each axis."""

    def stencils(self, points: np.ndarray) -> sparse.csr_matrix:
        """A row for each point, which reads a field there. Its transpose spreads weights."""
        dimensions = points.shape[1]
        offsets = np.ravel_multi_index(tuple(np.indices((ORDER,) * dimensions)), self.shape[-dimensions:]).ravel()
        shares = np.empty((len(points), len(offsets)))
        nodes = np.empty(shares.shape, dtype=np.int32)
        for part in chunks(len(points), _ENTRIES_AT_ONCE // len(offsets)):
            first, within = self._located(points[part])
            np.add(first.astype(np.int32)[:, None], offsets.astype(np.int32), out=nodes[part])
            by_axis = [_PIECES.T @ _powers(along) for along in within.T]
            shares[part] = reduce(lambda a, b: (a[:, None] * b).reshape(-1, len(first)), by_axis).T
        starts = np.arange(len(points) + 1) * len(offsets)
        return sparse.csr_matrix((shares.ravel(), nodes.ravel(), starts), (len(points), math.prod(self.shape)))

    def field(self, points: np.ndarray, weights: np.ndarray) -> np.ndarray:
        """The field at the nodes, from weighted points."""
        charges = np.zeros(math.prod(self.shape))
        for part in chunks(len(points), max(_ENTRIES_AT_ONCE, len(charges)) // ORDER ** points.shape[1]):
            charges += self.stencils(points[part]).T @ weights[part]
        return self.convolved(charges)

    def read(self, field: np.ndarray, targets: np.ndarray) -> np.ndarray:
        """The `field` at targets that the mesh holds."""
        values = np.empty(len(targets))
        for part in chunks(len(targets), _ENTRIES_AT_ONCE // ORDER ** targets.shape[1]):
            values[part] = self.stencils(targets[part]) @ field
        return values


def _powers(values: np.ndarray) -> np.ndarray:
    powers = np.ones((ORDER, len(values)))
    for degree in range(1, ORDER):
        np.multiply(powers[degree - 1], values, out=powers[degree])
    return powers


def _spectrum(kernel: Radial, step: float, periods: Sequence[int]) -> np.ndarray:
    """The kernel's transform, divided by the spline's twice over, so that the sums are exact between nodes."""
    halves = np.ix_(*(np.arange(period // 2 + 1) * step for period in periods))
    corner = np.sqrt(reduce(np.add, (half**2 for half in halves)))
    for part in chunks(len(corner), _ENTRIES_AT_ONCE // corner[0].size):
        corner[part] = kernel(corner[part])
    # The kernel is even, so one corner of it determines the transform.
    corner = fft.dctn(corner, type=1, overwrite_x=True)
    for angle in np.ix_(*(2 * np.pi * np.arange(period // 2 + 1) / period for period in periods)):
        corner /= ((66 + 52 * np.cos(angle) + 2 * np.cos(2 * angle)) / 120) ** 2
    folded = [np.minimum(np.arange(period), period - np.arange(period)) for period in periods[:-1]]
    return np.asarray(corner[np.ix_(*folded)])


def _period(nodes: int) -> int:
    return 2 * int(fft.next_fast_len(-(-nodes // 2), True))


class WholeMesh(Mesh):
    """One mesh over the box from `low` to `high`. The `kernel` is 0 beyond its `support`."""

    def __init__(self, kernel: Radial, support: float, low: np.ndarray, high: np.ndarray, step: float) -> None:
        self._step, self._low, self._high = step, low, high
        self.shape = tuple(int(side / step) + ORDER for side in high - low)
        self._periods = [_period(nodes + int(min(nodes, support / step)) + _CREASE) for nodes in self.shape]
        self.cost = math.prod(self._periods)
        self._spectrum = np.ascontiguousarray(np.moveaxis(_spectrum(kernel, step, self._periods), -1, 0))

    def holds(self, points: np.ndarray) -> np.ndarray:
        """Which of the points lie in the box."""
        return np.asarray(((points >= self._low) & (points <= self._high)).all(axis=1))

    def _located(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        position = (points - self._low) / self._step
        first = position.astype(np.intp)
        return np.ravel_multi_index(tuple(first.T), self.shape), position - first

    def convolved(self, charges: np.ndarray) -> np.ndarray:
        """The last axis apart from the others, so that padding is not transformed where it is zero or not wanted."""
        (*leading, last), axes = self._periods, tuple(range(1, len(self.shape)))
        charges, field = charges.reshape(self.shape), np.empty(self.shape)
        waves = np.empty((last // 2 + 1, *self.shape[:-1]), dtype=complex)
        share = _TRANSFORMED_AT_ONCE * 2 / self.cost
        for rows in chunks(len(charges), int(share * len(charges))):
            waves[:, rows] = np.moveaxis(fft.rfft(charges[rows], last), -1, 0)
        for band in chunks(len(waves), int(share * len(waves))):
            values = fft.fftn(waves[band], leading, axes)
            values *= self._spectrum[band]
            waves[band] = fft.ifftn(values, axes=axes, overwrite_x=True)[(..., *map(slice, self.shape[:-1]))]
        for rows in chunks(len(field), int(share * len(field))):
            field[rows] = fft.irfft(np.moveaxis(waves[:, rows], 0, -1), last)[..., : self.shape[-1]]
        return field.ravel()


class Cells:
    """Numbers the cubes of this `side` that lie within a few of the `points`' bounding box."""

    _SPARE = 3

    def __init__(self, points: np.ndarray, side: float) -> None:
        self.side, self._low = side, points.min(axis=0) - self._SPARE * side
        self._counts = (np.ptp(points, axis=0) / side).astype(np.int64) + 2 * self._SPARE + 1
        self._strides = np.r_[np.cumprod(self._counts[:0:-1])[::-1], 1]
        self.can_be_numbered = math.prod(map(int, self._counts)) < 2**62

    def located(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Each point's cube, and its place in that from 0 to 1. Points far outside go to the empty outermost cubes."""
        position = np.clip((points - self._low) / self.side, 0, self._counts - 1)
        whole = position.astype(np.int64)
        return whole @ self._strides, position - whole

    def neighbours(self) -> list[tuple[tuple[int, ...], int]]:
        """The steps along each axis to a cube's neighbours and itself, and what each adds to its number."""
        steps = itertools.product((-1, 0, 1), repeat=len(self._strides))
        return [(step, int(self._strides @ step)) for step in steps]


def positions_in(keys: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """Where each of the `wanted` is among the sorted `keys`, or -1."""
    positions = np.minimum(np.searchsorted(keys, wanted), len(keys) - 1)
    return np.where(keys[positions] == wanted, positions, -1)


class BlockMesh(Mesh):
    """Blocks of mesh wherever the `points` lie within the kernel's `support`, which is short beside their extent."""

    def __init__(self, kernel: Radial, support: float, points: np.ndarray, step: float) -> None:
        dimensions = points.shape[1]
        self._halo = math.ceil(support / step) + ORDER // 2
        self._period = _period((6 if dimensions == 2 else 4) * self._halo + ORDER)
        self._inner = self._period - 2 * self._halo - ORDER
        self._cells = Cells(points, self._inner * step)
        corners = itertools.product((-support, support), repeat=dimensions)
        self._keys = np.unique(np.concatenate([np.unique(self._cells.located(points + by)[0]) for by in corners]))
        self._neighbours = [(by, positions_in(self._keys, self._keys + key)) for by, key in self._cells.neighbours()]
        self.shape = (len(self._keys), *(self._inner + ORDER,) * dimensions)
        self.cost = len(self._keys) * self._period**dimensions
        self._spectrum = _spectrum(kernel, step, [self._period] * dimensions)

    def holds(self, points: np.ndarray) -> np.ndarray:
        """Which of the points lie in a block. The field is 0 at the others."""
        return positions_in(self._keys, self._cells.located(points)[0]) >= 0

    def _located(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        keys, within = self._cells.located(points)
        position = within * self._inner
        first = position.astype(np.intp)
        return np.ravel_multi_index((positions_in(self._keys, keys), *first.T), self.shape), position - first

    def convolved(self, charges: np.ndarray) -> np.ndarray:
        """Each block is transformed with a halo of its neighbours' charges, which takes up the wrapping round."""
        charges, field = charges.reshape(self.shape), np.empty(self.shape)
        window, axes = (self._period,) * (len(self.shape) - 1), tuple(range(1, len(self.shape)))
        own = (slice(None), *(self._overlap(0)[0],) * len(axes))
        for part in chunks(len(charges), _ENTRIES_AT_ONCE // math.prod(window)):
            windows = np.zeros((part.stop - part.start, *window))
            for by, neighbours in self._neighbours:
                into, out_of = zip(*map(self._overlap, by))
                present = np.flatnonzero(neighbours[part] >= 0)
                windows[(present, *into)] += charges[(neighbours[part][present], *out_of)]
            values = fft.rfftn(windows, axes=axes)
            values *= self._spectrum
            field[part] = fft.irfftn(values, window, axes, overwrite_x=True)[own]
        return field.ravel()

    def _overlap(self, by: int) -> tuple[slice, slice]:
        """The nodes of a block's window that its neighbour `by` steps away shares, and the same among the latter's."""
        start = self._halo + by * self._inner
        low, high = max(start, 0), min(start + self.shape[-1], self._period)
        return slice(low, high), slice(low - start, high - start)
