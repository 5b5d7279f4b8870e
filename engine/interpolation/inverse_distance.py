"""Inverse distance weighting."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ..data.locations import Locations
from ..data.places import Repeats, same_place_tolerance
from ..data.samples import Samples
from ..distributions.prediction import Prediction
from ..methods.base import Method, Model
from ..methods.start import Start
from ..numerics import far_field
from ..numerics.linear import spread_sample, squared_distances
from ..numerics.neighbours import TOO_FEW_NEIGHBOURS, Neighbourhood, SearchTree
from ..runtime import checkpoint, notice, require, tr, tr_later
from ..runtime.progress import chunks

MOST_POWER = 30.0
ALL_POINTS_UP_TO = 20_000
_AUTOMATIC_NEIGHBOURS = 32
_POWERS = np.r_[np.arange(0.5, 4, 0.25), np.arange(4, 6.5, 0.5)]
_ENTRIES = 500_000


@dataclass(frozen=True)
class InverseDistance(Method):
    """A mean of the samples, weighted by an inverse power of their distance (Shepard, 1968).

    The map passes through the samples and stays within their range. It has no standard deviation. The model's result
    is the "power".

    Parameters
    ----------
    power : float, optional
        From 0 to 30; the higher, the more the nearest sample counts. By default it is chosen from 0.5 to 6 by
        leave-one-out error.
    neighbours : int
        How many of the nearest samples to use. 0 means all within the radius or, without one, all of up to 20,000
        samples and the nearest 32 of more.
    radius : float
        Only samples within this distance are used. 0 means no limit.
    min_neighbours : int
        A place with fewer samples in its neighbourhood is predicted as NaN.

    Raises
    ------
    GeostatError
        If the power is out of range or, from `fit`, if the neighbourhood's limits are negative or contradict each
        other.

    Examples
    --------
    >>> from geostatmap.engine import InverseDistance, Samples
    >>> samples = Samples([[0, 0], [100, 0]], [0.0, 10.0])
    >>> InverseDistance(power=2).fit(samples).predict([[25, 0], [50, 0]]).mean.round(2).tolist()
    [1.0, 5.0]
    """

    power: float | None = None
    neighbours: int = 0
    radius: float = 0.0
    min_neighbours: int = 0

    title = tr_later("Inverse distance")
    has_uncertainty = False

    def __post_init__(self) -> None:
        text = tr("The power must be from 0 to {most:g}. 2 is usual.")
        require(0 <= (self.power or 0) <= MOST_POWER, text.format(most=MOST_POWER))

    @property
    def repeats(self) -> Repeats:
        """Samples at one point are merged; near ones too, if the power is to be chosen."""
        return Repeats.MERGE_NEAR if self.power is None else Repeats.MERGE_COINCIDENT

    def _distances(self) -> Mapping[str, float | None]:
        return {tr("search radius"): self.radius}

    def _fit(self, samples: Samples, start: Start) -> InverseDistanceModel:
        limits = Neighbourhood(self.neighbours, self.radius, self.min_neighbours)
        if not self.neighbours and not self.radius and len(samples) > ALL_POINTS_UP_TO:
            limits = Neighbourhood(max(_AUTOMATIC_NEIGHBOURS, self.min_neighbours))
            text = tr("The map is approximate: with this many points, each cell uses the nearest {count}.")
            samples = samples.noting(notice("approximate-neighbourhood", text.format(count=limits.count)))
        return InverseDistanceModel(self, samples, limits, start.keep(self.power))


def _weights(squares: np.ndarray, power: float, unit: float) -> np.ndarray:
    squares = np.maximum(squares / unit**2, 1e-18)
    if power == 2:
        return np.reciprocal(squares, out=squares)
    return np.exp(np.multiply(np.log(squares, out=squares), -power / 2, out=squares), out=squares)


class _WeightedSums(far_field.KernelSum):
    def is_close(self, expanded: far_field.Sums, direct: far_field.Sums) -> bool:
        """A tenth of the usual tolerance, to match gstat to 1e-6."""
        error = expanded.linear[:, 1] / expanded.linear[:, 0] - direct.linear[:, 1] / direct.linear[:, 0]
        return bool(np.abs(error).max() <= far_field.CHECKED_TO / 10 * self.linear[:, 1].std())


class InverseDistanceModel(Model):
    """Inverse distance weighting at one `power`. `errors` holds the leave-one-out RMSE of any that were tried."""

    method: InverseDistance
    has_leave_one_out = True

    def __init__(self, method: InverseDistance, samples: Samples, limits: Neighbourhood, power: float | None) -> None:
        super().__init__(method, samples)
        self._limits, self._tree, self._unit = limits, SearchTree(samples.coordinates), samples.diameter
        self._tolerance, self._centre = same_place_tolerance(samples), float(samples.values.mean())
        self._uses_all = not limits.radius and not 0 < limits.count < len(samples)
        self._moments = (samples.values - self._centre)[:, None] ** np.arange(2)
        self.errors = self._power_errors() if power is None else {}
        self.power = min(self.errors, key=self.errors.__getitem__, default=2.0) if power is None else power
        self.parameters = self.power

    def _power_errors(self) -> dict[float, float]:
        tested = spread_sample(len(self.samples), max(300, 2_000_000 // len(self.samples)) if self._uses_all else 3000)
        sums = self._sums(self.samples.coordinates[tested], _POWERS, tested)
        reached = sums[0, :, 0] > 0
        errors = sums[:, reached, 1] / sums[:, reached, 0] - self._moments[tested[reached], 1]
        return dict(zip(_POWERS.tolist(), np.sqrt(np.mean(errors**2, axis=1)).tolist())) if reached.any() else {}

    def _sums(self, targets: np.ndarray, powers: np.ndarray, own: np.ndarray | None = None) -> np.ndarray:
        """By power and target: the weighted sums of 1 and of the value."""
        sums = np.zeros((len(powers), len(targets), 2))
        most = self._tree.n if self._uses_all else self._limits.most(self._tree, targets, own is not None)
        for part in chunks(len(targets), _ENTRIES // most):
            if self._uses_all and own is not None:
                distance, near = np.sqrt(np.abs(squared_distances(targets[part], self._tree.points))), None
                distance[np.arange(len(distance)), own[part]] = np.inf
            else:
                left_out = None if own is None else own[part]
                distance, near = self._limits.search(self._tree, targets[part], most, left_out)
            usable = np.isfinite(distance) & self._limits.is_met(distance)[:, None]
            logs = np.log(np.clip(distance / self._unit, 1e-9, 1e9))
            for total, power in zip(sums, powers):
                checkpoint()
                weights = np.exp(-power * logs) * usable
                total[part] = (
                    weights @ self._moments if near is None else (weights[:, None] @ self._moments[near])[:, 0]
                )
        return sums

    def _prediction(self, sums: np.ndarray) -> Prediction:
        reached = sums[:, 0] > 0
        mean = sums[:, 1] / np.where(reached, sums[:, 0], np.nan)
        return Prediction(mean + self._centre, tallies={TOO_FEW_NEIGHBOURS: int((~reached).sum())})

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        targets, is_expanded = locations.coordinates, False
        if self._uses_all:
            kernel = far_field.RadialKernel(partial(_weights, power=self.power, unit=self._unit))
            weighted = _WeightedSums(kernel, self._tree.points, self._moments)
            sums, _, is_expanded = weighted.at(targets, False)
        else:
            sums = self._sums(targets, np.array([self.power]))[0]
        hits, own = self._tree.coincident(targets, self._tolerance)
        sums[hits] = self._moments[own] * (sums[hits, :1] > 0)
        prediction = self._prediction(sums)
        prediction.tallies[far_field.FAR_FIELD_USED] = len(targets) if is_expanded else 0
        return prediction

    def leave_one_out(self, index: np.ndarray) -> Prediction:
        """The weighted mean of the other samples at each of `index`, with the same power."""
        return self._prediction(self._sums(self.samples.coordinates[index], np.array([self.power]), index)[0])

    def results(self) -> dict[str, Any]:
        """The "power", as given or chosen."""
        return {"power": self.power}

    def summary(self) -> list[str]:
        """A line on the power and the neighbourhood."""
        text = tr("Power {power:g}. Neighbourhood: {points}.")
        if self.errors:
            text = tr("Power {power:g}, chosen by leave-one-out. Neighbourhood: {points}.")
        points = tr("all points") if self._uses_all else self._limits.describe(self.samples.space.length)
        return [text.format(power=self.power, points=points)]
