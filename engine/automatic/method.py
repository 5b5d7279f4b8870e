"""The automatic map as a method, and its model."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..data.locations import Locations
from ..data.places import Repeats
from ..data.samples import Samples
from ..data.targets import SIGNAL, Area
from ..distributions.area_mean import AreaPoints, area_moments
from ..distributions.matched import matched
from ..distributions.prediction import Prediction
from ..distributions.scale import Scale
from ..distributions.tabulated import Tabulated, probabilities
from ..methods.base import Method, Model
from ..numerics.linear import spread_sample
from ..runtime.findings import Finding
from ..runtime.progress import stage
from ..runtime.threads import single_threaded_blas
from ..trend.formula import Formula
from .field import Field
from .members import Starts
from .spread import Surroundings, standard_quantiles
from .weighing import weighed

_MOST_JUDGED = 10_000
# Each member that is mapped costs as much as kriging does.
_MOST_MAPPED = ((4000, 2), (1000, 3), (0, 9))


@dataclass(frozen=True)
class AutomaticMap(Method):
    """A map with no settings: an average of kriging models, each weighted by how well it predicts.

    The models differ in their variograms and, for a skewed variable, in their transforms. Each one's spread follows
    the size of the errors nearby. The samples' covariates are used as far as they earn it, as linear terms and, if
    scikit-learn is installed, through a forest. Non-detects, measurement errors and tracks are treated as in kriging.

    Parameters
    ----------
    seed : int
        For the forest.

    Examples
    --------
    >>> import numpy as np
    >>> from geostatmap.engine import AutomaticMap, Samples
    >>> places = np.random.default_rng(0).uniform(0, 1000, (60, 2))
    >>> model = AutomaticMap().fit(Samples(places, 10 + np.sin(places / 300).sum(axis=1)))
    >>> model.predict([[500, 500]]).mean.round(1)
    array([12.])
    """

    seed: int = 0

    title = "Automatic map"
    takes_limits = True

    @property
    def repeats(self) -> Repeats:
        """Near repeats are merged, since they would be taken for structure and would flatter every model."""
        return Repeats.MERGE_NEAR

    def covariates_used(self, samples: Samples) -> list[str]:
        """Name the covariates that a fit considers.

        Parameters
        ----------
        samples : Samples
            With any covariates.

        Returns
        -------
        list of str
            All of them. The model's `covariates` are those that earned a place.
        """
        return list(samples.covariates)

    def _usable(self, samples: Samples) -> Samples:
        return Formula.read("", samples).usable(samples)

    def _fit(self, samples: Samples) -> AutomaticModel:
        # Its matrices are small and many, which suits one thread each.
        with single_threaded_blas, stage(0, 0.8):
            field = self._field(samples)
        with stage(0.8, 1):
            return AutomaticModel(self, samples, field)

    def _field(self, samples: Samples) -> Field:
        return Field(samples, self.seed)


@dataclass(frozen=True)
class _Restarted(AutomaticMap):
    """The same method, with the search for each variogram begun at an earlier fit's."""

    starts: Starts | None = None

    def _field(self, samples: Samples) -> Field:
        return Field(samples, self.seed, self.starts)


class AutomaticModel(Model):
    """The weighted average of the quantiles of the members in `ranking` that have a weight."""

    method: AutomaticMap
    _takes_any_target = True

    def __init__(self, method: AutomaticMap, samples: Samples, field: Field) -> None:
        judged = np.sort(spread_sample(len(samples), _MOST_JUDGED))
        self.field, self.target, self._surroundings = field, SIGNAL, Surroundings(samples.coordinates[judged])
        most = next(count for above, count in _MOST_MAPPED if len(samples) > above)
        self.ranking = weighed(field.members, field.samples, judged, self._surroundings.of_each(), most)
        self._mapped = [(item, item.system or item.member.system()) for item in self.ranking if item.weight]
        best, system = self._mapped[0]
        super().__init__(method, samples, *field.findings(best.member), *system.findings)

    @property
    def covariates(self) -> list[str]:
        """The covariates that earned a place."""
        return self.field.terms.names

    def for_refits(self) -> Method:
        """The method, with its variograms' searches starting from this fit's."""
        return _Restarted(self.method.seed, self.field.starts)

    def _predictable(self, locations: Locations, tallies: Counter[Finding]) -> np.ndarray:
        return self.field.defined(locations, tallies)

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        places, around = self.field.terms.completed(locations), self._surroundings.of(locations.coordinates)
        tallies: Counter[Finding] = Counter()
        # On one scale the quantiles average as their means and spreads do.
        sums: dict[Scale, np.ndarray] = {}
        for item, system in self._mapped:
            scale = item.member.scale
            scores = system.predict(self.target, places.with_errors(None), item.member.design.at(places), True)
            variance = scores.known_sd() ** 2
            if self.target.with_error and locations.errors is not None:
                variance += scale.score_errors(scale.values(scores.mean), locations.errors) ** 2
            parts = np.array([np.ones(len(places)), scores.mean, np.sqrt(variance) * around.factor(item.misses)])
            sums[scale] = sums.get(scale, 0.0) + item.weight * parts
            tallies |= scores.tallies
        standard = standard_quantiles(probabilities())
        table = np.zeros((len(standard), len(places)))
        for scale, (weight, mean, sd) in sums.items():
            table += weight * scale.values(mean / weight + sd / weight * standard)
        prediction = Tabulated(table)
        prediction.tallies = tallies
        return prediction if uncertainty else Prediction(prediction.mean, tallies=tallies)

    def _joint(self, places: Locations) -> AreaPoints:
        """The map's own means and spreads, correlated as the best member's errors are."""
        own, (best, system) = self._predict(places, True), self._mapped[0]
        points = system.joint(places.coordinates, best.member.design.at(self.field.terms.completed(places)))
        factor = own.known_sd() / np.maximum(points.sd[0], 1e-150)
        return AreaPoints(own.mean[None], own.known_sd()[None], points.covariance * np.outer(factor, factor))

    def _mean_over(self, area: Area) -> Prediction:
        """The mean is that of the map. Its standard deviation is the members' average, each with its local spread."""
        places, around = self.field.terms.completed(area.places), self._surroundings.of(area.places.coordinates)
        sd = np.zeros(1)
        for item, system in self._mapped:
            points, factor = system.joint(places.coordinates, item.member.design.at(places)), around.factor(item.misses)
            widened = AreaPoints(points.mean, points.sd * factor, points.covariance * np.outer(factor, factor))
            sd += item.weight * area_moments(widened, item.member.scale, area.weights)[1]
        mean = self._predict(area.places, True).mean[None] @ area.weights
        is_positive = all(item.member.scale.low == 0 for item, _ in self._mapped)
        return matched(mean, sd, 0.0 if is_positive else -np.inf, np.inf)

    @cached_property
    def gains(self) -> dict[str, float]:
        """For each covariate in use, the share by which the leave-one-out RMSE is lower with it than without."""
        with single_threaded_blas, stage(0, 0):
            return self.field.gains()

    def scale_weights(self) -> dict[str, float]:
        """The weight of each transform that has any, by its description."""
        weights: dict[str, float] = {}
        for item, _ in self._mapped:
            name = item.member.scale.transform.description
            weights[name] = weights.get(name, 0.0) + item.weight
        return weights

    def tables(self) -> dict[str, dict[str, Any]]:
        """The table "members": each model's transform, variogram, leave-one-out CRPS and weight."""
        members = [item.member for item in self.ranking]
        columns = {
            "transform": [member.scale.transform.description for member in members],
            "shape": [member.shape for member in members],
            "variogram": [member.variogram.rounded() for member in members],
            "crps": [item.crps for item in self.ranking],
            "weight": [item.weight for item in self.ranking],
        }
        return {"members": columns}

    def summary(self) -> list[str]:
        """Sentences on what was averaged, and on what each covariate did."""
        names = {
            "none": "the values as they are",
            "square root": "their square roots",
            "natural logarithm": "their logarithms",
        }
        weights = self.scale_weights()
        if "none" not in weights:
            names = {key: text.replace("their", "the values'") for key, text in names.items()}
        scales = ", ".join(f"{text} ({weights[key]:.0%})" for key, text in names.items() if key in weights)
        lines = [
            f"The map averages {len(self._mapped)} of {len(self.ranking)} kriging models, each weighted by how well it "
            f"predicts samples that are left out. They work on {scales}. Its uncertainty follows the errors nearby."
        ]
        return [*lines, *map(self._on_covariate, self.samples.covariates)]

    def _on_covariate(self, name: str) -> str:
        terms = self.field.terms
        if name not in terms.names:
            return f"'{name}' is not used: it explains no more than chance would, given the rest."
        ways = ["as a linear term"] if name in terms.linear else []
        if terms.forest and name in terms.forest.names:
            ways.append("through a forest")
        gain = self.gains[name]
        worth = f"lowers the error by {gain:.0%}" if gain >= 0.005 else "adds little to the rest"
        return f"'{name}' is used {' and '.join(ways)}, and {worth}."
