"""A variogram: a sum of structures, with gstat's meaning for every number."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..numerics.linear import distances
from ..runtime.errors import require
from .shapes import ERROR, NUGGET, SHAPES
from .structure import Structure
from .text import parse_terms, write_terms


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
        return cls(parse_terms(text))

    def __str__(self) -> str:
        return write_terms([(term.sill, term) for term in self.terms])

    def rounded(self, digits: int = 4) -> str:
        """The text to fewer digits, for reading."""
        return write_terms([(term.sill, term) for term in self.terms], digits)

    @property
    def nugget(self) -> float:
        return sum(term.sill for term in self.terms if term.model == NUGGET)

    @property
    def error(self) -> float:
        return sum(term.sill for term in self.terms if term.model == ERROR)

    @property
    def noise(self) -> float:
        """The variance that no two observations share: the nugget and the measurement error."""
        return self.nugget + self.error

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
        return (lags.distance > 0) * self.noise + self.signal_at_zero - self.signal_at(lags)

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
