"""A family of variograms as a function of a vector of free parameters, on scales that suit an optimiser."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

from ..runtime import tr
from .model import Variogram
from .shapes import NUGGET, SHAPES
from .structure import Structure

_MOST_STRETCH = 3.0


class KnownError(NamedTuple):
    """For samples with errors of their own: their typical variance, and a first guess at the variance that is left."""

    variance: float
    rest: float

    @classmethod
    def within(cls, variance: float, total: float) -> KnownError:
        """For errors of this typical `variance`, in residuals whose variance is `total`."""
        return cls(variance, max(total - variance, total / 10))


@dataclass(frozen=True)
class Family:
    """Parameters are the log nugget-to-sill ratio, then each structure's own, then two for anisotropy.

    Ranges are logs of the geometric mean of the axes, relative to `diameter`. Anisotropy is a vector whose length is
    the log of the axis ratio and whose angle is twice the azimuth, so isotropy is an ordinary point.
    """

    models: tuple[str, ...]
    diameter: float
    nu: float | None = None
    anisotropic: bool = False
    nugget: float | None = None
    longest_range: float = 300.0
    known_error: KnownError | None = None

    @property
    def title(self) -> str:
        """The family in words, such as "Matérn 1.5, anisotropic"."""
        nu = f" {self.nu:g}" if self.nu else ""
        names = " + ".join(f"{SHAPES[model].title}{nu if model == 'Mat' else ''}" for model in self.models)
        names = names or tr("pure nugget")
        return tr("{models}, anisotropic").format(models=names) if self.anisotropic else names

    @property
    def has_free_scale(self) -> bool:
        """Whether the sill can be profiled out, which a fixed nugget or known measurement errors prevent."""
        return not self.nugget and self.known_error is None

    @property
    def is_compact(self) -> bool:
        """Whether some structure's correlation ends at its range, which gives the likelihood many peaks."""
        return any(SHAPES[model].is_compact for model in self.models)

    @property
    def _is_smooth(self) -> bool:
        return "Gau" in self.models or ("Mat" in self.models and (self.nu or 2) > 1)

    @property
    def _ratio_shift(self) -> float:
        """Added before the log, so that the bound is a nugget of zero; or, for smooth models, a stable trace of one."""
        return 0.0 if self.nugget or self._is_smooth else 1e-3

    def _effective_factor(self, model: str) -> float:
        """Roughly, the effective range over the range parameter."""
        return {"Exp": 3.0, "Gau": 1.73, "Mat": 3.9 * (self.nu or 1.0) ** 0.45}.get(model, 1.0)

    def bounds(self) -> dict[str, tuple[float, float]]:
        """The lower and upper limit of each free parameter, by name, on the optimiser's scales."""
        bounds = {}
        if self.nugget != 0 and self.models:
            bounds["nugget"] = (math.log(self._ratio_shift or 1e-8), math.log(1e3))
        for index, model in enumerate(self.models):
            if model == "Pow":
                bounds[f"exponent{index}"] = (0.02, 1.95)
            elif model != "Lin":
                bounds[f"range{index}"] = (math.log(1e-5), math.log(self.longest_range / self._effective_factor(model)))
            if model == "Mat" and self.nu is None:
                bounds[f"nu{index}"] = (math.log(0.1), math.log(5.0))
            if index:
                bounds[f"weight{index}"] = (-9.0, 9.0)
        if self.anisotropic:
            bounds["north"] = bounds["diagonal"] = (-_MOST_STRETCH, _MOST_STRETCH)
        if self.known_error and not self.nugget:
            bounds["scale"] = (-14.0, 12.0)
        return bounds

    def start(
        self, effective_range: float, nugget_ratio: float, like: dict[str, float] | None = None
    ) -> dict[str, float]:
        """Parameters for an effective range of `effective_range` diameters, with the anisotropy of `like`."""
        values = {"nugget": math.log(nugget_ratio + self._ratio_shift)}
        values.update({name: (like or {}).get(name, 0.0) for name in ("north", "diagonal")})
        for index, model in enumerate(self.models):
            spread = 5.0 ** (index - (len(self.models) - 1) / 2)
            values[f"range{index}"] = math.log(effective_range * spread / self._effective_factor(model))
            values[f"exponent{index}"] = 1.0
        return {name: min(max(values.get(name, 0.0), low), high) for name, (low, high) in self.bounds().items()}

    def effective_range(self, values: dict[str, float]) -> float:
        """Roughly, the first structure's effective range in diameters."""
        return math.exp(values["range0"]) * self._effective_factor(self.models[0])

    def variogram(self, values: dict[str, float]) -> Variogram:
        """The member with these parameter `values`. With a free scale, the structures' sills sum to 1."""
        scale, ratio = self.scale(values), self.nugget_ratio(values)
        if not self.models:
            return Variogram((Structure(scale, NUGGET),))
        structures, shares = self.structures(values), self.shares(values)
        terms = [replace(term, sill=term.sill * share) for term, share in zip(structures, shares)]
        if ratio > 0:
            terms.insert(0, Structure(ratio, NUGGET))
        variogram = Variogram(tuple(terms))
        if self.nugget:
            return variogram.scaled(self.nugget / ratio).with_nugget(self.nugget)
        return variogram.scaled(scale)

    def scale(self, values: dict[str, float]) -> float:
        """The sum of the structures' sills, unless the nugget is fixed."""
        return self.known_error.rest * math.exp(values.get("scale", 0.0)) if self.known_error else 1.0

    def shares(self, values: dict[str, float]) -> list[float]:
        """Each structure's share of their sills."""
        weights = [math.exp(values.get(f"weight{index}", 0.0)) for index in range(len(self.models))]
        return [weight / sum(weights) for weight in weights]

    def nugget_ratio(self, values: dict[str, float]) -> float:
        """The nugget over the sum of the structures' sills."""
        if "nugget" not in values:
            return 1e-8 if self._is_smooth else 0.0
        ratio = math.exp(values["nugget"]) - self._ratio_shift
        return ratio if ratio > 1e-15 else 0.0

    def structures(self, values: dict[str, float]) -> list[Structure]:
        """Each with a sill of 1 or, if unbounded, a semivariance of 1 at a third of the diameter."""
        north, diagonal = values.get("north", 0.0), values.get("diagonal", 0.0)
        ratio = math.exp(-math.hypot(north, diagonal))
        azimuth = math.degrees(math.atan2(diagonal, north) / 2) % 180 if ratio < 1 else 0.0
        structures = []
        for index, model in enumerate(self.models):
            if SHAPES[model].is_bounded:
                major = self.diameter * math.exp(values[f"range{index}"]) / math.sqrt(ratio)
                nu = (self.nu or math.exp(values[f"nu{index}"])) if model == "Mat" else 0.5
                structures.append(Structure(1.0, model, major, nu, azimuth, ratio))
            else:
                exponent = values.get(f"exponent{index}", 1.0)
                sill = (3 * math.sqrt(ratio) / self.diameter) ** exponent
                structures.append(Structure(sill, model, exponent if model == "Pow" else 0.0, 0.5, azimuth, ratio))
        return structures


@dataclass(frozen=True, eq=False)
class Candidate:
    """A family's best member. `score` is on the scale of a log-likelihood: higher is better."""

    family: Family
    parameters: dict[str, float]
    variogram: Variogram
    score: float
    weighted_error: float | None = None
