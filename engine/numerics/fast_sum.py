"""Weighted sums of a radial kernel over many points, in time that grows about as their number does.

The kernel is rounded off within a few steps of a mesh, on which that smooth part is summed. What the rounding removed
has a short range and is summed pair by pair. Where points crowd, that rest is split in the same way on a finer mesh,
and so on down. The meshes depend on the points alone, so a sum at a target does not depend on the other targets.
"""

from __future__ import annotations

import operator
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial, reduce
from typing import NamedTuple

import numpy as np

from ..runtime import checkpoint, in_parallel
from ..runtime.late import optimize, sparse, spatial
from ..runtime.progress import chunks
from .meshes import ORDER, BlockMesh, Cells, Mesh, Radial, WholeMesh, positions_in

_ROUNDED_STEPS = 4.0
_NODES_PER_POINT, _FEWEST_NODES = 3, 100_000
# A kernel that ends, as the spherical one does, is not smooth where it does so, and that ring is left to the mesh.
_STEPS_IN_SUPPORT = 64
# An outer mesh begins this many of its own steps from the points, and is this many times coarser than the last.
_OUTER_STEPS = 8
_CROWD = 200
_PAIRS_SPARED_A_MESH = 1e8
_MOST_LEVELS = 12
_MOST_NODES, _MOST_STENCIL_ENTRIES = 150_000_000, 130_000_000
_POINTS_AT_ONCE, _PAIRS_AT_ONCE, _STENCIL_PARTS = 8192, 3_000_000, 2


class TooCostlyError(Exception):
    """The meshes that these points need would not fit in memory."""


class Rounded:
    """The `kernel` with a polynomial in the place of its peak within `radius`. Four derivatives meet there."""

    def __init__(self, kernel: Radial, radius: float) -> None:
        self.kernel, self.radius = kernel, radius
        beyond = 0.04 * np.cos(np.pi * (np.arange(7) + 0.5) / 7)
        self._terms = np.polyfit(beyond, kernel(radius * np.sqrt(1 + beyond)), 6)[-5:]

    def __call__(self, distances: np.ndarray) -> np.ndarray:
        """The smooth kernel at any distances."""
        values, within = self.kernel(distances), distances < self.radius
        values[within] = self._cap(distances[within])
        return values

    def _cap(self, distances: np.ndarray) -> np.ndarray:
        beyond = np.square(distances / self.radius)
        beyond -= 1
        values = self._terms[0] * beyond
        for term in self._terms[1:-1]:
            values += term
            values *= beyond
        return np.asarray(values + self._terms[-1])

    def removed(self, distances: np.ndarray) -> np.ndarray:
        """What the rounding took from the kernel, at distances within the radius."""
        return np.asarray(self.kernel(distances) - self._cap(distances))


@dataclass(frozen=True)
class _Near:
    """The part of a kernel, within `radius`, that the points at `index` contribute pair by pair."""

    kernel: Radial
    radius: float
    index: np.ndarray
    tree: spatial.cKDTree
    targets_at_once: int

    def towards(self, targets: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Positions among the targets and among all the points, and the kernel between them."""
        tree = spatial.cKDTree(targets, 24, balanced_tree=False, compact_nodes=False)
        pairs = tree.sparse_distance_matrix(self.tree, self.radius, output_type="ndarray")
        return pairs["i"], self.index[pairs["j"]], self.kernel(np.ascontiguousarray(pairs["v"]))


class _Level(NamedTuple):
    mesh: Mesh
    members: np.ndarray


def _between(finer: Rounded, coarser: Radial, support: float, distances: np.ndarray) -> np.ndarray:
    """What a level adds to the `coarser` ones, which leave nothing beyond `support`."""
    return np.where(distances < support, finer(distances) - coarser(distances), 0.0)


class FastSum:
    """The plan of sums of a `kernel`, which is 0 beyond `support`, over `points` that lie in an order like a curve's.

    A `fineness` above 1 makes the meshes that many times finer, and the sums far more exact.
    """

    def __init__(self, kernel: Radial, support: float, points: np.ndarray, fineness: float = 1.0) -> None:
        self.kernel, self.support, self.points = kernel, support, points
        self.levels: list[_Level] = []
        self.near: list[_Near] = []
        self._steps, self._coarsest = _ROUNDED_STEPS * fineness, support / _STEPS_IN_SUPPORT / fineness
        self._low, self._high = points.min(axis=0), points.max(axis=0)
        nodes = max(_NODES_PER_POINT * len(points), _FEWEST_NODES * 10 ** (points.shape[1] - 2))
        self._step = min(self._step_for(nodes) / fineness, self._coarsest)
        self.has_whole_mesh = self._step >= self._step_for(max(2 * nodes, 1_000_000)) / fineness
        if self.has_whole_mesh:
            smooth = Rounded(kernel, self._steps * self._step)
            self._add(self._whole_mesh(smooth, self._step, self._margin(0)), np.arange(len(points)))
            self._refine(smooth, smooth.removed, smooth.radius)
        else:
            self._refine(np.zeros_like, kernel, support)

    def _step_for(self, nodes: float) -> float:
        sides, spare = self._high - self._low, 4 * ORDER
        steps = optimize.brentq(lambda steps: np.prod(steps * sides / sides.max() + spare) - nodes, 0, nodes)
        return float(sides.max() / steps)

    def _whole_mesh(self, smooth: Radial, step: float, margin: float) -> WholeMesh:
        if np.prod(2 * (self._high - self._low + 2 * margin) / step) > _MOST_NODES:
            raise TooCostlyError
        return WholeMesh(smooth, self.support, self._low - margin, self._high + margin, step)

    def _add(self, mesh: Mesh, index: np.ndarray) -> None:
        self.levels.append(_Level(mesh, index))
        entries = sum(len(level.members) for level in self.levels) * ORDER ** self.points.shape[1]
        if sum(level.mesh.cost for level in self.levels) > _MOST_NODES or entries > _MOST_STENCIL_ENTRIES:
            raise TooCostlyError

    def _refine(self, summed: Radial, rest: Radial, radius: float) -> None:
        """Deal with the `rest` of the kernel, which ends at `radius`, now that the part `summed` is on meshes."""
        index, dimensions = np.arange(len(self.points)), self.points.shape[1]
        for _ in range(_MOST_LEVELS):
            checkpoint()
            step = min(radius / self._steps / (4 if dimensions == 2 else 2), self._coarsest)
            # Blocks are dear in three dimensions, and where they must follow a kernel's end.
            is_dear = dimensions > 2 or not self.levels
            crowds = _crowds(self.points[index], radius)
            most = np.clip(_PAIRS_SPARED_A_MESH / len(self.points), _CROWD, (20 if is_dear else 4) * _CROWD)
            is_crowded = crowds > most
            if len(apart := index[~is_crowded]):
                tree = spatial.cKDTree(self.points[apart], 8, balanced_tree=False)
                at_once = min(_POINTS_AT_ONCE, _PAIRS_AT_ONCE // int(crowds[~is_crowded].max()))
                self.near.append(_Near(rest, radius, apart, tree, at_once))
            if not len(index := index[is_crowded]):
                return
            if (6 * radius / step) ** dimensions > _MOST_NODES / 10:
                break
            finer = Rounded(self.kernel, self._steps * step)
            self._add(BlockMesh(partial(_between, finer, summed, radius), radius, self.points[index], step), index)
            summed, rest, radius = finer, finer.removed, finer.radius
        raise TooCostlyError

    def _outer_step(self, number: int) -> float:
        return float(min(self._step * _OUTER_STEPS**number / 4, self._coarsest)) if number else self._step

    def _margin(self, number: int) -> float:
        """How far beyond the points the whole mesh reaches, for 0, or one of the ever coarser meshes around it."""
        if number and self._outer_step(number) == self._coarsest:
            return self.support
        return min(_OUTER_STEPS * self._outer_step(number + 1), self.support)

    def outer_mesh(self, number: int) -> WholeMesh | None:
        """A mesh, numbered from 1, for targets beyond the last one. None if the sums there are 0."""
        if not self.has_whole_mesh or self._margin(number - 1) >= self.support:
            return None
        smooth = Rounded(self.kernel, self._margin(number - 1) * _ROUNDED_STEPS / _OUTER_STEPS)
        return self._whole_mesh(smooth, self._outer_step(number), self._margin(number))


def _crowds(points: np.ndarray, radius: float) -> np.ndarray:
    """For each point, an upper limit on how many lie within the radius."""
    cells = Cells(points, radius)
    if not cells.can_be_numbered:
        raise TooCostlyError
    keys, inverse, counts = np.unique(cells.located(points)[0], return_inverse=True, return_counts=True)
    counts = np.r_[counts, 0]
    return np.sum([counts[positions_in(keys, keys + key)] for _, key in cells.neighbours()], axis=0)[inverse]


def sums_at_points(plan: FastSum) -> Callable[[np.ndarray], np.ndarray]:
    """The function that multiplies by the kernel's matrix among the points of a `plan`, again and again."""
    parts = []
    for mesh, index in plan.levels:
        places = np.array_split(plan.points[index], _STENCIL_PARTS)
        parts.append(partial(_on_mesh, mesh, in_parallel(mesh.stencils, places), index))
    # A pair belongs to the level at which the first of its points is no longer crowded.
    remaining, halves = np.ones(len(plan.points), dtype=bool), []
    for near in plan.near:
        index = np.flatnonzero(remaining)
        remaining[near.index] = False
        rows = partial(_half_of_pairs, near, plan.points, remaining)
        halves += in_parallel(rows, [index[part] for part in chunks(len(index), near.targets_at_once)])
    parts.append(partial(_in_pairs, halves))
    return lambda weights: np.asarray(sum(part(weights) for part in parts))


def _on_mesh(mesh: Mesh, stencils: list[sparse.csr_matrix], index: np.ndarray, weights: np.ndarray) -> np.ndarray:
    sums, shares = np.zeros(len(weights)), np.array_split(weights[index], len(stencils))
    field = mesh.convolved(reduce(operator.iadd, (part.T @ share for part, share in zip(stencils, shares))))
    sums[index] = np.concatenate([part @ field for part in stencils])
    return sums


def _half_of_pairs(
    near: _Near, points: np.ndarray, is_crowded: np.ndarray, index: np.ndarray
) -> tuple[np.ndarray, np.ndarray, sparse.csr_matrix]:
    """Rows `index` of a matrix that, with its transpose, has each pair once. Only the columns in use are kept."""
    rows, columns, values = near.towards(points[index])
    own = index[rows]
    values[columns == own] /= 2
    kept = (columns <= own) | is_crowded[own]
    used = np.zeros(len(points), dtype=bool)
    used[columns[kept]] = True
    columns = (np.cumsum(used) - 1)[columns[kept]]
    matrix = sparse.csr_matrix((values[kept], (rows[kept], columns)), (len(index), int(used.sum())))
    return index, np.flatnonzero(used), matrix


def _in_pairs(halves: list[tuple[np.ndarray, np.ndarray, sparse.csr_matrix]], weights: np.ndarray) -> np.ndarray:
    sums = np.zeros(len(weights))
    for rows, columns, matrix in halves:
        checkpoint()
        sums[rows] += matrix @ weights[columns]
        sums[columns] += matrix.T @ weights[rows]
    return sums


class SumsAnywhere:
    """The sums of a `plan` with one set of `weights`, at any targets."""

    def __init__(self, plan: FastSum, weights: np.ndarray) -> None:
        self._plan, self._weights = plan, weights
        self._fields = [mesh.field(plan.points[index], weights[index]) for mesh, index in plan.levels]
        self._outer: dict[int, tuple[Mesh, np.ndarray] | None] = {}

    def at(self, targets: np.ndarray) -> np.ndarray:
        """The sum at each target."""
        plan, sums = self._plan, np.zeros(len(targets))
        for (mesh, _), field in zip(plan.levels, self._fields):
            held = np.flatnonzero(mesh.holds(targets))
            sums[held] += mesh.read(field, targets[held])
        for near in plan.near:
            for part in chunks(len(targets), near.targets_at_once):
                rows, columns, values = near.towards(targets[part])
                sums[part] += np.bincount(rows, values * self._weights[columns], part.stop - part.start)
        if plan.has_whole_mesh:
            beyond = np.flatnonzero(~plan.levels[0].mesh.holds(targets))
            sums[beyond] = self._beyond(targets[beyond], 1)
        return sums

    def _beyond(self, targets: np.ndarray, number: int) -> np.ndarray:
        sums = np.zeros(len(targets))
        if len(targets) and number not in self._outer:
            # Threads that race here compute the same field.
            made = self._plan.outer_mesh(number)
            self._outer[number] = None if made is None else (made, made.field(self._plan.points, self._weights))
        if len(targets) and (outer := self._outer[number]):
            mesh, field = outer
            held = mesh.holds(targets)
            sums[held], sums[~held] = mesh.read(field, targets[held]), self._beyond(targets[~held], number + 1)
        return sums
