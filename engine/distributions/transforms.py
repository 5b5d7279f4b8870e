"""Transforms that make a skewed variable nearly normal, and their inverses."""

from __future__ import annotations

from abc import ABC, abstractmethod

import numpy as np

from ..data.samples import Samples
from ..runtime import GeostatError, listing, plural, require_choice, tr, tr_later
from ..runtime.late import optimize, special
from .quadrature import moments_around, normal_weights

TRANSFORMS = ("none", "log", "sqrt", "boxcox", "normalscore")

_NODES, _WEIGHTS = np.polynomial.hermite_e.hermegauss(16)
_WEIGHTS = _WEIGHTS / _WEIGHTS.sum()
# Even steps, which follow the kinks of a normal score transform better than Gauss's widely spaced nodes.
_STEPS = np.linspace(-6, 6, 61)
_STEP_WEIGHTS = normal_weights(_STEPS)


class Transform(ABC):
    """An increasing function of the value."""

    name: str
    description: str

    @abstractmethod
    def forward(self, values: np.ndarray) -> np.ndarray:
        """The scores of the values. Values below the transform's domain give minus infinity."""

    @abstractmethod
    def inverse(self, scores: np.ndarray) -> np.ndarray:
        """The values that the scores stand for. Every score has one."""

    def expectation(self, mean: np.ndarray, variance: np.ndarray | float) -> np.ndarray:
        """The mean of the inverse of a normal variable."""
        if not np.any(variance):
            return self.inverse(mean)
        return np.asarray(sum(w * self.inverse(mean + node * np.sqrt(variance)) for node, w in zip(_NODES, _WEIGHTS)))

    def moments(self, mean: np.ndarray, sd: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The mean and standard deviation of the inverse of a normal variable."""
        values = (self.inverse(mean + node * sd) for node in _STEPS)
        return moments_around(self.inverse(mean), zip(values, _STEP_WEIGHTS))

    def last_score(self, values: np.ndarray) -> np.ndarray:
        """The highest score whose inverse does not exceed each value."""
        return self.forward(values)

    def extra_tail(self, sd: np.ndarray) -> np.ndarray:
        """How many standard deviations further up than usual the scores still matter to the inverse's variance."""
        return np.zeros_like(sd)


class Identity(Transform):
    """No transform: scores are the values."""

    name, description = "none", tr_later("none")

    def forward(self, values: np.ndarray) -> np.ndarray:
        """The values themselves, not a copy."""
        return values

    def inverse(self, scores: np.ndarray) -> np.ndarray:
        """The scores themselves, not a copy."""
        return scores

    def expectation(self, mean: np.ndarray, variance: np.ndarray | float) -> np.ndarray:
        """The `mean` itself, whatever the variance."""
        return mean

    def moments(self, mean: np.ndarray, sd: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The `mean` and `sd` unchanged."""
        return mean, sd


class Log(Transform):
    """The natural logarithm, under which normal scores are lognormal values."""

    name, description = "log", tr_later("natural logarithm")

    def forward(self, values: np.ndarray) -> np.ndarray:
        """The logarithms; minus infinity at and below zero."""
        with np.errstate(divide="ignore"):
            return np.log(np.maximum(values, 0))

    def inverse(self, scores: np.ndarray) -> np.ndarray:
        """The exponentials; infinite where they overflow."""
        with np.errstate(over="ignore"):
            return np.exp(scores)

    def expectation(self, mean: np.ndarray, variance: np.ndarray | float) -> np.ndarray:
        """The lognormal mean, exp(mean + variance / 2)."""
        return self.inverse(mean + variance / 2)

    def moments(self, mean: np.ndarray, sd: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The lognormal mean and standard deviation, in closed form."""
        expected = self.expectation(mean, sd**2)
        with np.errstate(over="ignore", invalid="ignore"):
            return expected, expected * np.sqrt(np.expm1(sd**2))

    def extra_tail(self, sd: np.ndarray) -> np.ndarray:
        """Twice `sd`, which is the standard score that contributes most to a lognormal's second moment."""
        return 2 * sd


class Power(Transform):
    """`scale * value ** power + shift`. Scores below that of zero come back as zero."""

    def __init__(self, power: float, description: str, scale: float = 1.0, shift: float = 0.0) -> None:
        self.power, self.description, self.scale, self.shift = power, description, scale, shift
        self.name = "sqrt" if (power, scale, shift) == (0.5, 1, 0) else "boxcox"

    def forward(self, values: np.ndarray) -> np.ndarray:
        """The scaled and shifted powers; minus infinity for negative values."""
        return np.where(values < 0, -np.inf, self.scale * np.abs(values) ** self.power + self.shift)

    def inverse(self, scores: np.ndarray) -> np.ndarray:
        """The values that have these scores; zero for any score below that of zero."""
        return np.maximum((scores - self.shift) / self.scale, 0) ** (1 / self.power)


class NormalScore(Transform):
    """Ranks as normal quantiles. The tails go on a little way in a straight line.

    Tied values share the score of their middle rank, and come back from the scores of all their ranks, as a step.
    """

    name, description = "normalscore", tr_later("normal score")

    def __init__(self, values: np.ndarray) -> None:
        levels, counts = np.unique(values, return_counts=True)
        scores = special.ndtri((np.cumsum(counts) - counts / 2) / len(values))
        tenth = max(1, len(levels) // 10)
        low_slope = (levels[tenth] - levels[0]) / (scores[tenth] - scores[0])
        high_slope = (levels[-1] - levels[-1 - tenth]) / (scores[-1] - scores[-1 - tenth])
        lowest, highest = levels[0] - 2 * low_slope, levels[-1] + 2 * high_slope
        lowest = max(lowest, 0.0) if levels[0] >= 0 else lowest
        self._distinct, self._middles = np.r_[lowest, levels, highest], np.r_[scores[0] - 2, scores, scores[-1] + 2]
        ranks = np.column_stack([np.cumsum(counts) - counts + 0.5, np.cumsum(counts) - 0.5])
        steps = special.ndtri(ranks / len(values))
        self._scores = np.r_[steps[0, 0] - 2, steps.ravel(), steps[-1, 1] + 2]
        self._levels = np.r_[lowest, levels.repeat(2), highest]
        if lowest == levels[0]:
            self._distinct, self._middles = self._distinct[1:], self._middles[1:]

    def forward(self, values: np.ndarray) -> np.ndarray:
        """Scores interpolated between those of the samples' values; infinite beyond the ends of the tails."""
        return np.interp(values, self._distinct, self._middles, left=-np.inf, right=np.inf)

    def inverse(self, scores: np.ndarray) -> np.ndarray:
        """Values interpolated between the samples', which stop at the ends of the tails."""
        return np.interp(scores, self._scores, self._levels)

    def last_score(self, values: np.ndarray) -> np.ndarray:
        """As `forward`, but a tied value gets the score of its highest rank, and not of its middle one."""
        after = np.searchsorted(self._levels, values, side="right")
        upper = np.clip(after, 1, len(self._levels) - 1)
        gap = self._levels[upper] - self._levels[upper - 1]
        share = np.clip(values - self._levels[upper - 1], 0, gap) / np.where(gap > 0, gap, 1.0)
        score = self._scores[upper - 1] + share * (self._scores[upper] - self._scores[upper - 1])
        return np.where(np.isnan(values), np.nan, np.where(after == upper, score, np.where(after, np.inf, -np.inf)))


def box_cox(values: np.ndarray) -> Transform:
    """The power transform of Box and Cox (1964), with the most likely power from 0 to 2.

    A negative power would leave the back-transformed mean infinite. Scores are scaled by the geometric mean, so that
    they keep the variable's units whatever the power.
    """
    centre = float(np.exp(np.log(values).mean()))
    search = optimize.minimize_scalar(
        lambda power: np.var(special.boxcox(values / centre, power)), bounds=(0, 2), method="bounded"
    )
    # At a power of 0.01 the transform is the logarithm for all practical purposes, in the same units as the rest.
    power = max(round(float(search.x), 2), 0.01)
    description = tr("Box-Cox with lambda {power:g}").format(power=power)
    return Power(power, description, centre ** (1 - power) / power, -centre / power)


def skewness(values: np.ndarray) -> float:
    """The third standardised moment; 0 for equal values."""
    centred = (values - values.mean()) / (values.std() or 1.0)
    return float(np.mean(centred**3))


def suggested_transform(values: np.ndarray) -> str:
    """The simple transform that leaves the least skewness, or "none" for a variable that is not skewed."""

    if len(values) < 10 or abs(skewness(values)) < 1:
        return "none"
    if values.min() < 0 or skewness(values) < 0:
        return "normalscore"
    return "log" if values.min() > 0 and abs(skewness(np.log(values))) < abs(skewness(np.sqrt(values))) else "sqrt"


def fit_transform(name: str, samples: Samples, offset: float) -> Transform:
    """The transform called `name`, one of `TRANSFORMS`, fitted to the samples' values plus `offset`."""
    require_choice(tr("transform"), name, TRANSFORMS)
    values = samples.values + offset
    if name == "none":
        return Identity()
    if name == "normalscore":
        return NormalScore(values if samples.limits is None else samples.limits.spread() + offset)
    check_domain(name, samples, offset)
    if name == "sqrt":
        return Power(0.5, tr_later("square root"))
    return Log() if name == "log" else box_cox(values)


def check_domain(name: str, samples: Samples, offset: float) -> None:
    """Raise an error that names the rows whose value plus `offset` "log", "sqrt" or "boxcox" cannot take."""
    values = samples.values + offset
    outside = values < 0 if name == "sqrt" else values <= 0
    if not outside.any():
        return
    title = {"log": tr("log"), "sqrt": tr("square root"), "boxcox": tr("Box-Cox")}[name]
    other = tr("the normal score transform")
    if values.min() == 0:
        other = tr("the square root transform, which accepts zeros")
    where = tr("below zero") if name == "sqrt" else tr("at or below zero")
    count, ids = plural(int(outside.sum()), "value", "values"), listing(samples.ids[outside])
    least = 0 - samples.values.min()
    text = tr(
        "The {title} transform cannot take {values} of '{name}' {where} (feature ids {ids}). Set a transform offset "
        "above {least:g}, or use {other}."
    ).format(title=title, values=count, name=samples.name, where=where, ids=ids, least=least, other=other)
    raise GeostatError(text)
