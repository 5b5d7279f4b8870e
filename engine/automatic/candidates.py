"""Fitting the automatic map's members: levelling, the scales, the choice of covariates, and the variograms."""

from __future__ import annotations

from collections import Counter
from typing import NamedTuple

import numpy as np

from ..barriers.model import Lattices
from ..data.barriers import Barriers
from ..data.locations import Locations
from ..data.samples import Samples
from ..data.shares import bounds_assumed, whole_of
from ..distributions.scale import Scale
from ..kriging.covariance_model import Fit
from ..kriging.levelling import level
from ..kriging.observations import Observed, observe, without_offsets
from ..methods.start import Start
from ..numerics.linear import spread_sample
from ..runtime import Finding, in_parallel, notice, stage, tr, tr_later
from ..runtime.dependencies import problem_with
from ..trend.formula import Formula
from ..variograms.model import Variogram
from .members import Member
from .scales import automatic_scales, clean_ground_scale
from .shapes import AROUND, Fitter, Starts
from .terms import Judge, Terms, linear_terms, with_forest

# Advice on trends and variograms is of no use to someone who chose neither.
_PASSED_ON = ("few-points", "non-detects", "few-detects", "approximate-fit", "pure-nugget")
_STRIPES = tr_later(
    "If the stripes are real, as in a strip trial, have the tracks ignored, as Automatic map and kriging can."
)
_MOST_JUDGED, _JUDGED_BY_ALL_UP_TO, _NEIGHBOURS = 2000, 1200, 24


class Learned(NamedTuple):
    """The `first` variogram, the `shapes` by their descriptions, and the covariates that are `linear` or `in_forest`.

    `starts` are where the searches ended.
    """

    first: Variogram
    shapes: dict[str, Variogram]
    linear: tuple[str, ...]
    in_forest: tuple[str, ...]
    starts: Starts


class Candidates:
    """The `members`, which share the `terms` of their trend. `samples` are without the offsets of any tracks."""

    def __init__(
        self, samples: Samples, seed: int, assumes_bounds: bool, levels: bool, barriers: Barriers | None, start: Start
    ) -> None:
        self._seed, self._constant = seed, Terms().design(samples)
        self._lattices = Lattices(barriers, samples.coordinates) if barriers else None
        with stage(0, 0.1):
            self._levelling = level(samples, samples.values - samples.values.mean()) if levels else None
        offsets = self._levelling if self._levelling and self._levelling.variance else None
        self.samples = without_offsets(samples, offsets, _STRIPES) if offsets else samples
        if whole := whole_of(samples) if assumes_bounds else None:
            self.samples = self.samples.noting(bounds_assumed(samples, whole))
        # What levelling leaves unresolved is known in the variable's units alone.
        scales = automatic_scales(samples, whole, may_transform=not offsets)
        # Weights that were judged on variograms from the tested samples would flatter, so a validation keeps nothing.
        kept: Learned | None = None if start.is_draft else start.keep()
        self._central, fitter = scales[0], Fitter(start.parameters and start.parameters.starts, self._lattices)
        with stage(0.1, 0.3):
            first = kept.first if kept else self._quick_fit(fitter)
            self._observations = self._observed(self._central, fitter, first)
        with stage(0.3, 0.5):
            self.terms = self._kept_terms(kept) if kept else self._chosen_terms(fitter)
        self._design = self.terms.design(self.samples)
        used = self.samples.changed(covariates={name: samples.covariates[name] for name in self.terms.names})
        self._needed = Formula.read("", used)
        self._levels = self._needed.class_levels(used)
        with stage(0.5, 1):
            shapes = kept.shapes if kept else self._shapes(fitter)
            self.members = self._members(scales, shapes, fitter)
            self.for_clean_ground: list[Member] = []
            if clean := clean_ground_scale(scales, samples.values):
                alike = [member for member in self.members if member.scale is clean]
                self.for_clean_ground = alike or self._members([clean], shapes, fitter)
        first = self._observations.fit.parameters
        self.learned = Learned(first, shapes, self.terms.linear, self.terms.in_forest, fitter.starts)

    def _quick_fit(self, fitter: Fitter) -> Variogram | None:
        """Nobody hears the findings of a refit, so the quickest fit will do."""
        is_plain = self.samples.limits is None and self.samples.tracks is None
        return fitter.plain(self._central.of(self.samples), self._constant) if fitter.starts and is_plain else None

    def _shapes(self, fitter: Fitter) -> dict[str, Variogram]:
        """They are fitted on the least skewed scale, where extreme values sway them least."""
        first, samples = self._observations.fit.parameters, self._observations.samples
        if self._lattices and not self.terms.names:
            fitter.starts[AROUND] = first
            return {AROUND: first}
        shapes = fitter.shapes(samples, self._design, has_direction=self._levelling is None)
        is_logged = self.samples.tracks is not None and not self.terms.names
        return {tr_later("rough, following the bins"): first, **shapes} if is_logged else shapes

    def _members(self, scales: list[Scale], shapes: dict[str, Variogram], fitter: Fitter) -> list[Member]:
        """Every shape on every scale. Only pseudo-observations have to be found anew on each."""
        central, design, model = self._observations, self._design, fitter.model(self._design)
        members, variance = [], np.var(design.residuals(self._central.scores(self.samples.values)))
        for scale in scales:
            ratio = float(np.var(design.residuals(scale.scores(self.samples.values))) / variance) if variance else 1.0
            observed = central
            if scale is not self._central and self.samples.limits is None:
                observed = central._replace(samples=scale.of(self.samples))
            elif scale is not self._central:
                observed = self._observed(scale, fitter, central.fit.parameters.scaled(ratio))
            # Rounded, so that the last bits of an optimiser's path do not reach the map.
            rounded = {title: Variogram.parse(own.scaled(ratio).rounded(6)) for title, own in shapes.items()}
            members += [Member(scale, title, own, design, observed, model) for title, own in rounded.items()]
        return members

    def _observed(self, scale: Scale, fitter: Fitter, given: Variogram | None) -> Observed:
        return observe(fitter.model(self._constant).keeping(given), scale.of(self.samples), Start())

    def _kept_terms(self, kept: Learned) -> Terms:
        return Terms(kept.linear).with_forest_of(kept.in_forest, self._observations.samples, self._seed)

    def _chosen_terms(self, fitter: Fitter) -> Terms:
        """Covariates change the variogram that they are judged by, so they are judged again by the new one."""
        if not self.samples.covariates:
            return Terms()
        samples, model = self._observations.samples, fitter.model(self._constant)
        judge = Judge(samples, model, self._observations.fit.parameters)
        terms = linear_terms(samples, judge)
        if terms.linear:
            judge = Judge(samples, model, fitter.plain(samples, terms.design(samples)))
            terms = linear_terms(samples, judge)
        return with_forest(terms, samples, judge, self._seed)

    @property
    def pass_variance(self) -> float:
        """What a new pass of levelled tracks may differ by. Like a nugget, it is not known to be error."""
        return self._levelling.variance + self._levelling.unresolved if self._levelling else 0.0

    def findings(self) -> list[Finding]:
        """What the user should hear of the samples and of the fit."""
        observed = self._observations
        found = [item for item in (*observed.imputed.findings, *observed.fit.findings) if item.code in _PASSED_ON]
        found = [item for item in found if item.code != "pure-nugget" or not self.terms.names]
        if self.samples.covariates and (problem := problem_with("sklearn.tree")):
            text = tr("Covariates were tried only as linear terms. {problem}").format(problem=problem)
            found.append(notice("method-unavailable", text))
        single = [item for item in self._design.findings if item.code == "class-single"]
        return [*self.samples.findings, *found, *single]

    def defined(self, locations: Locations, tallies: Counter[Finding]) -> np.ndarray:
        """Where the covariates in use have values, and classes that were sampled."""
        for name in self.terms.names:
            locations.variable(name)  # Says which is lacking.
        return self._needed.defined(locations, self._levels, tallies)

    def gains(self) -> dict[str, float]:
        """For each covariate in use, the share by which a plain model's leave-one-out RMSE is lower with it."""
        observed = self._observations
        samples = observed.samples
        judged = np.flatnonzero(~self.samples.is_censored)
        judged = judged[spread_sample(len(judged), _MOST_JUDGED)]

        def error(left_out: str) -> float:
            design = self.terms.without(left_out, samples, self._seed).design(samples)
            fitter = Fitter(self.learned.starts, self._lattices)
            model = fitter.model(design, _NEIGHBOURS if len(samples) > _JUDGED_BY_ALL_UP_TO else 0)
            fit = Fit(fitter.plain(samples, design))
            posterior = model.condition(samples, fit, observed.corrections, Start(is_draft=True))
            return float(np.sqrt(np.nanmean((posterior.leave_one_out(judged).mean - samples.values[judged]) ** 2)))

        with_all, *without = in_parallel(error, ["", *self.terms.names]) if self.terms.names else [0.0]
        return {name: 1 - with_all / (other or 1.0) for name, other in zip(self.terms.names, without)}
