"""Symmetric matrices that link each node of a lattice to those within two cells, and their Cholesky factors.

A matrix is an array with a row for each node and a column for each of the 25 offsets. Nested dissection (George, 1973)
factors it in dense blocks, and the recursion of Takahashi and others (1973) gives the same entries of its inverse.
"""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..runtime import checkpoint
from ..runtime.late import lapack, sparse
from .linear import factored

OFFSETS = 25
_LEAF = 110


def offset_of(moves: np.ndarray) -> np.ndarray:
    """The column for each move across and up, from -2 to 2."""
    return np.asarray((moves[..., 1] + 2) * 5 + moves[..., 0] + 2)


class _Front(NamedTuple):
    """Nodes that are eliminated together, and the later ones on their `border`.

    `entries` of a matrix go to the `slots` of the block with a row for each own node and a column for each of both.
    The `children` come just before, each with the positions of its border here.
    """

    own: np.ndarray
    border: np.ndarray
    entries: np.ndarray
    slots: np.ndarray
    children: list[np.ndarray]


class Stencil:
    """The pattern for nodes in these `cells`, as rows of whole x and y. `neighbours` is -1 where there is none."""

    def __init__(self, cells: np.ndarray) -> None:
        self._cells, width = cells, int(cells[:, 0].max(initial=0)) + 5
        keys = (cells[:, 1] + 2) * width + cells[:, 0] + 2
        node_at = np.full(int(keys.max(initial=0)) + 2 * width + 3, -1, dtype=np.int32)
        node_at[keys] = np.arange(len(cells))
        self.neighbours = node_at[keys[:, None] + (np.arange(-2, 3)[:, None] * width + np.arange(-2, 3)).ravel()]

    def of(self, matrix: sparse.spmatrix) -> np.ndarray:
        """A sparse matrix in this form."""
        entries, values = matrix.tocoo(), np.zeros(self.neighbours.shape)
        values[entries.row, offset_of(self._cells[entries.col] - self._cells[entries.row])] = entries.data
        return values

    @cached_property
    def fronts(self) -> list[_Front]:
        """In the order of elimination."""
        fronts: list[_Front] = []
        self._dissect(np.arange(len(self._cells)), fronts, np.full(len(self._cells) + 1, -1))
        return fronts

    def _dissect(self, nodes: np.ndarray, fronts: list[_Front], slot_of: np.ndarray) -> np.ndarray:
        """Adds the fronts of these nodes, and returns their border. `slot_of` is -2 for nodes that are done."""
        own, borders = nodes, []
        if len(nodes) > _LEAF:
            checkpoint()
            cells = self._cells[nodes]
            along = cells[:, np.ptp(cells, axis=0).argmax()]
            middle = int(np.median(along))
            own, halves = nodes[(along == middle) | (along == middle + 1)], (along < middle, along > middle + 1)
            borders = [self._dissect(nodes[half], fronts, slot_of) for half in halves if half.any()]
        around = self.neighbours[own]
        is_later = (around >= 0) & (slot_of[around] != -2)
        slot_of[own] = -2
        border = np.unique(np.concatenate([around[is_later], *borders]))
        border = border[slot_of[border] != -2]
        slot_of[own], slot_of[border] = np.arange(len(own)), len(own) + np.arange(len(border))
        rows, columns = np.nonzero(is_later)
        slots = rows * (len(own) + len(border)) + slot_of[around[is_later]]
        entries = (own[rows] * OFFSETS + columns).astype(np.int32)
        fronts.append(_Front(own, border, entries, slots.astype(np.int32), [slot_of[item] for item in borders]))
        slot_of[own] = -2
        return border

    @cached_property
    def band(self) -> tuple[np.ndarray, np.ndarray, np.ndarray, int]:
        """For LAPACK's banded form along the longer side: the nodes' order, entries and their slots, and the width."""
        order = np.lexsort(self._cells.T[np.argsort(np.ptp(self._cells, axis=0))])
        rank = np.argsort(order)
        below = np.where(self.neighbours >= 0, rank[self.neighbours] - rank[:, None], -1)
        entries, width = np.flatnonzero(below >= 0), int(below.max()) + 1
        return order, entries, rank[entries // OFFSETS] * width + below.ravel()[entries], width


class BandedFactor:
    """The quickest factor of a small lattice's `matrix`, where no inverse is needed."""

    def __init__(self, stencil: Stencil, matrix: np.ndarray) -> None:
        self._order, entries, slots, width = stencil.band
        band = np.zeros((len(matrix), width))
        band.ravel()[slots] = matrix.ravel()[entries]
        self._factor = factored(lapack.dpbtrf(band.T, lower=1, overwrite_ab=1))
        self.log_determinant = 2 * float(np.log(self._factor[0]).sum())

    def solve(self, columns: np.ndarray) -> np.ndarray:
        """The matrix's inverse times the `columns`."""
        solution = np.empty_like(columns)
        solution[self._order] = lapack.dpbtrs(self._factor, columns[self._order], lower=1)[0]
        return solution


class DissectedFactor:
    """The factor of a `matrix`, with its `log_determinant`."""

    def __init__(self, stencil: Stencil, matrix: np.ndarray) -> None:
        self._stencil, self._blocks, self.log_determinant = stencil, [], 0.0
        updates: list[np.ndarray] = []
        for front in stencil.fronts:
            checkpoint()
            count, size = len(front.own), len(front.own) + len(front.border)
            block = np.zeros((size, size))
            block.ravel()[front.slots] = matrix.ravel()[front.entries]
            for slots in reversed(front.children):
                block.ravel()[(slots[:, None] * size + slots).ravel()] += updates.pop().ravel()
            whitener = _inverse_factor(block[:count, :count])
            carried = whitener @ block[:count, count:]
            self.log_determinant -= 2 * float(np.log(np.diagonal(whitener)).sum())
            self._blocks.append((whitener, carried))
            updates.append(block[count:, count:] - carried.T @ carried)

    def solve(self, columns: np.ndarray) -> np.ndarray:
        """The matrix's inverse times the `columns`."""
        solution, steps = np.array(columns, dtype=float), list(zip(self._stencil.fronts, self._blocks))
        for front, (whitener, carried) in steps:
            solution[front.own] = whitened = whitener @ solution[front.own]
            solution[front.border] -= carried.T @ whitened
        for front, (whitener, carried) in reversed(steps):
            solution[front.own] = whitener.T @ (solution[front.own] - carried @ solution[front.border])
        return solution

    def inverse(self) -> np.ndarray:
        """The entries of the inverse that the stencil holds."""
        neighbours = self._stencil.neighbours
        inverse, waiting = np.full(neighbours.shape, np.nan), [np.empty((0, 0))]
        for front, (whitener, carried) in zip(reversed(self._stencil.fronts), reversed(self._blocks)):
            checkpoint()
            count, size = len(front.own), len(front.own) + len(front.border)
            block, regression = np.empty((size, size)), whitener.T @ carried
            block[count:, count:] = among_border = waiting.pop()
            block[:count, count:] = across = -regression @ among_border
            block[count:, :count] = across.T
            block[:count, :count] = whitener.T @ whitener - across @ regression.T
            inverse.ravel()[front.entries] = block.ravel()[front.slots]
            waiting += [block.take(slots, axis=0).take(slots, axis=1) for slots in front.children]
        mirrored = inverse[neighbours, np.arange(OFFSETS)[::-1]]
        return np.where(neighbours < 0, 0.0, np.where(np.isnan(inverse), mirrored, inverse))


def _inverse_factor(matrix: np.ndarray) -> np.ndarray:
    if not len(matrix):
        return np.empty((0, 0))
    factor = factored(lapack.dpotrf(matrix, lower=1, clean=1))
    return np.asarray(lapack.dtrtri(factor, lower=1, overwrite_c=1)[0])
