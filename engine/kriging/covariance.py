"""The covariances that a kriging system needs: between any two sets of sites, and towards a target."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property, partial

import numpy as np

from ..data.places import typical_spacing
from ..data.samples import Samples
from ..data.targets import Target
from ..numerics.far_field import NEAR_RADII
from ..numerics.linear import diagonals, whiten_stack
from ..numerics.neighbours import SearchTree
from ..runtime import GeostatError, require, tr
from ..runtime.progress import chunks
from ..variograms.model import Lags, Variogram
from ..variograms.shapes import SHAPES
from ..variograms.spectral import SpectralFields

CACHED_ENTRIES = 60_000


class Covariance:
    """Of a field, and of the samples' observations of it. The solvers know the field through this class alone.

    A site is a row of coordinates, and leading axes are stacks. `sites` are the samples'. `error` and `observed` hold
    each sample's variance of measurement error, and its whole variance.
    """

    # Whether the solver gives a target on a sample that sample's nugget. If not, the posterior adds it.
    counts_nugget = False

    def __init__(self, variogram: Variogram, samples: Samples) -> None:
        self.variogram, self.sites, self.space = variogram, samples.coordinates, samples.space
        self._offset = variogram.offset(samples.diameter)
        self.at_zero = variogram.signal_at_zero + self._offset
        self.error = np.full(len(samples), variogram.error)
        if samples.errors is not None:
            self.error = self.error + samples.errors**2
        self.observed = self.at_zero + variogram.nugget + self.error

    @cached_property
    def tree(self) -> SearchTree:
        """Of the `sites`."""
        return SearchTree(self.sites)

    def between(self, a: np.ndarray, b: np.ndarray, exact: bool = False) -> np.ndarray:
        """Of the spatially correlated part. The nugget counts only at a sample's own site, which is handled apart."""
        signal = self.variogram.signal_between(a, b, exact)
        return np.add(signal, self._offset, out=signal) if self._offset else signal

    def toward(self, sites: np.ndarray) -> Callable[[np.ndarray], np.ndarray]:
        """`between` these sites and any places, as a function of the places."""
        return partial(self.between, sites)

    def unconditional(self, count: int, rng: np.random.Generator) -> Callable[[np.ndarray], np.ndarray]:
        """`count` random fields with the covariance `between`, as a function that gives a column of each at places."""
        return SpectralFields(self.variogram, self.sites.mean(axis=0), count, rng).at

    def all_pairs(self, sites: np.ndarray) -> np.ndarray:
        """`between` the sites and themselves, in pieces that fit the processor's cache."""
        if sites.ndim > 2 or len(sites) ** 2 <= CACHED_ENTRIES:
            return self.between(sites, sites, exact=sites.ndim == 2)
        matrix = np.empty((len(sites), len(sites)))
        for part in chunks(len(sites), CACHED_ENTRIES // len(sites)):
            matrix[part] = self.between(sites[part], sites, exact=True)
        return matrix

    def among(self, index: np.ndarray) -> np.ndarray:
        """Of the observations at these positions in the samples."""
        matrix = self.all_pairs(self.sites[index])
        diagonals(matrix)[:] = self.observed[index]
        return matrix

    @property
    def frame(self) -> np.ndarray:
        """The matrix that takes x and y to the space where the main structure is isotropic."""
        main = self.variogram.main_structure
        return main.axes if main else np.eye(2)

    @property
    def metric(self) -> np.ndarray | None:
        """The matrix that takes sites to the space where nearness is judged, unless that is their own."""
        if self.space.axis:
            return np.diag([*[1.0] * (self.space.columns - 1), self._axis_stretch()])
        return self.frame if self.variogram.is_anisotropic else None

    def _axis_stretch(self) -> float:
        """The next place is as near as the step along the axis that differs as much, within limits."""
        across, along = np.unique(self.sites[:, :-1], axis=0), self.sites[:, -1]
        spacing, span = typical_spacing(across), float(np.ptp(along)) or 1.0
        step = span * len(across) / len(along)
        lags = np.zeros((33, self.space.columns))
        lags[0, 0], lags[1:, -1] = spacing, np.geomspace(step, 6 * step, 32)
        beside, *below = self.variogram.semivariance_at(Lags(lags))
        return spacing / float(np.interp(beside, below, lags[1:, -1]))

    def framed(self, sites: np.ndarray) -> np.ndarray:
        """The sites in the space where nearness is judged: that of the main structure."""
        main = self.variogram.main_structure
        return main.stretch(sites) if main else sites

    @property
    def noise(self) -> np.ndarray:
        """Each sample's variance that no other shares."""
        return self.variogram.nugget + self.error


class TargetCovariance:
    """Between samples and the `target` at any site, with the target's own `variance`. It is the far field's kernel."""

    def __init__(self, covariance: Covariance, target: Target) -> None:
        text = tr("Blocks need projected coordinates, and these points span the globe. Set the block size to 0.")
        require(not (target.is_area and covariance.space.on_sphere), text)
        self.covariance, self.target, self.frame = covariance, target, covariance.frame
        self.is_point = not target.is_area
        if target.is_area:
            self._offsets, self._weights = target.gauss_points()
            self.variance = float(self._weights @ covariance.all_pairs(self._offsets) @ self._weights)
        else:
            self._offsets, self._weights = np.zeros((1, 2)), np.ones(1)
            self.variance = covariance.at_zero + covariance.variogram.nugget

    @property
    def support(self) -> float:
        """The distance from a site beyond which no sample is correlated with the target there. Often infinite."""
        terms = () if self.covariance.space.axis else self.covariance.variogram.structures
        longest = max((term.range if SHAPES[term.model].is_compact else np.inf for term in terms), default=np.inf)
        return float(longest + np.linalg.norm(self._offsets, axis=1).max())

    def varying(self, targets: np.ndarray) -> np.ndarray:
        """The coordinates of the targets that `towards` reads: all of them."""
        return targets

    def towards(self, targets: np.ndarray, points: np.ndarray) -> np.ndarray:
        """A row for the target at each of `targets`, and a column for each of the samples' `points`."""
        return self.averaged(lambda sites: self.covariance.between(sites, points), targets)

    def averaged(self, function: Callable[[np.ndarray], np.ndarray], targets: np.ndarray) -> np.ndarray:
        """The mean of a function of sites over the target at each of `targets`."""
        if not self.target.is_area:
            return function(targets)
        return np.asarray(sum(w * function(targets + offset) for offset, w in zip(self._offsets, self._weights)))

    def is_rough(self, offsets: np.ndarray, corners: np.ndarray) -> np.ndarray:
        """Near the point itself and, for compact models, where the circle of its range crosses the box."""
        rough = np.zeros(len(offsets), dtype=bool)
        for term in self.covariance.variogram.structures:
            apart = np.linalg.norm(term.stretch_across(offsets), axis=1)
            radius, block = (
                np.linalg.norm(term.stretch_across(points), axis=1).max() for points in (corners, self._offsets)
            )
            near = apart <= NEAR_RADII * radius + block
            if SHAPES[term.model].is_compact and term.axis:
                # Above and below a sample, its range ends nearer to it.
                near = apart <= 1 + NEAR_RADII * radius
            elif SHAPES[term.model].is_compact:
                # The circular model has a root singularity at its range, so it needs a wider berth.
                band = radius * (NEAR_RADII if term.model == "Cir" else 1.0) + block
                near = (near | (apart >= 1 - band)) & (apart <= 1 + radius + block)
            rough |= near
        return rough


def singular() -> GeostatError:
    """The error for a system that cannot be factored."""
    return GeostatError(
        tr(
            "The kriging system is singular: under this variogram some points are indistinguishable from their "
            "neighbours. Add a small nugget, or choose the exponential model."
        )
    )


def cholesky(stack: np.ndarray) -> np.ndarray:
    """The lower factors of a stack of covariances, or the `singular` error."""
    try:
        return np.linalg.cholesky(stack)
    except np.linalg.LinAlgError:
        raise singular() from None


def whiten(stack: np.ndarray, columns: np.ndarray) -> np.ndarray:
    """(L⁻¹ columns) transposed, for the factors L of a stack of covariances, or the `singular` error."""
    try:
        return whiten_stack(stack, columns)[1]
    except np.linalg.LinAlgError:
        raise singular() from None
