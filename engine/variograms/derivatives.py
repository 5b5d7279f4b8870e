"""A family's covariances at fixed separations, with their derivatives in its parameters."""

from __future__ import annotations

import math

import numpy as np

from .family import Family
from .model import Lags
from .shapes import SHAPES

_STEP = 1e-6


def has_derivatives(family: Family) -> bool:
    """Whether `Covariances` can follow the family: structures with sills, a known smoothness and no fixed nugget."""
    is_plain = all(SHAPES[model].is_bounded and (model != "Mat" or family.nu) for model in family.models)
    return bool(family.models) and is_plain and not family.nugget


class Covariances:
    """The `values` that `family.variogram(parameters)` gives at the `lags`, without the cost of building it.

    The lags at the positions `own` lead from an observation to itself, and so get the nugget.
    """

    def __init__(self, family: Family, parameters: dict[str, float], lags: Lags, own: np.ndarray) -> None:
        self._family, self._parameters, self._lags, self._own = family, parameters, lags, own
        self._distance = lags.distance
        if family.anisotropic:
            self._metric = _metric(parameters["north"], parameters["diagonal"])
            self._distance = np.sqrt(self._metric[0] @ lags.harmonics)
        self._scale, self._shares = family.scale(parameters), family.shares(parameters)
        self._ranges = [family.diameter * math.exp(parameters[f"range{index}"]) for index in range(len(self._shares))]
        self._parts = [self._part(index) for index in range(len(self._shares))]
        self.values = self._signal()
        self.values[own] += self._scale * family.nugget_ratio(parameters)

    def derivatives(self) -> np.ndarray:
        """A row for each parameter, in their order."""
        table = np.zeros((len(self._parameters), len(self.values)))
        rows = dict(zip(self._parameters, table))
        if "nugget" in rows:
            rows["nugget"][self._own] = self._scale * math.exp(self._parameters["nugget"])
        if "scale" in rows:
            rows["scale"][:] = self.values
        for index, (part, share) in enumerate(zip(self._parts, self._shares)):
            rows[f"range{index}"][:] = self._by_log_range(index)
            if index:
                rows[f"weight{index}"][:] = part - share * self._signal()
        if self._family.anisotropic:
            by_ranges = sum(rows[f"range{index}"] for index in range(len(self._parts)))
            by_square = by_ranges / (-2 * self._distance**2 - 1e-300)
            for name, change in zip(("north", "diagonal"), self._metric[1:]):
                np.multiply(change @ self._lags.harmonics, by_square, out=rows[name])
        return table

    def _part(self, index: int, shortening: float = 1.0) -> np.ndarray:
        stretched = self._distance * (shortening / self._ranges[index])
        part = SHAPES[self._family.models[index]].correlation(stretched, self._family.nu or 0.5)
        part *= self._scale * self._shares[index]
        return part

    def _signal(self) -> np.ndarray:
        return sum(self._parts[1:], self._parts[0].copy())

    def _by_log_range(self, index: int) -> np.ndarray:
        model, nu, part = self._family.models[index], self._family.nu, self._parts[index]
        h = self._distance * (1 / self._ranges[index])
        if model == "Exp":
            return np.asarray(part * h)
        if model == "Mat" and nu in (1.5, 2.5):
            return np.asarray(part * h * h / (1 + h if nu == 1.5 else 3 + h * h / (1 + h)))
        return np.asarray((part - self._part(index, 1 + _STEP)) * (1 / _STEP))


def _metric(north: float, diagonal: float) -> np.ndarray:
    """Weights of the harmonics in the stretched squared distance, then their derivatives in the two arguments."""
    length = max(math.hypot(north, diagonal), 1e-4)
    even, odd = math.cosh(math.hypot(north, diagonal)), math.sinh(length) / length
    bend = (math.cosh(length) - odd) / length**2
    return np.array(
        [
            [even, -odd * north, -odd * diagonal],
            [odd * north, -odd - bend * north**2, -bend * north * diagonal],
            [odd * diagonal, -bend * north * diagonal, -odd - bend * diagonal**2],
        ]
    )
