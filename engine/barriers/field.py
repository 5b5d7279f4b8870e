"""A Matérn field on a lattice, before and after it is conditioned on samples.

The field solves (1 / range² - Δ) x = white noise on the open area (Lindgren and others, 2011), so it is correlated
along the ways around barriers and not through them (Bakka and others, 2019). Far from any, its smoothness is 1.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property, partial
from typing import Generic, TypeVar

import numpy as np

from ..data.samples import Samples
from ..kriging.covariance import Covariance
from ..numerics.linear import diagonals, row_dots
from ..numerics.stencil import OFFSETS, BandedFactor, DissectedFactor, Stencil, offset_of
from ..runtime import require, tr
from ..runtime.late import sparse
from ..runtime.progress import chunks
from ..variograms.model import Variogram
from .lattice import WINDOW, Basis, Lattice

# The lattice's variogram lies below the Matérn by about this times (step / range)², which counts as nugget.
_UNRESOLVED = 0.2
_MOST_UNRESOLVED = 0.5
# Of a sample's own variance over the sill.
LEAST_NOISE = 1e-7
COLUMNS_AT_ONCE = 64
_MOST_DRAWN = 100_000_000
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
    return np.asarray(_matrix(basis, len(values)).astype(values.dtype, copy=False) @ values)


def onto_nodes(basis: Basis, columns: np.ndarray, count: int) -> np.ndarray:
    """The transpose of `at_places`, for a lattice of `count` nodes."""
    return np.asarray(_matrix(basis, count).T @ columns)


def _matrix(basis: Basis, count: int) -> sparse.csr_matrix:
    starts = np.arange(len(basis.nodes) + 1) * basis.nodes.shape[1]
    return sparse.csr_matrix((basis.weights.ravel(), basis.nodes.ravel(), starts), (len(basis.nodes), count))


class LatticeField:
    """With this Matérn `range` and a variance of 1, of which the lattice leaves a share `unresolved`.

    Walls would double the variance, so it is scaled back to 1 at every place. At a fixed edge it falls to 0 instead,
    and so does the trend, which is multiplied by `rise`.
    """

    def __init__(self, lattice: Lattice, range_: float, fixed_edge: bool) -> None:
        self.lattice, self.range, self.has_fixed_edge = lattice, range_, fixed_edge
        decay = (lattice.step / range_) ** 2
        self.unresolved = min(_UNRESOLVED * decay, _MOST_UNRESOLVED)
        self._operator = operator = lattice.laplacian + sparse.diags(decay * lattice.masses)
        self._whiteness = 1 / (4 * math.pi * decay * lattice.masses)
        self.precision = lattice.stencil.of(operator @ sparse.diags(self._whiteness) @ operator)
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

    def read(self, at_nodes: np.ndarray, places: np.ndarray) -> np.ndarray:
        """Columns of values at the nodes, as the field has them at open places."""
        return at_places(at_nodes, self.scaled(self.lattice.basis(places)))

    @cached_property
    def _factor(self) -> DissectedFactor:
        return DissectedFactor(self.lattice.stencil, self.precision)

    def towards_nodes(self, sites: np.ndarray) -> Iterator[np.ndarray]:
        """The correlations of a few of the `sites` at a time, in columns, that `read` turns into those with places."""
        weights = _matrix(self.scaled(self.lattice.basis(sites)), len(self.lattice))
        return (self._factor.solve(weights[part].T.toarray()) for part in chunks(len(sites), COLUMNS_AT_ONCE))

    def correlation(self, places: np.ndarray, sites: np.ndarray) -> np.ndarray:
        """A row for each of the `places`. The cost grows with the number of `sites`."""
        basis = self.scaled(self.lattice.basis(places))
        return np.hstack([at_places(columns, basis) for columns in self.towards_nodes(sites)])

    def draws(self, count: int, rng: np.random.Generator) -> np.ndarray:
        """`count` random fields at the nodes: the solutions of the field's equation for white noise."""
        fields = np.empty((len(self.lattice), count), dtype=np.float32)
        for part in chunks(count, COLUMNS_AT_ONCE):
            noise = rng.standard_normal((part.stop - part.start, len(fields))) * np.sqrt(self._whiteness)
            fields[:, part] = self._factor.solve(self._operator @ noise.T)
        return fields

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
        field: LatticeField,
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


class LatticeCovariance(Covariance):
    """That of a `field` with the sill of the `variogram`. Its nugget gains what the lattice leaves unresolved."""

    def __init__(self, field: LatticeField, variogram: Variogram, samples: Samples) -> None:
        self.field, self.sill = field, variogram.signal_at_zero
        unresolved, (term,) = self.sill * field.unresolved, variogram.structures
        others = (own for own in variogram.with_nugget(variogram.nugget + unresolved).terms if own != term)
        super().__init__(Variogram((*others, replace(term, sill=self.sill - unresolved))), samples)

    def between(self, a: np.ndarray, b: np.ndarray, exact: bool = False) -> np.ndarray:
        """It takes a solution of the lattice's equations for each site of `b`."""
        return self.sill * self.field.correlation(a, b)

    def all_pairs(self, sites: np.ndarray) -> np.ndarray:
        """`between` the sites and themselves. One that sees no node has the field's variance to itself."""
        matrix = self.between(sites, sites)
        diagonals(matrix)[:] = np.where(diagonals(matrix) > 0, diagonals(matrix), self.at_zero)
        return matrix

    def toward(self, sites: np.ndarray) -> Callable[[np.ndarray], np.ndarray]:
        """`between` these sites and any places, with the equations solved once."""
        at_nodes = self.sill * np.hstack([np.empty((len(self.field.lattice), 0)), *self.field.towards_nodes(sites)])
        return partial(self._read_across, at_nodes)

    def _read_across(self, at_nodes: np.ndarray, places: np.ndarray) -> np.ndarray:
        return self.field.read(at_nodes, places).T

    def unconditional(self, count: int, rng: np.random.Generator) -> Callable[[np.ndarray], np.ndarray]:
        """They are drawn at the nodes."""
        text = tr(
            "Among these barriers, at most {most:,} realisations fit in memory. Run several times with different seeds."
        ).format(most=_MOST_DRAWN // len(self.field.lattice))
        require(count * len(self.field.lattice) <= _MOST_DRAWN, text)
        return partial(self.field.read, self.field.draws(count, rng) * np.float32(self.sill**0.5))
