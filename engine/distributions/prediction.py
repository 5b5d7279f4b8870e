"""The predictive distribution that every fitted model returns."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from ..runtime.dependencies import load
from ..runtime.errors import GeostatError, require
from ..runtime.findings import Finding
from ..runtime.late import special

_CRPS_PROBABILITIES = (np.arange(50) + 0.5) / 50
_SCORES = np.linspace(-4.5, 4.5, 91)
_SCORE_WEIGHTS = np.exp(-(_SCORES**2) / 2) / np.exp(-(_SCORES**2) / 2).sum()


class Prediction:
    """A distribution at each place: normal, or Student's t when `degrees_of_freedom` is given.

    `sd` is None when the method has no uncertainty or none was asked for. Places that cannot be predicted are NaN.
    `layers` holds a method's further results by name, with a row for each place. `tallies` counts findings by place.
    `within` is for a prediction with no `sd`: the scatter around it, by which a back-transform corrects its mean.
    """

    def __init__(
        self,
        mean: np.ndarray,
        sd: np.ndarray | None = None,
        *,
        degrees_of_freedom: float | None = None,
        layers: Mapping[str, np.ndarray] | None = None,
        tallies: Mapping[Finding, int] | None = None,
        within: np.ndarray | float = 0.0,
    ) -> None:
        self.mean = mean
        self.sd = sd
        self.degrees_of_freedom = degrees_of_freedom
        self.layers = dict(layers or {})
        self.tallies: Counter[Finding] = Counter(tallies or {})
        self.within = within

    def __len__(self) -> int:
        return len(self.mean)

    @property
    def median(self) -> np.ndarray:
        """The value that is as likely to be exceeded as not. Unlike the mean, a long tail does not pull it up."""
        return self.quantile(0.5)

    def quantile(self, probability: float) -> np.ndarray:
        if self.degrees_of_freedom is None:
            return self.mean + special.ndtri(probability) * self.known_sd()
        return self.mean + special.stdtrit(self.degrees_of_freedom, probability) * self.known_sd()

    def exceedance(self, threshold: np.ndarray | float) -> np.ndarray:
        """The probability of a value above `threshold`."""
        sd = self.known_sd()
        with np.errstate(divide="ignore", invalid="ignore"):
            score = np.where(sd == 0, np.where(self.mean > threshold, np.inf, -np.inf), (self.mean - threshold) / sd)
        return special.ndtr(score) if self.degrees_of_freedom is None else special.stdtr(self.degrees_of_freedom, score)

    def interval(self, level: float = 0.95) -> tuple[np.ndarray, np.ndarray]:
        require(0 < level < 1, f"The interval's probability must lie between 0 and 1, such as 0.95, not {level:g}.")
        return self.quantile((1 - level) / 2), self.quantile((1 + level) / 2)

    def crps(self, observed: np.ndarray) -> np.ndarray:
        """The continuous ranked probability score: twice the mean pinball loss over the quantiles."""
        total = np.zeros(len(self))
        for probability in _CRPS_PROBABILITIES:
            miss = observed - self.quantile(probability)
            total += miss * (probability - (miss < 0))
        return 2 * total / len(_CRPS_PROBABILITIES)

    def to_frame(self, level: float = 0.95) -> Any:
        """A pandas data frame of `pred` and, where there is uncertainty, `sd`, `lower` and `upper`."""
        return load("pandas").DataFrame(self.columns(level))

    def columns(self, level: float) -> dict[str, np.ndarray]:
        if self.sd is None:
            return {"pred": self.mean}
        lower, upper = self.interval(level)
        return {"pred": self.mean, "sd": self.sd, "lower": lower, "upper": upper}

    def known_sd(self) -> np.ndarray:
        if self.sd is None:
            raise GeostatError("This prediction has no uncertainty. Use a method that gives it, such as kriging.")
        return self.sd


class Shaped(Prediction):
    """A distribution that is not normal. Subclasses give `quantile` and `exceedance`."""

    def moments_of(self, function: Callable[[np.ndarray], np.ndarray]) -> tuple[np.ndarray, np.ndarray]:
        """The mean and standard deviation of an increasing function of the value."""
        centre, shift, square = function(self.median), np.zeros(len(self)), np.zeros(len(self))
        for score, weight in zip(_SCORES, _SCORE_WEIGHTS):
            departure = function(self.quantile(float(special.ndtr(score)))) - centre
            shift += weight * departure
            square += weight * departure**2
        return centre + shift, np.sqrt(np.maximum(square - shift**2, 0))


class Stitched(Shaped):
    """Predictions for parts of `count` places, put together. Places in no part are NaN."""

    def __init__(self, count: int, parts: Sequence[tuple[np.ndarray, Prediction]]) -> None:
        self._count, self.parts = count, parts
        has_sd = all(part.sd is not None for _, part in parts)
        names = [name for name in parts[0][1].layers if all(name in p.layers for _, p in parts)] if parts else []
        super().__init__(
            self._gather(lambda _, part: part.mean),
            self._gather(lambda _, part: part.known_sd()) if has_sd else None,
            layers={name: self._layer(name) for name in names},
            tallies=sum((part.tallies for _, part in parts), Counter()),
        )

    def _layer(self, name: str) -> np.ndarray:
        return self._gather(lambda _, part: part.layers[name])

    def _gather(self, read: Callable[[np.ndarray, Prediction], np.ndarray]) -> np.ndarray:
        pieces = [(index, read(index, part)) for index, part in self.parts]
        whole = np.full((self._count, *(pieces[0][1].shape[1:] if pieces else ())), np.nan)
        for index, piece in pieces:
            whole[index] = piece
        return whole

    def quantile(self, probability: float) -> np.ndarray:
        return self._gather(lambda _, part: part.quantile(probability))

    def exceedance(self, threshold: np.ndarray | float) -> np.ndarray:
        thresholds = np.broadcast_to(threshold, self._count)
        return self._gather(lambda index, part: part.exceedance(thresholds[index]))


class Picked(Shaped):
    """The places of another prediction at `index`, which may repeat."""

    def __init__(self, whole: Prediction, index: np.ndarray) -> None:
        super().__init__(whole.mean[index], None if whole.sd is None else whole.sd[index], tallies=whole.tallies)
        self._whole, self._index = whole, index
        # How often each row's place has been picked before it.
        order = np.argsort(index, kind="stable")
        self._turn = np.empty(len(index), dtype=int)
        self._turn[order] = np.arange(len(index)) - np.searchsorted(index[order], index[order])

    def quantile(self, probability: float) -> np.ndarray:
        """See `Prediction.quantile`."""
        return self._whole.quantile(probability)[self._index]

    def exceedance(self, threshold: np.ndarray | float) -> np.ndarray:
        """See `Prediction.exceedance`."""
        thresholds, above = np.broadcast_to(threshold, len(self)), np.empty(len(self))
        for turn in range(self._turn.max() + 1):
            rows, asked = np.flatnonzero(self._turn == turn), np.zeros(len(self._whole))
            asked[self._index[rows]] = thresholds[rows]
            above[rows] = self._whole.exceedance(asked)[self._index[rows]]
        return above
