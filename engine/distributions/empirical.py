"""Distributions that share the shape of a set of held-out errors."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from ..runtime.late import special
from .prediction import Shaped
from .quadrature import normal_weights

_SCORES = np.linspace(-4.5, 4.5, 361)
_WEIGHTS = normal_weights(_SCORES)
# The normal shape counts as this many errors, so that a few odd ones do not set the tails.
_PRIOR_POINTS = 50


class ErrorShape:
    """The quantiles of `errors`, standardised to a mean of 0 and a variance of 1. No value lies below `floor`."""

    def __init__(self, errors: np.ndarray, floor: float) -> None:
        self.floor, quantiles = floor, _PRIOR_POINTS * _SCORES
        if len(errors) > 1 and errors.std() > 0:
            quantiles = quantiles + len(errors) * np.quantile(errors / errors.std(), special.ndtr(_SCORES))
        quantiles = quantiles - _WEIGHTS @ quantiles
        self.quantiles = quantiles / math.sqrt(_WEIGHTS @ quantiles**2)
        # The mean of the shape above each cut, with all that is below piled up on it, and its relative spread.
        above = np.maximum(self.quantiles[:, None] - self.quantiles[:-1], 0)
        self.cut_means = _WEIGHTS @ above
        self.cut_spreads = np.sqrt(_WEIGHTS @ (above - self.cut_means) ** 2) / self.cut_means


class Empirical(Shaped):
    """The `shape` with this mean and standard deviation at each place. Near the floor, part of it lies on the floor."""

    def __init__(self, mean: np.ndarray, sd: np.ndarray, shape: ErrorShape) -> None:
        super().__init__(np.maximum(mean, shape.floor), np.where(mean <= shape.floor, 0.0, sd))
        self._shape = shape

    @cached_property
    def _parts(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """A value is `least` + `step` times how far the shape lies above `cut`."""
        shape, sd = self._shape, self.known_sd()
        least, cut, step = self.mean + sd * shape.quantiles[0], np.full(len(self), shape.quantiles[0]), sd.copy()
        low = np.flatnonzero(least < shape.floor)
        room = self.mean[low] - shape.floor
        cut[low] = np.interp(sd[low] / room, shape.cut_spreads, shape.quantiles[:-1])
        least[low], step[low] = shape.floor, room / np.interp(cut[low], shape.quantiles[:-1], shape.cut_means)
        return least, step, cut

    def quantile(self, probability: float) -> np.ndarray:
        """The shape's quantile, shifted and scaled to each place, and never below the floor."""
        least, step, cut = self._parts
        return least + step * np.maximum(np.interp(special.ndtri(probability), _SCORES, self._shape.quantiles) - cut, 0)

    def exceedance(self, threshold: np.ndarray | float) -> np.ndarray:
        """The share of the shape, shifted and scaled to each place, that lies above `threshold`."""
        least, step, cut = self._parts
        position = cut + np.divide(threshold - least, step, out=np.full(len(self), np.inf), where=step > 0)
        above = special.ndtr(-np.interp(position, self._shape.quantiles, _SCORES, right=np.inf))
        return np.where(np.isnan(self.mean), np.nan, np.where(threshold < least, 1.0, above))
