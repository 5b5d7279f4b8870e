"""The automatic map as a method, and its model."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..data.barriers import Barriers
from ..data.locations import Locations
from ..data.places import Repeats
from ..data.samples import Samples
from ..data.targets import SIGNAL, Area
from ..distributions.area_mean import AreaPoints, area_mean, area_moments
from ..distributions.matched import matched
from ..distributions.prediction import Prediction
from ..distributions.scale import Scale
from ..distributions.tabulated import Tabulated, probabilities
from ..kriging.posterior import Posterior
from ..methods.abilities import Aimable
from ..methods.base import Method
from ..methods.start import Start
from ..runtime import Finding, in_parallel, notice, single_threaded_blas, stage, tr, tr_later
from ..runtime.progress import chunks
from ..trend.formula import Formula
from ..variograms.direction import breadth, can_show_direction
from .candidates import Candidates
from .members import Member
from .restraint import Ceiling
from .scales import clean_share
from .spread import standard_quantiles
from .weighing import weighed

# Their quantiles then stay in the processor's cache.
_PLACES_AT_ONCE = 1000
_ONE_LINE = 0.05
_STRONG_DIRECTION = 0.5
_SATURATED = notice(
    "levelled-off",
    tr_later(
        "a trend seems to run on beyond the samples' values. The map levels off there, and its intervals may not hold. "
        "To follow the trend, use Kriging with external drift and a degree of 1."
    ),
)


class _Blend(NamedTuple):
    """At each place, the `weight` of the members on one scale, and the `mean` and `sd` of their scores."""

    weight: np.ndarray
    mean: np.ndarray
    sd: np.ndarray


@dataclass(frozen=True)
class AutomaticMap(Method):
    """A map with no settings: an average of kriging models, each weighted by how well it predicts.

    The models differ in their variograms and, for a skewed variable, in their transforms. Their weights and spreads
    are judged at each place's distance from the samples, and the spreads follow the size of the errors nearby.
    The samples' covariates are used as far as they earn it, as linear terms and, if scikit-learn is installed, through
    a forest. Non-detects, measurement errors and tracks are treated as in kriging.

    The quantiles are averaged as by Lichtendahl, Grushka-Cockayne and Winkler (2013), and the tests are buffered as by
    Le Rest and others (2014).

    Parameters
    ----------
    seed : int
        For the forest.
    assumes_bounds : bool
        Whether a variable that looks like a percentage or a fraction is kept within its bounds.
    levels_tracks : bool
        Whether an error that the points of a pass share is taken out.
    barriers : Barriers, optional
        The models then have the variogram of `BarrierKriging`, and differ in their transforms alone.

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
    assumes_bounds: bool = True
    levels_tracks: bool = True
    barriers: Barriers | None = None

    title = tr_later("Automatic map")
    takes_limits = takes_errors = True
    chooses_transform = True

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

    def _on_scale(self, scale: Scale) -> Method:
        return replace(self, assumes_bounds=False) if scale.is_transformed or scale.high < np.inf else self

    def _fit(self, samples: Samples, start: Start) -> AutomaticModel:
        # Its matrices are small and many, which suits one thread each.
        with single_threaded_blas, stage(0, 0.6):
            candidates = Candidates(samples, self.seed, self.assumes_bounds, self.levels_tracks, self.barriers, start)
        with single_threaded_blas, stage(0.6, 1):
            return AutomaticModel(self, samples, candidates, start)


class AutomaticModel(Aimable):
    """The weighted average of the quantiles of the members in `ranking` that have a weight."""

    method: AutomaticMap

    def __init__(self, method: AutomaticMap, samples: Samples, candidates: Candidates, start: Start) -> None:
        self.candidates, self.parameters = candidates, candidates.learned
        is_one_line, has_barriers = not samples.on_sphere and breadth(samples) < _ONE_LINE, bool(method.barriers)
        with stage(0, 0.4):
            self._weighing = weighed(candidates, samples, is_one_line, has_barriers)
        self.ranking = self._weighing.ranking
        self._mapped = [item for item in self.ranking if item.weight or item.on_clean_ground.any()]
        needed = list(dict.fromkeys([self._weighing.plain, *(item.member for item in self._mapped)]))
        with stage(0.4, 1):
            self._posteriors = dict(zip(needed, in_parallel(lambda member: member.posterior(start), needed)))
        super().__init__(method, samples, *candidates.findings(), *self._posteriors[self._mapped[0].member].findings)

    @property
    def covariates(self) -> list[str]:
        """The covariates that earned a place."""
        return self.candidates.terms.names

    def _predictable(self, locations: Locations, tallies: Counter[Finding]) -> np.ndarray:
        return self.candidates.defined(locations, tallies)

    def _by_scale(self, locations: Locations, tallies: Counter[Finding]) -> tuple[dict[Scale, _Blend], Ceiling]:
        """On one scale the members' quantiles average as their means and spreads do."""
        places, weighing = self.candidates.terms.completed(locations).with_errors(None), self._weighing
        design = weighing.plain.design.at(places)
        kriged = {
            member: posterior.predict(SIGNAL, places, design, uncertainty=member is weighing.plain)
            for member, posterior in self._posteriors.items()
        }
        plain_sd = np.sqrt(kriged[weighing.plain].known_sd() ** 2 + self.candidates.pass_variance)
        rungs = weighing.ladder.gradual_shares(plain_sd**2, len(self.samples))
        heights = np.linspace(0, 1, len(rungs)) @ rungs
        sums, held_back = dict[Scale, np.ndarray](), np.zeros(len(places))
        clean = self._clean_share(kriged, rungs)
        for item, roughness in zip(self._mapped, weighing.roughness(places.coordinates, heights)):
            member, scores = item.member, kriged[item.member]
            mean = member.restrained(scores.mean, self._trend_beyond(member, scores))
            variance = (plain_sd * np.exp(np.log(item.spreads) @ rungs) * roughness) ** 2
            # Far from the samples, the tilt that they show may well go on.
            variance += (heights * member.tilt_beyond(places.coordinates)) ** 2
            weight = (1 - clean) * (item.weights @ rungs) + clean * (item.on_clean_ground @ rungs)
            held_back += weight * member.is_held_back(scores.mean - mean)
            if self.target.with_error and locations.errors is not None:
                variance += member.scale.score_errors(member.scale.values(mean), locations.errors) ** 2
            parts = (weight + 1e-12) * np.array([np.ones(len(places)), mean, np.sqrt(variance)])
            sums[member.scale] = sums.get(member.scale, 0.0) + parts
            tallies |= scores.tallies
        tallies[_SATURATED] += int(np.count_nonzero(held_back > 0.5))
        total = sum(weight for weight, *_ in sums.values())
        plain = kriged[weighing.plain]
        ceiling = weighing.plain.ceiling_at(plain.mean, self._trend_beyond(weighing.plain, plain), heights)
        return {scale: _Blend(own[0] / total, *own[1:] / own[0]) for scale, own in sums.items()}, ceiling

    def _clean_share(self, kriged: Mapping[Member, Prediction], rungs: np.ndarray) -> np.ndarray | float:
        """How far each place counts as clean ground around a plume."""
        own = [item for item in self._mapped if item.on_clean_ground.any()]
        if not own:
            return 0.0
        scores = sum((item.on_clean_ground @ rungs) * kriged[item.member].mean for item in own)
        return clean_share(own[0].member.scale.values(np.asarray(scores)), self.samples.values)

    def _trend_beyond(self, member: Member, scores: Prediction) -> np.ndarray:
        """How far covariates take the member's trend beyond its range at the samples."""
        posterior, trend = self._posteriors[member], scores.layers["trend"]
        at_samples = posterior.design @ posterior.trend.coefficients
        return np.asarray(trend - np.clip(trend, at_samples.min(), at_samples.max()))

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        tallies: Counter[Finding] = Counter()
        standard, (blends, ceiling) = standard_quantiles(probabilities()), self._by_scale(locations, tallies)
        table = np.zeros((len(standard), len(locations)))
        for part in chunks(len(locations), _PLACES_AT_ONCE):
            for scale, (weight, mean, sd) in blends.items():
                table[:, part] += weight[part] * scale.values(mean[part] + sd[part] * standard)
        prediction = Tabulated(ceiling.tamed(table, self._weighing.plain.scale.low))
        prediction.tallies = tallies
        return prediction if uncertainty else Prediction(prediction.mean, tallies=tallies)

    def kriging_at(self, cells: Locations) -> tuple[Posterior, np.ndarray]:
        """The plain member's posterior, and the trend's terms at the `cells`."""
        plain = self._weighing.plain
        return self._posteriors[plain], plain.design.at(self.candidates.terms.completed(cells))

    def mean_over(self, area: Area, scale: Scale) -> Prediction:
        """The mean is that of the map. Its errors are correlated as the plain member's are, without its nugget."""
        posterior, design = self.kriging_at(area.places)
        plain, own = posterior.joint(area.places.coordinates, design), self._predict(area.places, True)
        correlation = plain.covariance / np.outer(*[np.maximum(plain.sd[0], 1e-150)] * 2)
        if not scale.is_linear:
            spreads = np.outer(own.known_sd(), own.known_sd())
            points = AreaPoints(own.mean[None], own.known_sd()[None], correlation * spreads)
            return area_mean(points, scale, area.weights)
        blends, sd = self._by_scale(area.places, Counter())[0], np.zeros(1)
        for its_scale, blend in blends.items():
            points = AreaPoints(blend.mean[None], blend.sd[None], correlation * np.outer(blend.sd, blend.sd))
            sd += (blend.weight @ area.weights) * area_moments(points, its_scale, area.weights)[1]
        low = 0.0 if all(each.low == 0 for each in blends) else -np.inf
        return matched(own.mean[None] @ area.weights, sd, low, np.inf)

    @cached_property
    def gains(self) -> dict[str, float]:
        """For each covariate in use, the share by which the leave-one-out RMSE is lower with it than without."""
        with single_threaded_blas, stage(0, 0):
            return self.candidates.gains()

    def scale_weights(self) -> dict[str, float]:
        """The weight of each transform that has any, by its name."""
        weights: dict[str, float] = {}
        for item in (item for item in self._mapped if item.weight):
            name = item.member.scale.transform.name
            weights[name] = weights.get(name, 0.0) + item.weight
        return weights

    def tables(self) -> dict[str, dict[str, Any]]:
        """The table "members": each model's transform, variogram and weight, and its CRPS and weight near and far."""
        members = [item.member for item in self.ranking]
        columns = {
            "transform": [member.scale.transform.description for member in members],
            "shape": [member.shape for member in members],
            "variogram": [member.variogram.rounded() for member in members],
            "crps": [item.crps[0] for item in self.ranking],
            "weight": [item.weight for item in self.ranking],
            "crps_far": [item.crps[-1] for item in self.ranking],
            "weight_near": [item.weights[0] for item in self.ranking],
            "weight_far": [item.weights[-1] for item in self.ranking],
        }
        return {"members": columns}

    def summary(self) -> list[str]:
        """Sentences on what was averaged, and on what each covariate did."""
        weights = self.scale_weights()
        names = {"none": tr("the values as they are"), "sqrt": tr("their square roots"), "log": tr("their logarithms")}
        if "none" not in weights:
            names = {"sqrt": tr("the values' square roots"), "log": tr("the values' logarithms")}
        scales = ", ".join(f"{text} ({weights[key]:.0%})" for key, text in names.items() if key in weights)
        text = tr(
            "The map averages {mapped} of {tried} kriging models, each weighted by how well it predicts samples that "
            "are left out. They work on {scales}. Its uncertainty follows the errors nearby. Both are judged at the "
            "distance that each cell lies from the samples."
        )
        if len(self.ranking) == 1:
            text = tr("The map is that of one kriging model. Its uncertainty follows the errors nearby.")
        lines = [text.format(mapped=len(self._mapped), tried=len(self.ranking), scales=scales)]
        heaviest = self._mapped[0].member.variogram.main_structure
        ratio, azimuth = (heaviest.ratio, heaviest.azimuth) if heaviest else (1.0, 0.0)
        if self.method.barriers:
            lines.append(tr("Values carry around the barriers, and not across them. No direction was sought."))
        elif not self.samples.on_sphere and not can_show_direction(self.samples):
            lines.append(tr("No direction was sought, because in each part of the area the samples lie along a line."))
        elif ratio < _STRONG_DIRECTION:
            text = tr("Features are drawn up to {times:.1f} times as long as they are wide, along {azimuth:.0f}°.")
            lines.append(text.format(times=1 / ratio, azimuth=azimuth))
        if any(item.on_clean_ground.any() for item in self._mapped):
            lines.append(
                tr("The values span orders of magnitude, so where they are low the logarithms alone are used.")
            )
        return [*lines, *map(self._on_covariate, self.samples.covariates)]

    def _on_covariate(self, name: str) -> str:
        terms = self.candidates.terms
        if name not in terms.names:
            return tr("'{name}' is not used: it explains no more than chance would, given the rest.").format(name=name)
        ways = [tr("as a linear term")] if name in terms.linear else []
        if name in terms.in_forest:
            ways.append(tr("through a forest"))
        gain = self.gains[name]
        worth = tr("lowers the error by {gain:.0%}") if gain >= 0.005 else tr("adds little to the rest")
        text = tr("'{name}' is used {ways}, and {worth}.")
        return text.format(name=name, ways=tr(" and ").join(ways), worth=worth.format(gain=gain))
