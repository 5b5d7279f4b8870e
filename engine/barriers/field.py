"""A Matérn field on a lattice, before and after it is conditioned on samples.

The field solves (1 / range² - Δ) x = white noise on the open area (Lindgren and others, 2011), so it is correlated
along the ways around barriers and not through them (Bakka and others, 2019). Far from any, its smoothness is 1.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Generic, TypeVar

import numpy as np

from ..numerics.linear import row_dots
from ..numerics.stencil import OFFSETS, BandedFactor, DissectedFactor, Stencil, offset_of
from ..runtime.late import sparse
from .lattice import WINDOW, Basis, Lattice

# The lattice's variogram lies below the Matérn by about this times (step / range)², which counts as nugget.
_UNRESOLVED = 0.2
_MOST_UNRESOLVED = 0.5
_PAIRS = offset_of(WINDOW[None] - WINDOW[:, None])

Factor = TypeVar("Factor", BandedFactor, DissectedFactor)


def variances(inverse: np.ndarray, basis: Basis) -> np.ndarray:
    """At each place of the `basis`, given the covariances of neighbouring nodes."""
    total = np.zeros(len(basis.nodes))
    for column, offsets in enumerate(_PAIRS):
        around = inverse.take(basis.nodes[:, column, None] * OFFSETS + offsets)
        total += basis.weights[:, column] * row_dots(around, basis.weights)
    return total


def at_places(values: np.ndarray, basis: Basis) -> np.ndarray:
    """Columns of values at the nodes, interpolated."""
    return np.einsum("pn,pnc->pc", basis.weights, values[basis.nodes])


class Field:
    """With this `reach`, the Matérn's range, and a variance of 1, of which the lattice leaves a share `unresolved`.

    Walls would double the variance, so it is scaled back to 1 at every place. At a fixed edge it falls to 0 instead,
    and so does the trend, which is multiplied by `rise`.
    """

    def __init__(self, lattice: Lattice, reach: float, fixed_edge: bool) -> None:
        self.lattice, self.reach, self.has_fixed_edge = lattice, reach, fixed_edge
        decay = (lattice.step / reach) ** 2
        self.unresolved = min(_UNRESOLVED * decay, _MOST_UNRESOLVED)
        operator = lattice.laplacian + sparse.diags(decay * lattice.masses)
        self.precision = lattice.stencil.of(
            operator @ sparse.diags(1 / (4 * math.pi * decay * lattice.masses)) @ operator
        )
        factor = DissectedFactor(lattice.stencil, self.precision)
        self.log_determinant = factor.log_determinant
        if fixed_edge:
            self._rise = factor.solve(operator @ np.full((len(lattice), 1), 1 / (4 * math.pi)))
        else:
            self._covariances = factor.inverse()

    def scaled(self, basis: Basis) -> Basis:
        """The weights that give the field itself."""
        if self.has_fixed_edge:
            return basis
        variance = variances(self._covariances, basis)
        factor = np.sqrt((1 - self.unresolved) / np.where(variance > 0, variance, np.inf))
        return Basis(basis.nodes, basis.weights * factor[:, None])

    def trend(self, basis: Basis, design: np.ndarray) -> np.ndarray:
        """The trend's terms. From a fixed edge they rise as a lake's floor does from its shore."""
        return design * at_places(self._rise, basis) if self.has_fixed_edge else design


class Conditioned(Generic[Factor]):
    """A `field` that was observed at the places of a scaled `basis`, with errors of the variances `noise`.

    `columns` are the trend's terms and the values, side by side. With C the samples' covariance, `dual` is C⁻¹ times
    them, `gram` is their product with that, and `at_nodes` is each of them kriged.
    """

    def __init__(
        self,
        field: Field,
        basis: Basis,
        noise: np.ndarray,
        columns: np.ndarray,
        factoring: Callable[[Stencil, np.ndarray], Factor],
    ) -> None:
        nodes, weights, count = basis.nodes, basis.weights, len(field.lattice)
        products = weights[:, :, None] * (weights / noise[:, None])[:, None]
        added = np.bincount((nodes[:, :, None] * OFFSETS + _PAIRS).ravel(), products.ravel(), count * OFFSETS)
        self.factor: Factor = factoring(field.lattice.stencil, field.precision + added.reshape(count, OFFSETS))
        self.log_determinant = self.factor.log_determinant - field.log_determinant + float(np.log(noise).sum())
        self.at_nodes = self.factor.solve(onto_nodes(basis, columns / noise[:, None], count))
        self.dual = (columns - at_places(self.at_nodes, basis)) / noise[:, None]
        self.gram = columns.T @ self.dual


def onto_nodes(basis: Basis, columns: np.ndarray, count: int) -> np.ndarray:
    """The transpose of `at_places`, for a lattice of `count` nodes."""
    shares = (basis.weights * column[:, None] for column in columns.T)
    return np.column_stack([np.bincount(basis.nodes.ravel(), share.ravel(), count) for share in shares])
