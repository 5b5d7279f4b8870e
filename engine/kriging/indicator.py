"""Indicator kriging: ordinary kriging of whether the value is above a threshold."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..data.limits import Limits
from ..data.locations import Locations
from ..data.samples import Samples
from ..data.targets import Area
from ..distributions.back_transformed import BackTransformed
from ..distributions.prediction import Prediction
from ..distributions.scale import Scale
from ..methods.start import Start
from ..runtime import Finding, listing, notice, plural, tr, tr_later, warning
from .methods import Kriging, KrigingModel

_CLIPPED = notice(
    "probability-clipped", tr_later("the kriged probability fell outside 0 to 1, and was moved to the nearer end.")
)


@dataclass(frozen=True)
class IndicatorKriging(Kriging):
    """Ordinary kriging of whether the value is above a threshold (Journel, 1983).

    A prediction's `mean` is the probability of a value above the threshold, clipped to between 0 and 1. It has no
    standard deviation. The layer "unclipped" is the kriged indicator, as gstat gives it. The model's results are
    "variogram" and "log_likelihood".

    Parameters
    ----------
    variogram : str, Variogram or VariogramSettings, optional
        Of the indicators, not of the values. By default one is chosen and fitted automatically.
    neighbours : int
        How many of the nearest samples to use. 0 means all within the radius or, without one, all of them. Above
        4,000 samples (2,000 on the sphere) that is solved by iteration, and the standard deviation is found locally.
    radius : float
        Only samples within this distance are used. 0 means no limit.
    min_neighbours : int
        A place with fewer samples in its neighbourhood is predicted as NaN.
    block_size : float
        Above 0, the prediction is the expected share of a square with this side that is above the threshold.
    threshold : float
        In the variable's units. A value equal to it is not above it.

    Examples
    --------
    >>> from geostatmap.engine import IndicatorKriging, Samples
    >>> samples = Samples([[0, 0], [100, 0], [0, 100], [100, 100]], [1.0, 2.0, 3.0, 6.0])
    >>> model = IndicatorKriging("0.2 Exp(200)", threshold=5).fit(samples)
    >>> model.predict([[50, 50], [100, 100]]).mean.round(2).tolist()
    [0.25, 1.0]
    """

    threshold: float = 0.0

    title = tr_later("Indicator kriging")
    has_uncertainty = takes_errors = False

    def as_predicted(self, samples: Samples) -> Samples:
        """Turn the values into indicators of this threshold, unless they already are.

        Parameters
        ----------
        samples : Samples
            With values as they were measured.

        Returns
        -------
        Samples
            1 where the value is above the threshold, and 0 where it is not.
        """
        return samples if samples.threshold == self.threshold else samples.above(self.threshold)

    def prepare(self, samples: Samples) -> Samples:
        """Turn the values into indicators and then prepare them, so that repeats are averaged as indicators.

        Parameters
        ----------
        samples : Samples
            As they were supplied.

        Returns
        -------
        Samples
            The indicators that `fit` will use.
        """
        if samples.limits is not None:
            samples = samples.noting(*_undecided(samples, samples.limits, self.threshold))
        return super().prepare(self.as_predicted(samples))

    def _constant_layers(self, value: float) -> Mapping[str, float]:
        return {"unclipped": value}

    def _fit(self, samples: Samples, start: Start) -> IndicatorModel:
        return self.model_of(IndicatorModel, self, samples, start)


class IndicatorModel(KrigingModel):
    """Kriged indicators, clipped so that they are probabilities."""

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        return _as_probability(super()._predict(locations, False))

    def leave_one_out(self, index: np.ndarray) -> Prediction:
        """The probability at each of these samples, kriged from the others and clipped."""
        return _as_probability(super().leave_one_out(index))

    def mean_over(self, area: Area, scale: Scale) -> Prediction:
        """The expected share of the area that is above the threshold, which lies between 0 and 1."""
        return BackTransformed(super().mean_over(area, scale), Scale(low=0.0, high=1.0))


def _as_probability(kriged: Prediction) -> Prediction:
    clipped = np.clip(kriged.mean, 0, 1)
    tallies = {**kriged.tallies, _CLIPPED: int(np.sum(np.abs(clipped - kriged.mean) > 1e-9))}
    return Prediction(clipped, layers={"unclipped": kriged.mean}, tallies=tallies)


def _undecided(samples: Samples, limits: Limits, threshold: float) -> list[Finding]:
    is_open = (limits.low < threshold) & (threshold < limits.high)
    if not is_open.any():
        return []
    text = tr(
        "For {values} of '{name}' the detection limit does not tell whether {threshold:g} is exceeded (feature ids "
        "{ids}). Each was given the share of the values within its limit that exceed it. A threshold at or above the "
        "limits needs no such guess."
    ).format(
        values=plural(int(is_open.sum()), "value", "values"),
        name=samples.name,
        threshold=threshold,
        ids=listing(samples.ids[is_open]),
    )
    return [warning("threshold-within-limits", text)]
