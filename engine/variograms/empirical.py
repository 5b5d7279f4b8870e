"""Empirical variograms: by distance, by direction, as a map and as a cloud of pairs."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..numerics.linear import diameter_of, spread_sample
from ..runtime import checkpoint, require, require_choice, tr
from ..runtime.late import spatial
from ..runtime.progress import chunks

ESTIMATORS = ("matheron", "cressie")
AZIMUTHS = (0.0, 45.0, 90.0, 135.0)
DEFAULT_BINS, MAX_BINS = 15, 2000
ALL_PAIRS_UP_TO = 5000
_SAMPLED_PAIRS = 4_000_000
_MAP_HALF_WIDTH = 10
_CLOUD_PAIRS = 4000


@dataclass(frozen=True, eq=False)
class Bins:
    """The bins that hold pairs: their counts, mean distances and semivariances."""

    pairs: np.ndarray
    distance: np.ndarray
    gamma: np.ndarray


@dataclass(frozen=True, eq=False)
class Cloud:
    """Single pairs, as positions in the samples."""

    first: np.ndarray
    second: np.ndarray
    distance: np.ndarray
    gamma: np.ndarray


def default_cutoff(coordinates: np.ndarray) -> float:
    """A third of the extent's diagonal."""
    # 0.33333 is gstat's third. With it, the same pairs fall in the same bins.
    return 0.33333 * diameter_of(coordinates)


class Pairs:
    """The pairs of points within the cutoff: all of them or, from a large sample, a repeatable random part."""

    def __init__(self, coordinates: np.ndarray, cutoff: float) -> None:
        self._coordinates, self._cutoff = coordinates, cutoff
        self.is_sampled = len(coordinates) > ALL_PAIRS_UP_TO

    def __iter__(self) -> Iterator[tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]]:
        """Batches of first points, second points, lag vectors (a row for each axis) and distances."""
        axes = np.ascontiguousarray(self._coordinates.T)
        for first, second in self._sampled() if self.is_sampled else self._all():
            lag = axes.take(second, axis=1) - axes.take(first, axis=1)
            distance = np.sqrt(np.einsum("ij,ij->j", lag, lag))
            near = np.flatnonzero((distance <= self._cutoff) & (first != second))
            yield first[near], second[near], lag.take(near, axis=1), distance[near]

    def _all(self) -> Iterator[tuple[np.ndarray, np.ndarray]]:
        every = np.arange(len(self._coordinates))
        for part in chunks(len(every), 200_000 // len(every)):
            first, second = np.nonzero(every[part, None] < every)
            yield first + part.start, second

    def _sampled(self) -> Iterator[tuple[np.ndarray, np.ndarray]]:
        # All pairs within the cutoff of random subsets, sized so that even a short cutoff finds enough of them.
        count, rng = len(self._coordinates), np.random.default_rng(0)
        pilot = spatial.cKDTree(self._coordinates[spread_sample(count, 3000)])
        share = max(pilot.count_neighbors(pilot, self._cutoff) - pilot.n, 1) / pilot.n**2
        size = min(count, int(math.sqrt(2 * 200_000 / share)))
        order = rng.permutation(count)
        for part in list(chunks(count, size))[: _SAMPLED_PAIRS // 200_000]:
            checkpoint()
            subset = order[part]
            pairs = spatial.cKDTree(self._coordinates[subset]).query_pairs(self._cutoff, output_type="ndarray")
            yield subset[pairs[:, 0]], subset[pairs[:, 1]]


class _Totals:
    def __init__(self, size: int, estimator: str) -> None:
        self._estimator = estimator
        self._sums = np.zeros((3, size))

    def add(self, cell: np.ndarray, distance: np.ndarray, contribution: np.ndarray) -> None:
        for total, weights in zip(self._sums, (None, distance, contribution)):
            total += np.bincount(cell, weights, len(total))

    def bins(self, cells: slice = slice(None), keep_empty: bool = False) -> Bins:
        sums = self._sums[:, cells]
        pairs, distance, total = sums if keep_empty else sums[:, sums[0] > 0]
        with np.errstate(invalid="ignore", divide="ignore"):
            mean = total / pairs
            gamma = mean / 2 if self._estimator == "matheron" else mean**4 / (0.457 + 0.494 / pairs) / 2
            return Bins(pairs.astype(int), distance / pairs, gamma)


class EmpiricalVariogram:
    """Semivariances of pairs of points, by Matheron's estimator or the robust one of Cressie and Hawkins (1980).

    `bins` are by distance, and `cloud` holds some single pairs. In the plane, `directions` has bins for each azimuth
    and `surface` is the variogram map.
    """

    def __init__(
        self,
        coordinates: np.ndarray,
        values: np.ndarray,
        cutoff: float | None = None,
        lag_width: float | None = None,
        estimator: str = "matheron",
        azimuths: tuple[float, ...] = AZIMUTHS,
    ) -> None:
        require_choice(tr("estimator"), estimator, ESTIMATORS)
        self.cutoff = cutoff or default_cutoff(coordinates)
        self.lag_width = lag_width or self.cutoff / DEFAULT_BINS
        require(self.cutoff > 0 and self.lag_width > 0, tr("The variogram's cutoff and lag width must be above 0."))
        text = tr(
            "A lag width of {lag_width:g} makes more than {most:,} bins up to the cutoff of {cutoff:g}. Use a "
            "width of about {usual:.3g}."
        ).format(lag_width=self.lag_width, most=MAX_BINS, cutoff=self.cutoff, usual=self.cutoff / DEFAULT_BINS)
        require(self.cutoff / self.lag_width <= MAX_BINS, text)
        count = max(1, math.ceil(self.cutoff / self.lag_width - 1e-9))
        side = 2 * _MAP_HALF_WIDTH + 1
        azimuths = azimuths if coordinates.shape[1] == 2 else ()
        overall, mapped = _Totals(count, estimator), _Totals(side * side, estimator)
        directed = {azimuth: _Totals(2 * count, estimator) for azimuth in azimuths}
        pairs = Pairs(coordinates, self.cutoff)
        cloud = []
        for first, second, lag, distance in pairs:
            difference = np.abs(values[first] - values[second])
            contribution = difference**2 if estimator == "matheron" else np.sqrt(difference)
            cell = np.clip(np.ceil(distance / self.lag_width).astype(int) - 1, 0, count - 1)
            overall.add(cell, distance, contribution)
            for azimuth, totals in directed.items():
                along = np.abs(lag[0] * math.sin(math.radians(azimuth)) + lag[1] * math.cos(math.radians(azimuth)))
                totals.add(cell + count * (along < distance * math.cos(math.pi / 8)), distance, contribution)
            if azimuths:
                column, row = np.rint(lag * (_MAP_HALF_WIDTH / self.cutoff)).astype(int) + _MAP_HALF_WIDTH
                for place in (row * side + column, side * side - 1 - row * side - column):
                    mapped.add(place, distance, contribution)
            shown = spread_sample(len(first), _CLOUD_PAIRS)
            cloud.append((first[shown], second[shown], distance[shown], difference[shown] ** 2 / 2))

        self.is_sampled = pairs.is_sampled
        self.bins = overall.bins()
        self.directions = {azimuth: totals.bins(slice(count)) for azimuth, totals in directed.items()}
        self.surface = mapped.bins(keep_empty=True).gamma.reshape(side, side) if azimuths else None
        columns = [np.concatenate(column) for column in zip(*cloud)]
        self.cloud = Cloud(*(column[spread_sample(len(column), _CLOUD_PAIRS)] for column in columns))

    def table(self) -> dict[str, np.ndarray]:
        """The bins under gstat's names: pairs "np", mean distance "dist" and semivariance "gamma"."""
        return {"np": self.bins.pairs, "dist": self.bins.distance, "gamma": self.bins.gamma}
