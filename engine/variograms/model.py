"""A variogram: a sum of structures, with gstat's meaning for every number."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..numerics.linear import distances
from ..runtime import require, tr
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

    @cached_property
    def harmonics(self) -> np.ndarray:
        """The squared distance, and that times the cosine and the sine of twice the azimuth."""
        x, y = self._vectors.T
        return np.array([x * x + y * y, y * y - x * x, 2 * x * y])

    def stretched(self, structure: Structure) -> np.ndarray:
        """A new array of the distances in the structure's own space, where it is isotropic with a range of 1."""
        if structure.axis:
            return np.asarray(np.linalg.norm(structure.stretch(self._vectors), axis=-1))
        if structure.ratio == 1:
            return self.distance / structure.unit
        metric = structure.axes @ structure.axes.T
        squares = np.array([metric[0, 0], metric[0, 1], metric[1, 1]]) @ self._products
        return np.sqrt(squares, out=squares).reshape(self.distance.shape)


@dataclass(frozen=True)
class Variogram:
    """A variogram model: a sum of terms, each a partial sill and a shape, with gstat's meaning for every number.

    Make one with `Variogram.parse`; `str` gives the text back with nothing lost.

    Parameters
    ----------
    terms : tuple of Structure
        Each has a partial `sill`, a `model` such as "Nug" or "Sph", a `range`, the Matérn smoothness `nu`, and the
        `azimuth` and `ratio` of its anisotropy.

    Raises
    ------
    GeostatError
        If no term has a sill above 0.

    Examples
    --------
    >>> from geostatmap.engine import Variogram
    >>> variogram = Variogram.parse("0.25 Nug + 1 Sph(100)")
    >>> variogram.nugget, variogram.sill
    (0.25, 1.25)
    >>> variogram.semivariance([0, 50, 200]).round(4).tolist()
    [0.0, 0.9375, 1.25]
    >>> print(variogram.scaled(2))
    0.5 Nug + 2 Sph(100)
    """

    terms: tuple[Structure, ...]

    def __post_init__(self) -> None:
        require(any(term.sill > 0 for term in self.terms), tr("A variogram needs at least one sill above 0."))

    @classmethod
    def parse(cls, text: str) -> Variogram:
        """Read a variogram from text.

        Parameters
        ----------
        text : str
            Terms joined by +, as in "0.01 Nug + 0.115 Sph(967)". The models are Nug, Err (measurement error), Sph, Exp,
            Gau, Mat, Cir, Pen, Lin and Pow. The number in parentheses is the range; for Pow, the exponent. After it may
            come `nu=` for Mat, `azimuth=` of the major axis in degrees clockwise from north, and `ratio=` of the minor
            to the major range. `vertical=` is the range along depth, and `temporal=` that along time.

        Returns
        -------
        Variogram

        Raises
        ------
        GeostatError
            If the text cannot be read. The message gives the position of the fault.
        """
        return cls(parse_terms(text))

    def __str__(self) -> str:
        return write_terms([(term.sill, term) for term in self.terms])

    def rounded(self, digits: int = 4) -> str:
        """Write the variogram to fewer digits, for reading.

        Parameters
        ----------
        digits : int
            Significant digits of each number.

        Returns
        -------
        str
            Text that `parse` reads.
        """
        return write_terms([(term.sill, term) for term in self.terms], digits)

    @property
    def nugget(self) -> float:
        """The sum of the Nug terms: variation finer than the samples' spacing, which kriging honours at a sample."""
        return sum(term.sill for term in self.terms if term.model == NUGGET)

    @property
    def error(self) -> float:
        """The sum of the Err terms: the variance of measurement error, which kriging smooths away."""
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
        """The spatially correlated term with the largest partial sill; None for a pure nugget."""
        return max(self.structures, key=lambda term: term.sill, default=None)

    @property
    def is_bounded(self) -> bool:
        """Whether the variogram levels off at a sill, which Lin and Pow do not."""
        return all(SHAPES[term.model].is_bounded for term in self.structures)

    @property
    def is_anisotropic(self) -> bool:
        """Whether the range of any structure depends on direction."""
        return any(term.ratio != 1 for term in self.structures)

    @property
    def sill(self) -> float:
        """The total of the partial sills, with nugget and measurement error; infinite if unbounded."""
        return sum(term.sill for term in self.terms) if self.is_bounded else math.inf

    def scaled(self, factor: float) -> Variogram:
        """Multiply every partial sill by one number.

        Parameters
        ----------
        factor : float
            Above 0. For values in other units, it is the square of the conversion.

        Returns
        -------
        Variogram
            With the same shapes and ranges.
        """
        return Variogram(tuple(replace(term, sill=term.sill * factor) for term in self.terms))

    def with_nugget(self, nugget: float) -> Variogram:
        """Replace the nugget.

        Parameters
        ----------
        nugget : float
            A variance, at least 0.

        Returns
        -------
        Variogram
            With this as its first and only Nug term. Measurement error is kept.
        """
        return Variogram((Structure(nugget, NUGGET), *(term for term in self.terms if term.model != NUGGET)))

    def semivariance(self, distance: np.ndarray, azimuth: float = 0.0) -> np.ndarray:
        """Compute half the expected squared difference between two measurements.

        Parameters
        ----------
        distance : array_like
            How far apart they are horizontally, in the coordinates' unit.
        azimuth : float
            The direction between them, in degrees clockwise from north. It matters only with anisotropy.

        Returns
        -------
        numpy.ndarray
            A semivariance for each distance. It is 0 at a distance of 0.
        """
        direction = np.array([math.sin(math.radians(azimuth)), math.cos(math.radians(azimuth))])
        if any(term.axis for term in self.terms):
            direction = np.r_[direction, 0.0]
        return self.semivariance_at(Lags(np.atleast_1d(np.asarray(distance, dtype=float))[..., None] * direction))

    def semivariance_at(self, lags: Lags) -> np.ndarray:
        """Compute the semivariance at separations in any directions.

        Parameters
        ----------
        lags : Lags
            The vectors between pairs of points.

        Returns
        -------
        numpy.ndarray
            A semivariance for each vector.
        """
        return (lags.distance > 0) * self.noise + self.signal_at_zero - self.signal_at(lags)

    @property
    def signal_at_zero(self) -> float:
        """The variance of the spatially correlated part: the partial sills of the bounded structures."""
        return sum(term.sill for term in self.structures if SHAPES[term.model].is_bounded)

    def signal_at(self, lags: Lags) -> np.ndarray:
        """Compute the covariance of the spatially correlated part, which leaves out nugget and measurement error.

        Parameters
        ----------
        lags : Lags
            The vectors between pairs of points.

        Returns
        -------
        numpy.ndarray
            A covariance for each vector. An unbounded structure adds minus its semivariance; see `offset`.
        """
        return self._summed((lags.stretched(term) for term in self.structures), lags.distance.shape)

    def signal_between(self, a: np.ndarray, b: np.ndarray, exact: bool = False) -> np.ndarray:
        """Compute the covariance of the spatially correlated part between two sets of points.

        Parameters
        ----------
        a, b : numpy.ndarray
            A row of coordinates for each point. Leading axes are stacks of sets.
        exact : bool
            Computes distances in a way that stays accurate for points that nearly coincide. Not for stacks.

        Returns
        -------
        numpy.ndarray
            A row for each point of `a` and a column for each point of `b`.
        """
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
        """Find a constant that makes an unbounded model's covariance positive definite. An unknown mean absorbs it.

        Parameters
        ----------
        diameter : float
            The greatest distance between the points.

        Returns
        -------
        float
            To be added to every covariance. It is 0 for a bounded model.
        """
        total = 0.0
        for term in self.structures:
            if not SHAPES[term.model].is_bounded:
                exponent = term.range if term.model == "Pow" else 1.0
                total += 2 * term.sill * (diameter / term.unit / term.ratio) ** exponent / (2 - exponent)
        return total
