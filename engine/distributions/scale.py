"""The way between a variable's own units and the scale on which a model works."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from ..data.samples import Samples
from ..runtime import require, tr
from ..runtime.late import special
from .closed_form import NARROW, bounded_moments, has_closed_form
from .quadrature import moments_around
from .transforms import Identity, Log, Transform, fit_transform

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(40)
_TAIL = 6.0


@dataclass(frozen=True, eq=False)
class Scale:
    """Scores are the `transform` of value + `offset`. Values that come back are clipped to `low` and `high`."""

    transform: Transform = field(default_factory=Identity)
    offset: float = 0.0
    low: float = -math.inf
    high: float = math.inf

    @property
    def is_bounded(self) -> bool:
        """Whether the user gave a bound."""
        return math.isfinite(self.low) or math.isfinite(self.high)

    @property
    def is_transformed(self) -> bool:
        """Whether scores are in other units than the values."""
        return not isinstance(self.transform, Identity)

    @property
    def is_linear(self) -> bool:
        """Whether scores are the values themselves."""
        return not (self.is_transformed or self.is_bounded)

    @property
    def support(self) -> tuple[float, float]:
        """The least and the greatest value that any score can give."""
        least, greatest = self.values(np.array([-np.inf, np.inf])).tolist()
        return least, greatest

    def scores(self, values: np.ndarray) -> np.ndarray:
        """The scores of observed values."""
        return self.transform.forward(values + self.offset)

    def values(self, scores: np.ndarray) -> np.ndarray:
        """The values that these scores stand for."""
        return np.clip(self.transform.inverse(scores) - self.offset, self.low, self.high)

    def last_score(self, threshold: np.ndarray | float) -> np.ndarray:
        """The highest score whose value does not exceed `threshold`."""
        threshold = np.asarray(threshold, dtype=float)
        score = self.transform.last_score(threshold + self.offset)
        return np.where(threshold < self.low, -np.inf, np.where(threshold >= self.high, np.inf, score))

    def score_errors(self, values: np.ndarray, errors: np.ndarray) -> np.ndarray:
        """Measurement errors on this scale: the rise of the score over one error, which never leaves the domain."""
        if not self.is_transformed:
            return errors
        least, greatest = self.transform.inverse(np.array([-np.inf, np.inf])) - self.offset
        below = np.maximum(values - errors, (values + least) / 2)
        above = np.minimum(values + errors, greatest)
        rise = self.scores(above) - self.scores(below)
        return np.divide(errors * rise, above - below, out=np.zeros_like(rise), where=above > below)

    def of(self, samples: Samples) -> Samples:
        """The samples with scores for their values."""
        errors = None if samples.errors is None else self.score_errors(samples.values, samples.errors)
        limits = None if samples.limits is None else samples.limits.each(self.scores)
        return samples.changed(values=self.scores(samples.values), limits=limits).with_errors(errors)

    def summary(self) -> list[str]:
        """A line on the transform, if there is one."""
        if not self.is_transformed:
            return []
        shift = tr(", after adding {offset:g}").format(offset=self.offset) if self.offset else ""
        text = tr(
            "Transform: {description}{shift}. The model's parameters are on that scale; predictions and scores are in "
            "the field's own units."
        ).format(description=self.transform.description, shift=shift)
        return [text]

    def moments(self, mean: np.ndarray, sd: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The mean and standard deviation of the values, where the scores are normal."""
        if not (self.is_bounded and has_closed_form(self.transform)):
            return self._by_quadrature(mean, sd)
        least, greatest = self.support
        expected, spread = bounded_moments(self.transform, (least + self.offset, greatest + self.offset), mean, sd)
        expected = np.clip(expected - self.offset, least, greatest)
        is_narrow = (sd < NARROW) if isinstance(self.transform, Log) else (sd == 0)
        if is_narrow.any():
            expected[is_narrow], spread[is_narrow] = self._by_quadrature(mean[is_narrow], sd[is_narrow])
        return expected, spread

    def _by_quadrature(self, mean: np.ndarray, sd: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        expected, spread = self.transform.moments(mean, sd)
        expected = np.clip(expected - self.offset, self.low, self.high)
        if not self.is_bounded:
            return expected, spread
        spread, tail = spread.copy(), _TAIL + self.transform.extra_tail(sd)
        with np.errstate(divide="ignore", invalid="ignore"):
            bounds = self.transform.last_score(np.array([self.low, self.high]) + self.offset)
            first, last = ((bound - mean) / sd for bound in bounds)
        clipped = np.flatnonzero((sd > 0) & ((first > -_TAIL) | (last < tail)))
        first, last = (np.clip(end[clipped], -_TAIL, tail[clipped]) for end in (first, last))
        expected[clipped], spread[clipped] = self._clipped_moments(mean[clipped], sd[clipped], first, last)
        return expected, spread

    def _clipped_moments(
        self, mean: np.ndarray, sd: np.ndarray, first: np.ndarray, last: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Gauss-Legendre quadrature between the standard scores of the bounds, and the mass that piles up on each."""
        middle, half = (first + last) / 2, (last - first) / 2

        def nodes() -> Iterator[tuple[np.ndarray, np.ndarray]]:
            yield first, special.ndtr(first)
            yield last, special.ndtr(-last)
            for node, weight in zip(_NODES, _WEIGHTS):
                score = middle + half * node
                yield score, weight * half * np.exp(-(score**2) / 2) / math.sqrt(2 * math.pi)

        weighted = ((self.values(mean + sd * score), probability) for score, probability in nodes())
        expected, spread = moments_around(self.values(mean), weighted)
        return np.clip(expected, self.low, self.high), spread


def checked_bounds(minimum: float | None, maximum: float | None) -> tuple[float, float]:
    """The user's bounds, which are infinite where unset. It is an error if they are out of order."""
    low, high = -math.inf if minimum is None else minimum, math.inf if maximum is None else maximum
    text = tr("The lowest possible value, {low:g}, must be below the highest, {high:g}.").format(low=low, high=high)
    require(low < high, text)
    return low, high


def transformed(samples: Samples, name: str, offset: float) -> Samples:
    """For complete samples whose results stay on the scale of the transform called `name`."""
    if name == "none" or np.ptp(samples.values) == 0:
        return samples
    return Scale(fit_transform(name, samples, offset), offset).of(samples)
