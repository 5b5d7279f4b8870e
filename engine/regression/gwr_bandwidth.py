"""Choosing the bandwidth of geographically weighted regression."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..data.samples import Samples
from ..numerics.linear import diagonals, spread_sample
from ..numerics.neighbours import SearchTree
from ..runtime import checkpoint, require, tr
from ..runtime.late import optimize
from ..runtime.progress import chunks
from .gwr_windows import Group, Products, Window

CRITERIA = ("aicc", "cv")
ALL_POINTS_UP_TO = 3000
_EVERY_COUNT_UP_TO = 250
_SAMPLED_GROUPS, _SAMPLED_GROUP_SIZE = 100, 20
_WINDOWS_AT_ONCE = 2500
_LARGEST_COUNT = {"bisquare": 2000, "gaussian": 150}


def aicc(squares: float, trace: float, count: int) -> float:
    """The corrected Akaike criterion, from the residual sum of `squares` and the hat matrix's `trace`.

    It is that of Hurvich, Simonoff and Tsai (1998).
    """
    if trace >= count - 2:
        return math.inf
    return count * (math.log(2 * math.pi * max(squares, 1e-300) / count) + (count + trace) / (count - 2 - trace))


class BandwidthSearch:
    """A scan, because the criterion can have several minima, then a finer search around the best.

    A large sample is judged on some 2,000 of its points, and with windows of limited size.
    """

    def __init__(self, tree: SearchTree, design: np.ndarray, samples: Samples, window: Window, criterion: str) -> None:
        self._window, self._criterion, self._count = window, criterion, tree.n
        values, self._place = samples.values, samples.place if samples.has_repeats else None
        self.scores: dict[float, float] = {}
        self.is_sampled = tree.n > ALL_POINTS_UP_TO
        most = _LARGEST_COUNT[window.kernel] if self.is_sampled else tree.n
        self._limits: tuple[float, float] = window.least_count, most
        if not window.is_adaptive:
            probes = tree.points[spread_sample(tree.n, 500)]
            shortest, longest = np.median(tree.query(probes, [window.fewest, most])[0], axis=0)
            self._limits = max(shortest / 2, longest / 1000), longest * (1 if self.is_sampled else 4)
        widest = replace(window, bandwidth=self._limits[1])
        if self.is_sampled:
            clusters = tree.query(tree.points[spread_sample(tree.n, _SAMPLED_GROUPS)], _SAMPLED_GROUP_SIZE)[1]
            self._groups = [group for cluster in clusters for group in widest.groups(tree, tree.points, cluster)]
        else:
            self._groups = list(widest.groups(tree, tree.points))
        # With the samples nearest first, a small window needs only the leading columns.
        orders = [np.argsort(group.squares.min(axis=0), kind="stable") for group in self._groups]
        self._groups = [
            Group(g.targets, g.samples[order], g.squares.take(order, axis=1)) for g, order in zip(self._groups, orders)
        ]
        self._closest = [group.squares.min(axis=0) for group in self._groups]
        self._ranked = [np.sort(group.squares, axis=1) for group in self._groups]
        self._products = Products(design, values)
        self._terms = [self._products.of(group.samples) for group in self._groups]
        targets = np.concatenate([group.targets for group in self._groups])
        self._design, self._values = design[targets], values[targets]

    def best(self) -> float:
        """Search, and return the bandwidth with the lowest criterion. All that were tried are left in `scores`."""
        low, high = self._limits
        if self._window.is_adaptive and high <= _EVERY_COUNT_UP_TO:
            grid = np.arange(low, high + 1.0)
        else:
            grid = np.geomspace(low, high, 12 if self._count > 500 else 40)
        scores = []
        for part in chunks(len(grid), _WINDOWS_AT_ONCE // len(self._values)):
            checkpoint(0.6 * part.start / len(grid))
            scores += self._scores(grid[part].tolist())
        text = tr(
            "Too few points to choose a bandwidth for this many terms. Use fewer covariates, or give the bandwidth."
        )
        require(np.isfinite(scores).any(), text)
        position = int(np.argmin(scores))
        bracket = np.log([grid[max(position - 1, 0)], grid[min(position + 1, len(grid) - 1)]])
        tolerance = 0.3 / grid[position] if self._window.is_adaptive else 1e-4
        # An infinite score would derail the parabolic steps.
        worst = float(np.max(np.array(scores)[np.isfinite(scores)]))
        optimize.minimize_scalar(
            lambda log: min(self._scores([math.exp(log)])[0], worst),
            bounds=bracket,
            method="bounded",
            options={"xatol": tolerance},
        )
        if self._window.is_adaptive:
            for step in (-3, -2, -1, 1, 2, 3):
                self._scores([min(max(self._leader() + step, low), high)])
        return self._leader()

    def _leader(self) -> float:
        return min(self.scores, key=self.scores.__getitem__)

    def _sums(self, window: Window) -> Iterator[np.ndarray]:
        for group, closest, ranked, terms in zip(self._groups, self._closest, self._ranked, self._terms):
            support = window.support(float(ranked[:, window.rank - 1].max()) ** 0.5)
            used = int(np.searchsorted(closest, support**2, side="right"))
            weights = window.weights(group.squares[:, :used], ranked)
            if self._place is not None:
                weights[self._place[group.samples[:used]] == self._place[group.targets, None]] = 0.0
            yield weights @ terms[:used]

    def _scores(self, bandwidths: Sequence[float]) -> list[float]:
        bandwidths = [float(round(value) if self._window.is_adaptive else value) for value in bandwidths]
        if new := [value for value in dict.fromkeys(bandwidths) if value not in self.scores]:
            checkpoint()
            sums = np.vstack([part for value in new for part in self._sums(replace(self._window, bandwidth=value))])
            fitted, leverages = _own_fits(*self._products.unpacked(sums), np.tile(self._design, (len(new), 1)))
            for value, own, leverage in zip(new, fitted.reshape(len(new), -1), leverages.reshape(len(new), -1)):
                self.scores[value] = self._judged(self._values - own, leverage)
        return [self.scores[value] for value in bandwidths]

    def _judged(self, residuals: np.ndarray, leverage: np.ndarray) -> float:
        mean_square = float(residuals @ residuals) / len(residuals)
        if self._place is not None:
            return mean_square  # Each place is already out of its own window.
        if self._criterion == "aicc":
            return aicc(self._count * mean_square, self._count * float(leverage.sum()) / len(leverage), self._count)
        # A point that alone determines a term in its window cannot be left out; a few such are passed over.
        usable = leverage < 1 - 1e-8
        return float(np.mean((residuals[usable] / (1 - leverage[usable])) ** 2)) if usable.mean() > 0.9 else math.inf


def _own_fits(normal: np.ndarray, right: np.ndarray, design: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each local regression's value and leverage at its own row of the design, with terms dropped as in the map.

    Elimination gives both without an inverse, and is quickest with the regressions along the last axis.
    """
    table = np.concatenate([normal.T, right.T[:, None], design.T[:, None]], axis=1).copy()
    floors = np.maximum(1e-10 * diagonals(normal).T, 1e-280)
    fitted, leverage = np.zeros((2, len(design)))
    for term, floor in enumerate(floors):
        row, rest = table[term], slice(term + 1, None)
        scaled = row[rest] * np.divide(1.0, row[term], out=np.zeros(len(floor)), where=row[term] > floor)
        fitted += scaled[-1] * row[-2]
        leverage += scaled[-1] * row[-1]
        table[rest, rest] -= scaled[:-2, None] * row[rest]
    return fitted, leverage
