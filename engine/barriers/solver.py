"""The kriging equations of samples among barriers. Their size is the lattice's, however many samples there are."""

from __future__ import annotations

import threading
from collections.abc import Callable
from functools import partial

import numpy as np

from ..distributions.area_mean import equally_alike
from ..kriging.all_points import with_trend_estimated
from ..kriging.covariance import TargetCovariance
from ..kriging.trend import Kriged, Trend
from ..numerics.linear import invert_dropping, row_dots
from ..numerics.stencil import DissectedFactor
from ..runtime import tr_later, warning
from ..runtime.progress import chunks
from .field import COLUMNS_AT_ONCE, LEAST_NOISE, Conditioned, LatticeCovariance, at_places, onto_nodes, variances
from .lattice import Basis

_UNSAMPLED = warning(
    "basin-unsampled",
    tr_later(
        "in a part that the barriers cut off from every sample. They have the overall mean, with its full uncertainty."
    ),
)
_TOO_NARROW = warning(
    "too-narrow",
    tr_later(
        "in channels or corners too narrow for the lattice. They have the overall mean, with its full uncertainty."
    ),
)
_FACTORING = threading.Lock()


class LatticeSolver:
    """For the samples of a `covariance`, with these trend terms and `values`. A fixed edge has the value `edge`."""

    def __init__(self, covariance: LatticeCovariance, design: np.ndarray, values: np.ndarray, edge: float) -> None:
        self.field, self._sill, self._nugget = covariance.field, covariance.sill, covariance.variogram.nugget
        field, basis = self.field, self.field.lattice.basis(covariance.sites)
        self.is_seen, self._sampled = basis.weights.any(axis=1), np.unique(self._basins(basis))
        self._basis, terms, self._edge = field.scaled(basis), field.trend(basis, design), edge
        self._noise = np.maximum(covariance.noise / self._sill, LEAST_NOISE)
        # A sample that sees no node has the field's whole variance to itself.
        self._noise += ~self.is_seen * (1 - field.unresolved) * (not field.has_fixed_edge)
        ordinary = np.linalg.lstsq(terms, values - edge, rcond=None)[0]
        self._columns = np.column_stack([terms, values - edge - terms @ ordinary])
        conditioned = self._conditioned()
        inverse = invert_dropping(conditioned.gram[:-1, :-1])[0]
        shift = inverse @ conditioned.gram[:-1, -1]
        self.trend = Trend(ordinary + shift, inverse * self._sill)
        self._residuals = values - design @ self.trend.coefficients
        self._at_nodes, self._dual = conditioned.at_nodes, conditioned.dual / self._sill
        for columns in (self._at_nodes, self._dual):
            columns[:, -1] -= columns[:, :-1] @ shift
        self._covariances = conditioned.factor.inverse()
        self._factor: DissectedFactor | None = None

    def _conditioned(self) -> Conditioned[DissectedFactor]:
        return Conditioned(self.field, self._basis, self._noise, self._columns, DissectedFactor)

    def _basins(self, basis: Basis) -> np.ndarray:
        """Each place's, or -1 if it sees no node."""
        heaviest = np.take_along_axis(basis.nodes, basis.weights.argmax(axis=1)[:, None], 1)[:, 0]
        return np.where(basis.weights.any(axis=1), self.field.lattice.basin[heaviest], -1)

    def krige(self, kernel: TargetCovariance, targets: np.ndarray, design: np.ndarray, uncertainty: bool) -> Kriged:
        """The signal at open places, whose trend terms are `design`."""
        return self._kriged(targets, design)[0]

    def _kriged(self, places: np.ndarray, design: np.ndarray) -> tuple[Kriged, Basis, np.ndarray]:
        """Also the scaled basis, and the trend's terms that the samples do not account for."""
        field, basis = self.field, self.field.lattice.basis(places)
        scaled, terms, basins = field.scaled(basis), field.trend(basis, design), self._basins(basis)
        carried, variance = at_places(self._at_nodes, scaled), variances(self._covariances, scaled)
        unmatched = terms - carried[:, :-1]
        tallies = {_UNSAMPLED: int(((basins >= 0) & ~np.isin(basins, self._sampled)).sum())}
        if not field.has_fixed_edge:
            variance[basins < 0] += 1 - field.unresolved
            tallies[_TOO_NARROW] = int((basins < 0).sum())
        variance = np.maximum(self._sill * variance + row_dots(unmatched @ self.trend.covariance, unmatched), 0)
        departure = self._edge + (terms - design) @ self.trend.coefficients + carried[:, -1]
        variance += self._nugget * field.lattice.taper(places) ** 2
        return Kriged(departure, variance, np.zeros(len(places), dtype=bool), tallies), scaled, unmatched

    def leave_one_out(self, index: np.ndarray) -> Kriged:
        """The observations at these positions, each from the others (Dubrule, 1983)."""
        noise, dual = self._noise[index], self._dual[index]
        precision = (1 - variances(self._covariances, Basis(*(own[index] for own in self._basis))) / noise) / noise
        precision = with_trend_estimated(precision / self._sill, dual, self.trend)
        return Kriged(self._residuals[index] - dual[:, -1] / precision, 1 / precision, np.zeros(len(noise), dtype=bool))

    def _solved(self, columns: np.ndarray) -> np.ndarray:
        with _FACTORING:
            # It is large, so it is kept only once it has been needed again.
            factor = self._factor = self._factor or self._conditioned().factor
        return factor.solve(columns)

    def error_covariance(self, targets: np.ndarray, design: np.ndarray) -> np.ndarray:
        """For targets that fill an area evenly: one correlation for all, which gives their mean its exact variance."""
        each, scaled, unmatched = self._kriged(targets, design)
        shares = np.full(len(targets), 1 / len(targets))
        summed, terms = onto_nodes(scaled, shares[:, None], len(self.field.lattice)), shares @ unmatched
        unseen = np.mean(~scaled.weights.any(axis=1)) ** 2 * (not self.field.has_fixed_edge)
        whole = self._sill * (np.vdot(summed, self._solved(summed)) + unseen) + terms @ self.trend.covariance @ terms
        sd = np.sqrt(each.variance)[None]
        return np.asarray(equally_alike(sd, sd, self._nugget, np.array([whole]), shares).covariance[0])

    def interpolator(self, columns: np.ndarray) -> Callable[[np.ndarray], np.ndarray]:
        """The function that kriges `columns` of values at the samples, around a mean of 0, to any targets."""
        nodes = len(self.field.lattice)
        at_nodes = np.empty((nodes, columns.shape[1]), dtype=np.float32)
        for part in chunks(columns.shape[1], COLUMNS_AT_ONCE):
            at_nodes[:, part] = self._solved(onto_nodes(self._basis, columns[:, part] / self._noise[:, None], nodes))
        return partial(self.field.read, at_nodes)
