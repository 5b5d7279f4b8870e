"""A weighted blend of methods."""

from __future__ import annotations

import copy
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..data.locations import Locations
from ..data.places import Repeats
from ..data.samples import Samples
from ..data.targets import Target
from ..distributions.averaged import quantile_average
from ..distributions.prediction import Prediction
from ..methods.base import Method, Model
from ..methods.start import Start
from ..numerics.linear import spread_sample
from ..numerics.non_negative import non_negative_least_squares
from ..runtime import Finding, require, tr, tr_later

_SMALLEST_WEIGHT = 0.05
_MOST_JUDGED = 2000


@dataclass(frozen=True)
class Blend(Method):
    """A weighted average of methods, as in stacked regression (Breiman, 1996).

    The weights are not negative and sum to 1. They come from the members' leave-one-out errors on the blend's own
    training samples.

    Parameters
    ----------
    members : mapping of str to Method
        By title. Only those with uncertainty and their own leave-one-out are used, and there must be two.

    Examples
    --------
    >>> import numpy as np
    >>> from geostatmap.engine import OrdinaryKriging, Samples, TrendSurface
    >>> xy = np.random.default_rng(0).uniform(0, 100, (40, 2))
    >>> blend = Blend({"kriging": OrdinaryKriging("1 Exp(100)"), "plane": TrendSurface(degree=1)})
    >>> model = blend.fit(Samples(xy, np.sin(xy[:, 0] / 15)))
    >>> max(model.weights, key=model.weights.get)
    'kriging'
    """

    members: Mapping[str, Method]

    title = tr_later("Blend")
    takes_limits = takes_errors = True

    @property
    def repeats(self) -> Repeats:
        """Near repeats are merged, so that every member is fitted to the same rows."""
        return Repeats.MERGE_NEAR

    def covariates_used(self, samples: Samples) -> list[str]:
        """The covariates that any member uses."""
        return list(dict.fromkeys(name for member in self.members.values() for name in member.covariates_used(samples)))

    def _fit(self, samples: Samples, start: Start) -> BlendModel:
        models = {name: member._fit_from(samples, start) for name, member in self.members.items()}
        return BlendModel(self, samples, models)


class BlendModel(Model):
    """The weighted average of the quantiles of `models`, which were all fitted to `samples`."""

    def __init__(self, method: Method, samples: Samples, models: Mapping[str, Model]) -> None:
        judged = spread_sample(len(samples), _MOST_JUDGED)
        usable = {
            name: model for name, model in models.items() if model.has_leave_one_out and model.method.has_uncertainty
        }
        errors = {name: samples.values[judged] - model.leave_one_out(judged).mean for name, model in usable.items()}
        errors = {name: error for name, error in errors.items() if np.isfinite(error).mean() > 0.9}
        text = tr("A blend needs at least two methods that give uncertainty. Add some to the methods.")
        require(len(errors) >= 2, text)
        table = np.column_stack(list(errors.values()))
        table = table[np.isfinite(table).all(axis=1)] / samples.values.std() / len(table) ** 0.5
        # A heavily weighted extra row makes the weights sum to 1.
        bordered = np.vstack([table, np.full(len(errors), 100.0)])
        weights = non_negative_least_squares(bordered, np.r_[np.zeros(len(table)), 100.0])
        weights[weights < min(_SMALLEST_WEIGHT, weights.max())] = 0
        weights /= weights.sum()
        self.weights = {name: float(weight) for name, weight in zip(errors, weights) if weight}
        self._models = [usable[name] for name in self.weights]
        self._narrowing = float(np.linalg.norm(table @ weights) / (np.linalg.norm(table, axis=0) @ weights or 1.0))
        super().__init__(method, samples, *(finding for model in self._models for finding in model.findings))

    def _predictable(self, locations: Locations, tallies: Counter[Finding]) -> np.ndarray:
        usable = np.ones(len(locations), dtype=bool)
        for model in self._models:
            own: Counter[Finding] = Counter()
            usable &= model._predictable(locations, own)
            tallies |= own
        return usable

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        parts = [model._predict(locations, uncertainty) for model in self._models]
        return quantile_average(parts, list(self.weights.values()), self._narrowing)

    def aimed_at(self, target: Target) -> Model:
        """A copy whose members predict `target`."""
        twin = copy.copy(self)
        twin._models = [model.aimed_at(target) for model in self._models]
        return twin

    def summary(self) -> list[str]:
        """A sentence that gives each member's weight."""
        weights = "; ".join(f"{name} {weight:.0%}" for name, weight in self.weights.items())
        return [tr("The blend's weights: {weights}.").format(weights=weights)]
