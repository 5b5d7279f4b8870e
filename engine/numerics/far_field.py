"""Sums over all points of a radial kernel, at many targets, in far less than targets * points² operations.

Across a small box the kernel to a distant point is smooth, so a few Chebyshev nodes describe it. Going down a
quadtree, points that have become distant are folded into that basis, and the linear and quadratic forms with them.
The result is the global one, with no seams. Every call checks itself against the direct formula.
The interpolation is that of Fong and Darve (2009).
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple, Protocol

import numpy as np

from ..runtime import checkpoint, notice, tr_later
from ..runtime.progress import chunks
from .chebyshev import Chebyshev, lattice
from .linear import row_dots, spread_sample, squared_distances

FAR_FIELD_USED = notice(
    "far-field",
    tr_later("evaluated by a far-field expansion. It is approximate, and was checked to be within 1e-5 of direct."),
)

# The check sees only some targets, so it asks for more than the 1e-5 that is promised.
CHECKED_TO = 2e-6
# A point is near a box within this many times the distance from its centre to a corner.
NEAR_RADII = 1.6
# Errors add up in the linear form, but it is cheap, so it gets more nodes than the quadratic one.
_LINEAR_BASES = (Chebyshev(14), Chebyshev(22))
_FEWEST_POINTS = 400
_FEWEST_TARGETS = 3000
_PROBES = 64
_CACHED_ENTRIES = 80_000
_NODE_OVERHEAD = 2e7
_KERNEL_OPERATIONS = 200


class Kernel(Protocol):
    """A function of two places, such as a covariance, that is smooth where they are far apart."""

    @property
    def frame(self) -> np.ndarray:
        """The matrix that takes x and y to the space where the kernel is most nearly isotropic."""

    def towards(self, targets: np.ndarray, points: np.ndarray) -> np.ndarray:
        """The kernel's values, with a row for each target and a column for each point."""

    def is_rough(self, offsets: np.ndarray, corners: np.ndarray) -> np.ndarray:
        """For which points the kernel is not smooth across a box. Both arguments are relative to its centre."""


def _cost(kernel: Kernel) -> int:
    """A kernel that is a sum of several says how many, as its `cost`."""
    return int(getattr(kernel, "cost", 1))


class RadialKernel:
    """A kernel of plain distance that is smooth everywhere but at zero. `profile` takes squared distances."""

    frame = np.eye(2)

    def __init__(self, profile: Callable[[np.ndarray], np.ndarray]) -> None:
        self._profile = profile

    def towards(self, targets: np.ndarray, points: np.ndarray) -> np.ndarray:
        """The kernel of each distance, with a row for each target and a column for each point."""
        return self._profile(squared_distances(targets, points))

    def is_rough(self, offsets: np.ndarray, corners: np.ndarray) -> np.ndarray:
        """Which points lie within `NEAR_RADII` half-diagonals of the box's centre."""
        return np.asarray(row_dots(offsets, offsets) <= NEAR_RADII**2 * row_dots(corners, corners).max())


class Sums(NamedTuple):
    """For each target's kernel values k: k'A, and k'Mk or zeros. `is_expanded` says that the far field gave them."""

    linear: np.ndarray
    quadratic: np.ndarray
    is_expanded: bool = False


class KernelSum:
    """Subclasses may judge the error of an expansion and, if they need the quadratic form, give its matrix M.

    Points may have further columns after x and y, for the kernel's own use.
    """

    quadratic_bases = (Chebyshev(9), Chebyshev(13))

    def __init__(self, kernel: Kernel, points: np.ndarray, linear: np.ndarray) -> None:
        self.kernel, self.points, self.linear = kernel, points, linear

    def form(self) -> np.ndarray:
        """The symmetric matrix M of the quadratic form, with a row and a column for each point."""
        raise NotImplementedError

    def is_close(self, expanded: Sums, direct: Sums) -> bool:
        """Whether the `expanded` sums at some targets are near enough to the `direct` ones, if their spread is 1."""
        return bool(np.abs(expanded.linear - direct.linear).max() <= CHECKED_TO)

    def quadratic(self, towards: np.ndarray) -> np.ndarray:
        """k'Mk for each row k of the kernel values `towards`."""
        return row_dots(towards @ self.form(), towards)

    def direct(self, targets: np.ndarray, with_quadratic: bool) -> Sums:
        """The exact sums, from the kernel between every target and every point."""
        sums = Sums(np.empty((len(targets), self.linear.shape[1])), np.zeros(len(targets)))
        for part in chunks(len(targets), max(256 if with_quadratic else 32, _CACHED_ENTRIES // len(self.points))):
            towards = self.kernel.towards(targets[part], self.points)
            sums.linear[part] = towards @ self.linear
            if with_quadratic:
                sums.quadratic[part] = self.quadratic(towards)
        return sums

    def at(self, targets: np.ndarray, with_quadratic: bool) -> Sums:
        """The sums at the targets: by the far field where that pays and passes its check, otherwise directly."""
        is_small = len(self.points) * _cost(self.kernel) < _FEWEST_POINTS or len(targets) < _FEWEST_TARGETS
        if targets.shape[1] != 2 or is_small:
            return self.direct(targets, with_quadratic)
        linear = self._expanded(targets, None)
        quadratic = np.zeros(len(targets)) if linear is None or not with_quadratic else self._expanded(targets, linear)
        if linear is None or quadratic is None:
            return self.direct(targets, with_quadratic)
        return Sums(linear, quadratic, is_expanded=True)

    def _expanded(self, targets: np.ndarray, linear: np.ndarray | None) -> np.ndarray | None:
        """The linear form or, given that, the quadratic one. None if no basis passes the check."""
        for basis in _LINEAR_BASES if linear is None else self.quadratic_bases:
            root = _Box(self.points, self.linear if linear is None else self.form(), None)
            descent = _Descent(self.kernel, basis, targets, root, is_quadratic=linear is not None)
            probes = descent.probes()
            direct, found = self.direct(targets[probes], linear is not None), descent.values[probes]
            if self.is_close(direct._replace(linear=found) if linear is None else Sums(linear[probes], found), direct):
                return descent.values
        return None


class _Box(NamedTuple):
    """The form's matrix, in terms of the kernel to the `near` points and then the polynomials on `bounds`."""

    near: np.ndarray
    matrix: np.ndarray
    bounds: np.ndarray | None


class _Descent:
    def __init__(self, kernel: Kernel, basis: Chebyshev, targets: np.ndarray, root: _Box, is_quadratic: bool) -> None:
        self._kernel, self._basis, self._targets, self._is_quadratic = kernel, basis, targets, is_quadratic
        self._origin, self._unframe = targets[0], np.linalg.inv(kernel.frame)
        self._corners: list[int] = []
        self.values = np.empty(len(targets) if is_quadratic else (len(targets), root.matrix.shape[1]))
        self._descend(np.arange(len(targets)), np.ascontiguousarray(((targets - self._origin) @ kernel.frame).T), root)

    def probes(self) -> np.ndarray:
        """Targets at the corners of leaves, where interpolation is worst, and some others."""
        corners = np.array(self._corners)
        return np.r_[corners[spread_sample(len(corners), _PROBES)], spread_sample(len(self._targets), _PROBES // 4)]

    def _descend(self, index: np.ndarray, framed: np.ndarray, parent: _Box) -> None:
        checkpoint()
        bounds = np.column_stack([framed.min(axis=1), framed.max(axis=1)])
        box, sides = self._folded(parent, bounds), bounds[:, 1] - bounds[:, 0]
        if self._pays_to_split(len(index), len(box.near)):
            is_beyond = (framed > bounds.mean(axis=1, keepdims=True)) & (sides > 0.6 * sides.max())[:, None]
            quadrant = is_beyond[0] + 2 * is_beyond[1].astype(np.int8)
            parts = [part for number in range(4) if len(part := np.flatnonzero(quadrant == number))]
            if len(parts) > 1:
                for part in parts:
                    self._descend(index[part], framed.take(part, axis=1), box)
                return
        self._evaluate(index, framed, box, bounds)

    def _pays_to_split(self, targets: int, near: int) -> bool:
        """Compares operation counts, supposing that a quarter of the box keeps 40 percent of the near points."""
        rank = self._basis.order**2
        operations = _KERNEL_OPERATIONS * _cost(self._kernel)
        size, saved = 0, 0.6 * near * operations
        if self._is_quadratic:
            size = near + rank
            saved += 2 * (size**2 - (size - 0.6 * near) ** 2)
        return bool(targets * saved > 4 * (_NODE_OVERHEAD + 3 * size**2 * rank + operations * near * rank))

    def _unframed(self, framed: np.ndarray) -> np.ndarray:
        return framed @ self._unframe + self._origin

    def _folded(self, parent: _Box, bounds: np.ndarray) -> _Box:
        half = (bounds[:, 1] - bounds[:, 0]) / 2
        corners = np.array([half, half * (1, -1)]) @ self._unframe
        stays = self._kernel.is_rough(parent.near[:, :2] - self._unframed(bounds.mean(axis=1)), corners)
        keep = np.flatnonzero(stays)
        x, y = (self._basis.nodes(*limits) for limits in bounds)
        fold = np.zeros((len(parent.matrix), self._basis.order**2))
        fold[np.flatnonzero(~stays)] = self._kernel.towards(self._unframed(lattice(x, y)), parent.near[~stays]).T
        if parent.bounds is not None:
            across, down = (self._basis.weights(low, high, at).T for (low, high), at in zip(parent.bounds, (x, y)))
            fold[len(stays) :] = (down[:, None, :, None] * across[None, :, None, :]).reshape(fold.shape[1], -1)
        mixed = fold.T @ parent.matrix
        if not self._is_quadratic:
            return _Box(parent.near[keep], np.vstack([parent.matrix[keep], mixed]), bounds)
        matrix = np.block([[parent.matrix[np.ix_(keep, keep)], mixed[:, keep].T], [mixed[:, keep], mixed @ fold]])
        return _Box(parent.near[keep], matrix, bounds)

    def _evaluate(self, index: np.ndarray, framed: np.ndarray, box: _Box, bounds: np.ndarray) -> None:
        order, near = self._basis.order, len(box.near)
        self._corners += [int(index[framed.sum(axis=0).argmax()]), int(index[(framed[0] - framed[1]).argmin()])]
        all_across, all_down = (self._basis.weights(low, high, at).T for (low, high), at in zip(bounds, framed))
        width = near + order * (order if self._is_quadratic else 3)
        for part in chunks(len(index), max(256, _CACHED_ENTRIES // width)):
            towards = self._kernel.towards(self._targets[index[part]], box.near)
            across, down = all_across[:, part], all_down[:, part]
            if self._is_quadratic:
                terms = np.empty((len(box.matrix), len(towards)))
                terms[:near] = towards.T
                np.multiply(down[:, None], across, out=terms[near:].reshape(order, order, -1))
                self.values[index[part]] = np.einsum("ij,ij->j", box.matrix @ terms, terms)
            else:
                rows = (box.matrix[near:].reshape(order, -1).T @ down).reshape(order, -1, len(towards))
                self.values[index[part]] = towards @ box.matrix[:near] + np.einsum("iqm,im->mq", rows, across)
