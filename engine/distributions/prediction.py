"""The predictive distribution that every fitted model returns."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from ..runtime import Finding, GeostatError, require, tr
from ..runtime.dependencies import load
from ..runtime.late import special
from .quadrature import moments_around, normal_weights

CRPS_PROBABILITIES = (np.arange(50) + 0.5) / 50
_SCORES = np.linspace(-4.5, 4.5, 91)
_SCORE_WEIGHTS = normal_weights(_SCORES)


class Prediction:
    """A predictive distribution at each place, as `Model.predict` returns it.

    This class is normal, or Student's t. Transforms, bounds and some methods give subclasses of other shapes, so
    take limits from `interval` or `quantile`, and not from the mean and `sd`. Every argument is also an attribute.

    Parameters
    ----------
    mean : numpy.ndarray
        The prediction at each place; NaN where there can be none.
    sd : numpy.ndarray, optional
        Its standard deviation or, for Student's t, its scale. It is None if the method has no uncertainty, and may
        be if none was asked for.
    degrees_of_freedom : float, optional
        Makes the distribution Student's t.
    layers : mapping of str to numpy.ndarray, optional
        The method's further results by name, each with a row for each place.
    tallies : mapping of Finding to int, optional
        At how many places each finding applies, such as a reason for NaN.
    within : numpy.ndarray or float
        For a prediction with no `sd`: the variance around it, by which a back-transform corrects its mean.

    Examples
    --------
    >>> import numpy as np
    >>> from geostatmap.engine import Prediction
    >>> prediction = Prediction(np.array([10.0, 12.0]), np.array([1.0, 2.0]))
    >>> [limit.round(2).tolist() for limit in prediction.interval(0.95)]
    [[8.04, 8.08], [11.96, 15.92]]
    >>> prediction.exceedance(12.0).round(3).tolist()
    [0.023, 0.5]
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
        """Find the value that is not exceeded with a given probability.

        Parameters
        ----------
        probability : float
            Between 0 and 1.

        Returns
        -------
        numpy.ndarray
            The quantile at each place.

        Raises
        ------
        GeostatError
            If the prediction has no uncertainty.
        """
        if self.degrees_of_freedom is None:
            return self.mean + special.ndtri(probability) * self.known_sd()
        return self.mean + special.stdtrit(self.degrees_of_freedom, probability) * self.known_sd()

    def exceedance(self, threshold: np.ndarray | float) -> np.ndarray:
        """Find the probability of a value above a threshold.

        Parameters
        ----------
        threshold : float or numpy.ndarray
            In the variable's units: one for all places, or one for each.

        Returns
        -------
        numpy.ndarray
            The probability at each place.

        Raises
        ------
        GeostatError
            If the prediction has no uncertainty.
        """
        sd = self.known_sd()
        with np.errstate(divide="ignore", invalid="ignore"):
            score = np.where(sd == 0, np.where(self.mean > threshold, np.inf, -np.inf), (self.mean - threshold) / sd)
        return special.ndtr(score) if self.degrees_of_freedom is None else special.stdtr(self.degrees_of_freedom, score)

    def interval(self, level: float = 0.95) -> tuple[np.ndarray, np.ndarray]:
        """Find the prediction interval that leaves equal probability in each tail.

        Parameters
        ----------
        level : float
            The probability that the interval holds the value.

        Returns
        -------
        lower, upper : numpy.ndarray
            The limits at each place.

        Raises
        ------
        GeostatError
            If `level` is not between 0 and 1, or the prediction has no uncertainty.
        """
        text = tr("The interval's probability must lie between 0 and 1, such as 0.95, not {level:g}.")
        require(0 < level < 1, text.format(level=level))
        return self.quantile((1 - level) / 2), self.quantile((1 + level) / 2)

    def crps(self, observed: np.ndarray) -> np.ndarray:
        """Judge the distributions by the continuous ranked probability score (Gneiting and Raftery, 2007).

        It is computed as twice the mean pinball loss over 50 quantiles.

        Parameters
        ----------
        observed : numpy.ndarray
            The value that was found at each place.

        Returns
        -------
        numpy.ndarray
            The score at each place, in the variable's units. Lower is better.

        Raises
        ------
        GeostatError
            If the prediction has no uncertainty.
        """
        total = np.zeros(len(self))
        for probability in CRPS_PROBABILITIES:
            error = observed - self.quantile(probability)
            total += error * (probability - (error < 0))
        return 2 * total / len(CRPS_PROBABILITIES)

    def to_frame(self, level: float = 0.95) -> Any:
        """Tabulate the prediction with pandas.

        Parameters
        ----------
        level : float
            The probability of the interval from `lower` to `upper`.

        Returns
        -------
        pandas.DataFrame
            A row for each place, with `pred` and, where there is uncertainty, `sd`, `lower` and `upper`.

        Raises
        ------
        GeostatError
            If pandas is not installed.
        """
        return load("pandas").DataFrame(self.columns(level))

    def columns(self, level: float) -> dict[str, np.ndarray]:
        """Tabulate the prediction as plain arrays.

        Parameters
        ----------
        level : float
            The probability of the interval from "lower" to "upper".

        Returns
        -------
        dict of str to numpy.ndarray
            "pred", which is the mean, and, where there is uncertainty, "sd", "lower" and "upper".
        """
        if self.sd is None:
            return {"pred": self.mean}
        lower, upper = self.interval(level)
        return {"pred": self.mean, "sd": self.sd, "lower": lower, "upper": upper}

    def known_sd(self) -> np.ndarray:
        """Get `sd`, for code that cannot do without it.

        Returns
        -------
        numpy.ndarray
            The standard deviation at each place.

        Raises
        ------
        GeostatError
            If the prediction has no uncertainty.
        """
        if self.sd is None:
            raise GeostatError(tr("This prediction has no uncertainty. Use a method that gives it, such as kriging."))
        return self.sd


class Shaped(Prediction):
    """A distribution that is not normal. Subclasses give `quantile` and `exceedance`."""

    def moments_of(self, function: Callable[[np.ndarray], np.ndarray]) -> tuple[np.ndarray, np.ndarray]:
        """The mean and standard deviation of an increasing function of the value."""
        values = (function(self.quantile(float(special.ndtr(score)))) for score in _SCORES)
        return moments_around(function(self.median), zip(values, _SCORE_WEIGHTS))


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
        """Each place's quantile, from the part that holds it."""
        return self._gather(lambda _, part: part.quantile(probability))

    def exceedance(self, threshold: np.ndarray | float) -> np.ndarray:
        """Each place's probability above `threshold`, from the part that holds it."""
        thresholds = np.broadcast_to(threshold, self._count)
        return self._gather(lambda index, part: part.exceedance(thresholds[index]))


class Picked(Shaped):
    """The places of another prediction at `index`, which may repeat."""

    def __init__(self, whole: Prediction, index: np.ndarray) -> None:
        super().__init__(whole.mean[index], None if whole.sd is None else whole.sd[index], tallies=whole.tallies)
        self._whole, self._index = whole, index

    @cached_property
    def _turn(self) -> np.ndarray:
        """How often each row's place has been picked before it."""
        order, turn = np.argsort(self._index, kind="stable"), np.empty(len(self), dtype=int)
        turn[order] = np.arange(len(self)) - np.searchsorted(self._index[order], self._index[order])
        return turn

    def quantile(self, probability: float) -> np.ndarray:
        """The whole prediction's quantile at the picked places."""
        return self._whole.quantile(probability)[self._index]

    def exceedance(self, threshold: np.ndarray | float) -> np.ndarray:
        """The whole prediction's probability above `threshold`, which may differ between picks of one place."""
        thresholds, above = np.broadcast_to(threshold, len(self)), np.empty(len(self))
        for turn in range(self._turn.max() + 1):
            rows, asked = np.flatnonzero(self._turn == turn), np.zeros(len(self._whole))
            asked[self._index[rows]] = thresholds[rows]
            above[rows] = self._whole.exceedance(asked)[self._index[rows]]
        return above


def picked(whole: Prediction, index: np.ndarray) -> Prediction:
    """As `Picked`, but with no copy if `index` is every place in order."""
    return whole if np.array_equal(index, np.arange(len(whole))) else Picked(whole, index)
