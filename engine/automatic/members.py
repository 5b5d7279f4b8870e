"""One of the kriging models that the automatic map averages."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..distributions.scale import Scale
from ..kriging.covariance_model import FieldModel, Fit
from ..kriging.observations import Observed
from ..kriging.posterior import Posterior
from ..methods.start import Start
from ..trend.design import Design
from ..variograms.model import Variogram
from .restraint import OVERSHOOT, Ceiling, saturated

# Far from the samples, a skewed variable's mean levels off between these quantiles.
_HIGH = (0.85, 0.97)
# The share by which it may pass the smearing estimate there.
_LEEWAY = 0.2
# The shares of the variance from which a tilted plane begins to count, and counts in full.
_TILT_EXPLAINS, _LEAST_BREADTH = (0.5, 0.8), 0.1
_MOST_RESIDUALS, _SMEARED_SCORES = 1000, 200


@dataclass(frozen=True, eq=False)
class Member:
    """One kriging model of the scores on a `scale`. `shape` describes its variogram in words."""

    scale: Scale
    shape: str
    variogram: Variogram
    design: Design
    observed: Observed
    model: FieldModel

    def posterior(self, start: Start) -> Posterior:
        """Condition it on the samples."""
        return self.model.condition(self.observed.samples, Fit(self.variogram), self.observed.corrections, start)

    @property
    def is_rough(self) -> bool:
        """Whether its variogram is exponential throughout, so that it cannot overshoot across a gap."""
        return all(term.model == "Exp" for term in self.variogram.structures)

    @property
    def scatter(self) -> float:
        """The standard deviation of the scores around the trend."""
        return float(np.std(self.design.residuals(self.observed.samples.values)))

    @cached_property
    def _extremes(self) -> tuple[float, float]:
        scores = self.observed.samples.values
        return float(scores.min()), float(scores.max())

    def restrained(self, scores: np.ndarray, beyond: np.ndarray | float = 0.0) -> np.ndarray:
        """Predicted scores, kept near the samples' own, but for what a trend that lies `beyond` the samples' adds."""
        least, greatest = self._extremes
        within = beyond + np.clip(scores - beyond, least, greatest)
        return np.asarray(within + saturated(scores - within, OVERSHOOT * (greatest - least)))

    def is_held_back(self, removed: np.ndarray) -> np.ndarray:
        """Where the restraint has `removed` more from a score than it lets one overshoot."""
        return np.asarray(np.abs(removed) > OVERSHOOT * np.ptp(self._extremes))

    def tilt_beyond(self, places: np.ndarray) -> np.ndarray:
        """How far a plane through the scores passes its own range at the samples, if it explains most of them."""
        centre, slopes, least, greatest = self._tilt
        plane = (places - centre) @ slopes
        return np.asarray(plane - np.clip(plane, least, greatest))

    @cached_property
    def _tilt(self) -> tuple[np.ndarray, np.ndarray, float, float]:
        samples = self.observed.samples
        centre, residuals = samples.coordinates.mean(axis=0), self.design.residuals(samples.values)
        # Across a line, or up from the globe, the samples show no slope.
        slopes = np.linalg.lstsq(samples.coordinates - centre, residuals, rcond=_LEAST_BREADTH)[0]
        plane = (samples.coordinates - centre) @ slopes
        trust = float(np.interp(plane.var() / (residuals.var() or 1.0), _TILT_EXPLAINS, (0, 1)))
        return centre, trust * slopes, trust * float(plane.min()), trust * float(plane.max())

    def ceiling_at(self, scores: np.ndarray, beyond: np.ndarray, heights: np.ndarray) -> Ceiling:
        """The same for means in the variable's units, at these heights of remoteness.

        The highest samples of a skewed variable are hot spots, so far from the samples a mean stays well below them.
        Nor is it much above what the samples' own scatter around the predicted `scores` would make it.
        """
        least, greatest = self.scale.values(np.array(self._extremes))
        ceiling, margin = self.scale.values(self._extremes[1] + np.maximum(beyond, 0)), OVERSHOOT * (greatest - least)
        if not self.scale.is_transformed:
            return Ceiling(ceiling, np.full(len(heights), margin))
        (high, very_high), far = self._high_values, 1 - (1 - heights) ** 3
        ceiling, margins = ceiling - far * (greatest - high), margin + far * (very_high - high)
        smeared = self._smeared(scores)
        ceiling = ceiling - far * np.maximum(ceiling - smeared, 0)
        return Ceiling(ceiling, margins - far * np.maximum(margins - _LEEWAY * smeared, 0))

    def _smeared(self, scores: np.ndarray) -> np.ndarray:
        """Duan's (1983) smearing estimate: the mean of the values of each score plus every residual."""
        return np.asarray(np.interp(scores, *self._smearing, right=np.inf))

    @cached_property
    def _smearing(self) -> tuple[np.ndarray, np.ndarray]:
        residuals = np.sort(self.design.residuals(self.observed.samples.values))
        if len(residuals) > _MOST_RESIDUALS:
            residuals = np.quantile(residuals, (np.arange(_MOST_RESIDUALS) + 0.5) / _MOST_RESIDUALS)
        scores = np.linspace(*self._extremes, _SMEARED_SCORES)
        return scores, self.scale.values(scores[:, None] + residuals).mean(axis=1)

    @cached_property
    def _high_values(self) -> np.ndarray:
        return self.scale.values(np.quantile(self.observed.samples.values, _HIGH))
