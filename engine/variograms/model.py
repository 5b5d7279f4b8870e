"""A variogram: a sum of structures, with gstat's meaning for every number."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..core.errors import GeostatError, require
from ..core.linear import distances
from .shapes import ERROR, NUGGET, SHAPES

MAX_NU = 20.0


@dataclass(frozen=True)
class Structure:
    """A partial sill and a model. For `Pow` the `range` is the exponent; for `Lin`, 0 makes the sill a slope."""

    sill: float
    model: str
    range: float = 0.0
    nu: float = 0.5
    azimuth: float = 0.0
    ratio: float = 1.0

    def __post_init__(self) -> None:
        if problem := self._problem():
            raise GeostatError(problem)

    def _problem(self) -> str:
        if self.model not in SHAPES and self.model not in (NUGGET, ERROR):
            return f"'{self.model}' is not a variogram model. Use one of: {', '.join([NUGGET, ERROR, *SHAPES])}."
        if not 0 <= self.sill < 1e100:
            return f"A partial sill must be a finite number of at least 0, not {self.sill:g}."
        if not 0.01 <= self.nu <= MAX_NU:
            return f"The Matérn smoothness nu must be from 0.01 to {MAX_NU:g}."
        if not (1e-6 <= self.ratio <= 1 and math.isfinite(self.azimuth)):
            return "The anisotropy ratio is minor over major range, above 0 and at most 1; the azimuth is in degrees."
        if self.model == "Pow":
            return "" if 0 < self.range < 2 else f"The exponent of Pow must lie between 0 and 2, not {self.range:g}."
        if self.model in SHAPES and (self.model, self.range) != ("Lin", 0) and not 1e-50 < self.range < 1e50:
            return f"The range of {self.model} must be above 0, as in {self.model}(500)."
        return ""

    @property
    def is_smooth(self) -> bool:
        """Whether fields from it have slopes, which makes systems with close points nearly singular."""
        return self.model == "Gau" or (self.model == "Mat" and self.nu > 1)

    @property
    def effective_range(self) -> float:
        """Where, along the major axis, correlation has ended or fallen to 5 percent."""
        shape = SHAPES[self.model]
        if shape.is_compact or not shape.is_bounded:
            return self.range if shape.is_bounded else math.inf
        steps = np.linspace(0.01, 20, 2000)
        return self.range * float(steps[np.argmax(self.correlation(steps.copy()) <= 0.05)])

    @property
    def unit(self) -> float:
        return 1.0 if self.model == "Pow" else self.range or 1.0

    @property
    def axes(self) -> np.ndarray:
        """The matrix that takes x and y to the space where this structure is isotropic, with a range of 1."""
        sin, cos = math.sin(math.radians(self.azimuth)), math.cos(math.radians(self.azimuth))
        return np.array([[sin, cos / self.ratio], [cos, -sin / self.ratio]]) / self.unit

    def stretch(self, coordinates: np.ndarray) -> np.ndarray:
        return coordinates / self.unit if self.ratio == 1 else coordinates @ self.axes

    def correlation(self, stretched_distance: np.ndarray) -> np.ndarray:
        """Overwrites its argument. For the unbounded models this is minus the semivariance."""
        return SHAPES[self.model].correlation(stretched_distance, self.range if self.model == "Pow" else self.nu)


class Lags:
    """Separations between pairs of points, kept so that many variograms can be tried on them."""

    def __init__(self, vectors: np.ndarray) -> None:
        self._vectors = vectors
        self.distance = np.sqrt(np.einsum("...i,...i->...", vectors, vectors))

    @cached_property
    def _products(self) -> np.ndarray:
        x, y = self._vectors[..., 0].ravel(), self._vectors[..., 1].ravel()
        return np.array([x * x, 2 * x * y, y * y])

    def stretched(self, structure: Structure) -> np.ndarray:
        if structure.ratio == 1:
            return self.distance / structure.unit
        metric = structure.axes @ structure.axes.T
        squares = np.array([metric[0, 0], metric[0, 1], metric[1, 1]]) @ self._products
        return np.sqrt(squares, out=squares).reshape(self.distance.shape)


@dataclass(frozen=True)
class Variogram:
    """Make one with `Variogram.parse("0.01 Nug + 0.115 Sph(967)")`; `str` gives the text back with nothing lost."""

    terms: tuple[Structure, ...]

    def __post_init__(self) -> None:
        require(any(term.sill > 0 for term in self.terms), "A variogram needs at least one sill above 0.")

    @classmethod
    def parse(cls, text: str) -> Variogram:
        from .text import parse

        return parse(text)

    def __str__(self) -> str:
        from .text import write

        return write(self)

    def rounded(self, digits: int = 4) -> str:
        """The text to fewer digits, for reading."""
        from .text import write

        return write(self, digits)

    @property
    def nugget(self) -> float:
        return sum(term.sill for term in self.terms if term.model == NUGGET)

    @property
    def error(self) -> float:
        return sum(term.sill for term in self.terms if term.model == ERROR)

    @property
    def structures(self) -> list[Structure]:
        """The terms with spatial correlation."""
        return [term for term in self.terms if term.model in SHAPES and term.sill > 0]

    @property
    def main_structure(self) -> Structure | None:
        return max(self.structures, key=lambda term: term.sill, default=None)

    @property
    def is_bounded(self) -> bool:
        return all(SHAPES[term.model].is_bounded for term in self.structures)

    @property
    def is_anisotropic(self) -> bool:
        return any(term.ratio != 1 for term in self.structures)

    @property
    def sill(self) -> float:
        return sum(term.sill for term in self.terms) if self.is_bounded else math.inf

    def scaled(self, factor: float) -> Variogram:
        return Variogram(tuple(replace(term, sill=term.sill * factor) for term in self.terms))

    def with_nugget(self, nugget: float) -> Variogram:
        return Variogram((Structure(nugget, NUGGET), *(term for term in self.terms if term.model != NUGGET)))

    def semivariance(self, distance: np.ndarray, azimuth: float = 0.0) -> np.ndarray:
        """Between two measurements this far apart, in the direction `azimuth` degrees clockwise from north."""
        direction = np.array([math.sin(math.radians(azimuth)), math.cos(math.radians(azimuth))])
        return self.semivariance_at(Lags(np.atleast_1d(np.asarray(distance, dtype=float))[..., None] * direction))

    def semivariance_at(self, lags: Lags) -> np.ndarray:
        return (lags.distance > 0) * (self.nugget + self.error) + self.signal_at_zero - self.signal_at(lags)

    @property
    def signal_at_zero(self) -> float:
        return sum(term.sill for term in self.structures if SHAPES[term.model].is_bounded)

    def signal_at(self, lags: Lags) -> np.ndarray:
        """The covariance of the spatially correlated part."""
        return self._summed((lags.stretched(term) for term in self.structures), lags.distance.shape)

    def signal_between(self, a: np.ndarray, b: np.ndarray, exact: bool = False) -> np.ndarray:
        stretched = (distances(term.stretch(a), term.stretch(b), exact) for term in self.structures)
        return self._summed(stretched, (*a.shape[:-1], b.shape[-2]))

    def _summed(self, stretched: Iterable[np.ndarray], shape: tuple[int, ...]) -> np.ndarray:
        total = None
        for term, distance in zip(self.structures, stretched):
            part = term.correlation(distance)
            part *= term.sill
            total = part if total is None else np.add(total, part, out=total)
        return np.zeros(shape) if total is None else total

    def offset(self, diameter: float) -> float:
        """A constant that makes an unbounded model's covariance positive definite. An unknown mean absorbs it."""
        total = 0.0
        for term in self.structures:
            if not SHAPES[term.model].is_bounded:
                exponent = term.range if term.model == "Pow" else 1.0
                total += 2 * term.sill * (diameter / term.unit / term.ratio) ** exponent / (2 - exponent)
        return total
