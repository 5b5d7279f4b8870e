"""Indicator kriging: ordinary kriging of whether the value is above a threshold."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..data.samples import Locations, Samples
from ..data.targets import Target
from ..distributions.prediction import Prediction
from ..runtime.findings import notice
from ..trend.formula import Formula
from .methods import Kriging, KrigingModel

_CLIPPED = notice("probability-clipped", "the kriged probability fell outside 0 to 1, and was moved to the nearer end.")


@dataclass(frozen=True)
class IndicatorKriging(Kriging):
    """The prediction's `mean` is the probability of a value above `threshold`; the layer "unclipped" is gstat's."""

    threshold: float = 0.0

    title = "Indicator kriging"
    has_uncertainty = False

    def read_formula(self, samples: Samples) -> Formula:
        return Formula(())

    def as_predicted(self, samples: Samples) -> Samples:
        return samples if samples.threshold == self.threshold else samples.above(self.threshold)

    def prepare(self, samples: Samples) -> Samples:
        return super().prepare(self.as_predicted(samples))

    def _constant_layers(self, value: float) -> Mapping[str, float]:
        return {"unclipped": value}

    def _fit(self, samples: Samples) -> IndicatorModel:
        return IndicatorModel(self, *self.solved(samples), Target(block_size=self.block_size))


class IndicatorModel(KrigingModel):
    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        return _as_probability(super()._predict(locations, False))

    def leave_one_out(self, index: np.ndarray) -> Prediction:
        return _as_probability(super().leave_one_out(index))


def _as_probability(kriged: Prediction) -> Prediction:
    clipped = np.clip(kriged.mean, 0, 1)
    tallies = {**kriged.tallies, _CLIPPED: int(np.sum(np.abs(clipped - kriged.mean) > 1e-9))}
    return Prediction(clipped, layers={"unclipped": kriged.mean}, tallies=tallies)
