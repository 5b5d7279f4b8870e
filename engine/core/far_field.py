"""Sums over all points of a radial kernel, at many targets, in far less than targets * points² operations.

Across a small box the kernel to a distant point is smooth, so a few Chebyshev nodes describe it. Going down a
quadtree, points that have become distant are folded into that basis, and the linear and quadratic forms with them.
The result is the global one, with no seams. Every call checks itself against the direct formula.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import NamedTuple, Protocol

import numpy as np

from .chebyshev import Chebyshev, lattice
from .findings import notice
from .linear import row_dots, spread_sample
from .progress import checkpoint, chunks

FAR_FIELD_USED = notice(
    "far-field", "evaluated by a far-field expansion. It is approximate, and was checked to be within 1e-5 of direct."
)

# The check sees only some targets, so it asks for more than the 1e-5 that is promised.
CHECKED_TO = 2e-6
# A point is near a box within this many times the distance from its centre to a corner.
NEAR_RADII = 1.6
_ORDERS = (Chebyshev(10), Chebyshev(14))
_FEWEST_POINTS = 400
_FEWEST_TARGETS = 3000
_PROBES = 64
_CACHED_ENTRIES = 80_000
_NODE_OVERHEAD = 1.5e7


class Kernel(Protocol):
    @property
    def frame(self) -> np.ndarray:
        """The matrix that takes x and y to the space where the kernel is most nearly isotropic."""

    def towards(self, targets: np.ndarray, points: np.ndarray) -> np.ndarray: ...

    def is_rough(self, offsets: np.ndarray, corners: np.ndarray) -> np.ndarray:
        """For which points the kernel is not smooth across a box. Both arguments are relative to its centre."""


class RadialKernel(ABC):
    """A kernel of plain distance that is smooth everywhere but at zero."""

    frame = np.eye(2)

    @abstractmethod
    def towards(self, targets: np.ndarray, points: np.ndarray) -> np.ndarray: ...

    def is_rough(self, offsets: np.ndarray, corners: np.ndarray) -> np.ndarray:
        return np.asarray(row_dots(offsets, offsets) <= NEAR_RADII**2 * row_dots(corners, corners).max())


class Sums(NamedTuple):
    """For each target's kernel values k: k'A, and k'Mk or zeros. `is_expanded` says that the far field gave them."""

    linear: np.ndarray
    quadratic: np.ndarray
    is_expanded: bool = False


class KernelSum(ABC):
    """Subclasses judge the error of an expansion and, if they need the quadratic form, give its matrix M."""

    def __init__(self, kernel: Kernel, points: np.ndarray, linear: np.ndarray) -> None:
        self.kernel, self.points, self.linear = kernel, points, linear

    def form(self) -> np.ndarray:
        raise NotImplementedError

    @abstractmethod
    def is_close(self, expanded: Sums, direct: Sums) -> bool: ...

    def quadratic(self, towards: np.ndarray) -> np.ndarray:
        return row_dots(towards @ self.form(), towards)

    def direct(self, targets: np.ndarray, with_quadratic: bool) -> Sums:
        sums = Sums(np.empty((len(targets), self.linear.shape[1])), np.zeros(len(targets)))
        for part in chunks(len(targets), max(256 if with_quadratic else 32, _CACHED_ENTRIES // len(self.points))):
            towards = self.kernel.towards(targets[part], self.points)
            sums.linear[part] = towards @ self.linear
            if with_quadratic:
                sums.quadratic[part] = self.quadratic(towards)
        return sums

    def at(self, targets: np.ndarray, with_quadratic: bool) -> Sums:
        """By the far field where that pays and passes its check; otherwise directly."""
        if targets.shape[1] == 2 and len(self.points) >= _FEWEST_POINTS and len(targets) >= _FEWEST_TARGETS:
            for basis in _ORDERS:
                descent = _Descent(self, basis, targets, with_quadratic)
                probes = descent.probes()
                expanded = Sums(descent.sums.linear[probes], descent.sums.quadratic[probes])
                if self.is_close(expanded, self.direct(targets[probes], with_quadratic)):
                    return descent.sums
        return self.direct(targets, with_quadratic)


class _Box(NamedTuple):
    """The forms in terms of the kernel to the `near` points, then the polynomials on `bounds`."""

    near: np.ndarray
    linear: np.ndarray
    form: np.ndarray | None
    bounds: np.ndarray | None


class _Descent:
    def __init__(self, source: KernelSum, basis: Chebyshev, targets: np.ndarray, with_quadratic: bool) -> None:
        self._kernel, self._basis, self._targets = source.kernel, basis, targets
        self._origin, self._unframe = targets[0], np.linalg.inv(source.kernel.frame)
        self._framed = np.ascontiguousarray(((targets - self._origin) @ source.kernel.frame).T)
        self._corners: list[int] = []
        self.sums = Sums(np.empty((len(targets), source.linear.shape[1])), np.zeros(len(targets)), True)
        root = _Box(source.points, source.linear, source.form() if with_quadratic else None, None)
        self._descend(np.arange(len(targets)), root)

    def probes(self) -> np.ndarray:
        """Targets at the corners of leaves, where interpolation is worst, and some others."""
        corners = np.array(self._corners)
        return np.r_[corners[spread_sample(len(corners), _PROBES)], spread_sample(len(self._targets), _PROBES // 4)]

    def _descend(self, index: np.ndarray, parent: _Box) -> None:
        checkpoint()
        framed = self._framed[:, index]
        bounds = np.column_stack([framed.min(axis=1), framed.max(axis=1)])
        box = self._folded(parent, bounds)
        sides = bounds[:, 1] - bounds[:, 0]
        if not sides.any() or not self._pays_to_split(len(index), len(box.near), box.form is not None):
            self._evaluate(index, framed, box, bounds)
            return
        is_beyond = (framed > bounds.mean(axis=1, keepdims=True)) & (sides > 0.6 * sides.max())[:, None]
        quadrant = is_beyond[0] + 2 * is_beyond[1].astype(np.int8)
        for part in (index[quadrant == number] for number in range(4)):
            if len(part) == len(index):
                self._evaluate(index, framed, box, bounds)
            elif len(part):
                self._descend(part, box)

    def _pays_to_split(self, targets: int, near: int, with_quadratic: bool) -> bool:
        """Compares operation counts, supposing that a quarter of the box keeps 40 percent of the near points."""
        size, rank = near + self._basis.order**2, self._basis.order**2
        saved = 0.6 * near * 250 + with_quadratic * 2 * (size**2 - (size - 0.6 * near) ** 2)
        return bool(targets * saved > 4 * (_NODE_OVERHEAD + with_quadratic * 3 * size**2 * rank + 250 * near * rank))

    def _unframed(self, framed: np.ndarray) -> np.ndarray:
        return framed @ self._unframe + self._origin

    def _folded(self, parent: _Box, bounds: np.ndarray) -> _Box:
        half = (bounds[:, 1] - bounds[:, 0]) / 2
        corners = np.array([half, half * (1, -1)]) @ self._unframe
        stays = self._kernel.is_rough(parent.near - self._unframed(bounds.mean(axis=1)), corners)
        keep = np.flatnonzero(stays)
        x, y = (self._basis.nodes(*limits) for limits in bounds)
        fold = np.zeros((len(parent.linear), self._basis.order**2))
        fold[np.flatnonzero(~stays)] = self._kernel.towards(self._unframed(lattice(x, y)), parent.near[~stays]).T
        if parent.bounds is not None:
            across, down = (self._basis.weights(low, high, at) for (low, high), at in zip(parent.bounds, (x, y)))
            fold[len(stays) :] = (down.T[:, None, :, None] * across.T[None, :, None, :]).reshape(fold.shape[1], -1)
        form = None
        if parent.form is not None:
            mixed = parent.form @ fold
            form = np.block([[parent.form[keep][:, keep], mixed[keep]], [mixed[keep].T, fold.T @ mixed]])
        return _Box(parent.near[keep], np.vstack([parent.linear[keep], fold.T @ parent.linear]), form, bounds)

    def _evaluate(self, index: np.ndarray, framed: np.ndarray, box: _Box, bounds: np.ndarray) -> None:
        order, near = self._basis.order, len(box.near)
        self._corners += [int(index[framed.sum(axis=0).argmax()]), int(index[(framed[0] - framed[1]).argmin()])]
        across, down = (self._basis.weights(low, high, at).T for (low, high), at in zip(bounds, framed))
        for part in chunks(len(index), max(256, _CACHED_ENTRIES // len(box.linear))):
            terms = np.empty((len(box.linear), part.stop - part.start))
            terms[:near] = self._kernel.towards(self._targets[index[part]], box.near).T
            np.multiply(down[:, None, part], across[None, :, part], out=terms[near:].reshape(order, order, -1))
            self.sums.linear[index[part]] = terms.T @ box.linear
            if box.form is not None:
                self.sums.quadratic[index[part]] = np.einsum("ij,ij->j", box.form @ terms, terms)
