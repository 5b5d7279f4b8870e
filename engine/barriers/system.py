"""The kriging equations of samples among barriers. Their size is the lattice's, however many samples there are."""

from __future__ import annotations

import threading
from collections import Counter

import numpy as np

from ..data.samples import Samples
from ..distributions.area_mean import AreaPoints, equally_alike
from ..distributions.prediction import Prediction
from ..kriging.trend import Trend
from ..numerics.linear import invert_dropping, row_dots
from ..numerics.stencil import DissectedFactor
from ..runtime.findings import warning
from .field import Conditioned, Field, at_places, onto_nodes, variances
from .fitting import Parameters
from .lattice import Basis

_UNSAMPLED = warning(
    "basin-unsampled",
    "in a part that the barriers cut off from every sample. They have the overall mean, with its full uncertainty.",
)
_TOO_NARROW = warning(
    "too-narrow",
    "in channels or corners too narrow for the lattice. They have the overall mean, with its full uncertainty.",
)
_FACTORING = threading.Lock()


class BarrierSystem:
    """The `field` with these `parameters`, given the `samples`, whose trend terms are `design`.

    Values are departures from those of any fixed edge. `nugget` includes what the lattice leaves unresolved.
    """

    def __init__(self, field: Field, parameters: Parameters, samples: Samples, design: np.ndarray) -> None:
        self.field, self.parameters, self.samples = field, parameters, samples
        self.nugget = parameters.nugget + parameters.sill * field.unresolved
        basis = field.lattice.basis(samples.coordinates)
        self.is_seen, self._sampled = basis.weights.any(axis=1), np.unique(self._basins(basis))
        self._basis, self._terms = field.scaled(basis), field.trend(basis, design)
        self._noise = parameters.noise(field, samples)
        # A sample that sees no node has the field's whole variance to itself.
        self._noise += ~self.is_seen * (1 - field.unresolved) * (not field.has_fixed_edge)
        ordinary = np.linalg.lstsq(self._terms, samples.values, rcond=None)[0]
        self._columns = np.column_stack([self._terms, samples.values - self._terms @ ordinary])
        conditioned = self._conditioned()
        inverse = invert_dropping(conditioned.gram[:-1, :-1])[0]
        shift = inverse @ conditioned.gram[:-1, -1]
        self.trend = Trend(ordinary + shift, inverse)
        self._at_nodes, self._dual = conditioned.at_nodes, conditioned.dual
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

    def predict(self, places: np.ndarray, design: np.ndarray) -> Prediction:
        """The signal at open places, whose trend terms are `design`."""
        return self._kriged(places, design)[0]

    def _kriged(self, places: np.ndarray, design: np.ndarray) -> tuple[Prediction, Basis, np.ndarray]:
        """The prediction, its scaled basis, and the trend's terms that the samples do not account for."""
        field, basis = self.field, self.field.lattice.basis(places)
        scaled, terms, basins = field.scaled(basis), field.trend(basis, design), self._basins(basis)
        carried = at_places(self._at_nodes, scaled)
        unmatched = terms - carried[:, :-1]
        variance = variances(self._covariances, scaled) + row_dots(unmatched @ self.trend.covariance, unmatched)
        tallies = Counter({_UNSAMPLED: int(((basins >= 0) & ~np.isin(basins, self._sampled)).sum())})
        if not field.has_fixed_edge:
            variance[basins < 0] += 1 - field.unresolved
            tallies[_TOO_NARROW] = int((basins < 0).sum())
        variance = self.parameters.sill * np.maximum(variance, 0) + self.nugget * field.lattice.taper(places) ** 2
        mean = terms @ self.trend.coefficients + carried[:, -1]
        return Prediction(mean, np.sqrt(variance), tallies=+tallies), scaled, unmatched

    def leave_one_out(self, index: np.ndarray) -> Prediction:
        """The observations at these positions, each from the others (Dubrule, 1983)."""
        noise, dual = self._noise[index], self._dual[index]
        precision = (1 - variances(self._covariances, Basis(*(own[index] for own in self._basis))) / noise) / noise
        projected = precision - row_dots(dual[:, :-1] @ self.trend.covariance, dual[:, :-1])
        # A sample that alone determines a term has no such prediction.
        projected = np.where(projected > 1e-7 * np.abs(precision), projected, np.nan)
        return Prediction(
            self.samples.values[index] - dual[:, -1] / projected, np.sqrt(self.parameters.sill / projected)
        )

    def joint(self, places: np.ndarray, design: np.ndarray) -> AreaPoints:
        """The places that fill one area evenly. The variance of their mean is exact."""
        each, scaled, unmatched = self._kriged(places, design)
        with _FACTORING:
            # It is large, so it is kept only once it has been needed again.
            factor = self._factor = self._factor or self._conditioned().factor
        shares = np.full(len(places), 1 / len(places))
        summed, terms = onto_nodes(scaled, shares[:, None], len(self.field.lattice)), shares @ unmatched
        variance = np.vdot(summed, factor.solve(summed)) + terms @ self.trend.covariance @ terms
        variance += np.mean(~scaled.weights.any(axis=1)) ** 2 * (not self.field.has_fixed_edge)
        whole = np.array([self.parameters.sill * variance])
        return equally_alike(each.mean[None], each.known_sd()[None], self.nugget, whole, shares)
